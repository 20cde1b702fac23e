"""Breaks text into lines and pages at word boundaries, counting cells."""

from .canvas import Canvas, Field
from .tables import BLANK, Tables
from .text import NEWLINE, points_of, take_unit


def _is_hyphen_break(previous: int, point: int) -> bool:
    """Not after a minus, which digits follow."""
    return previous == ord("-") and point > ord("9")


def _after_spaces(points: "list[int]", at: int) -> int:
    while at < len(points) and points[at] == BLANK:
        at += 1
    return at


def _word_fits(tables: Tables, points: "list[int]", at: int, width: int) -> bool:
    cells: "list[int]" = []
    at, previous = _after_spaces(points, at), 0
    while at < len(points) and points[at] > BLANK and not _is_hyphen_break(previous, points[at]):
        previous, at = points[at], take_unit(tables, points, at, cells)
        if len(cells) > width:
            return False
    return True


def _take_line(tables: Tables, points: "list[int]", start: int, width: int) -> "tuple[int, int]":
    """Where the longest line that fits ends, and where the next starts.

    It ends at a newline, or else at a space or after a hyphen, or else inside a word that is
    longer than a line.
    """
    cells: "list[int]" = []
    at = end = start
    previous = BLANK
    while at < len(points) and points[at] != NEWLINE:
        here, used = at, len(cells)
        if (points[at] == BLANK and previous != BLANK) or _is_hyphen_break(previous, points[at]):
            end = at
        previous, at = points[at], take_unit(tables, points, at, cells)
        if len(cells) > max(width, used) and here > start:
            if end == start or not _word_fits(tables, points, end, width):
                end = here
            at = _after_spaces(points, end)
            break
    else:
        end = at
    return end, at + (at < len(points) and points[at] == NEWLINE)


class _Line:
    def __init__(self, points: "list[int]") -> None:
        self.points = points

    def print_on(self, canvas: Canvas, ms: int) -> None:
        canvas.put_line(self.points)


def fill_page(canvas: Canvas, area: Field, text: object, page: int) -> int:
    """Returns the number of pages. One past the end of the text is empty."""
    points, lines, at = points_of(text), [], 0
    while at < len(points):
        end, following = _take_line(canvas.tables, points, at, area.width)
        lines.append((at, end))
        at = following
    for y in range(area.height):
        index = page * area.height + y
        start, end = lines[index] if 0 <= index < len(lines) else (0, 0)
        row = Field(area.column, area.row + y, area.width, 1, area.align, area.tag, area.claim)
        canvas.fill(row, _Line(points[start:end]))
    return max(-(-len(lines) // area.height), 1) if area.height > 0 else 0
