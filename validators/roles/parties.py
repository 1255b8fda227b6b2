"""The names by which one document calls the issuer and the holder."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cache, lru_cache

from termsheet.core.document import Document
from termsheet.core.kinds.model import Party
from termsheet.core.languages.cues import cues
from termsheet.core.languages.folding import key
from termsheet.validators.roles.lexicon import Finder, cue_pattern, spellings

ISSUER, HOLDER, THIRD_PARTY = "issuer", "holder", "third party"
OPPOSITE = {ISSUER: HOLDER, HOLDER: ISSUER}
_ALIAS_REACH = 70  # characters between a party's name and the alias given to it


@dataclass(frozen=True)
class Parties:
    language: str
    finder: Finder
    roles: dict[str, str]  # by the key of each name, those of third parties too
    unsure: frozenset[str]  # names that also open longer words, as ผู้ถือ does
    option: str | None  # "call" or "put", when the document speaks of only one


def find_parties(document: Document, declared: Mapping[str, Party]) -> Parties | None:
    """None when the document is not about an instrument with an issuer and a holder."""
    language = document.language
    settings = cues(language, "roles")
    if not settings:
        return None
    text = "\n".join(paragraph.squeezed.text for paragraph in document.paragraphs)
    names = {
        name: role
        for role, party in declared.items()
        if role in OPPOSITE
        for name in (party.name, *party.aliases)
    }
    named = {role for role in OPPOSITE if cue_pattern(language, role).search(text)}
    if not (
        names or len(named) == 2 or (named and cue_pattern(language, "instrument").search(text))
    ):
        return None
    for role in OPPOSITE.keys() - named:
        names |= dict.fromkeys(spellings(settings["otherwise"][role]), role)
    parties = _parties(language, tuple(names.items()))
    if aliases := dict(_defined_aliases(document, parties)):
        parties = _parties(language, tuple((names | aliases).items()))
    return replace(parties, option=option_in(text, language))


def option_in(squeezed: str, language: str) -> str | None:
    found = [side for side in ("call", "put") if cue_pattern(language, side).search(squeezed)]
    return found[0] if len(found) == 1 else None


@cache
def _usual_names(language: str) -> dict[str, str]:
    settings = cues(language, "roles")
    lists = {THIRD_PARTY: "third_parties", ISSUER: ISSUER, HOLDER: HOLDER}
    return {name: role for role, topic in lists.items() for name in spellings(settings[topic])}


@lru_cache(maxsize=32)
def _parties(language: str, own: tuple[tuple[str, str], ...]) -> Parties:
    names = _usual_names(language) | {name.strip(): role for name, role in own if key(name)}
    roles = {key(name): role for name, role in names.items()}
    unsure = frozenset(map(key, cues(language, "roles")["unsure"]))
    return Parties(language, _finder(frozenset(names), language), roles, unsure, None)


_finder = lru_cache(maxsize=32)(Finder)  # most kinds declare only names that are usual anyway


def _defined_aliases(document: Document, parties: Parties) -> Iterator[tuple[str, str]]:
    """An alias belongs to the party named in the phrase that it closes, or that explains it."""
    texts = list(map(parties.finder.text_of, document.paragraphs))
    for pattern in cues(parties.language, "roles")["aliases"]:
        definition = re.compile(pattern)
        for text in filter(definition.search, texts):
            for match in definition.finditer(text):
                if key(match["alias"]) in _party_keys(parties.language):
                    continue
                if "meaning" in definition.groupindex:
                    start, end = match.span("meaning")
                    found = [n for n in parties.finder.find(text, start, end) if n[0] == start]
                else:
                    start = max(match.start() - _ALIAS_REACH, 0)
                    start = max(start, text.rfind(")", start, match.start() - 12))
                    found = list(parties.finder.find(text, start, match.start()))
                    found = [n for n in found if _is_named(text[n[1] : match.start()])]
                roles = {parties.roles[name] for _, _, name in found} - {THIRD_PARTY}
                if len(roles) == 1:
                    yield match["alias"], roles.pop()


def _is_named(between: str) -> bool:
    """The alias follows the party's name directly, or a "party: company" line."""
    return not between.strip(' ()"”»」,') or between.lstrip().startswith((":", "("))


@cache
def _party_keys(language: str) -> frozenset[str]:
    return frozenset(key(name) for name, role in _usual_names(language).items() if role in OPPOSITE)
