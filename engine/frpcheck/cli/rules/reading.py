"""`frpcheck rules list`, `show` and `coverage`."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated, Any

import typer

from frpcheck.basics.errors import InputError, Place, Problem, did_you_mean
from frpcheck.basics.text import counted
from frpcheck.cli import options
from frpcheck.cli.printing import Listing, ListingFormat, Names, aligned, nearby, paragraph, print_json, print_lines

if TYPE_CHECKING:
    from frpcheck.authoring.links import Links
    from frpcheck.rulebook.model import Rule


def list_rules(names: Names = None, rules: options.RuleFolders = None, output: ListingFormat = Listing.text) -> None:
    """List the rules, one to a line."""
    from frpcheck.authoring.selection import select_rules
    from frpcheck.rulebook.load import load_rulebook

    book = load_rulebook(rules or ())
    chosen = select_rules(book, names or ())
    if output is Listing.json:
        print_json([_heading(rule) for rule in chosen])
        return
    for pack in book.packs.values():
        if own := [rule for rule in chosen if rule.pack == pack.id]:
            print_lines([f"{pack.id}: {pack.short_title}, {pack.edition} ({pack.kind})"])
            rows = [(rule.id, rule.clause, f"{rule.kind} {rule.target}") for rule in own]
            print_lines([*aligned(rows, "  "), ""])
    print_lines([f"{counted(len(chosen), 'rule')}. To read one: frpcheck rules show NAME"])


def _heading(rule: "Rule") -> dict[str, Any]:
    place = nearby(rule.place)
    return {
        "id": rule.id,
        "document": rule.pack,
        "clause": rule.clause,
        "summary": rule.summary,
        "kind": rule.kind,
        "subject": rule.target,
        "standing": rule.standing,
        "file": place.file,
        "line": place.line,
    }


def show(
    name: Annotated[
        list[str], typer.Argument(metavar="NAME", help="A rule's id, a quantity, a check, or a clause: 7.2.4.")
    ],
    rules: options.RuleFolders = None,
    output: ListingFormat = Listing.text,
) -> None:
    """Print a rule: its formula, what it uses, what uses it, and the other documents' readings."""
    from frpcheck.authoring.links import Links
    from frpcheck.authoring.selection import select_rules
    from frpcheck.rulebook.load import load_rulebook

    book, wanted = load_rulebook(rules or ()), " ".join(name)
    wanted = book.vocabulary.namesakes.get(wanted, wanted)
    chosen, links = select_rules(book, [wanted]), Links(book)
    if wanted in book.term_sources and output is not Listing.json:
        print_lines([*_term_lines(links, [wanted]), f"  Written at {nearby(book.term_sources[wanted].place)}"])
        print_lines(paragraph(", ".join(rule.id for rule in chosen) or "no rule", "  ", "Used by: "))
        return
    if output is Listing.json:
        print_json([_record(links, rule) for rule in chosen])
        return
    if wanted in book.vocabulary.quantities:
        print_lines(_quantity_lines(links, wanted))
    for rule in chosen:
        print_lines([*_rule_lines(links, rule, chosen), ""])
    for node in dict.fromkeys(rule.node for rule in chosen):
        parties = [rule for rule in chosen if rule.node == node and node in links.overlaps]
        if note := book.note_on(node, parties if len(parties) < len(book.rules_of[node]) else ()):
            print_lines(
                [f"Conflict on {node}: {note.title}", *paragraph(note.why, "  "), *paragraph(note.ask, "  ", "Ask: ")]
            )


def _record(links: "Links", rule: "Rule") -> dict[str, Any]:
    from frpcheck.authoring.links import names_read
    from frpcheck.authoring.rule_layout import as_lines, wording_of
    from frpcheck.authoring.terms import explained, terms_used
    from frpcheck.language.layout import as_text

    return {
        **_heading(rule),
        "formula": as_lines(wording_of(links.book, rule)),
        "uses": names_read(rule),
        "terms": {name: as_text(explained(links.book, name).meaning) for name in terms_used(links.book, rule)},
        "used_by": links.used_by(rule.target) if rule.kind in ("gives", "splits") else [],
        "others": [{"id": other.id, "relation": relation} for other, relation in links.peers(rule)],
    }


def _quantity_lines(links: "Links", name: str) -> Iterator[str]:
    quantity = links.book.vocabulary.quantities[name]
    kind = ", ".join(quantity.choices) or quantity.dimension.replace("_", " ")
    yield f"{name}: {quantity.label} ({kind}){', a design field' if quantity.is_input else ''}"
    yield from paragraph(quantity.help, "  ")
    if name not in links.book.rules_of:
        yield from paragraph(", ".join(links.used_by(name)) or "nothing", "  ", "Used by: ")
    yield ""


def _term_lines(links: "Links", names: list[str]) -> Iterator[str]:
    from frpcheck.authoring.terms import explained
    from frpcheck.language.layout import as_text

    for name, kind, meaning in (explained(links.book, name) for name in names):
        yield from paragraph(as_text(meaning), "  ", f"{kind.capitalize()} {name}: ")


def _rule_lines(links: "Links", rule: "Rule", shown: list["Rule"]) -> Iterator[str]:
    from frpcheck.authoring.links import citation, names_read
    from frpcheck.authoring.rule_layout import STANDINGS, as_lines, wording_of
    from frpcheck.authoring.terms import terms_used

    book = links.book
    yield f"{rule.id}  {citation(book, rule)}"
    yield from paragraph(rule.summary, "  ")
    yield from (f"    {line}" for line in as_lines(wording_of(book, rule)))
    yield from _term_lines(links, terms_used(book, rule))
    yield from paragraph(rule.gives_nothing, "  ", "Gives nothing: ")
    yield from paragraph(rule.note, "  ", "Note: " if rule.standing == "text" else f"{STANDINGS[rule.standing]}: ")
    if rule.kind == "check":
        yield f"  Check: {rule.target}, {rule.otherwise} if not satisfied"
    yield from paragraph(rule.remedy, "  ", "Remedy: ")
    yield from paragraph(", ".join(names_read(rule)), "  ", "Uses: ")
    if rule.kind in ("gives", "splits"):
        yield from paragraph(", ".join(links.used_by(rule.target)) or "nothing", "  ", "Used by: ")
    for other, relation in links.peers(rule):
        yield f"  Other reading: {other.id}, {citation(book, other)} ({relation})"
        if other not in shown and relation != "never in conflict":
            yield from (f"      {line}" for line in as_lines(wording_of(book, other)))
    yield f"  Written at {nearby(rule.place)}, with {counted(len(rule.examples), 'example')}"


def coverage(
    packs: Annotated[list[str] | None, typer.Argument(metavar="[PACK]...", help="Only these documents.")] = None,
    rules: options.RuleFolders = None,
    output: ListingFormat = Listing.text,
) -> None:
    """List each document's sections, and how each is handled."""
    from frpcheck.authoring.coverage import coverage_of
    from frpcheck.rulebook.load import load_rulebook

    book = load_rulebook(rules or ())
    documents = [name for name, pack in book.packs.items() if pack.kind != "mechanics"]
    for name in (name for name in packs or () if name not in book.packs):
        hint = did_you_mean(name, documents) or f" Use one of: {', '.join(documents)}."
        raise InputError(Problem(Place(name), f"there is no such document.{hint}"))
    lists = [coverage_of(book, book.packs[name]) for name in packs or documents]
    if output is Listing.json:
        print_json(
            {
                pack.id: [{**section._asdict(), "rules": [rule.id for rule in section.rules]} for section in sections]
                for pack, sections, _ in lists
            }
        )
        return
    for found in lists:
        print_lines([f"{found.pack.id}: {found.pack.title}"])
        if not found.is_listed:
            print_lines(["  It has no coverage list. These are the clauses that its rules cite."])
        headings = aligned([(section.section, section.handling, section.title) for section in found.sections], "  ")
        for heading, section in zip(headings, found.sections, strict=True):
            ids = ", ".join(dict.fromkeys(rule.entry["id"] for rule in section.rules))
            print_lines([heading, *paragraph(ids, " " * 6), *paragraph(section.remark, " " * 6)])
        tally = ", ".join(f"{count} {handling}" for handling, count in found.tally.items())
        print_lines([f"  {counted(len(found.sections), 'section')}{tally and ': '}{tally}.", ""])
