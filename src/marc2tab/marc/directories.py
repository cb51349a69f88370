"""Checks the directories of many ISO 2709 records at once, by array arithmetic."""

from collections.abc import Sequence
from itertools import compress, pairwise

import numpy as np
from numpy.typing import NDArray

from marc2tab.marc.standard import NUMERIC_TAGS

_FIELD_END = 0x1E
_NUMERIC_TAGS = np.array(sorted(NUMERIC_TAGS), object)


def tags_if_regular(records: Sequence[bytes]) -> list[list[str] | None]:
    """Each record's tags, if its leader and directory are right and list its fields in turn."""
    ends = np.flatnonzero(np.frombuffer(b"".join(records), np.uint8) == _FIELD_END)
    counts = np.diff(ends.searchsorted(np.cumsum([0, *map(len, records)])))
    # A record has one end more than it has fields: that of its directory.
    is_framed = list(map(_is_framed, records, (counts - 1).tolist()))
    if not any(is_framed):
        return [None] * len(records)
    framed = list(compress(records, is_framed))
    found = iter(_tags_if_in_turn(framed, ends[np.repeat(is_framed, counts)]))
    return [next(found) if one else None for one in is_framed]


def _is_framed(raw: bytes, field_count: int) -> bool:
    """Whether it has the length and base address that it states, and an entry for each field."""
    base = 25 + 12 * field_count
    has_ends = base > 25 and raw.endswith(b"\x1e\x1d") and raw.find(_FIELD_END) == base - 1
    return has_ends and raw[:5] + raw[12:17] == b"%05d%05d" % (len(raw), base)


def _tags_if_in_turn(records: list[bytes], ends: NDArray[np.intp]) -> list[list[str] | None]:
    directories = [raw[24 : raw.find(_FIELD_END)] for raw in records]
    entries = np.frombuffer(b"".join(directories), np.uint8).reshape(-1, 12)
    sizes = np.array([len(directory) // 12 for directory in directories])
    firsts = sizes.cumsum() - sizes

    before = np.arange(len(entries)) + np.arange(len(records)).repeat(sizes)
    lengths, offsets = np.diff(ends)[before], ends[before] - ends[before[firsts]].repeat(sizes)
    is_right = _numbers(entries[:, 3:]) == lengths * 100_000 + offsets
    is_regular = np.logical_and.reduceat(is_right, firsts).tolist()

    tag_numbers = _numbers(entries[:, :3])
    tags = _NUMERIC_TAGS[tag_numbers].tolist()
    for index in np.flatnonzero(tag_numbers < 0).tolist():
        tags[index] = entries[index, :3].tobytes().decode("latin-1")
    spans = pairwise([*firsts.tolist(), len(tags)])
    return [
        tags[start:end] if is_own_regular else None
        for (start, end), is_own_regular in zip(spans, is_regular, strict=True)
    ]


def _numbers(texts: NDArray[np.uint8]) -> NDArray[np.intp]:
    """The number that each row of bytes spells, or -1."""
    digits = np.ascontiguousarray(texts.T) - ord("0")
    numbers = np.zeros(len(texts), np.intp)
    for place in digits:
        numbers = numbers * 10 + place
    return np.where(digits.max(axis=0) > 9, -1, numbers)
