"""The sandbox in which a kind's expressions and template run."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping, MutableMapping
from decimal import Decimal
from functools import cache
from importlib import import_module
from types import SimpleNamespace
from typing import Any

from jinja2 import StrictUndefined, TemplateSyntaxError, nodes, pass_context
from jinja2.environment import TemplateExpression
from jinja2.exceptions import SecurityError
from jinja2.ext import Extension
from jinja2.lexer import Token, TokenStream
from jinja2.parser import Parser
from jinja2.runtime import Context
from jinja2.sandbox import ImmutableSandboxedEnvironment

from termsheet.core.comparison.functions import comparison_functions
from termsheet.core.kinds.model import Kind
from termsheet.core.markets.calendar import Calendar, add_days, add_months, days_between
from termsheet.core.markets.rounding import rounded, trimmed

MARKET_PACKAGES = {"th": "thailand", "tw": "taiwan", "ir": "iran"}
ROW_NAMES = ("index", "previous")
_CALENDAR_METHODS = (
    "is_business_day",
    "add_business_days",
    "business_days_between",
    "following",
    "preceding",
)
_PLAIN_FUNCTIONS: tuple[Callable[..., Any], ...] = (
    *(rounded, trimmed, add_days, add_months, days_between),
    *(min, max, abs, sum, len),
)
_LONGEST_REPEAT = 10_000
_REMEDIES = {
    "char '[“”‘’«»「」]'": 'Use straight quotes: "…".',
    "char '[×÷−]'": "Write * for ×, / for ÷ and a plain hyphen for minus.",
    "char '[（），،]'": "Use Western brackets and commas in an expression.",
    "filter named '(round|float)'": 'Use rounded(x, places, "half-up").',
}


class _ExactLiterals(Extension):
    """Reads 0.1 as a Decimal."""

    def filter_stream(self, stream: TokenStream) -> Iterator[Token]:
        for token in stream:
            if token.type != "float":
                yield token
                continue
            parts = ("lparen", "("), ("string", repr(token.value)), ("pipe", "|")
            for kind, text in (*parts, ("name", "decimal"), ("rparen", ")")):
                yield Token(token.lineno, kind, text)


@pass_context  # keeps Jinja from folding the result back into source text
def _decimal(_: Context, value: str) -> Decimal:
    return Decimal(value)


class Sandbox(ImmutableSandboxedEnvironment):
    """Jinja's sandbox, with exact arithmetic and no silent blanks."""

    intercepted_binops = frozenset(("/", "*", "**"))

    def __init__(self, **options: Any) -> None:
        options.setdefault("undefined", StrictUndefined)
        super().__init__(**options)
        self.add_extension(_ExactLiterals)
        self.filters["decimal"] = _decimal
        # These are inexact or differ from run to run.
        for name in ("float", "round", "random"):
            del self.filters[name]
        del self.globals["lipsum"]

    def make_globals(self, d: MutableMapping[str, Any] | None) -> MutableMapping[str, Any]:
        """Jinja's own is a chain of mappings, which takes longer to copy than most sums to run."""
        return {**self.globals, **(d or {})}

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        if operator != "*" and isinstance(left, int):
            left = Decimal(left)
        for repeated, times in ((left, right), (right, left)):
            if isinstance(repeated, str | list | tuple) and len(repeated) * times > _LONGEST_REPEAT:
                raise SecurityError("the repeated text or list is too long")
        return super().call_binop(context, operator, left, right)


def explained(error: TemplateSyntaxError) -> str:
    """Jinja's message, with the remedy for what people type by habit."""
    message = (error.message or "").rstrip(".")
    remedy = next((text for slip, text in _REMEDIES.items() if re.search(slip, message)), "")
    return f"{message}. {remedy}".strip()


@cache
def _sandbox() -> Sandbox:
    return Sandbox(optimized=False)  # folding constants takes longer than it saves


@cache
def compiled(expression: str) -> tuple[Callable[..., Any], tuple[str, ...]]:
    """The expression as a function of keywords, and the names that it uses."""
    # As Jinja's compile_expression, which would keep the tree, and so the names, to itself.
    sandbox = _sandbox()
    parser = Parser(sandbox, expression, state="variable")
    value = parser.parse_expression()
    if not parser.stream.eos:
        parser.fail("chunk after expression")
    value.set_environment(sandbox)
    used = {name.name for name in nodes.Output([value]).find_all(nodes.Name)}
    body = [nodes.Assign(nodes.Name("result", "store"), value, lineno=1)]
    template = sandbox.from_string(nodes.Template(body, lineno=1))
    function = TemplateExpression(template, undefined_to_none=False)
    return function, tuple(sorted(used - sandbox.globals.keys()))


@cache
def market_functions(market: str) -> SimpleNamespace:
    package = import_module(f"termsheet.core.markets.{MARKET_PACKAGES[market]}")
    return SimpleNamespace(**{name: getattr(package, name) for name in package.__all__})


def calendar_of(kind: Kind, data: Mapping[str, Any]) -> Calendar:
    return Calendar(kind.market, data.get("closure_days") or (), data.get("open_days") or ())


class _Market:
    """Loads a market's functions when one is first used."""

    def __init__(self, market: str) -> None:
        self._market = market

    def __getattr__(self, name: str) -> Any:
        return getattr(market_functions(self._market), name)


def functions(kind: Kind, data: Mapping[str, Any]) -> dict[str, Any]:
    """All that an expression may use besides the fields."""
    calendar = calendar_of(kind, data)
    return {
        "calendar": calendar,
        **{name: getattr(calendar, name) for name in _CALENDAR_METHODS},
        **{function.__name__: function for function in _PLAIN_FUNCTIONS},
        **comparison_functions(kind.language),
        **{market: _Market(market) for market in MARKET_PACKAGES},
    }
