"""Judges every mention of a party in a document."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from termsheet.core.document import Document, Paragraph
from termsheet.core.kinds.model import Party
from termsheet.validators.roles.acts import odds
from termsheet.validators.roles.evidence import gather
from termsheet.validators.roles.functions import Function, Reader, Reading
from termsheet.validators.roles.lexicon import cue_pattern, lexicon
from termsheet.validators.roles.parties import (
    HOLDER,
    ISSUER,
    OPPOSITE,
    Parties,
    find_parties,
    option_in,
)
from termsheet.validators.roles.sentence import Sentence
from termsheet.validators.roles.signatures import wrong_signers
from termsheet.validators.roles.tokens import Token, names_in, sentences
from termsheet.validators.roles.verdicts import Scales, Verdict

_HEADINGS = ("title", "heading")
_LONGEST_LIST = 12
_OPENING = 10  # paragraphs in which terms name their instrument
_ISSUERS_A_HOLDER = 6  # at most, in terms that do not


@dataclass(frozen=True)
class Swap:
    paragraph: Paragraph
    start: int
    end: int
    function: Function
    role: str  # the party that belongs here
    words: str  # the document's words that show it
    name: str | None  # that party, as the document writes it
    certain: bool


def find_swaps(document: Document, declared: Mapping[str, Party]) -> list[Swap]:
    parties = find_parties(document, declared)
    return list(_Judge(document, parties).swaps()) if parties else []


def readers(
    paragraph: Paragraph, parties: Parties, names: list[Token] | None = None
) -> Iterator[Reader]:
    """One for each sentence."""
    option = option_in(paragraph.squeezed.text, parties.language) or parties.option
    for tokens in sentences(paragraph, names or names_in(paragraph, parties), parties):
        if tokens:
            yield Reader(Sentence(tokens, lexicon(parties.language)), option)


class _Judge:
    def __init__(self, document: Document, parties: Parties) -> None:
        self.document = document
        self.parties = parties
        paragraphs = filter(parties.finder.occurs_in, (*document.paragraphs, *document.footnotes))
        named = ((p, names_in(p, parties)) for p in paragraphs)
        self.names = {p: names for p, names in named if any(name.is_party for name in names)}
        counts = Counter(name.role for names in self.names.values() for name in names)
        opening = "".join(p.squeezed.text for p in document.paragraphs[:_OPENING])
        self.is_terms = bool(cue_pattern(parties.language, "instrument").search(opening)) or (
            counts[HOLDER] * _ISSUERS_A_HOLDER >= counts[ISSUER]
        )
        self._spellings: dict[str, str] | None = None

    def swaps(self) -> Iterator[Swap]:
        signers = dict(wrong_signers(self.document, self.names, self.parties))
        paragraphs = [*self.document.paragraphs, *self.document.footnotes]
        for index, paragraph in enumerate(paragraphs):
            if paragraph in signers:
                yield self._swap(
                    paragraph, Verdict(signers[paragraph], Reading("signs", ISSUER), True)
                )
            elif paragraph in self.names:
                following = paragraphs[index + 1 : index + 1 + _LONGEST_LIST]
                for reader in readers(paragraph, self.parties, self.names[paragraph]):
                    if any(token.is_party for token in reader.tokens):
                        verdicts = self._verdicts(reader, paragraph, following)
                        yield from (self._swap(paragraph, verdict) for verdict in verdicts)

    def _verdicts(
        self, reader: Reader, paragraph: Paragraph, following: list[Paragraph]
    ) -> Iterator[Verdict]:
        tokens, evidence = reader.tokens, gather(reader)
        readings = {at: reader.readings(at) if c else [] for at, c in evidence.mentions.items()}
        leads = [
            at for at, c in evidence.mentions.items() if c and reader.sentence.starts_clause(at)
        ]
        if leads and not readings[leads[-1]] and self._opens_list(paragraph, tokens[leads[-1]]):
            readings[leads[-1]] = self._listed(paragraph, tokens[leads[-1]].role, following)
        return Scales(tokens, evidence, readings, self._slip(reader, paragraph)).verdicts()

    def _slip(self, reader: Reader, paragraph: Paragraph) -> float:
        """A law about issuers at large, or a caption, needs more proof than a clause of terms."""
        text = self.parties.finder.text_of(paragraph)
        labels = any(t.is_party and text.startswith(":", t.end) for t in reader.tokens[:3])
        unfinished = reader.sentence.lacks_verb() and not text.rstrip().endswith((".", ";"))
        caption = labels or unfinished or paragraph.style in _HEADINGS
        return odds("slip" if self.is_terms and not caption else "slip_elsewhere")

    def _opens_list(self, paragraph: Paragraph, subject: Token) -> bool:
        rest = self.parties.finder.text_of(paragraph)[subject.end :].replace(" ", "")
        language = self.parties.language
        if cue_pattern(language, "list_of_events").search(rest):
            return False
        return rest.endswith(":") or bool(cue_pattern(language, "list_follows").search(rest[-30:]))

    def _listed(self, lead: Paragraph, role: str, following: list[Paragraph]) -> list[Reading]:
        """The acts of the items that take their subject from the line above them."""
        found: list[Reading] = []
        for item in following:
            label, first = item.label, following[0].label
            if not label or not first or label.shape != first.shape or label.system != first.system:
                break
            if lead.label and (lead.label.shape, lead.label.system) == (label.shape, label.system):
                break
            for reader in readers(item, self.parties):
                reader.tokens[:] = [t for t in reader.tokens if self._end(item, t) > label.end]
                if reader.tokens:
                    reading = reader.subject(_repeated_subject(reader.sentence, role))
                    if reading and reading.role in OPPOSITE:
                        found.append(Reading("lists", reading.role))
                    break
        return found

    def _end(self, paragraph: Paragraph, token: Token) -> int:
        return self.parties.finder.original(paragraph, token.start, token.end)[1]

    def _quote(self, paragraph: Paragraph, token: Token) -> str:
        start, end = self.parties.finder.original(paragraph, token.start, token.end)
        return paragraph.text[start:end]

    def _swap(self, paragraph: Paragraph, verdict: Verdict) -> Swap:
        mention, reading = verdict.mention, verdict.reading
        start, end = self.parties.finder.original(paragraph, mention.start, mention.end)
        shown = sorted(reading.words, key=lambda token: token.start)
        words = " … ".join(self._quote(paragraph, token) for token in shown)
        name = self._usual_name(reading.role)
        return Swap(
            paragraph, start, end, reading.function, reading.role, words, name, verdict.certain
        )

    def _usual_name(self, role: str) -> str | None:
        if self._spellings is None:
            counts = Counter(
                (name.role, self._quote(paragraph, name))
                for paragraph, names in self.names.items()
                for name in names
            )
            self._spellings = dict(pair for pair, _ in reversed(counts.most_common()))
        return self._spellings.get(role)


def _repeated_subject(sentence: Sentence, role: str) -> int:
    """Where a list item names its lead's subject again; -1 when it leaves it unsaid."""
    for at, token in enumerate(sentence.tokens):
        if token.role == role and sentence.starts_clause(at):
            return -1 if sentence.before(at).has("opener") else at
    return -1
