"""The few fields of a member that reading itself depends on, known before the draft becomes columns."""

from collections.abc import Callable
from functools import cache

from frpcheck.basics.dimensions import System
from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.reading.draft import Cell, Draft, MemberDraft
from frpcheck.reading.values.cells import Value, parse_value
from frpcheck.reading.values.glossary import Glossary


class Facts:
    """A faulty value counts as absent here, and is refused later."""

    def __init__(self, draft: Draft, vocabulary: Vocabulary, glossary: Glossary, system: System) -> None:
        self.draft, self.vocabulary, self.glossary, self.system = draft, vocabulary, glossary, system
        self.read: Callable[[str, Cell], Value | None] = cache(self._parsed)

    def has(self, member: MemberDraft, name: str) -> bool:
        return name in member.own.cells or name in self.draft.defaults

    def value(self, member: MemberDraft, name: str) -> Value | None:
        cell = member.own.cells.get(name, self.draft.defaults.get(name))
        return None if cell is None else self.read(name, cell)

    def type_of(self, member: MemberDraft) -> str | None:
        kind = self.value(member, "type")
        return None if kind is None else str(kind)

    def _parsed(self, name: str, cell: Cell) -> Value | None:
        quantity = self.vocabulary.quantities[name]
        try:
            return parse_value(cell, quantity, self.vocabulary, self.system, None, glossary=self.glossary)
        except ValueError:
            return None
