"""Puts a line with right-to-left text into the order in which a display shows it."""

from .directions import ARABIC, DIGIT, FROM_LEFT, FROM_RIGHT, resolve_ways, way_of
from .tables import Tables
from .text import take_unit

_OVERRIDE, _END_OF_OVERRIDE = 0x202D, 0x202C  # around text that is already in order


def _mirror_of(point: int) -> int:
    """The opposite bracket, or the character itself."""
    if point | 1 in (0x29, 0x2265):
        return point ^ 1
    if point | 2 == 0x3E:
        return point ^ 2
    if point | 0x20 in (0x7B, 0x7D):
        return point ^ 6
    return point ^ 0x10 if point | 0x10 == 0xBB else point


def _base_of(line: "list[int]") -> int:
    for point in line:
        way = FROM_LEFT if point == _OVERRIDE else way_of(point)
        if way <= ARABIC:
            return min(way, FROM_RIGHT)
    return FROM_LEFT


def _turn_runs(cells: "list[int]", depths: bytearray, depth: int) -> None:
    first = 0
    for end in range(len(cells) + 1):
        if end == len(cells) or depths[end] < depth:
            for i in range((end - first) // 2):
                cells[first + i], cells[end - 1 - i] = cells[end - 1 - i], cells[first + i]
            first = end + 1


def in_order(tables: Tables, line: "list[int]") -> "tuple[list[int], bool]":
    """The cells from the side at which the line starts, and whether that is the right."""
    read: "list[int]" = []
    ways, units = bytearray(), []  # for each unit: its first character, and its first cell
    at, overrides = 0, False
    while at < len(line):
        point, start = line[at], len(read)
        at = take_unit(tables, line, at, read)
        if len(read) > start or point | 1 == 0x200F or point == _OVERRIDE or not ways:
            overrides = overrides or point == _OVERRIDE
            ways.append(FROM_LEFT if overrides else way_of(point))
            units.append(point)
            units.append(start)
        overrides = overrides and point != _END_OF_OVERRIDE
    base = _base_of(line)
    resolve_ways(ways, base)

    cells: "list[int]" = []
    depths = bytearray()  # how often a cell is turned: 1 against the line, 2 for a number there
    for i in range(len(ways)):
        if ways[i] == FROM_RIGHT and _mirror_of(units[2 * i]) != units[2 * i]:
            tables.encode(_mirror_of(units[2 * i]), cells)
        else:
            for at in range(units[2 * i + 1], units[2 * i + 3] if i + 1 < len(ways) else len(read)):
                cells.append(read[at])
        while len(depths) < len(cells):
            depths.append(0 if ways[i] == base else 1 + (ways[i] == DIGIT and base == FROM_LEFT))
    _turn_runs(cells, depths, 2)
    _turn_runs(cells, depths, 1)
    return cells, base == FROM_RIGHT
