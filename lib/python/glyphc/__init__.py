"""Text in any script, icons and bars on character LCDs, over RPLCD, python_lcd or character_lcd.

    screen = glyphc.Screen(lcd, rom="jp")
    screen.print("Łódź 21°C")
    screen.flush()

Modules that a program does not use are never imported, so on a board they take no RAM.
"""

from .canvas import CENTER, LEFT, RIGHT, Field
from .drivers import Driver
from .panel import Panel
from .scrolling import marquee
from .stored import StoredTables

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Iterable

    from .bitmaps import Bitmap, Inverse
    from .ready import Icon, Widget

__all__ = [
    "CENTER", "LEFT", "RIGHT", "Field", "Screen", "big2", "big4", "bitmap", "dots", "hbar", "icon",
    "inverse", "marquee", "sparkline", "vbar",
]


class Screen(Panel):
    """A buffer as large as the lcd, with one plan for its slots. flush() sends what differs.

    `rom` is any, jp, et, a02, ru or he. For a `split` 16x1, create the lcd as 8x2.
    """

    def __init__(self, lcd: "Any", rom: str = "any", split: bool = False) -> None:
        driver = Driver(lcd, split)
        if getattr(getattr(lcd, "lcd", None), "dotsize", 8) != 8:
            raise ValueError("these tables are 5x8; for 5x10 cells, build a project")
        super().__init__(driver, StoredTables(rom), driver.columns, driver.rows)


def icon(name: str) -> "Icon":
    """An icon or spinner of the library. print(icon, ms) shows a spinner's frame for a time."""
    from .ready import Icon
    return Icon(name)


def _widget(name: str, *arguments: "Any") -> "Widget":
    from .ready import Widget
    return Widget(name, *arguments)


def hbar(value: float, *limits_and_cells: float) -> "Widget":
    """A bar from the left: (value, maximum, cells). Or from zero: (value, least, most, cells)."""
    return _widget("hbar", value, *limits_and_cells)


def vbar(value: float, *limits_and_cells: float) -> "Widget":
    """The same as hbar(), from the bottom."""
    return _widget("vbar", value, *limits_and_cells)


def sparkline(values: "Iterable[float]", least: float, most: float, rows: int = 1) -> "Widget":
    """A column for each value."""
    return _widget("sparkline", list(values), least, most, rows)


def big2(text: object, spacing: "int | None" = None) -> "Widget":
    """Text or a number, two cells high."""
    return _widget("big2", text, spacing)


def big4(text: object, spacing: "int | None" = None) -> "Widget":
    """Text or a number, four cells high."""
    return _widget("big4", text, spacing)


def inverse(value: "Any", decimals: int = 2) -> "Inverse":
    """Anything that print() takes, inverted. Each different character takes a slot, or is plain."""
    from .bitmaps import Inverse
    return Inverse(value, decimals)


def dots(rows: "Iterable[int]") -> "Bitmap":
    """A glyph of one cell, from its eight rows."""
    from . import bitmaps
    return bitmaps.dots(rows)


def bitmap(columns: int, rows: int) -> "Bitmap":
    """So many blank cells to draw on."""
    from .bitmaps import Bitmap
    return Bitmap(columns, rows)
