"""The icons and widgets that come with the package. Their cells depend on the screen's ROM."""

from .canvas import Canvas
from .frames import frame_for
from .stored import StoredTables
from .tables import pair_at, pairs_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def _read_icon(data: bytes) -> "Any":
    """Columns, rows, plays and the number of frames; each frame's ms; then their cells."""
    numbers, ends = pairs_of(data), [0]
    columns, rows, plays, count = numbers[:4]
    for ms in numbers[4:4 + count]:
        ends.append(ends[-1] + ms)
    return columns, rows, plays, tuple(ends[1:] if count > 1 else ()), numbers[4 + count:]


def _read_widget(name: str, data: bytes) -> "Any":
    """A font is its rows and spacing, then for each character: its number, a count, its cells."""
    from .widgets import Bar, BigFont, Sparkline
    if not name.startswith("big"):
        return Sparkline(data) if name == "sparkline" else Bar(data, name == "vbar")
    shapes, at = {}, 4
    while at < len(data):
        end = at + 4 + 2 * pair_at(data, at + 2)
        shapes[pair_at(data, at)], at = data[at + 4:end], end
    return BigFont(data[0], data[2], shapes)


def _picture(canvas: Canvas, kind: str, name: str) -> "Any":
    tables, key = canvas.tables, kind + " " + name
    if not isinstance(tables, StoredTables):
        raise TypeError("this %s is for a glyphc.Screen; a project has its own" % kind)
    if key not in tables.pictures:
        data = tables.record(key)
        if not data:
            raise KeyError("there is no %s %r" % (kind, name))
        tables.pictures[key] = _read_icon(data) if kind == "icon" else _read_widget(name, data)
    return tables.pictures[key]


class Icon:
    def __init__(self, name: str) -> None:
        self.name = name

    def print_on(self, canvas: Canvas, ms: int) -> None:
        columns, rows, plays, ends, cells = _picture(canvas, "icon", self.name)
        canvas.put_rectangle(cells[frame_for(ends, plays, ms) * columns * rows:], columns, rows)


class Widget:
    def __init__(self, name: str, *arguments: "Any") -> None:
        self.name, self.arguments = name, arguments

    def print_on(self, canvas: Canvas, ms: int) -> None:
        _picture(canvas, "widget", self.name)(*self.arguments).print_on(canvas, ms)
