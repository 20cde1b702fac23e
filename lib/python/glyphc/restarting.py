"""Starts a controller again through its library, from whatever state a glitch has left it in."""

from .drivers import Driver

_HOME, _ENTRY_MODE, _DISPLAY_CONTROL, _FUNCTION_SET = 0x02, 0x04, 0x08, 0x20
_TALL, _TWO_LINES, _EIGHT_BITS = 0x04, 0x08, 0x10
_MOVE_RIGHT, _DISPLAY_ON = 0x02, 0x04


def restart(driver: Driver) -> None:
    import time

    lcd, function, shows = driver.lcd, _TWO_LINES * (driver.lines > 1), _DISPLAY_ON
    if hasattr(lcd, "write_string"):
        send, shows = lcd.command, lcd._display_mode | lcd._cursor_mode
        function |= lcd.data_bus_mode | _TALL * (lcd.lcd.dotsize == 10)
    elif hasattr(lcd, "custom_char"):
        send = lcd.hal_write_command
        function |= _EIGHT_BITS * (not getattr(lcd, "_4bit", True))
    else:
        send, function, shows = lcd._write8, lcd.displayfunction, lcd.displaycontrol
    # Nibbles of 3 reach the 8-bit mode from any state, even if the controller is busy for one.
    reset = (0x33, 0x33, 0x32, _FUNCTION_SET | function)
    for instruction in reset + (_DISPLAY_CONTROL | shows, _ENTRY_MODE | _MOVE_RIGHT, _HOME):
        send(instruction)
        time.sleep(0.005)
