"""Time and peak memory from a made-up ETABS workbook to a verdict, by section, at 10 and 20 stories.

    python benchmarks/analysis_model.py

Twenty stories are 200,000 rows of forces. Peak memory needs Linux or macOS.
"""

import random
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

import xlsxwriter
from command_line import CHECK, cost, written

BEAMS_PER_STORY, STATIONS = 200, 5
SECTIONS = {f"B{b}X{h}": (b, h) for b in (14, 16, 18) for h in (24, 28, 32, 36)}
CASES = {
    **{"Dead": (1, 0, 0), "Live": (0, 1, 0), "Wind": (0, 0, 1), "1.4D": (1.4, 0, 0), "1.2D+1.6L": (1.2, 1.6, 0)},
    **{f"1.2D+1.0L{sign:+.1f}W": (1.2, 1, sign) for sign in (1, -1)},
    **{f"0.9D{sign:+.1f}W": (0.9, 0, sign) for sign in (1, -1)},
    "1.0D+1.0L": (1, 1, 0),
}


def frames(stories: int) -> Iterator[tuple[str, str, str, float]]:
    chance = random.Random(3)
    for story in range(stories):
        for number in range(BEAMS_PER_STORY):
            yield f"L{story + 1}", f"B{number + 1}", chance.choice(list(SECTIONS)), chance.randrange(14, 25)


def forces(stories: int) -> Iterator[Sequence[object]]:
    """Of beams with fixed ends."""
    chance = random.Random(4)
    yield ["TABLE:  Element Forces - Beams"]
    yield ["Story", "Beam", "Output Case", "Case Type", "Station", "P", "V2", "V3", "T", "M2", "M3"]
    yield ["", "", "", "", "ft", "kip", "kip", "kip", "kip-ft", "kip-ft", "kip-ft"]
    for story, label, _, length in frames(stories):
        dead, live, sway = chance.uniform(0.8, 1.4), chance.uniform(0.3, 0.8), chance.uniform(0, 1.5)
        for case, factors in CASES.items():
            load, shear = factors[0] * dead + factors[1] * live, factors[2] * sway
            kind = "LinStatic" if case.isalpha() else "Combination"
            for station in (length * step / (STATIONS - 1) for step in range(STATIONS)):
                offset = station - length / 2
                moment = load * (length**2 / 24 - offset**2 / 2) - shear * offset
                figures = (-0.2 * load, load * offset + shear, 0.01 * load, 0.05 * load, 0.02 * load, moment)
                yield [story, label, case, kind, station, *(round(figure, 4) for figure in figures)]


def model(path: Path, stories: int) -> str:
    sheets = {
        "Frame Sec Def - Conc Rect": [
            ["TABLE:  Frame Section Property Definitions - Concrete Rectangular"],
            ["Name", "Width", "Depth"],
            ["", "in", "in"],
            *([name, *size] for name, size in SECTIONS.items()),
        ],
        "Frame Assigns - Sect Prop": [
            ["TABLE:  Frame Assignments - Section Properties"],
            ["Story", "Label", "Section Property"],
            *(frame[:3] for frame in frames(stories)),
        ],
        "Element Forces - Beams": forces(stories),
    }
    with xlsxwriter.Workbook(path) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for index, row in enumerate(rows):
                sheet.write_row(index, 0, row)
    return str(path)


def schedule() -> Iterator[Sequence[object]]:
    shared = {"type": "beam", "fiber": "glass", "f_fu_star": "100 ksi", "E_f": "7000 ksi", "f_c": "5 ksi"}
    shared |= {"exposure": "interior", "cover": "1.5 in", "bars": "5 #7", "top_bars": "5 #7", "stirrups": "#4 @ 6 in"}
    shared |= {"support": "both_ends_continuous", "sustained_live": "0.2", "deflection_class": "floor"}
    yield ["id", "model_section", "b (in)", "h (in)", "embedment (in)", *shared]
    for name, size in SECTIONS.items():
        yield [name, name, *size, 72, *shared.values()]


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        check = [*CHECK, written(folder / "schedule.csv", schedule())]
        costs = {
            stories: cost([*check, "--forces", model(folder / f"{stories}.xlsx", stories)]) for stories in (10, 20)
        }
    for stories, (seconds, megabytes) in costs.items():
        rows = stories * BEAMS_PER_STORY * STATIONS * len(CASES)
        print(f"{stories} stories, {rows:,} rows{seconds:8.1f} s{megabytes:7.0f} MB")
    time_ratio, memory_ratio = (a / b for a, b in zip(costs[20], costs[10], strict=True))
    print(f"20 stories ÷ 10: {time_ratio:.1f} in time, {memory_ratio:.1f} in memory")


if __name__ == "__main__":
    main()
