"""Marks the lines of a contents list, whose labels open no clauses."""

import re
from collections.abc import Sequence
from functools import cache

from termsheet.core.document import Block, Paragraph, Table, paragraphs_of
from termsheet.core.languages.cues import cues
from termsheet.core.languages.folding import key
from termsheet.core.languages.labels import HEADING_UNITS, named_label, read_labels

_LEADER = re.compile(r"(?:[.·‧•_\-] ?){4,}\s*\d{1,4}\s*$|[…⋯]{2,}[. ]*\d{1,4}\s*$")
_PAGE = re.compile(r"\D\d{1,4}(?: ?- ?\d{1,4})?\s*$")
_MOST_ENTRIES = 1000
_OPENING = 120  # blocks
_FEWEST_BARE_ENTRIES = 3
_LONGEST_ENTRY = 200
_LONGEST_HEADING = 24
_MOST_LINES_BETWEEN = 2  # a column head, or the first half of a long entry


def mark_contents(blocks: Sequence[Block], language: str) -> None:
    for index, block in enumerate(blocks):
        if not isinstance(block, Paragraph):
            continue
        text = block.text
        may_head = len(text) <= _LONGEST_HEADING and index + 1 < len(blocks)
        if may_head and key(text).strip(":") in _headings(language):
            for entry in _entries(blocks[index + 1 : index + _MOST_ENTRIES], language):
                entry.style = "contents"
        elif text[-1:].isdigit() and _LEADER.search(text[-40:]):
            block.style = "contents"
    for entry in _bare_list(blocks, language):
        entry.style = "contents"


@cache
def _headings(language: str) -> set[str]:
    return {key(word) for word in cues(language, "structure").get("contents", ())}


def _bare_list(blocks: Sequence[Block], language: str) -> list[Paragraph]:
    """Chapter headings at the top, with no text between them, that all come again."""
    if len(blocks) < 2 * _FEWEST_BARE_ENTRIES:
        return []
    run: dict[Paragraph, object] = {}
    for index, block in enumerate(blocks[:_OPENING]):
        if isinstance(block, Paragraph) and (heading := _heading(block, language)):
            if heading == next(iter(run.values()), None):
                return list(run) if len(run) >= _FEWEST_BARE_ENTRIES else []
            run[block] = heading
        elif len(run) >= _FEWEST_BARE_ENTRIES:
            later = {_heading(b, language) for b in blocks[index:] if isinstance(b, Paragraph)}
            return list(run) if later.issuperset(run.values()) else []
        else:
            run = {}
    return []


def _heading(paragraph: Paragraph, language: str) -> object:
    label = named_label(paragraph.text, language) if paragraph.style != "contents" else None
    return (label.unit, label.numbers) if label and label.unit in HEADING_UNITS else None


def _entries(blocks: Sequence[Block], language: str) -> list[Paragraph]:
    """The list ends where its first entry comes again, or where the page numbers stop."""
    entries: list[Paragraph] = []
    waiting: list[Paragraph] = []
    first = None
    for block in blocks:
        if isinstance(block, Table):
            paged = [row for row in block.rows if row and row[-1].text.strip().isdigit()]
            if len(paged) * 2 < len(block.rows):
                break
            entries += [*waiting, *paragraphs_of([block])]
            waiting = []
            continue
        if not isinstance(block, Paragraph) or len(block.text) > _LONGEST_ENTRY:
            break
        labels = read_labels(block.text, language)
        identity = (labels[0].shape, labels[0].numbers) if labels else None
        if identity and not labels[0].unit:  # "1." may come again inside the list
            identity = (key(block.text[labels[0].end :])[:4], labels[0].numbers)
        if identity and identity == first:
            return entries or waiting
        first = first or identity
        body = block.text[labels[0].end - 1 :] if labels else block.text
        if _PAGE.search(body) and len(waiting) <= _MOST_LINES_BETWEEN + 1:
            entries += [*waiting, block]
            waiting = []
        elif entries and len(waiting) >= _MOST_LINES_BETWEEN:
            break
        else:
            waiting.append(block)
            if not entries and not labels and len(waiting) > _MOST_LINES_BETWEEN and not first:
                break
    return entries
