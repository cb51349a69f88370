import pytest

from marc2tab.tables.steps import BadValue
from marc2tab.tables.steps.identifiers import check_digit, identifier_address, lccn_spelling
from marc2tab.tables.steps.slugs import slug

RESOLVERS = ("list.csv", {"doi": ("https://doi.org/", r"10\.\S+"), "ark": ("", "(")})


@pytest.mark.parametrize(
    ("typed", "normal", "verdict"),
    [
        ("   99013781 //r33", "99013781", "right"),
        ("sn 85-9211", "sn85009211", "right"),
        ("67-69585/SC", "67069585", "right"),
        ("2001-2", "2001000002", "right"),
        ("LC 94-135209", "94135209", "right"),
        ("l  66000152", "l66000152", "right"),
        ("123", "123", "wrong"),
        ("0-306-40615-2", "0-306-40615-2", "wrong"),
    ],
)
def test_an_lccn_gets_its_normal_form(typed, normal, verdict):
    assert lccn_spelling(typed) == normal
    assert check_digit("lccn", normal) == verdict


def test_an_address_keeps_the_whole_number_in_its_path():
    assert (
        identifier_address(RESOLVERS, "DOI: 10.5555/1%?#") == "https://doi.org/10.5555/1%25%3F%23"
    )
    assert identifier_address(RESOLVERS, "isbn: 0306406152") == ""


@pytest.mark.parametrize(
    ("value", "complaint"), [("doi: in press", "not the form"), ("ark: 1", "list.csv")]
)
def test_a_bad_number_or_pattern_is_reported(value, complaint):
    with pytest.raises(BadValue, match=complaint):
        identifier_address(RESOLVERS, value)


@pytest.mark.parametrize(
    ("title", "words"),
    [("Year-book (Växjö).", "year_book_växjö"), ("İzmir", "izmir"), ("हिन्दी", "हिन्दी"), ("…", "")],
)
def test_a_slug_keeps_the_letters_and_marks_of_any_script(title, words):
    assert slug(title) == words
