"""Georgian."""

from .spelling import entry_of


def spell_georgian(character: int) -> str:
    first = 0x1C90 if character >= 0x1C90 else 0x10D0 if character >= 0x10D0 else 0x10A0
    latin = entry_of(
        "a|b|g|d|e|v|z|t|i|k|l|m|n|o|p|zh|r|s|t|u|p|k|gh|q|sh|ch|ts|dz|ts|ch|kh|j|h|"
        "e|y|w|kh|o|f|e|'|g|'|.|n|e",
        character - first,
    )
    return latin if first == 0x10D0 else latin.upper()
