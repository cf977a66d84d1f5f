"""Where an outside pack may do other than its author means."""

from collections.abc import Iterator

from frpcheck.authoring.terms import terms_used
from frpcheck.basics.errors import Problem
from frpcheck.basics.text import listed
from frpcheck.language.syntax import Call, Logic, Name, Node, Not, OneOf, all_of, children, walk
from frpcheck.rulebook.book import Rulebook
from frpcheck.rulebook.model import Form, Rule
from frpcheck.rulebook.outside.ranges import unbelievable_figures
from frpcheck.rulebook.outside.reach import is_a_requirement, is_aimed_in_vain, reach_of
from frpcheck.rulebook.outside.size_tables import MADE_FROM
from frpcheck.rulebook.overlap import can_both_apply, condition_of
from frpcheck.rulebook.possibility import Possibilities


def outside_findings(book: Rulebook, excused: frozenset[str]) -> Iterator[Problem]:
    possible = Possibilities(book.vocabulary.quantities)
    rules = [rule for rule in book.rules.values() if not book.packs[rule.pack].shipped and MADE_FROM not in rule.entry]
    for rule in rules:
        for message in list(_replacements(book, rule, possible)) or _aimed_in_vain(book, rule):
            yield Problem(rule.place_of(rule.kind), message, field=rule.id)
        for message in _fields_out_of_reach(book, rule, possible) if not rule.gives_nothing else ():
            yield Problem(rule.place, message, field=rule.id)
    yield from unbelievable_figures(book, in_bounds=False)
    for old, new in book.vocabulary.namesakes.items():
        message = f"frpcheck now has a {old} of its own, so yours is shown as {new}. To use frpcheck's, remove this."
        yield Problem(book.vocabulary.quantities[new].place, message, field=old)
    yield from (problem for problem in _unused_terms(book, rules) if problem.field not in excused)


def _replacements(book: Rulebook, rule: Rule, possible: Possibilities) -> Iterator[str]:
    others = [other for other in book.rules_of[rule.node] if other.pack != rule.pack and not other.gives_nothing]
    rivals = [other for other in others if not other.tightens and can_both_apply(rule, other, possible)]
    if numbers := {equation.number for equation in rule.equations}:
        rivals = [rival for rival in rivals if any(equation.number in numbers for equation in rival.equations)]
    names = ", ".join(rival.id for rival in rivals)
    if rule.gives_nothing:
        yield f"this rule gives nothing: {rule.gives_nothing}"
    elif rule.stands_beside and rivals:
        yield (
            f"frpcheck has a check {rule.target} of its own, which this does not replace: both bind. "
            f"Give this one another id, such as {rule.id}, or to replace that one write overrides: [{names}]."
        )
    elif rule.bounds and not rivals and not book.vocabulary.quantities[rule.target].is_input:
        if all(other.bounds for other in book.rules_of[rule.node] if other.pack == rule.pack):
            yield f"no rule gives {rule.target} here, so there is nothing to tighten. Write a check, or give a value."
    elif book.packs[rule.pack].kind == "amendment" and rivals and rule.kind in ("gives", "check", "splits"):
        is_outranked = rule.is_default and not any(rival.is_default for rival in rivals)
        if not (rule.overrides or rule.tightens or is_outranked):
            only = " To tighten it only, write at_least or at_most." if rule.kind == "gives" else ""
            yield (
                f"this replaces what another document says of {rule.target}, and so could turn a failure into a pass."
                f"{only} To replace it, write overrides: [{names}]."
            )


def _aimed_in_vain(book: Rulebook, rule: Rule) -> Iterator[str]:
    if not is_a_requirement(book, rule):
        return
    pack, quantities = book.packs[rule.pack], book.vocabulary.quantities
    products = [pack.product] if pack.product else quantities["product"].choices
    products = [product for product in products if product not in pack.not_for]
    chosen, missed = pack.id if pack.succeeds else None, dict[str, list[str]]()
    for member_type in quantities["type"].choices:
        named = [each for each in products if reach_of(book, each, member_type, chosen).can_apply(rule)]
        if vain := [each for each in named if is_aimed_in_vain(book, rule, each, member_type, chosen)]:
            missed.setdefault("" if vain == products else f" ({', '.join(vain)})", []).append(member_type)
    kinds = [f"a {listed(types, last='or')}{which}" for which, types in missed.items()]
    if kinds:
        yield (
            f"no check reads {rule.target} in {', or in '.join(kinds)}, so each such member would be referred for "
            "review. Narrow when, or write a check for them."
        )


def _fields_out_of_reach(book: Rulebook, rule: Rule, possible: Possibilities) -> Iterator[str]:
    """Such a member would be `incomplete` or `review` whatever its designer typed."""
    if rule.kind in ("checklist", "advice"):
        return
    needs = list(dict.fromkeys(need for form in rule.forms.values() for need in _needs_of(form)))
    asked = {
        node.name for form in rule.forms.values() for f in form.formulas for node in walk(f) if isinstance(node, Name)
    }
    lacking: dict[str, dict[str, None]] = {}
    for member_type in book.vocabulary.quantities["type"].choices:
        is_this_type = OneOf(Name("type"), (member_type,))
        if rule.kind == "gives" and not _is_wanted_by(book, rule.target, is_this_type, possible):
            continue
        absent = [name for name in sorted(asked) if not _can_have(book, name, member_type, possible)]
        facts = [Not(Call(question, (Name(name),))) for name in absent for question in ("given", "applies", "known")]
        for name, where in needs:
            if name in absent and possible.can_hold(all_of(is_this_type, where, *facts)):
                lacking.setdefault(name, {})[member_type] = None
    for name, types in lacking.items():
        what = "cannot give" if book.vocabulary.quantities[name].is_input else "does not have"
        yield f"this needs {name}, which a {listed(types, last='or')} {what}. Narrow when by type."


def _is_wanted_by(book: Rulebook, name: str, is_this_type: Node, possible: Possibilities) -> bool:
    """A quantity that cannot be worked out does no harm until something reads it."""
    readers = (rule for node in book.used_by[name] for rule in book.rules_of.get(node, ()) if name in rule.uses)
    return any(possible.can_hold(all_of(is_this_type, rule.forms["US"].when)) for rule in readers)


def _can_have(book: Rulebook, name: str, member_type: str, possible: Possibilities) -> bool:
    quantity, is_this_type = book.vocabulary.quantities[name], OneOf(Name("type"), (member_type,))
    rules = [*book.rules_of.get(name, ()), *book.rules_of.get(f"splits:{name}", ())]
    if quantity.is_input and quantity.concerns(member_type):
        return True
    if not rules:
        return not quantity.is_input  # lint says elsewhere that nothing gives it
    return any(possible.can_hold(all_of(is_this_type, condition_of(rule.forms["US"]))) for rule in rules)


def _needs_of(form: Form) -> Iterator[tuple[str, Node]]:
    """Each quantity that is read, and the condition under which it is."""
    yield from _needs(form.when, all_of())
    for formula in filter(None, (form.demand, form.capacity, form.require, form.review_if)):
        yield from _needs(formula, form.when)
    reached = form.when
    for branch in form.branches:
        yield from _needs(branch.when, reached)
        if isinstance(branch.value, Node):
            yield from _needs(branch.value, all_of(reached, branch.when))
        reached = all_of(reached, Not(branch.when)) if branch.when != all_of() else reached


def _needs(formula: Node, where: Node) -> Iterator[tuple[str, Node]]:
    match formula:
        case Name(name):
            yield name, where
        case Call("given" | "applies" | "known" | "typed" | "sum_known"):
            return
        case Logic(operator, parts):
            for part in parts:
                others = (other if operator == "and" else Not(other) for other in parts if other is not part)
                yield from _needs(part, all_of(where, *others))
        case _:
            for child in children(formula):
                yield from _needs(child, where)


def _unused_terms(book: Rulebook, rules: list[Rule]) -> Iterator[Problem]:
    outside = [pack for pack in book.packs.values() if not pack.shipped]
    used = {name for rule in rules for name in terms_used(book, rule)}
    for name, source in book.term_sources.items():
        if name not in used and not source.is_used_elsewhere and any(pack.holds(source.place) for pack in outside):
            yield Problem(source.place, "this name is unused: no rule has it. Use or remove it.", field=name)
