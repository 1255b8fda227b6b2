"""A reference must lead to a clause, paragraph or item that the document holds.

It follows numbers (ข้อ 1.3 (ค), 第八條第一項第三款, بند ۲ ماده ۳), relative references
(วรรคก่อน, 前項, 前條, ماده قبل), lists and the ends of ranges. It also reports a reference to a
repealed article, a title that belongs to another clause, and Word's "Reference source not found".

These are not dead: references to other laws, to annexes, and to parts that the file does not hold;
a missing article when the text is an excerpt, amends another, or could not be wholly read. In an
amendment table each column is its own version, and only the inside of the articles it holds is
checked; a reason may cite the paragraphs of either.

Paragraphs in a PDF are inferred from the layout, so a finding that rests on counting them is a
warning. A reference that leads to an existing but unintended clause is noticed only by its title,
or by a term that it is said to use.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace

from termsheet.core.document import Document, Position, citation
from termsheet.core.languages.amendment_columns import amendment_columns
from termsheet.core.languages.cues import cues
from termsheet.core.languages.patterns import any_of
from termsheet.core.messages import Message, msg
from termsheet.validators.references.following import Break, follow
from termsheet.validators.references.grammar import Grammar, Level, Path, Reference, grammar
from termsheet.validators.references.outline import Outline
from termsheet.validators.references.reasons import dead_in_reasons
from termsheet.validators.references.targets import wrong_paragraph, wrong_title
from termsheet.validators.rule import Problem, Rule, Subject
from termsheet.validators.running_text import running_text

# With this many of the cited articles absent, the file is part of a longer text.
_EXCERPT_COUNT, _EXCERPT_SHARE = 3, 0.2
_SHORTEST_PARAGRAPH = 15
_DASH = re.compile(" ?-")
_OPENING = 25  # paragraphs in which a text says that it is an excerpt, or amends another


@dataclass(frozen=True)
class _Dead:
    position: Position
    path: Path
    broken: Break


def check(subject: Subject) -> Iterator[Problem]:
    document = subject.document
    yield from _broken_fields(document)
    if "steps" not in cues(subject.language, "references"):
        return
    rules = grammar(subject.language)
    folded = running_text(document).folded
    parent_names = set(rules.cue("parent_name").findall(folded))
    declared = any(rules.cue("excerpt").search(p.folded) for p in document.paragraphs[:_OPENING])
    versions = _versions(document)
    for column, positions in versions.items():
        excerpt = bool(column or declared or len(versions) > 1 or not document.wholly_read)
        outline = Outline(positions, rules, excerpt)
        yield from _check_version(document, positions, outline, parent_names)
    yield from dead_in_reasons(document, rules)


def _broken_fields(document: Document) -> Iterator[Problem]:
    text = running_text(document)
    if "!" not in text.folded:
        return
    languages = (document.language, "en")
    words = [
        word for language in languages for word in cues(language, "references")["broken_field"]
    ]
    for match in re.finditer(any_of(words), text.folded):
        message = msg("This cross-reference has lost its target.")
        yield text.problem(
            "error", message, match.span(), advice=msg("Insert the reference again.")
        )


def _versions(document: Document) -> dict[object, list[Position]]:
    """The text outside amendment tables, and each of their columns but the reasons."""
    tables = [table for table in document.tables if table.style == "amendment"]
    columns = {table: amendment_columns(table, document.language) for table in tables}
    versions: dict[object, list[Position]] = defaultdict(list)
    for position in document.positions:
        heads = columns.get(position.table) if position.table else None
        if heads is None:
            versions[None].append(position)
        elif position.column in (heads.new, heads.current) and position.table:
            cell = position.table.rows[position.row][position.column]
            own = tuple(c for c in position.clauses if c in cell.blocks)
            inner = position.clauses[position.clauses.index(own[0]) :] if own else ()
            versions[position.table, position.column].append(position._replace(clauses=inner))
    return versions


def _check_version(
    document: Document, positions: list[Position], outline: Outline, parent_names: set[str]
) -> Iterator[Problem]:
    dead: list[_Dead] = []
    cited: set[tuple[str, int]] = set()
    for position in positions:
        paragraph = position.paragraph
        if paragraph.style == "contents":
            continue
        start = paragraph.label.end if paragraph.label else 0
        earlier: list[Reference] = []
        for reference in outline.grammar.references(paragraph.folded, start, parent_names):
            earlier = _same_sentence(earlier[-3:], reference, paragraph.folded, outline.grammar)
            # What opens a paragraph and is no label is a heading or a label that we missed.
            opens = reference.start == 0 and reference.paths[0].steps[0].level <= Level.NOTE
            is_label = reference.start == 0 and _DASH.match(paragraph.folded, reference.end)
            for path in reference.paths if not is_label and (not opens or position.clauses) else ():
                if reference.foreign and not _names_held_part(path, outline):
                    continue
                cited.add((path.steps[0].counter, path.steps[0].inserted))
                if broken := _broken(path, earlier, position, outline):
                    if not _may_be_run_together(broken, start, document):
                        dead.append(_Dead(position, path, broken))
                elif problem := wrong_title(path, position, outline):
                    yield problem
                elif document.source != "pdf" and not reference.foreign:
                    yield from filter(None, [wrong_paragraph(path, position, outline)])
            earlier.append(reference)
    absent = [entry for entry in dead if entry.broken.reason == "absent"]
    numbers = {(entry.broken.step.counter, entry.broken.step.inserted) for entry in absent}
    if len(numbers) >= max(_EXCERPT_COUNT, _EXCERPT_SHARE * len(cited)):
        message = msg(
            "{count} cited clauses are not in this file, which may be part of a longer text.",
            count=len(numbers),
        )
        yield replace(_problem(absent[0], outline, document), severity="warning", message=message)
        dead = [entry for entry in dead if entry.broken.reason != "absent"]
    if sum(entry.broken.reason == "no-such-paragraph" for entry in dead) >= _EXCERPT_COUNT:
        dead = [_doubted(entry) for entry in dead]
    for entry in {(e.position.paragraph, e.broken.step): e for e in reversed(dead)}.values():
        yield _problem(entry, outline, document)


def _may_be_run_together(broken: Break, body_start: int, document: Document) -> bool:
    """In a PDF, the paragraph before may have been read as the start of this one."""
    far_in = broken.step.start - body_start > _SHORTEST_PARAGRAPH
    return document.source == "pdf" and broken.reason == "nothing-before" and far_in


def _doubted(entry: _Dead) -> _Dead:
    """Where many paragraphs are missing, the text has more likely lost its line breaks."""
    lost = entry.broken.reason == "no-such-paragraph"
    return replace(entry, broken=replace(entry.broken, sure=False)) if lost else entry


def _same_sentence(
    earlier: list[Reference], reference: Reference, text: str, rules: Grammar
) -> list[Reference]:
    return [
        e for e in earlier if not rules.cue("sentence_end").search(text, e.end, reference.start)
    ]


def _names_held_part(path: Path, outline: Outline) -> bool:
    """ "Part 3.1 of the Terms" is this text, if this text is a Part 3.1 standing alone."""
    head = path.steps[0]
    held = head.level == Level.PART and outline.uses(head.word) and outline.numbered(head)
    return bool(held) and outline.is_excerpt


def _broken(
    path: Path, earlier: list[Reference], position: Position, outline: Outline
) -> Break | None:
    """Dead only in every reading: a drafter may leave out the law or article just named."""
    broken = follow(path.steps, position, outline)
    head = path.steps[0]
    if broken is None or head.back:
        return broken
    own = path.steps[path.inherited :]
    may_stand_alone = own[0].level == Level.PARAGRAPH or own[0].level <= Level.ARTICLE
    if path.inherited and may_stand_alone and not follow(own, position, outline):
        return None
    for reference in earlier:
        outer = [step for step in reference.paths[-1].steps if step.level < head.level]
        if reference.foreign and (outer or reference.paths[-1].steps[0].word == head.word):
            return None
        if outer and not follow([*outer, *path.steps], position, outline):
            return None
    return broken


def _problem(dead: _Dead, outline: Outline, document: Document) -> Problem:
    broken, paragraph = dead.broken, dead.position.paragraph
    written = [s for s in dead.path.steps[dead.path.inherited :] if s.level >= Level.ARTICLE]
    steps = [broken.step, *(written if broken.step in written else ())]
    start, end = min(step.start for step in steps), max(step.end for step in steps)
    counted = broken.reason != "absent" and broken.step.level > Level.ARTICLE
    sure = (
        broken.sure and bool(dead.position.clauses) and not (counted and document.source == "pdf")
    )
    sure = sure and document.wholly_read
    message = _message(broken, paragraph.text[broken.step.start : broken.step.end], outline)
    advice = msg("Cite the clause that is meant, or restore the one that was removed.")
    return Problem("error" if sure else "warning", message, paragraph, start, end, advice=advice)


def _message(broken: Break, cited: str, outline: Outline) -> Message:
    if broken.reason == "nothing-before":
        return msg("'{cited}' points back further than the text before it goes.", cited=cited)
    if broken.within is None:
        return msg("The document has no '{cited}'.", cited=cited)
    clause = citation(outline.chains.get(broken.within, [broken.within]))
    if broken.reason == "repealed":
        return msg("{clause} is cited, but it has been repealed.", clause=clause)
    if broken.reason == "no-such-paragraph":
        return msg(
            "There is no '{cited}': {clause} ends with paragraph {count}.",
            cited=cited,
            clause=clause,
            count=len(outline.article(broken.within).paragraphs),
        )
    return msg("There is no '{cited}' at that place in {clause}.", cited=cited, clause=clause)


RULE = Rule(
    id="dead-reference",
    summary="A reference leads to no clause, paragraph or item.",
    check=check,
    bad="第一條 發行人應公告履約價格。\n第二條 第三條之公告應於當日為之。",
    good="第一條 發行人應公告履約價格。\n第二條 第一條之公告應於當日為之。",
)
