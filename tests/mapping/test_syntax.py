import pytest
from hypothesis import given
from hypothesis import strategies as st

from marc2tab.mapping.syntax import XSD, as_iri, fits_datatype, is_iri, is_language


@pytest.mark.parametrize(
    ("text", "iri"),
    [
        (" https://example.org/a b|c ", "https://example.org/a%20b%7Cc"),
        ("https://example.org/é?q=[1]#x#y", "https://example.org/é?q=%5B1%5D#x%23y"),
        ("https://example.org/100%/%20", "https://example.org/100%25/%20"),
        ("urn:issn:0317-8471", "urn:issn:0317-8471"),
        ("www.example.org", None),
        ("Note: see the cover", None),
        ("http://exam ple.org/", None),
    ],
)
def test_an_address_from_a_record(text, iri):
    assert as_iri(text) == iri


@given(st.text())
def test_whatever_follows_a_host_gives_an_iri(path):
    assert is_iri(as_iri(f"https://example.org/{path}"))


def test_a_date_must_be_a_real_day():
    assert fits_datatype("2020-02-29", XSD + "date")
    assert not fits_datatype("2021-02-29", XSD + "date")


def test_a_language_tag_is_one_that_parsers_accept():
    tags = ["en", "sr-Latn-RS", "English", "en-a", "en_GB", "12"]
    assert list(filter(is_language, tags)) == ["en", "sr-Latn-RS"]
