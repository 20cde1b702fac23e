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

_LONGEST_RUN = 20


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


def spell(
    text: str, at: int, spellers: int = 0xFF, pinyin: bytes = b"", drawn: str = ""
) -> "tuple[str, int] | None":
    """The ASCII of the unit at text[at] and the index after it, or None if it is not spelled.

    `spellers` has the bits of the scripts to spell. Chinese also needs `pinyin`, which is the table
    that chinese.h describes. The characters in `drawn` have glyphs, and are not spelled.
    """
    speller = speller_of(ord(text[at])) & spellers
    if not speller or text[at] in drawn or (speller == CHINESE and not pinyin):
        return None
    run = []
    for index in range(at, min(len(text), at + _LONGEST_RUN)):
        character = text[index]
        if speller_of(ord(character)) != speller or character in drawn:
            break
        run.append(ord(character))
    run += [0, 0, 0, 0]
    if speller == CHINESE:
        latin, taken = _chinese(run, pinyin)
    elif speller == KOREAN:
        latin, taken = _korean(run)
    elif speller == GEORGIAN:
        latin, taken = _georgian(run[0]), 1
    else:
        lows = [each & 0xFF for each in run]
        spell_lows = _thai if speller == THAI else _armenian if speller == ARMENIAN else _devanagari
        latin, taken = spell_lows(lows)
    return (latin, at + taken) if taken else None


def _entry(entries: str, index: int) -> str:
    """From a list with bars between its entries, which takes far less RAM than a tuple."""
    start = 0
    for _ in range(index):
        start = entries.find("|", start) + 1
        if start == 0:
            return ""
    end = entries.find("|", start)
    return entries[start:end] if end >= 0 else entries[start:]


# Korean. An initial is one letter here: a capital is doubled, c is ch and - is silent.

_INITIALS = "gGndDrmbBsS-jJcktph"
_JAMO = (
    "g|kk|ks|n|nj|nh|d|tt|r|lg|lm|lb|ls|lt|lp|lh|m|b|pp|ps|s|ss|ng|j|jj|ch|k|t|p|h|"
    "a|ae|ya|yae|eo|e|yeo|ye|o|wa|wae|oe|yo|u|wo|we|wi|yu|eu|ui|i"
)
_FIRST_VOWEL = 30
_VOWEL_I = 20


def _syllable(run: "list[int]", at: int) -> "tuple[str, int, int, int]":
    """Its initial, which is empty if there is no syllable, its vowel, its final and its end."""
    if run[at] >= 0xAC00:
        index = run[at] - 0xAC00
        return _INITIALS[index // 588], index // 28 % 21, index % 28, at + 1
    initial, vowel, last = run[at] - 0x1100, run[at + 1] - 0x1161, run[at + 2] - 0x11A7
    if not (0 <= initial < 19 and 0 <= vowel < 21):
        return "", 0, 0, at
    if 0 < last < 28:
        return _INITIALS[initial], vowel, last, at + 3
    return _INITIALS[initial], vowel, 0, at + 2


def _join(last: int, initial: str, vowel: int) -> "tuple[str, str]":
    """How a final and the next initial are heard. N is ng."""
    sound = "kkknnntlkmlllplmppttNttktpt"[last - 1]
    stay = "  k nn  lllllll  p  N      "[last - 1].strip()
    moved = "gGsnjhdrgmbstphmbssS-jcktph"[last - 1]
    if vowel == _VOWEL_I and moved + initial in ("t-", "dh"):
        return stay, "c"
    if initial == "-":
        if moved == "h":
            return ("", "r") if stay == "l" else (stay, initial)
        return stay, "j" if moved == "d" and vowel == _VOWEL_I else moved
    if moved == "h" and initial in ("g", "d", "j", "s"):
        return stay, "ktcs"["gdjs".find(initial)]
    if stay + moved + initial == "lgg":
        return stay, initial
    if sound + initial in ("nr", "lr", "ln"):
        return "l", "l"
    if initial == "r":
        initial = "n"
    if initial in ("n", "m") and sound in "ktp":
        sound = "Nnm"["ktp".find(sound)]
    return sound, initial


def _korean(run: "list[int]") -> "tuple[str, int]":
    initial, vowel, last, at = _syllable(run, 0)
    if not initial:
        return (_entry(_JAMO, run[0] - 0x3131), 1) if run[0] >= 0x3131 else ("", 0)
    latin = ""
    while initial:
        special = "GDBSJc-".find(initial)
        latin += initial if special < 0 else _entry("kk|tt|pp|ss|jj|ch|", special)
        latin += _entry(_JAMO, _FIRST_VOWEL + vowel)
        if not last:
            break
        closing = last
        initial, vowel, last, at = _syllable(run, at)
        sound, initial = _join(closing, initial, vowel)
        latin += "ng" if sound == "N" else sound
    return latin, at


# Devanagari, by low bytes. The inherent vowel takes the place of the virama.

_DEVANAGARI = (
    "n|n|h|a|a|a|i|i|u|u|ri|li|e|e|e|ai|o|o|o|au|"
    "k|kh|g|gh|n|ch|chh|j|jh|n|t|th|d|dh|n|t|th|d|dh|n|n|p|ph|b|bh|m|y|r|r|l|l|l|v|sh|sh|s|h|"
    "e|e||'|a|i|i|u|u|ri|ri|e|e|e|ai|o|o|o|au|a|e|aw|om|||||e|u|u|q|kh|gh|z|r|rh|f|y|ri|li|li|li|"
    ".|.|0|1|2|3|4|5|6|7|8|9|.||a|o|o|aw|u|u|d|zh|y|g|j|'|d|b"
)
_ANUSVARA, _GA, _JA, _NYA, _NNA, _PA, _MA = 0x02, 0x17, 0x1C, 0x1E, 0x23, 0x2A, 0x2E
_YA, _RA, _VA, _NUKTA, _SIGN_II, _VIRAMA, _DROPPED = 0x2F, 0x30, 0x35, 0x3C, 0x40, 0x4D, 0x51
_TAKE_NUKTA = (0x15, 0x16, _GA, _JA, 0x21, 0x22, 0x2B)


def _is_consonant(low: int) -> bool:
    return 0x15 <= low <= 0x39 or 0x58 <= low <= 0x5F


def _is_vowel(low: int) -> bool:
    return 0x3E <= low <= _VIRAMA or 0x04 <= low <= 0x14


def _is_heard(sounds: "list[int]", at: int) -> bool:
    before, consonant, after = sounds[at - 2], sounds[at - 1], sounds[at + 1]
    if after:
        is_single = _is_consonant(after) and after != _YA
        return not (_is_vowel(before) and is_single and _is_vowel(sounds[at + 2]))
    if not before or (consonant == _YA and before == _SIGN_II):
        return True
    return _is_consonant(before) and consonant in (_YA, _RA, _VA, _NNA, _NYA)


def _devanagari(run: "list[int]") -> "tuple[str, int]":
    sounds = [0]
    at = 0
    while run[at] and not 0x64 <= run[at] <= 0x70:
        sound = run[at]
        at += 1
        if sound == _VIRAMA:
            continue
        if run[at] == _NUKTA:
            sound = 0x58 + _TAKE_NUKTA.index(sound) if sound in _TAKE_NUKTA else sound
            at += 1
        sounds.append(sound)
        if _is_consonant(sound) and not 0x3E <= run[at] <= _VIRAMA:
            sounds.append(_VIRAMA)
    if at == 0:
        return _entry(_DEVANAGARI, run[0] - 1), 1
    end = len(sounds)
    sounds.append(0)
    for i in range(end - 1, 0, -1):
        if sounds[i] == _VIRAMA and not _is_heard(sounds, i):
            sounds[i] = _DROPPED
    latin = ""
    for i in range(1, end):
        if sounds[i] == _ANUSVARA and _PA <= sounds[i + 1] <= _MA:
            sounds[i] = _MA
        if sounds[i] == _JA and sounds[i + 1] == _NYA:
            sounds[i], sounds[i + 1] = _GA, _YA
        latin += _entry(_DEVANAGARI, sounds[i] - 1)
    return latin, at


# Thai, by low bytes.

_THAI = (
    "k|kh|kh|kh|kh|kh|ng|ch|ch|ch|s|ch|y|d|t|th|th|th|n|d|t|th|th|th|n|b|p|ph|f|ph|f|ph|m|y|r|"
    "rue|l|lue|w|s|s|s|h|l||h|.|a|a|a|am|i|i|ue|ue|u|u||||||B|e|ae|o|ai|ai||2|||||||||*|"
    "0|1|2|3|4|5|6|7|8|9|.|."
)
_KO_KAI, _KHO_KHWAI, _NGO, _CHO_CHANG, _YO_YING, _DO, _TO = 1, 4, 7, 0x0A, 0x0D, 0x14, 0x15
_THO, _NO, _BO, _FO, _MO, _YO, _RO, _RU, _LO = 0x17, 0x19, 0x1A, 0x1F, 0x21, 0x22, 0x23, 0x24, 0x25
_WO, _SO, _HO, _O_ANG = 0x27, 0x28, 0x2B, 0x2D
_A, _HAN_AKAT, _AA, _AM, _I, _II, _UEE, _U = 0x30, 0x31, 0x32, 0x33, 0x34, 0x35, 0x37, 0x38
_UU, _E, _AI, _SILENCER, _NIKHAHIT = 0x39, 0x40, 0x43, 0x4C, 0x4D
# Whether a final consonant follows a vowel.
_OPEN, _MAYBE, _LIKELY, _CLOSED, _CLOSED_OR_N = 0, 1, 2, 3, 4
# The vowel before the consonant, the two letters after it, the ending and the spelling.
_COMPOUNDS = (
    (_E, _II, _YO, _MAYBE, "ia"),
    (_E, _UEE, _O_ANG, _MAYBE, "uea"),
    (_E, _AA, _A, _OPEN, "o"),
    (_E, _AA, 0, _OPEN, "ao"),
    (_E, _O_ANG, 0, _MAYBE, "oe"),
    (_E, _I, 0, _CLOSED, "oe"),
    (_E, _YO, 0, _OPEN, "oei"),
    (0, _HAN_AKAT, _WO, _OPEN, "ua"),
    (0, _UEE, _O_ANG, _OPEN, "ue"),
    (0, _RO, _RO, _CLOSED_OR_N, "a"),
    (0, _O_ANG, 0, _LIKELY, "o"),
    (0, _WO, 0, _CLOSED, "ua"),
    (0, _RU, 0, _MAYBE, "ri"),
    (0, _NIKHAHIT, _AA, _OPEN, "am"),
)


def _is_thai_consonant(low: int) -> bool:
    return 0x01 <= low <= 0x2E


def _is_tone(low: int) -> bool:
    return 0x47 <= low <= 0x4B


def _is_sign(low: int) -> bool:
    return _A <= low <= _UU or _is_tone(low) or low in (_RU, _NIKHAHIT)


def _heard(run: "list[int]", at: int) -> int:
    """The index after any tone marks and silenced letters."""
    while True:
        low, after = run[at], run[at + 1]
        if _is_tone(low) or low == _SILENCER:
            at += 1
        elif not _is_thai_consonant(low):
            return at
        elif after == _SILENCER:
            at += 2
        elif run[at + 2] == _SILENCER and (
            after in (_I, _U) or (after == _RO and _DO <= low <= _THO)
        ):
            at += 3
        else:
            return at


def _is_cluster(run: "list[int]", at: int) -> bool:
    first, second, third = run[at], run[at + 1], run[at + 2]
    if third == _SILENCER:
        return False
    if first == _HO:
        return second in (_NGO, _YO_YING, _NO) or _MO <= second <= _WO
    if first <= _KHO_KHWAI and second == _WO:
        return True
    if second == _RO and third == _RO:
        return False
    if first <= _KHO_KHWAI or _BO <= first <= _FO:
        return second in (_RO, _LO)
    return second == _RO and (_DO <= first <= _THO or first == _SO)


def _has_vowel(run: "list[int]", at: int) -> bool:
    first, second, third = run[at + 1], run[at + 2], run[at + 3]
    if _is_sign(first) or _is_sign(second):
        return _is_sign(first)
    if first == _WO:
        return _is_thai_consonant(second) and not _is_sign(third) and third != _RO
    return first == _O_ANG or (first == _RO and second == _RO)


def _count_bare(run: "list[int]", at: int) -> int:
    count = 0
    while _is_thai_consonant(run[at]) and not _has_vowel(run, at):
        if _is_cluster(run, at) and _has_vowel(run, at + 1):
            break
        count += 1
        at = _heard(run, at + 1)
    return count


def _thai_vowel(run: "list[int]", lead: int, at: int) -> "tuple[str, int, int]":
    """Its spelling, its ending and the index after it."""
    has_tone = _is_tone(run[at])
    at = _heard(run, at)
    low = run[at]
    for before, first, second, ending, latin in _COMPOUNDS:
        if before != lead or first != low:
            continue
        last = _heard(run, at + 1) if second else at
        has_own = _is_sign(run[last + 1]) or run[last + 1] == run[last + 2] == _RO
        starts_next = _is_thai_consonant(run[last]) and has_own
        if second in (0, run[last]) and (not starts_next or (lead and run[last + 1] == _A)):
            return latin, ending, last + 1
    if lead >= _AI:
        return "ai", _OPEN, at + 1 if low == _YO and not _has_vowel(run, at) else at
    if lead:
        return _entry(_THAI, lead - 1), _CLOSED if has_tone else _LIKELY, at
    if _A <= low <= _UU:
        ending = _OPEN if low in (_A, _AM) else _CLOSED if low == _HAN_AKAT else _MAYBE
        return _entry(_THAI, low - 1), ending, at + 1
    bare = _count_bare(run, at)
    is_left_over = bare in (0, 5) or (bare == 2 and low != _RO) or (bare > 2 and run[at + 1] == _RO)
    return ("a", _OPEN, at) if is_left_over and not has_tone else ("o", _CLOSED, at)


def _thai_final(run: "list[int]", ending: int, at: int) -> "tuple[str, int]":
    vowel, low, after = run[at - 1], run[at], run[at + 1]
    bare = _count_bare(run, at)
    may_hide_r = low == _CHO_CHANG or _TO <= low <= _THO or vowel == _HAN_AKAT
    has_silent_r = bare >= 2 and after == _RO and may_hide_r
    closes = bare > 0 if ending < _CLOSED else _is_thai_consonant(low) and not _is_sign(after)
    is_in_doubt = ending == _MAYBE or (ending == _LIKELY and after == _RO)
    if is_in_doubt and not has_silent_r and low != _NGO:
        closes = closes and bare != 2 and not (bare == 3 and run[at + 2] == _RO and low == _NO)
    sound = "kkkkkkNtttttntttttntttttnpppppfpmin n ottt n  "[low - 1] if closes else " "
    if sound == " ":
        return "n" if ending == _CLOSED_OR_N else "", at
    latin = "ng" if sound == "N" else "" if sound == "i" and vowel == _II else sound
    return latin, at + (2 if has_silent_r else 1)


def _takes_both(run: "list[int]", lead: int, at: int) -> bool:
    second, third = run[at + 1], run[at + 2]
    if run[at] == _O_ANG and second == _YO:
        is_yak = third == _AA and run[at + 3] == _KO_KAI
        return not lead and (_is_tone(third) or third == _UU or is_yak)
    if not _is_cluster(run, at):
        return False
    if not lead:
        may_close = second != _WO and third <= _MO
        return _has_vowel(run, at + 1) or (may_close and _count_bare(run, at + 2) == 1)
    if _HAN_AKAT <= third <= _UU:
        return lead == _E and third < _U
    return lead >= _AI or _is_sign(third) or _is_thai_consonant(third)


def _thai(run: "list[int]") -> "tuple[str, int]":
    lead = run[0] if _E <= run[0] <= _AI + 1 else 0
    at = 1 if lead else 0
    first = run[at]
    if not _is_thai_consonant(first) or first == _RU:
        return _entry(_THAI, run[0] - 1), 1
    latin = _entry(_THAI, first - 1)
    if _takes_both(run, lead, at):
        at += 1
        if first == _SO or (first == _THO and not lead):
            latin = "s"
        else:
            latin = ("" if first == _HO else latin) + _entry(_THAI, run[at] - 1)
    vowel, ending, at = _thai_vowel(run, lead, at + 1)
    at = _heard(run, at)
    final = ""
    if run[at] == _A:
        at += 1
    elif ending != _OPEN:
        final, at = _thai_final(run, ending, at)
    return latin + vowel + final, _heard(run, at)


# Armenian, by low bytes.

_ARMENIAN = (
    "'|'|||,||.|a|a|b|g|d|e|z|e|y|t|zh|i|l|kh|ts|k|h|dz|gh|ch|m|y|n|sh|o|ch|p|j|r|s|v|t|r|ts|v|p|"
    "k|o|f|ev|y|.|-|||*|*|AMD"
)
_ECH, _VO, _VEW, _YIWN, _ECH_YIWN = 0x65, 0x78, 0x7E, 0x82, 0x87
_EMPHASIS, _EXCLAMATION, _QUESTION = 0x5B, 0x5C, 0x5E


def _small(low: int) -> int:
    return low + 0x30 if 0x31 <= low <= 0x56 else low


def _armenian(run: "list[int]") -> "tuple[str, int]":
    stresses = (_EMPHASIS, _EXCLAMATION, _QUESTION)
    latin = mark = ""
    at = 0
    while True:
        is_first, letter = at == 0, _small(run[at])
        is_big = letter != run[at]
        if letter not in stresses:
            at += 1
        while run[at] in stresses:
            if run[at] != _EMPHASIS:
                mark = "?" if run[at] == _QUESTION else "!"
            at += 1
        following = _small(run[at])
        is_all_big = not is_first or following != run[at]
        part = _entry(_ARMENIAN, letter - 0x59)
        if letter == _VO and following == _YIWN:
            part = "u"
            at += 1
        elif is_first and letter in (_ECH, _ECH_YIWN):
            part = "y" + part
        elif is_first and letter == _VO and following != _VEW:
            part = "vo"
        if is_big:
            part = part.upper() if is_all_big else part[0].upper() + part[1:]
        latin += part
        following = _small(run[at])
        goes_on = mark or following != run[at] or following in (_ECH, _VO, _ECH_YIWN)
        if not (goes_on and 0x61 <= letter <= _ECH_YIWN and 0x61 <= following <= _ECH_YIWN):
            return latin + mark, at


def _georgian(character: int) -> str:
    first = 0x1C90 if character >= 0x1C90 else 0x10D0 if character >= 0x10D0 else 0x10A0
    latin = _entry(
        "a|b|g|d|e|v|z|t|i|k|l|m|n|o|p|zh|r|s|t|u|p|k|gh|q|sh|ch|ts|dz|ts|ch|kh|j|h|"
        "e|y|w|kh|o|f|e|'|g|'|.|n|e",
        character - first,
    )
    return latin if first == 0x10D0 else latin.upper()


# Chinese.

_HAN_COUNT = 0x5200


def _number(table: bytes, at: int) -> int:
    return table[at] | table[at + 1] << 8


def _pinyin(table: bytes, at: int, number: int) -> str:
    length = 1
    while number > table[at]:
        number -= table[at]
        at += 1 + table[at] * length
        length += 1
    at += 1 + (number - 1) * length
    return chr(table[at]).upper() + "".join(chr(table[at + i]) for i in range(1, length))


def _chinese(run: "list[int]", table: bytes) -> "tuple[str, int]":
    index = run[0] - 0x4E00
    numbers = [table[index] | (table[_HAN_COUNT + index // 8] >> index % 8 & 1) << 8]
    if not numbers[0]:
        return "", 0
    at = _HAN_COUNT + _HAN_COUNT // 8
    while _number(table, at):
        if _number(table, at) == run[0] and _number(table, at + 2) == run[1]:
            numbers = [_number(table, at + 4), _number(table, at + 6)]
        at += 8
    return "".join(_pinyin(table, at + 2, number) for number in numbers), len(numbers)
