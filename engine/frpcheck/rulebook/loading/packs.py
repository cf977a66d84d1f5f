"""Compiles each pack.yaml."""

import hashlib
from collections.abc import Iterator, Sequence
from dataclasses import replace

from frpcheck.basics.dates import parse_date
from frpcheck.basics.errors import Problem, did_you_mean
from frpcheck.rulebook.loading.files import PackFiles
from frpcheck.rulebook.model import Pack

DEFAULT_RANK = 100
_LONGEST_SHORT_TITLE = 30


def compile_packs(sources: Sequence[PackFiles], problems: list[Problem]) -> Iterator[tuple[Pack, PackFiles]]:
    owned = list(_packs(sources, problems))
    standards = {pack.id: pack for pack, _ in owned if pack.kind == "standard"}
    for pack, source in owned:
        try:
            earlier = _earlier_editions(pack, standards)
        except ValueError as error:
            assert source.head
            problems.append(Problem(source.head.place("succeeds"), str(error), field="succeeds"))
            continue
        not_for = dict.fromkeys(product for edition in (pack, *earlier) for product in edition.not_for)
        # Just ahead of the editions before it, and so still behind whatever outranked those.
        rank = earlier[-1].rank - len(earlier) / 100 if earlier else pack.rank
        succeeds = tuple(edition.id for edition in earlier)
        yield replace(pack, succeeds=succeeds, not_for=tuple(not_for), rank=rank), source


def _earlier_editions(pack: Pack, standards: dict[str, Pack]) -> list[Pack]:
    line = [pack]
    while line[-1].succeeds:
        (name,) = line[-1].succeeds
        if name not in standards:
            hint = did_you_mean(name, standards) or f" Load it too, or use one of: {', '.join(standards)}."
            raise ValueError(f"there is no standard {name}.{hint}")
        if standards[name] in line:
            raise ValueError(f"{name} would succeed itself. Name the edition before it.")
        line.append(standards[name])
    return line[1:]


def _packs(sources: Sequence[PackFiles], problems: list[Problem]) -> Iterator[tuple[Pack, PackFiles]]:
    shared = "".join(source.sha256 for source in sources if source.head is None and source.shipped)
    taken: dict[str, set[str]] = {"id": {"generic", "steel"}, "product": {"generic", "steel"}, "title": set()}
    for source in sources:
        if source.head is None:
            continue
        head, is_mechanics = source.head.tree, source.head.tree["kind"] == "mechanics"
        pack = Pack(
            id=head["id"],
            title=head["title"].strip(),
            short_title=head.get("short_title", "").strip() or _short_title(head["title"].strip(), head["id"], taken),
            edition=head["edition"].strip(),
            kind=head["kind"],
            rank=float(head.get("rank", DEFAULT_RANK)),
            product=head.get("product", head["id"]) if head["kind"] == "manual" else None,
            not_for=tuple(head.get("not_for", ())),
            not_checked=tuple(head.get("not_checked", ())),
            # The vocabulary and the conflict notes shape every result, so they are hashed with mechanics.
            sha256=hashlib.sha256((source.sha256 + shared).encode()).hexdigest() if is_mechanics else source.sha256,
            folder=source.folder,
            place=source.head.place(),
            shipped=source.shipped,
            succeeds=(head["succeeds"],) if "succeeds" in head else (),
            now_checked=tuple(head.get("now_checked", ())),
        )
        try:
            pack = replace(pack, effective=parse_date(head["effective"])) if "effective" in head else pack
        except ValueError as error:
            problems.append(Problem(source.head.place("effective"), str(error), field="effective"))
        if faults := list(_faults(pack, "product" in head, taken)):
            problems += [Problem(source.head.place(key), message, field=key) for key, message in faults]
            continue
        taken["id"].add(_folded(pack.id))
        taken["product"].update([_folded(pack.product)] if pack.product else [])
        if pack.shipped:
            taken["title"].update([_folded(pack.title), _folded(pack.short_title)])
        yield pack, source


def _short_title(title: str, pack_id: str, taken: dict[str, set[str]]) -> str:
    return title if len(title) <= _LONGEST_SHORT_TITLE and _folded(title) not in taken["title"] else pack_id


def _faults(pack: Pack, names_a_product: bool, taken: dict[str, set[str]]) -> Iterator[tuple[str, str]]:
    if _folded(pack.id) in taken["id"]:
        yield "id", f"{pack.id} is taken. Choose another."
    elif pack.product and _folded(pack.product) in taken["product"]:
        yield "product", f"{pack.product} is taken. Choose another."
    elif _folded(pack.short_title) in taken["title"]:
        yield "short_title", "its citations would pass for those of a shipped document. Choose another name."
    if pack.kind == "mechanics" and not pack.shipped:
        yield "kind", "use standard, manual or amendment."
    if names_a_product and pack.kind != "manual":
        yield "product", 'only a manual brings a product. To limit a rule to one, write when: product == "name".'
    if pack.succeeds and pack.kind != "standard":
        yield "succeeds", "only a standard succeeds another. Write kind: standard, or remove this."
    if pack.now_checked and not pack.succeeds:
        yield "now_checked", "only a later edition can shorten a standard's list. Add succeeds, or remove this."
    if pack.product in pack.not_for:
        yield "not_for", "a manual cannot leave out its own product. Remove it from this list."


def _folded(name: str) -> str:
    """Designs are read without regard to case or punctuation, and so are reports."""
    return "".join(filter(str.isalnum, name.casefold())) or name
