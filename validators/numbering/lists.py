"""Gathers a document's clauses into the lists in which they are counted."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from termsheet.core.document import Block, Clause, Document, Label, Table
from termsheet.core.languages.counters import family
from termsheet.core.languages.succession import follows, list_style
from termsheet.validators.cells import nested_cells


@dataclass
class CountedList:
    items: list[Clause]
    parent: Clause | None
    table: Table | None  # the one in whose cell it stands


def counted_lists(document: Document) -> list[CountedList]:
    """A list comes before the lists under its items."""
    return list(_in_scope(document.blocks, None))


def _in_scope(blocks: Sequence[Block], table: Table | None) -> Iterator[CountedList]:
    """Articles run on through the chapters; everything else is counted under its parent."""
    articles: dict[object, CountedList] = {}
    others = list(_under(blocks, None, table, articles))
    yield from articles.values()
    yield from others


def _under(
    blocks: Sequence[Block],
    parent: Clause | None,
    table: Table | None,
    articles: dict[object, CountedList],
) -> Iterator[CountedList]:
    lists: dict[object, CountedList] = {}
    below: list[CountedList] = []
    previous = None
    for block in blocks:
        if isinstance(block, Table):
            for cell in nested_cells(block):
                below += _in_scope(cell.blocks, block)
        elif isinstance(block, Clause):
            label, style = block.label, list_style(block.label)
            if label.unit == "article" and len(label.numbers) == 1:
                counted = articles.setdefault(style, CountedList([], None, table))
            elif previous and _changes_brackets(label, previous.items[-1].label):
                counted = lists[style] = previous
            else:
                counted = lists.setdefault(style, CountedList([], parent, table))
            if label.numbers:
                counted.items.append(block)
                previous = counted
            if block.blocks:
                below += _under(block.blocks, block, table, articles)
    yield from {id(found): found for found in lists.values() if found.items}.values()
    yield from below


def _changes_brackets(label: Label, previous: Label) -> bool:
    unnamed = not label.unit and not previous.unit
    return unnamed and family(label.system) == family(previous.system) and follows(label, previous)
