"""Glyphs, screens and text for RPLCD, python_lcd and CircuitPython's character_lcd."""

TYPE_CHECKING = False  # a microcontroller has no typing module
if TYPE_CHECKING:
    from typing import Any

# begin tables
COLUMNS = 16
ROWS = 2
SLOTS = 8
_SPLIT = False
_CELL_HEIGHT = 8
_ASTRAL = _TRANSLITERATES = False
_FIRST_TEXT_PATTERN = _FIRST_OPTIONAL_PATTERN = _FIRST_RIGHT_TO_LEFT = 0
_PATTERNS = _FALLBACKS = _FOREIGN_ASCII = _RANGES = _CHARACTERS = _ACCENTS = _LETTERS = b""
# end tables

_CODE_STEP = 1 if _CELL_HEIGHT == 8 else 2  # a 5x10 pattern takes the place of two 5x8 ones
_BLANK = 0x20
# A cell is a ROM code, or _FIRST_SYMBOL plus the index of a pattern. After the patterns come the
# mark for an unknown character, and the letters that can be transliterated.
_FIRST_SYMBOL = 0x100
_UNKNOWN = _FIRST_SYMBOL + len(_PATTERNS) // _CELL_HEIGHT

LEFT, CENTER, RIGHT = range(3)


class Picture:
    """A glyph, animation or screen.

    Each frame is a two-byte index into `patterns` per slot, then a code per cell. `ends` has the
    time at which each frame ends. A field is (name, column, row, width, height, alignment).
    Where codes do not tell a Screen enough, `cells` has each frame's cells, of two bytes each.
    A screen's `moving` parts are (animation, column, row).
    """

    def __init__(
        self,
        columns: int,
        rows: int,
        slots: int,
        patterns: "tuple[bytes, ...]" = (),
        frames: "tuple[bytes, ...]" = (b"",),
        ends: "tuple[int, ...]" = (),
        plays: int = 0,
        fields: "tuple[tuple[Any, ...], ...]" = (),
        cells: "tuple[bytes, ...]" = (),
        moving: "tuple[tuple[Any, ...], ...]" = (),
    ) -> None:
        # A declared field ends with its tag and claim, as does an animation beside one.
        self.columns, self.rows, self.slots = columns, rows, slots
        self.patterns, self.frames = patterns, frames
        self.ends, self.plays, self.fields = ends, plays, fields
        self.cells, self.moving = cells, moving

    def frame_at(self, ms: int) -> int:
        """The frame for a time since the animation began."""
        if self.ends and (not self.plays or ms < self.plays * self.ends[-1]):
            ms %= self.ends[-1]
        for frame, end in enumerate(self.ends):
            if ms < end:
                return frame
        return len(self.frames) - 1

    def slot_patterns(self, frame: int = 0) -> "list[bytes]":
        data = self.frames[frame]
        return [self.patterns[_pair(data, 2 * slot)] for slot in range(self.slots)]

    def codes(self, frame: int = 0, first_slot: int = 0) -> "list[int]":
        """A code for each cell, row by row."""
        own, shift = self.slots * _CODE_STEP, first_slot * _CODE_STEP
        return [code + shift * (code < own) for code in self.frames[frame][2 * self.slots:]]

    def cells_at(self, ms: int) -> "list[int]":
        frame = self.frame_at(ms)
        if self.cells:
            return _pairs(self.cells[min(frame, len(self.cells) - 1)])
        own = [_cell_with(pattern) for pattern in self.slot_patterns(frame)]
        own += [_UNKNOWN] * 16
        return [own[code // _CODE_STEP] if code < 16 else code for code in self.codes(frame)]


class Set:
    """Patterns for fixed slots. Its `glyphs` need no upload of their own."""

    def __init__(self, slots: "dict[int, bytes]", glyphs: "dict[str, Picture]") -> None:
        self.slots, self.glyphs = slots, glyphs


def _pair(table: bytes, at: int) -> int:
    return table[at] | table[at + 1] << 8


def _pairs(table: bytes) -> "list[int]":
    return [_pair(table, at) for at in range(0, len(table), 2)]


def _cell_with(pattern: bytes) -> int:
    """The unknown-character mark, if the tables lack these dots."""
    at = _PATTERNS.find(pattern)
    while at > 0 and at % _CELL_HEIGHT:
        at = _PATTERNS.find(pattern, at + 1)
    return _FIRST_SYMBOL + at // _CELL_HEIGHT if at >= 0 else _UNKNOWN


def _pattern(cell: int) -> bytes:
    start = (cell - _FIRST_SYMBOL) * _CELL_HEIGHT
    return _PATTERNS[start:start + _CELL_HEIGHT]


def _entries(table: bytes, page: int, low: int) -> "list[int]":
    """A table is groups of: count, page, high byte of the cells, then pairs of low bytes."""
    cells, at = [], 0
    while table[at]:
        start = at + (4 if _ASTRAL else 3)
        end = start + 2 * table[at]
        if page == (_pair(table, at + 1) if _ASTRAL else table[at + 1]):
            for entry in range(start, end, 2):
                if table[entry] == low:
                    cells.append(table[start - 1] << 8 | table[entry + 1])
        at = end
    return cells


def _cells_of(text: str, width: int) -> "list[int]":
    # Ranges move characters to others, or to where none lies: U+D800 plus a cell, or nothing.
    first_cell_page, invisible_page = 0xD8, 0xDF
    cells: "list[int]" = []
    for character in text:
        point = 0xFFFD if 0xD800 <= ord(character) < 0xE000 else ord(character)
        for at in range(0, len(_RANGES) - 1, 5):
            offset = point - _pair(_RANGES, at + 1)
            if 0 <= offset < _RANGES[at]:
                point = _pair(_RANGES, at + 3) + offset
        page, low = point >> 8, point & 0xFF
        if first_cell_page <= page < invisible_page:
            cells.append(point - (first_cell_page << 8))
        elif 0x20 <= point < 0x7F and bytes([low]) not in _FOREIGN_ASCII:
            cells.append(low)
        elif 0x300 <= point < 0x370:  # a combining mark
            if cells:
                base = cells.pop()
                accent = low * (0x100 if _ASTRAL else 2) + (base >> 8)
                cells += _entries(_ACCENTS, accent, base & 0xFF) or [base]
        elif page != invisible_page:
            cells += _entries(_CHARACTERS, page, low) or [_UNKNOWN]
        if len(cells) > width:
            break
    return cells[:width]


def _letter(cell: int) -> bytes:
    """A letter's cell, its capital's, and any spellings: in one code, and in up to four."""
    size = 9 if _TRANSLITERATES else 4
    start = (cell - _UNKNOWN - 1) * size
    return _LETTERS[start:start + size] if start >= 0 else b""


class _Plan:
    """Shows rows as typed, else in capitals, else with whole words transliterated."""

    SIGNS, NATIVE, OPTIONAL, EVERYTHING = 1, 2, 4, 7

    def __init__(self, cells: "list[int]", held: "list[int]", width: int) -> None:
        self.cells, self.held, self.width = cells, held, width
        self.chosen: "list[int]" = []
        self.capitals = self.by_word = False
        line = range(len(cells))
        self.exact = self.offer(line, self.EVERYTHING)
        if not self.letters_fit(line):
            self.capitals, self.chosen = True, []
            self.offer(line, self.EVERYTHING)
            if _TRANSLITERATES and not self.letters_fit(line):
                self.choose_words()

    def has(self, cell: int) -> bool:
        return cell in self.held or cell in self.chosen

    def shape(self, at: int) -> int:
        letter = _letter(self.cells[at])
        if not letter:
            return self.cells[at]
        # A letter before a Latin one keeps its case, or microfarads would become megafarads.
        is_prefix = at + 1 < len(self.cells) and ord("a") <= self.cells[at + 1] | 0x20 <= ord("z")
        start = 2 if self.capitals and not is_prefix else 0
        return letter[start] << 8 | letter[start + 1]

    def part(self, at: int) -> int:
        pattern = self.shape(at) - _FIRST_SYMBOL
        if pattern < 0:
            return 0
        if pattern >= _FIRST_OPTIONAL_PATTERN:
            return self.OPTIONAL
        return self.NATIVE if _letter(self.cells[at]) else self.SIGNS

    def offer(self, positions: "range | list[int]", parts: int) -> bool:
        """Lower cells deserve a slot more. Returns whether all found one."""
        shapes = [self.shape(at) for at in positions if self.part(at) & parts]
        wanted = sorted({cell for cell in shapes + self.chosen if cell not in self.held})
        self.chosen = [cell for cell in wanted if cell != _UNKNOWN][:SLOTS - len(self.held)]
        return self.chosen == wanted

    def letters_fit(self, positions: range) -> bool:
        return all(self.has(self.shape(at)) for at in positions if self.part(at) == self.NATIVE)

    def word(self, start: int) -> range:
        end = start
        while end < len(self.cells) and self.cells[end] != _BLANK:
            end += 1
        return range(start, end)

    def starts_word(self, at: int) -> bool:
        return at == 0 or self.cells[at - 1] == _BLANK

    def choose_words(self) -> None:
        """In reading order, a word keeps its script if all its letters still find a slot."""
        self.by_word, self.chosen = True, []
        line = range(len(self.cells))
        words = [self.word(at) for at in line if self.starts_word(at)]
        self.offer(line, self.SIGNS)
        for word in words:
            before = self.chosen
            if not self.offer(word, self.NATIVE):
                self.chosen = before
        for word in words:
            kept = self.letters_fit(word)
            self.offer([at for at in word if kept or not _letter(self.cells[at])], self.OPTIONAL)

    def is_fixed(self, at: int) -> bool:
        """Pictures never move, and FF is the full block that many of them use."""
        return 0xFF <= self.cells[at] < _FIRST_SYMBOL + _FIRST_TEXT_PATTERN

    def row_end(self, at: int) -> int:
        return at - at % self.width + self.width

    def is_spare(self, at: int) -> bool:
        """A blank can be given up unless it is the last one between two things."""
        return all(cell == _BLANK for cell in self.cells[at:min(at + 2, self.row_end(at))])

    def spare_after(self, start: int) -> int:
        """Cells that longer spellings can grow into: spare blanks, and voicing marks."""
        spare, word_end = 0, start + len(self.word(start))
        for at in range(start + 1, self.row_end(start)):
            if self.is_fixed(at):
                break
            spare += self.is_spare(at) or at < word_end and _letter(self.cells[at])[5:6] == b"\0"
        return spare

    def spelling(self, at: int, out: int) -> "list[int]":
        # Right-to-left letters are stored as they are shown, but are spelled from the left.
        first = _FIRST_SYMBOL + _FIRST_RIGHT_TO_LEFT
        left = right = at
        if self.cells[at] >= first:
            while left % self.width and self.cells[left - 1] >= first:
                left -= 1
            while (right + 1) % self.width and self.cells[right + 1] >= first:
                right += 1
        letter = _letter(self.cells[left + right - at])
        full = [code for code in letter[5:] if code]
        return full if out + len(full) <= at + 1 + self.spare_after(at) else [letter[4]]

    def shown(self) -> "list[int]":
        out: "list[int]" = []
        spelled = False
        for at, cell in enumerate(self.cells):
            if self.by_word and self.starts_word(at):
                spelled = not self.letters_fit(self.word(at))
            if at % self.width == 0:
                out += [_BLANK] * (at - len(out))
            if spelled and _letter(cell):
                out += self.spelling(at, len(out))
            elif len(out) <= at or not self.is_spare(at):
                if cell == _BLANK or self.is_fixed(at):
                    out += [_BLANK] * (at - len(out))
                out.append(self.shape(at))
        return out + [_BLANK] * (len(self.cells) - len(out))


class Encoder:
    """Turns text into codes. Its texts share the slots from `first_slot` on."""

    def __init__(self, first_slot: int = 0) -> None:
        self.slots: "dict[int, bytes]" = {}  # the patterns to upload
        self.exact = True  # whether every character so far shows as itself
        # The cell in each slot that is taken. Dots that text cannot use are -1.
        self._held = {slot: -1 for slot in range(min(first_slot, SLOTS))}

    def reserve(self, pattern: bytes, slot: "int | None" = None) -> None:
        """Leaves a slot, by default the next, to a picture. Text with the same dots shares it."""
        cell = _cell_with(pattern)
        self._held[self._free_slot() if slot is None else slot] = cell if cell != _UNKNOWN else -1

    def _free_slot(self) -> int:
        return min(slot for slot in range(len(self._held) + 1) if slot not in self._held)

    def encode(self, text: str, width: int = 80) -> bytes:
        """At most `width` codes, for the first line of the text."""
        cells = _cells_of(text.split("\n")[0], max(width, 0))
        held = [cell for slot, cell in self._held.items() if slot < SLOTS]
        plan = _Plan(cells + [_BLANK] * (width - len(cells)), held, width)
        self.exact = self.exact and plan.exact
        codes = [self._code_of(cell, plan) for cell in plan.shown()]
        while len(codes) > len(cells) and codes[-1] == _BLANK:
            codes.pop()
        return bytes(codes)

    def _code_of(self, cell: int, plan: _Plan) -> int:
        if cell < _FIRST_SYMBOL:
            return cell
        if not plan.has(cell):
            return _FALLBACKS[cell - _FIRST_SYMBOL]
        if cell not in self._held.values():
            self.slots[self._free_slot()] = _pattern(cell)
            self._held[self._free_slot()] = cell
        return min(slot for slot, held in self._held.items() if held == cell) * _CODE_STEP


def _write_rplcd(lcd: "Any", column: int, row: int, codes: bytes) -> None:
    lcd.cursor_pos = (row, column)
    for code in codes:
        lcd.write(code)  # write_string() would map it through the library's own table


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
        lcd.message = "".join(chr(code) for code in codes)
    finally:
        lcd.columns = columns


class Display:
    """Draws through an lcd object of any of the three libraries, clipped to its size.

    Each call sends all that it draws, so other code may use the lcd in between.
    """

    def __init__(self, lcd: "Any") -> None:
        self.lcd = lcd
        if hasattr(lcd, "write_string"):
            self._write, self._define = _write_rplcd, lcd.create_char
            self._line_length, lines = lcd.lcd.cols, lcd.lcd.rows
        elif hasattr(lcd, "custom_char"):
            self._write, self._define = _write_python_lcd, lcd.custom_char
            self._line_length, lines = lcd.num_columns, lcd.num_lines
        elif hasattr(lcd, "cursor_position"):
            self._write, self._define = _write_character_lcd, lcd.create_char
            self._line_length, lines = lcd.columns, lcd.lines
        else:
            raise TypeError("expected an lcd of RPLCD, python_lcd or character_lcd")
        if _SPLIT and (self._line_length, lines) != (COLUMNS // 2, 2):
            raise ValueError("this row is split: create the lcd as %dx2" % (COLUMNS // 2))
        self.columns, self.rows = (COLUMNS, 1) if _SPLIT else (self._line_length, lines)
        self._patterns: "dict[int, bytes]" = {}  # by slot
        self._shown = bytearray(b" " * (self.columns * self.rows))
        self._texts = bytearray(len(self._shown))  # 1 for the cells that text() has written

    def clear(self) -> None:
        """Unlike the lcd's own clear(), this frees the slots of what was shown."""
        self.lcd.clear()
        self._shown = bytearray(b" " * len(self._shown))

    def define(self, slot: int, pattern: bytes) -> None:
        if not 0 <= slot < 8 // _CODE_STEP:
            raise ValueError("there is no slot %d" % slot)
        self._patterns[slot] = bytes(pattern)
        rows = list(pattern) + [0] * 8
        for part in range(_CODE_STEP):
            self._define(slot * _CODE_STEP + part, rows[8 * part:8 * part + 8])

    def load(self, source: "Set | Encoder") -> None:
        """Defines the slots of a set, or of encoded text."""
        for slot, pattern in source.slots.items():
            self.define(slot, pattern)

    def write(self, codes: bytes, column: int = 0, row: int = 0) -> None:
        at, end = max(column, 0), min(column + len(codes), self.columns)
        while at < end and 0 <= row < self.rows:
            line, offset = divmod(at, self._line_length)
            run = codes[at - column:min(end, (line + 1) * self._line_length) - column]
            self._write(self.lcd, offset, row + line, run)
            start = row * self.columns + at
            self._shown[start:start + len(run)] = run
            self._texts[start:start + len(run)] = bytes(len(run))
            at += len(run)

    def show(
        self, picture: Picture, column: int = 0, row: int = 0, ms: int = 0, first_slot: int = 0
    ) -> None:
        """Uploads and places the frame for a time. It steps round the slots that text shows."""
        frame = picture.frame_at(ms)
        covered = [picture.columns] * picture.rows
        slots = list(range(first_slot, first_slot + picture.slots))
        if first_slot + picture.slots > 8 // _CODE_STEP:
            raise ValueError("%d slots do not fit from slot %d" % (picture.slots, first_slot))
        taken = self._slots_shown(column, row, covered) + slots
        for slot in self._slots_shown(column, row, covered, only_text=True):
            free = [other for other in range(SLOTS) if other not in taken]
            if slot in slots and free:
                slots[slots.index(slot)] = free[0]
                taken.append(free[0])
        for slot, pattern in zip(slots, picture.slot_patterns(frame)):
            self.define(slot, pattern)
        own = {index * _CODE_STEP: slot * _CODE_STEP for index, slot in enumerate(slots)}
        self._place(picture, [own.get(code, code) for code in picture.codes(frame)], column, row)

    def screen(self, screen: Picture, values: "dict[str, Any] | None" = None, ms: int = 0) -> None:
        """Shows a screen with values in its fields. A number that does not fit shows as ###."""
        frame = screen.frame_at(ms)
        cells, encoder, left = screen.codes(frame), Encoder(), dict(values or {})
        for pattern in screen.slot_patterns(frame) if left else ():
            encoder.reserve(pattern)
        for name, column, row, width, _, alignment, *_ in screen.fields:
            value = left.pop(name, "")
            is_cut = isinstance(value, (int, float)) and len(str(value)) > width
            codes = encoder.encode("#" * width if is_cut else str(value), width)
            start = row * screen.columns + column + (width - len(codes)) * alignment // RIGHT
            cells[start:start + len(codes)] = list(codes)
        if left:
            raise KeyError("this screen has no field " + ", ".join(left))
        for slot, pattern in enumerate(screen.slot_patterns(frame)):
            self.define(slot, pattern)
        self.load(encoder)
        self._place(screen, cells, 0, 0)
        self._texts = bytearray(b"\1" * len(self._shown))

    def text(
        self, text: str, column: int = 0, row: int = 0, encoder: "Encoder | None" = None
    ) -> None:
        """Writes lines of text. Without an encoder, it keeps the slots that are still shown."""
        lines = text.split("\n")[:max(self.rows - row, 0)]
        if not encoder:
            encoder = Encoder()
            covered = [len(_cells_of(line, self.columns - column)) for line in lines]
            for slot in self._slots_shown(column, row, covered):
                encoder.reserve(self._patterns.get(slot, b"?"), slot)
        encoded = [encoder.encode(line, self.columns - column) for line in lines]
        self.load(encoder)
        for y, codes in enumerate(encoded):
            self.write(codes, column, row + y)
            for x in range(max(column, 0), min(column + len(codes), self.columns)):
                self._texts[max(row + y, 0) * self.columns + x] = 1

    def _slots_shown(
        self, column: int, row: int, covered: "list[int]", only_text: bool = False
    ) -> "list[int]":
        """Outside what is about to be covered: so many cells of each row from `row` on."""
        slots = []
        for at, code in enumerate(self._shown):
            y, x = at // self.columns - row, at % self.columns - column
            is_covered = 0 <= y < len(covered) and 0 <= x < covered[y]
            if code < 16 and not is_covered and (self._texts[at] or not only_text):
                slots.append(code % 8 // _CODE_STEP)
        return slots

    def _place(self, picture: Picture, cells: "list[int]", column: int, row: int) -> None:
        for y in range(picture.rows):
            start = y * picture.columns
            self.write(bytes(cells[start:start + picture.columns]), column, row + y)


class Cells:
    """A rectangle that a widget has drawn."""

    def __init__(self, rows: "list[list[int]]") -> None:
        self.rows = rows


class Bar:
    """`levels` has a cell for each number of filled dots."""

    def __init__(self, levels: bytes, vertical: bool) -> None:
        self.levels, self.vertical = _pairs(levels), vertical

    def __call__(self, value: float, maximum: float, cells: int) -> Cells:
        """A bar `cells` long. Only the maximum fills all its dots."""
        total = cells * (len(self.levels) - 1)
        dots = 0
        if 0 < maximum <= value:
            dots = total
        elif isinstance(value, int) and isinstance(maximum, int) and maximum > 0:
            dots = value * total // maximum
        elif maximum > 0 and value > 0:  # the margin makes 0.7 of ten dots seven
            dots = min(int(value / maximum * total + 0.001), total - 1)
        line = self.line(dots, cells)
        return Cells([[cell] for cell in reversed(line)] if self.vertical else [line])

    def line(self, dots: int, cells: int) -> "list[int]":
        step = len(self.levels) - 1
        return [self.levels[min(max(dots - index * step, 0), step)] for index in range(cells)]


class Sparkline:
    def __init__(self, levels: bytes) -> None:
        self.bar = Bar(levels, True)

    def __call__(self, values: "list[float]", least: float, most: float, rows: int = 1) -> Cells:
        """A column for each value. The least shows one dot row."""
        steps = rows * _CELL_HEIGHT - 1
        columns = []
        for value in values:
            above = 0 if not value > least else steps
            if least < value < most:
                above = int((value - least) * steps // (most - least))
            columns.append(self.bar.line(1 + above, rows))
        return Cells([[column[y] for column in columns] for y in range(rows - 1, -1, -1)])


class BigFont:
    def __init__(self, rows: int, spacing: int, shapes: "dict[str, bytes]") -> None:
        self.rows, self.spacing, self.shapes = rows, spacing, shapes

    def __call__(self, text: "str | int", spacing: "int | None" = None) -> Cells:
        """A point, comma or colon stands in the gap between its neighbours."""
        gap = [_BLANK] * (self.spacing if spacing is None else spacing)
        rows: "list[list[int]]" = [[] for _ in range(self.rows)]
        needs_gap = False
        for character in str(text):
            capital = character.upper() if character < "\x7F" else character
            shape = self.shapes.get(character) or self.shapes.get(capital)
            cells = _pairs(shape) if shape else [_UNKNOWN] + [_BLANK] * (self.rows - 1)
            width, is_point = len(cells) // self.rows, character in ".,:"
            for y, row in enumerate(rows):
                row += gap * (needs_gap and not is_point) + cells[y * width:(y + 1) * width]
            needs_gap = not is_point
        return Cells(rows)


class Screen:
    """A buffer with one plan for the whole display. flush() sends only what differs."""

    def __init__(self, lcd: "Any") -> None:
        self._display = Display(lcd)
        self.exact = True  # whether the last flush showed every cell as itself
        self.invalidate()
        self.clear()

    def invalidate(self) -> None:
        """Makes the next flush send everything, as after other code has used the lcd."""
        self._residents = [-1] * SLOTS
        self._shown = [-1] * (COLUMNS * ROWS)
        self._flushed: "list[int]" = []

    def clear(self) -> None:
        self._cells = [_BLANK] * (COLUMNS * ROWS)
        self.set_cursor(0, 0)

    def set_cursor(self, column: int, row: int) -> None:
        """Off the screen, printing has no effect."""
        self._column, self._row = column if column >= 0 else COLUMNS, row if row >= 0 else ROWS

    def print(self, value: "Any", ms: int = 0) -> None:
        """Text, a number, what a widget has drawn, or a picture's frame for a time."""
        if isinstance(value, Cells):
            self._put(value.rows)
        elif not isinstance(value, Picture):
            for index, line in enumerate(str(value).split("\n")):
                if index > 0:
                    self.set_cursor(0, self._row + 1)
                self._put([_cells_of(line, COLUMNS)])
        else:
            if value in SCREENS.values():
                self.set_cursor(0, 0)
            cells, width = value.cells_at(ms), value.columns
            self._put([cells[y * width:(y + 1) * width] for y in range(value.rows)])
            self.animate(value, ms)

    def animate(self, screen: Picture, ms: int) -> None:
        """Moves the animations of a printed screen on, and leaves its fields as they are."""
        cursor = self._column, self._row
        for name, column, row, *_ in screen.moving:
            self.set_cursor(column, row)
            self.print(ANIMATIONS[name], ms)
        self.set_cursor(*cursor)

    def fill(self, screen: Picture, name: str, value: "Any") -> bool:
        """Prints into a field's first row. False if it was cut; a number then shows as ###."""
        for field, column, row, width, _, alignment, *_ in screen.fields:
            if field != name:
                continue
            cells = _cells_of(str(value).replace("\n", " "), width + 1)
            if isinstance(value, Cells):
                cells = value.rows[0]
            fits = len(cells) <= width
            if not fits and isinstance(value, (int, float)):
                cells = [ord("#")] * width
            indent = [_BLANK] * (max(width - len(cells), 0) * alignment // RIGHT)
            self.set_cursor(column, row)
            self._put([(indent + cells + [_BLANK] * width)[:width]])
            return fits
        raise KeyError("this screen has no field " + name)

    def flush(self) -> None:
        if self._cells == self._flushed:
            return
        plan = _Plan(self._cells, [], COLUMNS)
        for cell in plan.chosen:
            if cell not in self._residents:
                slot = [plan.has(held) for held in self._residents].index(False)
                self._residents[slot] = -1  # in case the lcd raises an error
                self._display.define(slot, _pattern(cell))
                self._residents[slot] = cell
        codes = [self._code_of(cell, plan) for cell in plan.shown()]
        at = 0
        while at < len(codes):
            end = at
            while end < plan.row_end(at) and codes[end] != self._shown[end]:
                end += 1
            self._shown[at:end] = [-1] * (end - at)
            self._display.write(bytes(codes[at:end]), at % COLUMNS, at // COLUMNS)
            self._shown[at:end] = codes[at:end]
            at = max(end, at + 1)
        self.exact, self._flushed = plan.exact, self._cells[:]

    def _code_of(self, cell: int, plan: _Plan) -> int:
        if cell < _FIRST_SYMBOL:
            return cell
        if not plan.has(cell):
            return _FALLBACKS[cell - _FIRST_SYMBOL]
        return self._residents.index(cell) * _CODE_STEP

    def _put(self, rows: "list[list[int]]") -> None:
        """The cursor ends right of the top row."""
        for y, cells in enumerate(rows[:max(ROWS - self._row, 0)]):
            start = (self._row + y) * COLUMNS + self._column
            fitting = cells[:max(COLUMNS - self._column, 0)]
            self._cells[start:start + len(fitting)] = fitting
        self._column += len(rows[0]) if rows else 0


WIDGETS: "dict[str, Any]" = {}
GLYPHS: "dict[str, Picture]" = {}
ANIMATIONS: "dict[str, Picture]" = {}
SCREENS: "dict[str, Picture]" = {}
SETS: "dict[str, Set]" = {}
# begin data
# end data
