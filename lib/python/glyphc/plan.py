"""Decides which patterns get a slot: as typed, else in capitals, else with words transliterated.

A cell's tag names its group. The still cells choose first, from the slots that no declared field
has claimed. Each such field then chooses within its claim, and marquees get what is left. All may
use the still cells' patterns, but no other group's, so none changes because another does.
"""

from .canvas import Canvas
from .tables import BLANK, FIRST_SYMBOL

TYPE_CHECKING = False
if TYPE_CHECKING:
    from array import array

MARQUEE_TAG = 1
_NO_CELL = 0xFFFFF
_LETTERS, _OTHERS, _EVERYTHING = range(3)
_ALL_FIT, _ENOUGH_FIT, _TOO_MANY = range(3)  # enough: all but those with a good fallback


class Plan:
    """For so many slots, besides the cells that are `held` in others."""

    def __init__(self, canvas: Canvas, slots: int, held: "list[int]") -> None:
        self.canvas, self.held = canvas, held
        self.chosen = [_NO_CELL] * slots
        self.spelled: "bytearray | None" = None  # 1 for each cell of a transliterated word
        self._owners = bytearray(slots)  # the tag of each place in `chosen`
        self._capitals = 0  # a bit for each tag
        tags, end = 0, slots
        for tag in canvas.tags:
            if tag > MARQUEE_TAG and not tags >> tag & 1:
                end -= canvas.claims[tag]
            tags |= 1 << tag
        self._tag, self._first, self._end, self._still = 0, 0, max(end, 0), 0
        self.exact = self._choose()  # whether every cell shows as itself
        self._still = self._end = slots - self.chosen.count(_NO_CELL)
        for tag in range(15, 0, -1):
            if tags >> tag & 1:
                claim = slots if tag == MARQUEE_TAG else canvas.claims[tag]
                self._tag, self._first, self._end = tag, self._end, min(self._end + claim, slots)
                for place in range(self._first, self._end):
                    self._owners[place] = tag
                self.exact = self._choose() and self.exact

    def shown(self) -> "array[int]":
        """For each position, a ROM code or a pattern that has a slot."""
        if self.spelled:
            from .transliterating import spelled_rows
            return spelled_rows(self, self.spelled)
        shown = self.canvas.cells[:]
        for at in range(len(shown)):
            if shown[at] >= FIRST_SYMBOL:
                shown[at] = self.shown_at(at)
        return shown

    def shown_at(self, at: int) -> int:
        shape, tag = self._shape(at), self.canvas.tags[at]
        if shape < FIRST_SYMBOL or shape in self.held:
            return shape
        for place in range(len(self.chosen)):
            if self.chosen[place] == shape and (place < self._still or self._owners[place] == tag):
                return shape
        return self.canvas.fallback(shape)

    def _shape(self, at: int) -> int:
        cells, tags, tables = self.canvas.cells, self.canvas.tags, self.canvas.tables
        if not tables.unknown < cells[at] < tables.first_made:
            return cells[at]
        start = 2 * (self._capitals >> tags[at] & 1)
        # A letter before a Latin one keeps its case, or microfarads would become megafarads.
        if at + 1 < len(cells) and 0x61 <= cells[at + 1] | 0x20 <= 0x7A:
            start *= tags[at + 1] != tags[at]
        letter = tables.letter(cells[at])
        return letter[start] << 8 | letter[start + 1]

    def _choose(self) -> bool:
        fit = self._offer_all(_EVERYTHING)
        if fit == _TOO_MANY:
            self._capitals |= 1 << self._tag
            is_crowded = self._offer_all(_EVERYTHING) == _TOO_MANY
            if is_crowded and self.canvas.tables.parts["transliterates"]:
                self._choose_words()
        return fit == _ALL_FIT

    def _choose_words(self) -> None:
        """In reading order, a word keeps its script if all its letters still find a slot."""
        cells, tags = self.canvas.cells, self.canvas.tags
        self._offer_all(_OTHERS)
        spelled = self.spelled = self.spelled or bytearray(len(cells))
        start = 0
        for end in range(len(cells) + 1):
            if end < len(cells) and cells[end] != BLANK and tags[end] == self._tag:
                continue
            if end > start:
                before = self.chosen[:]
                if self._offer(start, end, _LETTERS) == _TOO_MANY:
                    self.chosen = before
                    for at in range(start, end):
                        spelled[at] = 1
            start = end + 1

    def _offer_all(self, part: int) -> int:
        for place in range(self._first, len(self.chosen)):
            self.chosen[place] = _NO_CELL
        return self._offer(0, len(self.canvas.cells), part)

    def _offer(self, first: int, end: int, part: int) -> int:
        cells, tags, tables = self.canvas.cells, self.canvas.tags, self.canvas.tables
        optional = FIRST_SYMBOL + tables.parts["first_optional_pattern"]
        # Patterns below this have to keep their slots. A word may not push out a sign either.
        needed, lowest_lost = optional if part == _LETTERS else 0, _NO_CELL
        for at in range(first, end):
            if cells[at] < FIRST_SYMBOL or tags[at] != self._tag:
                continue
            is_letter = tables.unknown < cells[at] < tables.first_made
            shape = self._shape(at) if part != (_OTHERS if is_letter else _LETTERS) else BLANK
            if shape < FIRST_SYMBOL or shape in self.held:
                continue
            if is_letter and shape == tables.unknown:
                return _TOO_MANY  # a letter that has no shape can only be spelled
            if is_letter and needed <= shape < optional:
                needed = shape + 1
            lowest_lost = min(lowest_lost, shape if shape == tables.unknown else self._keep(shape))
        if lowest_lost < needed:
            return _TOO_MANY
        return _ALL_FIT if lowest_lost == _NO_CELL else _ENOUGH_FIT

    def _keep(self, cell: int) -> int:
        """Keeps run-time glyphs as they come, then the lowest cells. Returns the one left over."""
        chosen, first_made = self.chosen, self.canvas.tables.first_made
        if cell in chosen and chosen.index(cell) < self._still:
            return _NO_CELL
        for place in range(self._first, self._end):
            kept = chosen[place]
            if kept == cell:
                return _NO_CELL
            if not (first_made <= kept < _NO_CELL or kept < cell < first_made):
                chosen[place], cell = cell, kept
        return cell
