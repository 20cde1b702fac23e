"""Text that scrolls through the rest of its row or field, if it is too long for it."""

from .canvas import Canvas
from .plan import MARQUEE_TAG
from .tables import BLANK
from .text import first_line, places_of, points_of

_GAP = 3  # blanks before the text comes round again
_REST_STEPS = 3  # the start stays a little, to be read


class Marquee:
    def __init__(self, text: object, step: int) -> None:
        self.text = bytes(text) if isinstance(text, (bytearray, memoryview)) else text
        self.step = step

    def print_on(self, canvas: Canvas, ms: int) -> None:
        key = type(self.text), self.text  # 1 and 1.0 are equal, but show differently
        if key not in canvas.scrolling:
            if len(canvas.scrolling) > canvas.rows:
                canvas.scrolling.clear()
            canvas.scrolling[key] = places_of(canvas.tables, first_line(points_of(self.text)))
        cells, from_right = canvas.scrolling[key]
        start, room, period = canvas.cursor, canvas.room(), len(cells) + _GAP
        if len(cells) <= room:
            canvas.put_line(first_line(points_of(self.text)))
            return
        skip = max(self.step % (period + _REST_STEPS) - _REST_STEPS, 0)
        for column in range(room):
            place = (skip + (room - 1 - column if from_right else column)) % period
            canvas.put(cells[place] if place < len(cells) else BLANK)
        canvas.tag(start, canvas.cursor, MARQUEE_TAG)


def marquee(text: object, ms: float, ms_per_cell: int = 350) -> Marquee:
    """`ms` is the time since the text appeared. Much faster than the default, the glass smears."""
    return Marquee(text, int(ms // ms_per_cell) if ms_per_cell else 0)
