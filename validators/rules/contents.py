"""A contents list agrees with the headings.

An entry whose number stands over another title in the text is an error, and so is one whose title
stands under another number. An entry with no heading, a heading that the list leaves out of a
series, and page numbers that run backwards are warnings.

In a PDF, page numbers are compared with the pages, allowing for front matter that is not counted.
Word and text files have no fixed pages, so there only their order is checked. Entries after the
last one that is found are taken to lie beyond the end of an excerpt.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import pairwise

from termsheet.core.document import Document, Label, Paragraph
from termsheet.core.messages import Message, msg
from termsheet.validators.contents_list import Entry, contents_lists, words
from termsheet.validators.rule import Problem, Rule, Subject

_LONGEST_HEADING = 200
_SHORTEST_PART = 4  # of a title that an entry or a heading cuts short
_FEWEST_EXACT = 4
_LEAST_SHARE_FOUND = 0.5  # with fewer headings found, the list is of something else


class _Headings:
    """The paragraphs after a contents list, by number and by opening words."""

    def __init__(self, paragraphs: Sequence[Paragraph]) -> None:
        self.numbered: dict[object, list[Paragraph]] = defaultdict(list)
        self.opening: dict[str, list[Paragraph]] = defaultdict(list)
        self.titles: dict[Paragraph, list[str]] = {}
        words_of = cache(words)  # most paragraphs are read twice
        for paragraph, following in pairwise([*paragraphs, Paragraph([])]):
            if paragraph.style == "contents" or not (
                paragraph.label or len(paragraph.text) <= _LONGEST_HEADING
            ):
                continue
            title = words_of(paragraph.body[:_LONGEST_HEADING])
            # A title may stand on the line below its number, or run on to it.
            longer = (
                title + words_of(following.text[:_LONGEST_HEADING])
                if not following.label
                else title
            )
            self.titles[paragraph] = [title, longer]
            if paragraph.label:
                self.numbered[_identity(paragraph.label)].append(paragraph)
                self.titles[paragraph].append(words(paragraph.text[:_LONGEST_HEADING]))
            for opening in {title[:2] for title in self.titles[paragraph]}:
                self.opening[opening].append(paragraph)

    def of(self, entry: Entry) -> list[Paragraph]:
        """The paragraphs that agree with the entry, exact ones first."""
        if entry.label:
            numbered = self.numbered.get(_identity(entry.label), [])
            if agreeing := [p for p in numbered if not entry.title or self._agrees(entry.title, p)]:
                return agreeing
            whole = words(entry.label.text) + entry.title
            unread = [p for p in self.opening.get(whole[:2], ()) if self._agrees(whole, p)]
            return unread or [p for p in self.titled(entry) if not p.label]
        near = self.opening.get(entry.title[:2], ())
        return self.titled(entry) or [p for p in near if self._agrees(entry.title, p)]

    def titled(self, entry: Entry) -> list[Paragraph]:
        return [p for p in self.opening.get(entry.title[:2], ()) if entry.title in self.titles[p]]

    def _agrees(self, title: str, paragraph: Paragraph) -> bool:
        return any(
            heading.startswith(title)
            or (len(heading) >= max(_SHORTEST_PART, len(title) * 0.8) and title.startswith(heading))
            for heading in self.titles[paragraph]
        )


def _identity(label: Label) -> tuple[object, ...]:
    return label.unit, label.numbers, label.inserted, "" if label.unit else _series(label)


def _series(label: Label) -> tuple[object, ...]:
    system = "1" if label.system.isdecimal() else label.system
    return label.unit, system, label.shape.strip(".-:、"), len(label.numbers)


def check(subject: Subject) -> Iterator[Problem]:
    document = subject.document
    lists = [(entries, after) for entries, after in contents_lists(document) if len(entries) > 1]
    headings = _Headings(document.paragraphs[lists[0][1] :]) if lists else None
    for entries, _ in lists:
        assert headings is not None
        found = {entry: agreeing for entry in entries if (agreeing := headings.of(entry))}
        if len(found) < _LEAST_SHARE_FOUND * len(entries):
            continue
        yield from _wrong_entries(entries, found, headings, document)
        yield from _out_of_order(found, document)
        yield from _cut_short(found, headings, document)
        yield from _wrong_pages(entries, found, document)
        if len(lists) == 1:
            yield from _left_out(entries, found, headings, document)


def _at(entry: Entry, sure: bool, message: Message) -> Problem:
    advice = msg("Bring the contents list up to date.")
    return Problem(
        "error" if sure else "warning", message, entry.paragraph, 0, entry.end, advice=advice
    )


def _wrong_entries(
    entries: list[Entry],
    found: dict[Entry, list[Paragraph]],
    headings: _Headings,
    document: Document,
) -> Iterator[Problem]:
    last = max(index for index, entry in enumerate(entries) if entry in found)
    claimed = {agreeing[0] for agreeing in found.values()}
    for index, entry in enumerate(entries):
        if entry in found:
            continue
        numbered = headings.numbered.get(_identity(entry.label), []) if entry.label else []
        rivals = [p for p in (*headings.titled(entry), *numbered) if p not in claimed]
        if entry.label and rivals and (entry.label.unit or len(rivals) == 1):
            message = msg(
                "The heading in the text reads '{heading}'.",
                heading=rivals[0].text[:_LONGEST_HEADING],
            )
            yield _at(entry, document.source != "pdf" or bool(entry.label.unit), message)
        elif entry.page is not None or entry.label:
            cut_short = index > last and (len(entries) - last > 2 or document.source == "pdf")
            if document.wholly_read and not cut_short:
                yield _at(entry, False, msg("The text has no such heading."))


def _out_of_order(found: dict[Entry, list[Paragraph]], document: Document) -> Iterator[Problem]:
    for (earlier, (above, *more)), (entry, (below, *others)) in pairwise(found.items()):
        one, two = earlier.label, entry.label
        if more or others or not (one and two and one.unit and _series(one) == _series(two)):
            continue
        chains = (document.position(heading).clauses[:-1] for heading in (above, below))
        if two.numbers < one.numbers and len(set(chains)) == 1:
            message = msg("{found} comes after {before}.", found=two.text, before=one.text)
            yield _at(entry, False, message)


def _cut_short(
    found: dict[Entry, list[Paragraph]], headings: _Headings, document: Document
) -> Iterator[Problem]:
    """The one entry that gives only part of its heading, in a list that gives the rest whole."""
    partial = [e for e, own in found.items() if all(e.title not in headings.titles[p] for p in own)]
    if len(partial) == 1 and len(found) >= _FEWEST_EXACT and document.source != "pdf":
        entry, heading = partial[0], found[partial[0]][0].text[:_LONGEST_HEADING]
        if entry.label and entry.title:
            yield _at(
                entry, False, msg("The heading in the text reads '{heading}'.", heading=heading)
            )


def _left_out(
    entries: list[Entry],
    found: dict[Entry, list[Paragraph]],
    headings: _Headings,
    document: Document,
) -> Iterator[Problem]:
    """Only where the list has nearly all of a series, such as the chapters."""
    labels = [entry.label for entry in entries if entry.label]
    listed, titles = set(map(_identity, labels)), {entry.title for entry in entries}
    series = Counter(_series(label) for label in labels)
    depths = {len(document.position(p[0]).clauses) for p in found.values() if p[0].label}
    restarted = {_series(p[1].label) for p in headings.numbered.values() if p[1:] and p[1].label}
    absent: dict[tuple[object, ...], list[Paragraph]] = defaultdict(list)
    for identity, (paragraph, *_) in headings.numbered.items():
        label, depth = paragraph.label, len(document.position(paragraph).clauses)
        if (
            label
            and identity not in listed
            and titles.isdisjoint(headings.titles[paragraph])
            and (label.unit or (depth in depths and _series(label) not in restarted))
        ):
            absent[_series(label)].append(paragraph)
    for shape, paragraphs in absent.items():
        for paragraph in paragraphs if 2 * len(paragraphs) <= series.get(shape, 0) else ():
            message, advice = (
                msg("The contents list leaves out this heading."),
                msg("Bring the contents list up to date."),
            )
            yield Problem(
                "warning",
                message,
                paragraph,
                0,
                min(len(paragraph.text), _LONGEST_HEADING),
                advice=advice,
            )


def _wrong_pages(
    entries: list[Entry], found: dict[Entry, list[Paragraph]], document: Document
) -> Iterator[Problem]:
    paged = [(entry, entry.page) for entry in entries if entry.page is not None]
    if document.source == "pdf":
        yield from _on_other_pages({e: (page, found[e]) for e, page in paged if e in found})
        return
    for (_, earlier), (entry, page) in pairwise(paged):
        if 1 < page < earlier or (page < earlier and entry is paged[-1][0] and entry.label):
            message = msg("Page {page} is listed after page {earlier}.", page=page, earlier=earlier)
            yield _at(entry, False, message)


def _on_other_pages(listed: dict[Entry, tuple[int, list[Paragraph]]]) -> Iterator[Problem]:
    """Most entries agree on how many pages of front matter go uncounted."""
    shifts = {
        entry: [at.page - page for p in found for at in p.places(0, len(p.text))[:1] if at.page]
        for entry, (page, found) in listed.items()
    }
    votes = Counter(shift for each in shifts.values() for shift in dict.fromkeys(each))
    usual = max(votes, key=lambda shift: (votes[shift], -abs(shift)), default=0)
    reached = 0
    for entry, each in shifts.items() if 2 * votes[usual] >= len(shifts) else ():
        page = listed[entry][0]
        # Like words before the heading of an earlier entry are a mention, not this heading.
        real = [page + shift - usual for shift in each if page + shift - usual >= reached]
        if page in real:
            reached = page
        elif real and (len(real) == 1 or (entry.label and entry.label.unit)):
            message = msg(
                "The list gives page {listed}, but the heading is on page {page}.",
                listed=page,
                page=real[0],
            )
            yield _at(entry, False, message)


RULE = Rule(
    id="contents",
    summary="The contents list disagrees with the headings.",
    check=check,
    bad="目錄\n第一章 總則......1\n第二章 交易......2\n第一章 總則\n第二章 履約",
    good="目錄\n第一章 總則......1\n第二章 履約......2\n第一章 總則\n第二章 履約",
)
