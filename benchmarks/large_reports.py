"""Size, time and peak memory of each report for a whole building.

    python benchmarks/large_reports.py [MEMBERS]

The beams are those of command_line.py, most of which fail something. Peak memory needs Linux or macOS.
"""

import sys
import tempfile
from pathlib import Path

from command_line import CHECK, beams_with_span_loads, cost, written

MEMBERS = 2_000


def main() -> None:
    count = int(sys.argv[1]) if sys.argv[1:] else MEMBERS
    with tempfile.TemporaryDirectory() as folder:
        check = [*CHECK, written(Path(folder, "beams.csv"), beams_with_span_loads(count))]
        cost(check)
        summary = cost(check)
        print(f"{count:,} beams{'size':>14}{'memory':>10}{'time':>9}  time ÷ summary")
        print(f"{'summary':14}{'':11}{summary.megabytes:7.0f} MB{summary.seconds:7.1f} s")
        for extension in ("csv", "xlsx", "html", "pdf"):
            report = Path(folder, f"report.{extension}")
            seconds, megabytes = cost([*check, "-o", str(report)])
            size = report.stat().st_size / 1e6
            print(f"{extension:14}{size:8.1f} MB{megabytes:7.0f} MB{seconds:7.1f} s{seconds / summary.seconds:9.1f}")


if __name__ == "__main__":
    main()
