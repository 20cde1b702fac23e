"""Shows ui.yaml on a display with an I2C backpack, as on a Raspberry Pi."""

import time

from RPLCD.i2c import CharLCD

import ui  # generated from ui.yaml

lcd = CharLCD("PCF8574", 0x27, cols=16, rows=2)
screen = ui.Screen(lcd)
screen.print(ui.SCREENS["home"])
start = time.monotonic()
while True:
    screen.fill(ui.SCREENS["home"], "seconds", int(time.monotonic() - start) % 10000)
    screen.flush()  # sends only what has changed
    time.sleep(0.1)
