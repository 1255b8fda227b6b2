"""Recognises the words of an amendment table that are about the text and no part of it."""

import re
from functools import cache

from termsheet.core.languages.cues import cues
from termsheet.core.languages.folding import key
from termsheet.core.languages.labels import read_labels
from termsheet.core.languages.patterns import NEVER

_LONGEST = 60
_FRAME = '()[]【】〔〕<>「」“”"«»。.-_'


def marker(text: str, language: str) -> str | None:
    """Which of amendment.yaml's `marker_patterns` the paragraph is, after any label."""
    if len(text) > _LONGEST:
        return None
    bodies = [text, *(text[label.end :] for label in read_labels(text, language)[:1])]
    for body in bodies:
        if match := _markers(language).fullmatch(key(body).strip(_FRAME)):
            return match.lastgroup
    return None if key(text).strip(_FRAME) else "blank"


def leaves_text_out(text: str, language: str) -> bool:
    pattern = cues(language, "amendment").get("omitted")
    return bool(pattern and re.search(pattern, key(text)))


@cache
def _markers(language: str) -> re.Pattern[str]:
    patterns = cues(language, "amendment").get("marker_patterns", {})
    return re.compile("|".join(f"(?P<{name}>{p})" for name, p in patterns.items()) or NEVER)
