"""A frame of Arrow text with the few pandas operations that morph-kgc applies to its data.

pandas spends milliseconds on each rule however few the rows, and copies the text at every "+".
"""

import string
from collections.abc import Callable, Iterable

import pyarrow as pa
import pyarrow.compute as pc

_UNRESERVED = f"{string.ascii_letters}{string.digits}._~-".encode()
_PAST_THE_END = 1 << 31


class TextColumn:
    """Pieces of text, which are joined only when their values are needed."""

    def __init__(self, *pieces: str | pa.Array) -> None:
        self._pieces = pieces

    def __add__(self, other: "TextColumn | str") -> "TextColumn":
        return TextColumn(*self._pieces, *_column(other)._pieces)

    def __radd__(self, other: str) -> "TextColumn":
        return _column(other) + self

    def values(self) -> pa.Array | pa.Scalar:
        """A scalar if every piece is a constant."""
        arrays: list[pa.Array] = []
        text = ""
        # Arrow puts a constant before or after each value far faster than it joins one.
        for piece in self._pieces:
            if isinstance(piece, str):
                text += piece
            else:
                arrays.append(_inserted(text, piece, 0))
                text = ""
        if not arrays:
            return pa.scalar(text, pa.string())
        arrays[-1] = _inserted(text, arrays[-1], _PAST_THE_END)
        return pc.binary_join_element_wise(*arrays, "") if len(arrays) > 1 else arrays[0]

    def apply(self, function: Callable[[str], str]) -> "TextColumn":
        """morph-kgc applies nothing but percent-encoding, which leaves most values as they are."""
        values = self.values()
        if not _bytes_behind(values).translate(None, _UNRESERVED):
            return self
        changes = pc.match_substring_regex(values, r"[^A-Za-z0-9._~-]")
        distinct = values.filter(changes).dictionary_encode()
        changed = pa.array(map(function, distinct.dictionary.to_pylist()), pa.string())
        return TextColumn(pc.replace_with_mask(values, changes, changed.take(distinct.indices)))

    def replace(self, old: str, new: str, *, regex: bool) -> "TextColumn":
        values = self.values()
        if regex:
            return TextColumn(pc.replace_substring_regex(values, old, new))
        if old.encode() not in _bytes_behind(values):
            return self
        return TextColumn(pc.replace_substring(values, old, new))

    def __getattr__(self, name: str) -> "TextColumn":
        # pandas keeps its text methods under "str", a name that would hide the type in this class.
        if name == "str":
            return self
        raise AttributeError(name)


class TextFrame(dict[str, TextColumn]):
    def __setitem__(self, name: str, value: TextColumn | str) -> None:
        super().__setitem__(name, _column(value))

    def drop(self, columns: Iterable[str], errors: str) -> "TextFrame":
        return TextFrame({name: self[name] for name in self.keys() - set(columns)})


def _inserted(text: str, values: pa.Array, place: int) -> pa.Array:
    return pc.binary_replace_slice(values, place, place, text) if text else values


def _bytes_behind(values: pa.Array) -> bytes:
    """All the values in one piece, which is far quicker to search than each in turn."""
    return bytes(values.buffers()[2] or b"")


def _column(value: TextColumn | str) -> TextColumn:
    return TextColumn(value) if isinstance(value, str) else value
