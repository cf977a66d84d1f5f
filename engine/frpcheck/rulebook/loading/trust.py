"""What an outside pack may not do, because it could change a result with no trace in the report."""

from collections.abc import Iterator, Sequence

from frpcheck.basics.errors import Problem
from frpcheck.rulebook.book import Rulebook
from frpcheck.rulebook.loading.files import PackFiles
from frpcheck.rulebook.loading.limits import MAX_DIAGRAMS, MAX_LOAD_KINDS, MAX_QUANTITIES, MAX_RULES
from frpcheck.rulebook.model import Rule

_MOST = {"rules": MAX_RULES, "quantities": MAX_QUANTITIES, "diagrams": MAX_DIAGRAMS, "load_kinds": MAX_LOAD_KINDS}
_STRENGTHS = ("stress", "concrete_stress")


def oversized_sections(sources: Sequence[PackFiles]) -> Iterator[Problem]:
    files = [file for source in sources if not source.shipped for file in source.files]
    for section, most in _MOST.items():
        count = 0
        for file in files:
            entries = file.tree.get(section, ())
            count += sum(_rules_made(entry) for entry in entries) if section == "rules" else len(entries)
            if count > most:
                yield Problem(file.place(section), f"outside packs hold at most {most:,}. Use fewer.", field=section)
                break


def _rules_made(entry: dict[str, object]) -> int:
    return len(gives) if isinstance(gives := entry.get("gives"), list) else 1


def trespasses(book: Rulebook, sources: Sequence[PackFiles]) -> Iterator[Problem]:
    for file in (file for source in sources if not source.shipped for file in source.files):
        for key in sorted(file.tree.keys() & {"effects", "renamed"}):
            yield Problem(file.place(key), "only frpcheck's own files have this. Remove it.", field=key)
        if "strip" in file.tree:
            yield Problem(file.place("strip"), "the unit strip cannot be changed. Remove this.", field="strip")
    for rule in book.rules.values():
        if not book.packs[rule.pack].shipped:
            for key, message in _trespasses_of(book, rule):
                yield Problem(rule.place_of(key), message, field=rule.id)


def _trespasses_of(book: Rulebook, rule: Rule) -> Iterator[tuple[str, str]]:
    if any(other.built_in for other in book.rules_of[rule.node]):
        yield "check", f"{rule.target} is one of frpcheck's own checks and cannot be replaced. Choose another id."
    if rule.kind == "gives":
        quantity = book.vocabulary.quantities[rule.target]
        if rule.target in ("type", "product"):
            yield "gives", f"only the design gives {rule.target}. Remove this rule."
        if rule.is_default and quantity.is_input and (quantity.is_load or quantity.dimension in _STRENGTHS):
            yield "default", "a load or a strength is never assumed. Remove this rule, or its default."
    if book.packs[rule.pack].kind != "amendment":
        for named in rule.overrides:
            other = book.packs[book.rules[named].pack] if named in book.rules else None
            if other and other.shipped and other.id not in book.packs[rule.pack].succeeds:
                remedy = "Remove the key, and any difference is reported as a conflict."
                yield "overrides", f"only an amendment can set aside {named}. {remedy}"
