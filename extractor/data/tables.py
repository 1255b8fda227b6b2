"""Reads values from tables: by the label in their row, or the head of their column."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from termsheet.core.document import Cell, Table, paragraphs_of
from termsheet.core.kinds.model import Field
from termsheet.core.languages.folding import key
from termsheet.core.languages.labels import read_labels
from termsheet.extractor.data.harvest import Harvest, Values
from termsheet.extractor.data.labelled_values import Stretch
from termsheet.extractor.data.labels import Target, labels_of
from termsheet.extractor.data.prose import prose_readings

_HEAD_ROWS = 3
_EMPTY = Cell([])


class TableReader:
    def __init__(self, table: Table, harvest: Harvest) -> None:
        self._table, self._harvest = table, harvest
        self._labels = labels_of(harvest.kind)
        self._grid = [_spread(row) for row in table.rows]
        # Cells with nothing to read.
        self._fillers = {cell for row in self._grid for cell in row if _is_filler(cell)}
        self._matched: dict[Cell, list[Target]] = {}

    def read(self) -> None:
        for n in range(min(_HEAD_ROWS, len(self._grid) - 1)):
            if self._read_under_heads(n):
                return
        rows = [list(self._labelled_cells(n)) for n in range(len(self._grid))]
        owner = _record_owner([targets for row in rows for _, targets in row])
        for n, labelled in enumerate(rows):
            if not labelled:
                continue
            ends = [*(column for column, _ in labelled[1:]), len(self._grid[n])]
            for (column, targets), end in zip(labelled, ends, strict=False):
                self._read_beside(n, range(column + 1, end), _preferring(owner, targets))

    def _targets(self, cell: Cell) -> list[Target]:
        if cell not in self._matched:
            self._matched[cell] = self._match(cell.text)
        return self._matched[cell]

    def _match(self, text: str) -> list[Target]:
        if found := self._labels.match(text):
            return found
        numbered = read_labels(text, self._harvest.kind.language)
        return self._labels.match(text[numbered[0].end :]) if numbered else []

    def _labelled_cells(self, row: int) -> Iterator[tuple[int, list[Target]]]:
        """The cell after a label is its value, even when it reads like another label."""
        after_label = False
        for column, cell in enumerate(self._grid[row]):
            if cell in self._fillers:
                continue
            targets = [] if after_label else self._targets(cell)
            after_label = bool(targets)
            if targets:
                yield column, targets

    def _read_beside(self, row: int, columns: range, targets: list[Target]) -> None:
        filled = [column for column in columns if self._grid[row][column] not in self._fillers]
        crossed = [target for target in targets if target.field.column]
        if len(filled) > 1 and crossed:
            for target in crossed:
                column = self._column_headed(target.field, filled, row)
                if column is not None:
                    self._read(target, self._grid[row][column])
            return
        plain = [target for target in targets if not target.field.column] or targets
        # Of several figures in a row, with nothing to tell them apart, none can be trusted.
        texts = (self._grid[row][column].text for column in filled)
        if filled and (len(filled) == 1 or len(set(map(key, filter(_has_digit, texts)))) < 2):
            self._read(plain[0], self._grid[row][filled[0]])

    def _column_headed(self, field: Field, columns: list[int], below: int) -> int | None:
        heads = {column: self._head_text(column, below) for column in columns}
        for cue in map(key, field.column):
            for column, head in heads.items():
                if cue in head:
                    return column
        return None

    def _head_text(self, column: int, below: int) -> str:
        """A head that spans columns leaves the cells after it empty."""
        texts = []
        for row in self._grid[: min(below, _HEAD_ROWS)]:
            filled = (cell for cell in row[column::-1] if cell.text.strip())
            texts.append(key(next(filled, _EMPTY).text) if column < len(row) else "")
        return "|".join(texts)

    def _read_under_heads(self, row: int) -> bool:
        heads = [self._targets(cell) for cell in self._grid[row]]
        if not any(heads):
            return False
        votes = Counter(owner for targets in heads for owner in {t.owner: 0 for t in targets})
        lists = [(count, owner) for owner, count in votes.items() if owner]
        count, owner = max(lists, key=lambda vote: vote[0], default=(0, None))
        filled = sum(cell not in self._fillers for cell in self._grid[row])
        if not owner and votes[None] < 2:
            return False
        is_label_and_value = self._table.style == "terms" or self._is_label_column(row)
        if owner and count >= min(2, filled) and not is_label_and_value:
            for group in self._column_groups(heads, owner, row):
                self._read_rows(owner, group, row + 1)
            return True
        if votes[None] >= 2 and len(self._grid) == row + 2 and not is_label_and_value:
            for targets, cell in zip(heads, self._grid[row + 1], strict=False):
                if own := [target for target in targets if target.owner is None]:
                    self._read(own[0], cell)
            return True
        return False

    def _is_label_column(self, row: int) -> bool:
        """Labels run down the first column, and figures or other values stand between labels."""
        cells = [cell for cell in self._grid[row] if cell not in self._fillers]
        below = self._grid[row + 1][:1]
        alternates = len(cells) > 1 and not self._targets(cells[1])
        return alternates and any(map(self._targets, below))

    def _column_groups(
        self, heads: list[list[Target]], owner: Field, row: int
    ) -> list[dict[int, Target]]:
        """A head that comes round again starts another group, set beside the first."""
        groups: list[dict[int, Target]] = [{}]
        for column, targets in enumerate(heads):
            above = self._head_text(column, row)
            for target in targets:
                cues = target.field.column
                if target.owner is owner and (not cues or any(key(c) in above for c in cues)):
                    if any(other.field is target.field for other in groups[-1].values()):
                        groups.append({})
                    groups[-1][column] = target
                    break
        return groups

    def _read_rows(self, owner: Field, columns: dict[int, Target], first: int) -> None:
        heads = [key(cell.text) for cell in self._grid[first - 1]]
        for cells in self._grid[first:]:
            is_note = len(columns) > 1 and sum(cell not in self._fillers for cell in cells) < 2
            if is_note or [key(cell.text) for cell in cells] == heads:
                continue
            row = Values()
            for column, target in columns.items():
                if column < len(cells):
                    self._read(target, cells[column], row)
            for unheaded in owner.fields.values():
                if all(target.field is not unheaded for target in columns.values()):
                    self._read_from_wording(unheaded, cells, row)
            self._harvest.add_row(owner, self._table, row)

    def _read_from_wording(self, column: Field, cells: list[Cell], row: Values) -> None:
        for paragraph in paragraphs_of(block for cell in cells for block in cell.blocks):
            for reading in prose_readings(column, paragraph, self._harvest.kind.language):
                row.add(column.name, reading)

    def _read(self, target: Target, cell: Cell, row: Values | None = None) -> None:
        paragraphs = list(paragraphs_of(cell.blocks))
        self._harvest.labelled.update(paragraphs)
        self._harvest.read(target, [Stretch.of(paragraph) for paragraph in paragraphs], row)


def _spread(row: list[Cell]) -> list[Cell]:
    spread = []
    for cell in row:
        spread.append(cell)
        if cell.colspan > 1:
            spread += [_EMPTY] * (cell.colspan - 1)
    return spread


def _is_filler(cell: Cell) -> bool:
    return key(cell.text) in ("", ":", "=")


def _has_digit(text: str) -> bool:
    return any(map(str.isdigit, text))


def _record_owner(labelled: list[list[Target]]) -> Field | None:
    """The list whose row this table is, if every label in it is one of that list's columns."""
    owners = [[target.owner for target in targets] for targets in labelled]
    shared = [owner for owner in (owners[0] if owners else ()) if all(owner in o for o in owners)]
    return None if None in shared else next(iter(shared), None)


def _preferring(owner: Field | None, targets: list[Target]) -> list[Target]:
    return [target for target in targets if target.owner is owner] or targets
