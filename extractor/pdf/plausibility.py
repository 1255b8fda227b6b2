"""Tells language from noise, also where the noise is made of valid letters."""

from __future__ import annotations

import re
from functools import cache
from pathlib import Path
from typing import Any

from termsheet.core.languages.cues import LANGUAGES, cues, shipped_data
from termsheet.core.languages.folding import runs_of
from termsheet.core.languages.patterns import NEVER

_FOREIGN = re.compile(
    "[\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u02af\u00a1\u00a2\u00a4\u00a6\u00a8\u00aa\u00b4\u00b5\u00b8-\u00ba"
    "\u0400-\u05ff\u0700-\u0dff\u0e80-\u1fff\u3400-\u4dbf\ua000-\ud7ff]"
)
_LATIN_WORDS = re.compile(r"[!-~]*[A-Za-z][!-~]*")
_JUMBLE = re.compile(r"[!\"#$&*;<>?@\\^`{|}~](?=\S)|[a-z][A-Z](?![a-z]{2})|[a-z][\[\]]")
_LOWER, _VOWELS = re.compile("[a-z]"), re.compile("[aeiouy]")
_SIGNS = re.compile(r"""([!"#$&])(?!\1)(?=[!"#$%&'])""")


@cache
def thresholds(topic: str) -> dict[str, Any]:
    section: dict[str, Any] = shipped_data(Path(__file__).with_name("trust.yaml"))[topic]
    return section


def is_noise(text: str) -> bool:
    """False for a text too short to tell."""
    limits = thresholds("text")
    if not text.isascii():
        foreign = len(_FOREIGN.findall(text))
        if foreign >= max(limits["fewest_foreign"], limits["most_foreign"] * len(text)):
            return True
        for language in LANGUAGES:
            letters = letter_count(text, language)
            enough = letters >= cues(language, "plausibility")["fewest_letters"]
            if enough and not reads_as(text, language):
                return True
    return _is_latin_noise(text)


def letter_count(text: str, language: str) -> int:
    return _count(text, cues(language, "plausibility")["letters"])


def reads_as(text: str, language: str) -> bool:
    """Whether the text's letters of that script come in the proportions of the language."""
    data, limits = cues(language, "plausibility"), thresholds("text")
    letters = letter_count(text, language)
    if not letters or _count(text, data["common"]) < data["least_common"] * letters:
        return False
    if len(re.findall(data.get("impossible", NEVER), text)) > limits["most_impossible"] * letters:
        return False
    return (
        "needed" not in data
        or letters < data["fewest_letters"]
        or _count(text, data["needed"]) >= limits["least_needed"] * letters
    )


def _is_latin_noise(text: str) -> bool:
    """Codes numbered from "!" upward, or another script typed on Latin keys."""
    limits = thresholds("text")
    if len(_SIGNS.findall(text)) > max(2, len(text) / 20):
        return True
    if len(_LOWER.findall(text)) < limits["fewest_latin"] and "#$" not in text:
        return False
    words = " ".join(_LATIN_WORDS.findall(text))
    lower = len(_LOWER.findall(words))
    if len(_JUMBLE.findall(words)) > limits["most_jumbled"] * max(
        len(words), limits["fewest_latin"]
    ):
        return True
    return bool(
        lower >= limits["fewest_latin"]
        and len(_VOWELS.findall(words)) < limits["least_vowels"] * lower
    )


def _count(text: str, characters: str) -> int:
    return len(text) - len(_runs(characters).sub("", text))


@cache
def _runs(characters: str) -> re.Pattern[str]:
    return runs_of(characters.replace(" ", ""))
