"""A pack that uses every key, spoiled at random, is either refused or goes through every tool."""

import copy
import json

import yaml
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from frpcheck.authoring.dependencies import as_dot, as_mermaid, dependencies_of
from frpcheck.authoring.fields import fields_of
from frpcheck.authoring.lint.findings import findings
from frpcheck.authoring.picture import as_svg
from frpcheck.authoring.rulebook_page import rulebook_html
from frpcheck.basics.errors import InputError
from frpcheck.results.as_json import json_lines
from frpcheck.rulebook.load import Draft
from support.toy import toy_book, toy_check, write_pack

PACK = yaml.safe_load("""
head: {id: bar, title: Bar, short_title: Bar, edition: "1", kind: manual, product: bar, rank: 5, not_for: [steel],
       not_checked: [Fire.]}
file:
  quantities:
    x: {label: X, symbol: x_1, dimension: length, input: true, range: [1 in, 2 ft], for: [beam],
        help: H, per_strip: true}
    side: {dimension: choice, choices: [left, right]}
    hot: {dimension: flag, input: true, property: true}
    F: {dimension: force, input: true, load: true}
  rules:
    - {id: bar.sizes, clause: "1", summary: S, gives: bar_sizes, own_product: true,
       sizes: {US: {"4": [0.5 in, 0.2 in2]}, SI: {"13": [13 mm, 129 mm2]}, any_diameter: true},
       examples: [{expect: {"4": [0.5 in, 0.2 in2]}}]}
    - {id: bar.table, clause: "2", summary: S, gives: [C_E, phi],
       table: {by: [exposure, hot], rows: [[interior, true, 0.8, 0.6], [[earth, exterior], false, 0.7, 0.5]]},
       examples: [{given: {exposure: interior, hot: true}, expect: {C_E: 0.8, phi: 0.6}, within: 1 %, source: Ex}]}
    - {id: bar.cases, clause: "3", summary: S, gives: h_min, standing: misprint, note: N, printed: 2 * x * x,
       cases: [{when: x > b, value: {US: 2 * x, SI: 3 * x}, clause: "3.1"},
               {otherwise: "bar_diameter(bars, bar_sizes)"}],
       examples: [{given: {x: 100 mm, b: 50 mm}, units: SI, expect: 300 mm, product_basis: bar}]}
    - {id: bar.other, clause: "4", summary: S, gives: h_min, value: x / C_E, governs_over: bar.cases,
       when: side == "left"}
    - {id: bar.default, clause: "5", summary: S, gives: x, value: 4 in, default: true}
    - {id: bar.split, clause: "6", summary: S, splits: side, into: {left: true, right: F > 0},
       examples: [{given: {F: 1 kip}, expect: [left, right]}]}
    - {id: bar.check, clause: "7", summary: S, check: a.b, title: T, demand: h_min, capacity: h, review_if: hot,
       otherwise: fail, remedy: R, examples: [{given: {h_min: 1 in}, expect: {missing: [h]}}]}
    - {id: bar.require, clause: "8", summary: S, check: a.b, require: F < 1 kip, overrides: [bar.check], when: h > 9 ft,
       examples: [{given: {F: 2 kip, h: 10 ft}, expect: {status: fail}}]}
    - {id: bar.item, clause: "9", summary: S, checklist: a.item, figures: [h_min], examples: [{expect: applies}]}
    - {id: bar.advice, clause: "10", summary: S, advice: a.advice, when: given(x)}
    - {id: bar.refusal, clause: "11", summary: S, refuses: x, when: x > h, remedy: R}
  coverage: [{section: "1", title: T, rules: [bar.sizes]}, {section: "2", title: T, informative: I, not_covered: N}]
  conflict_notes: [{quantity: h_min, title: T, says: {bar: S}, why: W, ask: A}]
  agreements: [{quantity: a.b, reason: R}]
  diagrams: [{title: T, when: true, sweep: x, from: 0, to: h, strength: h_min, demand: b}]
""")
MEMBER = {"product": "bar", "b": "12 in", "h": "20 in", "bars": "2 #4", "exposure": "interior", "hot": True}
MEMBER |= {"F": "2 kip", "claimed": {"h_min": "32 in"}}


def routes(tree, route=()):
    for key, value in tree.items() if isinstance(tree, dict) else enumerate(tree) if isinstance(tree, list) else ():
        yield (*route, key), value
        yield from routes(value, (*route, key))


PARTS = [(route, value) for route, value in routes(PACK) if len(route) > 1]
ODD = [None, "", " ", "0", "-1", "1e308", "nan", "1 / 0", "sqrt(-1) * x", "none", '"a"', "a\nb", "<b>", "\u202e", "²"]
ODD += ["type", "bars", "bar_sizes", "side", "hot", "a.b", "audit.claims", [], {}, [[]], [None], {"US": "x"}, False]
VALUES = st.sampled_from(ODD) | st.sampled_from([value for _, value in PARTS])
KEYS = st.sampled_from(sorted({route[-1] for route, _ in PARTS if isinstance(route[-1], str)}))
EDITS = st.tuples(st.sampled_from([route for route, _ in PARTS]), st.sampled_from("ssdkn"), VALUES, KEYS)


def spoiled(edits):
    pack = copy.deepcopy(PACK)
    for route, how, value, key in edits:
        if route not in dict(routes(pack)):
            continue
        parent = pack
        for step in route[:-1]:
            parent = parent[step]
        if how == "d":
            del parent[route[-1]]
        elif how == "s" or isinstance(parent, list):
            parent[route[-1]] = copy.deepcopy(value)
        else:
            parent[key] = parent.pop(route[-1]) if how == "k" else copy.deepcopy(value)
    return pack


def through_every_tool(root, pack):
    folder = write_pack(root, "bar", json.dumps(pack["file"], indent=1))
    (folder / "pack.yaml").write_text(json.dumps(pack["head"], indent=1), "utf-8")
    book = toy_book(folder)
    found = dependencies_of(book, book.checks, {})
    outputs = [findings(Draft(book, ())), rulebook_html(book), fields_of(book), as_svg(found), as_dot(found)]
    result = toy_check(book, MEMBER)
    return [*outputs, as_mermaid(found), result.members[0].diagrams, json.loads("".join(json_lines(result)))]


def test_the_unspoiled_pack_works(tmp_path):
    assert "a.b" in through_every_tool(tmp_path, PACK)[-1]["members"][0]["checks"]


@settings(max_examples=120, derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck))
@given(st.lists(EDITS, min_size=1, max_size=2))
def test_a_spoiled_pack_is_refused_with_a_place_or_else_works(tmp_path, edits):
    try:
        assert through_every_tool(tmp_path, spoiled(edits))[-1]["verdict"] in ("pass", "fail", "review", "incomplete")
    except InputError as error:
        assert all(problem.place.line for problem in error.problems if str(tmp_path) in problem.place.file)
        assert error.problems
