"""Decides which mentions of a sentence are wrong: the changes that its evidence best repays."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from termsheet.validators.roles.acts import group, odds
from termsheet.validators.roles.evidence import Evidence, Link, total, weight
from termsheet.validators.roles.functions import Reading
from termsheet.validators.roles.parties import ISSUER, OPPOSITE
from termsheet.validators.roles.tokens import Token


@dataclass(frozen=True)
class Verdict:
    mention: Token
    reading: Reading
    certain: bool  # shown by the table or by a dealing, not merely likely


class Scales:
    """Doubts and gains are log-odds. `slip` is what a change must gain to be worth reporting."""

    def __init__(
        self,
        tokens: list[Token],
        evidence: Evidence,
        readings: Mapping[int, list[Reading]],
        slip: float,
    ) -> None:
        self.tokens = tokens
        self.evidence = evidence
        self.readings = readings
        self.slip = slip
        self.roles = {at: tokens[at].role for at in evidence.mentions}
        self.hints = {at: self._against(at) * total(c) for at, c in evidence.mentions.items()}
        self.doubts = {at: self._doubt(at) for at in evidence.mentions}
        self.links: dict[int, list[tuple[Link, float]]] = defaultdict(list)
        for link in evidence.links:
            apart = total(link.clues) + odds("two_parties") * (len(self.roles) == 2)
            self.links[link.first].append((link, apart))
            self.links[link.second].append((link, apart))

    def verdicts(self) -> Iterator[Verdict]:
        if not any(map(self._is_suspect, self.roles)):
            return iter(())
        moves = [{at} for at in self.roles] + [{k.first, k.second} for k in self.evidence.links]
        changed: set[int] = set()
        for move in sorted(moves, key=self._gain, reverse=True) * 2:  # one change may bare another
            if changed.isdisjoint(move) and self._gain(move) > 0:
                changed |= move
                self.roles |= {at: OPPOSITE[self.roles[at]] for at in move}
        return map(self._verdict, sorted(changed))

    def _against(self, at: int) -> int:
        return -1 if self.tokens[at].role == ISSUER else 1

    def _doubt(self, at: int) -> float:
        """Log-odds that the mention is wrong, by the table of acts and by its clues."""
        parts = {reading.role for reading in self.readings[at]}
        if not parts:
            return self.hints[at]
        if len(parts) > 1 or not parts <= OPPOSITE.keys():
            return 0.0
        exact = any(len(reading.words) != 1 for reading in self.readings[at])
        table = odds("act_and_thing" if exact else "act_alone")
        sign = -1 if self.tokens[at].role in parts else 1
        return sign * table + self.hints[at] * odds("clues_beside_table")

    def _is_suspect(self, at: int) -> bool:
        return self.doubts[at] >= odds("plausible") or bool(self._dealers(at))

    def _gain(self, move: set[int]) -> float:
        gain = -odds("exchange") if len({self.roles[at] for at in move}) > 1 else 0.0
        for at in move:
            if not self._is_suspect(at):
                return 0.0
            lone = len(self.roles) == 1 and not self.readings[at]
            gain += self.doubts[at] - self.slip - odds("lone_clues") * lone
            for link, apart in self.links[at]:
                if not {link.first, link.second} <= move:
                    same = self.roles[link.first] == self.roles[link.second]
                    gain += apart if same else -apart - odds("facing") * (len(self.roles) == 2)
        return gain

    def _twins(self, at: int) -> list[Link]:
        """Its links to the same party, where another was to be expected."""
        return [
            link
            for link, apart in self.links[at]
            if apart > 0 and self.tokens[link.first].role == self.tokens[link.second].role
        ]

    def _dealers(self, at: int) -> list[int]:
        return [link.first + link.second - at for link in self._twins(at) if link.dealing]

    def _verdict(self, at: int) -> Verdict:
        mention, role = self.tokens[at], self.roles[at]
        dealers = self._dealers(at)
        clear = any(
            self.doubts[at] - self.doubts[twin] >= odds("clear")
            for twin in dealers
            if self.readings[at] or self.readings[twin]
        )
        if self.readings[at] and all(reading.role == role for reading in self.readings[at]):
            reading = self.readings[at][0]
            usual = any(word.concept in group("customary") for word in reading.words)
            shown = not usual and self.doubts[at] >= odds("certain")
            return Verdict(mention, reading, shown or clear)
        if dealers:
            return Verdict(mention, Reading("itself", role if clear else "either"), clear)
        words = self._telling_words(at)
        if self._twins(at) and not (words and self.doubts[at] > self.slip):
            return Verdict(mention, Reading("repeats", "either"), False)
        return Verdict(mention, Reading("leans", role, words or (mention,)), False)

    def _telling_words(self, at: int) -> tuple[Token, ...]:
        shares: dict[Token, float] = defaultdict(float)
        for clue in self.evidence.mentions[at]:
            if clue.word:
                shares[clue.word] += self._against(at) * weight(clue)
        ranked = sorted(shares, key=shares.__getitem__, reverse=True)
        return tuple(word for word in ranked[:2] if shares[word] > 0)
