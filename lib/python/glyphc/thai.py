"""Thai. A run has the low byte of each character."""

from .spelling import entry_of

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
        return entry_of(_THAI, lead - 1), _CLOSED if has_tone else _LIKELY, at
    if _A <= low <= _UU:
        ending = _OPEN if low in (_A, _AM) else _CLOSED if low == _HAN_AKAT else _MAYBE
        return entry_of(_THAI, low - 1), ending, at + 1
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


def spell_thai(run: "list[int]") -> "tuple[str, int]":
    lead = run[0] if _E <= run[0] <= _AI + 1 else 0
    at = 1 if lead else 0
    first = run[at]
    if not _is_thai_consonant(first) or first == _RU:
        return entry_of(_THAI, run[0] - 1), 1
    latin = entry_of(_THAI, first - 1)
    if _takes_both(run, lead, at):
        at += 1
        if first == _SO or (first == _THO and not lead):
            latin = "s"
        else:
            latin = ("" if first == _HO else latin) + entry_of(_THAI, run[at] - 1)
    vowel, ending, at = _thai_vowel(run, lead, at + 1)
    at = _heard(run, at)
    final = ""
    if run[at] == _A:
        at += 1
    elif ending != _OPEN:
        final, at = _thai_final(run, ending, at)
    return latin + vowel + final, _heard(run, at)
