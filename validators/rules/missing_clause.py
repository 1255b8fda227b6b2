"""A subject that the kind requires is not covered. A clause is known by cues to its meaning in one
paragraph or table row with the heading above it, whatever its title or number. Some are required
only on a condition: a put needs its own liquidation clause.

A document whose title says that it is one part of a larger one is held only to that part. A short
text that lacks many subjects is taken for a cover or a summary, and gets one warning. Nothing is
reported missing from a document that we could not read whole. Cues show that a subject is there,
not that it is well drafted, and a clause in very unusual words may be reported.
"""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterator
from itertools import accumulate

from termsheet.core.document import Document, Position, paragraphs_of
from termsheet.core.kinds.model import Kind, RequiredClause
from termsheet.core.kinds.working import UNKNOWN, Working
from termsheet.core.languages.cue_groups import cue_pattern, fits
from termsheet.core.messages import msg
from termsheet.core.opening import opening_text
from termsheet.validators.rule import Problem, Rule, Subject

_LONGEST_HEADING = 120
_TITLE_PARAGRAPHS = 4
_LONGEST_SUMMARY = 2500  # characters
_MOST_ABSENT, _MOST_ABSENT_SHARE = 5, 0.35


def check(subject: Subject) -> Iterator[Problem]:
    kind, document = subject.kind, subject.document
    if kind is None or not kind.clauses or not document.wholly_read:
        return
    passages, parts = _Passages(document), _parts_held(document, kind)
    held = [clause for clause in kind.clauses if not parts or clause.part in parts]
    absent = [c for c in held if not passages.cover(c) and _is_required(c, subject, kind)]
    is_short = sum(len(paragraph.text) for paragraph in document.paragraphs) < _LONGEST_SUMMARY
    if is_short and len(absent) >= max(_MOST_ABSENT, _MOST_ABSENT_SHARE * len(held)):
        message = msg(
            "This looks like a cover or a summary. Full terms would also cover: {titles}.",
            titles="; ".join(clause.title for clause in absent),
        )
        yield Problem("warning", message)
        return
    for clause in absent:
        message = msg("No clause covers this subject: {title}.", title=clause.title)
        yield Problem(clause.severity, message, advice=msg("Add it, or restore it."))


class _Passages:
    """All passages in one string, so that one search finds the next that is worth a look."""

    def __init__(self, document: Document) -> None:
        self._passages = list(_passages(document))
        lines = [f"{above}{text}\n" for above, text in self._passages]
        self._whole, self._ends = "".join(lines), list(accumulate(map(len, lines)))

    def cover(self, clause: RequiredClause) -> bool:
        """One of them does, alone or with its heading."""
        first, start = cue_pattern(clause.cues[0]), 0
        while cue := first.search(self._whole, start):
            index = bisect_right(self._ends, cue.start())
            (above, text), start = self._passages[index], self._ends[index]
            if any(fits(words, clause.cues, clause.unless) for words in {text, above + text}):
                return True
        return False


def _passages(document: Document) -> Iterator[tuple[str, str]]:
    """Each paragraph or table row, after its heading."""
    heading, rows = "", set()
    for position in document.positions:
        paragraph, table = position.paragraph, position.table
        if paragraph.style == "contents" or (table, position.row) in rows:
            continue
        text = paragraph.squeezed.text
        if table:
            rows.add((table, position.row))
            blocks = [block for cell in table.rows[position.row] for block in cell.blocks]
            text = "".join([p.squeezed.text for p in paragraphs_of(blocks)])
        yield _lead_above(position) or heading, text
        if not table and (paragraph.label or paragraph.style == "heading"):
            heading = "" if paragraph.label else text


def _lead_above(position: Position) -> str:
    for clause in reversed(position.clauses):
        if clause.lead is not position.paragraph:
            text = clause.lead.squeezed.text
            return text if len(text) <= _LONGEST_HEADING else ""
    return ""


def _parts_held(document: Document, kind: Kind) -> set[str]:
    """Empty for a whole document."""
    title = "".join(p.squeezed.text for p in document.paragraphs[:_TITLE_PARAGRAPHS])
    named = {name for name, cues in kind.parts.items() if fits(title, [cues])}
    headed = {
        name
        for name, cues in kind.parts.items()
        if named and any(cue_pattern(cues).match(p.squeezed.text) for p in document.paragraphs)
    }
    return named | headed


def _is_required(clause: RequiredClause, subject: Subject, kind: Kind) -> bool:
    """Terms written for both calls and puts must serve each choice that their opening names."""
    if not clause.when:
        return True
    found = subject.extracted

    def holds(assumed: dict[str, str]) -> tuple[object, set[str]]:
        working = Working(kind, found.data | assumed, found.stated, found.missing)
        return working.top.run(clause.when, clause.id, None)

    verdict, used = holds({})
    if verdict is not UNKNOWN:
        return bool(verdict)
    opening = opening_text(subject.document)
    verdicts = (
        holds({name: choice})[0]
        for name in used.intersection(kind.fields)
        for choice, wordings in kind.fields[name].choices.items()
        if fits(opening, [wordings])
    )
    return any(verdict is not UNKNOWN and verdict for verdict in verdicts)


RULE = Rule(
    id="missing-clause",
    summary="A subject that this kind of document must cover, and does not",
    check=check,
    bad="標的證券除息，自民國115年7月9日起調整。\n調整後履約價格為98.50元。",
    good="標的證券除息，自民國115年7月9日起調整。\n調整後履約價格為98.50元，行使比例不變。",
    example_kind="tw-warrant-adjustment",
)
