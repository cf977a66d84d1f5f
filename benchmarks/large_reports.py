"""Size, time and peak memory of the reports at size.

    python benchmarks/large_reports.py [formats] [json] [pdf]

formats  every format for 2,000 beams, most of which fail something
json     JSON against CSV for 1,000 columns and walls of 20 load cases
pdf      the largest PDFs that are permitted

Peak memory is the sum of frpcheck's and typst's, which need not come at once. It needs Linux.
"""

import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import yaml
from command_line import beams_with_span_loads, written

from frpcheck.reporting.formats.pdf import MOST_MEMBERS

MEASURED = """
import atexit, resource, sys
from frpcheck.cli.main import main
peaks = (resource.getrusage(who).ru_maxrss for who in (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN))
atexit.register(lambda: print(sum(peaks) / 1024))
main(sys.argv[1:])
"""
CHECK = [sys.executable, "-c", MEASURED, "check"]
BEAMS, COLUMNS_AND_WALLS, LOAD_CASES = 2_000, 1_000, 20
DEFAULTS = {"f_c": "4000 psi", "exposure": "exterior", "construction_type": "VB", "cover": "1.5 in"}
COLUMN = {"type": "column", "product": "gatorbar", "height": "9 ft", "end_restraint": "fixed", "bars": "28 #3"}
TIES = {"ties": "#3 @ 3 in", "stirrup_fiber": "glass", "stirrup_f_fu_star": "110 ksi", "stirrup_E_f": "6500 ksi"}
WALL = {"type": "wall", "wall_type": "nonbearing", "height": "10 ft", "length": "20 ft", "V_u_in_plane": "0 kip"}
CURTAINS = {"bars": "#3 @ 7 in EF", "horizontal_bars": "#3 @ 7 in EF"}


def columns_and_walls(path: Path, count: int, cases: int) -> str:
    chance, members = random.Random(1), []
    for number in range(count):
        is_column = number % 2
        scale, per = (10, "") if is_column else (1, "/ft")
        ranges = {"P_u": (30 if is_column else 9, "kip"), "M_u": (6, "kip-ft"), "V_u": (0.9, "kip")}
        loads = [
            {"case": f"c{case}"}
            | {
                name: f"{scale * chance.uniform(0.2, 1) * most:.3f} {unit}{per}"
                for name, (most, unit) in ranges.items()
            }
            for case in range(cases)
        ]
        service = {
            name: f"{scale * chance.uniform(0.5, 1) * most:.3f} kip-ft{per}"
            for name, most in (("M_s", 2), ("M_sus", 1))
        }
        own: dict[str, Any] = (
            {**COLUMN, **TIES, "b": f"{16 + number % 5} in", "h": f"{16 + number % 7} in"}
            if is_column
            else {**WALL, **CURTAINS, "product": "4eq" if number % 4 else "gatorbar", "h": f"{8 + number % 3} in"}
        )
        members.append({"id": f"M{number}", **own, **service, "loads": loads})
    path.write_text(yaml.safe_dump({"format": 1, "defaults": DEFAULTS, "members": members}), "utf-8")
    return str(path)


def cost(command: list[str]) -> tuple[float, float]:
    """Seconds and megabytes."""
    start = time.perf_counter()
    run = subprocess.run(command, capture_output=True, text=True, check=False)
    if run.returncode not in (0, 1, 3):
        sys.exit(run.stderr)
    return time.perf_counter() - start, float(run.stdout.split()[-1])


def compare(title: str, check: list[str], folder: Path, extensions: list[str]) -> None:
    """Times are divided by that of the first."""
    print(f"\n{title}\n{'':10}{'size':>9}{'memory':>10}{'time':>9}{'ratio':>8}")
    first = None
    for extension in extensions:
        report = folder / f"report.{extension}"
        seconds, megabytes = cost([*check, "-o", str(report)])
        first = first or seconds
        size = report.stat().st_size / 1e6
        print(f"{extension:10}{size:6.1f} MB{megabytes:7.0f} MB{seconds:7.1f} s{seconds / first:8.1f}", flush=True)


def main() -> None:
    wanted = sys.argv[1:] or ["formats", "json", "pdf"]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        cost([*CHECK, columns_and_walls(folder / "warm.yaml", 2, 1)])
        if "formats" in wanted:
            beams = written(folder / "beams.csv", beams_with_span_loads(BEAMS))
            compare(f"{BEAMS:,} beams", [*CHECK, beams], folder, ["csv", "xlsx", "html", "pdf"])
        if "json" in wanted:
            design = columns_and_walls(folder / "mixed.yaml", COLUMNS_AND_WALLS, LOAD_CASES)
            compare(f"{COLUMNS_AND_WALLS:,} columns and walls", [*CHECK, design], folder, ["csv", "json"])
        for detail, count in MOST_MEMBERS.items() if "pdf" in wanted else ():
            design = columns_and_walls(folder / "mixed.yaml", count, 4)
            compare(f"{count} columns and walls, {detail}", [*CHECK, design, "--detail", detail], folder, ["pdf"])


if __name__ == "__main__":
    main()
