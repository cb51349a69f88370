"""Whatever happens to the bytes, the readers keep their promises."""

import gzip
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from marc.exports import FORMATS, batches_in, export, serial, zipped
from marc2tab.errors import InputError
from marc2tab.marc import DAMAGED, clean_text, parse

RECORDS = [serial(1), serial(2, "Việt Nam 潮汐"), serial(3), serial(4)]
FILES = {name: export(name, RECORDS) for name in FORMATS}
FILES["utf-16"] = FILES["mrk"].decode().encode("utf-16")
FILES["gzip"] = gzip.compress(FILES["iso"], mtime=0)
FILES["zip"] = zipped({"a.mrk": FILES["mrk"]})

SYNTAX = [
    *(b"\x1d", b"\x1e", b"\x1f", b"\x1b", b"\x1b$1", b"\n", b"\r", b"\x00", b"\xe2", b"0", b" "),
    *(b"<", b">", b"&", b'"', b"<!--", b"<record>", b"</record>", b"&#xd800;", b"&#x1f;", b"x:"),
    *(b"{", b"}", b"[", b"]", b"\\", b"\\ud800", b"null", b"$", b"$$", b"=LDR  ", b"{esc}"),
]
EDITS = st.lists(
    st.tuples(
        st.integers(0, 10_000),
        st.sampled_from([0, 1, 1, 2, 12, 80]),
        st.sampled_from(SYNTAX) | st.binary(max_size=3),
    ),
    min_size=1,
    max_size=5,
)


def mutate(data, edits):
    for position, removed, inserted in edits:
        position %= len(data) + 1
        data = data[:position] + inserted + data[position + removed :]
    return data


def check_promises(record):
    assert (len(record.leader), len(record.digest)) == (24, 32)
    assert record.passed_over != DAMAGED or record.problems
    assert all("".join(problem).isprintable() for problem in record.problems)
    assert record.id == clean_text(record.id)
    for position, field in enumerate(record.fields, 1):
        assert (len(field.tag), field.position) == (3, position)
        assert len(field.indicators) == (2 if field.subfields else 0)
        assert bool(field.data) != bool(field.subfields)
        assert clean_text(field.data).split() == field.data.split()
        for code, text in field.subfields:
            assert "!" <= code <= "~"
            assert text == clean_text(text) != ""


@pytest.mark.parametrize("name", FILES)
@settings(max_examples=150)
@given(edits=EDITS)
def test_mutated_files(tmp_path_factory, name, edits):
    data = mutate(FILES[name], edits)
    try:
        batches = batches_in(tmp_path_factory.getbasetemp(), data)
    except InputError:
        return
    for batch in batches:
        assert name in ("gzip", "zip", "utf-16") or all(raw in data for raw in batch.records)
        records = list(parse(batch))
        assert len(records) == len(batch.records)
        for record, bare in zip(records, parse(batch, frozenset()), strict=True):
            check_promises(record)
            assert bare == replace(record, positions=[])
