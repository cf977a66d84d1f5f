"""Finds the outside rules that must not replace what they name: those for a member's facts, and borrowed checks."""

from collections.abc import Iterable
from dataclasses import replace

from frpcheck.basics.vocabulary import Quantity
from frpcheck.language.syntax import Name, Node, OneOf, all_of, names_in
from frpcheck.rulebook.book import Rulebook
from frpcheck.rulebook.loading.compile import formula_text
from frpcheck.rulebook.model import DEFAULT_PRODUCT, Rule
from frpcheck.rulebook.outside.lists import name_lists
from frpcheck.rulebook.outside.slopes import only_loosens
from frpcheck.rulebook.overlap import condition_of
from frpcheck.rulebook.possibility import Possibilities


def with_roles(book: Rulebook) -> Rulebook:
    outside = [rule for rule in book.rules.values() if not book.packs[rule.pack].shipped]
    return replace(book, rules={**book.rules, **{rule.id: _cast(book, rule) for rule in outside}}) if outside else book


def _cast(book: Rulebook, rule: Rule) -> Rule:
    if rule.kind == "check":
        return _cast_check(book, rule)
    if rule.kind != "gives":
        return rule
    if book.packs[rule.pack].kind == "manual" and rule.target in name_lists("open_fields")["product_data"]:
        return replace(rule, own_product=True, binds_if_typed=True)
    quantity = book.vocabulary.quantities[rule.target]
    if quantity.is_input and not _may_give(book, rule, quantity):
        return replace(rule, gives_nothing=_only_the_design(rule, quantity))
    if len(rule.bounds) == 1 and only_loosens(book, rule.target, rising=rule.bounds == ("at_least",)):
        other = "at_most" if rule.bounds == ("at_least",) else "at_least"
        why = f"{rule.bounds[0]} could only loosen {rule.target}. To tighten it, write {other}; to relax it, value."
        return replace(rule, gives_nothing=why)
    is_criterion = rule.target in name_lists("open_fields")["criteria"] and not quantity.is_property
    return replace(rule, binds_if_typed=True) if is_criterion else rule


def _may_give(book: Rulebook, rule: Rule, quantity: Quantity) -> bool:
    pack, open_fields = book.packs[rule.pack], name_lists("open_fields")
    shipped = [other for other in book.rules_of[rule.node] if book.packs[other.pack].shipped]
    is_own_field = any(other.holds(quantity.place) for other in book.packs.values() if not other.shipped)
    values = [_names(branch.value for branch in form.branches) for form in rule.forms.values()]
    if quantity.is_load:
        sources = {name for names in values for used in names for name in (used, *book.upstream(used))}
        quantities = book.vocabulary.quantities
        from_loads = any(name in quantities and quantities[name].is_load for name in sources)
        return from_loads and (is_own_field or bool(shipped))
    if is_own_field or rule.target in open_fields["criteria"]:
        return True
    if rule.bounds == ("at_most",) and any(rule.target in names for names in name_lists("other_bars").values()):
        return True
    if rule.is_default:
        return any(other.is_default for other in shipped)
    if quantity.is_property:
        return pack.kind == "manual" or rule.bounds == ("at_most",) or not _reaches_generic_bars(book, rule)
    # Any other document's figure for it is held to the geometry, as a conflict. An amendment's is not.
    return rule.target in open_fields["derived"] and (pack.kind != "amendment" or all(values))


def _names(formulas: Iterable[object]) -> frozenset[str]:
    return frozenset(names_in(*(formula for formula in formulas if isinstance(formula, Node))))


def _reaches_generic_bars(book: Rulebook, rule: Rule) -> bool:
    possible, generic = Possibilities(book.vocabulary.quantities), OneOf(Name("product"), (DEFAULT_PRODUCT,))
    can = any(possible.can_hold(all_of(generic, condition_of(form))) for form in rule.forms.values())
    return can and DEFAULT_PRODUCT not in book.packs[rule.pack].not_for


def _only_the_design(rule: Rule, quantity: Quantity) -> str:
    name, entry = quantity.name, rule.entry
    key = next((key for key in ("value", *rule.bounds) if key in entry), None)
    figure = formula_text(entry[key], "US") if key else "the limit"
    if key == "at_most":
        test = f"demand: {name}, capacity: {figure}"
    elif quantity.is_numeric:
        test = f"demand: {figure}, capacity: {name}"
    elif quantity.dimension == "flag":
        test = f"require: {'not ' if figure == 'false' else ''}{name}"
    elif quantity.dimension == "choice":
        choice = figure.strip("\"'") if key else quantity.choices[0]
        test = f'require: {name} == "{choice}"'
    else:
        test = f"require: given({name})"
    check = f"check: {rule.pack}.{name}"
    said = f"only the design gives {name}. To require it, write a check instead ({check}, {test})."
    return said + (" To give it for one product, name that product in when." if quantity.is_property else "")


def _cast_check(book: Rulebook, rule: Rule) -> Rule:
    pack = book.packs[rule.pack]
    shipped = [other for other in book.rules_of[rule.node] if book.packs[other.pack].shipped]
    if pack.kind == "manual":  # two manuals never bind one member
        shipped = [other for other in shipped if book.packs[other.pack].kind != "manual"]
    if not shipped or any(named in book.rules and book.rules[named].pack != pack.id for named in rule.overrides):
        return rule
    title = rule.title or rule.summary.rstrip(".")
    if rule.target not in name_lists("format_1")["checks"] and not pack.succeeds:
        return replace(rule, stands_beside="namesake", title=title)
    # An amendment outranks every reading, so it is held to the demand. Another document may restate either side.
    sides = ("demand", "require") if pack.kind == "amendment" else ("demand", "capacity", "require")
    is_restated = any(
        _is_alike(getattr(rule.forms["US"], side), getattr(other.forms["US"], side), side == "require")
        for other in shipped
        for side in sides
    )
    return rule if is_restated else replace(rule, stands_beside="borrowed", title=title)


def _is_alike(one: Node | None, other: Node | None, exactly: bool) -> bool:
    if one is None or other is None:
        return False
    return one == other if exactly else bool(_names([one])) and _names([one]) == _names([other])
