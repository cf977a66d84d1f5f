from pathlib import Path

import pytest

import frpcheck
from frpcheck.reporting.options import REPORT_FORMATS
from frpcheck.reporting.render import render
from support.reports import mixed_result, report_book


@pytest.fixture(scope="session")
def book(tmp_path_factory):
    return report_book(tmp_path_factory.mktemp("packs"))


@pytest.fixture(scope="session")
def result(book):
    return mixed_result(book)


@pytest.fixture(scope="session")
def example():
    return frpcheck.check(Path(__file__).parents[2] / "examples" / "building.yaml")


@pytest.fixture(scope="session")
def reports(result):
    return {name: render(result, name) for name in REPORT_FORMATS}
