"""Compares the shear strength of the concrete with a database of laboratory beams that have no stirrups.

    python benchmarks/tested_shear.py FILE

docs/validation.md says where the file comes from, and gives the result.
"""

import argparse
import csv
import math
import statistics
import sys
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "engine"))

import frpcheck

FIBERS = {"G": "glass", "C": "carbon", "A": "aramid", "B": "basalt"}
SLENDER = 2.5
"""The shear span over depth from which a beam no longer carries its load as an arch."""
PHI = 0.75


class Beam(NamedTuple):
    """Lengths are in mm, stresses in MPa and forces in kN."""

    fiber: str
    shear_span: float
    b: float
    d: float
    f_c: float
    rho: float
    E_f: float
    tested: float

    @property
    def by_hand(self) -> float:
        """Eq. (8.2a) and (7.3.2.2b), apart from the rules."""
        stiffness = self.rho * self.E_f / (4700 * math.sqrt(self.f_c))
        k = math.sqrt(2 * stiffness + stiffness**2) - stiffness
        return 0.4 * math.sqrt(self.f_c) * self.b * k * self.d / 1000


SLENDER_GROUPS: dict[str, Callable[[Beam], bool]] = {
    "slender": lambda beam: True,
    **{f"  {fiber}": lambda beam, fiber=fiber: beam.fiber == fiber for fiber in FIBERS.values()},
    "  d to 300 mm": lambda beam: beam.d <= 300,
    "  d to 600 mm": lambda beam: 300 < beam.d <= 600,
    "  d over 600 mm": lambda beam: beam.d > 600,
    "  f'c over 69 MPa": lambda beam: beam.f_c > 69,
}


def read(path: Path) -> tuple[list[Beam], int]:
    """The rectangles whose width is recorded, and the number of all the tests."""
    with path.open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    beams = [
        Beam(
            FIBERS[row["fib"]],
            *(float(row[heading]) for heading in ("ad", "b", "d", "fc")),
            rho=float(row["rho"]) / 100,
            E_f=float(row["Ef"]) * 1000,
            tested=float(row["V"]),
        )
        for row in rows
        if row["shape"] == "R" and row["b"]
    ]
    return beams, len(rows)


def concrete_shears(beams: list[Beam]) -> list[float]:
    members = [
        {"id": str(number), "b": f"{beam.b} mm", "d": f"{beam.d} mm", "A_f": f"{beam.rho * beam.b * beam.d} mm2"}
        | {"f_c": f"{beam.f_c} MPa", "E_f": f"{beam.E_f} MPa"}
        for number, beam in enumerate(beams, 1)
    ]
    result = frpcheck.check({"format": 1, "units": "SI", "defaults": {"type": "beam"}, "members": members})
    return [float(member.values["V_c"].value) / 1000 for member in result.members]


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("file", type=Path)
    beams, tests = read(parser.parse_args(arguments).file)
    results = list(zip(beams, concrete_shears(beams), strict=True))
    agreeing = sum(math.isclose(computed, beam.by_hand, rel_tol=1e-6) for beam, computed in results)
    print(f"{len(beams)} of {tests} tests are rectangles with a width. V_c agrees with the equation for {agreeing}.")
    print(f"Tested over predicted: beams, mean, coefficient of variation, least, greatest, under 1, under {PHI}")
    ratios = [(beam, beam.tested / computed) for beam, computed in results]
    groups = {
        name: [ratio for beam, ratio in ratios if beam.shear_span >= SLENDER and belongs(beam)]
        for name, belongs in SLENDER_GROUPS.items()
    }
    groups["short"] = [ratio for beam, ratio in ratios if beam.shear_span < SLENDER]
    for name, group in groups.items():
        if group:
            mean = statistics.fmean(group)
            spread = f"{statistics.pstdev(group) / mean:.2f} {min(group):.2f} {max(group):5.2f}"
            low = " ".join(f"{sum(ratio < limit for ratio in group):3}" for limit in (1, PHI))
            print(f"{name:17} {len(group):4} {mean:.2f} {spread} {low}")
    return 0 if beams and agreeing == len(beams) else 1


if __name__ == "__main__":
    sys.exit(main())
