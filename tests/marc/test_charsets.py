import pytest

from marc.exports import LEADER, iso, kinds, marc8, records_in, serial, subfields

MARC8, UTF8 = " ", "a"
WRONG, UNREADABLE = "wrong encoding in leader", "unreadable character"


@pytest.mark.parametrize(
    ("declared", "data", "text", "notices"),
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
        (UTF8, b"&#x41; \\U+0041\\", "&#x41; \\U+0041\\", []),
    ],
)
def test_decoding(tmp_path, capsys, declared, data, text, notices):
    raw = iso([("001", "1"), ("245", b"00\x1fa" + data)], LEADER[:9] + declared + LEADER[10:])
    (record,) = records_in(tmp_path, raw)
    assert (subfields(record, "245"), kinds(record)) == ([("a", text)], notices)
    assert capsys.readouterr() == ("", "")


def test_encodings_mixed_in_one_file(tmp_path):
    first, second = records_in(tmp_path, iso(serial(1)) + marc8(serial(1)))
    assert first == second


def test_encodings_mixed_in_one_record(tmp_path):
    fields = [("001", "1"), ("245", b"00\x1faMar\xe2ees"), ("246", "00‡aKüsten")]
    (record,) = records_in(tmp_path, iso(fields, LEADER[:9] + MARC8 + LEADER[10:]))
    assert [field.subfields[0][1] for field in record.fields[1:]] == ["Marées", "Küsten"]
