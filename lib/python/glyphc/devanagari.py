"""Devanagari. A run has each character's low byte. Among sounds, the virama is the inherent a."""

from .spelling import entry_of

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


def spell_devanagari(run: "list[int]") -> "tuple[str, int]":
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
        return entry_of(_DEVANAGARI, run[0] - 1), 1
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
        latin += entry_of(_DEVANAGARI, sounds[i] - 1)
    return latin, at
