"""What every reader does to a paragraph's spans."""

import re
from dataclasses import replace

from termsheet.core.document import NOWHERE, Paragraph, Span

_WIDE = r"[\u2e80-\u9fff\uff00-\uffef]"
_WRAP_MARK = re.compile(r"[\u00ad\u200b\u2060\ufeff]")
_BETWEEN_MARKS = re.compile(r"[^\u00ad\u200b\u2060\ufeff]+")
# Persian typists use these marks for the half-space.
_HALF_SPACE = re.compile(r"(?<=[ء-ی])[\u00ad\u200b](?=[ء-ی])")
_UNSPACED = re.compile(rf"[ก-์]{{2}}|{_WIDE}.|.{_WIDE}")


def trimmed(spans: list[Span]) -> list[Span]:
    """Without the white space at either end, and without the marks that only allow a wrap."""
    if any(_WRAP_MARK.search(span.text) for span in spans):
        spans = _without_wrap_marks(spans)
    while spans and not spans[-1].text.strip():
        spans.pop()
    while spans and not spans[0].text.strip():
        spans.pop(0)
    if spans:
        text = spans[0].text
        if blanks := len(text) - len(text.lstrip()):
            spans[0] = _piece(spans[0], blanks, len(text))
        spans[-1].text = spans[-1].text.rstrip()
    return spans


def _without_wrap_marks(spans: list[Span]) -> list[Span]:
    text = _HALF_SPACE.sub("\u200c", "".join([span.text for span in spans]))
    kept, start = [], 0
    for span in spans:
        own = replace(span, text=text[start : start + len(span.text)])
        kept += [_piece(own, *match.span()) for match in _BETWEEN_MARKS.finditer(own.text)]
        start += len(span.text)
    return kept


def _piece(span: Span, start: int, end: int) -> Span:
    place = NOWHERE if span.place == NOWHERE else span.locate(start, end)._replace(length=0)
    edges = span.edges and span.edges[start:end]
    return replace(span, text=span.text[start:end], place=place, edges=edges)


def gap_at_wrap(before: str, after: str) -> list[Span]:
    """The space that a line end stood for. Thai and Chinese wrap with none."""
    ends = before[-1:] + after[:1]
    if _UNSPACED.fullmatch(ends) or any(map(str.isspace, ends)):
        return []
    return [Span(" ")]


def cut(paragraph: Paragraph, start: int, end: int) -> Paragraph:
    """`text[start:end]` as a paragraph whose spans still know their places."""
    spans = [_piece(*piece) for piece in paragraph.pieces(start, end)]
    return Paragraph(spans, paragraph.style, indent=paragraph.indent)
