"""Small files as library systems really write them."""

import re
from pathlib import Path

import pytest

from marc.exports import FIXED, FORMATS, iso, kinds, records_in, serial, subfields
from marc2tab.errors import InputError
from marc2tab.marc import iso2709, parse, parse_marcedit, read_batches

CASES = Path(__file__).parent / "cases"


def read(name, encoding=""):
    """The title of each record, and the kinds of all problems."""
    batches = list(read_batches([CASES / name], 100, encoding=encoding))
    records = [record for batch in batches for record in parse(batch)]
    problems = [problem for one in (*batches, *records) for problem in one.problems]
    return [record.marc["245"]["a"] for record in records], problems


@pytest.mark.parametrize(
    ("name", "titles", "kind"),
    [
        (
            "windows-1252-as-marc8.mrc",
            ["Les ports", "Educação popular", "Häfen und Küsten", "Le phare de la forêt"],
            "wrong encoding in leader",
        ),
        ("direction-marks.mrc", ["מגדלורים בצפון /"], None),
        ("dollar-in-title.mrk", ["The $64 question"], "dollar sign"),
        ("html-entities.mrc", ["Salt & tar", "Salt & tar"], "leftover entity"),
        ("double-utf8.mrc", ["Häfen und Küsten"], "encoded twice"),
        ("marc8-escapes-in-xml.xml", ["北方燈塔"], "leftover escape"),
        ("reference-in-utf8.mrc", ["Việt lighthouses"], "leftover entity"),
        ("marc8-bytes.mrk", ["Café de la forêt"], "encoding guessed"),
        ("one-stray-byte.xml", ["Häfen\ufffdMusik"], "unreadable character"),
        ("control-byte-in-leader.mrc", ["First book"], None),
        ("dump.tar.gz", ["Harbour lights"], None),
        ("dump.xml.bz2", ["Harbour lights"], None),
        ("no-leader.xml", ["Harbour lights"], "no leader"),
        ("rare-cjk.mrc", ["\U000212c4\U0002251b\U00022c4d"], None),
    ],
)
def test_a_file_reads_rightly(name, titles, kind):
    found, problems = read(name)
    assert (found, {problem.kind for problem in problems}) == (titles, {kind} - {None})


@pytest.mark.parametrize(
    ("name", "encoding", "title"),
    [
        ("iso-5426.mrc", "ISO 5426", "Häfen und Küsten"),
        ("cp1251.mrc", "windows-1251", "Северные маяки и гавани"),
        ("gbk.mrc", "GBK", "北方灯塔与港口"),
    ],
)
def test_another_encoding_is_read_once_it_is_named(name, encoding, title):
    assert read(name, encoding) == ([title], [])
    _, (problem,) = read(name)
    assert problem.kind == "unknown encoding"
    assert "--encoding" in problem.message
    assert title.split()[0] in problem.message


@pytest.mark.parametrize(
    ("name", "advice"),
    [
        ("yaz-line.txt", "YAZ's line format.*yaz-marcdump -i line"),
        ("turbomarc.xml", "yaz-marcdump -i turbomarc"),
        ("aleph-oai-marc.xml", "oai_marc.*xsl"),
        ("alma-api.json", "Alma.*format=xml"),
    ],
)
def test_a_format_that_is_not_read_is_named(name, advice):
    with pytest.raises(InputError, match=advice):
        read(name)


def test_unimarc_may_have_an_008(tmp_path):
    (record,) = records_in(tmp_path, (CASES / "unimarc-with-008.xml").read_bytes())
    assert record.passed_over == "UNIMARC record"


def test_a_directory_may_have_offsets_of_six_digits(tmp_path):
    contents = [b"1", *(b"  \x1fa%d" % n + b"x" * 9000 for n in range(14)), b"00\x1faLast"]
    raw = iso2709.write("00000cam a2200000 i 4500", ["001", *["952"] * 14, "245"], contents)
    assert re.search(rb"24500091\d{5}\x1e", raw)
    record, _ = records_in(tmp_path, raw + iso(serial(1)))
    assert (subfields(record, "245"), kinds(record)) == ([("a", "Last")], ["oversized record"])


@pytest.mark.parametrize("name", ["xml", "json lines"])
def test_a_serial_without_a_leader_is_still_a_serial(tmp_path, name):
    data = FORMATS[name][0](serial(1), "?")
    data = data.replace(b"<leader>?</leader>", b"").replace(b'"leader": "?", ', b"")
    (record,) = records_in(tmp_path, data)
    assert (record.leader[6:8], record.passed_over, kinds(record)) == (" s", "", ["no leader"])


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        (FIXED.replace(" ", "-"), FIXED),
        ("010101s19------gw-" + "-" * 17 + "ger-c", "010101s19--    gw " + " " * 17 + "ger c"),
        (
            "010101s19--    gw----" + " " * 14 + "ger c",
            "010101s19--    gw ---" + " " * 14 + "ger c",
        ),
    ],
)
def test_a_hyphen_for_a_blank(written, meant):
    (record,) = parse_marcedit(f"=008  {written}")
    assert record.marc["008"].data == meant.rstrip()


@pytest.mark.parametrize("name", ["iso", "xml", "json lines", "mrk", "aleph"])
def test_direction_marks_change_nothing(tmp_path, name):
    marked = [
        (tag, "\u200e" + text if tag < "010" else text.replace("‡a", "‡a\u202b") + "\u200f")
        for tag, text in serial(1)
    ]
    assert records_in(tmp_path, FORMATS[name][0](marked)) == records_in(tmp_path, iso(serial(1)))


@pytest.mark.parametrize(
    ("line", "codes"),
    [
        ("020  \\\\$a9780000000002$c$9.95", "ac"),
        ("500  \\\\$aOver $2 million, or US$5.", "a"),
        ("245  10$6880-01$aTides $6880-01", "6a6"),
        ("500  \\\\$aNote. $31990-1995 $5DLC", "a35"),
        ("082  04$a551 $223", "a2"),
    ],
)
def test_a_price_is_told_from_a_subfield(line, codes):
    (record,) = parse_marcedit(f"={line}")
    assert "".join(code for code, _ in record.fields[0].subfields) == codes


@pytest.mark.parametrize(
    ("text", "meant", "kind"),
    [
        ("Salt &amp;amp; tar &eacute;", "Salt & tar é", "leftover entity"),
        ("Ð¼Ð¾Ñ€Ðµ", "море", "encoded twice"),
        ("\x98Die\x9c HÃ¤fen", "Die Häfen", "encoded twice"),
        ("Caf©♭ H©Þfen", "Café Häfen", "encoded twice"),
        ("\x1b(NMORE\x1b(B 2", "море 2", "leftover escape"),
        ("(NMORE(B 2", "море 2", "leftover escape"),
        ("Ñåâåðíûå ìàÿêè", None, "garbled text"),
        ("Küsten und HÃ¤fen", None, "garbled text"),
        ("“MAÇÃ”, 5 Å², VYŠŠÍ, »Kylä»", None, None),
        ("Cafâe", None, "garbled text"),
        ("AT&T; R&D; &c; (NATO) (Brussels) (N.Y. (B))", None, None),
        ("«Été» à São Tomé… ©Ørsted, päättää, “CAFÉ”, Þórðarson, pâine", None, None),
    ],
)
def test_garbled_text(text, meant, kind):
    (record,) = parse_marcedit(f"=245  00$a{text}")
    assert (record.marc["245"]["a"], kinds(record)) == (meant or text, [kind] if kind else [])
