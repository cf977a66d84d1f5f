"""The field checklist, by who acts and when. `reports/checklist.yaml` says which item goes where."""

from collections.abc import Iterable
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any, NamedTuple

from frpcheck.basics.data import data_folder
from frpcheck.basics.errors import InputError, Place, Problem
from frpcheck.basics.yamltree import line_of, read_yaml
from frpcheck.reporting.content.remarks import Entry
from frpcheck.reporting.wording import Wording
from frpcheck.results.model import Member

GROUPING = "checklist.yaml"


class Stage(NamedTuple):
    title: str
    who: str
    tasks: list[list[Entry]]
    """Each has one box to tick, for what one or more documents say on one subject."""


class Grouping:
    def __init__(self, folder: Path | None = None) -> None:
        """A department's folder may have a file of its own."""
        path = folder / GROUPING if folder and (folder / GROUPING).is_file() else data_folder("reports") / GROUPING
        problems: list[Problem] = []
        tree = read_yaml(path.read_text("utf-8-sig", "replace"), str(path), problems)
        stages = tree.get("stages") if isinstance(tree, dict) else None
        if not (isinstance(stages, list) and stages):
            raise InputError(
                problems or [Problem(Place(str(path)), "list the stages under stages:, as the shipped file does.")]
            )
        for index, stage in enumerate(stages):
            if not _is_stage(stage):
                message = "a stage has a title, who, and items that are each an id or a list of ids. Correct it."
                problems.append(Problem(Place(str(path), line_of(tree, ("stages", index))), message))
        self.not_checked = tree.get("not_checked", {})
        if not (isinstance(self.not_checked, dict) and all(isinstance(ids, list) for ids in self.not_checked.values())):
            message = "give each type of member a list of ids, as the shipped file does."
            problems.append(Problem(Place(str(path), line_of(tree, ("not_checked",))), message, field="not_checked"))
        if problems:
            raise InputError(problems)
        self.stages: list[dict[str, Any]] = stages

    def cautions(self, members: Iterable[Member], words: Wording) -> dict[str, list[str]]:
        """The items that say what was not checked of some members, each with their ids."""
        found: dict[str, list[str]] = {}
        for member in members:
            named = self.not_checked.get(member.type)
            for remark in member.checklist if named else ():
                if remark.id in named:
                    found.setdefault(words.provision(remark.rule).summary, []).append(member.id)
        return found

    def place_of(self, item: str) -> tuple[int, int, str] | None:
        """Its stage, and its task there. An id that is named outright is not claimed by a pattern."""
        for matches in (str.__eq__, fnmatchcase):
            for at, stage in enumerate(self.stages):
                for row, named in enumerate(stage["items"]):
                    if any(matches(item, name) for name in _as_list(named)):
                        return at, row, "" if isinstance(named, list) else item
        return None

    def grouped(self, entries: list[Entry]) -> list[Stage]:
        """What the file does not place goes last in the first stage."""
        tasks: dict[tuple[int, int, str], list[Entry]] = {}
        for entry in entries:
            place = self.place_of(entry.id) or (0, len(self.stages[0]["items"]), entry.id)
            tasks.setdefault(place, []).append(entry)
        stages = [Stage(stage["title"], stage["who"], []) for stage in self.stages]
        for place in sorted(tasks):
            stages[place[0]].tasks.append(tasks[place])
        return [stage for stage in stages if stage.tasks]


def _as_list(named: Any) -> list[Any]:
    return named if isinstance(named, list) else [named]


def _is_stage(stage: Any) -> bool:
    if not (isinstance(stage, dict) and set(stage) == {"title", "who", "items"} and isinstance(stage["items"], list)):
        return False
    names = [name for named in stage["items"] for name in _as_list(named)]
    return all(isinstance(text, str) for text in (stage["title"], stage["who"], *names))
