"""Decides which way each unit of a line runs, by the subset of UAX 9 that the C++ runtime has."""

# UAX 9's names are L, R, AL, EN, AN, ES, CS, ET and ON.
FROM_LEFT, FROM_RIGHT, ARABIC, DIGIT = range(4)
_ARABIC_DIGIT, _SIGN, _SEPARATOR, _UNIT, _OPENING, _CLOSING, _NEUTRAL = range(4, 11)


def _way_of_latin(code: int) -> int:
    if 0x30 <= code <= 0x39 or code in (0xB2, 0xB3, 0xB9):
        return DIGIT
    if 0x61 <= code | 0x20 <= 0x7A or code in (0xAA, 0xB5, 0xBA):
        return FROM_LEFT
    if code >= 0xC0:
        return _NEUTRAL if code | 0x20 == 0xF7 else FROM_LEFT
    if code in (0x2B, 0x2D):  # + -
        return _SIGN
    if code in (0x2C, 0x2E, 0x2F, 0x3A, 0xA0):  # , . / : and the no-break space
        return _SEPARATOR
    if 0x23 <= code <= 0x25 or 0xA2 <= code <= 0xA5 or code | 1 == 0xB1:  # money, % and degrees
        return _UNIT
    if code in (0x28, 0x5B, 0x7B):
        return _OPENING
    return _CLOSING if code in (0x29, 0x5D, 0x7D) else _NEUTRAL


def way_of(point: int) -> int:
    if point < 0x100:
        return _way_of_latin(point)
    if 0x590 <= point < 0x600 or point == 0x200F:
        return FROM_RIGHT
    if 0x6F0 <= point <= 0x6F9:
        return DIGIT
    if point in (0x66A, 0x2030) or 0x20A0 <= point <= 0x20CF:
        return _UNIT
    if 0x660 <= point <= 0x66C:
        return _ARABIC_DIGIT
    if point == 0x60C:
        return _SEPARATOR
    if 0xFE00 <= point < 0xFE70:  # variation selectors and East Asian punctuation
        return _NEUTRAL
    if 0x600 <= point < 0x700 or 0xFB50 <= point <= 0xFEFC:
        return ARABIC
    if point == 0x2212:
        return _SIGN
    is_sign = 0x2000 <= point <= 0x3004 and point != 0x200E
    return _NEUTRAL if is_sign or point >= 0xFFFD else FROM_LEFT


def _side_of(way: int) -> int:
    """To a neutral, a number counts as right-to-left text."""
    return FROM_LEFT if way == FROM_LEFT else FROM_RIGHT if way <= _ARABIC_DIGIT else _NEUTRAL


def _resolve_numbers(ways: bytearray, base: int) -> None:
    strong = base
    for i in range(len(ways)):
        if ways[i] <= ARABIC:
            strong = ways[i]
        if ways[i] == DIGIT and strong == ARABIC:
            ways[i] = _ARABIC_DIGIT
        if i >= 2 and DIGIT <= ways[i] <= _ARABIC_DIGIT and ways[i - 2] == ways[i]:
            if ways[i - 1] == _SEPARATOR or (ways[i - 1] == _SIGN and ways[i] == DIGIT):
                ways[i - 1] = ways[i]
    for i in range(1, len(ways)):
        if ways[i] == _UNIT and ways[i - 1] == DIGIT:
            ways[i] = DIGIT
        if ways[-1 - i] == _UNIT and ways[-i] == DIGIT:
            ways[-1 - i] = DIGIT
    strong = base
    for i in range(len(ways)):
        if ways[i] <= ARABIC:
            strong = ways[i]
        if ways[i] == DIGIT and strong == FROM_LEFT:
            ways[i] = FROM_LEFT


def _resolve_brackets(ways: bytearray, base: int) -> None:
    """A pair runs as the line does if anything inside it does, and else as the text before it."""
    before = base
    for start in range(len(ways)):
        inside, depth, i = _NEUTRAL, int(ways[start] == _OPENING), start + 1
        while depth and i < len(ways):
            if inside != base and _side_of(ways[i]) != _NEUTRAL:
                inside = _side_of(ways[i])
            depth += (ways[i] == _OPENING) - (ways[i] == _CLOSING)
            if not depth and inside != _NEUTRAL:
                ways[start] = ways[i] = base if inside == base else before
            i += 1
        if _side_of(ways[start]) != _NEUTRAL:
            before = _side_of(ways[start])


def _resolve_neutrals(ways: bytearray, base: int) -> None:
    """Neutrals run as the text on both sides of them does, and else as the line does."""
    before, first = base, 0
    for i in range(len(ways) + 1):
        after = _side_of(ways[i]) if i < len(ways) else base
        if after != _NEUTRAL:
            for neutral in range(first, i):
                ways[neutral] = after if before == after else base
            if i < len(ways):
                ways[i] = DIGIT if ways[i] >= DIGIT else after
            before, first = after, i + 1


def resolve_ways(ways: bytearray, base: int) -> None:
    """Leaves each FROM_LEFT, FROM_RIGHT, or for a number in right-to-left text, DIGIT."""
    _resolve_numbers(ways, base)
    _resolve_brackets(ways, base)
    _resolve_neutrals(ways, base)
