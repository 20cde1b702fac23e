"""Prints the units of each line of a file as spelling.py spells them, with a bar after each.

The arguments are that module's folder, the pinyin table, the characters with glyphs, and the file.
"""

import sys

sys.path.append(sys.argv[1] + "/..")
from glyphc.spelling import spell  # noqa: E402

with open(sys.argv[2], "rb") as table:
    pinyin = table.read()
with open(sys.argv[4], "rb") as lines:
    for line in lines.read().decode("utf-8").split("\n")[:-1]:
        at, units = 0, ""
        while at < len(line):
            latin, at = spell(line, at, pinyin=pinyin, drawn=sys.argv[3]) or ("~", at + 1)
            units += latin + "|"
        print(units)
