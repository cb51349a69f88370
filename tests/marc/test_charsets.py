import pytest

from marc.exports import (
    FORMATS,
    LEADER,
    TEXT_FORMATS,
    batches_in,
    iso,
    kinds,
    marc8,
    records_in,
    serial,
    subfields,
    to_marc8,
)
from marc2tab.errors import InputError
from marc2tab.marc import parse, read_batches

MARC8, UTF8 = " ", "a"
WRONG, UNREADABLE = "wrong encoding in leader", "unreadable character"


@pytest.mark.parametrize(
    ("declared", "data", "text", "problems"),
    [
        (MARC8, b"Mar\xe2ees \xa1\xe2od\xe2z", "Marées Łódź", []),
        (MARC8, b"Vi&#x1ec7;t \xe2&#x00E6;", "Việt ǽ", []),
        (MARC8, b"ERISA \\U+00a7\\ 4004", "ERISA § 4004", []),
        (MARC8, b"Vi\xe3\xe2et Vi\xe2\xe3et", "Viết Viết", []),
        (MARC8, b"\x1b(NMORE\x1b(B 2", "море 2", []),
        (MARC8, b"\x1b)N\xcd\xcf\xd2\xc5\x1b)!E \xe2e", "море é", []),
        (MARC8, b"\x1b$1!04 !BX\x1b(B.", "中 文.", []),
        (MARC8, b"H\x1bb2\x1bsO", "H₂O", []),
        (MARC8, b"\x88The\x89 tide", "The tide", []),
        (MARC8, b"\xebi\xeca", "i\ufe20a\ufe21", []),
        (MARC8, b"G\xe8oran Go\xe8ran", "Göran Gor\u0308an", []),
        (MARC8, b"DOS\xf6DISP DOS\xf6DISP", "DOSD\u0332ISP DOSD\u0332ISP", []),
        (MARC8, b"Ti\xffde", "Ti\ufffdde", [UNREADABLE]),
        (MARC8, b"\x1b$1!0", "\ufffd", [UNREADABLE]),
        (MARC8, b"a&#x1f;b&#xd800;", "ab", ["control character"]),
        (MARC8, "Marées".encode(), "Marées", [WRONG]),
        (MARC8, "Küsten".encode("cp1252"), "Küsten", [WRONG]),
        (UTF8, b"Mar\xe2ees", "Marées", [WRONG]),
        (UTF8, b"H\x1bb2\x1bsO", "H₂O", [WRONG]),
        (UTF8, "Société générale".encode("cp1252"), "Société générale", [WRONG]),
        (UTF8, b"Ti\xffde", "Ti\ufffdde", [UNREADABLE]),
        (UTF8, "Łódź".encode()[:-1], "Łód\ufffd", [UNREADABLE]),
        (UTF8, b"&#x41; \\U+0041\\", "A A", ["leftover entity"]),
    ],
)
def test_decoding(tmp_path, capsys, declared, data, text, problems):
    raw = iso([("001", "1"), ("245", b"00\x1fa" + data)], LEADER[:9] + declared + LEADER[10:])
    (record,) = records_in(tmp_path, raw)
    assert (subfields(record, "245"), kinds(record)) == ([("a", text)], problems)
    assert capsys.readouterr() == ("", "")


def test_encodings_mixed_in_one_file(tmp_path):
    first, second = records_in(tmp_path, iso(serial(1)) + marc8(serial(1)))
    assert first == second


def test_encodings_mixed_in_one_record(tmp_path):
    fields = [("001", "1"), ("245", b"00\x1faMar\xe2ees"), ("246", "00‡aKüsten")]
    (record,) = records_in(tmp_path, iso(fields, LEADER[:9] + MARC8 + LEADER[10:]))
    assert [field.subfields[0][1] for field in record.fields[1:]] == ["Marées", "Küsten"]


def titled(titles, encode, declared=MARC8):
    leader = LEADER[:9] + declared + LEADER[10:]
    return b"".join(iso([("001", "1"), ("245", f"00‡a{one}")], leader, encode) for one in titles)


def titles_in(folder, data, size=1000, encoding=""):
    (folder / "in").write_bytes(data)
    batches = read_batches([folder / "in"], size, encoding=encoding)
    return [record.marc["245"]["a"] for batch in batches for record in parse(batch)]


@pytest.mark.parametrize("size", [1, 2, 1000])
def test_later_records_settle_what_earlier_ones_leave_open(tmp_path, size):
    western, czech = ["Tides", "Général", "Tides", "Küsten"], ["Tides", "Gňřal", "Tides", "Café"]
    data, other = titled(western, lambda text: text.encode("cp1252")), titled(czech, to_marc8)
    assert data.split(b"\x1d")[1] == other.split(b"\x1d")[1]
    assert titles_in(tmp_path, data, size) == western
    assert titles_in(tmp_path, other, size) == czech


def test_a_record_that_plainly_differs_from_its_file(tmp_path):
    few = titled(["Küsten"], lambda text: text.encode("cp1252"))
    assert titles_in(tmp_path, titled(["Café"] * 3, to_marc8) + few)[-2:] == ["Café", "Küsten"]
    assert titles_in(tmp_path, few * 3 + titled(["Café"], to_marc8))[-2:] == ["Küsten", "Café"]


@pytest.mark.parametrize("name", ["iso", *TEXT_FORMATS])
@pytest.mark.parametrize(
    ("encoding", "title"),
    [
        ("cp1250", "Żegluga na Śląsku"),
        ("koi8-r", "Северные маяки"),
        ("cp1253", "Φάροι του βορρά"),
        ("cp850", "Häfen und Küsten für Möwen"),
        ("shift_jis", "北の灯台の表"),
    ],
)
def test_a_code_page_in_every_format(tmp_path, name, encoding, title):
    write, join = FORMATS[name]
    fields = [("001", "1"), ("245", f"00‡a{title}")]
    if name == "iso":
        data = iso(fields, encode=lambda text: text.encode(encoding))
    else:
        data = join([write(fields)]).decode().encode(encoding)
    assert titles_in(tmp_path, data, encoding=encoding) == [title]
    assert titles_in(tmp_path, join([write(fields)]), encoding=encoding) == [title]
    (batch,) = batches_in(tmp_path, data)
    problems = [*batch.problems, *next(parse(batch)).problems]
    assert any("--encoding" in problem.message for problem in problems)


@pytest.mark.parametrize("name", ["klingon", "cp500", "base64", "utf-7"])
def test_an_encoding_that_cannot_hold_marc_is_refused(tmp_path, name):
    with pytest.raises(InputError, match=f'encoding "{name}"'):
        titles_in(tmp_path, iso(serial(1)), encoding=name)
