"""Knows a kind's fields by their labels, as other people print them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from string import ascii_lowercase

from termsheet.core.kinds.model import Field, Kind
from termsheet.core.languages.cue_groups import cue_pattern
from termsheet.core.languages.cues import cues
from termsheet.core.languages.folding import key
from termsheet.extractor.data.mentions import scale_in

_EDGES = ":*=.-•■●▪◎※"
_BRACKETED = re.compile(r"\(([^()]*)\)")
_LATIN_TAIL = re.compile(r"(?<=[^\x00-\x7f])[/(]?[a-z][a-z/'().-]*$")
_LATIN_ENDS = frozenset(ascii_lowercase + "/'().-")
_LONGEST = 160


@dataclass(frozen=True)
class Target:
    """What a label stands for: a field, or a column of the list `owner`."""

    field: Field
    owner: Field | None = None
    scale: int = 1


class Labels:
    def __init__(self, kind: Kind) -> None:
        self._language = kind.language
        self._targets: dict[str, list[Target]] = {}
        fields = [item for item in kind.fields.values() if not item.hidden]
        own = [Target(item) for item in fields if not item.fields]
        columns = [Target(c, item) for item in fields for c in item.fields.values() if not c.hidden]
        self.targets = [*own, *columns]
        for target in self.targets:
            for label in dict.fromkeys(key(label).strip(_EDGES) for label in target.field.labels):
                self._targets.setdefault(label, []).append(target)
        self._by_opening: dict[str, list[str]] = {}
        for label in sorted(filter(None, self._targets), key=len, reverse=True):
            self._by_opening.setdefault(label[:2], []).append(label)
        words = cues(kind.language, "fields")
        self._units = cue_pattern((*words["units"], *words["scales"], "%", "/", ":"))
        self._qualifiers = cue_pattern(tuple(cues("en", "fields")["qualifiers"]))

    def longest_at(self, squeezed: str, start: int) -> str:
        """The label that stands at `start`; empty if none does."""
        for label in self._by_opening.get(squeezed[start : start + 2], ()):
            if squeezed.startswith(label, start):
                return label
        letter = squeezed[start : start + 1]
        return letter if letter in self._targets else ""

    def match(self, text: str) -> list[Target]:
        """Every field that the whole of `text` is a label of."""
        plain = key(text).strip(_EDGES) if len(text) < _LONGEST else ""
        if exact := self._targets.get(plain):
            return exact
        for label, aside in self._without_asides(plain):
            fitting = [t for t in self._targets.get(label, ()) if self._is_harmless(aside, t)]
            if fitting:
                scales = (scale_in(aside, self._language, t.field.unit) for t in fitting)
                return [Target(t.field, t.owner, n) for t, n in zip(fitting, scales, strict=True)]
        return []

    def _without_asides(self, plain: str) -> Iterator[tuple[str, str]]:
        if "(" in plain:
            for aside in _BRACKETED.finditer(plain):
                yield (plain[: aside.start()] + plain[aside.end() :]).strip(_EDGES), aside[1]
            yield _BRACKETED.sub("", plain).strip(_EDGES), "/".join(_BRACKETED.findall(plain))
        if plain[-1:] in _LATIN_ENDS and (translation := _LATIN_TAIL.search(plain)):
            yield plain[: translation.start()], translation[0].strip("/()")

    def _is_harmless(self, aside: str, target: Target) -> bool:
        """A unit or another name for the field; not "(calculated)", which makes another field."""
        if target in self._targets.get(aside, ()):
            return True
        rest = self._units.sub("", aside.replace(key(target.field.unit), ""))
        is_translation = rest.isascii() and not key(target.field.label).isascii()
        return not rest or (is_translation and not self._qualifiers.search(rest))


@cache
def labels_of(kind: Kind) -> Labels:
    return Labels(kind)
