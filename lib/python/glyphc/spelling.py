"""Spells in Latin the scripts that do not fit a cell.

This is lib/runtime/glyphc/spelling/ in Python, and a test holds it to that. The rules are
explained there. Each speller reads a run of its script's characters, which zeros follow, and
returns the spelling of the first unit and how many characters that took.
"""

ARMENIAN = 1
DEVANAGARI = 2
THAI = 4
GEORGIAN = 8
KOREAN = 16
CHINESE = 32


def speller_of(character: int) -> int:
    """The speller for a code point, or 0."""
    if character < 0x531:
        return 0
    if character <= 0x556 or 0x559 <= character <= 0x58F:
        return ARMENIAN
    if 0x901 <= character <= 0x97F:
        return DEVANAGARI
    if 0xE01 <= character <= 0xE5B:
        return THAI
    if 0x10A0 <= character <= 0x10FF or 0x1C90 <= character <= 0x1CBF:
        return GEORGIAN
    if 0x4E00 <= character <= 0x9FFF:
        return CHINESE
    is_jamo = 0x1100 <= character <= 0x11FF or 0x3131 <= character <= 0x3163
    return KOREAN if is_jamo or 0xAC00 <= character <= 0xD7A3 else 0


def spell_run(speller: int, run: "list[int]", pinyin: bytes) -> "tuple[str, int]":
    """Each speller is imported when it is first needed."""
    run += [0, 0, 0, 0]
    if speller == CHINESE:
        from .chinese import spell_chinese
        return spell_chinese(run, pinyin)
    if speller == KOREAN:
        from .korean import spell_korean
        return spell_korean(run)
    if speller == GEORGIAN:
        from .georgian import spell_georgian
        return spell_georgian(run[0]), 1
    if speller == THAI:
        from .thai import spell_thai
        return spell_thai([each & 0xFF for each in run])
    if speller == ARMENIAN:
        from .armenian import spell_armenian
        return spell_armenian([each & 0xFF for each in run])
    if speller == DEVANAGARI:
        from .devanagari import spell_devanagari
        return spell_devanagari([each & 0xFF for each in run])
    return "", 0


def entry_of(entries: str, index: int) -> str:
    """From a list with bars between its entries, which takes far less RAM than a tuple."""
    start = 0
    for _ in range(index):
        start = entries.find("|", start) + 1
        if start == 0:
            return ""
    end = entries.find("|", start)
    return entries[start:end] if end >= 0 else entries[start:]
