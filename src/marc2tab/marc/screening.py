"""Finds the few fields that need cleaning, in many records at once, by array arithmetic."""

from collections.abc import Sequence
from itertools import chain, compress

from marc2tab.marc.draft import Draft

_FIELD_END, _DELIMITER, _SPACE = b"\x1e\x1f "
_SUSPECT_PAIRS = (b"<<", b"(B", b"\\U")
"""How a non-filing mark, a leftover escape and a character reference start."""


def doubtful_fields(drafts: Sequence[Draft]) -> list[list[int]]:
    """For each draft, the indexes of its fields but those that are plainly clean data fields.

    These have digits or blanks as indicators, and subfields of ASCII words with single spaces.
    """
    flags = iter(_are_doubtful(list(chain.from_iterable(draft.contents for draft in drafts))))
    return [list(compress(range(len(draft.contents)), flags)) for draft in drafts]


def _are_doubtful(fields: list[str]) -> list[bool]:
    # Imported here, so that commands which read no records start sooner.
    import numpy as np

    text = "\x1e".join(["", *fields, "end"]).encode(errors="surrogatepass")
    data = np.frombuffer(text, np.uint8)
    starts = np.flatnonzero(data == _FIELD_END)[:-1] + 1
    if len(starts) != len(fields):
        return [True] * len(fields)
    is_gap = data <= _SPACE
    is_doubtful = data[starts + 2] != _DELIMITER
    for places in (starts, starts + 1):
        is_doubtful |= (data[places] != _SPACE) & (data[places] - ord("0") > 9)
        is_gap[places] = False

    this, following = data[:-2], data[1:-1]
    is_fault = (this < _FIELD_END) | (this > ord("~"))
    is_fault |= is_gap[:-2] & is_gap[1:-1]
    is_fault |= (this == _DELIMITER) & is_gap[2:]
    is_fault |= (this == ord("&")) & (following != _SPACE)
    for first, second in _SUSPECT_PAIRS:
        is_fault |= (this == first) & (following == second)
    faults = np.flatnonzero(is_fault[1:]) + 1
    is_doubtful[starts.searchsorted(faults, "right") - 1] = True
    return list(is_doubtful.tolist())
