"""Turns a document's tree into its kind's data."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from termsheet.core.document import Document, Paragraph
from termsheet.core.extraction import Extracted, Reading
from termsheet.core.kinds.model import Field, Kind
from termsheet.core.kinds.working import Scope, Working
from termsheet.core.languages.cue_groups import cue_pattern
from termsheet.core.yaml_source import join_path
from termsheet.extractor.data.harvest import Harvest, Values
from termsheet.extractor.data.labelled_values import FIGURE_TYPES
from termsheet.extractor.data.labels import labels_of
from termsheet.extractor.data.lines import read_line
from termsheet.extractor.data.mentions import forget_texts
from termsheet.extractor.data.prose import anchors, prose_readings
from termsheet.extractor.data.tables import TableReader


def extract_data(document: Document, kind: Kind) -> Extracted:
    forget_texts()
    harvest = Harvest(kind)
    for table in document.tables:
        if table.style != "legend":
            TableReader(table, harvest).read()
    everything = [*document.paragraphs, *document.running]
    free = [paragraph for paragraph in everything if paragraph not in harvest.labelled]
    for paragraph, following in zip(free, [*free[1:], None], strict=False):
        if paragraph.style not in ("formula", "contents"):
            read_line(paragraph, following, harvest)
    _read_prose(free, [cell for cell in everything if cell in harvest.labelled], harvest)

    extracted = Extracted()
    extracted.data, extracted.stated = _assemble(kind.fields, harvest.own, "", harvest, extracted)
    working = Working(kind, extracted.data, extracted.stated, tuple(extracted.missing))
    _note_missing(working.top, extracted.data, extracted)
    for remark in kind.remarks:
        found = (prose_readings(remark.field, p, kind.language) for p in everything)
        extracted.remarks[remark.field.name] = [reading for each in found for reading in each]
    return extracted


def _read_prose(free: list[Paragraph], cells: list[Paragraph], harvest: Harvest) -> None:
    """A value cell may mention other fields. It ranks after prose, and may not reword a text."""
    kind = harvest.kind
    cued = [target.field for target in labels_of(kind).targets if target.field.cues]
    anchor = cue_pattern(tuple(text for field in cued for text in anchors(field)))
    lists = [item for item in kind.fields.values() if item.fields and not harvest.has_rows(item)]
    begun = [item for item in kind.fields.values() if harvest.has_records(item)]
    fields = [item for item in kind.fields.values() if item.cues and not item.hidden]
    for paragraphs in (free, cells):
        for paragraph in paragraphs:
            if anchor.search(paragraph.squeezed.text):
                for item in fields:
                    for reading in prose_readings(item, paragraph, kind.language):
                        harvest.own.add(item.name, reading)
                for owner in lists:
                    harvest.add_row(owner, "prose", _prose_row(owner, paragraph, kind.language))
                for owner in begun:
                    harvest.complete_record(owner, _prose_row(owner, paragraph, kind.language))
        found = harvest.own.readings
        fields = [item for item in fields if item.type in FIGURE_TYPES or item.name not in found]
        lists = [item for item in lists if not harvest.has_rows(item)]


def _prose_row(owner: Field, paragraph: Paragraph, language: str) -> Values:
    """The columns found in one paragraph make a row, if the first is among them."""
    found = {name: prose_readings(c, paragraph, language) for name, c in owner.fields.items()}
    if not found[next(iter(found))]:
        return Values()
    return Values({name: readings[:1] for name, readings in found.items() if readings})


def _assemble(
    fields: Mapping[str, Field], values: Values, path: str, harvest: Harvest, extracted: Extracted
) -> tuple[dict[str, Any], dict[str, Any]]:
    data: dict[str, Any] = {}
    stated: dict[str, Any] = {}
    for name, item in fields.items():
        own = join_path(path, name)
        if item.fields:
            rows = [
                _assemble(item.fields, row, f"{own}.{n}", harvest, extracted)
                for n, row in enumerate(harvest.rows(item))
            ]
            if rows and item.derived:
                stated[name] = [inputs | derived for inputs, derived in rows]
            elif rows:
                data[name] = [inputs for inputs, _ in rows]
                if any(derived for _, derived in rows):
                    stated[name] = [derived for _, derived in rows]
        elif readings := _ranked(item, values):
            extracted.readings[own] = readings
            (stated if item.derived else data)[name] = readings[0].value
        elif name in values.illegible:
            extracted.missing.append(own)
    return data, stated


def _ranked(item: Field, values: Values) -> list[Reading]:
    """Labelled readings first, those within a printed sum last, and each place once."""
    found = values.readings.get(item.name, [])
    places: dict[tuple[Paragraph, int], Reading] = {}
    for reading in sorted(found, key=_rank) if len(found) > 1 else found:
        places.setdefault((reading.paragraph, reading.start), reading)
    readings = list(places.values())
    if not item.of or not readings:
        return readings
    if readings[0].labelled:
        return [reading for reading in readings if reading.labelled]
    first, items = readings[0], list(dict.fromkeys(reading.value for reading in readings))
    return [Reading(items, first.paragraph, first.start, first.end, labelled=False)]


def _rank(reading: Reading) -> tuple[bool, bool]:
    spans = reading.paragraph.pieces(reading.start, reading.end)
    return not reading.labelled, not reading.labelled and any(span.math for span, _, _ in spans)


def _note_missing(scope: Scope, data: dict[str, Any], extracted: Extracted) -> None:
    """Every input that a data file must give, or would get by default, and we did not find."""
    for name, item in scope.fields.items():
        path = join_path(scope.path, name)
        if item.derived:
            continue
        applies = scope.applies(item)
        if name in data and item.fields:
            for row, cells in zip(scope.rows(name), data[name], strict=True):
                _note_missing(row, cells, extracted)
        elif name in data:
            if applies is False and not extracted.readings[path][0].labelled:
                del data[name], extracted.readings[path]
        elif not item.optional and applies is not False and path not in extracted.missing:
            extracted.missing.append(path)
