"""Finds the things that a verb bears on."""

from __future__ import annotations

from termsheet.validators.roles.acts import group
from termsheet.validators.roles.sentence import LINKS, MODALS, Sentence
from termsheet.validators.roles.tokens import NOTHING, Token

_AFTER_VERB = (
    "pause",
    "preposition",
    "and",
    "adverb",
    "to",
    "from",
    "opener",
    "pronoun",
    "by",
    "that",
    "span_end",
    "condition_end",
)


class Objects:
    def __init__(self, sentence: Sentence) -> None:
        self.sentence = sentence
        self.tokens = sentence.tokens

    def of(self, verb: int) -> list[Token]:
        """The things that a verb may bear on, the likeliest first."""
        behind, ahead = (
            self._things(self.sentence.onward(verb)),
            self._things(self.sentence.backward(verb)),
        )
        if self.sentence.words.verbs == "last":
            closes = self.sentence.after(verb).has(
                "light", "passive"
            ) or self.sentence.shares_light_verb(verb)
            if closes or self.tokens[verb].has("verb_form"):
                reported = behind if self._reports(verb) else []
                return self._ranked(ahead[::-1] + reported, verb) or self.topic(verb)
            return self._ranked(behind) + self._ranked(ahead[::-1])
        if self.sentence.words.head_last:
            ahead = [at for at in ahead if at not in self.sentence.adverbial]
            found = self._ranked(self._head_first(behind), verb) + self._ranked(ahead)
        elif self.sentence.before(verb).has("passive"):
            return self.topic(verb)
        elif (relative := self._relative_before(verb)) is not None:
            return self._ranked(behind) + self._ranked(
                self._things(self.sentence.backward(relative))[:1]
            )
        else:
            found = self._ranked(behind, verb)
        named = any(self.tokens[at].concept not in group("vague") for at in behind)
        named |= bool(behind) and self.tokens[verb].concept == "pay"
        return found if named else found + self.topic(verb)

    def has_none(self, verb: int) -> bool:
        """The verb has no object at all, not even one that we do not know."""
        sentence = self.sentence
        if sentence.words.verbs == "last":
            marked = any(self.tokens[at].has("object") for at in sentence.backward(verb)[:10])
            return not marked and not self.of(verb)
        after = sentence.after(verb)
        return not self.tokens[verb].open_ended and (after is NOTHING or after.has(*_AFTER_VERB))

    def _relative_before(self, verb: int) -> int | None:
        at = verb
        while self.sentence.before(at).has(*LINKS) or self.sentence.before(at).role:
            at -= 1
        return at - 1 if self.sentence.before(at).has("relative") else None

    def _reports(self, verb: int) -> bool:
        return verb + 2 < len(self.tokens) and self.tokens[verb + 2].has("that")

    def _head_first(self, things: list[int]) -> list[int]:
        """The last noun of a phrase is its head; a further verb opens another phrase."""
        for count, at in enumerate(things):
            if count and self.sentence.before(at).has("and", "purpose"):
                return things[:count][::-1] + things[count:]
        return things[::-1]

    def topic(self, at: int) -> list[Token]:
        """What the sentence spoke of before `at`, from the start of the nearest phrase."""
        phrases: list[list[int]] = [[]]
        for earlier in self.sentence.backward(at):
            token = self.tokens[earlier]
            if token.has("pause", "turn") and phrases[-1]:
                phrases.append([])
            elif earlier in self.sentence.adverbial and token.concept in group("times"):
                continue
            elif token.concept and self.sentence.before(earlier).concept != "deduct":
                phrases[-1].append(earlier)
        step = 1 if self.sentence.words.head_last else -1
        return [token for phrase in phrases[:2] for token in self._ranked(phrase[::step])]

    def _things(self, way: range) -> list[int]:
        found: list[int] = []
        for at in way:
            token = self.tokens[at]
            if "turn" in token.marks or (token.role and self.sentence.starts_clause(at)):
                if token.concept and way.step > 0 and self.sentence.before(at).has("cause"):
                    found.append(at)
                break
            if way.step > 0 and token.has("pause", "opener", "subordinator", "that"):
                break
            if way.step > 0 and "and" in token.marks and self.sentence.after(at).has(*MODALS):
                break
            if self.sentence.words.verbs == "last" and token.has("light", "passive"):
                if way.step < 0 and not self._in_relative(at):
                    break
                if way.step > 0 and found:
                    break
            if not token.concept:
                continue
            deducted = self.sentence.before(at).concept == "deduct" and at - 1 in way
            aside = self.sentence.is_aside(at, way.start - way.step)
            if not deducted and not aside:
                found.append(at)
        return found

    def _leader(self, at: int) -> Token:
        """The marker of a noun. Persian may put other nouns between the two."""
        if self.sentence.words.verbs == "last" and at and self.tokens[at - 1].has("preposition"):
            return self.tokens[at - 1]
        return self.sentence.before(at)

    def _in_relative(self, at: int) -> bool:
        return any(t.has("relative") for t in self.tokens[max(at - 6, 0) : at])

    def _ranked(self, things: list[int], verb: int | None = None) -> list[Token]:
        """A thing that is vague, or only says when or how, comes after the others."""

        paying = verb is not None and self.tokens[verb].concept == "pay"  # "money as tax" is tax

        def rank(at: int) -> tuple[bool, bool]:
            first = at
            while (
                self.sentence.words.verbs == "last"
                and self.sentence.before(first).concept
                and not self.sentence.before(first).has("preposition")
                and at - first < 4
            ):
                first -= 1
            oblique = at in self.sentence.adverbial or self._leader(first).has(
                "preposition", "from", "to"
            )
            vague = self.tokens[at].concept in group("vague")
            return (vague, oblique) if paying else (oblique, vague)

        return [self.tokens[at] for at in sorted(things, key=rank)]
