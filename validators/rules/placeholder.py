"""A finished document holds nothing that is still to be filled in.

An error is a prompt in brackets ([ชื่อผู้ออก], 【發行人名稱】, [نام ناشر]), a drafter's mark ([●],
○○公司, ???), or the remains of a mail merge or a spreadsheet ({{ name }}, #REF!). XXX, TBD and a
dotted or underlined blank within a sentence are warnings; in a known kind, so are any words in
square brackets and a blank in place of a table's value.

Signature lines, the leaders of a contents list and omissions in an amendment table are not
placeholders. A document with many blanks is taken for a blank form and gets one note.
"""

import re
from collections.abc import Iterator
from functools import cache

from termsheet.core.document import Document
from termsheet.core.languages.cues import cues
from termsheet.core.languages.folding import fold
from termsheet.core.messages import msg
from termsheet.validators.rule import Problem, Rule, Subject
from termsheet.validators.running_text import RunningText, running_text

_BRACKETED = re.compile(
    r"\[[^\[\]\n]{1,80}\]|【[^【】\n]{1,30}】|〔[^〔〕\n]{1,30}〕|<<?[^<>=\n\d]{2,40}>>?"
)
_BLANK = re.compile(r"[._…](?:(?<=_)_{2,}|(?<=…)…{2,}|[.…]{4,})[._…]*|\[ ?(?:\.{3,}|…+) ?\]")
_OPEN_POINT = re.compile(
    r"[\[(….x_]"  # taken first, so that a search can skip ahead to it
    r"(?:(?<=\[)[^\[\]\n\d]{0,60}\](?!\(http)"
    r"|(?<=\() ?(?:\.{3,}|…+) ?\)"
    r"|(?<=…)…+"
    r"|(?:(?<= …)|(?<= \.)\.\.|(?<= x)x)(?= |$)"
    r"|(?<=[._…])(?P<blank>[._…]{2,}))",
    re.MULTILINE,
)
_IN_A_SUM = re.compile(r"[=×÷]")
_AMOUNT_UNIT = re.compile(r"[^\W\d]{1,2}")
_PAGE_NUMBER = re.compile(r" ?\d{1,4} ?$")
_NOT_A_PROMPT = re.compile(r"[\d=×÷+]")
_LETTER = re.compile(r"[^\W\d_]")
_FORM_BLANKS = 6  # a text with this many blanks is a form
_SENTENCE_LETTERS = 16  # with fewer letters, a blank is a field to fill in by hand
_LINES_OF_A_SIGNATURE = 3


@cache
def _cue(language: str, name: str) -> re.Pattern[str]:
    patterns = (
        cues(source, "placeholders").get(name) for source in dict.fromkeys((language, "en"))
    )
    return re.compile("|".join(filter(None, patterns)), re.MULTILINE)


def check(subject: Subject) -> Iterator[Problem]:
    document, text = subject.document, running_text(subject.document)
    message, advice = msg("This is still to be filled in."), msg("Fill it in, or remove it.")
    blanks = [
        match.span() for match in _BLANK.finditer(text.folded) if _is_blank(match, text, document)
    ]
    marks = [match.span() for match in _cue(subject.language, "marker").finditer(text.folded)]
    marks += [
        match.span()
        for match in _BRACKETED.finditer(text.folded)
        if _is_prompt(match, text, subject.language)
    ]
    is_form = len(blanks) >= _FORM_BLANKS
    for span in marks:
        yield text.problem("warning" if is_form else "error", message, span, advice=advice)
    if is_form:
        note = msg(
            "This looks like a blank form: {count} blanks are not filled in.", count=len(blanks)
        )
        yield text.problem("note", note, blanks[0])
        return
    doubtful = [match.span() for match in _cue("en", "capitals").finditer(text.text)]
    doubtful += [span for span in blanks if _in_a_sentence(span, text, subject.language)]
    if subject.kind and not any(table.style == "amendment" for table in document.tables):
        doubtful += _open_points(text, document)
    marked = {at for span in marks for at in range(*span)}
    for span in doubtful:
        if marked.isdisjoint(range(*span)):
            marked.update(range(*span))
            yield text.problem("warning", message, span, advice=advice)


def _open_points(text: RunningText, document: Document) -> Iterator[tuple[int, int]]:
    """The terms of a security have no other use for square brackets, or for a blank cell."""
    for match in _OPEN_POINT.finditer(text.folded):
        paragraph, start = text.locate(match.start())
        position = document.position(paragraph)
        is_sum = paragraph.style == "formula" or _IN_A_SUM.search(paragraph.folded)
        if is_sum or paragraph.style in ("contents", "signature"):
            continue
        row = position.table.rows[position.row] if position.table else []
        if _cue(document.language, "signature").search(fold(" ".join(c.text for c in row))):
            continue
        is_value = position.column > 0 and bool(_LETTER.search(row[0].text))
        if is_value or (start and not match["blank"] and len(paragraph.text) >= _SENTENCE_LETTERS):
            yield match.span()


def _is_prompt(match: re.Match[str], text: RunningText, language: str) -> bool:
    if not _cue(language, "prompt").search(match[0]) or _NOT_A_PROMPT.search(match[0]):
        return False
    paragraph, start = text.locate(match.start())
    if paragraph.style == "formula" or "=" in paragraph.folded:
        return False
    # 【發行價格】 at the head of a clause is its caption.
    opens = start <= (paragraph.label.end if paragraph.label else 0)
    is_value = _AMOUNT_UNIT.fullmatch(paragraph.folded, start + len(match[0]))
    is_caption = match[0][0] in "【〔" and opens and not is_value
    return not is_caption and not text.folded.startswith("(http", match.end())


def _is_blank(match: re.Match[str], text: RunningText, document: Document) -> bool:
    paragraph, start = text.locate(match.start())
    table = document.position(paragraph).table
    is_omission = table and table.style == "amendment" and "_" not in match[0]
    if paragraph.style in ("contents", "signature") or is_omission:
        return False
    if _cue(document.language, "signature").search(paragraph.folded) and len(paragraph.text) < 160:
        return False
    is_leader = _PAGE_NUMBER.match(paragraph.folded, start + len(match[0]))
    return not is_leader and bool(_LETTER.search(paragraph.folded))


def _in_a_sentence(span: tuple[int, int], text: RunningText, language: str) -> bool:
    paragraph, start = text.locate(span[0])
    if len(_LETTER.findall(paragraph.folded)) >= _SENTENCE_LETTERS:
        return True
    lines = text.folded[max(span[0] - start - 300, 0) : span[1]].split("\n")
    signed = _cue(language, "signature").search("\n".join(lines[-_LINES_OF_A_SIGNATURE - 1 :]))
    return not signed and bool(_LETTER.search(paragraph.folded, 0, start))


RULE = Rule(
    id="placeholder",
    summary="Something is still to be filled in.",
    check=check,
    bad="قیمت اعمال هر ورقه [مبلغ] ریال است.",
    good="قیمت اعمال هر ورقه ۶,۰۸۰ ریال است.",
)
