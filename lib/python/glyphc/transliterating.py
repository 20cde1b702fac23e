"""Lays out rows in which some words are spelled in Latin, and may grow into spare blanks."""

from .canvas import Canvas
from .plan import Plan
from .tables import BLANK, FIRST_SYMBOL

TYPE_CHECKING = False
if TYPE_CHECKING:
    from array import array


def _goes_on(canvas: Canvas, at: int) -> bool:
    """Whether a cell is in the row and the group of the one before it."""
    return at % canvas.columns > 0 and canvas.tags[at] == canvas.tags[at - 1]


def _is_fixed(canvas: Canvas, at: int) -> bool:
    """Pictures never move, and FF is the full block that many of them use."""
    cell, first_text = canvas.cells[at], FIRST_SYMBOL + canvas.tables.parts["first_text_pattern"]
    return bool(0xFF <= cell < first_text or cell >= canvas.tables.first_made)


def _is_spare(canvas: Canvas, at: int) -> bool:
    """A blank can be given up unless it is the last one between two things."""
    if canvas.cells[at] != BLANK:
        return False
    at += 1
    return at % canvas.columns == 0 or (canvas.cells[at] == BLANK and _goes_on(canvas, at))


def _is_letter(canvas: Canvas, at: int) -> bool:
    return canvas.tables.unknown < canvas.cells[at] < canvas.tables.first_made


def _is_reversed(canvas: Canvas, at: int) -> bool:
    first = FIRST_SYMBOL + canvas.tables.parts["first_right_to_left"]
    return bool(first <= canvas.cells[at] < canvas.tables.first_made)


def _has_room(canvas: Canvas, at: int, needed: int) -> bool:
    """In the spare blanks up to the next picture or group, and this word's voicing marks."""
    in_word = True
    while needed > 0 and _goes_on(canvas, at + 1) and not _is_fixed(canvas, at + 1):
        at += 1
        in_word = in_word and canvas.cells[at] != BLANK
        if in_word and _is_letter(canvas, at):
            needed -= canvas.tables.letter(canvas.cells[at])[5] == 0
        else:
            needed -= _is_spare(canvas, at)
    return needed <= 0


def _spell_letter(canvas: Canvas, at: int, shown: "array[int]", out: int) -> int:
    """In full if the row has room, else in one code. Returns the position after it."""
    # Right-to-left letters are stored as they are shown, but are spelled from the left.
    left = right = at
    if _is_reversed(canvas, at):
        while _goes_on(canvas, left) and _is_reversed(canvas, left - 1):
            left -= 1
        while _goes_on(canvas, right + 1) and _is_reversed(canvas, right + 1):
            right += 1
    letter = canvas.tables.letter(canvas.cells[left + right - at])
    first = end = 5
    while end < len(letter) and letter[end]:
        end += 1
    if not _has_room(canvas, at, out + end - first - at - 1):
        first, end = 4, 5
    for code in range(first, end):
        shown[out + code - first] = letter[code]
    return out + end - first


def spelled_rows(plan: Plan, spelled: bytearray) -> "array[int]":
    canvas = plan.canvas
    shown, out = canvas.cells[:], 0
    for at in range(len(shown)):
        shown[at] = BLANK
    for at in range(len(shown)):
        if not _goes_on(canvas, at) or canvas.cells[at] == BLANK or _is_fixed(canvas, at):
            out = max(out, at)
        if spelled[at] and _is_letter(canvas, at):
            out = _spell_letter(canvas, at, shown, out)
        elif out <= at or not _is_spare(canvas, at):
            shown[out] = plan.shown_at(at)
            out += 1
    return shown
