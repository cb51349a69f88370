import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from marc.exports import LEADER, file_problems, kinds, mrk, records_in, serial
from marc2tab.marc import DAMAGED, Field, clean_text, format_field, parse_marcedit


@pytest.mark.parametrize(
    ("written", "text"),
    [
        ("US{dollar}5", "US$5"),
        ("Mar{acute}ees", "Marées"),
        ("Mar{eacute}es Stra{szlig}e {oslash}", "Marées Straße ø"),
        ("{Lstrok}{acute}od{acute}z", "Łódź"),
        ("Vi{dotb}{circ}et {acute}æ", "Việt ǽ"),
        ("{E2}e {U+4E2D}", "é 中"),
        ("{esc}(NMORE{esc}(B", "море"),
        ("{lcub}acute{rcub} {copy}", "{acute} ©"),
        ("{x} {unknown} {12} a\\b", "{x} {unknown} {12} a\\b"),
        ("US$ 5", "US$ 5"),
    ],
)
def test_mnemonics(written, text):
    (record,) = parse_marcedit(f"=245  00$a{written}")
    assert record.fields[0].subfields == [("a", text)]


def test_pasted_lines_need_no_leader_and_no_001():
    (record,) = parse_marcedit("  =022  \\\\$a9990-0017\r\n  =245  00$aTides")
    assert (record.leader, record.problems) == (LEADER, [])
    assert record.fields[0] == Field("022", 1, "  ", "", [("a", "9990-0017")])


@pytest.mark.parametrize("tag", ["001  ", "022  0\\$a", "245  00$a"])
def test_a_blank_line_parts_pasted_records(tag):
    first, second = parse_marcedit(f"={tag}One\n\n={tag}Two\n")
    assert "One" in repr(first.fields)
    assert "Two" in repr(second.fields)


def test_pasting_nothing_or_nonsense():
    assert parse_marcedit(" \n") == []
    (record,) = parse_marcedit("Tides")
    assert (record.passed_over, kinds(record)) == (DAMAGED, ["faulty line"])


@pytest.mark.parametrize("layout", [b"Exported on Monday\n\n%s", b"%s1 record exported\n"])
def test_a_heading_or_footer_is_reported(tmp_path, layout):
    data = layout % mrk(serial(1))
    assert records_in(tmp_path, data) == records_in(tmp_path, mrk(serial(1)))
    assert file_problems(tmp_path, data) == ["text outside records"]


def test_a_record_may_quote_a_leader_line(tmp_path):
    (record,) = records_in(tmp_path, mrk(serial(1, f"On =LDR  {LEADER}")))
    assert record.problems == []


TEXT = st.lists(st.sampled_from(["{", "}", "$", "\\", " ", "acute", "dollar"]) | st.text()).map(
    lambda parts: clean_text("".join(parts))
)


@given(st.lists(st.tuples(st.sampled_from("ab6"), TEXT.filter(bool)), min_size=1, max_size=3))
def test_a_formatted_field_parses_back(subfields):
    fields = [Field("001", 1, "", "a\\b $c {d}", []), Field("246", 2, " 1", "", subfields)]
    (record,) = parse_marcedit("\n".join(map(format_field, fields)))
    assume(not record.problems)  # As for text that is itself garbled.
    assert record.fields == fields
