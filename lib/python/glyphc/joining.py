"""Gives Arabic letters the forms in which they join their neighbours."""

from .tables import Tables, pair_at

# Which neighbours a letter joins, and which of those change its form.
_JOINS_PREVIOUS, _JOINS_NEXT, _HAS_FINAL, _HAS_INITIAL = 1, 2, 4, 8
_LAM = 0x644
_WITH_LAM = {0x622: 0xFEF5, 0x623: 0xFEF7, 0x625: 0xFEF9, 0x627: 0xFEFB}
_JOINING_KEYS = 0x200000  # beyond Unicode, among what the tables remember


def _read_joining(tables: Tables, key: int) -> int:
    joins = tables.parts["joins"][:]
    for at in range(0, len(joins) - 1, 4):
        if _JOINING_KEYS + 0x600 + joins[at] == key:
            return int(pair_at(joins, at + 2) << 4 | joins[at + 1])
    return 0


def _joining_at(tables: Tables, points: "list[int]", at: int) -> int:
    """A letter's isolated form times 16, plus how it joins. 0 for any other character."""
    if at == len(points) or points[at] >> 8 != 6:
        return 0
    return int(tables.remembered(_JOINING_KEYS + points[at], _read_joining))


def _after_vowels(points: "list[int]", at: int) -> int:
    """No cell has room for the marks that follow a letter."""
    at += 1
    while at < len(points) and (0x64B <= points[at] <= 0x65F or points[at] == 0x670):
        at += 1
    return at


def take_joined(tables: Tables, points: "list[int]", at: int, cells: "list[int]") -> int:
    """Appends the letters that are joined to the one at a place, and returns where they end."""
    current, count = _joining_at(tables, points, at), 0
    while current:
        is_lam, at = points[at] == _LAM, _after_vowels(points, at)
        following = _joining_at(tables, points, at)
        if is_lam and following and points[at] in _WITH_LAM:
            current = _WITH_LAM[points[at]] << 4 | _JOINS_PREVIOUS | _HAS_FINAL
            at = _after_vowels(points, at)
        goes_on = current & _JOINS_NEXT and following & _JOINS_PREVIOUS and count < 40
        # The final form follows the isolated one, and then come the initial and the medial.
        form = (current >> 4) + (1 if count and current & _HAS_FINAL else 0)
        tables.encode(form + (2 if goes_on and current & _HAS_INITIAL else 0), cells)
        current, count = following if goes_on else 0, count + 1
    return at
