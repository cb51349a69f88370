"""Checks the directories of many ISO 2709 records at once, by array arithmetic."""

from collections.abc import Sequence
from itertools import compress, islice

import numpy as np

_ENTRY = np.dtype([("tag", np.uint8, 3), ("digits", np.uint8, 9)])
_FIELD_END = 0x1E


def tags_if_regular(records: Sequence[bytes]) -> list[list[str] | None]:
    """Each record's tags, if its leader and directory are right and list its fields in turn."""
    is_framed = list(map(_is_framed, records))
    framed = list(compress(records, is_framed))
    found = iter(_tags_if_in_turn(framed) if framed else ())
    return [next(found) if one else None for one in is_framed]


def _is_framed(raw: bytes) -> bool:
    """Whether it has the length and base address that it states, and an entry for each field."""
    base = 25 + 12 * (raw.count(_FIELD_END) - 1)
    has_ends = base > 25 and raw.endswith(b"\x1e\x1d") and raw.find(_FIELD_END) == base - 1
    return has_ends and raw[:5] + raw[12:17] == b"%05d%05d" % (len(raw), base)


def _tags_if_in_turn(records: list[bytes]) -> list[list[str] | None]:
    directories = [raw[24 : raw.find(_FIELD_END)] for raw in records]
    entries = np.frombuffer(b"".join(directories), _ENTRY)
    sizes = np.array([len(directory) // 12 for directory in directories])
    firsts = sizes.cumsum() - sizes

    # A record has one end more than it has fields: that of its directory.
    ends = np.flatnonzero(np.frombuffer(b"".join(records), np.uint8) == _FIELD_END)
    before = np.arange(len(entries)) + np.arange(len(records)).repeat(sizes)
    lengths, offsets = np.diff(ends)[before], ends[before] - ends[before[firsts]].repeat(sizes)

    digits = entries["digits"] - ord("0")
    is_right = digits @ 10 ** np.arange(8, -1, -1) == lengths * 100_000 + offsets
    is_right[np.flatnonzero(digits > 9) // 9] = False
    # NumPy's strings cannot end in a null byte.
    is_right &= entries["tag"][:, 2] > 0
    tags = iter(entries["tag"].astype(np.uint32).view("U3").ravel().tolist())
    of_each = [list(islice(tags, size)) for size in sizes.tolist()]
    is_regular = np.logical_and.reduceat(is_right, firsts).tolist()
    return [
        own if is_own_regular else None
        for own, is_own_regular in zip(of_each, is_regular, strict=True)
    ]
