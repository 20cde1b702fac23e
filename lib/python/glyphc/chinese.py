"""Chinese, from the table that lib/runtime/glyphc/spelling/chinese.h describes."""

from .tables import pair_at

_HAN_COUNT = 0x5200


def _pinyin(table: bytes, at: int, number: int) -> str:
    length = 1
    while number > table[at]:
        number -= table[at]
        at += 1 + table[at] * length
        length += 1
    at += 1 + (number - 1) * length
    return chr(table[at]).upper() + "".join(chr(table[at + i]) for i in range(1, length))


def spell_chinese(run: "list[int]", table: bytes) -> "tuple[str, int]":
    index = run[0] - 0x4E00
    numbers = [table[index] | (table[_HAN_COUNT + index // 8] >> index % 8 & 1) << 8]
    if not numbers[0]:
        return "", 0
    at = _HAN_COUNT + _HAN_COUNT // 8
    while pair_at(table, at):
        if pair_at(table, at) == run[0] and pair_at(table, at + 2) == run[1]:
            numbers = [pair_at(table, at + 4), pair_at(table, at + 6)]
        at += 8
    return "".join(_pinyin(table, at + 2, number) for number in numbers), len(numbers)
