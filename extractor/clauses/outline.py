"""Decides which open clause each paragraph belongs under."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from termsheet.core.document import Block, Clause, Label, Paragraph
from termsheet.core.languages.counters import family
from termsheet.core.languages.cues import cues
from termsheet.core.languages.labels import HEADING_UNITS, Candidate, read_candidates
from termsheet.core.languages.succession import extends, follows, is_first, list_style
from termsheet.extractor.clauses.lookahead import (
    Ahead,
    is_continued,
    is_slip,
    resumes_later,
    same_list,
    skips_to,
)
from termsheet.extractor.clauses.run_in import split_run_in_items
from termsheet.extractor.clauses.trailing import kept_by_item
from termsheet.extractor.clauses.wording import cue

_UNLABELLED_STYLES = ("contents", "formula", "signature")
_LOOKAHEAD = 40  # labelled paragraphs
_DEEPEST = 12
_LONGEST_HEADING = 80

_Style = tuple[str, str, int]  # what list_style gives


@dataclass(slots=True)
class _Level:
    clause: Clause
    label: Label
    style: _Style
    word: str
    previous: Clause | None  # the item before it in its list
    count: int  # what its number would be had the list been counted properly

    @property
    def as_counted(self) -> Label:
        """The label that it should have had."""
        if self.label.numbers[-1:] in ((), (self.count,)):
            return self.label
        return replace(self.label, numbers=(*self.label.numbers[:-1], self.count))

    def is_extended_by(self, label: Label) -> bool:
        return extends(label, self.label) or extends(label, self.as_counted)


class _Move(NamedTuple):
    """A way to place a label: as the child of the first `depth` open clauses."""

    fit: int
    depth: int
    continues: bool = False  # it goes on with the list that is open at `depth`


# How well a move fits, best last.
_STRAY, _MISNUMBERED, _OTHER_BRACKETS, _OPENS, _NEXT = range(5)


def build_outline(blocks: Sequence[Block], language: str) -> list[Block]:
    readings = _readings(blocks, language)
    if not readings:
        return list(blocks)
    outline = _Outline(language)
    blocks = split_run_in_items(blocks, readings, language)
    upcoming = [readings[b] for b in blocks if isinstance(b, Paragraph) and b in readings]
    seen = 0
    for block in blocks:
        if isinstance(block, Paragraph) and block in readings:
            seen += 1
            if outline.place(block, readings[block], upcoming[seen : seen + _LOOKAHEAD]):
                continue
        outline.add(block)
    outline.close(0)
    return outline.roots


def _readings(blocks: Sequence[Block], language: str) -> dict[Paragraph, list[Candidate]]:
    readings = {}
    quoted_until = -1
    for index, block in enumerate(blocks):
        if not isinstance(block, Paragraph) or index <= quoted_until:
            continue
        if block.style in _UNLABELLED_STYLES:
            continue
        if candidates := read_candidates(block.text, language):
            readings[block] = candidates
        elif block.text[:1] in ("“", "「", "«") and read_candidates(block.text[1:], language):
            quoted_until = _end_of_quotation(blocks, index)
    return readings


def _end_of_quotation(blocks: Sequence[Block], start: int) -> int:
    """An amending text quotes whole clauses, whose labels are not its own."""
    depth = 0
    for index, block in enumerate(blocks[start : start + _LOOKAHEAD], start):
        if isinstance(block, Paragraph):
            depth += sum(map(block.text.count, "“「«")) - sum(map(block.text.count, "”」»"))
            if depth <= 0:
                return index
    return start


class _Outline:
    def __init__(self, language: str) -> None:
        self.language = language
        self.roots: list[Block] = []
        self.open: list[_Level] = []
        self.pending: list[Block] = []  # unlabelled: whose they are depends on the next label
        self.units = cues(language, "structure").get("units", {})
        self.latest: dict[_Style, Label] = {}  # the last label of each style, open or not

    def add(self, block: Block) -> None:
        if isinstance(block, Paragraph) and self.open and self._ends_clauses(block):
            self.close(0)
        (self.pending if self.open else self.roots).append(block)

    def _ends_clauses(self, paragraph: Paragraph) -> bool:
        if paragraph.style in ("signature", "title"):
            return True
        text = paragraph.folded.strip()
        if cue(self.language, "closing").match(text):
            return True
        if len(text) > _LONGEST_HEADING or text.endswith(("。", ".")):
            return False
        return any(cue(self.language, name).match(text) for name in ("annex", "heading"))

    def place(self, paragraph: Paragraph, candidates: list[Candidate], ahead: Ahead) -> bool:
        best = None
        for candidate in candidates:
            style = list_style(candidate.label)
            move = self._move(candidate, style, ahead)
            if move and not (
                best and (move.fit, move.continues) <= (best[0].fit, best[0].continues)
            ):
                best = move, candidate, style
        if not best:
            return False
        move, candidate, style = best
        label = paragraph.label = candidate.label
        sibling = self.open[move.depth] if move.continues else None
        restarts = not sibling and move.depth < len(self.open) and not label.unit
        self.close(move.depth, sibling is not None, restarts)
        clause = Clause(paragraph)
        self._children(move.depth).append(clause)
        count = sibling.count + 1 if sibling and move.fit == _MISNUMBERED else 0
        count = count or (label.numbers or (1,))[-1]
        previous = sibling.clause if sibling else None
        self.open.append(_Level(clause, label, style, candidate.word, previous, count))
        self.latest[style] = label
        return True

    def _children(self, depth: int) -> list[Block]:
        return self.open[depth - 1].clause.blocks if depth else self.roots

    def close(self, depth: int, continues: bool = False, restarts: bool = False) -> None:
        """Hands the unlabelled blocks out, innermost clause first, and leaves `depth` open."""
        pending, self.pending = self.pending, []
        introduction = [pending.pop()] if restarts and pending else []
        while len(self.open) > depth:
            level = self.open.pop()
            last = len(self.open) == depth
            if pending:
                keeps_all = (last and continues) or level.label.unit not in ("", "note")
                in_article = bool(self.open) and self.open[-1].label.unit == "article"
                kept = (
                    len(pending)
                    if keeps_all
                    else kept_by_item(
                        level.clause, level.previous, pending, in_article, self.language
                    )
                )
                level.clause.blocks += pending[:kept]
                pending = pending[kept:]
        self._children(depth).extend(pending + introduction)

    def _move(self, candidate: Candidate, style: _Style, ahead: Ahead) -> _Move | None:
        label = candidate.label
        move = self._named(candidate, style) if label.unit else self._unnamed(label, style, ahead)
        latest = self.latest.get(style)
        if move.depth >= _DEEPEST:
            return None
        if candidate.cited and label.unit and not candidate.sure:
            # Most likely a reference, unless no other paragraph can be the article that is due.
            due = move.fit in (_NEXT, _OPENS) or (latest is not None and follows(label, latest))
            later = same_list(label, ahead)
            return move if due and not (later and later[0][0].numbers <= label.numbers) else None
        if candidate.sure or move.fit == _NEXT:
            return move
        if move.fit != _STRAY and move.depth and self.open[move.depth - 1].is_extended_by(label):
            return move
        if label.unit and latest and follows(label, latest):
            return move
        bare = not label.unit and label.shape == "#"
        if is_continued(label, ahead) and (not bare or is_first(label) or move.continues):
            return move
        if move.continues and not label.unit and not bare:
            return move if is_slip(label, self.open[move.depth].label, ahead) else None
        return None

    def _named(self, candidate: Candidate, style: _Style) -> _Move:
        label = candidate.label
        for depth, level in reversed(list(enumerate(self.open))):
            if level.style == style:
                return _Move(_NEXT if follows(label, level.label) else _MISNUMBERED, depth, True)
            if level.word == candidate.word and extends(label, level.label):
                return _Move(_OPENS, depth + 1)
        depth = 0
        for index, level in enumerate(self.open):
            if self._holds(level, candidate):
                depth = index + 1
        return _Move(_OPENS if is_first(label) else _STRAY, depth)

    def _holds(self, level: _Level, candidate: Candidate) -> bool:
        outer, label = level.label, candidate.label
        if label.unit == "note":
            in_article = any(level.label.unit == "article" for level in self.open)
            return bool(outer.unit) if in_article else level is self.open[0]
        if outer.unit not in HEADING_UNITS:
            return outer.system == "壹" and not outer.unit
        if label.unit not in HEADING_UNITS:
            return True
        ranks = [self.units.get(word, {}).get("rank") for word in (level.word, candidate.word)]
        return level.word != candidate.word and (None in ranks or ranks[0] < ranks[1])

    def _unnamed(self, label: Label, style: _Style, ahead: Ahead) -> _Move:
        levels = list(enumerate(self.open))[::-1]
        alike = [(depth, level) for depth, level in levels if level.style == style]
        for depth, level in alike:
            if follows(label, level.label) or follows(label, level.as_counted):
                return _Move(_NEXT, depth, True)
        for depth, level in levels:
            if level.is_extended_by(label):
                under = [pair for pair in alike if pair[0] == depth + 1]
                return _Move(_MISNUMBERED if under else _OPENS, depth + 1, bool(under))
        if is_first(label) and len(label.numbers) == 1:
            return self._opening(label, alike, ahead)
        for depth, level in levels:
            if self._changes_brackets(label, level.label, ahead):
                return _Move(_OTHER_BRACKETS, depth, True)
            if len(level.label.numbers) > len(label.numbers):
                break
        if alike:
            return _Move(_MISNUMBERED, alike[0][0], True)
        return _Move(_STRAY, len(self.open))

    def _changes_brackets(self, label: Label, before: Label, ahead: Ahead) -> bool:
        """Whether the label is the next item after `before`, though written another way."""
        if before.unit or family(before.system) != family(label.system):
            return False
        latest = self.latest.get(list_style(label))
        resumes = latest is not None and follows(label, latest) and is_continued(label, ahead)
        return follows(label, before) and not resumes and not is_continued(before, ahead)

    def _opening(self, label: Label, alike: list[tuple[int, _Level]], ahead: Ahead) -> _Move:
        """A first item starts a list below the last clause, or starts an open list afresh."""
        if not alike:
            return _Move(_OPENS, len(self.open))
        depth, level = alike[0]
        if skips_to((level.count + 2,), label, ahead):
            return _Move(_MISNUMBERED, depth, True)
        innermost = depth == len(self.open) - 1
        if not innermost and not self.pending:
            return _Move(_OPENS, len(self.open))
        if innermost and not self.pending and not level.clause.lead.folded.rstrip().endswith(":"):
            return _Move(_MISNUMBERED, depth, True)
        in_article = depth > 0 and self.open[depth - 1].label.unit == "article"
        if not self.pending or (
            not (innermost and in_article) and resumes_later(level.label, label, ahead)
        ):
            return _Move(_OPENS, len(self.open))
        return _Move(_OPENS, depth)
