"""How long the page takes to show the first page of a long package, beside a package of one page.

    python benchmarks/first_page.py [PAGES]

The time runs in Chromium, from choosing a design and its PDF until the member's screen has drawn the PDF's first page.
It includes the upload, storing the PDF and checking the design. It needs the `dev` extras, and chromium on the PATH.
"""

import io
import json
import random
import shutil
import statistics
import sys
import tempfile
import threading
import time
from pathlib import Path

from PIL import Image
from playwright.sync_api import Browser, sync_playwright
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

from frpcheck.permits.keeping.store import Store
from frpcheck.permits.office import Office
from frpcheck.rulebook.load import load_rulebook
from frpcheck.takeoff.figures.lexicon import Lexicon
from frpcheck.takeoff.package import take_off
from frpcheck.takeoff.submittal import open_submittal
from frpcheck.web.guards import Session
from frpcheck.web.server import listen

PAGES, RUNS, LINES, PAGES_READ = 300, 3, 40, 20
DESIGN = {"format": 1, "members": [{"id": "B1", "type": "beam"}]}


def package(pages: int, seed: int) -> bytes:
    """Each page has a small picture of noise, which does not compress, and is otherwise full of equations."""
    file, chance = io.BytesIO(), random.Random(seed)
    canvas = Canvas(file)
    for page in range(1, pages + 1):
        canvas.drawImage(ImageReader(Image.frombytes("L", (160, 160), chance.randbytes(160 * 160))), 400, 680, 120, 120)
        canvas.drawString(54, 790, f"Beam B{page}")
        for line in range(LINES):
            area = chance.uniform(1, 5)
            text = f"Mn = Af ff (d - a/2) = {area:.2f} x 52.2 x (17.5 - 2.02) / 12 = {area * 67.3:.1f} kip-ft"
            canvas.drawString(54, 660 - 15 * line, text)
        canvas.showPage()
    canvas.save()
    return file.getvalue()


def seconds_to_first_page(browser: Browser, address: str, pdf: Path) -> float:
    design = pdf.with_name("design.json")
    design.write_text(json.dumps({**DESIGN, "project": {"name": str(time.time())}}))
    page = browser.new_page(viewport={"width": 1440, "height": 900})
    page.goto(address, wait_until="networkidle")
    start = time.perf_counter()
    page.locator("#files").set_input_files([design, pdf])
    page.wait_for_url("**/#permit=*")
    page.evaluate("location.hash = `permit=${new URLSearchParams(location.hash.slice(1)).get('permit')}&member=B1`")
    page.locator(".sheet img").evaluate("image => image.decode()")
    taken = time.perf_counter() - start
    page.close()
    return taken


def main() -> None:
    pages, book, session = int(sys.argv[1]) if sys.argv[1:] else PAGES, load_rulebook(()), Session()
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        server, address = listen(book, 0, Office(Store(Path(folder, "permits.sqlite")), book), session)
        threading.Thread(target=server.run, daemon=True).start()
        browser, pdf = playwright.chromium.launch(executable_path=shutil.which("chromium")), Path(folder, "calcs.pdf")
        medians = []
        for count in (1, pages):
            times = []
            for run in range(RUNS):  # Each is a file that the server has not seen.
                pdf.write_bytes(package(count, run))
                times.append(seconds_to_first_page(browser, f"{address}#key={session.token}", pdf))
            medians.append(statistics.median(times))
            print(f"{count:4} pages, {pdf.stat().st_size / 1e6:4.1f} MB: first page in {medians[-1]:.2f} s")
        print(f"{medians[1] / medians[0]:.2f} times as long")
        browser.close()
        with open_submittal(pdf) as submittal:
            lexicon, read, start = Lexicon(book.vocabulary), range(1, min(pages, PAGES_READ) + 1), time.perf_counter()
            take_off(submittal, read, lexicon)
        print(f"figures are proposed in {(time.perf_counter() - start) / len(read):.3f} s a page")


if __name__ == "__main__":
    main()
