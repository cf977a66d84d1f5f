"""Renders the templates in reports/rulebook."""

import re
from base64 import b64encode
from functools import cache
from hashlib import sha256
from typing import Any

import jinja2

from frpcheck.basics.data import data_folder
from frpcheck.basics.text import printable

_MARKDOWN_SIGNS = re.compile(r"[\\`*<>|\[\]&~]|(?<![^\W_])_|_(?![^\W_])")


def render(template: str, **context: Any) -> str:
    return _environment().get_template(f"{template}.j2").render(context)


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(data_folder("reports") / "rulebook", encoding="utf-8"),
        autoescape=jinja2.select_autoescape(["html.j2", "svg.j2"]),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters.update(prose=prose, markdown=lambda text: _MARKDOWN_SIGNS.sub(r"\\\g<0>", prose(text)))
    environment.tests["contains"] = lambda names, name: name in names
    environment.filters["digest"] = lambda text: b64encode(sha256(text.encode()).digest()).decode()
    return environment


def prose(text: str) -> str:
    """A pack's text on one line, with nothing hidden in it."""
    return printable(" ".join(text.split()))
