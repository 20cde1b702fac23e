"""Prints the units of each line of a file as spelling.py spells them, with a bar after each.

The arguments are that module's folder, the pinyin table, the characters with glyphs, and the file.
"""

import sys

sys.path.append(sys.argv[1] + "/..")
from glyphc.spelled import take_spelled  # noqa: E402


class EverySpeller:
    """Stands in for a project's tables."""

    with open(sys.argv[2], "rb") as table:
        parts = {"spellers": 0xFF, "draws_spelled": True, "pinyin": table.read()}

    def listed(self, point: int) -> bool:
        return chr(point) in sys.argv[3]


with open(sys.argv[4], "rb") as lines:
    for line in lines.read().decode("utf-8").split("\n")[:-1]:
        points, at, units = [ord(character) for character in line], 0, ""
        while at < len(points):
            cells: "list[int]" = []
            end = take_spelled(EverySpeller(), points, at, cells)
            units += (bytes(cells).decode() if end > at else "~") + "|"
            at = max(end, at + 1)
        print(units)
