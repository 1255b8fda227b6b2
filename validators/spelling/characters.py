"""Characters that cannot be right where they stand."""

import re
from collections.abc import Iterator
from functools import cache

from termsheet.core.findings import Severity
from termsheet.core.languages.cues import cues
from termsheet.core.languages.patterns import NEVER
from termsheet.core.messages import Message, msg
from termsheet.validators.rule import Problem
from termsheet.validators.running_text import RunningText

_HAN = re.compile(r"[\u4e00-\u9fff]")
_SIMPLIFIED_TEXT = 0.08  # with this share of its characters Simplified, the whole text is
_NAME = 40
_AROUND = 3  # a mark alone cannot be shown, so its neighbours are quoted with it
_MARK = re.compile(r"[ัิ-ฺ็-๎]*")


def _messages() -> dict[str, Message]:
    return {
        "doubled": msg("A character is typed twice."),
        "order": msg("These marks are typed in the wrong order."),
        "impossible": msg("No word has this sequence of letters and marks."),
        "look-alike": msg("This only looks like the character that is meant."),
    }


@cache
def _sequences(language: str) -> list[tuple[re.Pattern[str], str, str | None]]:
    listed = [
        *cues(language, "spelling").get("sequences", ()),
        *cues("en", "spelling")["sequences"],
    ]
    return [(re.compile(entry["find"]), entry["fault"], entry.get("write")) for entry in listed]


def impossible_sequences(text: RunningText, language: str, severity: Severity) -> Iterator[Problem]:
    messages = _messages()
    for pattern, fault, mended in _sequences(language):
        for match in pattern.finditer(text.text):
            start, end = match.span()
            replacement = None if mended is None else match.expand(mended)
            if _MARK.fullmatch(text.text[start]):
                start -= min(_AROUND, text.locate(start)[1])
                replacement = replacement and text.text[start : match.start()] + replacement
            yield text.problem(severity, messages[fault], (start, end), replacement)


def foreign_characters(text: RunningText, language: str, severity: Severity) -> Iterator[Problem]:
    """Look-alikes from the language's list, and Simplified characters in Traditional text."""
    data = cues(language, "spelling")
    look_alikes: dict[str, str] = data.get("look_alikes", {})
    traditional = _traditional_forms(language)
    honorific = re.compile(data.get("before_name", NEVER))
    characters = set(text.text) if traditional else {c for c in look_alikes if c in text.text}
    simplified = {c for c in characters if _is_simplified(c)} if traditional else set()
    simplified -= set(data.get("accepted_variants", ""))
    if len(simplified) > max(_SIMPLIFIED_TEXT * len(characters), 12):
        message = msg(
            "This text is in Simplified Chinese, and the checks are made for Traditional."
        )
        yield Problem("note", message)
        simplified = set()
    suspects = simplified | (characters & look_alikes.keys())
    for match in re.finditer(f"[{''.join(sorted(suspects))}]" if suspects else NEVER, text.text):
        if match[0] in look_alikes:
            # People spell their own names as they please.
            in_name = honorific.search(text.folded, max(match.start() - _NAME, 0), match.start())
            yield text.problem(
                "warning" if in_name else severity,
                _messages()["look-alike"],
                match.span(),
                None if in_name else look_alikes[match[0]],
            )
        else:
            message = msg("'{character}' is a Simplified character.", character=match[0])
            yield text.problem("warning", message, match.span(), traditional.get(match[0]))


@cache
def _traditional_forms(language: str) -> dict[str, str]:
    return {pair[0]: pair[1] for pair in cues(language, "spelling").get("simplified", "").split()}


@cache
def _is_simplified(character: str) -> bool:
    """In the mainland's character set, and not in Taiwan's."""
    in_mainland = _HAN.match(character) and character.encode("gb2312", "ignore")
    return bool(in_mainland) and not character.encode("cp950", "ignore")
