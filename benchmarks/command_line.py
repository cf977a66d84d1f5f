"""Time and peak memory of `frpcheck check`, from a small design to a whole building, as ratios in one run.

    python benchmarks/command_line.py

Each figure is the median of fresh processes. Peak memory needs Linux or macOS.
"""

import csv
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

ROUNDS = 5
FORCE_ROWS_PER_MEMBER = 100
CHECK = [sys.executable, "-m", "frpcheck", "check"]
SECTION = "id,type,product,exposure,f_c (psi),b (in),h (in),cover (in),bars,top_bars,stirrups,embedment (in)"
SPAN = "support,span (ft),w_D (lb/ft),w_L (lb/ft),sustained_live,deflection_class"


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def sections(count: int) -> Iterator[list[object]]:
    pick = random.Random(count).choice
    for number in range(count):
        bars = pick(range(3, 9))
        yield [
            *(f"B{number}", "beam", "4eq", pick(["interior", "exterior"]), pick([3000, 4000, 5000, 6000])),
            *(pick(range(12, 25, 2)), pick(range(16, 37)), pick([1.5, 2]), pick([f"{bars} #3", f"{bars} #3 + 4 #3"])),
            *(f"{pick(range(3, 7))} #3", f"#3 @ {pick(range(4, 11))} in", pick(range(30, 90))),
        ]


def beams_with_span_loads(count: int) -> Iterator[Sequence[object]]:
    chance = random.Random(1)
    yield f"{SECTION},{SPAN}".split(",")
    for section in sections(count):
        loads = (round(chance.uniform(*limits), 1) for limits in ((10, 24), (100, 600), (100, 700)))
        yield [*section, "simple", *loads, 0.2, chance.choice(["roof", "floor", "attached"])]


def beams_of_three_spans(count: int) -> Iterator[Sequence[object]]:
    chance = random.Random(3)
    yield f"{SECTION},{SPAN}".replace("support,span (ft)", "span_lengths").split(",")
    for section in sections(count):
        spans = " + ".join(f"{chance.uniform(10, 24):.1f} ft" for _ in range(3))
        loads = (round(chance.uniform(*limits), 1) for limits in ((100, 600), (100, 700)))
        yield [*section, spans, *loads, 0.2, chance.choice(["roof", "floor", "attached"])]


def forces(members: int) -> Iterator[Sequence[object]]:
    chance = random.Random(2)
    yield ["TABLE:  Element Forces - Beams"]
    yield ["Story", "Beam", "Output Case", "Case Type", "Station", "P", "V2", "V3", "T", "M2", "M3"]
    yield ["", "", "", "", "ft", "kip", "kip", "kip", "kip-ft", "kip-ft", "kip-ft"]
    for member in range(members):
        for row in range(FORCE_ROWS_PER_MEMBER):
            shear, moment = round(chance.uniform(-15, 15), 3), round(chance.uniform(-40, 60), 3)
            yield ["L2", f"B{member}", f"Comb{row // 10}", "Combination", row % 10, 0, shear, 0, 0, 0, moment]


def written(path: Path, rows: Iterable[Sequence[object]]) -> str:
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(rows)
    return str(path)


def cost(command: list[str]) -> Cost:
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE) as process:
        assert process.stderr
        errors = process.stderr.read()
        usage = os.wait4(process.pid, 0)[2]
    if errors:
        sys.exit(errors.decode())
    return Cost(time.perf_counter() - start, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))


def commands(folder: Path) -> dict[str, list[str]]:
    output = ["-o", str(folder / "result.csv")]
    runs = {
        "imports": [sys.executable, "-c", "import yaml, jsonschema, networkx, jinja2, numpy"],
        "2 beams": [*CHECK, written(folder / "two.csv", beams_with_span_loads(2))],
    }
    for count in (2_000, 20_000):
        runs[f"{count:,} beams"] = [*CHECK, written(folder / f"{count}.csv", beams_with_span_loads(count)), *output]
    for count in (10_000, 20_000):
        schedule = written(folder / f"spans{count}.csv", beams_of_three_spans(count))
        runs[f"{count:,} of three spans"] = [*CHECK, schedule, *output]
    for count in (1_000, 2_000):
        schedule = written(folder / f"schedule{count}.csv", [SECTION.split(","), *sections(count)])
        table = written(folder / f"forces{count}.csv", forces(count))
        runs[f"{count * FORCE_ROWS_PER_MEMBER:,} force rows"] = [*CHECK, schedule, "--forces", table, *output]
    return runs


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        runs = commands(Path(folder))
        cost(runs["2 beams"])
        rounds = [{name: cost(command) for name, command in runs.items()} for _ in range(ROUNDS)]
    costs = {name: Cost(*map(statistics.median, zip(*(r[name] for r in rounds), strict=True))) for name in runs}
    for name, (seconds, megabytes) in costs.items():
        print(f"{name:24}{seconds:7.2f} s{megabytes:7.0f} MB")
    for larger, smaller in (
        ("2 beams", "imports"),
        ("20,000 beams", "2 beams"),
        ("20,000 beams", "2,000 beams"),
        ("20,000 of three spans", "2 beams"),
        ("20,000 of three spans", "10,000 of three spans"),
        ("200,000 force rows", "100,000 force rows"),
    ):
        time_ratio, memory_ratio = (a / b for a, b in zip(costs[larger], costs[smaller], strict=True))
        print(f"{larger} ÷ {smaller}: {time_ratio:.1f} in time, {memory_ratio:.1f} in memory")


if __name__ == "__main__":
    main()
