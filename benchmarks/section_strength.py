"""Moment strength of seeded columns and walls against a separate fibre integration.

python benchmarks/section_strength.py [MEMBERS]
"""

import sys
from collections import defaultdict
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))

from support.calculators.seeded_sections import compared


def main() -> None:
    ratios = defaultdict(list)
    for kind, ruptures, ratio in compared(range(int(sys.argv[1]) if sys.argv[1:] else 400)):
        ratios[kind, "a bar reaches its limit" if ruptures else "the concrete crushes"].append(ratio)
    print("| Section | Failure | Members | Least | Greatest |\n|---|---|---|---|---|")
    for (kind, failure), found in sorted(ratios.items()):
        print(f"| {kind} | {failure} | {len(found)} | {min(found):.3f} | {max(found):.3f} |")


if __name__ == "__main__":
    main()
