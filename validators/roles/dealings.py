"""Finds the two sides of a dealing, which cannot be the same party."""

from __future__ import annotations

from termsheet.validators.roles.acts import group
from termsheet.validators.roles.parties import ISSUER
from termsheet.validators.roles.sentence import MODALS, Sentence
from termsheet.validators.roles.ties import Ties


def other_side(ties: Ties, at: int) -> int | None:
    """The earlier mention that the one at `at` deals with."""
    sentence, tokens, before = ties.sentence, ties.tokens, ties.sentence.before(at)
    if before.has("against", "toward", "from") and sentence.before(at - 1).is_party:
        return at - 2
    if before.concept == "name":  # a party may act in its own name
        return None
    if sentence.is_owner(at):
        found = (find(ties, at) for find in (owner_of_rights, _owner_of_source, _keeper))
        return next((twin for twin in found if twin is not None), None)
    if (
        before.has("by")
        and sentence.before(at - 1).has(*MODALS)
        and sentence.before(at - 2).is_party
    ):
        return at - 3
    if before.has("by") and sentence.after(at).concept == "consent":
        free = ties.governor(at)  # "X may, with no need of Y's consent"
        needless = {"not", "duty"} <= sentence.before(at - 1).marks
        if needless and free is not None and sentence.after(free).has("right"):
            return free
    last = not sentence.onward(at) or sentence.after(at).has("pause")
    if not (ties.is_counterpart(at) or before.has("for") or (last and ties.is_bare_object(at))):
        return None
    for earlier in sentence.backward(at)[:4]:
        if tokens[earlier].has("pause", "and"):
            break
        if tokens[earlier].is_party and sentence.before(earlier).has("by", "from"):
            return earlier
    subject = ties.governor(at)
    return subject if subject is not None and _in_one_clause(sentence, subject, at) else None


def _in_one_clause(sentence: Sentence, subject: int, at: int) -> bool:
    """After a condition, the main clause may have another subject that it leaves unsaid."""
    conditional = sentence.before(subject).has("opener")
    first_verb = next(sentence.predicate(subject), at)
    for between in range(subject + 1, at):
        token = sentence.tokens[between]
        if token.has("opener") or (token.is_party and sentence.starts_clause(between)):
            return False
        if (
            token.has("pause")
            and sentence.before(subject).has("by")
            and sentence.before(at).has("for")
        ):
            return False
        closes = conditional or sentence.before(between).has("span_end", "condition_end")
        if token.has("pause") and closes and first_verb < between:
            return sentence.before(at).has("toward")
    return True


def paired_with(sentence: Sentence, at: int) -> int | None:
    """The first of "X and Y" when `at` is the second. Together, either may do anything."""
    if not sentence.before(at).has("and", "with") or not sentence.before(at - 1).is_party:
        return None
    opens_clause = sentence.after(at).has(*MODALS) and not sentence.is_subject(at - 2)
    return None if opens_clause else at - 2


def _keeper(ties: Ties, at: int) -> int | None:
    """An issuer that deals with someone's account, address or claims deals with the holder's."""
    heads = ties.belongings(at)
    if not heads or ties.sentence.before(heads[0]).has("from"):
        return None
    others = group("personal") if ties.tokens[at].role == ISSUER else {"benefit", "notify"}
    subject = ties.governor(at) if ties.tokens[heads[0]].concept in others else None
    return subject if subject != at else None


def _owner_of_source(ties: Ties, at: int) -> int | None:
    """In "from X's account to Y's account", X and Y differ."""

    def account_is(owner: int, case: str) -> bool:
        accounts = (n for n in ties.belongings(owner) if ties.tokens[n].concept == "account")
        return any(ties.sentence.before(account).has(case) for account in accounts)

    near = (n for n in ties.sentence.backward(at)[:6] if ties.tokens[n].is_party)
    first = next(near, None)
    return (
        first if first is not None and account_is(first, "from") and account_is(at, "to") else None
    )


def owner_of_rights(ties: Ties, at: int) -> int | None:
    """In "the rights of X and the duties of Y", X and Y differ."""
    tokens = ties.tokens

    def owns(owner: int, concepts: frozenset[str]) -> bool:
        return any(tokens[head].concept in concepts for head in ties.belongings(owner))

    if owns(at, frozenset({"obligation"})):
        for earlier in ties.sentence.backward(at)[:5]:
            if tokens[earlier].is_party and ties.sentence.is_owner(earlier):
                return earlier if owns(earlier, group("entitlements")) else None
    return None
