"""Tells a text's language by its script."""

from termsheet.core.languages.folding import runs_of

_SCRIPTS = {
    "th": runs_of(r"\u0e01-\u0e5b"),
    "zh": runs_of(r"\u3400-\u9fff"),
    "fa": runs_of(r"\u0621-\u064a\u066e-\u06d3"),
}
# A Chinese character says about as much as three letters.
_WEIGHTS = {"th": 1, "zh": 3, "fa": 1}
_LATIN = runs_of("A-Za-z")
# Notices mix in many English labels, so Latin letters must outnumber ours by far.
_LATIN_MAJORITY = 20


def detect_language(text: str) -> str:
    """ "th", "zh" or "fa"; "en" for anything else."""
    best, most, unclaimed = "en", 0, len(text)
    for language, script in _SCRIPTS.items():
        if _WEIGHTS[language] * unclaimed <= most:
            continue  # too little is left for this script to win
        letters = sum(map(len, script.findall(text)))
        unclaimed -= letters
        if _WEIGHTS[language] * letters > most:
            best, most = language, _WEIGHTS[language] * letters
    enough = most * _LATIN_MAJORITY
    return best if enough > unclaimed or enough > sum(map(len, _LATIN.findall(text))) else "en"


def is_right_to_left(language: str) -> bool:
    return language == "fa"
