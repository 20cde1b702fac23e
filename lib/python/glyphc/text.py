"""Turns text into cells a unit at a time: a character, or several that are read together."""

from .tables import BLANK, Tables

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

NEWLINE = 0x0A


def _decimal(value: float, decimals: int) -> str:
    """As Arduino prints it: a half rounds away from zero, and zero has no sign."""
    if value - value != 0:
        return "inf" if value == value else "nan"
    half = 0.5 / 10 ** max(decimals, 0)
    rest = abs(value) + half
    text = ("-%d" if value <= -half else "%d") % int(rest) + ("." if decimals > 0 else "")
    for _ in range(decimals):
        rest = (rest - int(rest)) * 10
        text += str(int(rest))
    return text


def utf8_of(value: "Any", decimals: int) -> "Any":
    if isinstance(value, (bytes, bytearray, memoryview)):
        return value
    text = _decimal(value, decimals) if isinstance(value, float) else str(value)
    try:
        return text.encode()
    except UnicodeError:
        return text.encode("utf-8", "surrogatepass")


def points_of(value: "Any", decimals: int = 2) -> "list[int]":
    """The characters of text, UTF-8 bytes or a number. A damaged sequence gives one U+FFFD."""
    # Not by ord(): MicroPython keeps every one-character string that it makes.
    data = utf8_of(value, decimals)
    points: "list[int]" = []
    at = 0
    while at < len(data):
        point = lead = data[at]
        at += 1
        if lead >= 0x80:
            point, more = lead & (0x07 if lead >= 0xF0 else 0x1F), lead
            while more & 0x40 and at < len(data) and data[at] & 0xC0 == 0x80:
                point, more = point << 6 | data[at] & 0x3F, more << 1
                at += 1
            least = 0x80 if lead < 0xE0 else 0x800 if lead < 0xF0 else 0x10000
            is_whole = 0xC2 <= lead < 0xF8 and not more & 0x40
            if not (is_whole and least <= point <= 0x10FFFF) or 0xD800 <= point < 0xE000:
                point = 0xFFFD
        points.append(point)
    return points


def first_line(points: "list[int]") -> "list[int]":
    return points[:points.index(NEWLINE)] if NEWLINE in points else points


def _may_be_spelled(point: int) -> bool:
    """Roughly, so that other text does not import the spellers."""
    if point < 0x2000:
        return 0x531 <= point < 0x590 or 0x901 <= point < 0x1200 or point >> 8 == 0x1C
    return 0x3131 <= point <= 0x3163 or 0x4E00 <= point < 0xD800


def take_unit(tables: Tables, points: "list[int]", at: int, cells: "list[int]") -> int:
    """Appends the cells of the unit at a place, and returns the place after it."""
    point = points[at]
    if 0x621 <= point <= 0x6D3:
        from .joining import take_joined
        end = take_joined(tables, points, at, cells)
        if end > at:
            return end
    if _may_be_spelled(point):
        from .spelled import take_spelled
        end = take_spelled(tables, points, at, cells)
        if end > at:
            return end
    at += 1
    # An emoji is one cell, with its skin tone or tags, what is joined to it, or a flag's letters.
    if 0x1F3FB <= point <= 0x1F3FF or 0xE0000 <= point < 0xE0080:
        point = 0xFE0F
    elif (point == 0x200D or 0x1F1E6 <= point <= 0x1F1FF) and at < len(points):
        at += points[at] >> 12 == 2 or 0x10000 <= points[at] < 0x40000
    tables.encode(point, cells)
    return at


def cells_of(tables: Tables, line: "list[int]") -> "list[int]":
    """In the order of reading."""
    cells: "list[int]" = []
    at = 0
    while at < len(line):
        at = take_unit(tables, line, at, cells)
    return cells


def _has_right_to_left(line: "list[int]") -> bool:
    for point in line:
        if 0x590 <= point < 0x700 or 0xFB1D <= point < 0xFF00 or point == 0x200F:
            return True
    return False


def places_of(tables: Tables, line: "list[int]") -> "tuple[list[int], bool]":
    """A line's cells from the side at which it starts, and whether that is the right."""
    if tables.parts["orders_text"] and _has_right_to_left(line):
        from .ordering import in_order
        return in_order(tables, line)
    return cells_of(tables, line), False


def shown_cells(tables: Tables, line: "list[int]", room: int) -> "list[int]":
    """From the left. Of a line that is too wide the start comes first, on whichever side it is."""
    indent = 0  # leading spaces stay at the left, since they are there to position the text
    while indent < len(line) and line[indent] == BLANK:
        indent += 1
    cells, from_right = places_of(tables, line[indent:] if indent else line)
    if from_right:
        shown = cells[:max(room - indent, 0)]
        shown.reverse()
        cells[:len(shown)] = shown
    return [BLANK] * indent + cells if indent else cells
