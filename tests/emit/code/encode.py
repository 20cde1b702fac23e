"""For each line "WIDTH FIRST_SLOT TEXT", prints a code or a pattern for each cell of the text."""

import sys

import ui

for line in sys.stdin.buffer.read().decode().split("\n")[:-1]:
    width, first_slot, text = line.split(" ", 2)
    encoder = ui.Encoder(int(first_slot))
    # The expected cells are of text that is already in display order.
    codes = encoder.encode("\u202D" * ui.TABLES.parts["orders_text"] + text, int(width))
    for code in codes + b" " * (int(width) - len(codes)):
        print("".join("%02X" % byte for byte in encoder.slots.get(code, [code])), end=" ")
    print()
