"""The project's display, tables and pictures, and the classes that draw them."""

from glyphc.canvas import LEFT, RIGHT, Canvas, Field
from glyphc.drivers import Driver
from glyphc.frames import frame_for
from glyphc.panel import Panel
from glyphc.plan import Plan
from glyphc.tables import BLANK, FIRST_SYMBOL, Tables, pair_at, pairs_of
from glyphc.text import cells_of, first_line, points_of, utf8_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

# begin tables
COLUMNS = 16
ROWS = 2
SLOTS = 8
SPLIT = False
TABLES = Tables({})
# end tables
_CODE_STEP = TABLES.code_step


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
        own, shift = self.slots * _CODE_STEP, first_slot * _CODE_STEP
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
            cells = [own[code // _CODE_STEP] if code < 16 else code for code in self.codes(frame)]
        canvas.put_rectangle(cells, self.columns, self.rows)


class Set:
    """Patterns for fixed slots. Its `glyphs` need no upload of their own."""

    def __init__(self, slots: "dict[int, bytes]", glyphs: "dict[str, Picture]") -> None:
        self.slots, self.glyphs = slots, glyphs


def project_driver(lcd: "Any") -> Driver:
    driver = Driver(lcd, SPLIT)
    if SPLIT and driver.columns != COLUMNS:
        raise ValueError("this row is split: create the lcd as %dx2" % (COLUMNS // 2))
    return driver


class Encoder:
    """Turns text into codes. Its texts share the slots from `first_slot` on."""

    def __init__(self, first_slot: int = 0) -> None:
        self.slots: "dict[int, bytes]" = {}  # the patterns to upload
        self.exact = True  # whether every character so far shows as itself
        # The cell in each slot that is taken. Dots that text cannot use are -1.
        self._held = {slot: -1 for slot in range(min(first_slot, SLOTS))}

    def reserve(self, pattern: bytes, slot: "int | None" = None) -> None:
        """Leaves a slot, by default the next, to a picture. Text with the same dots shares it."""
        cell = TABLES.cell_with(pattern)
        slot = self._free_slot() if slot is None else slot
        self._held[slot] = cell if cell != TABLES.unknown else -1

    def _free_slot(self) -> int:
        return min(slot for slot in range(len(self._held) + 1) if slot not in self._held)

    def encode(self, text: object, width: int = 80) -> bytes:
        """At most `width` codes, for the first line of the text."""
        if width <= 0:
            return b""
        canvas = Canvas(TABLES, width, 1)
        canvas.put_line(first_line(points_of(text)))
        held = [cell for slot, cell in self._held.items() if slot < SLOTS]
        plan = Plan(canvas, SLOTS - len(held), held)
        self.exact = self.exact and plan.exact
        codes = [self._code_of(cell) for cell in plan.shown()]
        while len(codes) > canvas.cursor and codes[-1] == BLANK:
            codes.pop()
        return bytes(codes)

    def _code_of(self, cell: int) -> int:
        if cell < FIRST_SYMBOL:
            return cell
        if cell not in self._held.values():
            self.slots[self._free_slot()] = TABLES.pattern(cell)
            self._held[self._free_slot()] = cell
        return min(slot for slot, held in self._held.items() if held == cell) * _CODE_STEP


class Display:
    """Draws through an lcd object of any of the three libraries, clipped to its size.

    Each call sends all that it draws, so other code may use the lcd in between.
    """

    def __init__(self, lcd: "Any") -> None:
        self.lcd = lcd
        self._driver = project_driver(lcd)
        self.columns, self.rows = self._driver.columns, self._driver.rows
        self._patterns: "dict[int, bytes]" = {}  # by slot
        self._shown = bytearray(b" " * (self.columns * self.rows))
        self._texts = bytearray(len(self._shown))  # 1 for the cells that text() has written

    def clear(self) -> None:
        """Unlike the lcd's own clear(), this frees the slots of what was shown."""
        self.lcd.clear()
        self._shown = bytearray(b" " * len(self._shown))

    def define(self, slot: int, pattern: bytes) -> None:
        if not 0 <= slot < 8 // _CODE_STEP:
            raise ValueError("there is no slot %d" % slot)
        self._patterns[slot] = bytes(pattern)
        rows = (bytes(pattern) + bytes(TABLES.height))[:TABLES.height]
        self._driver.define(slot * _CODE_STEP, rows)

    def load(self, source: "Set | Encoder") -> None:
        """Defines the slots of a set, or of encoded text."""
        for slot, pattern in source.slots.items():
            self.define(slot, pattern)

    def write(self, codes: bytes, column: int = 0, row: int = 0) -> None:
        self._driver.write(codes, column, row)
        for x in range(max(column, 0), min(column + len(codes), self.columns)):
            if 0 <= row < self.rows:
                at = row * self.columns + x
                self._shown[at], self._texts[at] = codes[x - column], 0

    def show(
        self, picture: Picture, column: int = 0, row: int = 0, ms: int = 0, first_slot: int = 0
    ) -> None:
        """Uploads and places the frame for a time. It avoids the slots that text shows."""
        frame = picture.frame_at(ms)
        covered = [picture.columns] * picture.rows
        slots = list(range(first_slot, first_slot + picture.slots))
        if first_slot + picture.slots > 8 // _CODE_STEP:
            raise ValueError("%d slots do not fit from slot %d" % (picture.slots, first_slot))
        taken = self._slots_shown(column, row, covered) + slots
        for slot in self._slots_shown(column, row, covered, only_text=True):
            free = [other for other in range(SLOTS) if other not in taken]
            if slot in slots and free:
                slots[slots.index(slot)] = free[0]
                taken.append(free[0])
        for slot, pattern in zip(slots, picture.slot_patterns(frame)):
            self.define(slot, pattern)
        own = {index * _CODE_STEP: slot * _CODE_STEP for index, slot in enumerate(slots)}
        self._place(picture, [own.get(code, code) for code in picture.codes(frame)], column, row)

    def screen(self, screen: Picture, values: "dict[str, Any] | None" = None, ms: int = 0) -> None:
        """Shows a screen with values in its fields. A number that does not fit shows as ###."""
        frame = screen.frame_at(ms)
        cells, encoder, left = screen.codes(frame), Encoder(), dict(values or {})
        for pattern in screen.slot_patterns(frame) if left else ():
            encoder.reserve(pattern)
        for field in screen.fields:
            name, column, row, width, _, alignment = field[:6]
            value = left.pop(name, "")
            is_cut = isinstance(value, (int, float)) and len(points_of(value)) > width
            codes = encoder.encode("#" * width if is_cut else value, width)
            start = row * screen.columns + column + (width - len(codes)) * alignment // RIGHT
            cells[start:start + len(codes)] = list(codes)
        if left:
            raise KeyError("this screen has no field " + ", ".join(left))
        for slot, pattern in enumerate(screen.slot_patterns(frame)):
            self.define(slot, pattern)
        self.load(encoder)
        self._place(screen, cells, 0, 0)
        self._texts = bytearray(b"\1" * len(self._shown))

    def text(
        self, text: "str | bytes", column: int = 0, row: int = 0, encoder: "Encoder | None" = None
    ) -> None:
        """Writes lines of text. Without an encoder, it keeps the slots that are still shown."""
        lines = bytes(utf8_of(text, 2)).split(b"\n")[:max(self.rows - row, 0)]
        if not encoder:
            encoder = Encoder()
            covered = [len(cells_of(TABLES, points_of(line))) for line in lines]
            for slot in self._slots_shown(column, row, covered):
                encoder.reserve(self._patterns.get(slot, b"?"), slot)
        encoded = [encoder.encode(line, self.columns - column) for line in lines]
        self.load(encoder)
        for y, codes in enumerate(encoded):
            self.write(codes, column, row + y)
            for x in range(max(column, 0), min(column + len(codes), self.columns)):
                self._texts[max(row + y, 0) * self.columns + x] = 1

    def _slots_shown(
        self, column: int, row: int, covered: "list[int]", only_text: bool = False
    ) -> "list[int]":
        """The slots that stay visible once covered[i] cells of row + i are written over."""
        slots = []
        for at, code in enumerate(self._shown):
            y, x = at // self.columns - row, at % self.columns - column
            is_covered = 0 <= y < len(covered) and 0 <= x < covered[y]
            if code < 16 and not is_covered and (self._texts[at] or not only_text):
                slots.append(code % 8 // _CODE_STEP)
        return slots

    def _place(self, picture: Picture, cells: "list[int]", column: int, row: int) -> None:
        for y in range(picture.rows):
            start = y * picture.columns
            self.write(bytes(cells[start:start + picture.columns]), column, row + y)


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
