"""Uses every call of the Python package, and leaves four known rows on a 20x4 display."""

import glyphc
import lcds

screen = glyphc.Screen(lcds.PythonLcd(20, 4), rom="jp", split=False)
canvas = glyphc.bitmap(2, 1)
canvas.set(0, 0)
canvas.line(0, 7, 9, 0)
canvas.sprite(2, 3, [31, 17])
assert canvas.get(0, 0)
for picture in (
    canvas,
    glyphc.icon("bell"),
    glyphc.inverse("Set"),
    glyphc.hbar(1, 3, 4),
    glyphc.vbar(-1, -2, 2, 2),
    glyphc.sparkline([1, 2, 3], 0, 3, rows=1),
    glyphc.big2("12"),
    glyphc.big4(3),
    glyphc.dots([0, 10, 31, 31, 14, 4, 0, 0]),
):
    screen.clear()
    screen.print(picture, ms=0)
    screen.flush()
canvas.clear()

screen.clear()
screen.print("Łódź".encode())
screen.print(1.26, decimals=1)
assert screen.fill(glyphc.Field(14, 0, 6, height=1, align=glyphc.RIGHT), 21.456)
assert screen.wrap("one two three", page=1, field=glyphc.Field(0, 1, 5, align=glyphc.LEFT)) == 3
screen.set_cursor(0, 2)
screen.print(glyphc.marquee("서울 北京", 0, ms_per_cell=200))
screen.set_cursor(0, 3)
screen.print(screen.width("Łódź"))
screen.invalidate()
screen.recover()
assert screen.exact
print("look")
