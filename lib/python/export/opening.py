"""Glyphs, screens and text for RPLCD, python_lcd and CircuitPython's character_lcd."""

from array import array  # noqa: F401

TYPE_CHECKING = False  # a microcontroller has no typing module
if TYPE_CHECKING:
    from typing import Any, Iterable  # noqa: F401
