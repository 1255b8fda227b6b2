"""Reads a mention's function in its sentence, and the party that the function calls for."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import chain, pairwise
from typing import Literal

from termsheet.validators.roles.acts import Entry, group, look_up
from termsheet.validators.roles.dealings import owner_of_rights
from termsheet.validators.roles.objects import Objects
from termsheet.validators.roles.parties import HOLDER, ISSUER, OPPOSITE
from termsheet.validators.roles.sentence import Sentence
from termsheet.validators.roles.ties import Ties
from termsheet.validators.roles.tokens import Token

Function = Literal[
    "acts",
    "handles",
    "lists",
    "receives",
    "gives",
    "owns",
    "bears",
    "benefits",
    "itself",
    "signs",
    "repeats",
    "leans",
]
_OPEN = "open"  # the table does not say
_BUYER = {"call": HOLDER, "put": ISSUER}


@dataclass(frozen=True)
class Reading:
    function: Function
    role: str  # the party that belongs here; "either" where both make sense
    words: tuple[Token, ...] = ()


class Reader:
    def __init__(self, sentence: Sentence, option: str | None) -> None:
        self.sentence = sentence
        self.tokens = sentence.tokens
        self.ties = Ties(sentence)
        self.objects = Objects(sentence)
        self.option = option

    def readings(self, at: int) -> list[Reading]:
        """One for each way in which the mention can be parsed."""
        sentence = self.sentence
        before = sentence.before(at)
        near = [self.tokens[at], *self._nearest(at)]
        if any(token.concept in group("unusual") or token.is_another for token in near):
            return [Reading("acts", "either")]
        found: list[Reading | None] = []
        if before.concept in group("affecting") and sentence.words.head_last:
            found.append(self._affected(at - 1))
        owes = before.has("for") and sentence.after(at + 1).concept == "obligation"
        if (
            before.has("bearer")
            and before.concept == "belongs"
            and sentence.after(at).concept not in group("bearing")
        ):
            return [reading] if (reading := self._beneficiary(at)) else []
        if before.has("bearer") or owes or (before.has("with") and sentence.after(at).has("light")):
            return [reading] if (reading := self._bearer(at)) else []
        if sentence.is_owner(at):
            found.append(self._owner(at))
        elif before.has("for"):
            found.append(self._beneficiary(at))
        elif self.ties.is_counterpart(at):
            found.append(self._counterpart(at))
        elif before.has("by") and not sentence.is_subject(at):
            found.append(self._agent(at))
        if sentence.is_subject(at):
            found.append(self.subject(at))
        return [reading for reading in found if reading and reading.role != _OPEN]

    def subject(self, at: int) -> Reading | None:
        for verb in chain(self.sentence.predicate(at), self.sentence.serial_verbs(at)):
            if entry := self._act(verb):
                words = [word.concept for word in entry.words]
                if words == ["pay", "money"] and at in self.sentence.inner_clauses:
                    return Reading("acts", "either")  # "the sum that X must pay" names no sum
                informed = self.is_informed(verb)
                role = OPPOSITE.get(entry.part, entry.part) if informed else entry.part
                return Reading("receives" if informed else "acts", role, entry.words)
        return None

    def is_informed(self, verb: int) -> bool:
        """Persian "becomes informed": the subject is told, and does not tell."""
        told = self.tokens[verb].concept == "notify" and self.sentence.after(verb).has("passive")
        return told and self.sentence.words.verbs == "last"

    def _act(self, verb: int, objects: list[Token] | None = None) -> Entry | None:
        """Whose act the verb at `verb` is."""
        sentence, head = self.sentence, self.tokens[verb]
        objects = self.objects.of(verb) if objects is None else objects
        marks = sentence.auxiliaries(verb)
        entry = look_up("excused", head, objects) if {"not", "duty"} <= marks else None
        if not entry and "not" in marks:
            entry = look_up("denied", head, objects)
        if self._steps_in(verb):
            return Entry("either", (head,))
        if self._is_from_intermediary(verb):
            entry = entry or look_up("recourse", head, objects)
        entry = entry or look_up("overriding", head, self._setting(verb, objects))
        if (
            not entry
            and head.concept in group("delegating")
            and objects
            and objects[0].concept != "claim"
        ):
            entry = look_up("acts", objects[0], objects[1:])
        entry = entry or look_up("acts", head, objects, self.objects.has_none(verb))
        overseen = any(thing.concept in group("overseers") for thing in objects)
        if entry and entry.part == HOLDER and overseen and head.concept in group("submissions"):
            return Entry("either", entry.words)
        return entry and Entry(self._role(entry.part, marks, verb), entry.words)

    def _setting(self, verb: int, objects: list[Token]) -> list[Token]:
        """The words that may change whose act it is. A risk is borne whatever gave rise to it."""
        risks = any(thing.concept == "risk" for thing in objects[:1])
        if risks and self.tokens[verb].concept == "bear" and self.sentence.words.head_last:
            return objects
        return self.sentence.around(verb)

    def _steps_in(self, verb: int) -> bool:
        """As the second verb of "if X does not convene it, Y convenes it"."""
        concept = self.tokens[verb].concept
        return concept in group("fallbacks") and any(
            self.tokens[at].concept == concept and "not" in self.sentence.auxiliaries(at)
            for at in self.sentence.backward(verb)
        )

    def _is_from_intermediary(self, verb: int) -> bool:
        return any(
            marker.has("from", "toward") and source.concept in group("intermediaries")
            for marker, source in pairwise(self.tokens[max(verb - 5, 0) : verb + 5])
        )

    def _role(self, part: str, marks: frozenset[str], at: int) -> str:
        """Who buys and who sells the underlying turns on whether the option is a call or a put."""
        if part == "bound":
            return "either" if "right" in marks else ISSUER
        if part == "entitled":
            return HOLDER if "right" in marks else _OPEN
        if part == "expected":
            return "either" if "right" in marks else HOLDER
        if part == "supplier":
            return HOLDER if self.option == "put" else ISSUER
        if part not in ("buyer", "seller"):
            return part
        near = self.sentence.around(at)
        concepts = {token.concept for token in near}
        trades = self.tokens[at].concept in group("trading")
        on_exercise = not concepts.isdisjoint(group("exercising"))
        on_exercise |= {"duty", "gerund"} <= marks  # "is bound to buy" is the option itself
        on_exercise |= sum(token.is_party for token in near) > 1
        if self.option and (on_exercise or not trades or (part, self.option) == ("seller", "put")):
            buyer = _BUYER[self.option]
            return buyer if part == "buyer" else OPPOSITE[buyer]
        if self.tokens[at].concept == "receive" and {"not", "right"} <= marks:
            return HOLDER  # cash settlement: no right to the shares themselves
        if trades and on_exercise and "not" not in marks and marks & {"right", "duty"}:
            return HOLDER if "right" in marks else ISSUER
        return "either"

    def _counterpart(self, at: int) -> Reading | None:
        sentence, before = self.sentence, self.sentence.before(at)
        if before.has("against") or self.ties.third_subject(at).concept in group("authorities"):
            return None
        advised = sentence.after(at)
        if before.has("to") and advised.has("advice") and advised.concept == "study":
            return Reading("benefits", HOLDER, (advised,))
        taking = before.has("from")
        wanted = group("taking") if taking else group("giving")
        if not before.has("to", "from", "cause"):
            wanted = group("taking") | group("giving")
        for verb in self.ties.verbs_near(at):
            concept = self.tokens[verb].concept
            if concept in group("affecting") and not taking:
                return self._affected(verb)
            unsent = concept in group("messages") and self.ties.governor(verb) is None
            if unsent and not taking and (addressee := self._affected(verb)):
                return addressee
            if concept in group("telling") and self._is_by_registrar(verb):
                return Reading("receives", "either")
            if concept in wanted and (entry := self._act(verb)):
                if concept in group("pivots") and len(entry.words) == 1:
                    return None
                if concept in group("telling") and self.ties.third_subject(verb).role:
                    return None
                if taking and self._takes_collateral(verb, entry):
                    return Reading("gives", ISSUER, entry.words)
                function: Function = "gives" if concept in group("taking") else "receives"
                return Reading(function, OPPOSITE.get(entry.part, entry.part), entry.words)
            if taking and concept == "receive" and sentence.after(verb).concept in group("granted"):
                entry = self._act(verb + 1, self.objects.of(verb + 1) + self.objects.topic(verb))
                return Reading("gives", entry.part, entry.words) if entry else None
        listing = any(token.concept == "register" for token in sentence.around(at))
        return Reading("receives", "either") if listing and self._is_by_registrar(at) else None

    def _takes_collateral(self, verb: int, entry: Entry) -> bool:
        """Either party may receive collateral, but it is taken from the issuer."""
        denied = "not" in self.sentence.auxiliaries(verb) | self.sentence.after(verb).marks
        return not denied and [word.concept for word in entry.words] == ["receive", "collateral"]

    def _is_by_registrar(self, verb: int) -> bool:
        subjects = (self.ties.third_subject(verb), self.sentence.before(verb))
        return any(subject.concept in group("record_keepers") for subject in subjects)

    def _affected(self, verb: int) -> Reading | None:
        entry = look_up("benefits", self.tokens[verb], self._nearest(verb))
        return Reading("benefits", entry.part, entry.words) if entry else None

    def _agent(self, at: int) -> Reading | None:
        """The doer of a passive verb, or of an act named by a noun."""
        sentence = self.sentence
        if sentence.before(at).concept == "behalf" and not self.ties.passive_follows(at):
            return self._beneficiary(at)
        verbs = list(self.ties.verbs_near(at))
        if sentence.words.verbs == "first":
            verbs.sort(reverse=True)
        elif sentence.after(at).has("pause") or not self.ties.passive_follows(at):
            verbs = [verb for verb in verbs if verb < at]
        for verb in verbs[:3]:
            objects = self.objects.of(verb) + self.objects.topic(verb)
            if entry := self._act(verb, objects):
                undergone = self.tokens[verb].concept in ("receive", "charged")
                if (
                    undergone
                    and sentence.words.verbs == "first"
                    and not sentence.before(verb).has("nominal")
                ):
                    return Reading("gives", OPPOSITE.get(entry.part, entry.part), entry.words)
                return Reading("acts", entry.part, entry.words)
        return None

    def _bearer(self, at: int) -> Reading | None:
        """As in "the fee is borne by X" and "it is X's duty to announce"."""
        sentence = self.sentence
        if any(token.has("not") for token in self.tokens[max(at - 2, 0) : at + 2]):
            return None
        entry = None
        if sentence.words.verbs == "first" and (reading := self.subject(at)):
            return reading
        topic = [token for token in self.objects.topic(at - 1) if token.concept != "liable"]
        start = sentence.clause_start(at)
        topic = [token for token in topic if token.start >= start] or topic
        bearing = Token(self.tokens[at - 1].start, self.tokens[at - 1].end, concept="bear")
        if topic:
            entry = look_up("overriding", bearing, topic) or look_up("acts", topic[0], topic[1:])
        entry = entry or look_up("acts", bearing, topic)
        return (
            Reading("bears", self._role(entry.part, frozenset(), at), entry.words)
            if entry
            else None
        )

    def _beneficiary(self, at: int) -> Reading | None:
        near = [token for token in self.sentence.around(at) if token.concept]
        near.sort(key=lambda token: abs(token.start - self.tokens[at].start))
        near = [token for token in near if token is not self.sentence.before(at)]
        if self.sentence.before(at).has("bearer"):  # what falls to a party is the sentence's topic
            near = self.objects.topic(at - 1) + near
        entry = look_up("benefits", self.sentence.before(at), near)
        return Reading("benefits", entry.part, entry.words) if entry else None

    def _owner(self, at: int) -> Reading | None:
        sentence = self.sentence
        for head in self.ties.belongings(at):
            token = self.tokens[head]
            if owner_of_rights(self.ties, at) is not None:  # the duties that answer those rights
                return Reading("owns", ISSUER, (token,))
            if token.concept == "account":  # money goes to the owner
                return self._account_owner(at, head)
            if token.concept == "pay" and any(t.concept == "refund" for t in self._nearest(head)):
                return Reading("owns", "either")  # what either party paid may be given back
            if entry := look_up("belongings", token, self._nearest(head)):
                return Reading("owns", entry.part, entry.words)
            if token.concept == "obligation" and sentence.words.verbs != "last":
                named = next(self.ties.verbs(sentence.onward(head)[:4]), None)
                if named is not None and (entry := self._act(named)):
                    return Reading("bears", entry.part, entry.words)
        return None

    def _account_owner(self, owner: int, head: int) -> Reading | None:
        verbs = ("pay", "deliver", "transfer", "deposit")
        sentence = self.sentence
        first = min(owner, head)
        if sentence.before(first).has("from"):
            paying = Token(self.tokens[first].start, self.tokens[first].end, concept="pay")
            things = [t for t in self._nearest(owner) if t.concept != "deduct"]
            entry = look_up("acts", paying, things)
            if not entry:
                return None
            return Reading("gives", self._role(entry.part, frozenset(), owner), entry.words)
        moves = [v for v in self.ties.verbs_near(first) if self.tokens[v].concept in verbs]
        for verb in moves:
            if (entry := self._act(verb)) and entry.part != _OPEN:
                return Reading("receives", OPPOSITE.get(entry.part, entry.part), entry.words)
        securities = any(t.concept in ("instrument", "underlying") for t in self._nearest(owner))
        return Reading("receives", "either") if moves and securities else None

    def _nearest(self, at: int) -> list[Token]:
        near = self.tokens[max(at - 8, 0) : at] + self.tokens[at + 1 : at + 12]
        return sorted(near, key=lambda token: abs(token.start - self.tokens[at].start))
