"""A language's structure cues, compiled."""

import re
from functools import cache

from termsheet.core.languages.cues import cues
from termsheet.core.languages.patterns import NEVER


@cache
def cue(language: str, name: str) -> re.Pattern[str]:
    """A pattern of structure.yaml. It matches nothing when the language has none."""
    return re.compile(cues(language, "structure").get(name) or NEVER)
