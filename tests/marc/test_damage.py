"""One record of a hundred is damaged. The other 99 must not problem."""

import io
import re

import pytest

from marc.exports import (
    FIXED,
    FORMATS,
    batches_in,
    export,
    file_problems,
    iso,
    kinds,
    records_in,
    serial,
    subfields,
)
from marc2tab.marc import DAMAGED, parse, write_rejects

HUNDRED = [serial(number) for number in range(1, 101)]
PLACES = [0, 49, 99]


@pytest.fixture(scope="module")
def usual(tmp_path_factory):
    return records_in(tmp_path_factory.mktemp("usual"), export("iso", HUNDRED))


@pytest.fixture
def among_others(tmp_path, usual):
    """Reads the hundred with one replaced, checks the others, and returns the one."""

    def read(name, index, raw):
        write, join = FORMATS[name]
        raws = [raw if n == index else write(record) for n, record in enumerate(HUNDRED)]
        (batch,) = batches_in(tmp_path, join(raws))
        records = list(parse(batch))
        record = records.pop(index)
        assert records == usual[:index] + usual[index + 1 :]
        if record.passed_over == DAMAGED:
            assert re.match(r"The record at (byte|line) \d+ cannot", record.problems[0].message)
            assert batch.records[index] in join(raws)
        return record

    return read


def put(position, data):
    return lambda raw: raw[:position] + data + raw[position + len(data) :]


def swap(old, new):
    return lambda raw: raw.replace(old, new, 1)


def length(change):
    return lambda raw: b"%05d" % change(len(raw)) + raw[5:]


REPAIRED = {
    "too short a length": ("iso", length(lambda n: n - 7), "wrong record length"),
    "too long a length": ("iso", length(lambda n: n + 7), "wrong record length"),
    "the length of two records": ("iso", length(lambda n: n * 2), "wrong record length"),
    "no length": ("iso", put(0, b"00000"), "wrong record length"),
    "a blank length": ("iso", put(0, b"     "), "wrong record length"),
    "letters for a length": ("iso", put(0, b"abcde"), "wrong record length"),
    "base address": ("iso", put(12, b"00050"), "wrong base address"),
    "field length": ("iso", put(51, b"0003"), "wrong directory"),
    "field offset": ("iso", put(55, b"99999"), "wrong directory"),
    "letters in the directory": ("iso", put(51, b"xxxxxxxxx"), "wrong directory"),
    "no record terminator": ("iso", lambda raw: raw[:-1], "missing terminator"),
    "leader without its last": ("iso", lambda raw: raw[:23] + raw[24:], "wrong leader length"),
    "leader without its first": ("iso", lambda raw: raw[1:], "wrong leader length"),
    "leader without 08": ("iso", lambda raw: raw[:8] + raw[9:], "wrong leader length"),
    "XML leader of 23": ("xml", swap(b"4500<", b"450<"), "wrong leader length"),
    "JSON leader of 23": ("json lines", swap(b'4500"', b'450"'), "wrong leader length"),
    "mrk leader of 23": ("mrk", swap(b"4500\n", b"450\n"), "wrong leader length"),
    "Aleph leader of 23": ("aleph", swap(b"4500\n", b"450\n"), "wrong leader length"),
    "UTF-8 called MARC-8": ("iso", put(9, b" "), "wrong encoding in leader"),
    "MARC-8 called UTF-8": ("marc8", put(9, b"a"), "wrong encoding in leader"),
    "bare ampersand": ("xml", swap(b"&amp;b", b"&b"), "faulty XML"),
    "HTML entity": ("xml", swap("é".encode(), b"&eacute;"), "faulty XML"),
    "reference to a control": ("xml", swap(b"US", b"U&#x1b;S"), "control character"),
    "unknown key": ("json lines", swap(b'{"001"', b'{"note": 1, "001"'), "unknown element"),
    "wrapped line": ("mrk", swap(b", or", b",\nor"), "continued line"),
}


@pytest.mark.parametrize("index", PLACES)
@pytest.mark.parametrize("case", REPAIRED)
def test_what_has_one_reading_is_repaired(among_others, usual, case, index):
    name, damage, kind = REPAIRED[case]
    record = among_others(name, index, damage(FORMATS[name][0](HUNDRED[index])))
    assert kinds(record) == [kind]
    assert (record.fields, record.digest) == (usual[index].fields, usual[index].digest)


def half(raw):
    return raw[: len(raw) // 2]


SET_ASIDE = {
    "cut in the fields": ("iso", half, "cut-off record"),
    "cut in the directory": ("iso", lambda raw: raw[:40], "cut-off record"),
    "cut in the leader": ("iso", lambda raw: raw[:10], "cut-off record"),
    "entry missing": ("iso", lambda raw: raw[:36] + raw[48:], "wrong directory"),
    "bytes missing from the directory": ("iso", lambda raw: raw[:40] + raw[45:], "wrong directory"),
    "unreadable tag": ("iso", put(48, b"\xff\x00?"), "faulty tag"),
    "no record at all": ("iso", lambda raw: b"Transfer failed\x1d", "not a record"),
    "XML cut": ("xml", half, "cut-off record"),
    "XML unclosed": ("xml", swap(b"</record>", b""), "cut-off record"),
    "XML unopened": ("xml", swap(b"<record>", b""), "faulty XML"),
    "XML mismatched": ("xml", swap(b"</subfield>", b"</sub>"), "faulty XML"),
    "XML open comment": ("xml", swap(b"US", b"<!--"), "faulty XML"),
    "XML open CDATA": ("xml", swap(b"US", b"<![CDATA["), "faulty XML"),
    "XML nesting": ("xml", swap(b"US", b"<i>" * 5000 + b"</i>" * 5000), "nested too deeply"),
    "JSON line cut": ("json lines", half, "cut-off record"),
    "JSON no brace": ("json lines", lambda raw: raw[1:], "faulty JSON"),
    "JSON quote": ("json array", swap(b"US", b'"'), "faulty JSON"),
    "JSON shape": ("json array", swap(b'"0"', b"[0]"), "faulty JSON"),
    "JSON nesting": ("json array", swap(b'"0"', b"[" * 5000 + b"]" * 5000), "nested too deeply"),
    "mrk no leader": ("mrk", lambda raw: raw.split(b"\n", 1)[1], "no leader"),
    "mrk faulty leader": ("mrk", swap(b"=LDR", b"LDR"), "faulty line"),
    "mrk stray byte": ("mrk", lambda raw: b"}" + raw, "faulty line"),
    "mrk faulty line": ("mrk", swap(b"=245", b"245"), "faulty line"),
    "Aleph faulty line": ("aleph", swap(b" 24500 L", b"245"), "faulty line"),
    "Aleph faulty first line": ("aleph", swap(b" FMT", b"FMT"), "faulty line"),
    "Aleph faulty last line": ("aleph", swap(b" 85640 L", b"856"), "faulty line"),
    "Aleph wrapped line": ("aleph", lambda raw: raw + b"and more\n", "faulty line"),
    "Aleph no leader": ("aleph", swap(b"LDR", b"009"), "no leader"),
}


@pytest.mark.parametrize("index", PLACES)
@pytest.mark.parametrize("case", SET_ASIDE)
def test_the_rest_is_set_aside(among_others, case, index):
    name, damage, kind = SET_ASIDE[case]
    record = among_others(name, index, damage(FORMATS[name][0](HUNDRED[index])))
    assert (record.passed_over, kinds(record), record.fields) == (DAMAGED, [kind], [])


def changed(tag, *contents):
    """Record 50 with these contents in place of its field with this tag."""
    fields = [field for field in HUNDRED[49] if field[0] != tag]
    return fields + [(tag, content) for content in contents]


FIELD_FAULTS = {
    "stray bytes": (changed("500", "12x‡aNote"), "stray text after indicators", [("a", "Note")]),
    "subfield code": (changed("500", "  ‡ßOne‡aTwo"), "faulty subfield code", [("a", "Two")]),
    "empty subfield": (changed("500", "  ‡3 ‡aNote"), "empty subfield", [("a", "Note")]),
    "control character": (changed("500", "  ‡aNo\x01te"), "control character", [("a", "Note")]),
    "two $a": (changed("500", "  ‡aA‡aB"), "repeated subfield", [("a", "A"), ("a", "B")]),
    "two 245": (changed("245", "00‡aA", "00‡aB"), "repeated field", None),
    "two 001": (changed("001", "rec 50", "other"), "repeated field", None),
    "no 001": (changed("001"), "no 001", None),
    "short 008": (changed("008", FIXED[:20]), "short 008", None),
    "long 008": (changed("008", FIXED + "xx"), "long 008", None),
    "spaces": (changed("500", "  ‡a  One \t two "), None, [("a", "One two")]),
    "spaces around 001": (changed("001", "  rec 50 "), None, None),
    "alphabetic tag": (changed("CAT", "  ‡aBatch"), None, None),
}


@pytest.mark.parametrize("name", [name for name in FORMATS if name != "marc8"])
@pytest.mark.parametrize("case", FIELD_FAULTS)
def test_faulty_fields_read_alike_in_every_format(tmp_path, among_others, name, case):
    fields, kind, note = FIELD_FAULTS[case]
    record = among_others(name, 49, FORMATS[name][0](fields))
    assert (record.passed_over, kinds(record)) == ("", [kind] if kind else [])
    assert [field.tag for field in record.fields] == [tag for tag, _ in fields]
    assert record.id == ("" if case == "no 001" else "rec 50")
    assert note is None or subfields(record, "500") == note
    assert record.digest == records_in(tmp_path, iso(fields))[0].digest


@pytest.mark.parametrize("name", ["iso", "xml", "json lines", "mrk"])
@pytest.mark.parametrize("given", ["", "1"])
def test_missing_indicators(among_others, name, given):
    record = among_others(name, 49, FORMATS[name][0](changed("500", f"{given}‡aNote")))
    assert (kinds(record), record.fields[-1].indicators) == (["missing indicators"], given.ljust(2))


@pytest.mark.parametrize(
    ("notes", "kind"),
    [(["x" * 9000] * 15, "oversized record"), (["x" * 12_000], "oversized field")],
)
def test_more_than_iso_2709_can_count(among_others, notes, kind):
    record = among_others("iso", 49, iso(changed("500", *[f"  ‡a{note}" for note in notes])))
    assert kinds(record) == [kind]
    assert [field.subfields[0][1] for field in record.fields if field.tag == "500"] == notes


@pytest.mark.parametrize("stray", ["\x1d", "\x1e"])
def test_a_terminator_within_a_field(among_others, stray):
    record = among_others("iso", 49, iso(changed("500", f"  ‡aNo{stray}te")))
    assert (kinds(record), subfields(record, "500")) == (["control character"], [("a", "Note")])


def test_fields_stored_in_another_order_than_the_directory(tmp_path):
    raw = iso([("001", "1"), ("246", "00‡aOther"), ("245", "00‡aTitle")])
    (record,) = records_in(tmp_path, raw[:36] + raw[48:60] + raw[36:48] + raw[60:])
    assert [field.tag for field in record.fields] == ["001", "245", "246"]
    assert (subfields(record, "245"), record.problems) == ([("a", "Title")], [])


@pytest.mark.parametrize("padding", [b"\n", b"\r\n", b"\x00" * 90, b"   ", b"\x1d", b"\x1a"])
def test_padding_between_records(tmp_path, usual, padding):
    data = padding + b"".join(iso(record) + padding for record in HUNDRED)
    assert records_in(tmp_path, data) == usual
    assert file_problems(tmp_path, data) == ["padding between records"]


@pytest.mark.parametrize(("name", "end"), [("xml", b"</collection>"), ("json array", b"]")])
def test_a_file_cut_between_records(tmp_path, usual, name, end):
    data = export(name, HUNDRED).rstrip().removesuffix(end)
    assert records_in(tmp_path, data) == usual
    assert file_problems(tmp_path, data) == ["cut-off file"]


def test_rejects_are_written_byte_for_byte(tmp_path):
    sound, cut = iso(serial(1)), iso(serial(2))[:150]
    (batch,) = batches_in(tmp_path, sound + cut + sound + cut)
    damaged = [index for index, record in enumerate(parse(batch)) if record.passed_over]
    stream = io.BytesIO()
    write_rejects([batch.only(damaged)], stream)
    assert stream.getvalue() == cut + cut
    first, _ = parse(batch.only(damaged))
    assert first.id == "rec 2"
    assert first.problems[0].message.startswith(f"The record at byte {len(sound)} cannot be read")


@pytest.mark.parametrize("line_end", [b"\n", b"\r\n", b"\r"])
def test_a_text_record_is_placed_by_its_line(tmp_path, line_end):
    data = export("mrk", HUNDRED[:3]).replace(b"=001  rec\\3", b"001").replace(b"\n", line_end)
    assert "at line 17 " in records_in(tmp_path, data)[2].problems[0].message
