"""Bars, a sparkline and big text. Calling one gives a rectangle of cells to print."""

from .canvas import Canvas
from .tables import BLANK, pairs_of
from .text import points_of


class Cells:
    """Row by row. -1 stands for the unknown-character mark."""

    def __init__(self, cells: "list[int]", columns: int, rows: int) -> None:
        self.cells, self.columns, self.rows = cells, columns, rows

    def print_on(self, canvas: Canvas, ms: int) -> None:
        cells = [cell if cell >= 0 else canvas.tables.unknown for cell in self.cells]
        canvas.put_rectangle(cells, self.columns, self.rows)


def _filled_dots(value: float, maximum: float, total: int) -> int:
    """Only the maximum fills them all."""
    if not (value > 0 and maximum > 0):
        return 0
    if value >= maximum:
        return total
    if isinstance(value, int) and isinstance(maximum, int):
        return value * total // maximum
    # The margin makes 0.7 of ten dots seven, although no binary fraction is quite 0.7.
    return min(int(value / maximum * total + 0.001), total - 1)


def _level_cells(levels: "list[int]", filled: int, cells: int) -> "list[int]":
    step = len(levels) - 1
    return [levels[min(max(filled - index * step, 0), step)] for index in range(cells)]


class Bar:
    """`levels` has a cell for each number of filled dots, then the same from the far end."""

    def __init__(self, levels: bytes, vertical: bool) -> None:
        self.levels, self.vertical = pairs_of(levels[:len(levels) // 2]), vertical
        self.far_levels = pairs_of(levels[len(levels) // 2:])

    def __call__(self, value: float, *limits_and_cells: float) -> Cells:
        """Takes (value, maximum, cells), or for a bar from zero (value, least, most, cells)."""
        if len(limits_and_cells) not in (2, 3):
            raise TypeError("a bar takes value, maximum, cells or value, least, most, cells")
        least = limits_and_cells[0] if len(limits_and_cells) == 3 else 0
        most, cells = limits_and_cells[-2], max(int(limits_and_cells[-1]), 0)
        line = self._line(value, least, most, cells)
        if self.vertical:
            line.reverse()
        return Cells(line, 1, cells) if self.vertical else Cells(line, cells, 1)

    def _line(self, value: float, least: float, most: float, cells: int) -> "list[int]":
        if not least < most:
            return [self.levels[0]] * cells
        start = min(max(least, 0), most)  # a range without zero starts at its nearer end
        below, above, step = start - least, most - start, len(self.levels) - 1
        zero = cells if value < start and below > 0 else 0
        if below > 0 and above > 0 and cells > 1:  # the nearest boundary that leaves each a cell
            zero = min(max((_filled_dots(below, below + above, 2 * cells) + 1) // 2, 1), cells - 1)
        filled = _filled_dots(start - value, below, zero * step)
        before = _level_cells(self.far_levels, filled, zero)
        before.reverse()
        filled = _filled_dots(value - start, above, (cells - zero) * step)
        return before + _level_cells(self.levels, filled, cells - zero)


class Sparkline:
    def __init__(self, levels: bytes) -> None:
        self.levels = pairs_of(levels)

    def __call__(self, values: "list[float]", least: float, most: float, rows: int = 1) -> Cells:
        """A column for each value. The least shows one dot row."""
        steps = rows * (len(self.levels) - 1) - 1
        columns = []
        for value in values:
            above = 0 if not value > least else steps
            if least < value < most:
                above = int((value - least) * steps // (most - least))
            columns.append(_level_cells(self.levels, 1 + above, rows))
        cells = [column[y] for y in range(rows - 1, -1, -1) for column in columns]
        return Cells(cells, len(columns), rows)


class BigFont:
    """`shapes` has the cells of each character, by its number."""

    def __init__(self, rows: int, spacing: int, shapes: "dict[int, bytes]") -> None:
        self.rows, self.spacing, self.shapes = rows, spacing, shapes

    def __call__(self, text: object, spacing: "int | None" = None) -> Cells:
        """A point, comma or colon stands in the gap between its neighbours."""
        gap = [BLANK] * (self.spacing if spacing is None else spacing)
        rows: "list[list[int]]" = [[] for _ in range(self.rows)]
        needs_gap = False
        for point in points_of(text):
            capital = point - 0x20 if ord("a") <= point <= ord("z") else point
            shape = self.shapes.get(point) or self.shapes.get(capital)
            cells = pairs_of(shape) if shape else [-1] + [BLANK] * (self.rows - 1)
            width, is_point = len(cells) // self.rows, point in (ord("."), ord(","), ord(":"))
            for y, row in enumerate(rows):
                row += gap * (needs_gap and not is_point) + cells[y * width:(y + 1) * width]
            needs_gap = not is_point
        return Cells([cell for row in rows for cell in row], len(rows[0]), self.rows)
