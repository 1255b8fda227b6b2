"""The one tree that the generator, the extractor and the validators share."""

from __future__ import annotations

import functools
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal, NamedTuple

from termsheet.core.languages.folding import Squeezed, fold

if TYPE_CHECKING:
    from functools import cached_property
else:

    class cached_property(functools.cached_property):
        """Without the lock of Python 3.11, which costs more than most of these values do."""

        def __get__(self, instance, owner=None):
            if instance is None:
                return self
            value = self.func(instance)
            setattr(instance, self.attrname, value)
            return value


Box = tuple[float, float, float, float]
"""Left, top, right and bottom in points, from the top left of the page as a viewer shows it."""

Style = Literal["body", "title", "subtitle", "heading", "formula", "note", "signature", "contents"]


class Place(NamedTuple):
    """Where text came from: page and box in a PDF, line in a text file, or run in a DOCX."""

    page: int | None = None
    box: Box | None = None
    line: int | None = None
    part: str | None = None  # the XML part of a DOCX, as in "word/document.xml"
    run: int | None = None  # index among all w:r elements of that part
    offset: int = 0  # characters into the line or the run
    length: int = 0  # set by Paragraph.places


NOWHERE = Place()


@dataclass(slots=True)
class Span:
    """Text with one look, unbroken in its source."""

    text: str
    place: Place = NOWHERE
    bold: bool = False
    underline: bool = False
    math: bool = False  # the text is a formula in the linear notation of core.formula
    ocr: bool = False
    edges: Sequence[tuple[float, float]] | None = None  # left and right of each character
    target: str | None = None  # the anchor of the clause that a generated reference names

    def locate(self, start: int, end: int) -> Place:
        """The place of `text[start:end]`."""
        box = self.place.box
        if box and self.edges and (edges := self.edges[start:end]):
            box = (min(e[0] for e in edges), box[1], max(e[1] for e in edges), box[3])
        return self.place._replace(box=box, offset=self.place.offset + start, length=end - start)


@dataclass(frozen=True, slots=True)
class Label:
    """The number that opens a clause. It stays part of its paragraph's text."""

    text: str  # as printed: "(ข)", "第九條之一", "ماده ۱۲-"
    end: int  # the offset in the paragraph at which the clause's own words start
    unit: str  # "part", "chapter", "section", "article", "note" (تبصره); "" if no word names it
    system: str  # a counter system of core.languages.counters
    shape: str  # the label with each counter as #, folded and without spaces: "(#)", "#.#"
    numbers: tuple[int, ...]  # (1, 3) for "1.3"
    inserted: int = 0  # 1 for 第九條之一, มาตรา 9/1 or ماده ۹ مکرر; 2 for the next such


@dataclass(eq=False)
class Paragraph:
    """A run of spans. Do not change `spans` after reading `text`: it is cached."""

    spans: list[Span]
    style: Style = "body"
    label: Label | None = None
    indent: float | None = None  # of the first line from the starting margin, in points
    anchor: str | None = None  # a generated heading's name, for links and contents

    @classmethod
    def of(cls, text: str, style: Style = "body", place: Place = NOWHERE) -> Paragraph:
        return cls([Span(text, place)], style)

    @cached_property
    def text(self) -> str:
        spans = self.spans
        return spans[0].text if len(spans) == 1 else "".join([span.text for span in spans])

    @cached_property
    def folded(self) -> str:
        """The text folded for matching, offset for offset."""
        return fold(self.text)

    @cached_property
    def squeezed(self) -> Squeezed:
        """The folded text without spaces, for cues that must match however it was spaced."""
        return Squeezed(self.text, self.folded)

    @property
    def body(self) -> str:
        """The text after the label."""
        return self.text[self.label.end :] if self.label else self.text

    def pieces(self, start: int, end: int) -> Iterator[tuple[Span, int, int]]:
        """Each span that `text[start:end]` touches, with the range inside that span."""
        position = 0
        for span in self.spans:
            low, high = max(start - position, 0), min(end - position, len(span.text))
            if low < high:
                yield span, low, high
            position += len(span.text)
            if position >= end:
                break

    def places(self, start: int, end: int) -> list[Place]:
        """Where `text[start:end]` stands in the source."""
        found = self.pieces(start, end)
        return [span.locate(low, high) for span, low, high in found if span.place != NOWHERE]


@dataclass(eq=False)
class Cell:
    blocks: list[Block]
    colspan: int = 1

    @property
    def text(self) -> str:
        if len(self.blocks) == 1 and isinstance(only := self.blocks[0], Paragraph):
            return only.text
        return " ".join(paragraph.text for paragraph in paragraphs_of(self.blocks))


@dataclass(eq=False)
class Table:
    """Cells are in logical order. A cell merged downward leaves empty cells below it."""

    rows: list[list[Cell]]
    head_rows: int = 0
    # "terms" is label and value; "legend" explains a formula's letters; "amendment" is
    # new text, current text and reason, in whatever order the head row gives.
    style: Literal["grid", "terms", "legend", "amendment"] = "grid"


@dataclass(eq=False)
class Clause:
    """A labelled paragraph and all that stands under it."""

    lead: Paragraph
    blocks: list[Block] = field(default_factory=list)

    @property
    def label(self) -> Label:
        assert self.lead.label is not None
        return self.lead.label


Block = Paragraph | Table | Clause


@dataclass(frozen=True, slots=True)
class Page:
    number: int
    width: float
    height: float
    reading: Literal["text", "ocr", "blank", "unreadable"] = "text"
    reason: str = ""  # why the text layer was not used


class Position(NamedTuple):
    """A paragraph with its surroundings in the tree."""

    paragraph: Paragraph
    clauses: tuple[Clause, ...]  # outermost first; ends with the clause that it leads, if any
    table: Table | None = None  # the innermost one
    row: int = 0
    column: int = 0


@dataclass(eq=False)
class Document:
    """Do not change `blocks` after reading `positions`: it is cached."""

    blocks: list[Block]
    language: str = "en"
    source: Literal["pdf", "docx", "text", "template"] = "text"
    running: list[Paragraph] = field(default_factory=list)  # heads and feet, each once
    footnotes: list[Paragraph] = field(default_factory=list)
    pages: list[Page] = field(default_factory=list)  # PDF only
    unread: list[str] = field(default_factory=list)  # other content that we could not read

    @cached_property
    def positions(self) -> list[Position]:
        """Every paragraph of the body in reading order, those in tables too."""
        return list(_walk(self.blocks, (), None, 0, 0))

    @cached_property
    def paragraphs(self) -> list[Paragraph]:
        return [position.paragraph for position in self.positions]

    @cached_property
    def tables(self) -> list[Table]:
        return list(dict.fromkeys(p.table for p in self.positions if p.table))

    @cached_property
    def _position_index(self) -> dict[Paragraph, Position]:
        return {position.paragraph: position for position in self.positions}

    def position(self, paragraph: Paragraph) -> Position:
        """Running heads and footnotes stand in no clause."""
        return self._position_index.get(paragraph) or Position(paragraph, ())

    @property
    def unreadable_pages(self) -> list[int]:
        return [page.number for page in self.pages if page.reading == "unreadable"]

    @property
    def ocr_pages(self) -> list[int]:
        return [page.number for page in self.pages if page.reading == "ocr"]

    @property
    def wholly_read(self) -> bool:
        """False when something absent from the tree may still be on the page."""
        return not self.unreadable_pages and not self.unread


def paragraphs_of(blocks: Iterable[Block]) -> Iterator[Paragraph]:
    for block in blocks:
        if isinstance(block, Paragraph):
            yield block
        else:
            yield from (position.paragraph for position in _walk([block], (), None, 0, 0))


def _walk(
    blocks: Iterable[Block], clauses: tuple[Clause, ...], table: Table | None, row: int, column: int
) -> Iterator[Position]:
    for block in blocks:
        if isinstance(block, Paragraph):
            yield Position(block, clauses, table, row, column)
        elif isinstance(block, Clause):
            yield from _walk([block.lead, *block.blocks], (*clauses, block), table, row, column)
        else:
            for row_index, cells in enumerate(block.rows):
                for column_index, cell in enumerate(cells):
                    yield from _walk(cell.blocks, clauses, block, row_index, column_index)


def citation(clauses: Sequence[Clause]) -> str | None:
    """How a lawyer cites the innermost clause: "1.3 (ข)", not "1. 1.3 (ข)"."""
    cited: list[Label] = []
    for clause in clauses:
        label = clause.label
        outer = cited[-1] if cited else None
        if outer and (outer.unit in ("part", "chapter", "section") or _extends(label, outer)):
            cited.pop()
        cited.append(label)
    return " ".join(label.text.strip(" .-–ـ:、") for label in cited) or None


def _extends(label: Label, outer: Label) -> bool:
    return len(label.numbers) > 1 and label.numbers[:-1] == outer.numbers
