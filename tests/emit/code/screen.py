"""Runs each line of input as a call on a Screen `s` or a Display `d`, and prints the traffic.

Given a ROM, `s` is the package's Screen, and `ui` stands for the package.
"""

import sys

import lcds

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

names: "dict[str, Any]"
if len(sys.argv) > 1:
    import glyphc
    names = {"s": glyphc.Screen(lcds.PythonLcd(20, 4), sys.argv[1]), "ui": glyphc}
    names["widget"], names["icon"] = lambda name: getattr(glyphc, name), glyphc.icon
else:
    import ui
    lcd = lcds.PythonLcd(ui.COLUMNS, ui.ROWS)
    names = {"s": ui.Screen(lcd), "d": ui.Display(lcd), "ui": ui, "widget": ui.WIDGETS.get}
    names["icon"] = lambda name: ui.GLYPHS.get(name) or ui.ANIMATIONS[name]


def line_to(x: int, y: int) -> "Any":
    drawn = names["ui"].bitmap(2, 1)
    drawn.line(0, 0, x, y)
    return drawn


names["line_to"] = line_to
for line in sys.stdin.buffer.read().decode().split("\n"):
    exec(line, names)
