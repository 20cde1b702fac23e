"""Glyphs that a program makes at run time, and inverse text, which is made of such glyphs."""

from .canvas import Canvas
from .plan import MARQUEE_TAG
from .tables import BLANK, FIRST_SYMBOL, Tables

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Iterable

_ALL_DOTS = 0x1F  # of a row
_MOST_MADE = 16  # a full set of slots, and the set that is being drawn to replace it
_FIRST_ROM_CODE = 0x10


def _cell_with_dots(canvas: Canvas, at: int, rows: bytes, fallback: int, otherwise: int) -> int:
    """Equal dots give the same cell. A `fallback` of 0 keeps an earlier one, or is a star."""
    tables, made = canvas.tables, canvas.made
    if not any(rows):
        return BLANK
    if min(rows) == _ALL_DOTS and tables.parts["solid_code"]:
        return int(tables.parts["solid_code"])
    for entry in range(len(made)):
        if made[entry][0] == rows:
            made[entry] = rows, fallback or made[entry][1]
            return tables.first_made + entry
    listed: int = tables.remembered(rows, Tables.cell_with)
    if listed != tables.unknown:
        return listed
    # Once all entries are in use, one that no other cell holds is replaced.
    for entry in [len(made)] if len(made) < _MOST_MADE else range(_MOST_MADE):
        cell = tables.first_made + entry
        if list(canvas.cells).count(cell) == (canvas.cells[at] == cell):
            made[entry:entry + 1] = [(rows, fallback or ord("*"))]
            return cell
    return otherwise


class _MadeCells:
    """Makes each cell as it is put, so that it may take the place of the one before."""

    def __init__(self, canvas: Canvas, rows: bytearray) -> None:
        self.canvas, self.rows = canvas, rows

    def __getitem__(self, index: int) -> int:
        canvas, height = self.canvas, self.canvas.tables.height
        if canvas.room() == 0:
            return BLANK
        rows = bytes(self.rows[index * height:(index + 1) * height])
        return _cell_with_dots(canvas, canvas.cursor, rows, 0, canvas.tables.unknown)


class Bitmap:
    """Cells to draw on. Dots count from the top left, and whatever lies outside is left out."""

    def __init__(self, columns: int, rows: int, cell_height: int = 8) -> None:
        self.columns, self.rows, self.cell_height = columns, rows, cell_height
        self.width, self.height = 5 * columns, cell_height * rows  # in dots
        self.clear()

    def clear(self) -> None:
        """Puts out every dot."""
        self.data = bytearray(self.columns * self.height)  # the rows of each cell in turn

    def _index(self, x: int, y: int) -> int:
        if not (0 <= x < self.width and 0 <= y < self.height):
            return -1
        height = self.cell_height
        return (y // height * self.columns + x // 5) * height + y % height

    def get(self, x: int, y: int) -> bool:
        """Whether a dot is lit."""
        return self._index(x, y) >= 0 and self.data[self._index(x, y)] & 0x10 >> x % 5 != 0

    def set(self, x: int, y: int, lit: bool = True) -> None:
        """Lights a dot, or puts it out."""
        if self._index(x, y) >= 0 and self.get(x, y) != bool(lit):
            self.data[self._index(x, y)] ^= 0x10 >> x % 5

    def line(self, x: int, y: int, to_x: int, to_y: int, lit: bool = True) -> None:
        """With both ends."""
        x, y, to_x, to_y = int(x), int(y), int(to_x), int(to_y)
        across, down = abs(to_x - x), abs(to_y - y)
        error = across - down
        self.set(x, y, lit)
        while x != to_x or y != to_y:
            twice = 2 * error
            if twice >= -down:
                error, x = error - down, x + (1 if x < to_x else -1)
            if twice <= across:
                error, y = error + across, y + (1 if y < to_y else -1)
            self.set(x, y, lit)

    def sprite(
        self, x: int, y: int, rows: "Iterable[int]", width: int = 5, lit: bool = True
    ) -> None:
        """Lights the dots that are set in the lowest `width` bits of each row."""
        for down, row in enumerate(rows):
            for across in range(width):
                if row >> width - 1 - across & 1:
                    self.set(x + across, y + down, lit)

    def print_on(self, canvas: Canvas, ms: int) -> None:
        if self.cell_height != canvas.tables.height:
            raise ValueError("a glyph for this display has %d rows" % canvas.tables.height)
        canvas.put_rectangle(_MadeCells(canvas, self.data), self.columns, self.rows)


def dots(rows: "Iterable[int]") -> Bitmap:
    """A glyph of one cell, from its rows as create_char() takes them."""
    data = bytearray([row & _ALL_DOTS for row in rows])
    glyph = Bitmap(1, 1, len(data))
    glyph.data = data
    return glyph


def _shape_of(tables: Tables, cell: int) -> int:
    if not tables.unknown < cell < tables.first_made:
        return cell
    letter = tables.letter(cell)
    shape = letter[0] << 8 | letter[1]
    # A letter that has no shape is spelled in one cell.
    return letter[4] if shape == tables.unknown and len(letter) > 4 else shape


def _count_patterns(canvas: Canvas, places: "Iterable[int]") -> int:
    shapes = {_shape_of(canvas.tables, canvas.cells[at]) for at in places}
    return len([cell for cell in shapes if FIRST_SYMBOL <= cell != canvas.tables.unknown])


def _free_slots(canvas: Canvas, printed: bytearray, is_declared: bool) -> int:
    """Those that no other field claims. A declared field also leaves other cells all they need."""
    tags = set(canvas.tags)
    slots = canvas.tables.slots - sum(canvas.claims[tag] for tag in tags if tag > MARQUEE_TAG)
    if not is_declared:
        return slots
    if MARQUEE_TAG in tags:
        return 0  # it may need any slot next
    still = [at for at in range(len(printed)) if not (printed[at] or canvas.tags[at])]
    return slots - _count_patterns(canvas, still)


def _inverse_cell(canvas: Canvas, at: int) -> int:
    """Without a slot it shows what the plain cell would."""
    tables, plain = canvas.tables, canvas.cells[at]
    shape = _shape_of(tables, plain)
    code = canvas.fallback(shape) if shape >= FIRST_SYMBOL else shape
    if shape >= FIRST_SYMBOL and shape != tables.unknown:
        rows = canvas.pattern(shape)
    elif code < _FIRST_ROM_CODE:
        return plain  # only the program knows the dots of its own slots
    else:
        start = (code - _FIRST_ROM_CODE) * tables.height
        rows = tables.parts["rom_dots"][start:start + tables.height]
    return _cell_with_dots(canvas, at, bytes([row ^ _ALL_DOTS for row in rows]), code, plain)


class Inverse:
    def __init__(self, value: "Any", decimals: int) -> None:
        self.value, self.decimals = value, decimals
        self.is_number = isinstance(value, (int, float))
        self.is_declared, self.claim = False, 0

    def in_field(self, claim: int) -> "Inverse":
        """A copy for a declared field. Printing adds to its claim the free slots that it needs."""
        copy = Inverse(self.value, self.decimals)
        copy.is_declared, copy.claim = True, claim
        return copy

    def print_on(self, canvas: Canvas, ms: int) -> None:
        outer, printed = canvas.printed, bytearray(len(canvas.cells))
        canvas.printed = printed
        try:
            canvas.print(self.value, ms, self.decimals)
        finally:
            canvas.printed = outer
        places, plain = [at for at in range(len(printed)) if printed[at]], canvas.cells[:]
        fits = can_undo = True
        for at in places:
            scrolls = canvas.tags[at] == MARQUEE_TAG and not self.is_declared
            if scrolls or plain[at] >= canvas.tables.first_made:
                can_undo = False  # a run-time glyph's dots may be overwritten
            canvas.set(at, _inverse_cell(canvas, at), canvas.tags[at])
            if canvas.cells[at] == plain[at] >= _FIRST_ROM_CODE:
                fits = False  # there is no room for another run-time glyph
        needed = _count_patterns(canvas, places)
        if fits and needed <= max(self.claim, _free_slots(canvas, printed, self.is_declared)):
            if self.is_declared:
                self.claim = max(self.claim, needed)
        elif can_undo:  # a patchwork would be hard to read
            for at in places:
                canvas.set(at, plain[at], canvas.tags[at])


def inverse(value: "Any", decimals: int = 2) -> Inverse:
    """Anything that print() takes, inverted. It all stays plain if there are too few slots."""
    return Inverse(value, decimals)


def bitmap(columns: int, rows: int, cell_height: int = 8) -> Bitmap:
    """So many blank cells to draw on."""
    return Bitmap(columns, rows, cell_height)
