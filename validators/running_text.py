"""A document as one string, so that a rule can search it with one pass of one pattern."""

from bisect import bisect_right
from collections.abc import Sequence
from functools import cached_property
from itertools import accumulate
from weakref import WeakKeyDictionary

from termsheet.core.document import Document, Paragraph
from termsheet.core.findings import Severity
from termsheet.core.messages import Message
from termsheet.validators.rule import Problem


class RunningText:
    """Paragraphs joined by line feeds. `folded` matches `text` offset for offset."""

    def __init__(self, paragraphs: Sequence[Paragraph]) -> None:
        self.paragraphs = paragraphs
        self.starts = [0, *accumulate(len(paragraph.text) + 1 for paragraph in paragraphs)]

    @cached_property
    def text(self) -> str:
        return "\n".join([paragraph.text for paragraph in self.paragraphs])

    @cached_property
    def folded(self) -> str:
        return "\n".join([paragraph.folded for paragraph in self.paragraphs])

    @cached_property
    def squeezed(self) -> str:
        """For searching only: its offsets are not those of `text`."""
        return "\n".join([paragraph.squeezed.text for paragraph in self.paragraphs])

    def locate(self, offset: int) -> tuple[Paragraph, int]:
        """The paragraph at an offset, and the offset within it."""
        index = bisect_right(self.starts, offset) - 1
        return self.paragraphs[index], offset - self.starts[index]

    def problem(
        self,
        severity: Severity,
        message: Message,
        span: tuple[int, int],
        replacement: str | None = None,
        advice: Message | None = None,
    ) -> Problem:
        paragraph, start = self.locate(span[0])
        end = min(start + span[1] - span[0], len(paragraph.text))
        return Problem(severity, message, paragraph, start, end, replacement, advice)


_MADE: WeakKeyDictionary[Document, RunningText] = WeakKeyDictionary()


def running_text(document: Document) -> RunningText:
    """The body, then footnotes, heads and feet. Shared by all rules."""
    if document not in _MADE:
        _MADE[document] = RunningText(
            [*document.paragraphs, *document.footnotes, *document.running]
        )
    return _MADE[document]
