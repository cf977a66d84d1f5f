"""Compares the nominal moment with a database of laboratory beams, and with its compilers' own ACI 440.1R figure.

    python benchmarks/tested_beams.py FILE

docs/validation.md says where the file comes from, and gives the result.
"""

import argparse
import csv
import statistics
import sys
from pathlib import Path
from typing import NamedTuple

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "engine"))

import frpcheck

HEADER_ROWS = 3
FIELDS = {
    "b": (6, "mm"),
    "d": (9, "mm"),
    "E_f": (10, "MPa"),
    "A_f": (16, "mm2"),
    "f_fu_star": (17, "MPa"),
    "f_c": (25, "MPa"),
}
TESTED, COMPILED = 26, 27
RELATIVE, ABSOLUTE = 0.01, 0.06
"""The compilers print kN-m to one decimal, which is more than 1 % of the smallest beams."""


class Beam(NamedTuple):
    """Moments are in kN-m."""

    name: str
    tested: float
    compiled: float
    computed: float
    crushes: bool

    @property
    def agrees(self) -> bool:
        return abs(self.computed - self.compiled) <= max(RELATIVE * self.compiled, ABSOLUTE)


def compare(path: Path) -> list[Beam]:
    with path.open(encoding="utf-8-sig", newline="") as file:
        rows = [row for row in list(csv.reader(file, delimiter=";"))[HEADER_ROWS:] if row and row[0].strip()]
    members = [
        {"id": str(number), **{field: f"{_number(row[at])} {unit}" for field, (at, unit) in FIELDS.items()}}
        for number, row in enumerate(rows, 1)
    ]
    # Carbon indoors has C_E = 1, so each bar keeps its measured strength whatever its fiber.
    defaults = {"type": "beam", "fiber": "carbon", "exposure": "interior"}
    result = frpcheck.check({"format": 1, "units": "SI", "defaults": defaults, "members": members})
    return [
        Beam(
            f"{row[0]} {row[2]}",
            _number(row[TESTED]),
            _number(row[COMPILED]),
            float(member.values["M_n"].value) / 1e6,
            bool(member.values["concrete_crushes"].value),
        )
        for row, member in zip(rows, result.members, strict=True)
    ]


def _number(cell: str) -> float:
    return float(cell.replace(",", "."))


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("file", type=Path)
    beams = compare(parser.parse_args(arguments).file)
    for beam in beams:
        if not beam.agrees:
            print(f"{beam.name}: {beam.computed:.2f} kN-m, where the compilers have {beam.compiled}")
    print(f"{sum(beam.agrees for beam in beams)} of {len(beams)} agree within {RELATIVE:.0%} or {ABSOLUTE} kN-m.")
    print("Tested over predicted: beams, mean, coefficient of variation, least, greatest, under 1")
    groups = {"all": beams, "crushing": [b for b in beams if b.crushes], "rupture": [b for b in beams if not b.crushes]}
    for name, group in groups.items():
        if ratios := [beam.tested / beam.computed for beam in group]:
            mean = statistics.fmean(ratios)
            spread = f"{statistics.pstdev(ratios) / mean:.2f} {min(ratios):.2f} {max(ratios):.2f}"
            print(f"{name:9} {len(ratios):4} {mean:.2f} {spread} {sum(ratio < 1 for ratio in ratios):3}")
    return 0 if beams and all(beam.agrees for beam in beams) else 1


if __name__ == "__main__":
    sys.exit(main())
