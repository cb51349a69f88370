"""Finds the few fields that need a closer look, in many records at once, by array arithmetic."""

from collections.abc import Sequence
from functools import cache
from itertools import accumulate, chain, pairwise, repeat

import numpy as np
from numpy.typing import NDArray

from marc2tab.marc.draft import Draft
from marc2tab.marc.standard import CONTROL_TAGS, NON_REPEATABLE_SUBFIELDS, NUMERIC_TAGS

_FIELD_END, _DELIMITER, _SPACE = b"\x1e\x1f "
_SUSPECT_PAIRS = (b"<<", b"(B", b"\\U")
"""How a non-filing mark, a leftover escape and a character reference start."""
_DATA_TAGS = {tag: int(tag) for tag in NUMERIC_TAGS - CONTROL_TAGS}


def doubtful_fields(drafts: Sequence[Draft]) -> list[list[int]]:
    """For each draft, the indexes of its fields but those that are plainly sound data fields.

    These have digits or blanks as indicators, and subfields of ASCII words with single spaces,
    none of which is wrongly repeated.
    """
    tags = chain.from_iterable(draft.tags for draft in drafts)
    numbers = np.fromiter(map(_DATA_TAGS.get, tags, repeat(0)), np.intp)
    bodies = [draft.unsplit or _encoded(draft) for draft in drafts]
    data = np.frombuffer(b"".join([b"\x1e", *bodies, b"end"]), np.uint8)
    starts = np.flatnonzero(data == _FIELD_END)[:-1] + 1
    if len(starts) != len(numbers):
        return [list(range(len(draft.tags))) for draft in drafts]
    is_doubtful = (numbers == 0) | _is_unclean(data, starts)
    is_doubtful[_with_repeats(data, starts, numbers)] = True
    found = np.flatnonzero(is_doubtful)
    firsts = [0, *accumulate(len(draft.tags) for draft in drafts)]
    spans, indexes = pairwise(found.searchsorted(firsts).tolist()), found.tolist()
    return [
        [index - first for index in indexes[start:end]]
        for first, (start, end) in zip(firsts, spans, strict=False)
    ]


def _encoded(draft: Draft) -> bytes:
    return "\x1e".join([*draft.contents, ""]).encode(errors="surrogatepass")


def _is_unclean(data: NDArray[np.uint8], starts: NDArray[np.intp]) -> NDArray[np.bool_]:
    is_gap = data <= _SPACE
    is_unclean: NDArray[np.bool_] = data[starts + 2] != _DELIMITER
    for places in (starts, starts + 1):
        is_unclean |= (data[places] != _SPACE) & (data[places] - ord("0") > 9)
        is_gap[places] = False
    this, following = data[:-2], data[1:-1]
    is_fault = (this < _FIELD_END) | (this > ord("~"))
    is_fault |= is_gap[:-2] & is_gap[1:-1]
    is_fault |= (this == _DELIMITER) & is_gap[2:]
    is_fault |= (this == ord("&")) & (following != _SPACE)
    for first, second in _SUSPECT_PAIRS:
        is_fault |= (this == first) & (following == second)
    is_unclean[starts.searchsorted(np.flatnonzero(is_fault), "right") - 1] = True
    return is_unclean


def _with_repeats(
    data: NDArray[np.uint8], starts: NDArray[np.intp], tags: NDArray[np.intp]
) -> NDArray[np.intp]:
    """The fields that repeat a subfield which may stand only once."""
    delimiters = np.flatnonzero(data == _DELIMITER)
    sizes = np.diff(delimiters.searchsorted(starts), append=len(delimiters))
    fields, codes = np.arange(len(starts)).repeat(sizes), data[delimiters + 1]
    keys = np.sort((fields * 256 + codes)[_may_stand_once().take(tags[fields] * 256 + codes)])
    repeated: NDArray[np.intp] = keys[1:][keys[1:] == keys[:-1]] // 256
    return repeated


@cache
def _may_stand_once() -> NDArray[np.bool_]:
    """By tag and code."""
    table = np.zeros((1000, 256), bool)
    for tag, codes in NON_REPEATABLE_SUBFIELDS.items():
        table[int(tag), list(codes.encode())] = True
    return table
