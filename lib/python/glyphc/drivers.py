"""Sends codes and patterns through an lcd of RPLCD, python_lcd or character_lcd."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def _write_rplcd(lcd: "Any", column: int, row: int, codes: bytes) -> None:
    lcd.cursor_pos = (row, column)
    for i in range(len(codes)):
        lcd._content[row][column + i] = None  # or it skips what it believes to be there
        lcd.write(codes[i])  # write_string() would map it through the library's own table


def _write_python_lcd(lcd: "Any", column: int, row: int, codes: bytes) -> None:
    lcd.move_to(column, row)
    for code in codes:
        lcd.hal_write_data(code)  # putchar() would send an address after each
    end = column + len(codes)
    lcd.move_to(end % lcd.num_columns, (row + end // lcd.num_columns) % lcd.num_lines)


def _write_character_lcd(lcd: "Any", column: int, row: int, codes: bytes) -> None:
    # The library starts rows 2 and 3 as on a 20x4. They continue rows 0 and 1, at any width.
    columns = lcd.columns
    lcd.columns = max(columns, 40)
    try:
        lcd.cursor_position(column + row // 2 * columns, row % 2)
        lcd.message = "".join([chr(code) for code in codes])
    finally:
        lcd.columns = columns


class Driver:
    """A `split` display is one row that is wired as two lines."""

    def __init__(self, lcd: "Any", split: bool) -> None:
        self.lcd = lcd
        if hasattr(lcd, "write_string"):
            self._write, self._define = _write_rplcd, lcd.create_char
            size = lcd.lcd.cols, lcd.lcd.rows
        elif hasattr(lcd, "custom_char"):
            self._write, self._define = _write_python_lcd, lcd.custom_char
            size = lcd.num_columns, lcd.num_lines
        elif hasattr(lcd, "cursor_position"):
            self._write, self._define = _write_character_lcd, lcd.create_char
            size = lcd.columns, lcd.lines
        else:
            raise TypeError("expected an lcd of RPLCD, python_lcd or character_lcd")
        self.line_length: int = size[0]
        self.lines: int = size[1]
        if split and self.lines != 2:
            raise ValueError("this row is split: create the lcd as %dx2" % (size[0] // 2))
        self.columns, self.rows = (2 * self.line_length, 1) if split else size

    def define(self, code: int, pattern: bytes) -> None:
        """A 5x10 pattern takes two codes, and the rows after its own are cleared."""
        rows = list(pattern + bytes(8))
        for start in range(0, len(pattern), 8):
            self._define(code + start // 8, rows[start:start + 8])

    def write(self, codes: bytes, column: int, row: int) -> None:
        """Leaves out what lies off the display."""
        at, end = max(column, 0), min(column + len(codes), self.columns)
        while at < end and 0 <= row < self.rows:
            line = at // self.line_length
            stop = min(end, (line + 1) * self.line_length)
            run = codes[at - column:stop - column]
            self._write(self.lcd, at % self.line_length, row + line, run)
            at = stop
