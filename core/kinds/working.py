"""Computes a kind's derived figures, for the generator and the validators alike.

Figures are computed on demand. What cannot be known is an `Unknown`, which raises when used, so
an expression fails only if it really needs the value.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date, time
from decimal import Decimal, Overflow
from typing import Any, NoReturn

from jinja2 import StrictUndefined, TemplateError, Undefined

from termsheet.core.kinds.expressions import compiled, functions
from termsheet.core.kinds.model import Constraint, Field, Kind
from termsheet.core.kinds.values import NUMBER_TYPES, as_number
from termsheet.core.markets.rounding import refuse_unrounded, trimmed
from termsheet.core.yaml_source import join_path


class UnknownError(Exception):
    """A needed value is not known."""


class Unknown(StrictUndefined):
    def __init__(self) -> None:
        super().__init__(exc=UnknownError)  # type: ignore[arg-type]

    def __repr__(self) -> NoReturn:
        raise UnknownError


UNKNOWN = Unknown()
_TYPES: dict[str, type] = {"date": date, "time": time, "boolean": bool}


@dataclass(frozen=True)
class Failure:
    """An expression that could not be computed from known values."""

    path: str
    reason: str
    line: int | None
    inputs: tuple[str, ...]


@dataclass
class Working:
    """`missing` names inputs that a document should give but does not.

    `stated` figures stand in for what cannot be computed; with `trust_stated`, for all that is
    stated, which shows whether one step follows from the steps printed before it.
    """

    kind: Kind
    data: Mapping[str, Any]
    stated: Mapping[str, Any] = field(default_factory=dict)
    missing: Collection[str] = ()
    trust_stated: bool = False

    def __post_init__(self) -> None:
        self.failures: list[Failure] = []
        self.functions = functions(self.kind, self.data)
        self.uses: list[set[str]] = [set()]  # paths read by each expression under way
        self.top = Scope(self, self.kind.fields, self.data, self.stated)

    def broken_constraints(self) -> Iterator[tuple[Constraint, str, set[str]]]:
        """Each with the path of its field, and the inputs that it rests on."""
        for constraint in self.kind.constraints:
            scopes = self.top.rows(constraint.each) if constraint.each else [self.top]
            for scope in scopes:
                owner = scope if constraint.field in scope.fields else self.top
                path = join_path(owner.path, constraint.field)
                holds, used = scope.run(constraint.check, path, constraint.line)
                if holds is not UNKNOWN and not holds:
                    yield constraint, path, used


class Scope(Mapping[str, Any]):
    """The fields of a document, or of one row."""

    def __init__(
        self,
        working: Working,
        fields: Mapping[str, Field],
        data: Mapping[str, Any],
        stated: Mapping[str, Any],
        path: str = "",
        row_names: Mapping[str, Any] | None = None,
    ) -> None:
        self._working, self._data, self._stated = working, data, stated
        self._row_names = row_names or {}
        self._known: dict[str, tuple[Any, set[str]]] = {}
        self.fields, self.path = fields, path

    def __iter__(self) -> Iterator[str]:
        return iter(self.fields)

    def __len__(self) -> int:
        return len(self.fields)

    def __getitem__(self, name: str) -> Any:
        item = self.fields[name]
        if name not in self._known:
            self._known[name] = UNKNOWN, set()  # what a circular definition sees
            self._known[name] = self._look_up(item)
        value, used = self._known[name]
        self._working.uses[-1] |= used
        return value

    def rows(self, name: str) -> list[Any]:
        rows = self[name]
        return rows if isinstance(rows, list) else []

    def applies(self, item: Field) -> bool | None:
        """Whether the field's `when` holds; None if that is not known."""
        if not item.when:
            return True
        holds, _ = self.run(item.when, join_path(self.path, item.name), item.line)
        return None if holds is UNKNOWN else bool(holds)

    def compute(self, item: Field) -> tuple[Any, set[str]]:
        """A derived figure from its expression, and the paths that it rests on."""
        applies = self.applies(item)
        if not applies:
            return (UNKNOWN if applies is None else None), set()
        return self.run(item.value, join_path(self.path, item.name), item.line, item)

    def run(
        self, expression: str, path: str, line: int | None, result: Field | None = None
    ) -> tuple[Any, set[str]]:
        working = self._working
        function, names = compiled(expression)
        used: set[str] = set()
        working.uses.append(used)
        arguments: dict[str, Any] = {}
        try:
            arguments = {name: self._name(name) for name in names}
            value = function(**arguments)
            if isinstance(value, Undefined):
                str(value)  # raises, with Jinja's account of what is undefined
            return (_typed(result, value) if result else value), used
        except UnknownError:
            pass
        except (ArithmeticError, LookupError, TypeError, ValueError, AttributeError) as error:
            # Decimal() refuses an Unknown by its type, without using it.
            if not (isinstance(error, TypeError) and any(a is UNKNOWN for a in arguments.values())):
                self._fail(path, line, used, error)
        except TemplateError as error:
            self._fail(path, line, used, error)
        finally:
            working.uses.pop()
        return UNKNOWN, used

    def _fail(self, path: str, line: int | None, used: set[str], error: Exception) -> None:
        reason = "it divides by zero" if isinstance(error, ArithmeticError) else str(error)
        if isinstance(error, OverflowError | Overflow):
            reason = "the result is too large"
        self._working.failures.append(Failure(path, reason, line, tuple(sorted(used))))

    def _name(self, name: str) -> Any:
        if name in self.fields:
            return self[name]
        if name in self._row_names:
            return self._row_names[name]
        if name in self._working.top.fields:
            return self._working.top[name]
        if name in self._working.functions:
            return self._working.functions[name]
        raise ValueError(f"'{name}' is not a field or a function")

    def _look_up(self, item: Field) -> tuple[Any, set[str]]:
        path = join_path(self.path, item.name)
        if item.derived:
            return self._derive(item, path)
        if item.name in self._data:
            value = self._data[item.name]
            return (self._row_scopes(item, path, value), set()) if item.fields else (value, {path})
        applies = self.applies(item)
        if applies is False:
            return None, set()
        if item.default is not None:
            default = self._row_scopes(item, path, item.default) if item.fields else item.default
            return default, {path}
        if item.required or path in self._working.missing:
            return UNKNOWN, {path}
        return ([] if item.type == "list" else None), {path}

    def _derive(self, item: Field, path: str) -> tuple[Any, set[str]]:
        stated = self._stated.get(item.name) if not item.fields else None
        if stated is not None and self._working.trust_stated:
            return stated, {path}
        value, used = self.compute(item)
        return (stated, {path}) if value is UNKNOWN and stated is not None else (value, used)

    def _row_scopes(self, item: Field, path: str, rows: list[dict[str, Any]]) -> list[Scope]:
        stated = self._stated.get(item.name, [])
        scopes: list[Scope] = []
        for n, row in enumerate(rows):
            names = {"index": n + 1, "previous": scopes[-1] if scopes else None}
            row_stated = stated[n] if n < len(stated) else {}
            scopes.append(Scope(self._working, item.fields, row, row_stated, f"{path}.{n}", names))
        return scopes


def settled(value: Any) -> Any:
    """Plain lists and dicts, with every figure computed."""
    if isinstance(value, Mapping):
        return {name: settled(item) for name, item in value.items()}
    return [settled(item) for item in value] if isinstance(value, list) else value


def _typed(item: Field, value: Any) -> Any:
    if isinstance(value, Undefined):
        str(value)
    if value is None or not item.type:
        return value
    if item.of:
        return [_typed(item.of, entry) for entry in value]
    if item.fields:
        columns = item.fields.items()
        return [{name: _typed(column, row.get(name)) for name, column in columns} for row in value]
    if item.type in NUMBER_TYPES and isinstance(value, Decimal | int):
        if not item.hidden:
            refuse_unrounded(value)
        return as_number(item, trimmed(value))
    if item.type == "text":
        return str(value)
    if item.type == "choice" and value in item.choices:
        return value
    if isinstance(value, _TYPES.get(item.type, ())):
        return value
    raise TypeError(f"its expression gives {value!r}, which is not a valid {item.type}")
