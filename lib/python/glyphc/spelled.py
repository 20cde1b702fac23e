"""Gives the spellers their runs of characters, and turns what they spell into cells."""

from .spelling import (
    ARMENIAN, CHINESE, GEORGIAN, KOREAN, THAI, _armenian, _chinese, _devanagari, _georgian, _korean,
    _thai, speller_of,
)
from .tables import Tables


def take_spelled(tables: Tables, points: "list[int]", at: int, cells: "list[int]") -> int:
    """Appends the Latin of the unit at a place, and returns where it ends: `at`, if it has none."""
    # Not through spell(), which takes a string: MicroPython would keep each character of it.
    speller, run = speller_of(points[at]) & tables.parts["spellers"], []
    for point in points[at:at + 20] if speller else ():
        if speller_of(point) != speller or (tables.parts["draws_spelled"] and tables.listed(point)):
            break
        run.append(point if speller in (CHINESE, GEORGIAN, KOREAN) else point & 0xFF)
    if not run:
        return at
    run += [0, 0, 0, 0]
    if speller == CHINESE:
        latin, taken = _chinese(run, tables.parts["pinyin"])
    elif speller == GEORGIAN:
        latin, taken = _georgian(run[0]), 1
    else:
        others = {KOREAN: _korean, THAI: _thai, ARMENIAN: _armenian}
        latin, taken = others.get(speller, _devanagari)(run)
    cells.extend(latin.encode())
    return at + taken
