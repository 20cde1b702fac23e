"""The Screen, and the project's pictures by name."""

from glyphc.canvas import LEFT, Field
from glyphc.panel import Panel

from .display import project_driver
from .pictures import Picture, Set
from .project import COLUMNS, ROWS, TABLES

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class Screen(Panel):
    """A buffer with one plan for the whole display. flush() sends only what differs."""

    def __init__(self, lcd: "Any") -> None:
        super().__init__(project_driver(lcd), TABLES, COLUMNS, ROWS)

    def print(self, value: "Any", ms: int = 0, decimals: int = 2) -> None:
        """Text, UTF-8 bytes, a number, or a picture at a time. A screen starts at the top left."""
        is_screen = isinstance(value, Picture) and value in SCREENS.values()
        if is_screen:
            self.set_cursor(0, 0)
        super().print(value, ms, decimals)
        if is_screen:
            self.animate(value, ms)

    def animate(self, screen: Picture, ms: int) -> None:
        """Moves the animations of a printed screen on, and leaves its fields as they are."""
        cursor = self.cursor, self._end
        for part in screen.moving:
            moving = ANIMATIONS[part[0]]
            area = Field(part[1], part[2], moving.columns, moving.rows, LEFT, *part[3:])
            self.fill(area, moving, ms)
        self.cursor, self._end = cursor

    def fill(self, field: "Any", value: "Any", *rest: "Any", **options: int) -> bool:
        """Takes a Field, or a screen and a field's name, and then what print() takes."""
        if isinstance(field, Picture):
            return super().fill(field.field(value), *rest, **options)
        return super().fill(field, value, *rest, **options)


WIDGETS: "dict[str, Any]" = {}
GLYPHS: "dict[str, Picture]" = {}
ANIMATIONS: "dict[str, Picture]" = {}
SCREENS: "dict[str, Picture]" = {}
SETS: "dict[str, Set]" = {}
# begin data
# end data
