"""Stands in for the three libraries, with their traps, and prints the bus traffic."""


def command(value: int) -> None:
    print("c %02X" % value)


def data(value: int) -> None:
    print("d %02X" % value)


def define(slot: int, rows: "list[int]") -> None:
    assert 0 <= slot < 8 and len(rows) == 8
    command(0x40 + 8 * slot)
    for row in rows:
        data(row)


class Size:
    def __init__(self, columns: int, rows: int) -> None:
        self.cols, self.rows, self.dotsize = columns, rows, 8


class Rplcd:
    """Skips a cell that it believes unchanged, and refuses a position off the display."""

    def __init__(self, columns: int, rows: int) -> None:
        self.lcd = Size(columns, rows)
        self.cursor_pos = (0, 0)
        self._content = [[0x20] * columns for _ in range(rows)]
        self.data_bus_mode, self._display_mode, self._cursor_mode = 0, 0x04, 0
        self.command = command

    def clear(self) -> None:
        self._content = [[0x20] * self.lcd.cols for _ in range(self.lcd.rows)]
        command(0x01)

    def create_char(self, slot: int, rows: "list[int]") -> None:
        define(slot, rows)

    def write(self, code: int) -> None:
        row, column = self.cursor_pos
        assert 0 <= row < self.lcd.rows and 0 <= column < self.lcd.cols
        if self._content[row][column] != code:
            command(0x80 + row % 2 * 0x40 + row // 2 * self.lcd.cols + column)
            data(code)
        self._content[row][column] = code
        self.cursor_pos = (row, column + 1)

    def write_string(self, text: str) -> None:
        raise AssertionError("this would map the text through another table")


class PythonLcd:
    def __init__(self, columns: int, rows: int) -> None:
        self.num_columns, self.num_lines = columns, rows
        self.hal_write_command = command
        self.cursor = (0, 0)

    def clear(self) -> None:
        command(0x01)

    def custom_char(self, slot: int, rows: "list[int]") -> None:
        define(slot, rows)
        self.move_to(*self.cursor)

    def move_to(self, column: int, row: int) -> None:
        self.cursor = (column, row)
        command(0x80 + row % 2 * 0x40 + row // 2 * self.num_columns + column)

    def hal_write_data(self, code: int) -> None:
        data(code)


class CharacterLcd:
    """Clamps positions, has the row addresses of a 20x4, and forgets the cursor."""

    def __init__(self, columns: int, rows: int) -> None:
        self.columns, self.lines = columns, rows
        self.displayfunction, self.displaycontrol, self._write8 = 0x08, 0x04, command
        self.cursor = (0, 0)

    def clear(self) -> None:
        command(0x01)

    def create_char(self, slot: int, rows: "list[int]") -> None:
        define(slot, rows)

    def cursor_position(self, column: int, row: int) -> None:
        self.cursor = (min(column, self.columns - 1), min(row, self.lines - 1))
        command(0x80 + (0x00, 0x40, 0x14, 0x54)[self.cursor[1]] + self.cursor[0])

    @property
    def message(self) -> str:
        return ""

    @message.setter
    def message(self, text: str) -> None:
        assert "\n" not in text
        self.cursor_position(*self.cursor)
        for character in text:
            data(ord(character))
        self.cursor = (0, 0)
