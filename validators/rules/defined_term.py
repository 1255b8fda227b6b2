"""A term is defined once, is used, and is used as it was defined.

It reads definitions (“X” หมายความว่า, 本辦法所稱X，係指, منظور از X, entries under تعاریف) and short
names (（以下簡稱X）, «X» نامیده می‌شود), and reports:

- a term defined twice, unless one definition is confined to a clause or chapter;
- a term that is never used, unless the file is an excerpt or was not wholly read;
- a use that is one slip away from the term, or has a word of it in another form;
- a term that is only ever used in another spelling;
- a Thai short form used without its ฯ.

Findings are warnings. Terms that are used but never defined are not looked for.
"""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from termsheet.core.document import Document, citation
from termsheet.core.languages.cues import cues
from termsheet.core.languages.folding import key
from termsheet.core.languages.patterns import longest_of
from termsheet.core.messages import Message, msg
from termsheet.validators.definitions import Definition, definitions, is_amended
from termsheet.validators.rule import Problem, Rule, Subject
from termsheet.validators.running_text import RunningText, running_text
from termsheet.validators.spelling.judging import speller
from termsheet.validators.spelling.slips import SlipFinder

_SHORTEST = {"th": 5, "zh": 3, "fa": 4}  # a shorter term is one slip away from too many words
_LETTERS_A_SLIP = {"th": 9, "zh": 5, "fa": 9}
# With this many of its terms unused, the file is the start of a longer text.
_EXCERPT_COUNT, _EXCERPT_SHARE = 4, 0.3


def check(subject: Subject) -> Iterator[Problem]:
    document = subject.document
    found = definitions(document) if cues(subject.language, "definitions") else []
    if not found:
        return
    terms = {definition.term: definition for definition in reversed(found)}
    own = [definition for definition in found if not is_amended(definition, document)]
    yield from _defined_twice(found, document)
    yield from _unused(own, document)
    yield from _near_misses(terms, document)
    yield from _variants(terms, document)
    yield from _without_mark(terms, document)


def _at(definition: Definition, message: Message, advice: Message) -> Problem:
    return Problem(
        "warning", message, definition.paragraph, definition.start, definition.end, advice=advice
    )


def _defined_twice(found: list[Definition], document: Document) -> Iterator[Problem]:
    # One file may hold several instruments, each with its own first article and its own terms.
    instrument, instruments = 0, {}
    for paragraph in document.paragraphs:
        label = paragraph.label
        instrument += bool(
            label
            and label.unit in ("article", "part")
            and (label.unit == "part" or (label.numbers, label.inserted) == ((1,), 0))
        )
        instruments[paragraph] = instrument
    first: dict[object, Definition] = {}
    for definition in (d for d in found if not d.local):
        position = document.position(definition.paragraph)
        # Each column of an amendment table is a text of its own.
        column = (position.table, position.column) if is_amended(definition, document) else None
        text = column or instruments[definition.paragraph]
        identity = (key(definition.term), text, definition.formal)
        earlier = first.setdefault(identity, definition)
        where = citation(document.position(earlier.paragraph).clauses)
        if earlier.paragraph is definition.paragraph or not (definition.formal or where):
            continue
        if where:
            message = msg(
                "'{term}' is already defined in {clause}.", term=definition.written, clause=where
            )
        else:
            message = msg("'{term}' is already defined above.", term=definition.written)
        yield _at(definition, message, msg("Keep one definition, or say where each applies."))


def _unused(found: list[Definition], document: Document) -> Iterator[Problem]:
    if not document.wholly_read:
        return
    squeezed = running_text(document).squeezed
    defined = Counter(key(definition.term) for definition in found)
    renamed = {definition.paragraph for definition in found if not definition.formal}
    data = cues(document.language, "definitions")
    unused = [
        definition
        for definition in {key(d.term): d for d in reversed(found)}.values()
        if not (definition.formal and definition.paragraph in renamed)
        and not _is_used(definition.term, defined[key(definition.term)], squeezed, data)
    ]
    is_excerpt = len(unused) >= max(_EXCERPT_COUNT, _EXCERPT_SHARE * len(defined))
    for definition in unused if not is_excerpt else ():
        if other := _other_spelling(definition, found, document):
            message = msg(
                "'{term}' is defined, but the text uses '{other}'.",
                term=definition.written,
                other=other,
            )
            yield _at(definition, message, msg("Use one spelling throughout."))
        else:
            message = msg("'{term}' is defined but never used.", term=definition.written)
            yield _at(definition, message, msg("Use the term, or remove its definition."))


def _is_used(term: str, times_defined: int, squeezed: str, data: dict[str, str]) -> bool:
    """A use may be inflected, and leave out a gloss in brackets or the mark of a short form."""
    stem = re.sub(r" ?\([a-z ]+\)$", "", term).removesuffix(data.get("abbreviation_mark", ""))
    pattern = data.get("inflection", "").join(re.escape(key(word)) for word in stem.split())
    return any(islice(re.finditer(pattern, squeezed), times_defined, None))


def _other_spelling(
    definition: Definition, found: list[Definition], document: Document
) -> str | None:
    from rapidfuzz.distance import OSA

    text, term = running_text(document), definition.term
    most = min(len(term) // _LETTERS_A_SLIP[document.language], 2)
    third = len(term) // 3
    others = {other.term for other in found}
    for offset in (0, len(term) - third) if most else ():
        for match in re.finditer(re.escape(term[offset : offset + third]), text.folded):
            start = max(match.start() - offset, 0)
            spellings = [text.folded[start : start + len(term) + extra] for extra in (0, 1, -1)]
            nearest = min(spellings, key=lambda spelling: OSA.distance(spelling, term))
            if (
                nearest not in others
                and OSA.distance(nearest, term) <= most
                and nearest[-1] == term[-1]
            ):
                return text.text[start : start + len(nearest)]
    return None


def _near_misses(terms: dict[str, Definition], document: Document) -> Iterator[Problem]:
    text = running_text(document)
    finder = SlipFinder(term for term in terms if len(term) >= _SHORTEST[document.language])
    for start, end, term, _ in speller(document.language).misspellings(
        text.folded, finder, defined=True
    ):
        yield _differs(text, (start, end), terms[term])


def _variants(terms: dict[str, Definition], document: Document) -> Iterator[Problem]:
    """A word of the term in another form that is sound in itself."""
    text = running_text(document)
    forms = {
        term.replace(word, other): definition
        for word, others in cues(document.language, "definitions").get("variants", {}).items()
        for term, definition in terms.items()
        for other in (others if word in term else ())
    }
    used = [form for form in forms if form in text.folded]
    unknown = [form for form in used if not any(form in term for term in terms)]
    for match in re.finditer(longest_of(unknown), text.folded):
        yield _differs(text, match.span(), forms[match[0]])


def _differs(text: RunningText, span: tuple[int, int], definition: Definition) -> Problem:
    message = msg(
        "'{written}' differs from the defined term '{term}'.",
        written=text.text[slice(*span)],
        term=definition.written,
    )
    return _use(text, span, message, definition)


def _without_mark(terms: dict[str, Definition], document: Document) -> Iterator[Problem]:
    data, text = cues(document.language, "definitions"), running_text(document)
    mark = data.get("abbreviation_mark")
    for term, definition in terms.items():
        bare = term.removesuffix(mark or "").rstrip()
        if bare == term or bare in terms:
            continue
        common_noun = re.compile(data["common_noun"])
        pattern = f"{re.escape(bare)}(?! ?{mark})(?={data['after_term']})(?!{data['name_follows']})"
        # Until the short form first appears, the bare word is the name in full.
        for match in re.compile(pattern).finditer(text.folded, text.folded.find(term)):
            is_definition = text.locate(match.start())[0] is definition.paragraph
            before = text.folded[max(match.start() - 24, 0) : match.start()]
            if not is_definition and not common_noun.search(before):
                message = msg(
                    "The defined term is '{term}', with its {mark}.",
                    term=definition.written,
                    mark=mark,
                )
                yield _use(text, match.span(), message, definition)


def _use(
    text: RunningText, span: tuple[int, int], message: Message, definition: Definition
) -> Problem:
    advice = msg("Write '{right}' if that is meant.", right=definition.written)
    return text.problem("warning", message, span, advice=advice)


RULE = Rule(
    id="defined-term",
    summary="A term is defined twice, never used, or used in another spelling.",
    check=check,
    bad="“บริษัทฯ” หมายความว่า บริษัท ตัวอย่าง จำกัด\nบริษัท จะแจ้งให้ลูกค้าทราบ",
    good="“บริษัทฯ” หมายความว่า บริษัท ตัวอย่าง จำกัด\nบริษัทฯ จะแจ้งให้ลูกค้าทราบ",
)
