"""A project's glyphs, animations, screens and sets."""

from glyphc.canvas import Canvas, Field
from glyphc.frames import frame_for
from glyphc.tables import pair_at, pairs_of

from .project import TABLES

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class Picture:
    """A glyph, animation or screen.

    Each frame is a two-byte index into `patterns` per slot, then a code per cell. `ends` has the
    time at which each frame ends. A field is (name, column, row, width, height, alignment).
    Where codes do not tell a Screen enough, `cells` has each frame's cells, of two bytes each.
    A screen's `moving` parts are (animation, column, row). A declared field ends with its tag and
    claim, as does an animation beside one.
    """

    def __init__(
        self,
        columns: int,
        rows: int,
        slots: int,
        patterns: "tuple[bytes, ...]" = (),
        frames: "tuple[bytes, ...]" = (b"",),
        ends: "tuple[int, ...]" = (),
        plays: int = 0,
        fields: "tuple[tuple[Any, ...], ...]" = (),
        cells: "tuple[bytes, ...]" = (),
        moving: "tuple[tuple[Any, ...], ...]" = (),
    ) -> None:
        self.columns, self.rows, self.slots = columns, rows, slots
        self.patterns, self.frames = patterns, frames
        self.ends, self.plays, self.fields = ends, plays, fields
        self.cells, self.moving = cells, moving

    def frame_at(self, ms: int) -> int:
        """The frame for a time since the animation began."""
        return frame_for(self.ends, self.plays, ms)

    def slot_patterns(self, frame: int = 0) -> "list[bytes]":
        data = self.frames[frame]
        return [self.patterns[pair_at(data, 2 * slot)] for slot in range(self.slots)]

    def codes(self, frame: int = 0, first_slot: int = 0) -> "list[int]":
        """A code for each cell, row by row."""
        own, shift = self.slots * TABLES.code_step, first_slot * TABLES.code_step
        return [code + shift * (code < own) for code in self.frames[frame][2 * self.slots:]]

    def field(self, name: str) -> Field:
        """One of a screen's fields."""
        for field in self.fields:
            if field[0] == name:
                return Field(*field[1:])
        raise KeyError("this screen has no field " + name)

    def print_on(self, canvas: Canvas, ms: int) -> None:
        frame = self.frame_at(ms)
        if self.cells:
            cells = pairs_of(self.cells[min(frame, len(self.cells) - 1)])
        else:
            own = [TABLES.cell_with(pattern) for pattern in self.slot_patterns(frame)]
            own += [TABLES.unknown] * 16
            step = TABLES.code_step
            cells = [own[code // step] if code < 16 else code for code in self.codes(frame)]
        canvas.put_rectangle(cells, self.columns, self.rows)


class Set:
    """Patterns for fixed slots. Its `glyphs` need no upload of their own."""

    def __init__(self, slots: "dict[int, bytes]", glyphs: "dict[str, Picture]") -> None:
        self.slots, self.glyphs = slots, glyphs
