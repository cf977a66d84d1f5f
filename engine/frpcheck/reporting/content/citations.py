"""Citations, and the list of the provisions that a document has cited."""

from typing import NamedTuple

from frpcheck.reporting.wording import Wording
from frpcheck.results.model import Cite, Provision


class Citation(NamedTuple):
    text: str
    anchor: str
    """Where the provision is summarized."""
    standing: str
    """Empty for a rule that is read straight from its text."""
    document: str = ""
    clause: str = ""
    """The text without the document's name."""


NO_CITATION = Citation("", "", "")


class CitedProvision(NamedTuple):
    rule: str
    citation: Citation
    provision: Provision


class Citations:
    def __init__(self, words: Wording) -> None:
        self.words = words
        self._cited: set[str] = set()

    def of(self, rule: str, cite: Cite) -> Citation:
        self._cited.add(rule)
        text = self.words.cite(cite)
        clause = text.removeprefix(f"{self.words.document(cite.document)} ")
        return Citation(text, f"rule-{rule}", self.words.standing(rule), cite.document, clause)

    def of_step(self, rule: str, cite: Cite) -> Citation:
        """Plain geometry and statics need no summary beside their formula, and so have no anchor."""
        if self.words.is_bookkeeping(rule) and not self.words.standing(rule):
            return Citation(cite.clause, "", "", cite.document, cite.clause)
        return self.of(rule, cite)

    def of_quoted(self, rule: str, cite: Cite) -> Citation:
        """For a rule whose summary is printed where it is cited. It is listed only if it has a note."""
        was_cited, citation = rule in self._cited, self.of(rule, cite)
        if was_cited or self.words.result.provisions[rule].note:
            return citation
        self._cited.remove(rule)
        return citation._replace(anchor="")

    def provisions(self) -> list[CitedProvision]:
        """Those cited so far, by document and then in the order of its clauses."""
        provisions, documents = self.words.result.provisions, list(self.words.result.documents)

        def place(rule: str) -> tuple[int, list[int], str, str]:
            document, clause = provisions[rule].cite
            numbers = "".join(char if char.isdecimal() else " " for char in clause).split()
            return documents.index(document), [int(number) for number in numbers], clause, rule

        rules = [(rule, self.words.provision(rule)) for rule in sorted(self._cited, key=place)]
        return [CitedProvision(rule, self.of(rule, provision.cite), provision) for rule, provision in rules]
