"""Faults that leave a pack usable, but that its author should put right."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import chain, islice

from frpcheck.authoring.lint.outside import outside_findings
from frpcheck.basics.dimensions import SYSTEMS
from frpcheck.basics.errors import Problem, did_you_mean
from frpcheck.language.syntax import Name, Node, walk
from frpcheck.rulebook.book import Rulebook
from frpcheck.rulebook.load import Draft
from frpcheck.rulebook.loading.limits import MAX_PROBLEMS
from frpcheck.rulebook.model import Agreement, Rule
from frpcheck.rulebook.outside.size_tables import MADE_FROM
from frpcheck.rulebook.overlap import Overlap, condition_of, overlaps
from frpcheck.rulebook.possibility import Possibilities

_WIDEST_TOLERANCE = 0.05


def findings(draft: Draft) -> list[Problem]:
    """In the outside packs, if there are any. None that a faulty entry's absence could account for."""
    if not (book := draft.book):
        return []
    found = overlaps(book)
    sure = [unexplained_overlaps(book, found), _weak_rules(book), outside_findings(book, draft.mentioned)]
    of_names = chain(idle_notes(book, found), _unused_quantities(book))
    sure.append(problem for problem in of_names if problem.field not in draft.mentioned)
    sure.append(_coverage_faults(book, draft.mentioned))
    sure += [] if draft.problems else [_pack_faults(book)]
    outside = [pack for pack in book.packs.values() if not pack.shipped]

    def is_wanted(problem: Problem) -> bool:
        return not outside or any(pack.holds(problem.place) for pack in outside)

    return list(dict.fromkeys(problem for kind in sure for problem in islice(filter(is_wanted, kind), MAX_PROBLEMS)))


def unexplained_overlaps(book: Rulebook, found: Mapping[str, Sequence[Overlap]]) -> Iterator[Problem]:
    """An amendment settles its overlaps. A shipped agreement cannot vouch for an outside pack."""
    for node, pairs in found.items():
        note, agreement = book.conflict_notes.get(node), book.agreements.get(node)
        rivals: dict[Rule, list[Rule]] = {}
        for first, second, _ in pairs:
            if (
                "amendment" in (book.packs[first.pack].kind, book.packs[second.pack].kind)
                or first.bounds
                or second.bounds
            ):
                continue
            outside = [rule for rule in (first, second) if not book.packs[rule.pack].shipped]
            if agreement and (not outside or _vouched_for(book, outside, agreement)):
                continue
            silent = [rule for rule in outside or (first, second) if not note or rule.pack not in note.says]
            if silent:
                rivals.setdefault(silent[0], []).append(second if silent[0] is first else first)
        for rule, others in rivals.items():
            remedy = "Add a conflict note, or an agreement if they give one value."
            if note:
                remedy = f"Add what {rule.pack} says to a conflict note on it."
            names = ", ".join(other.id for other in others)
            yield Problem(rule.place, f"can differ from {names} on {node}, unexplained. {remedy}", field=rule.id)


def _vouched_for(book: Rulebook, rules: Sequence[Rule], agreement: Agreement) -> bool:
    return any(book.packs[rule.pack].holds(place) for rule in rules for place in agreement.stated_at)


def idle_notes(book: Rulebook, found: Mapping[str, Sequence[Overlap]]) -> Iterator[Problem]:
    for what, entries in (("note", book.conflict_notes), ("agreement", book.agreements)):
        for node, entry in entries.items():
            if node not in found:
                hint = "" if node in book.rules_of else did_you_mean(node, book.rules_of)
                message = f"no two rules can differ on this.{hint or f' Remove the {what}.'}"
                yield Problem(entry.place, message, field=node)
    for node, note in book.conflict_notes.items():
        for document in sorted(note.says.keys() - book.packs.keys()):
            hint = did_you_mean(document, book.packs) or " Use a pack's id."
            yield Problem(note.said_at[document], f"says names {document}, which is not a pack.{hint}", field=node)


def _unused_quantities(book: Rulebook) -> Iterator[Problem]:
    """A shipped rule may give a figure just to report and audit it. In a draft that is a forgotten check."""
    formulas: list[Node] = [
        formula for rule in book.rules.values() for form in rule.forms.values() for formula in form.formulas
    ]
    formulas += [formula for spec in book.diagrams for formula in (spec.when, spec.start, spec.end, spec.demand)]
    formulas += [rule.printed for rule in book.rules.values() if rule.printed]
    read = {node.name for formula in formulas for node in walk(formula) if isinstance(node, Name)}
    read.update(name for rule in book.rules.values() for name in rule.figures)
    read.update(name for spec in book.diagrams for name in (spec.sweep, spec.strength))
    given = {rule.target for rule in book.rules.values() if rule.kind in ("gives", "splits")}
    set_along = {name for rule in book.rules.values() for name in rule.entry.get("also_gives", ())}
    given, read = given | set_along | {handover.to for handover in book.handovers}, read | set_along
    read.update(book.harmless)
    outside = [pack for pack in book.packs.values() if not pack.shipped]
    for name, quantity in book.vocabulary.quantities.items():
        if name in read and name not in given and not (quantity.is_input or quantity.is_property):
            yield Problem(quantity.place, "rules read this, but none gives it. Add one, or input: true.", field=name)
        elif name not in read and (name not in given or any(pack.holds(quantity.place) for pack in outside)):
            yield Problem(quantity.place, "this quantity is unused: no rule reads it. Use or remove it.", field=name)


def _weak_rules(book: Rulebook) -> Iterator[Problem]:
    quantities = book.vocabulary.quantities
    possible = Possibilities(quantities)
    for rule in book.rules.values():
        if not rule.examples and not rule.built_in and MADE_FROM not in rule.entry:
            yield Problem(rule.place, "this rule has no example. Add one under examples.", field=rule.id)
        if not any(possible.can_hold(condition_of(form)) for form in set(rule.forms.values())):
            yield Problem(rule.place_of("when"), "this can never hold. Check its and and or.", field=rule.id)
        for example in rule.examples:
            if example.tolerance > _WIDEST_TOLERANCE:
                message = f"an example within {example.within} tests little. Keep to {_WIDEST_TOLERANCE:.0%} or less."
                yield Problem(example.place, message, field=rule.id)
            for name in (name for name in example.given if name not in quantities):
                hint = did_you_mean(name, quantities) or " Inside { }, put quotes round a value that has a comma."
                yield Problem(example.place, f"{name} is not a known quantity.{hint}", field=rule.id)
        for system in SYSTEMS if "sizes" in rule.entry and not book.packs[rule.pack].shipped else ():
            if not rule.entry["sizes"].get(system):
                message = f"there are no {system} sizes, so a design in those units can use no bar. Add them."
                yield Problem(rule.place_of("sizes"), message, field=rule.id)


def _pack_faults(book: Rulebook) -> Iterator[Problem]:
    products = book.vocabulary.quantities["product"].choices
    with_rules = {rule.pack for rule in book.rules.values()}
    for pack in book.packs.values():
        listed = " ".join(text for earlier in pack.succeeds for text in book.packs[earlier].not_checked).casefold()
        for words in (words for words in pack.now_checked if words.casefold() not in listed):
            message = f"now_checked names {words}, which is not on the earlier edition's list. Copy it from a report."
            yield Problem(pack.place, message, field=pack.id)
        if pack.id not in with_rules:
            yield Problem(pack.place, "this pack has no rules. Put them in a .yaml file beside this.", field=pack.id)
        for name in (name for name in pack.not_for if name not in products):
            hint = did_you_mean(name, products) or " Remove it, or load its manual too."
            yield Problem(pack.place, f"not_for names {name}, which is not a product.{hint}", field=pack.id)


def _coverage_faults(book: Rulebook, excused: frozenset[str]) -> Iterator[Problem]:
    ids = {*book.rules, *(rule.entry["id"] for rule in book.rules.values())}
    for entry in book.coverage:
        if not (entry.rules or entry.informative or entry.not_covered):
            message = "say how this section is handled: rules, informative or not_covered."
            yield Problem(entry.place, message, field=entry.section)
        for name in entry.rules:
            if name not in ids and name not in excused:
                yield Problem(entry.place, f"there is no rule {name}.{did_you_mean(name, ids)}", field=entry.section)
