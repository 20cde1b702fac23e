"""A canvas that is kept in step with a display, sending only what differs."""

from .canvas import Canvas
from .drivers import Driver
from .plan import Plan
from .tables import FIRST_SYMBOL, Tables

_UNKNOWN_CODE = 0x0F  # a second code for slot 7, which is never sent


class Panel(Canvas):
    """What it shows depends only on its cells. A slot changes only when no cell wants its dots."""

    def __init__(self, driver: Driver, tables: Tables, columns: int, rows: int) -> None:
        super().__init__(tables, columns, rows)
        self._driver = driver
        self.exact = True  # whether the last flush showed every cell as itself
        self.invalidate()

    def invalidate(self) -> None:
        """Makes the next flush send everything, as after other code has used the lcd."""
        self._residents = [-1] * self.tables.slots
        self._resident_dots = [b""] * self.tables.slots
        self._shown = bytes([_UNKNOWN_CODE]) * len(self.cells)
        self._flushed: object = None

    def recover(self) -> None:
        """Starts the controller again and restores its slots and cells, after a glitch."""
        from .restarting import restart
        self.invalidate()
        restart(self._driver)
        self.flush()

    def flush(self) -> None:
        """Sends what differs. After an error of the lcd's, the next flush sends everything."""
        if self._flushed == (self.cells, self.tags, self.claims, self.made):
            return
        plan = Plan(self, self.tables.slots, [])
        shown, codes = plan.shown(), bytearray(len(self.cells))
        try:
            for at in range(len(shown)):
                cell = shown[at]
                codes[at] = cell if cell < FIRST_SYMBOL else self._code_of(cell, plan, at)
            self._send(bytes(codes))
        except BaseException:
            self.invalidate()
            raise
        self.exact = plan.exact
        self._flushed = self.cells[:], bytes(self.tags), bytes(self.claims), self.made[:]

    def _code_of(self, cell: int, plan: Plan, at: int) -> int:
        """Loads a pattern if need be, preferably into the slot that this position shows."""
        residents, step = self._residents, self.tables.code_step
        if cell in residents:
            slot = residents.index(cell)
            if cell < self.tables.first_made:
                return slot * step
        else:
            slot, following = self._shown[at] // step, 0
            while slot >= len(residents) or residents[slot] in plan.chosen:
                slot, following = following, following + 1
        dots = self.pattern(cell)
        if dots != self._resident_dots[slot]:
            self._driver.define(slot * step, dots)
        residents[slot], self._resident_dots[slot] = cell, dots
        return slot * step

    def _send(self, codes: bytes) -> None:
        for row in range(self.rows):
            first = start = row * self.columns
            for end in range(first, first + self.columns + 1):
                if end == first + self.columns or codes[end] == self._shown[end]:
                    if end > start:
                        self._driver.write(codes[start:end], start - first, row)
                    start = end + 1
        self._shown = codes
