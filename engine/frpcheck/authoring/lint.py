"""Faults that leave a pack usable, but that its author should put right."""

from collections.abc import Iterator, Mapping, Sequence

from frpcheck.basics.errors import Problem, did_you_mean
from frpcheck.language.syntax import Name, Node, walk
from frpcheck.rulebook.book import Rulebook
from frpcheck.rulebook.model import Rule
from frpcheck.rulebook.overlap import Overlap, condition_of, overlaps
from frpcheck.rulebook.possibility import Possibilities

_WIDEST_TOLERANCE = 5.0


def findings(book: Rulebook) -> list[Problem]:
    found = overlaps(book)
    return [
        *unexplained_overlaps(book, found),
        *idle_notes(book, found),
        *_unused_quantities(book),
        *_weak_rules(book),
        *_coverage_faults(book),
    ]


def unexplained_overlaps(book: Rulebook, found: Mapping[str, Sequence[Overlap]]) -> Iterator[Problem]:
    """An amendment settles its overlaps. A shipped agreement cannot vouch for an outside pack."""
    for node, pairs in found.items():
        note, agreement = book.conflict_notes.get(node), book.agreements.get(node)
        rivals: dict[Rule, list[Rule]] = {}
        for first, second, _ in pairs:
            if "amendment" in (book.packs[first.pack].kind, book.packs[second.pack].kind):
                continue
            outside = [rule for rule in (first, second) if not book.packs[rule.pack].shipped]
            if agreement and (not outside or any(book.packs[r.pack].holds(agreement.place) for r in outside)):
                continue
            silent = [rule for rule in (*outside, first, second) if not note or rule.pack not in note.says]
            if silent:
                rivals.setdefault(silent[0], []).append(second if silent[0] is first else first)
        for rule, others in rivals.items():
            remedy = "Add a conflict note, or an agreement if they give one value."
            if note:
                remedy = f"Add what {rule.pack} says to a conflict note on it."
            names = ", ".join(other.id for other in others)
            yield Problem(rule.place, f"can differ from {names} on {node}, unexplained. {remedy}", field=rule.id)


def idle_notes(book: Rulebook, found: Mapping[str, Sequence[Overlap]]) -> Iterator[Problem]:
    for what, entries in (("note", book.conflict_notes), ("agreement", book.agreements)):
        for node, entry in entries.items():
            if node not in found:
                hint = "" if node in book.rules_of else did_you_mean(node, book.rules_of)
                message = f"no two rules can differ on this.{hint or f' Remove the {what}.'}"
                yield Problem(entry.place, message, field=node)
    for node, note in book.conflict_notes.items():
        for document in note.says.keys() - book.packs.keys():
            hint = did_you_mean(document, book.packs) or " Use a pack's id."
            yield Problem(note.place, f"says names {document}, which is not a pack.{hint}", field=node)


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
    outside = [pack for pack in book.packs.values() if not pack.shipped]
    for name, quantity in book.vocabulary.quantities.items():
        if name in read and name not in given and not quantity.is_input:
            yield Problem(quantity.place, "rules read this, but none gives it. Add one, or input: true.", field=name)
        elif name not in read and (name not in given or any(pack.holds(quantity.place) for pack in outside)):
            yield Problem(quantity.place, "this quantity is unused: no rule reads it. Use or remove it.", field=name)


def _weak_rules(book: Rulebook) -> Iterator[Problem]:
    possible = Possibilities(book.vocabulary.quantities)
    for rule in book.rules.values():
        if not rule.examples and not rule.built_in:
            yield Problem(rule.place, "this rule has no example. Add one under examples.", field=rule.id)
        if not any(possible.can_hold(condition_of(form)) for form in set(rule.forms.values())):
            yield Problem(rule.place_of("when"), "this can never hold. Check its and and or.", field=rule.id)
        for example in rule.examples:
            if example.within and float(example.within.rstrip("% ")) > _WIDEST_TOLERANCE:
                message = f"an example within {example.within} tests little. Keep to {_WIDEST_TOLERANCE:g} % or less."
                yield Problem(example.place, message, field=rule.id)


def _coverage_faults(book: Rulebook) -> Iterator[Problem]:
    ids = {*book.rules, *(rule.entry["id"] for rule in book.rules.values())}
    for entry in book.coverage:
        if not (entry.rules or entry.informative or entry.not_covered):
            message = "say how this section is handled: rules, informative or not_covered."
            yield Problem(entry.place, message, field=entry.section)
        for name in entry.rules:
            if name not in ids:
                yield Problem(entry.place, f"there is no rule {name}.{did_you_mean(name, ids)}", field=entry.section)
