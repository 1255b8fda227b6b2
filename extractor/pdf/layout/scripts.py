"""Patterns for the kinds of text that layout tells apart."""

import re

ARABIC = re.compile("[\u0621-\u064a\u066e-\u06d3\ufb50-\ufefc]")
THAI = re.compile("[\u0e01-\u0e4e]")
HAN = re.compile("[\u2e80-\u2fdf\u3007\u3400-\u9fff\uf900-\ufaff\U00020000-\U0003134f]")
CHINESE = re.compile(f"{HAN.pattern}|[\u3001-\u303f\ufe30-\ufe6f\uff01-\uff60○]")

FIGURE = re.compile(r"[$฿]?\s*(?:[-–—]|[(+\-−]?\s*[$฿]?\s*\d[\d,.٬٫/]*\s*[%٪]?\s*\)?)")
BULLET = re.compile(r"[•●○◦▪■□☐☑❑◆◇※➢►✓·\ue000-\uf6ff]|[-–*]+(?=\s|$)")
# Each opens with a class of characters, to which a search can skip ahead.
_DOT = r"[.·…‥⋯．_\-]"
LEADERS = re.compile(rf"{_DOT}(?:\s?(?:{_DOT}\s?){{3,}}\s*[\d\-~ivx]{{1,7}}|(?<=…)…+\s*\d{{1,4}})$")
BLANK = re.compile(r"[.…_][.…_]{4}")
SENTENCE_END = re.compile(r"[。！？；：:!?؟؛.](?<![\u0e01-\u0e4e]\.)[」』”\"»)）]*$")
