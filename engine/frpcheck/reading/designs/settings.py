"""The values of `--set`, laid over a design's defaults."""

from collections.abc import Mapping

from frpcheck.basics.errors import Place, Problem
from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.reading.designs.design_file import why_not_a_field
from frpcheck.reading.draft import Draft, Listed
from frpcheck.reading.text import is_blank, one_line, quoted
from frpcheck.reading.values.cells import as_cell, meant_field
from frpcheck.reading.values.glossary import Glossary


def apply_settings(settings: Mapping[str, str], draft: Draft, vocabulary: Vocabulary, glossary: Glossary) -> None:
    settings = {meant_field(name, vocabulary): raw for name, raw in settings.items()}
    place, in_file = Place("--set"), draft.locate_default
    draft.locate_default = lambda name: place if name in settings else in_file(name)
    for name, raw in settings.items():
        try:
            if name not in vocabulary.inputs:
                raise ValueError("use --units." if name == "units" else why_not_a_field(name, vocabulary, glossary))
            text = as_cell(raw, vocabulary.quantities[name])
            if is_blank(text):
                raise ValueError(f"this has no value. Type it as {name}=VALUE.")
        except ValueError as error:
            draft.problems.append(Problem(place, str(error), field=one_line(str(name))))
            continue
        replaced = ", in place of the design's default" if name in draft.defaults else ""
        own = sum(name in member.own.cells for member in draft.members)
        kept = f" It did not change the {own:,} with a value of their own." if own else ""
        draft.notices.append(f"{name} was set to {quoted(text)} for members that lack it{replaced}.{kept}")
        draft.defaults[name] = text if isinstance(text, Listed) else text.strip()
