"""Numbers in words: reads them here, and offers the writers that they pair with."""

import re
from collections.abc import Sequence
from decimal import Decimal
from functools import cache

from termsheet.core.languages.cues import cues
from termsheet.core.languages.folding import fold, key
from termsheet.core.languages.numbers import FIGURE, NumberMention
from termsheet.core.languages.patterns import NEVER, any_of
from termsheet.core.languages.spelling_numbers import amount_in_words, to_words, words_and_figures

__all__ = [
    "amount_in_words",
    "find_number_words",
    "from_words",
    "to_words",
    "whole_number_pattern",
    "words_and_figures",
]

# No real number has more words; the bound keeps a page of numerals linear.
_MOST_WORDS = 60
_THAI_VOWEL_BEFORE, _THAI_MARK_AFTER = "[เ-ไ]", "[ะ-ฺ็-๎]"


class _Reader:
    """One language's number words."""

    def __init__(self, language: str) -> None:
        self.data = data = cues(language, "numbers")
        self.places, self.scales = set(data["places"]), set(data["scales"])
        names = data["places"] | data["scales"] | data.get("irregular", {})
        values = {word: value for value, word in [*enumerate(data["digits"]), *names.items()]}
        values |= {word: value for value, word in data["places"].items()} | data["also"]
        values |= {formal: values[plain] for plain, formal in data.get("financial", {}).items()}
        self.values: dict[str, int] = {key(word): value for word, value in values.items()}
        self.conjunction: str = data.get("conjunction", "")
        self.denominators = {key(w): n for n, w in enumerate(data.get("denominators", ()), 1)}
        word = any_of(values)
        self.token = re.compile(f"{word}|{FIGURE}|{self.conjunction or NEVER}")
        self.point = re.compile(rf"(?<!\d){any_of(data['point'])}")
        self.minus = re.compile(any_of(data["minus"]))
        gap = f"[ \u200c]?(?:{self.conjunction} ?)?" if self.conjunction else ""
        self.whole = f"{word}(?:{gap}{word}){{0,{_MOST_WORDS}}}"
        number = f"{self.whole}(?:{gap}{any_of(data['point'])}{gap}{self.whole})?"
        if self.conjunction:
            ending = any_of([*data["denominators"], data["half"]])
            number = rf"(?<!\w)(?:{number}(?:{gap}{ending})?|{data['half']})(?!\w)"
        else:
            number = f"(?<!{_THAI_VOWEL_BEFORE}){number}(?!{_THAI_MARK_AFTER})"
        self.mention = re.compile(number)
        others = (*data["point"], *data["minus"], *self.denominators, data.get("half", ""))
        letters = "".join(sorted(set(key("".join([*values, *others, self.conjunction])))))
        self.other_letter = re.compile(rf"[^\d.,{re.escape(letters)}]")
        self.not_number = re.compile(any_of(data["not_numbers"]))

    def read(self, text: str) -> Decimal:
        """`text` is folded, and spaced as it was written."""
        if sign := self.minus.match(text):
            return -self.read(text[sign.end() :].strip())
        if (half := self.data.get("half")) and text.rpartition(" ")[2] == half:
            whole = text.removesuffix(half).strip()
            return Decimal("0.5") + (self._integer(self._tokens(whole)) if whole else 0)
        whole, *decimals = self.point.split(text, maxsplit=1)
        if decimals:
            return self._with_decimals(whole, decimals[0])
        if fraction := self._fraction(text):
            return fraction
        return self._integer(self._tokens(text))

    def _with_decimals(self, whole: str, decimals: str) -> Decimal:
        number = self._integer(self._tokens(whole))
        if fraction := self._fraction(decimals, after_point=True):
            return number + fraction
        digits, scale = self._tokens(decimals), Decimal(1)
        while digits and digits[-1] in self.scales:  # หนึ่งจุดห้าล้าน
            scale *= digits.pop()
        if digits and max(digits) < 10:
            return Decimal(f"{number}.{''.join(map(str, digits))}") * scale
        return Decimal(f"{number}.{self._integer(digits)}") * scale

    def _fraction(self, text: str, after_point: bool = False) -> Decimal | None:
        """پنج صدم, or دو و پنج دهم, where the whole part is what the numerator cannot hold."""
        words = text.split()
        for size in (1, 2):
            places = self.denominators.get(key("".join(words[-size:])))
            if not places or len(words) <= size:
                continue
            parts = " ".join(words[:-size]).split(f" {self.conjunction} ")
            for cut in range(1 if after_point else len(parts)):
                try:
                    numerator = self._integer(self._tokens(" ".join(parts[cut:])))
                    whole = self._integer(self._tokens(" ".join(parts[:cut]))) if cut else 0
                except ValueError:
                    continue
                if numerator < 10**places:
                    return whole + numerator.scaleb(-places)
        return None

    def _tokens(self, text: str) -> list[Decimal]:
        pieces = [key(piece) for piece in text.replace("\u200c", " ").split()]
        words = [word for piece in pieces for word in self.token.findall(piece)]
        if "".join(words) != "".join(pieces) or len(words) > 2 * _MOST_WORDS:
            raise ValueError
        return [
            Decimal(self.values[word] if word in self.values else word.replace(",", ""))
            for word in words
            if word != self.conjunction
        ]

    def _integer(self, tokens: Sequence[Decimal]) -> Decimal:
        if not tokens:
            raise ValueError
        if len(tokens) == 1:
            return tokens[0]
        if self.data.get("positional") and max(tokens) < 10:
            return Decimal("".join(map(str, tokens)))
        units = [token for token in tokens if token in self.scales or token in self.places]
        unit = max(units, default=0)
        if unit and (unit in self.scales or max(tokens[1:]) == unit or tokens[0] == unit):
            return self._around(unit, tokens)
        # Words that add up, each to a lower place than the last: بیست و پنج, 廿五.
        rest = self._integer(tokens[1:])
        lead = str(tokens[0])
        if not 0 < rest < 10 ** (len(lead) - len(lead.rstrip("0"))) or tokens[0] <= 10:
            raise ValueError
        return tokens[0] + rest

    def _around(self, unit: Decimal | int, tokens: Sequence[Decimal]) -> Decimal:
        at = max(index for index, token in enumerate(tokens) if token == unit)
        count = self._integer(tokens[:at]) if at else Decimal(1)
        after = tokens[at + 1 :]
        if "gap" in self.data and after:
            if after[0] == 0:
                after = after[1:]
            elif unit > 10 and len(after) == 1 and after[0] < 10:
                raise ValueError  # 一百五 is 150 in speech and 105 on paper
        rest = self._integer(after) if at + 1 < len(tokens) else 0
        limit = 10 if unit in self.places else unit
        if not count or rest >= unit or (count >= limit and unit != max(self.scales)):
            raise ValueError
        return count * unit + rest


@cache
def _reader(language: str) -> _Reader:
    return _Reader(language)


def from_words(text: str, language: str) -> Decimal:
    """Also reads figures mixed with words, as in 5 ล้าน and 1,200萬."""
    try:
        if cues(language, "numbers") and not _reader(language).other_letter.search(key(text)):
            return _reader(language).read(fold(text).strip())
    except (ValueError, ArithmeticError):
        pass
    raise ValueError(f"'{text}' is not a number in words")


def whole_number_pattern(language: str) -> str:
    """Matches a run of number words in folded text; `from_words` tells if it is a number."""
    return _reader(language).whole if cues(language, "numbers") else NEVER


def find_number_words(text: str, language: str) -> list[NumberMention]:
    """Numbers wholly in words. Ordinary words that hold one (สามัญ, 參加) are passed over."""
    if not cues(language, "numbers"):
        return []
    reader = _reader(language)
    folded = reader.not_number.sub(lambda word: "\0" * len(word[0]), fold(text))
    mentions = []
    for match in reader.mention.finditer(folded):
        try:
            mentions.append(NumberMention(*match.span(), reader.read(match[0])))
        except (ValueError, ArithmeticError):
            continue
    return mentions
