"""The shallow grammar of one sentence: its subjects and their verbs."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache, cached_property

from termsheet.validators.roles.acts import group, table
from termsheet.validators.roles.lexicon import Lexicon
from termsheet.validators.roles.tokens import NOTHING, Token

REACH = 60  # tokens; no tie is sought further off, which keeps the time linear
_INNER = 8  # tokens in an inner clause
MODALS = ("duty", "right", "modal", "not")
LINKS = (*MODALS, "adverb")
_CASES = ("to", "from", "toward", "by", "bearer", "for", "against", "preposition")


@cache
def _places() -> frozenset[str]:
    return group("personal") | group("bare_belongings") - group("headed_by_name") | {"unsecured"}


class Sentence:
    def __init__(self, tokens: list[Token], words: Lexicon) -> None:
        self.tokens = tokens
        self.words = words
        self._subjects: dict[int, bool] = {}
        for at, token in enumerate(tokens):
            if token.is_party:
                token.is_another = (self.before if words.head_last else self.after)(at).has(
                    "another"
                )

    def before(self, at: int) -> Token:
        """The token that touches the one at `at` from the front."""
        return self.tokens[at - 1] if at > 0 and self.tokens[at].joined else NOTHING

    def after(self, at: int) -> Token:
        touches = at + 1 < len(self.tokens) and self.tokens[at + 1].joined
        return self.tokens[at + 1] if touches else NOTHING

    def onward(self, at: int) -> range:
        return range(at + 1, min(at + REACH, len(self.tokens)))

    def backward(self, at: int) -> range:
        return range(at - 1, max(at - REACH, -1), -1)

    def around(self, at: int) -> list[Token]:
        return self.tokens[max(at - REACH, 0) : at + REACH]

    def clause_start(self, at: int) -> int:
        """Where in the text the clause begins, if "and" joins it to one that a verb has closed."""
        for earlier in self.backward(at) if self.words.verbs == "last" else ():
            if self.tokens[earlier].has("and") and self.before(earlier).has("light", "passive"):
                return self.tokens[earlier].end
        return 0

    def is_faced(self, at: int) -> bool:
        """As Y in X對Y所負之義務, and in 其對Y所負之義務."""
        before = self.before(at)
        return before.has("toward") and (before.has("possessed") or self.before(at - 1).is_party)

    def lacks_verb(self) -> bool:
        """No verb closes it. That shows only where verbs come last."""
        return self.words.verbs == "last" and not any(map(self._closes, range(len(self.tokens))))

    def is_verb(self, at: int) -> bool:
        return self.tokens[at].concept in table("acts")

    def is_owner(self, at: int) -> bool:
        if self.words.head_last:
            faces = self.after(at + 1).concept in group("directed") or self.before(at - 1).role
            placed = self.after(at + 1).concept in _places()
            if (self.before(at).has("toward") and faces) or (
                self.before(at).has("to", "for") and not placed
            ):
                return False
            return self.after(at).has("of") or self.after(at).concept in group("bare_belongings")
        if self.words.verbs == "last":  # Persian does not write the vowel that links the two
            noun = self.before(at)
            return bool(noun.concept or noun.role) and not noun.has("finite", *_CASES)
        bare = self.before(at).concept in group("headed_by_name") and not self.after(at).has(*LINKS)
        return bare or self.before(at).has("of")

    def is_subject(self, at: int) -> bool:
        if at not in self._subjects:
            self._subjects[at] = self._is_subject(at)
        return self._subjects[at]

    def _is_subject(self, at: int) -> bool:
        before, after = self.before(at), self.after(at)
        acts_next = after.has(*LINKS) or (after is not NOTHING and self.is_verb(at + 1))
        if self.words.verbs == "last":
            if before.has(*_CASES) or after.has("object"):
                return False
            opens = at == 0 or before.has("pause", "opener", "and", "relative", "that")
            if opens or self._clause_has_subject(at):
                return opens
            return after.has(*MODALS) or not self.is_owner(at)
        if self.is_owner(at):
            return False
        if before.has("by") and self.before(at - 1).concept and self.before(at - 2).has("nominal"):
            return False
        if before.has("cause") or (before.has("by") and not self.words.head_last):
            return self._verb_follows(at)
        if before.has("fronting"):
            return after.has("relative")
        if self.is_faced(at) or (before.has("toward") and self.before(at - 1).role):
            return False
        if after.has("relative") and self.words.head_last:
            return True
        if before.has("to", "from", "toward", "for", "against"):
            return False
        if before.concept in group("addressing"):
            pivots = before.concept in group("pivots")
            return after.has(*MODALS) or (
                pivots and not after.has("pause") and after is not NOTHING
            )
        if after.has("and") and self.after(at + 1).role and self.words.head_last:
            return at == 0 or before.has("pause", "opener")
        opens = at == 0 or self.tokens[at - 1].has("pause", "by", "turn", "span", "and")
        opens |= before.has("opener")
        opens |= before.has("of") and after.has("pause") and self.after(at + 1).has(*MODALS)
        return opens or acts_next or after.has("toward", "span") or not self.words.head_last

    def _verb_follows(self, at: int) -> bool:
        """A lone "not" or adverb, as in "to X not later than", does not make X a subject."""
        while self.after(at).has("not", "adverb") and not self.is_verb(at + 1):
            at += 1
        after = self.after(at)
        return after.has(*MODALS) or (after is not NOTHING and self.is_verb(at + 1))

    def _clause_has_subject(self, at: int) -> bool:
        for earlier in self.backward(at):
            token = self.tokens[earlier]
            if token.has("pause", "passive", "verb_form", "that") or token.marks == {"light"}:
                return False
            if token.is_party and (earlier == 0 or self.before(earlier).has("pause")):
                return True
        return False

    def is_embedded(self, at: int) -> bool:
        """The subject of a relative or adverbial clause, which the main clause resumes after."""
        if self.words.head_last:
            near = self.tokens[at + 1 : at + 3]
            opened = self.before(at).has("preposition", "span") or self.before(at).concept != ""
            opened |= any(t.has("relative") for t in near) or self.modifies(at)
            return opened or at in self.adverbial
        if self.words.verbs == "last" and self._closes(at - 2):
            return False  # after a verb, که opens what is said or known
        return self.before(at).has("relative")

    def _closes(self, at: int) -> bool:
        return at >= 0 and self.tokens[at].has("light", "passive", "verb_form", "finite")

    @cached_property
    def inner_clauses(self) -> dict[int, range]:
        """By embedded subject, the tokens of its clause. They say nothing of the outer subject."""
        subjects = (at for at, t in enumerate(self.tokens) if t.role and self.is_subject(at))
        return {at: range(at, self._inner_end(at)) for at in subjects if self.is_embedded(at)}

    def _inner_end(self, subject: int) -> int:
        for at in self.onward(subject)[:_INNER]:
            token = self.tokens[at]
            if self.words.verbs == "last":
                if self._closes(at):
                    return at + 1
            elif self.words.verbs == "first":
                if self.is_verb(at):
                    return at + 1
            elif token.has("of", "span_end"):
                return at
            elif token.has("relative"):  # 所 takes one verb
                return at + 1 + bool(self.after(at).concept)
            elif token.has("pause"):
                return at if self.before(subject).concept in group("reporting") else subject
        reported = self.before(subject).concept in group("reporting")
        return subject + _INNER if reported else subject

    @cached_property
    def _inner_subjects(self) -> dict[int, int]:
        return {at: subject for subject, span in self.inner_clauses.items() for at in span}

    def is_aside(self, at: int, seen_from: int) -> bool:
        """The token stands in an inner clause, and `seen_from` outside it."""
        subject = self._inner_subjects.get(at)
        return subject is not None and seen_from not in self.inner_clauses[subject]

    def modifies(self, subject: int) -> bool:
        """As in X應付之款項, where X and its verb only describe the noun."""
        at = subject
        while self.after(at).has(*LINKS):
            at += 1
        return (
            self.after(at).concept != "" and self.after(at + 1).has("of") and self._goes_on(at + 2)
        )

    def starts_clause(self, at: int) -> bool:
        token = self.tokens[at]
        if not token.role or not self.is_subject(at) or self.is_embedded(at):
            return False
        if token.is_party:
            return True
        before = self.before(at)
        if before.has("by") and self.after(at).concept == "consent":
            return False
        if self.words.verbs == "first":
            return self.after(at).has(*MODALS) or before.has("opener", "that", "cause")
        return before.has("pause", "opener", "that") or self.after(at).has(*MODALS)

    def predicate(self, subject: int) -> Iterator[int]:
        """The verbs of a subject in order, coordinated ones too. -1 is a list's implied subject."""
        embedded = subject >= 0 and self.is_embedded(subject)
        conditional = subject >= 0 and self.before(subject).has("opener")
        met_verb = False
        own = self.inner_clauses.get(subject)
        for at in self.onward(subject):
            token = self.tokens[at]
            if own and at not in own:
                return
            if self.is_aside(at, subject) or self._describes_object(at, subject):
                continue
            marks = token.marks
            if "turn" in marks or (token.role and self.starts_clause(at)):
                return
            if "that" in marks and (
                met_verb or any(t.is_party for t in self.tokens[subject + 1 : at])
            ):
                return
            if "opener" in marks and (met_verb or self.words.verbs == "first"):
                return
            if "pause" in marks and (embedded or (conditional and not self.words.head_last)):
                return
            if embedded and self.words.head_last and token.has("of", "span_end"):
                return
            if self.is_verb(at) and self._is_finite(at, subject):
                met_verb = True
                yield at
                if embedded and not self.words.head_last:
                    return

    def _describes_object(self, verb: int, subject: int) -> bool:
        """As "paid" in "X the sum that it paid loses", where the main verb is yet to come."""
        if self.words.verbs != "last" or not self.is_verb(verb):
            return False
        for at in range(verb - 1, max(subject + 1, verb - _INNER), -1):
            if self._closes(at) or self.tokens[at].is_party:
                return False
            if self.tokens[at].has("relative"):
                return not (self._closes(at - 1) or self.before(at).has(*MODALS))
        return False

    def serial_verbs(self, subject: int) -> Iterator[int]:
        """Thai strings verbs together: those that follow a verb that we do not know."""
        if self.words.verbs != "first" or not self.after(subject).has(*LINKS):
            return
        for at in self.onward(subject):
            token = self.tokens[at]
            if token.role or token.has("relative", "that", "opener", "turn", "cause", "nominal"):
                return
            if token.has("preposition", "passive") or token.concept in group("undergoing"):
                return
            if self.is_verb(at):
                yield at
                return

    def _is_finite(self, at: int, subject: int) -> bool:
        token, before, after = self.tokens[at], self.before(at), self.after(at)
        if self.words.verbs == "last":
            if at - 1 == subject == -1 or before.has("gerund"):
                return True
            if after.has("passive"):
                return token.concept in group("states")
            return token.has("finite") or after.has("light") or self.shares_light_verb(at)
        if self.words.verbs == "after-adverbials":
            if (at in self.adverbial and subject not in self.adverbial) or before.has("of"):
                return False
            if after.has("of") and self.after(at + 1).concept in group("duties_and_rights"):
                return True
            if after.has("of") and not (at - subject <= 3 and self.is_embedded(subject)):
                return after.has("pronoun") and not self._goes_on(at + 1)
            if (before.has("relative") and at - 2 != subject) or self._is_purpose(at):
                return False
            if before.is_party and at - 1 != subject and self.is_embedded(at - 1):
                return False
            return not (
                before.has("preposition", "passive") or before.concept in group("governing")
            )
        if after.has("of") and before.has("and"):
            return False
        first = at
        while first - 1 > subject and self.before(first).has(*LINKS):
            first -= 1
        lead = self.before(first)
        if first - 1 == subject:
            return subject < 0 or lead is not NOTHING or first < at
        if lead.has("relative"):
            return first - 2 == subject
        if lead.has("and", "by"):
            return first < at or not self.before(first - 1).concept or self._follows_verb(at)
        modal = any(t.has(*MODALS) for t in self.tokens[first:at])
        return modal and not (lead.role and self.is_subject(first - 1))

    def _is_purpose(self, verb: int) -> bool:
        """As 履約 in X為辦理履約而蒐集, "X, in order to settle, collects"."""
        lead = self.before(verb)
        return lead.has("for") and not lead.concept and self.before(verb - 1).is_party

    def shares_light_verb(self, at: int) -> bool:
        """As دریافت in "را دریافت و پرداخت کند"."""
        before = self.before(at)
        return self.after(at).has("and") and (before.has("object") or before.is_party)

    def _goes_on(self, at: int) -> bool:
        return at + 1 < len(self.tokens) and not self.after(at).has("pause")

    def _follows_verb(self, at: int) -> bool:
        """After "and", a verb continues the subject unless it continues a noun such as การ…"""
        return not any(t.has("nominal") for t in self.tokens[max(at - 3, 0) : at])

    @cached_property
    def adverbial(self) -> set[int]:
        """Tokens within a phrase such as 於…後, which only says when."""
        inside: set[int] = set()
        opened = None
        for at, token in enumerate(self.tokens):
            if "span" in token.marks and opened is None:
                opened = at
            elif opened is not None and "span_end" in token.marks:
                inside.update(range(opened, at))
                opened = None
            elif opened is not None and token.has("pause", "duty"):
                opened = None
        return inside

    def auxiliaries(self, verb: int) -> frozenset[str]:
        """The marks of duty, right and negation that govern a verb."""
        marks = set(self.tokens[verb].marks)
        for at in self.backward(verb):
            token = self.tokens[at]
            subject = token.role and self.is_subject(at)
            if subject and (not self.is_embedded(at) or verb in self.inner_clauses[at]):
                break
            if (
                token.has(*MODALS)
                and not token.has("light")
                and (at == verb - 1 or not token.has("nominal"))
            ):
                marks |= token.marks
                if not self.before(at).has(*MODALS):
                    break
        if self.words.verbs == "last":
            closing = (t for t in self.tokens[verb + 1 : verb + REACH] if t.has("light"))
            marks |= next(closing, NOTHING).marks
        return frozenset(marks)
