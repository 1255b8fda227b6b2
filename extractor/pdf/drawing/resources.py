"""The fonts, forms and settings that content streams name, each looked up once."""

from __future__ import annotations

from typing import Any

from termsheet.extractor.pdf import limits
from termsheet.extractor.pdf.drawing.syntax import ArrayParts, operand_names, operand_numbers
from termsheet.extractor.pdf.fonts.font import Font
from termsheet.extractor.pdf.objects import Dictionary, array, dictionary, name, number
from termsheet.extractor.pdf.opening import OpenPdf

_TINTS = ("Separation", "DeviceN", "Indexed", "Lab", "Pattern")
_MOST_FONTS = 128  # merged files bring new fonts with every few pages


class Library:
    """What the pages of one file share."""

    def __init__(self, pdf: OpenPdf) -> None:
        self._fonts: dict[int, tuple[Dictionary, Font]] = {}
        self.arrays = ArrayParts()
        self._allowance = limits.PAGE_BYTES + limits.UNPACKED_RATIO * pdf.size
        layers = dictionary(pdf.catalog.get("OCProperties"))
        view = dictionary(layers.get("D"))
        off = layers.get("OCGs") if name(view.get("BaseState")) == "OFF" else view.get("OFF")
        self._layers_off = _identities(array(off)) - _identities(array(view.get("ON")))

    def resources(self, entries: Dictionary) -> Resources:
        return Resources(self, entries)

    def font(self, details: Dictionary) -> Font:
        """Keyed by the dictionary's identity, which holding on to it keeps unique."""
        known = self._fonts.pop(id(details), None)
        font = known[1] if known else Font(details)
        self._fonts[id(details)] = details, font
        if len(self._fonts) > _MOST_FONTS:
            del self._fonts[next(iter(self._fonts))]
        return font

    def is_off(self, layer: Any) -> bool:
        """Whether a viewer hides that optional content when it opens the file."""
        if not self._layers_off:
            return False
        details = dictionary(layer)
        members = details.get("OCGs", layer)
        off = [key in self._layers_off for key in _identities(array(members) or [members])]
        policies = {"AllOn": any(off), "AnyOff": not any(off), "AllOff": not all(off)}
        return policies.get(name(details.get("P")), all(off))

    def spend(self, size: int) -> None:
        self._allowance -= size
        if self._allowance < 0:
            raise limits.LimitError(
                f"unpacks to more than {limits.UNPACKED_RATIO:,} times its size"
            )


class Resources:
    """One resource dictionary. Its methods take an instruction's operands as written."""

    def __init__(self, library: Library, entries: Dictionary) -> None:
        self._library = library
        self._entries = entries
        self._fonts: dict[bytes, tuple[Font | None, float]] = {}
        self._parameters: dict[bytes, list[tuple[str, object]]] = {}

    def entry(self, category: str, operands: bytes) -> Any:
        return dictionary(self._entries.get(category)).get(operand_names(operands)[-1])

    def font(self, operands: bytes) -> tuple[Font | None, float]:
        found = self._fonts.get(operands)
        if found is None:
            details = dictionary(self.entry("Font", operands))
            font = self._library.font(details) if details else None
            found = self._fonts[operands] = font, operand_numbers(operands)[-1]
        return found

    def parameters(self, operands: bytes) -> list[tuple[str, object]]:
        """The attributes of `State` that a `gs` instruction sets."""
        if operands not in self._parameters:
            details = dictionary(self.entry("ExtGState", operands))
            found: list[tuple[str, object]] = [
                (attribute, number(details[key], 1))
                for key, attribute in (("ca", "fill_alpha"), ("CA", "stroke_alpha"))
                if key in details
            ]
            if dictionary(details.get("SMask")) or name(details.get("BM")) not in ("", "Normal"):
                found.append(("blended", True))
            if len(font := array(details.get("Font"))) == 2:
                found += [
                    ("font", self._library.font(dictionary(font[0]))),
                    ("size", number(font[1])),
                ]
            self._parameters[operands] = found
        return self._parameters[operands]

    def is_tint(self, operands: bytes) -> bool:
        return any(
            name(family) in _TINTS for family in array(self.entry("ColorSpace", operands))[:1]
        )


def _identities(references: list[Any]) -> set[int]:
    return {id(dictionary(reference)) for reference in references}
