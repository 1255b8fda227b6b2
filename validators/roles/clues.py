"""Lists the weak signs of which party a mention should name. weights.yaml gives their worth."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import chain, islice
from math import sqrt
from typing import NamedTuple

from termsheet.validators.roles.acts import affairs, givers, group, look_up, table
from termsheet.validators.roles.functions import Reader
from termsheet.validators.roles.parties import HOLDER, ISSUER
from termsheet.validators.roles.sentence import MODALS, Sentence
from termsheet.validators.roles.tokens import Token

_CLAUSE = 10  # tokens on either side of a mention that may speak for it
_SIDES = {"subject": "doer", "inner": "doer", "by": "doer", "bearer": "doer", "object": "to"}
_MOODS = ("duty", "right", "advice", "not")
_LEAN = {ISSUER: 1, "bound": 1, HOLDER: -1, "entitled": -1}
_BREAKS = frozenset({"opener", "turn", "that", "relative", "pause", "and", "cause", "purpose"})


class Clue(NamedTuple):
    section: str
    name: str
    strength: float = 1.0
    word: Token | None = None


def place_of(reader: Reader, at: int) -> str:
    """The mention's place in its clause, whatever the words around it mean."""
    sentence, before = reader.sentence, reader.sentence.before(at)
    if before.has("bearer"):
        return "for" if before.concept == "belongs" else "bearer"
    if before.has("with") and sentence.after(at).has("light"):
        return "bearer"
    if sentence.is_owner(at):
        return "owner"
    if (before.has("fronting") and not sentence.is_subject(at)) or sentence.after(at).has("object"):
        return "object"
    if before.has("for"):
        return "for"
    if before.has("from", "against"):
        return "from" if before.has("from") else "with"
    if before.has("cause") and sentence.is_subject(at):
        return "subject"
    if reader.ties.is_counterpart(at):
        return "to"
    if before.has("by") and not sentence.is_subject(at):
        return "by"
    loose = at > 0 and not reader.tokens[at].joined and not sentence.after(at).has(*MODALS)
    if sentence.words.verbs == "last" and loose:
        return "owner"  # of a noun that we do not know
    if sentence.is_subject(at):
        return "inner" if sentence.is_embedded(at) else "subject"
    return "other"


def own_clues(reader: Reader, at: int, place: str) -> Iterator[Clue]:
    """What the words around one mention say, the other mentions aside."""
    sentence, tokens = reader.sentence, reader.tokens
    ahead, behind = _clause(sentence, sentence.onward(at)), _clause(sentence, sentence.backward(at))
    heads = _heads(reader, at, place)
    informed = place == "subject" and any(map(reader.is_informed, heads))
    side = "to" if informed else _SIDES.get(place, place)
    mood = _mood(sentence, heads, ahead) if side == "doer" else ""
    yield Clue("place", place)
    if mood:
        yield Clue("mood", mood)
    if side != "doer" and (third := reader.ties.third_subject(at)).concept:
        yield Clue("third subject", third.concept, 1, third)
    for rank, head in enumerate(heads, 1):
        if tokens[head].concept in affairs():
            yield _affair(tokens[head], f"{side} head", 1 / rank)
    own, rest = (ahead, behind) if place in ("subject", "inner") else (ahead + behind, [])
    if inner := sentence.inner_clauses.get(at):  # its own words, and the noun that it describes
        noun = ahead[len(inner) - 1 :][:2] if sentence.words.head_last else behind[:3]
        own, rest = [*inner[1 : len(tokens) - at], *noun], []
    named = [tokens[n] for n in sorted(own, key=lambda n: abs(n - at)) if tokens[n].concept]
    yield from _word_clues(named, [tokens[n] for n in rest], side, mood)


def _word_clues(named: list[Token], topic: list[Token], side: str, mood: str) -> Iterator[Clue]:
    """`named` are the known words of the mention's clause, the nearest first."""
    known = affairs()
    for rank, word in enumerate(named, 1):
        if word.concept in known:
            yield _affair(word, f"{side} clause", 1 / sqrt(rank))
    for word in topic:
        if word.concept in known:
            yield _affair(word, f"{side} topic", 0.5)
    yield from _agreement(named, side)
    yield from _flow(named + topic, f"{side} {mood}".strip())
    parts = {known[word.concept][1] for word in named if word.concept in known}
    if mood and parts <= {HOLDER if "right" in mood else ISSUER}:
        yield Clue("mood", f"{mood} unopposed")
    yield from _usual_parts(named, topic, side)


def _affair(word: Token, name: str, strength: float) -> Clue:
    grade, part = affairs()[word.concept]
    return Clue("affair", f"{name} {grade}", strength * _LEAN[part], word)


def _flow(words: list[Token], name: str) -> Iterator[Clue]:
    """The nearest thing that changes hands."""
    if word := next((word for word in words if word.concept in givers()), None):
        yield Clue("flow", name, _LEAN[givers()[word.concept]], word)


def _agreement(words: list[Token], name: str) -> Iterator[Clue]:
    """Words that all point one way say more than their sum."""
    known = affairs()
    words = [word for word in words if word.concept in known]
    for grade in ("firm", "loose") if words else ():
        graded = [word for word in words if known[word.concept][0] == grade]
        parts = {known[word.concept][1] for word in graded}
        if len(parts) == 1:
            yield Clue("agreement", f"{name} {grade}", _LEAN[parts.pop()], graded[0])


def _clause(sentence: Sentence, way: range) -> list[int]:
    found: list[int] = []
    for at in way[:_CLAUSE]:
        token = sentence.tokens[at]
        if "turn" in token.marks or (token.role and sentence.starts_clause(at)):
            break
        if "opener" in token.marks and any(sentence.tokens[n].concept for n in found):
            break
        if not sentence.is_aside(at, way.start - way.step):
            found.append(at)
    return found


def _heads(reader: Reader, at: int, place: str) -> list[int]:
    """The verbs or nouns that the mention hangs on."""
    sentence = reader.sentence
    if place == "owner":
        return reader.ties.belongings(at)[:2]
    if place in ("subject", "inner"):
        return list(
            dict.fromkeys(islice(chain(sentence.predicate(at), sentence.serial_verbs(at)), 2))
        )
    if sentence.words.head_last and sentence.after(at).has("of"):
        return reader.ties.belongings(at)[:1]
    return list(islice(reader.ties.verbs_near(at), 2))


def _mood(sentence: Sentence, heads: list[int], ahead: list[int]) -> str:
    if heads:
        marks = sentence.auxiliaries(heads[0])
    else:
        marks = frozenset().union(*(sentence.tokens[n].marks for n in ahead[:4]))
    return " ".join(mark for mark in _MOODS if mark in marks)


def _usual_parts(own: list[Token], rest: list[Token], side: str) -> Iterator[Clue]:
    """The table of acts, read without grammar: each word with whatever stands near it."""
    for section in ("acts", "belongings"):
        for rank, word in enumerate(own[:4], 1):
            if word.concept not in table(section):
                continue
            entry = look_up(section, word, [other for other in own + rest if other is not word])
            if entry and entry.part in _LEAN:
                name = f"{side} {section} {'pair' if len(entry.words) > 1 else 'word'}"
                yield Clue("usual", name, _LEAN[entry.part] / rank, word)


def link_clues(reader: Reader, first: int, second: int, places: tuple[str, str]) -> Iterator[Clue]:
    """What says that two mentions in a sentence name different parties, or the same."""
    sentence, between = reader.sentence, reader.tokens[first + 1 : second]
    breaks = _BREAKS & frozenset().union(*(token.marks for token in between))
    yield Clue("link", "any")
    yield Clue("link", " then ".join(places))
    yield Clue("link", f"first {places[0]}")
    yield Clue("link", f"second {places[1]}")
    yield Clue("link", "distance", min(len(between), 20) / 10)
    yield Clue("link", "crowd", min(sum(t.is_party for t in sentence.around(first)) - 2, 4) / 2)
    for mark in breaks or ["nothing"]:
        yield Clue("link", f"{mark} between")
    if sentence.before(first).has("opener"):
        yield Clue("link", f"condition then {places[1]}")
    if places[1] == "owner":
        for head in reader.ties.belongings(second)[:1]:
            yield Clue("link", f"second owns {reader.tokens[head].concept}")
    if any(token.has("self") for token in reader.tokens[second - 1 : second + 4]):
        yield Clue("link", "self")
    concepts = {token.concept for token in between}
    if concepts & group("giving") or concepts & group("taking"):
        yield Clue("link", "dealing between")
