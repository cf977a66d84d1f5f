"""A first schedule for an analysis model: a mark for each concrete section, pier and spandrel, with its sizes."""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence

from frpcheck.basics.dimensions import DIMENSIONS, System
from frpcheck.basics.errors import InputError
from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.reading.draft import Draft
from frpcheck.reading.files.source import FileSource, load, refusal
from frpcheck.reading.forces.analysis import read_analysis
from frpcheck.reading.forces.definitions import FRAME, PIER, Definitions, Size
from frpcheck.reading.forces.frames import FRAMES, MODEL_SECTION, Frame, frames_of
from frpcheck.reading.values.glossary import shipped_glossary


def read_marks(
    source: FileSource, force_units: str | None, units: System | None, vocabulary: Vocabulary
) -> tuple[list[dict[str, str]], System, list[str]]:
    """The marks, the system that they are in, and the names of the frames that got none."""
    file = load(source)
    draft = Draft(file.name)
    analysis = read_analysis(file, force_units, vocabulary, shipped_glossary(), "US", draft)
    frames = frames_of(analysis, draft)
    if draft.problems:
        raise InputError(draft.problems)
    system = units or analysis.system
    left_out = [
        each.key.name for each in frames if each.key.family == FRAME and each.section not in analysis.model.sections
    ]
    if len(left_out) == len(frames):
        remedy = "Export the frames' section assignments and the concrete sections' definitions with the forces."
        raise refusal(file.name, f"no concrete sections or piers were found. {remedy}")
    return _marks(frames, analysis.model, vocabulary, system), system, left_out


def _marks(frames: Sequence[Frame], model: Definitions, vocabulary: Vocabulary, system: System) -> list[dict[str, str]]:
    """From sizes in US units. A frame gets none if its section is not of concrete, or not in the export."""
    groups: dict[tuple[str, str, str, str], list[Frame]] = defaultdict(list)
    for frame in frames:
        key = frame.key
        if key.family != FRAME or frame.section in model.sections:
            name = frame.section if key.family == FRAME else key.label
            groups[key.family, name, _type_of(frame, model), f"{[round(each, 3) for each in frame.size]}"].append(frame)
    uses, seen, marks = Counter(name for _, name, _, _ in groups), Counter[str](), []
    labels = Counter(frame.key.label for frame in frames)
    for (family, name, kind, _), group in groups.items():
        seen[name] += 1
        mark = {"id": name if uses[name] == 1 else f"{name}-{seen[name]}", "type": kind}
        if family == FRAME:
            mark[MODEL_SECTION] = name
        if family != FRAME and labels[name] == len(group):
            mark[FRAMES] = name
        elif family != FRAME or uses[name] > 1:
            mark[FRAMES] = ", ".join(frame.key.name for frame in group)
        for field, size in zip(Size._fields, group[0].size, strict=True):
            unit = DIMENSIONS[vocabulary.quantities[field].dimension].shown[system]
            if not math.isnan(size):
                mark[field] = f"{size / unit.size_in('US'):.6g} {unit.label}"
        marks.append(mark)
    return marks


def _type_of(frame: Frame, model: Definitions) -> str:
    if frame.key.family != FRAME:
        return "wall" if frame.key.family == PIER else "beam"
    usual = "beam" if math.isnan(frame.size.diameter) else "column"
    return frame.rows[0][0].role or model.roles.get(frame.section, usual)
