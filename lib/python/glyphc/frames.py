"""Finds an animation's frame."""


def frame_for(ends: "tuple[int, ...]", plays: int, ms: float) -> int:
    """`ends` has the time at which each frame ends. With `plays` of 0 it never stops."""
    if ends and (not plays or ms < plays * ends[-1]):
        ms %= ends[-1]
    for frame, end in enumerate(ends):
        if ms < end:
            return frame
    return max(len(ends) - 1, 0)
