"""Korean. An initial is one letter here: a capital is doubled, c is ch and - is silent."""

from .spelling import entry_of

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


def spell_korean(run: "list[int]") -> "tuple[str, int]":
    initial, vowel, last, at = _syllable(run, 0)
    if not initial:
        return (entry_of(_JAMO, run[0] - 0x3131), 1) if run[0] >= 0x3131 else ("", 0)
    latin = ""
    while initial:
        special = "GDBSJc-".find(initial)
        latin += initial if special < 0 else entry_of("kk|tt|pp|ss|jj|ch|", special)
        latin += entry_of(_JAMO, _FIRST_VOWEL + vowel)
        if not last:
            break
        closing = last
        initial, vowel, last, at = _syllable(run, at)
        sound, initial = _join(closing, initial, vowel)
        latin += "ng" if sound == "N" else sound
    return latin, at
