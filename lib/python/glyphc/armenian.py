"""Armenian. A run has the low byte of each character."""

from .spelling import entry_of

_ARMENIAN = (
    "'|'|||,||.|a|a|b|g|d|e|z|e|y|t|zh|i|l|kh|ts|k|h|dz|gh|ch|m|y|n|sh|o|ch|p|j|r|s|v|t|r|ts|v|p|"
    "k|o|f|ev|y|.|-|||*|*|AMD"
)
_ECH, _VO, _VEW, _YIWN, _ECH_YIWN = 0x65, 0x78, 0x7E, 0x82, 0x87
_EMPHASIS, _EXCLAMATION, _QUESTION = 0x5B, 0x5C, 0x5E


def _small(low: int) -> int:
    return low + 0x30 if 0x31 <= low <= 0x56 else low


def spell_armenian(run: "list[int]") -> "tuple[str, int]":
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
        part = entry_of(_ARMENIAN, letter - 0x59)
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
