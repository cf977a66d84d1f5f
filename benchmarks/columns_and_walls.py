"""CPU time for 1,000 columns and walls with 20 load cases each, against another checkout's.

python benchmarks/columns_and_walls.py OTHER_CHECKOUT
"""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path
from random import Random

MEMBERS, CASES, RUNS = 1000, 20, 3
TIMED = """
import json, sys, time, frpcheck
design = json.load(open(sys.argv[1]))
start = time.process_time()
frpcheck.check(design).verdict
print(time.process_time() - start)
"""


def member(number: int, second_axis: bool) -> dict[str, object]:
    pick, is_wall = Random(number), number % 2 == 1
    fields: dict[str, object] = {"id": f"M{number}", "product": pick.choice(["gatorbar", "4eq"]), "f_c": "4000 psi"}
    fields |= {"exposure": "interior", "cover": "1.5 in", "end_restraint": "pinned", "construction_type": "VB"}
    fields["height"] = f"{pick.randint(8, 14)} ft"
    if is_wall:
        fields |= {"type": "wall", "wall_type": "bearing", "h": f"{pick.choice([8, 10])} in"}
        fields |= {"length": f"{pick.randint(10, 30)} ft", "bars": "#3 @ 6 in EF", "horizontal_bars": "#3 @ 6 in EF"}
        greatest = {"P_u": (30, "kip/ft"), "M_u": (4, "kip-ft/ft"), "V_u": (1, "kip/ft")}
        greatest |= {"M_s": (2, "kip-ft/ft"), "M_sus": (1, "kip-ft/ft"), "V_u_in_plane": (20 * second_axis, "kip")}
        second = {"M_u_in_plane": (300, "kip-ft")}
    else:
        fields |= {"type": "column", "b": f"{pick.randint(14, 20)} in", "h": f"{pick.randint(14, 20)} in"}
        fields |= {"bars": "24 #3", "ties": "#3 @ 3 in"}
        greatest = {"P_u": (300, "kip"), "M_u": (50, "kip-ft"), "V_u": (6, "kip")}
        greatest |= {"M_s": (25, "kip-ft"), "M_sus": (10, "kip-ft")}
        second = {"M_u_minor": (40, "kip-ft"), "V_u_minor": (5, "kip")}
    greatest |= second if second_axis else {}
    fields["loads"] = [
        {"case": str(case)}
        | {name: f"{pick.uniform(0.1, 1) * top:.2f} {unit}" for name, (top, unit) in greatest.items()}
        for case in range(CASES)
    ]
    return fields


def seconds(checkout: Path, design: Path) -> float:
    env = os.environ | {"PYTHONPATH": str(checkout / "engine"), "OPENBLAS_NUM_THREADS": "1"}
    command = [sys.executable, "-c", TIMED, str(design)]
    return min(float(subprocess.run(command, env=env, check=True, capture_output=True).stdout) for _ in range(RUNS))


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        for name, second_axis in (("one axis", False), ("two axes", True)):
            design = Path(folder, "design.json")
            design.write_text(json.dumps({"format": 1, "members": [member(n, second_axis) for n in range(MEMBERS)]}))
            here, there = (seconds(checkout, design) for checkout in (Path(__file__).parents[1], Path(sys.argv[1])))
            print(f"{name}: {here:.2f} s against {there:.2f} s, {here / there:.2f} times")


if __name__ == "__main__":
    main()
