"""The files in rules/outside, which are read only when an outside pack is."""

from collections.abc import Mapping
from functools import cache
from typing import Any

from frpcheck.basics.data import data_folder
from frpcheck.basics.yamltree import read_yaml


@cache
def outside_file(name: str) -> Any:
    path = data_folder("rules") / "outside" / f"{name}.yaml"
    return read_yaml(path.read_text("utf-8"), str(path), [])


@cache
def name_lists(file: str) -> Mapping[str, frozenset[str]]:
    lists = outside_file(file).items()
    return {key: frozenset(names.split() if isinstance(names, str) else names) for key, names in lists}
