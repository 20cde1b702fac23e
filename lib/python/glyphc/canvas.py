"""A buffer of cells with a cursor, which text, numbers and pictures are printed into."""

from array import array

from .tables import BLANK, FIRST_SYMBOL, Tables
from .text import NEWLINE, cells_of, first_line, points_of, shown_cells

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

LEFT, CENTER, RIGHT = range(3)


class Field:
    """A rectangle to fill. One that a project declares has a tag, and claims so many slots."""

    def __init__(
        self, column: int, row: int, width: int, height: int = 1, align: int = LEFT,
        tag: int = 0, claim: int = 0,
    ) -> None:
        self.column, self.row, self.width, self.height = column, row, width, height
        self.align, self.tag, self.claim = align, tag, claim


class Canvas:
    """Prints text, numbers, and any object that has print_on(canvas, ms)."""

    def __init__(self, tables: Tables, columns: int, rows: int) -> None:
        self.tables, self.columns, self.rows = tables, columns, rows
        self.cells = array("H", [BLANK] * (columns * rows))
        self.tags = bytearray(columns * rows)  # the group of each cell; see Plan
        self.claims = bytearray(16)  # by tag
        self.made: "list[tuple[bytes, int]]" = []  # run-time glyphs: dots and fallback
        self.printed: "bytearray | None" = None  # if given, marks the cells that are set
        self.scrolling: "dict[Any, Any]" = {}  # marquees' texts, which are read only once
        self._in_field = self._is_cut = False
        self.cursor, self._end = 0, columns

    def clear(self) -> None:
        """Blanks every cell, and puts the cursor at the top left."""
        for at in range(len(self.cells)):
            self.set(at, BLANK)
        self.set_cursor(0, 0)

    def set_cursor(self, column: int, row: int) -> None:
        """Off the screen, printing has no effect."""
        if not 0 <= row < self.rows:
            column, row = self.columns, self.rows - 1
        self._end, self._is_cut = (row + 1) * self.columns, False
        self.cursor = row * self.columns + column if 0 <= column < self.columns else self._end

    def print(self, value: "Any", ms: int = 0, decimals: int = 2) -> None:
        """Text, UTF-8 bytes, a number, or a picture at a time. A newline starts the next row."""
        if hasattr(value, "print_on"):
            value.print_on(self, ms)
            return
        points = points_of(value, decimals)
        while NEWLINE in points:
            line = first_line(points)
            self.put_line(line)
            if self._in_field:
                self.put(BLANK)
            else:
                self.set_cursor(0, self._end // self.columns)
            points = points[len(line) + 1:]
        self.put_line(points)

    def fill(self, field: Field, value: "Any", ms: int = 0, decimals: int = 2) -> bool:
        """Prints into a field, aligned and padded. False if cut; a number then shows as ###."""
        rows = field.height if hasattr(value, "print_on") else 1
        in_field = getattr(value, "in_field", None) if field.tag else None
        if in_field:
            value = in_field(field.claim)  # inverse text, which may raise the claim
        if rows > 1 or in_field:
            self.set_cursor(field.column, field.row)
            self.put_rectangle([BLANK] * (field.width * rows), field.width, rows)
        self.set_cursor(field.column, field.row)
        start, row_end = self.cursor, self._end
        end = self._end = min(row_end, start + max(field.width, 0))
        self._in_field = True
        try:
            self.print(value, ms, decimals)
        finally:
            self._in_field = False
        is_cut, indent = self._is_cut, self.room() * field.align // RIGHT
        is_number = isinstance(value, (int, float)) or getattr(value, "is_number", False)
        for below in range(0, min(rows * self.columns, len(self.cells) - end + 1), self.columns):
            for at in range(end - 1, start - 1, -1):
                if is_cut and is_number:
                    self.set(below + at, ord("#"))
                elif start <= at - indent < self.cursor:
                    source = below + at - indent
                    self.set(below + at, self.cells[source], self.tags[source])
                else:
                    self.set(below + at, BLANK)
        if field.tag:
            self.claims[field.tag] = value.claim if in_field else field.claim
            for row in range(min(field.height, self.rows - field.row)):
                self.tag(start + row * self.columns, end + row * self.columns, field.tag)
        self.cursor, self._end, self._is_cut = end, row_end, False
        return not is_cut

    def wrap(self, text: "Any", page: int = 0, field: "Field | None" = None) -> int:
        """Fills a field, or the screen, with a page of word-wrapped text. Returns their number."""
        from .wrapping import fill_page
        return fill_page(self, field or Field(0, 0, self.columns, self.rows), text, page)

    def width(self, text: "Any") -> int:
        """The cells that a line of text takes."""
        return len(cells_of(self.tables, first_line(points_of(text))))

    # What follows is for printables.

    def room(self) -> int:
        """Cells up to the end of the row or field."""
        return self._end - self.cursor

    def set(self, at: int, cell: int, tag: int = 0) -> None:
        self.cells[at], self.tags[at] = cell, tag
        if self.printed:
            self.printed[at] = 1

    def tag(self, first: int, end: int, tag: int) -> None:
        for at in range(first, end):
            self.tags[at] = tag

    def put(self, cell: int) -> None:
        self._is_cut = self.cursor >= self._end
        if not self._is_cut:
            self.set(self.cursor, cell)
            self.cursor += 1

    def put_line(self, line: "list[int]") -> None:
        for cell in shown_cells(self.tables, line, self.room()):
            self.put(cell)

    def put_rectangle(self, cells: "Any", columns: int, rows: int) -> None:
        """Takes cells[0], cells[1] and so on, row by row. The cursor ends right of the top row."""
        start, end = self.cursor, self._end
        for y in range(min(rows, (len(self.cells) - end) // self.columns + 1)):
            self.cursor, self._end = start + y * self.columns, end + y * self.columns
            for x in range(columns):
                self.put(cells[y * columns + x])
        self.cursor, self._end = min(start + max(columns, 0), end), end

    def pattern(self, cell: int) -> bytes:
        made = cell - self.tables.first_made
        return self.made[made][0] if made >= 0 else self.tables.pattern(cell)

    def fallback(self, cell: int) -> int:
        """The code that a pattern shows if it has no slot."""
        made = cell - self.tables.first_made
        return self.made[made][1] if made >= 0 else self.tables.fallbacks[cell - FIRST_SYMBOL]
