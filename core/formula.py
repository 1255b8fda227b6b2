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
_CHINESE_NUMERAL = re.compile(r"[〇零一二三四五六七八九十百千萬點]+")
_FUNCTIONS = {"max": max, "min": min}
_MOST_TOKENS = 400


def parse_equation(text: str) -> list[Expr]:
    """The sides of `a = b = c`; one side if there is no equals sign."""
    tokens = list(_tokens(text))
    if len(tokens) > _MOST_TOKENS or sum(token in _CLOSERS for token in tokens) > _MOST_TOKENS // 8:
        raise FormulaError("the formula is too long")
    parser = _Parser(tokens)
    sides = [parser.sum()]
    while parser.take("="):
        sides.append(parser.sum())
    if parser.ahead is not None:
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
        operand = key(text[start : sign.start()])
        if sign[0] == "x":
            following = folded[sign.end() :].lstrip()[:1]
            if not (operand or after_operand) or following in "-+×/÷^)]}=,":
                continue
        if operand:
            yield _operand(text[start : sign.start()].strip())
        yield "×" if sign[0] == "x" else sign[0]
        start, after_operand = sign.end(), sign[0] in _CLOSERS.values()
    if key(text[start:]):
        yield _operand(text[start:].strip())


def _operand(text: str) -> Number | Name:
    plain = key(text)
    figure = plain.strip("%")
    if _FIGURE.fullmatch(figure) and not re.search(r"\d\s+\d", text):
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


class _Parser:
    def __init__(self, tokens: list[str | Number | Name]) -> None:
        self._tokens = tokens[::-1]

    @property
    def ahead(self) -> str | Number | Name | None:
        return self._tokens[-1] if self._tokens else None

    def take(self, *signs: str) -> str | None:
        if isinstance(ahead := self.ahead, str) and ahead in signs:
            return str(self._tokens.pop())
        return None

    def sum(self) -> Expr:
        expr = self._product()
        while operator := self.take("+", "-"):
            expr = Operation(operator, expr, self._product())
        return expr

    def _product(self) -> Expr:
        expr = factor = self._factor()
        while operator := self.take("×", "/", "÷") or self._implied_product(factor):
            factor = self._factor()
            expr = Operation(operator, expr, factor)
        return expr

    def _implied_product(self, before: Expr) -> str | None:
        """2(a + b) and N(R/S), but not the unit in "price (baht)"."""
        is_letter = isinstance(before, Name) and len(before.text) == 1
        if self.ahead in _CLOSERS and (is_letter or isinstance(before, Number | Group)):
            return "×"
        return None

    def _factor(self) -> Expr:
        if self.take("-"):
            return Negation(self._factor())
        base = self._atom()
        return Operation("^", base, self._factor()) if self.take("^") else base

    def _atom(self) -> Expr:
        if bracket := self.take(*_CLOSERS):
            return Group(self._bracketed(bracket, most=1)[0], bracket)
        token = self.ahead
        if token is None or isinstance(token, str):
            raise FormulaError("a name or a number is missing in the formula")
        self._tokens.pop()
        if key(token.text) in _FUNCTIONS and (bracket := self.take(*_CLOSERS)):
            return Call(token.text, self._bracketed(bracket, most=_MOST_TOKENS))
        return token

    def _bracketed(self, bracket: str, most: int) -> tuple[Expr, ...]:
        items = [self.sum()]
        while len(items) < most and self.take(","):
            items.append(self.sum())
        if not self.take(_CLOSERS[bracket]):
            raise FormulaError(f"'{bracket}' is not closed in the formula")
        return tuple(items)
