"""Reads a DOCX into flat blocks, as it stands with every tracked change accepted."""

import re
from typing import cast

from termsheet.core.document import Document, Paragraph, paragraphs_of
from termsheet.core.languages.detection import detect_language
from termsheet.extractor.clauses.wording import cue
from termsheet.extractor.word.body import Body
from termsheet.extractor.word.inline import Inline
from termsheet.extractor.word.markup import Element, R, W, child, is_on, value
from termsheet.extractor.word.numbering import Numbering
from termsheet.extractor.word.package import Package, WordError
from termsheet.extractor.word.pictures import unread_picture
from termsheet.extractor.word.styles import Styles

_CONTENT = re.compile(r"[^\W\d_]|\d{4}")  # a letter, a date or a reference number
_LEAST_TEXT_BY_PICTURE = 40  # characters; less is only the picture's caption
_QUOTED = 30  # characters


def read_docx(content: bytes, placed: bool = True) -> Document:
    """Raises WordError. Without `placed`, spans name no part or run."""
    return _Reader(Package(content), placed).document()


class _Reader:
    def __init__(self, package: Package, placed: bool) -> None:
        self._package = package
        self._placed = placed
        self._root = package.required(package.main)
        self._relations = package.relations(package.main)
        self._names = dict(self._relations.values())
        self._unread: list[str] = []
        self._styles = Styles(self._part("styles"))
        self._numbering = Numbering(self._part("numbering"), self._styles)
        self._language = detect_language("".join([t.text or "" for t in self._root.iter(f"{W}t")]))

    def document(self) -> Document:
        container = child(self._root, "body")
        if container is None:
            raise WordError("is damaged: it has no body. Get the file again.")
        body = self._body(self._package.main, self._root)
        blocks = body.blocks(container)
        length = sum(len(paragraph.text) for paragraph in paragraphs_of(blocks))
        if not body.unread and length < _LEAST_TEXT_BY_PICTURE * min(len(body.pictures), 3):
            body.unread["pictures"] = body.pictures[0]
        self._note_unread(body, self._relations)
        notes = [p for kind in ("footnotes", "endnotes") for p in self._notes(kind, body.inline)]
        running = self._running()
        return Document(blocks, self._language, "docx", running, notes, unread=self._unread)

    def _note_unread(self, body: Body, relations: dict[str, tuple[str, str]]) -> None:
        for drawing in body.pictures:
            if not body.unread and (what := unread_picture(drawing, self._package, relations)):
                body.unread[what] = drawing
        self._unread += [what + _place_of(element) for what, element in body.unread.items()]

    def _part(self, kind: str) -> Element | None:
        return self._package.part(self._names[kind]) if kind in self._names else None

    def _body(self, name: str, root: Element) -> Body:
        runs = {run: index for index, run in enumerate(root.iter(f"{W}r"))}
        inline = Inline(name if self._placed else None, runs, self._styles)
        return Body(inline, self._numbering, self._language)

    def _notes(self, kind: str, main: Inline) -> list[Paragraph]:
        """Only notes whose marks are still in the text."""
        wanted = {name for its_kind, name in main.notes if its_kind == kind}
        if not wanted or (root := self._part(kind)) is None:
            return []
        body = self._body(self._names[kind], root)
        notes = [note for note in root if note.get(f"{W}id") in wanted]
        found = [paragraph for note in notes for paragraph in paragraphs_of(body.blocks(note))]
        self._note_unread(body, self._package.relations(self._names[kind]) if body.pictures else {})
        return found

    def _running(self) -> list[Paragraph]:
        """The heads and feet that some page shows, each once."""
        alternating = is_on(value(self._part("settings"), "evenAndOddHeaders"))
        has_first_page = any(
            is_on(value(section, "titlePg")) for section in self._root.iter(f"{W}sectPr")
        )
        shown = {"first": has_first_page, "even": alternating}
        names = [
            self._relations[name][1]
            for tag in ("headerReference", "footerReference")
            for reference in self._root.iter(W + tag)
            if shown.get(reference.get(f"{W}type", ""), True)
            and (name := reference.get(f"{R}id", "")) in self._relations
        ]
        found: dict[str, Paragraph] = {}
        page_words = cue(self._language, "page_number")
        for name in dict.fromkeys(names):
            root = self._package.required(name)
            for paragraph in paragraphs_of(self._body(name, root).blocks(root)):
                # With its page field left out, "Page 3 of 5" says nothing.
                if _CONTENT.search(page_words.sub("", paragraph.squeezed.text)):
                    found.setdefault(paragraph.text, paragraph)
        return list(found.values())


def _place_of(element: Element) -> str:
    """A Word file has no pages until Word lays it out, so the words before it must serve."""
    before = cast(
        list[Element], element.xpath(f"preceding::*[name()='w:t'][position()<={_QUOTED}]")
    )
    words = "".join(text.text or "" for text in before).strip()[-_QUOTED:]
    return f" after “{words}”" if words else ""
