"""How many of the figures in some labelled PDFs are proposed, and how many of the proposals are right.

    python benchmarks/takeoff.py FIGURES.yaml

The file lists, for each PDF beside it: `file`, `page` (a list), and the `fields` and `claimed` figures that it states.
A proposal is judged only if its field is listed. Every value but the listed one counts as wrong, a trial's included.
"""

import math
import sys
from pathlib import Path

import yaml

from frpcheck.reading.values.cells import parse_value
from frpcheck.rulebook.load import load_rulebook
from frpcheck.takeoff.figures.lexicon import Lexicon
from frpcheck.takeoff.package import take_off
from frpcheck.takeoff.submittal import open_submittal


def main() -> None:
    listing, lexicon = Path(sys.argv[1]), Lexicon(load_rulebook(()).vocabulary)

    def agree(field: str, *figures: str) -> bool:
        quantity = lexicon.vocabulary.quantities[field]
        one, other = (
            parse_value(each, quantity, lexicon.vocabulary, "US", None, check_range=False) for each in figures
        )
        return math.isclose(one, other, rel_tol=1e-6) if isinstance(one, float) else one == other

    totals = [0, 0, 0, 0]
    for entry in yaml.safe_load(listing.read_text("utf-8")):
        stated = entry["fields"] | entry["claimed"]
        with open_submittal(listing.with_name(entry["file"])) as submittal:
            judged = [each for each in take_off(submittal, entry["page"], lexicon).figures if each.field in stated]
        right = [each for each in judged if agree(each.field, each.value, stated[each.field])]
        found = {each.field for each in right}
        counts = [len(found), len(stated), len(right), len(judged)]
        totals = [total + count for total, count in zip(totals, counts, strict=True)]
        print("{}: {} of {} proposed; {} of {} proposals right".format(entry["file"], *counts))
        print("  missed:", ", ".join(field for field in stated if field not in found) or "none")
        print("  wrong:", ", ".join(f"{each.field} {each.value}" for each in judged if each not in right) or "none")
    found, stated, right, judged = totals
    print(f"{found} of {stated} proposed ({found / stated:.0%}); {right} of {judged} right ({right / judged:.0%})")


if __name__ == "__main__":
    main()
