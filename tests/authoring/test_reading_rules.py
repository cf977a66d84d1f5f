"""The commands that show rules, on a pack whose every text tries to be markup."""

import json
import re
from html.parser import HTMLParser
from itertools import combinations
from pathlib import Path
from xml.etree import ElementTree

import pytest

from frpcheck.authoring.rulebook_page import rulebook_html
from frpcheck.rulebook.load import load_rulebook
from support.toy import toy_book, write_pack

MARKUP = r'"</title></style><script>alert(1)</script>\"]; \e[31m \u202e {{ 7 * 7 }} | [a](b)"'
PACK = """\
quantities:
  roof: {label: TEXT, symbol: "<b>_<i>", dimension: length, help: TEXT}
  district: {dimension: choice, input: true, choices: [calm, TEXT], help: TEXT}
rules:
  - id: city.roof
    clause: 97.2.1
    summary: TEXT
    gives: roof
    standing: assumption
    note: TEXT
    cases:
      - {when: type == "wall", value: height / 2, clause: TEXT}
      - otherwise: {US: span / 20, SI: span / 21}
    examples: [{given: {type: beam, span: 20 ft}, expect: 13 in, source: TEXT}]
  - id: city.floor
    clause: Eq. (97.2a)
    summary: The floor.
    gives: roof
    governs_over: city.roof
    table: {by: [district], rows: [[calm, 1 ft], [TEXT, 2 ft]]}
  - {id: city.depth, clause: 97.20, summary: The depth., check: city.depth, title: TEXT, demand: roof, capacity: h}
coverage:
  - {section: "97.2", title: TEXT, rules: [city.roof, city.depth]}
  - {section: "97.3", title: History, informative: TEXT}
  - {section: "97.4", title: Fire, not_covered: No figures.}
conflict_notes:
  - {quantity: roof, title: TEXT, says: {city: TEXT}, why: TEXT, ask: TEXT}
""".replace("TEXT", MARKUP)
SVG = "{http://www.w3.org/2000/svg}"


@pytest.fixture
def rules(run):
    write_pack(".", "city", PACK, "standard", f"short_title: <u>City</u>\nnot_checked: [{MARKUP}]")
    return lambda *arguments: run("rules", *arguments, "--rules", "city")


@pytest.mark.parametrize(
    ("name", "ids"),
    [
        ("city.roof", "roof"),
        ("roof", "roof floor"),
        ("city", "roof floor depth"),
        ("97.2", "roof floor"),
        ("97.20", "depth"),
        ("Eq. (97.2a)", "floor"),
        ("city 97.2.1", "roof"),
    ],
)
def test_rules_are_found_by_id_quantity_pack_or_clause(rules, name, ids):
    for command in ("list", "show"):
        found = json.loads(rules(command, name, "--format", "json").out)
        assert [rule["id"] for rule in found] == [f"city.{name}" for name in ids.split()]


def test_show_gives_the_formula_and_the_links_both_ways(rules):
    shown = " ".join(rules("show", "city.roof").out.split())
    for part in (
        "= ℓ / 20 otherwise (US)",
        "= ℓ / 21 otherwise (SI)",
        "Uses: type, height, span",
        "Used by: city.depth",
    ):
        assert part in shown
    assert "city.floor, <u>City</u> Eq. (97.2a) (can differ, and governs)" in shown
    assert "Used by: roof" in rules("show", "district").out


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ("show city.rof", "Did you mean city.roof?"),
        ("coverage citty", "Did you mean city?"),
        ("graph roof --type wal", "Did you mean wall?"),
        ("graph roof -o city/rules.yaml", "must end with"),
        ("fields --format json -o city/rules.yaml", "must end with"),
        ("book -o city/rules.yaml", "End the name with .html"),
        ("graph roof -o absent/graph.svg", "no folder"),
    ],
)
def test_a_wrong_name_is_exit_2_with_a_remedy(rules, arguments, said):
    ran = rules(*arguments.split())
    assert (ran.code, said in ran.err) == (2, True)
    assert Path("city/rules.yaml").read_text("utf-8") == PACK


def test_coverage_says_how_each_section_is_handled(rules):
    sections = json.loads(rules("coverage", "city", "--format", "json").out)["city"]
    assert [section["handling"] for section in sections] == ["checked", "informative", "not covered"]
    assert "3 sections: 1 checked, 1 informative, 1 not covered." in rules("coverage").out


@pytest.mark.parametrize(
    ("options", "sources"),
    [("", "height span district"), ("--type beam", "span district"), ("--depth 1", "")],
)
def test_a_graph_has_the_edges_of_the_rules_that_can_apply(rules, options, sources):
    dot = rules("graph", "city.depth", "--format", "dot", *options.split()).out
    edges = {edge for edge in re.findall(r'"(\S+)" -> "(\S+)";', dot) if edge[1] in ("roof", "city.depth")}
    assert edges == {("h", "city.depth"), ("roof", "city.depth"), *((name, "roof") for name in sources.split())}
    assert rules("graph", "city.depth", *options.split()).out.count(" --> ") == dot.count('" -> "')


def test_a_graph_takes_loads_as_given_unless_asked(run):
    assert '-> "M_u";' not in run("rules", "graph", "flexure.strength", "--format", "dot").out
    assert '"M_D" -> "M_u";' in run("rules", "graph", "flexure.strength", "--format", "dot", "--loads").out


def test_a_picture_has_every_box_inside_it_and_none_on_another(run):
    run("rules", "graph", "flexure.strength", "-o", "graph.svg")
    picture = ElementTree.parse("graph.svg").getroot()
    boxes = {
        group.find(f"{SVG}text").text: [int(group.find(f"{SVG}rect").get(key)) for key in ("x", "y", "width")]
        for group in picture.iter(f"{SVG}g")
    }
    assert boxes["C_E"][1] < boxes["f_fu"][1] < boxes["phi_M_n"][1] < boxes["flexure.strength"][1]
    assert all(0 <= x < x + width <= int(picture.get("width")) for x, _, width in boxes.values())
    assert not [(a, b) for a, b in combinations(sorted(boxes.values()), 2) if a[1] == b[1] and a[0] + a[2] > b[0]]


class Page(HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.tags, self.ids, self.links = [], [], set()
        self.feed(text)

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.ids += [value for name, value in attributes if name == "id"]
        self.links |= {value for name, value in attributes if name in ("href", "src")}


def test_the_rule_book_holds_every_rule_and_links_only_to_itself(rules):
    rules("book")
    text = Path("rulebook.html").read_text("utf-8")
    page = Page(text)
    assert {f"rule-{name}" for name in load_rulebook(["city"]).rules} <= set(page.ids)
    assert len(page.ids) == len(set(page.ids))
    assert page.links - {f"#{name}" for name in page.ids} == {"data:,"}
    assert (page.tags.count("script"), page.tags.count("u")) == (1, 0)
    assert "mfrac" in page.tags
    assert "✗ 12 in" in text
    assert not re.search("[\x1b\u202e]", text)
    assert str(Path.cwd()) not in text


def test_a_packs_text_stays_text_in_every_format(rules, run):
    commands = [
        "list",
        "show roof",
        "coverage city",
        "fields",
        "lint",
        "test city",
        "graph roof",
        "graph roof --format dot",
    ]
    for out in [*(rules(*command.split()).out for command in commands), run("conflicts", "--rules", "city").out]:
        assert out
        assert not re.search("[\x1b\u202e]", out)
    assert "<script" not in rules("graph", "roof").out
    assert not list(ElementTree.fromstring(rules("graph", "roof", "--format", "svg").out).iter(f"{SVG}script"))
    markdown = (
        run("conflicts", "--rules", "city", "--format", "markdown").out + rules("fields", "--format", "markdown").out
    )
    assert r"\<script\>" in markdown
    assert not re.search(r"(?<!\\)(<|\]\()", markdown)


def test_the_rule_books_finder_works_in_a_browser(rules, browser):
    Path("rulebook.html").write_text(rulebook_html(toy_book(Path("city"))), "utf-8")
    with browser.new_context() as context:
        page = context.new_page()
        page.goto(Path("rulebook.html").resolve().as_uri())
        page.fill("#search", "97.2a")
        assert [card.get_attribute("id") for card in page.locator(".rule:visible").all()] == ["rule-city.floor"]
        page.click(".rule:visible a[href='#rule-city.roof']")
        assert page.locator("[id='rule-city.roof']").is_visible()
