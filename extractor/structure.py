"""Nests flat paragraphs and tables into clauses."""

from collections.abc import Sequence

from termsheet.core.document import Block, Table
from termsheet.core.languages.amendment_columns import amendment_columns
from termsheet.extractor.clauses.contents import mark_contents
from termsheet.extractor.clauses.layout_tables import without_layout_table
from termsheet.extractor.clauses.outline import build_outline


def nest(blocks: Sequence[Block], language: str) -> list[Block]:
    """Labels stay in their paragraphs' text. The cells of tables are nested too."""
    mark_contents(blocks, language)
    flat: list[Block] = []
    for block in blocks:
        if isinstance(block, Table):
            flat += without_layout_table(block, language)
        else:
            flat.append(block)
    for block in flat:
        if isinstance(block, Table):
            _nest_cells(block, language)
    return build_outline(flat, language)


def _nest_cells(table: Table, language: str) -> None:
    if columns := amendment_columns(table, language):
        table.style = "amendment"
        table.head_rows = columns.head_row + 1
    for row in table.rows:
        for cell in row:
            if cell.blocks:
                cell.blocks = nest(cell.blocks, language)
