"""Adds up, for one sentence, how far each mention and each pair of mentions is to be doubted."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

from termsheet.core.languages.cues import shipped_data
from termsheet.validators.roles.acts import group
from termsheet.validators.roles.clues import Clue, link_clues, own_clues, place_of
from termsheet.validators.roles.dealings import other_side, paired_with
from termsheet.validators.roles.functions import Reader
from termsheet.validators.roles.parties import THIRD_PARTY

WEIGHTS = Path(__file__).with_name("weights.yaml")


@dataclass(frozen=True)
class Link:
    first: int
    second: int
    clues: list[Clue]
    dealing: bool  # the grammar shows that one deals with the other


@dataclass(frozen=True)
class Evidence:
    mentions: dict[int, list[Clue]]  # none for "X and Y": together, either may do anything
    links: list[Link]


def gather(reader: Reader) -> Evidence:
    sentence = reader.sentence
    places = {at: place_of(reader, at) for at, token in enumerate(reader.tokens) if token.is_party}
    pairs = {(first, at) for at in places if (first := paired_with(sentence, at)) is not None}
    paired = {at for pair in pairs for at in pair}
    later = list(places)[1:]  # the other side of a dealing is always an earlier mention
    twins = ((other_side(reader.ties, at), at) for at in later if at not in paired)
    dealings = pairs | {(twin, at) for twin, at in twins if twin in places and twin is not None}
    neighbours = {pair for pair in pairwise(places) if paired.isdisjoint(pair)}
    links = []
    for first, second in sorted(dealings | neighbours):
        if (first, second) in pairs or _may_face(reader, first, second):
            clues = list(link_clues(reader, first, second, (places[first], places[second])))
            if dealing := (first, second) in dealings:
                clues.append(Clue("link", "dealing", 3))
            links.append(Link(first, second, clues, dealing))
    mentions = {
        at: [] if at in paired else list(own_clues(reader, at, place))
        for at, place in places.items()
    }
    return Evidence(mentions, links)


def _may_face(reader: Reader, first: int, second: int) -> bool:
    """A third party that acts between two mentions may deal with the same party twice."""
    sentence = reader.sentence
    for at in range(first + 1, second):
        inner = sentence.before(at).has("relative", "preposition")
        if reader.tokens[at].role == THIRD_PARTY and inner and sentence.is_subject(at):
            return False
    if _is_reflexive(reader, second):
        return False
    return not (_is_another(reader, first) or _is_another(reader, second))


def _is_reflexive(reader: Reader, at: int) -> bool:
    """As in "X's own", which repeats a party on purpose."""
    sentence = reader.sentence
    if sentence.words.verbs == "last":
        return sentence.before(at).has("self") and not sentence.is_subject(at)
    after = sentence.after(at)
    return after.has("self") and (sentence.is_owner(at) or not after.has("adverb"))


def _is_another(reader: Reader, at: int) -> bool:
    """A party may deal with "another" holder, and with its own broker."""
    sentence = reader.sentence
    if sentence.is_owner(at):
        heads = [at + 2] if sentence.words.head_last else [at - 1, at - 2]
        near = (reader.tokens[head] for head in heads if 0 <= head < len(reader.tokens))
        if any(token.concept in group("agents") for token in near):
            return True
    return reader.tokens[at].is_another


def weight(clue: Clue) -> float:
    """Log-odds for the issuer; of a link, for two different parties."""
    known: float = shipped_data(WEIGHTS).get(clue.section, {}).get(clue.name, 0.0)
    return known * clue.strength


def total(clues: Iterable[Clue]) -> float:
    return sum(map(weight, clues))
