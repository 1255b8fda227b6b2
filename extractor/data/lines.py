"""Reads "label: value" lines, and figures that follow their label at once."""

from __future__ import annotations

import re
from collections.abc import Iterator

from termsheet.core.document import Paragraph
from termsheet.core.languages.folding import key
from termsheet.extractor.data.harvest import Harvest
from termsheet.extractor.data.labelled_values import FIGURE_TYPES, Stretch, starts_with_value
from termsheet.extractor.data.labels import Labels, Target, labels_of

# Not within a time, nor within a label's own brackets, as in "ratio (DW : share)". A bar is what
# remains of a table of one row.
_COLON = re.compile(r":(?!(?<=\d:)\d)(?![^():\d]{0,40}\))|\|(?<= \|)(?= )")
_BREAK = re.compile(r"[;,。|] *| +")
_BULLETS = " -•■●▪◎※*"
_LONGEST_LABEL = 80


def read_line(paragraph: Paragraph, following: Paragraph | None, harvest: Harvest) -> None:
    labels, language = labels_of(harvest.kind), harvest.kind.language
    start = paragraph.label.end if paragraph.label else 0
    start = len(paragraph.text) - len(paragraph.folded[start:].lstrip(_BULLETS))
    marked = list(_marked_labels(paragraph, start, labels))
    if not marked:
        _read_unmarked(paragraph, start, labels, harvest)
        return
    ends = [*(label_start for label_start, _, _ in marked[1:]), len(paragraph.text)]
    for (_, value_start, target), end in zip(marked, ends, strict=False):
        value = paragraph.folded[value_start:end].rstrip(" ;,。|")
        stretch = Stretch(paragraph, value_start, value_start + len(value))
        if not value and following and starts_with_value(target, Stretch.of(following), language):
            stretch = Stretch.of(following)
        # A colon also opens a definition or a list, so a figure must follow it at once.
        if (
            _is_wording(target)
            or starts_with_value(target, stretch, language)
            or _is_short(stretch)
        ):
            harvest.read(target, [stretch])


def _is_wording(target: Target) -> bool:
    return (target.field.of or target.field).type == "text"


def _is_short(stretch: Stretch) -> bool:
    return len(stretch.text) <= _LONGEST_LABEL


def _marked_labels(
    paragraph: Paragraph, start: int, labels: Labels
) -> Iterator[tuple[int, int, Target]]:
    """Where each label starts, where its value starts, and its field."""
    folded, floor = paragraph.folded, start
    for colon in _COLON.finditer(folded, start):
        earliest = max(floor, colon.start() - _LONGEST_LABEL)
        breaks = _BREAK.finditer(folded, earliest, colon.start())
        # Within a sentence, only punctuation can set a first label off from the words before it.
        starts = [m.end() for m in breaks if floor > start or m[0].strip()]
        for label_start in [start, *starts] if floor == start else starts:
            if targets := labels.match(folded[label_start : colon.start()]):
                yield label_start, colon.end(), targets[0]
                floor = colon.end()
                break


def _read_unmarked(paragraph: Paragraph, start: int, labels: Labels, harvest: Harvest) -> None:
    squeezed = paragraph.squeezed
    skipped = start and len(key(paragraph.text[:start]))
    if not (label := labels.longest_at(squeezed.text, skipped)):
        return
    target = labels.match(label)[0]
    after = skipped + len(label)
    if target.owner or target.field.type not in FIGURE_TYPES or after == len(squeezed.text):
        return
    _, end = squeezed.original(skipped, after)
    rest = Stretch(paragraph, end, len(paragraph.text))
    is_working = "=" in paragraph.folded[end:]
    if not is_working and starts_with_value(target, rest, harvest.kind.language):
        harvest.read(target, [rest])
