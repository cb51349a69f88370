import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from marc2tab.marc import clean_text


@pytest.mark.parametrize(
    ("text", "clean"),
    [
        (" a \t\n b\xa0c ", "a b c"),
        ("e\u0301", "é"),
        ("e\x01\u0301", "é"),
        ("a\x00\x1f\x7f\ufffe\uffff\ud800b", "ab"),
        ("<<The>> tide", "The tide"),
        ("<<L'>>eau", "L'eau"),
        ("¬The¬ tide", "The tide"),
        ("¬Der ¬Strom", "Der Strom"),
        ("\x98The \x9ctide", "The tide"),
        ("a << b >> c, ¬p, <1988->", "a << b >> c, ¬p, <1988->"),
        ("می\u200cخواهم", "می\u200cخواهم"),
    ],
)
def test_clean_text(text, clean):
    assert clean_text(text) == clean


@given(st.lists(st.sampled_from(["<<", ">>", "¬", " ", "a", "\u0301"]) | st.characters()))
def test_clean_text_stays_clean(parts):
    clean = clean_text("".join(parts))
    assert clean_text(clean) == clean
    assert unicodedata.is_normalized("NFC", clean)
    assert not any(unicodedata.category(char) in ("Cc", "Cs") for char in clean)


def test_long_text_is_normalized_too():
    assert clean_text("mare\u0301e " * 5000) == " ".join(["marée"] * 5000)
