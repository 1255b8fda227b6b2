"""Spares the rules that look for structure a visit to each plain cell of a table."""

from termsheet.core.document import Cell, Paragraph, Table


def nested_cells(table: Table) -> list[Cell]:
    """Those that hold more than one bare paragraph."""
    return [
        cell
        for row in table.rows
        for cell in row
        if len(cell.blocks) > 1 or (cell.blocks and not isinstance(cell.blocks[0], Paragraph))
    ]
