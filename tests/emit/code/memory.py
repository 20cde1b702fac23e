"""Scrolls titles beside three rows of text, and prints the most garbage that a frame leaves."""

import gc
import sys

import glyphc

TITLES = {
    "latin": "Zażółć gęślą jaźń – Czesław Niemen, Dziwny jest ten świat",
    "cyrillic": "Владимир Высоцкий – Кони привередливые, 1972",
    "arabic": "فيروز – نسم علينا الهوى من مفرق الوادي (1968)",
    "korean": "방탄소년단 – 봄날, 작은 것들을 위한 시 (2017)",
}


class SilentLcd:
    num_columns, num_lines = 20, 4

    def custom_char(self, *arguments: object) -> None:
        pass

    def move_to(self, column: int, row: int) -> None:
        pass

    def hal_write_data(self, code: int) -> None:
        pass


def draw(screen: glyphc.Screen, title: str, ms: int) -> None:
    screen.clear()
    screen.print(glyphc.marquee(title, ms))
    screen.set_cursor(0, 1)
    screen.print("Głośność 12\nЩёлково 21°C\n12:30")
    screen.flush()


screen, most = glyphc.Screen(SilentLcd()), 0
allocated = getattr(gc, "mem_alloc")
for name in sys.argv[1:]:
    for step in range(70):
        gc.collect()
        before = allocated()
        draw(screen, TITLES[name], 350 * step)
        most = max(most, allocated() - before) if step > 3 else most
print(most, " ".join(sorted(sys.modules)))
