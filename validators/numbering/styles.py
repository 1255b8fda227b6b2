"""Finds the items whose brackets or digits differ from those of their list."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

from termsheet.core.document import Clause, Label
from termsheet.core.languages.counters import family
from termsheet.core.languages.labels import renumbered
from termsheet.core.languages.succession import is_first, list_style
from termsheet.core.messages import msg
from termsheet.validators.numbering.lists import CountedList
from termsheet.validators.numbering.problems import at_label
from termsheet.validators.rule import Problem


def mixed_styles(counted: CountedList, language: str) -> Iterator[Problem]:
    """One finding for each run of odd items."""
    runs: list[list[Clause]] = []
    for item in counted.items:
        if not item.label.unit and not item.label.inserted:
            if not runs or is_first(item.label):
                runs.append([])
            runs[-1].append(item)
    for items in runs:
        looks = [_look(item.label) for item in items]
        if len(set(looks)) == 1:
            continue
        usual = Counter(looks).most_common(1)[0][0]
        model = next(item.label for item in items if _look(item.label) == usual)
        for look, alike in groupby(items, lambda item: _look(item.label)):
            if look == usual:
                continue
            item = next(alike)
            system = model.system if usual[1] else item.label.system
            right = renumbered(replace(model, system=system), item.label.numbers, language)
            message = msg(
                "{found} is not written like {model} in the same list.",
                found=item.label.text,
                model=model.text,
            )
            yield at_label(item, "warning", message, replacement=right)


def _look(label: Label) -> tuple[str, str]:
    return list_style(label)[0], label.system if family(label.system) == "1" else ""
