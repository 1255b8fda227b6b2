"""Compares a printed formula with declared ones, by value."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cache
from itertools import permutations

from termsheet.core.formula import Expr, Number, evaluate, leaves, name_key, names, parse_equation
from termsheet.core.kinds.model import KindFormula
from termsheet.core.languages.cue_groups import cue_pattern, fits
from termsheet.validators.printed_formulas import PrintedFormula

# Unrelated values, in rising and falling order, so that two different formulas cannot both fit.
_POINTS = [Decimal(prime).sqrt() for prime in (2, 7, 19, 37, 61, 101, 151, 211, 281, 367, 457, 563)]
_MOST_UNMATCHED = 5


@dataclass(frozen=True)
class Verdict:
    formula: KindFormula
    agrees: bool | None  # None when the two cannot be compared
    is_certain: bool = False  # every letter was known
    constants: dict[str, Decimal] = field(default_factory=dict)  # letters printed as numbers


def verdicts(printed: PrintedFormula, declared: list[KindFormula]) -> list[Verdict]:
    return [_compare(printed, formula, declared) for formula in _candidates(printed, declared)]


def _candidates(printed: PrintedFormula, declared: list[KindFormula]) -> list[KindFormula]:
    """Those with the same result, whose cues fit the nearest text that any one's fit."""
    alike = [f for f in declared if _letter(printed.result, printed, f) == _sides(f.text)[0]]
    alike = alike or [formula for formula in declared if _has_same_letters(printed, formula)]
    for context in printed.contexts:
        if fitting := [f for f in alike if f.cues and fits(context, f.cues, f.unless)]:
            return fitting + [formula for formula in alike if not formula.cues]
    return [formula for formula in alike if not formula.cues]


def _has_same_letters(printed: PrintedFormula, formula: KindFormula) -> bool:
    """It names no result, or is solved for another of its letters."""
    result, ours = _sides(formula.text)[0], _inputs(formula.text)
    theirs = {_letter(name, printed, formula) for name in printed.names}
    if not printed.result:
        return len(theirs - {None}) > max(len(ours) // 2, 1)
    return {*theirs, _letter(printed.result, printed, formula)} == {result, *ours}


@cache
def _sides(text: str) -> tuple[str, Expr]:
    result, expression = parse_equation(text)
    return names(result)[0], expression


@cache
def _inputs(text: str) -> list[str]:
    return names(_sides(text)[1])


def _letter(name: str, printed: PrintedFormula, formula: KindFormula) -> str | None:
    """Our letter for the author's name: the one whose cue comes first, then the longest."""
    is_ours = name == _sides(formula.text)[0] or name in _inputs(formula.text)
    if is_ours and (name not in printed.legend or not formula.letters):
        return name
    meaning = printed.legend.get(name, name)
    matches = [
        (match.start(), -match.end(), name_key(letter))
        for letter, cues in formula.letters.items()
        if (match := cue_pattern(cues).search(meaning))
    ]
    return min(matches)[2] if matches else None


def _is_foreign(meaning: str, formula: KindFormula, declared: list[KindFormula]) -> bool:
    """It is the name of another formula's quantity, which this one does not use."""
    own = {cues[0] for cues in formula.letters.values() if cues}
    others = (cues for other in declared for cues in other.letters.values() if cues)
    return bool(own) and any(
        cues[0] not in own and cue_pattern(cues).fullmatch(meaning) for cues in others
    )


def _compare(printed: PrintedFormula, formula: KindFormula, declared: list[KindFormula]) -> Verdict:
    result, ours, theirs = _sides(formula.text)[0], _inputs(formula.text), printed.names
    solved = _letter(printed.result, printed, formula) or result
    found = {name: _letter(name, printed, formula) for name in theirs}
    # The result's cue is often within another's: "strike" in "strike before the change".
    named_twice = printed.result in theirs
    known = {*ours, result} if solved != result or named_twice else set(ours)
    matched = {name: letter for name, letter in found.items() if letter in known}
    if len(set(matched.values())) < len(matched):
        matched = {}
    unmatched = [name for name in theirs if name not in matched]
    if any(
        _is_foreign(printed.legend.get(n, n), formula, declared) for n in unmatched if not found[n]
    ):
        return Verdict(formula, agrees=False)
    spare = [letter for letter in ours if letter not in (*matched.values(), solved)]
    if unmatched and not spare:  # it has all our letters, and more
        return Verdict(formula, agrees=False)
    if len(unmatched) > min(len(spare), _MOST_UNMATCHED) or len(ours) > len(_POINTS):
        return Verdict(formula, agrees=None)
    numbers = [leaf.value for leaf in leaves(printed.expression) if isinstance(leaf, Number)]
    for order in permutations(spare, len(unmatched)):
        letters = matched | dict(zip(unmatched, order, strict=True))
        # A letter that is not printed may stand there as a number, such as a limit of 7%.
        unprinted = [letter for letter in spare if letter not in order]
        fixings = [{letter: number} for letter in unprinted for number in numbers if number < 1]
        for fixed in [{}, *fixings]:
            if _equal(printed.expression, letters, solved, formula, fixed):
                return Verdict(formula, True, True, fixed)
    return Verdict(formula, False, not unmatched)


def _equal(
    theirs: Expr,
    letters: Mapping[str, str | None],
    solved: str,
    formula: KindFormula,
    fixed: dict[str, Decimal],
) -> bool:
    result, ours = _sides(formula.text)
    for points in (_POINTS, _POINTS[::-1]):
        values = dict(zip(_inputs(formula.text), points, strict=False)) | fixed
        try:
            values[result] = evaluate(ours, values)
            found = evaluate(theirs, {name: values[str(own)] for name, own in letters.items()})
        except ArithmeticError:
            return False
        if abs(found - values[solved]) > Decimal("1e-15"):
            return False
    return True
