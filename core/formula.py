"""Formulas in one linear notation: `K_1 = K_0 × (S - D)/S`.

Readers turn LaTeX, Word equations and stacked fractions into it, writers typeset it, and
rules evaluate it.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal

from termsheet.core.languages.folding import fold, key


class FormulaError(ValueError):
    pass


@dataclass(frozen=True)
class Number:
    value: Decimal
    text: str


@dataclass(frozen=True)
class Name:
    text: str


@dataclass(frozen=True)
class Negation:
    operand: Expr


@dataclass(frozen=True)
class Operation:
    operator: str  # one of + - × / ÷ ^
    left: Expr
    right: Expr


@dataclass(frozen=True)
class Group:
    inner: Expr
    bracket: str = "("


@dataclass(frozen=True)
class Call:
    name: str
    arguments: tuple[Expr, ...]


Expr = Number | Name | Negation | Operation | Group | Call

_CLOSERS = {"(": ")", "[": "]", "{": "}"}
_SPELLINGS = str.maketrans("*·⋅∗✕╳∕⁄〔〕【】≈", "××××××//[][]=")
# A lone x between two operands is a multiplication sign; a comma inside 1,000 is not a separator.
_SIGN = re.compile(r"[-+×/÷^()\[\]{}=]|,(?!(?<=\d,)\d{3}(?!\d))|(?<![a-z_])x(?![a-z_])")
_FIGURE = re.compile(r"(?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d+)?")
_PARTED_FIGURES = re.compile(r"\d\s+\d")
_CHINESE_NUMERAL = re.compile(r"[〇零一二三四五六七八九十百千萬點]+")
_FUNCTIONS = {"max": max, "min": min}
_MOST_TOKENS = 400
_END, _OPERAND = "end", "operand"  # what the parser sees where there is no sign


def parse_equation(text: str) -> list[Expr]:
    """The sides of `a = b = c`; one side if there is no equals sign."""
    tokens = list(_tokens(text))
    brackets = [token for token in tokens if isinstance(token, str) and token in _CLOSERS]
    if len(tokens) > _MOST_TOKENS or len(brackets) > _MOST_TOKENS // 8:
        raise FormulaError("the formula is too long")
    parser = _Parser(tokens)
    sides = [parser.sum()]
    while parser.take("="):
        sides.append(parser.sum())
    if parser.sign != _END:
        raise FormulaError("the formula has a stray bracket or comma, or lacks a sign")
    return sides


def name_key(text: str) -> str:
    """K_0, K0 and "k 0" are one name."""
    return key(text).replace("_", "")


def leaves(expr: Expr) -> Iterator[Number | Name]:
    match expr:
        case Number() | Name():
            yield expr
        case Negation(inner) | Group(inner):
            yield from leaves(inner)
        case Operation(_, left, right):
            yield from leaves(left)
            yield from leaves(right)
        case Call(_, arguments):
            for argument in arguments:
                yield from leaves(argument)


def names(expr: Expr) -> list[str]:
    """The `name_key` of each name, once, in order."""
    return list(dict.fromkeys(name_key(x.text) for x in leaves(expr) if isinstance(x, Name)))


def evaluate(expr: Expr, values: Mapping[str, Decimal]) -> Decimal:
    """`values` is by `name_key`. Raises KeyError or ArithmeticError."""
    match expr:
        case Number(value):
            return value
        case Name(text):
            return Decimal(values[name_key(text)])
        case Negation(operand):
            return -evaluate(operand, values)
        case Group(inner):
            return evaluate(inner, values)
        case Call(name, arguments):
            return _FUNCTIONS[key(name)](evaluate(argument, values) for argument in arguments)
        case Operation(operator, left, right):
            return _apply(operator, evaluate(left, values), evaluate(right, values))


def _apply(operator: str, left: Decimal, right: Decimal) -> Decimal:
    match operator:
        case "+":
            return left + right
        case "-":
            return left - right
        case "×":
            return left * right
        case "^":
            return left**right
        case _:
            return left / right


def _tokens(text: str) -> Iterator[str | Number | Name]:
    folded = fold(text).translate(_SPELLINGS)
    start, after_operand = 0, False
    for sign in _SIGN.finditer(folded):
        written = text[start : sign.start()].strip()
        operand = written and key(written)
        if sign[0] == "x":
            following = folded[sign.end() :].lstrip()[:1]
            if not (operand or after_operand) or following in "-+×/÷^)]}=,":
                continue
        if operand:
            yield _operand(written, operand)
        yield "×" if sign[0] == "x" else sign[0]
        start, after_operand = sign.end(), sign[0] in _CLOSERS.values()
    written = text[start:].strip()
    if operand := key(written):
        yield _operand(written, operand)


def _operand(text: str, plain: str) -> Number | Name:
    figure = plain.strip("%")
    if _FIGURE.fullmatch(figure) and not _PARTED_FIGURES.search(text):
        value = Decimal(figure.replace(",", ""))
    elif _CHINESE_NUMERAL.fullmatch(figure):
        from termsheet.core.languages.words import from_words

        try:
            value = from_words(figure, "zh")
        except ValueError:
            return Name(text)
    else:
        return Name(text)
    return Number(value.scaleb(-2) if "%" in plain else value, text)


def _may_multiply(before: Expr) -> bool:
    """A bracket after it: 2(a + b) and N(R/S), but not the unit in "price (baht)"."""
    return len(before.text) == 1 if isinstance(before, Name) else isinstance(before, Number | Group)


class _Parser:
    def __init__(self, tokens: list[str | Number | Name]) -> None:
        self._tokens = iter(tokens)
        self._ahead: str | Number | Name = _END
        self.sign = _END
        self._advance()

    def _advance(self) -> str:
        """Returns the sign that it leaves behind."""
        sign = self.sign
        self._ahead = ahead = next(self._tokens, _END)
        self.sign = ahead if isinstance(ahead, str) else _OPERAND
        return sign

    def take(self, sign: str) -> bool:
        if self.sign != sign:
            return False
        self._advance()
        return True

    def sum(self) -> Expr:
        expr = self._product()
        while self.sign in ("+", "-"):
            expr = Operation(self._advance(), expr, self._product())
        return expr

    def _product(self) -> Expr:
        expr = factor = self._factor()
        while self.sign in ("×", "/", "÷") or (self.sign in _CLOSERS and _may_multiply(factor)):
            operator = "×" if self.sign in _CLOSERS else self._advance()
            factor = self._factor()
            expr = Operation(operator, expr, factor)
        return expr

    def _factor(self) -> Expr:
        if self.take("-"):
            return Negation(self._factor())
        base = self._atom()
        return Operation("^", base, self._factor()) if self.take("^") else base

    def _atom(self) -> Expr:
        if self.sign in _CLOSERS:
            bracket = self._advance()
            return Group(self._bracketed(bracket, most=1)[0], bracket)
        token = self._ahead
        if isinstance(token, str):
            raise FormulaError("a name or a number is missing in the formula")
        self._advance()
        if self.sign in _CLOSERS and key(token.text) in _FUNCTIONS:
            return Call(token.text, self._bracketed(self._advance(), most=_MOST_TOKENS))
        return token

    def _bracketed(self, bracket: str, most: int) -> tuple[Expr, ...]:
        items = [self.sum()]
        while len(items) < most and self.take(","):
            items.append(self.sum())
        if not self.take(_CLOSERS[bracket]):
            raise FormulaError(f"'{bracket}' is not closed in the formula")
        return tuple(items)
