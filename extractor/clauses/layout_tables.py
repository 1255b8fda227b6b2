"""Frees articles that were set in a table only to line their labels up."""

from termsheet.core.document import Block, Cell, Paragraph, Span, Table
from termsheet.core.languages.labels import read_labels


def without_layout_table(table: Table, language: str) -> list[Block]:
    """The table itself, unless it is one of article labels and their texts."""
    if table.head_rows or any(len(row) > 2 for row in table.rows):
        return [table]
    firsts = {row[0] for row in table.rows if len(row) == 2 and row[0].blocks}
    if len(firsts) < 2 or not all(_is_label(cell, language) for cell in firsts):
        return [table]
    freed: list[Block] = []
    for row in table.rows:
        blocks = [inner for cell in row for inner in cell.blocks]
        match blocks:
            case [Paragraph() as label, Paragraph() as text, *rest] if row[0] in firsts:
                blocks = [Paragraph([*label.spans, Span(" "), *text.spans], text.style), *rest]
        freed += blocks
    return freed


def _is_label(cell: Cell, language: str) -> bool:
    match cell.blocks:
        case [Paragraph(text=text, style=style)] if style != "contents":
            return any(
                found.unit and found.end == len(text) for found in read_labels(text, language)
            )
    return False
