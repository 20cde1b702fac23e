"""Reads the tables that come with the package. On a board they stay in their files.

After its first line, a file is records of: a name's length, the name, a size in two bytes, and so
many bytes. A number's name starts with "=". The tables end at the name ".", and pictures follow.
"""

import gc
import sys

from .tables import Tables, pair_at

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Iterator

ROMS = ("any", "jp", "et", "a02", "ru", "he")
_IS_BOARD = sys.implementation.name in ("micropython", "circuitpython")


class _InFile:
    """Bytes that are read when they are asked for."""

    def __init__(self, file: "Any", start: int, size: int) -> None:
        self.file, self.start, self.size = file, start, size

    def __getitem__(self, part: "int | slice") -> "Any":
        if isinstance(part, int):
            self.file.seek(self.start + part)
            return self.file.read(1)[0]
        first = part.start or 0
        end = self.size if part.stop is None else min(part.stop, self.size)
        self.file.seek(self.start + first)
        return self.file.read(max(end - first, 0))


def _tidy_heap() -> None:
    """MicroPython moves nothing, so what is made among garbage cuts up the free memory for good."""
    if _IS_BOARD:
        gc.collect()


def _open(name: str) -> "Any":
    path = __file__[:__file__.rindex("stored")] + name + ".bin"
    if _IS_BOARD:
        return open(path, "rb")
    import io
    with open(path, "rb") as file:
        return io.BytesIO(file.read())


def _records(file: "Any") -> "Iterator[tuple[bytes, _InFile]]":
    file.seek(0)
    at = len(file.readline())
    while True:
        file.seek(at)
        length = file.read(1)
        if not length:
            return
        name, size = file.read(length[0]), pair_at(file.read(2), 0)
        at += 3 + len(name) + size
        yield name, _InFile(file, at - size, size)


class StoredTables(Tables):
    def __init__(self, rom: str) -> None:
        if rom not in ROMS:
            raise ValueError("there is no ROM %r; choose from %s" % (rom, ", ".join(ROMS)))
        _tidy_heap()
        self._file = _open("rom_" + rom)
        self.pictures: "dict[str, Any]" = {}  # those that have been read
        parts: "dict[str, Any]" = {}
        for name, data in _records(self._file):
            if name == b".":
                break
            is_number = name.startswith(b"=")
            parts[name.decode().lstrip("=")] = pair_at(data[:], 0) if is_number else data
        for _, data in _records(_open("pinyin")):  # every ROM has the same
            parts["pinyin"] = data
        _tidy_heap()
        super().__init__(parts)

    def record(self, name: str) -> bytes:
        """Empty if there is none."""
        wanted = name.encode()
        for found, data in _records(self._file):
            if found == wanted:
                return bytes(data[:])
        return b""
