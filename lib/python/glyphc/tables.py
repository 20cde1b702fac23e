"""Looks up characters, letters and patterns in tables laid out as the C++ runtime's are."""

TYPE_CHECKING = False  # a microcontroller has no typing module
if TYPE_CHECKING:
    from typing import Any

BLANK = 0x20
# A cell is a ROM code, or FIRST_SYMBOL plus the index of a pattern. After the patterns come the
# mark for an unknown character, the letters that can be transliterated, and run-time glyphs.
FIRST_SYMBOL = 0x100


def pair_at(table: bytes, at: int) -> int:
    return table[at] | table[at + 1] << 8


def pairs_of(table: bytes) -> "list[int]":
    return [pair_at(table, at) for at in range(0, len(table), 2)]


def _plain_letter(table: bytes, point: int) -> int:
    """Blocks of: a first character, then runs of a length and a code. 0x80 alternates the case."""
    at = 0
    while table and pair_at(table, at):
        offset = point - pair_at(table, at)
        at += 2
        while table[at]:
            if 0 <= offset < table[at] & 0x7F:
                return table[at + 1] ^ (0x20 if table[at] & 0x80 and offset & 1 else 0)
            offset -= table[at] & 0x7F
            at += 2
        at += 1
    return 0


class Tables:
    """Takes only slices of a table, so that the table may stay in a file."""

    def __init__(self, parts: "dict[str, Any]") -> None:
        self.parts = parts
        self.height: int = parts["height"]
        self.slots: int = parts["slots"]  # that text may use
        self.code_step = 1 if self.height == 8 else 2  # a 5x10 pattern takes the place of two
        self.unknown: int = FIRST_SYMBOL + parts["pattern_count"]
        self.first_made: int = FIRST_SYMBOL + parts["symbol_count"]
        self.fallbacks: bytes = parts["fallbacks"][:]
        self.foreign_ascii = tuple(parts["foreign_ascii"][:])
        self._known: "dict[Any, Any]" = {}

    def remembered(self, key: "Any", find: "Any") -> "Any":
        """find(self, key), which is kept for about as many keys as a screen can show."""
        found = self._known.get(key)
        if found is None:
            if len(self._known) >= 128:
                self._known.clear()
            found = self._known[key] = find(self, key)
        return found

    def pattern(self, cell: int) -> bytes:
        start = (cell - FIRST_SYMBOL) * self.height
        return bytes(self.parts["patterns"][start:start + self.height])

    def cell_with(self, pattern: bytes) -> int:
        """The unknown-character mark, if the tables lack these dots."""
        size = 32 * self.height
        for first in range(FIRST_SYMBOL, self.unknown, 32):
            start = (first - FIRST_SYMBOL) * self.height
            block = self.parts["patterns"][start:start + size]
            at: int = block.find(pattern)
            while at > 0 and at % self.height:
                at = block.find(pattern, at + 1)
            if at >= 0:
                return first + at // self.height
        return self.unknown

    def letter(self, cell: int) -> bytes:
        """A letter's cell, its capital's, and any spellings: in one code, and in up to four."""
        entry: bytes = self.remembered(-cell, Tables._read_letter)
        return entry

    def _read_letter(self, key: int) -> "Any":
        size = 9 if self.parts["transliterates"] else 4
        start = (-key - self.unknown - 1) * size
        return self.parts["letters"][start:start + size]

    def encode(self, point: int, cells: "list[int]") -> None:
        """Appends a character's cells. A combining mark changes the last one."""
        if 0x20 <= point < 0x7F and point not in self.foreign_ascii:
            cells.append(point)
        elif not 0x300 <= point < 0x370:
            found = self.remembered(point, Tables._find)
            if isinstance(found, int):
                cells.append(found)
            else:
                cells.extend(found)
        elif cells:
            page = (point & 0xFF) * (0x100 if self.parts["astral"] else 2) + (cells[-1] >> 8)
            cells[-1:] = self._entries("accents", page, cells[-1] & 0xFF) or cells[-1:]

    def _find(self, point: int) -> "int | list[int]":
        """A single cell comes without a list, which would take eight times the RAM."""
        cells = self.listed(point)
        if cells is not None:
            return cells[0] if len(cells) == 1 else cells
        if self.parts["marks_emoji"] and (0x2190 <= point < 0x2C00 or 0x1F000 <= point < 0x1FB00):
            return ord("*")
        return _plain_letter(self.parts["plain_letters"][:], point) or self.unknown

    def listed(self, point: int) -> "list[int] | None":
        """The cells of a character that the tables have."""
        # Ranges move characters to others, or to where none lies: U+D800 plus a cell, or nothing.
        ranges = self.parts["ranges"][:]
        for at in range(0, len(ranges) - 1, 5):
            offset = point - pair_at(ranges, at + 1)
            if 0 <= offset < ranges[at]:
                point = pair_at(ranges, at + 3) + offset
                if 0xD800 <= point < 0xE000:
                    return [point - 0xD800] if point < 0xDF00 else []
        if 0x20 <= point < 0x7F and point not in self.foreign_ascii:
            return [point]
        return self._entries("characters", point >> 8, point & 0xFF) or None

    def _entries(self, name: str, page: int, low: int) -> "list[int]":
        """A table is groups of: count, page, high byte of the cells, then pairs of low bytes."""
        table, size = self.parts[name], 4 if self.parts["astral"] else 3
        cells: "list[int]" = []
        at = 0
        while True:
            head = table[at:at + size]
            if not head[0]:
                return cells
            at += size + 2 * head[0]
            if page == (pair_at(head, 1) if size == 4 else head[1]):
                group = table[at - 2 * head[0]:at]
                for entry in range(0, len(group), 2):
                    if group[entry] == low:
                        cells.append(head[-1] << 8 | group[entry + 1])
