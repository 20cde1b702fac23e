"""Shows ui.yaml on a display with an I2C backpack. The pins are a Raspberry Pi Pico's."""

import time

from machine import I2C, Pin
from machine_i2c_lcd import I2cLcd  # from python_lcd

import ui  # generated from ui.yaml

i2c = I2C(0, sda=Pin(4), scl=Pin(5), freq=100_000)
lcd = I2cLcd(i2c, 0x27, num_lines=2, num_columns=16)
screen = ui.Screen(lcd)
screen.print(ui.SCREENS["home"])
start = time.time()
while True:
    screen.fill(ui.SCREENS["home"], "seconds", int(time.time() - start) % 10000)
    screen.flush()  # sends only what has changed
    time.sleep(0.1)
