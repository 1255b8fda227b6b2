"""Reads the paragraphs and tables of one part, in order."""

from dataclasses import dataclass, field

from termsheet.core.document import Block, Cell, Paragraph, Span, Table
from termsheet.core.languages.amendment_columns import HEAD_ROWS, amendment_columns
from termsheet.core.languages.detection import is_right_to_left
from termsheet.extractor.word.drawings import is_picture, text_boxes, unread_content
from termsheet.extractor.word.inline import Inline
from termsheet.extractor.word.line_breaks import split_at_breaks
from termsheet.extractor.word.markup import (
    Element,
    W,
    child,
    content,
    integer,
    is_on,
    is_removed,
    value,
)
from termsheet.extractor.word.numbering import Numbering
from termsheet.extractor.word.package import WordError

DEEPEST = 20  # tables and text boxes within each other
_WIDEST = 63  # Word's own limit on columns


@dataclass
class Body:
    inline: Inline
    numbering: Numbering
    language: str
    unread: dict[str, Element] = field(default_factory=dict)  # each sort of thing, and its first
    pictures: list[Element] = field(default_factory=list)

    def blocks(self, container: Element, depth: int = 0) -> list[Block]:
        if depth > DEEPEST:
            raise WordError(
                f"its tables are nested deeper than the limit of {DEEPEST}. Simplify it."
            )
        blocks: list[Block] = []
        carried: list[Span] = []  # from paragraphs whose marks were deleted
        for item in content(container):
            if item.tag == f"{W}p":
                style = value(item, "pPr/pStyle") or self.inline.styles.default
                carried += self.inline.spans(item, style)
                if self._has_mark(item, style, bool(carried)):
                    blocks += self._paragraphs(item, style, carried)
                    carried = []
                blocks += self._drawn(depth)
            elif item.tag == f"{W}tbl":
                blocks += self._plain(carried)
                carried = []
                if (table := self._table(item, depth)).rows:
                    blocks.append(table)
            elif item.tag == f"{W}altChunk":
                self.unread.setdefault("an embedded document that Word has not yet merged", item)
        return blocks + self._plain(carried)

    def _has_mark(self, paragraph: Element, style: str, has_text: bool) -> bool:
        mark = child(paragraph, "pPr/rPr")
        if is_removed(mark):
            return False
        if has_text:
            return True
        hidden = value(mark, "vanish")
        if hidden is None:
            hidden = self.inline.styles.looks(style, None).get("vanish")
        # An empty paragraph that only carries a section break shows no number.
        return not is_on(hidden) and child(paragraph, "pPr/sectPr") is None

    def _plain(self, spans: list[Span]) -> list[Paragraph]:
        return [
            Paragraph(line, "formula" if all(s.math or s.text.isspace() for s in line) else "body")
            for line in split_at_breaks(spans, self.language)
        ]

    def _paragraphs(self, element: Element, style: str, spans: list[Span]) -> list[Paragraph]:
        digits = "۱" if is_right_to_left(self.language) else "1"
        if label := self.numbering.label(child(element, "pPr"), style, digits):
            bold = bool(spans) and spans[0].bold
            spans = [Span(label, self.inline.beside(element, label), bold), *spans]
        paragraphs = self._plain(spans)
        for paragraph in paragraphs:
            if paragraph.style == "body":
                paragraph.style = self.inline.styles.role(style)
        return paragraphs

    def _drawn(self, depth: int) -> list[Block]:
        drawings, self.inline.drawings = self.inline.drawings, []
        blocks: list[Block] = []
        for drawing in drawings:
            if is_picture(drawing):
                self.pictures.append(drawing)
            if what := unread_content(drawing):
                self.unread.setdefault(what, drawing)
            for box in text_boxes(drawing):
                blocks += self.blocks(box, depth + 1)
        return blocks

    def _table(self, element: Element, depth: int) -> Table:
        table = Table([])
        columns, outer_keeps = None, self.inline.keep_struck
        for row in content(element):
            if row.tag != f"{W}tr" or is_removed(child(row, "trPr")):
                continue
            skipped = min(integer(value(row, "trPr/gridBefore")), _WIDEST)
            cells = [Cell([], skipped)] if skipped > 0 else []
            for cell in content(row):
                if cell.tag != f"{W}tc" or child(cell, "tcPr/cellDel") is not None:
                    continue
                span = min(max(integer(value(cell, "tcPr/gridSpan")), 1), _WIDEST)
                if cells and value(cell, "tcPr/hMerge") in ("", "continue"):
                    cells[-1].colspan += span
                elif value(cell, "tcPr/vMerge") in ("", "continue"):
                    cells.append(Cell([], span))
                else:
                    # Struck words are withdrawn, except where they show what an amendment removes.
                    is_current = columns is not None and columns.current == len(cells)
                    self.inline.keep_struck = outer_keeps or is_current
                    cells.append(Cell(self.blocks(cell, depth + 1), span))
            if not cells:
                continue
            if table.head_rows == len(table.rows) and is_on(value(row, "trPr/tblHeader")):
                table.head_rows += 1
            table.rows.append(cells)
            if columns is None and len(table.rows) <= HEAD_ROWS:
                columns = amendment_columns(table, self.language)
        self.inline.keep_struck = outer_keeps
        if is_right_to_left(self.language) and not is_on(value(element, "tblPr/bidiVisual")):
            _turn_if_typed_backwards(table)
        return table


def _turn_if_typed_backwards(table: Table) -> None:
    """A Persian author fills a left-to-right table from the right; a program from the left."""

    def likeness_to_a_first_column(index: int) -> int:
        texts = [row[index].text.strip() for row in table.rows if len(row) > 1]
        serials = [int(text) for text in texts if text.isdecimal() and len(text) < 4]
        if len(serials) > 1 and serials == list(range(1, len(serials) + 1)):
            return 2 * len(texts)
        return sum(text.endswith(":") - any(map(str.isdecimal, text)) for text in texts)

    if likeness_to_a_first_column(-1) - likeness_to_a_first_column(0) > len(table.rows) / 2:
        for row in table.rows:
            row.reverse()
