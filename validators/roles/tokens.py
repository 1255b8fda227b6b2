"""Cuts a paragraph into sentences of the words that bear on roles. Other words are gaps."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from termsheet.core.document import Paragraph
from termsheet.core.languages.cues import cues
from termsheet.validators.roles.lexicon import lexicon
from termsheet.validators.roles.parties import ISSUER, OPPOSITE, THIRD_PARTY, Parties

_NO_MARKS: frozenset[str] = frozenset()
_LONGEST_WORD = 40
_EPITHET = 4  # tokens from a preposition to the name that it governs
_MARKER = 4  # characters that hold the marker of an object
_SILENT = " \u200c\u200f\u064b\u0654\"'“”«»「」"


@dataclass(slots=True, eq=False)
class Token:
    start: int  # in the text that the finder searched
    end: int
    word: str = ""
    concept: str = ""  # an act or a thing of acts.yaml
    marks: frozenset[str] = _NO_MARKS
    role: str = ""
    joined: bool = False  # no unknown word stands between it and the token before
    is_another: bool = False  # "another holder"
    open_ended: bool = False  # an unknown word follows it

    def has(self, *marks: str) -> bool:
        return not self.marks.isdisjoint(marks)

    @property
    def is_party(self) -> bool:
        return self.role in OPPOSITE


NOTHING = Token(0, 0)


def names_in(paragraph: Paragraph, parties: Parties) -> list[Token]:
    text = parties.finder.text_of(paragraph)
    return [
        _name(text, start, end, word, parties)
        for start, end, word in parties.finder.find(text, 0, len(text))
        if word not in parties.unsure or _stands_alone(text, start, end, parties.language)
    ]


def _name(text: str, start: int, end: int, word: str, parties: Parties) -> Token:
    """A name that opens a clause gives its last word, اوراق, up to the object marker after it."""
    role = parties.roles.get(word, THIRD_PARTY)
    opens = not text[max(start - 2, 0) : start].strip()[-1:].isalpha()
    if role == ISSUER and opens and lexicon(parties.language).verbs == "last":
        words = list(lexicon(parties.language).finder.find(text, start, end + _MARKER))
        if len(words) > 1 and "object" in lexicon(parties.language).marks.get(words[-1][2], ()):
            for short in parties.finder.find(text, start, words[-2][0]):
                return Token(*short, role=role)
    return Token(start, end, word, role=role)


def _stands_alone(text: str, start: int, end: int, language: str) -> bool:
    """ผู้ออก is the issuer before a word that we know, but not in เป็นผู้ออก, "the one who pays"."""
    if text.endswith(tuple(cues(language, "roles")["unsure_after"]), 0, start):
        return False
    following = next(lexicon(language).finder.find(text, end, end + _LONGEST_WORD), None)
    return not text[end : end + 1].isalpha() or (following is not None and following[0] == end)


def sentences(paragraph: Paragraph, names: list[Token], parties: Parties) -> Iterator[list[Token]]:
    text = parties.finder.text_of(paragraph)
    sentence: list[Token] = []
    position, unbroken = 0, True
    for token in _tokens(text, names, parties.language):
        token.joined = unbroken and not text[position : token.start].strip(_SILENT)
        position, unbroken = token.end, True
        token.open_ended = bool(text[position : position + 2].strip(_SILENT))
        if sentence and token.joined:
            sentence[-1].open_ended = False
        if "determiner" in token.marks:
            unbroken = token.joined
        elif "stop" in token.marks and not text[token.end : token.end + 1].isdigit():
            yield _without_epithets(_without_companions(sentence))
            sentence = []
        else:
            sentence.append(token)
    yield _without_epithets(_without_companions(sentence))


def _without_companions(tokens: list[Token]) -> list[Token]:
    """Reads "to the exchange and X" as "to X", and "X and its affiliates may" as "X may"."""
    if (
        len(tokens) > 3
        and tokens[0].is_party
        and tokens[1].has("and")
        and tokens[2].concept == "affiliate"
    ):
        del tokens[1:3]
    for at in range(len(tokens) - 1, 1, -1):
        if at >= len(tokens) or tokens[at].role not in OPPOSITE:
            continue
        third, link, party = tokens[at - 2 : at + 1]
        after = tokens[at + 1] if at + 1 < len(tokens) else NOTHING
        acts = after.joined and (after.concept or after.has("duty", "right", "modal", "not"))
        if (
            third.role == THIRD_PARTY
            and link.has("and")
            and link.joined
            and party.joined
            and not acts
        ):
            party.joined = third.joined
            del tokens[at - 2 : at]
    return tokens


def _without_epithets(tokens: list[Token]) -> list[Token]:
    """Reads 對善意之X, "toward an X in good faith", as 對X."""
    kept: list[Token] = []
    for token in tokens:
        if token.role in OPPOSITE and token.joined and kept and kept[-1].has("of"):
            for back, earlier in enumerate(reversed(kept[-_EPITHET:])):
                if earlier.has("toward"):
                    del kept[-back:]
                if earlier.role or earlier.has("toward", "pause"):
                    break
        kept.append(token)
    return kept


def _tokens(text: str, names: list[Token], language: str) -> Iterator[Token]:
    words = lexicon(language)
    position = 0
    for name in [*names, None]:
        for start, end, word in words.finder.find(
            text, position, name.start if name else len(text)
        ):
            marks = words.marks.get(word, _NO_MARKS)
            yield Token(start, end, word, words.concepts.get(word, ""), marks)
        if name:
            if not name.is_party:
                name.concept = words.concepts.get(name.word, "")
                name.marks = words.marks.get(name.word, _NO_MARKS)
            yield name
            position = name.end
