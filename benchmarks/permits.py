"""How the time to list and search permits depends on how many there are.

python benchmarks/permits.py [--permits 500]
"""

import argparse
import statistics
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from frpcheck.basics.data import data_folder
from frpcheck.permits.arrival import read_arrival
from frpcheck.permits.keeping.changes import Change
from frpcheck.permits.keeping.record import Permit
from frpcheck.permits.keeping.store import PERMITS_A_PAGE, Store
from frpcheck.permits.office import Office
from frpcheck.reading.files.source import load
from frpcheck.rulebook.book import Rulebook
from frpcheck.rulebook.load import load_rulebook
from frpcheck.web.app import create_app
from frpcheck.web.guards import Session

FEW, ROUNDS, PORT = 5, 300, 8440
REQUESTS = {"list": {}, "search": {"search": "harbor b-3"}}


def lister(path: Path, count: int, book: Rulebook) -> Callable[[dict[str, str]], object]:
    """Asks as the page does, of a store in which every permit is the example after two cycles."""
    office, session = Office(Store(path), book), Session()
    arrival = read_arrival({"design": load(data_folder("examples") / "building.yaml")}, book.vocabulary)
    office.open_permit(arrival, "0")
    with office.editing("0") as first:
        office.resubmit(first, arrival)
        for number in range(1, count):
            copy = Permit(str(number), first.events, first.read)
            office.change(copy, [Change(("project", "permit"), f"B-{number}")])
            office.store.save(copy)
    client, origin = create_app(book, PORT, office, session).test_client(), f"http://127.0.0.1:{PORT}"
    headers = {"Origin": origin, "Authorization": f"Bearer {session.token}"}
    return lambda body: client.post("/api/permits/list", json=body, base_url=origin, headers=headers).json["permits"][0]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--permits", type=int, default=500)
    many, book = parser.parse_args().permits, load_rulebook()
    # A full page is timed too, since five permits are also fewer rows to send.
    counts = dict.fromkeys((FEW, PERMITS_A_PAGE, many))
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        listers = {count: lister(Path(folder) / f"{count}.sqlite", count, book) for count in counts}
        for name, body in REQUESTS.items():
            times: dict[int, list[float]] = {count: [] for count in listers}
            for _ in range(ROUNDS):
                for count, ask in listers.items():
                    start = time.perf_counter()
                    ask(body)
                    times[count].append(time.perf_counter() - start)
            medians = (f"{1000 * statistics.median(each):.2f} ms for {count:,}" for count, each in times.items())
            print(f"{name}: {', '.join(medians)}")


if __name__ == "__main__":
    main()
