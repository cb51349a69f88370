"""Gives records their pymarc fields, for many records at once."""

from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np
import pymarc
from numpy.typing import NDArray

from marc2tab.marc.assembly import Assembled
from marc2tab.marc.draft import DELIMITER
from marc2tab.marc.standard import NUMERIC_TAGS

Tags = NDArray[np.uint32]
"""Each is the three bytes of a tag and a field terminator."""
Fields = list[pymarc.Field]

_FIELD_END, _RECORD_END = b"\x1e", b"\x1d"
_PLAIN_TAGS = NUMERIC_TAGS - {"000"}
_ENTRY_BYTES = 12
_LONGEST_FIELD = 9_999
_ROOM = 99_999 - 2 * _LONGEST_FIELD
"""A record that has reached this size still has room for its leader and any one field."""


def add_fields(
    records: Sequence[Assembled], wanted: frozenset[str] | None, *, is_iso_2709: bool
) -> None:
    """Fills in the `marc` and `positions` of each record, with the `wanted` tags or else all."""
    tags = np.frombuffer(b"".join([one.tags for one in records]), np.uint32)
    data = b"".join([one.contents for one in records])
    make = _parsed if is_iso_2709 else _built
    if wanted is None:
        kept, fields = np.arange(len(tags)), make(tags, data)
    else:
        kept, fields = _each_made_once(tags, data, wanted, make)
    firsts = np.cumsum([0, *(len(one.tags) // 4 for one in records)])
    borders = kept.searchsorted(firsts)
    positions = (kept - firsts[:-1].repeat(np.diff(borders)) + 1).tolist()
    for one, (start, end) in zip(records, pairwise(borders.tolist()), strict=True):
        one.record.marc.fields, one.record.positions = fields[start:end], positions[start:end]


def _each_made_once(
    tags: Tags, data: bytes, wanted: frozenset[str], make: Callable[[Tags, bytes], Fields]
) -> tuple[NDArray[np.intp], Fields]:
    """The indexes of the wanted fields, and those fields. A third of a catalogue's are repeats.

    They are made tag by tag, so that those which a table reads lie together in memory.
    """
    # Imported here, so that reading whole records needs no Arrow.
    import pyarrow as pa
    import pyarrow.compute as pc

    chosen = np.array([tag.encode() + _FIELD_END for tag in wanted], "S4").view(np.uint32)
    kept = np.flatnonzero(pc.is_in(pa.array(tags), pa.array(chosen)))
    buffers = [None, pa.py_buffer(_borders(data)), pa.py_buffer(data)]
    contents = pa.Array.from_buffers(pa.large_binary(), len(tags), buffers).take(kept)
    keys = tags[kept].astype(np.int64) << 32 | contents.dictionary_encode().indices.to_numpy()
    _, firsts, ids = np.unique(keys, return_index=True, return_inverse=True)
    distinct = contents.take(firsts)
    made = make(tags[kept[firsts]], bytes(distinct.buffers()[2])[: distinct.total_values_length])
    return kept, np.fromiter(made, object)[ids].tolist()


def _borders(data: bytes) -> NDArray[np.int64]:
    """Where each field starts, and where the last one ends."""
    ends = np.flatnonzero(np.frombuffer(data, np.uint8) == ord(_FIELD_END))
    return np.concatenate([[0], ends + 1], dtype=np.int64)


def _parsed(tags: Tags, data: bytes) -> Fields:
    """pymarc's reading of the fields, from records that are made up to hold them."""
    borders = _borders(data)
    sizes = borders[:-1] + _ENTRY_BYTES * np.arange(len(tags))
    _, starts = np.unique(sizes // _ROOM, return_index=True)
    fields: Fields = []
    for start, end in pairwise([*starts.tolist(), len(tags)]):
        own, lengths = tags[start:end], np.diff(borders[start : end + 1])
        body = data[borders[start] : borders[end]]
        has_plain_tags = _PLAIN_TAGS.issuperset(_split(np.unique(own).tobytes()))
        fits = has_plain_tags and lengths.max() <= _LONGEST_FIELD
        fields += pymarc.Record(_iso_2709(own, lengths, body)).fields if fits else _built(own, body)
    return fields


def _iso_2709(tags: Tags, lengths: NDArray[np.int64], body: bytes) -> bytes:
    numbers = lengths * 100_000 + lengths.cumsum() - lengths
    digits = numbers[:, None] // 10 ** np.arange(8, -1, -1) % 10 + ord("0")
    entries = np.hstack([tags.view(np.uint8).reshape(-1, 4)[:, :3], digits.astype(np.uint8)])
    base = 25 + entries.size
    leader = b"%05dn   a22%05d   4500" % (base + len(body) + 1, base)
    return leader + entries.tobytes() + _FIELD_END + body + _RECORD_END


def _built(tags: Tags, data: bytes) -> Fields:
    """For fields that were not in ISO 2709, or that it or pymarc's parser cannot hold."""
    fields = []
    for tag, content in zip(_split(tags.tobytes()), _split(data), strict=True):
        head, *parts = content.split(DELIMITER)
        # pymarc tells a control field by its tag, but a local one such as FMT may be either.
        if parts:
            subfields = [pymarc.Subfield(part[0], part[1:]) for part in parts]
            field = pymarc.Field("999", pymarc.Indicators(*head), subfields)
        else:
            field = pymarc.Field("009", data=content)
        field.tag = tag
        fields.append(field)
    return fields


def _split(terminated: bytes) -> list[str]:
    return terminated.decode().split("\x1e")[:-1]
