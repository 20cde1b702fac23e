"""Gives the spellers their runs of characters, and turns what they spell into cells."""

from .spelling import spell_run, speller_of
from .tables import Tables


def take_spelled(tables: Tables, points: "list[int]", at: int, cells: "list[int]") -> int:
    """Appends the Latin of the unit at a place, and returns where it ends: `at`, if it has none."""
    # A run is numbers and not a string, since MicroPython would keep each character of that.
    speller, run = speller_of(points[at]) & tables.parts["spellers"], []
    for point in points[at:at + 20] if speller else ():
        if speller_of(point) != speller or (tables.parts["draws_spelled"] and tables.listed(point)):
            break
        run.append(point)
    if not run:
        return at
    latin, taken = spell_run(speller, run, tables.parts["pinyin"])
    cells.extend(latin.encode())
    return at + taken
