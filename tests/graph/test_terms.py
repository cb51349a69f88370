import pytest
from hypothesis import given
from hypothesis import strategies as st

from marc2tab.graph.terms import XSD_STRING, Shortener, parse_literal, spell_literal, split_triple

SHORTEN = Shortener({"ex": "http://example.org/", "id": "http://example.org/id/"})


def test_a_literal_keeps_its_spaces_when_a_triple_is_split():
    assert split_triple('_:b1 <a:p> "a <b> c"@en') == ("_:b1", "<a:p>", '"a <b> c"@en')


@pytest.mark.parametrize(
    ("term", "expected"),
    [
        ("<http://example.org/mainTitle>", "ex:mainTitle"),
        ("<http://example.org/id/9990-0017>", "id:9990-0017"),
        ("<http://example.org/id/1#Record>", "<http://example.org/id/1#Record>"),
        ("<http://example.org/Inc.>", "<http://example.org/Inc.>"),
        ('"a^^b"^^<http://example.org/date>', '"a^^b"^^ex:date'),
        ('"<http://example.org/a>"', '"<http://example.org/a>"'),
        ("_:b1", "_:b1"),
    ],
)
def test_terms_are_shortened_only_to_valid_turtle(term, expected):
    assert SHORTEN(term) == expected


def test_for_display_any_name_may_follow_a_prefix():
    terms = ["<http://example.org/id/1#Record>", "<urn:x:1>", '"1"^^<http://example.org/n>']
    assert list(map(SHORTEN.display, terms)) == ["id:1#Record", "<urn:x:1>", '"1"^^ex:n']


@given(st.text('\\"nr\n\r@^<> '), st.sampled_from([("", ""), ("en", ""), ("", "a:type")]))
def test_a_literal_is_parsed_as_it_was_spelled(text, suffix):
    assert parse_literal(spell_literal(text, *suffix)) == (text, *suffix)


def test_the_string_datatype_is_never_written():
    assert spell_literal("a", datatype=XSD_STRING) == '"a"'
