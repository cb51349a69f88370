import re

import pytest

from marc2tab.tables import steps
from marc2tab.tables.steps import BadValue


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("[Severn Books],", "Severn Books"),
        ("Severn Books.", "Severn Books"),
        ("Englewood, N.J. :", "Englewood, N.J."),
        ("[Washington, D.C.].", "Washington, D.C."),
        ("Buoy & Sons, Inc.", "Buoy & Sons, Inc."),
        ("Zinc.", "Zinc"),
        ("Tide Office (U.S.).", "Tide Office (U.S.)"),
        ("[1985]-1987.", "1985-1987"),
        ("Volume 2.", "Volume 2"),
        ("And so on ...", "And so on ..."),
    ],
)
def test_trim_name(text, name):
    assert steps.text.trim_name({"inc."}, text) == name


@pytest.mark.parametrize(
    "text",
    [
        "9990005x",
        "ISSN 9990-005X (print)",
        "urn:issn:9990–005X;",
        "9990 005X.",
        "9990 - 005x",
        "9990-005X (1999-2003)",
        "(ISSN)9990-005X",
    ],
)
def test_an_issn_in_any_spelling(text):
    assert steps.identifiers.issn(text) == "9990-005X"


@pytest.mark.parametrize(
    ("step", "text", "kind"),
    [
        (steps.identifiers.issn, "9990-0051", "wrong check digit"),
        (steps.identifiers.issn, "9789990005X", "not an ISSN"),
        (steps.identifiers.issn, "9990-0017 9990-0025", "not an ISSN"),
        (steps.identifiers.issn, "٩٩٩٠-٠٠١٧", "not an ISSN"),
        (steps.dates.date, "00000000000000.0", "not a date"),
        (steps.dates.date, "2020", "not a date"),
        (steps.numbers.decimal, "1e5", "not a number"),
    ],
)
def test_bad_values(step, text, kind):
    with pytest.raises(BadValue) as raised:
        step(text)
    assert raised.value.kind == kind


@pytest.mark.parametrize(
    ("text", "address"),
    [
        ("(uri)https://example.org/1", "https://example.org/1"),
        ("https://example.org/1.", "https://example.org/1"),
        ("(ISNI)0000 0001", "https://isni.org/isni/00000001"),
        ("(local)12", ""),
        ("(local)fs0012", "https://f.example/12"),
    ],
)
def test_authority_address(text, address):
    addresses = {
        "(isni)": "https://isni.org/isni/",
        "(local)": "",
        "(local)fs": "https://f.example/",
    }
    known = ("codes/x.csv", addresses, {"(local)fs": "0"})
    assert steps.addresses.authority_address(known, text) == address


def test_match_keeps_the_bracketed_part_or_nothing():
    assert [steps.text.match(re.compile(r"c(\d+)"), text) for text in ("[c1985]", "n.d.")] == [
        "1985",
        "",
    ]


@pytest.mark.parametrize(
    ("text", "key"),
    [
        ("Fänrik Ståls sägner /", "fanrik stals sagner"),
        ("O[tto] O'Brien-Smith", "otto obrien smith"),
        ("Radiobiologii︠a︡", "radiobiologiia"),
        ("Przedpełska, Søren", "przedpelska soren"),
        ("C++ & C#", "c++ c#"),
        ("किताब।", "किताब"),
        ("...", ""),
    ],
)
def test_matching_key(text, key):
    assert steps.text.matching_key(text) == key


def test_drop_first_word():
    titles = ["[The sea]", "L’eau", "The", "Theory", "A.B.C. of tides", "A-Z", "The ..."]
    dropped = [steps.text.drop_first_word({"the", "l'", "a"}, title) for title in titles]
    assert dropped == ["sea]", "eau", *titles[2:]]


@pytest.mark.parametrize(
    ("dates", "birth", "death"),
    [
        ("1804–1877.", "1804", "1877"),
        ("(1804 - 1877)", "1804", "1877"),
        ("1963-,", "1963", ""),
        ("1950 Nov. 12-", "1950", ""),
        ("1950-11-12", "1950", ""),
        ("12-11-1950", "", ""),
        ("1950-9999", "1950", ""),
        ("b. 1950", "1950", ""),
        ("b. 1950-1951", "1950", ""),
        ("noin 1510-1557.", "1510", "1557"),
        ("1564 or 65-approximately 1616", "1564", "1616"),
        ("-1694", "", "1694"),
        ("d. ca. 1694", "", "1694"),
        ("syntynyt ehkä 1620-luvulla, kuollut 1694,", "", "1694"),
        ("1890-196X", "1890", ""),
        ("1890-196?", "1890", ""),
        ("121-180", "121", "180"),
        ("active 1600-1620", "", ""),
        ("384-322 B.C.", "", ""),
        ("(Anna-Liisa)", "", ""),
    ],
)
def test_years_of_birth_and_death(dates, birth, death):
    assert (steps.dates.birth_year(dates), steps.dates.death_year(dates)) == (birth, death)


@pytest.mark.parametrize(
    "dates",
    [
        ", 1950-",
        " 1950-",
        " (b. 1950)",
        " [1950-]",
        ", born May 5, 1950",
        ", s. 5.5.1950",
        ",195?-",
    ],
)
def test_drop_dates(dates):
    assert steps.dates.drop_dates(f"Aho, Ann B.{dates}") == "Aho, Ann B."
    assert steps.dates.drop_dates(f"Aho, Ann, 3rd{dates}, Dame") == "Aho, Ann, 3rd, Dame"


@pytest.mark.parametrize(
    "text", ["0-8044-2957-x (pbk.)", "ISBN 0 8044 2957 X", "080442957X 2 vols", "080442957X :"]
)
def test_an_isbn_in_any_spelling(text):
    assert steps.identifiers.isbn(text) == "080442957X"


def test_an_isbn_ends_before_a_number_in_its_qualifier():
    assert steps.identifiers.isbn("0306406152 2 vols") == "0306406152"


@pytest.mark.parametrize(
    ("scheme", "number"),
    [
        ("coden", "NATUAS"),
        ("ean", "4006381333931"),
        ("eidr", "10.5240/7791-8534-2C23-9030-8610-5"),
        ("gtin-14", "04006381333931"),
        ("isan", "0000-0000-3A8D-0000-Z-0000-0000-6"),
        ("isbn", "0912700513"),
        ("ismn", "979-0-9016791-7-7"),
        ("isni", "0000 0001 2281 955X"),
        ("issn", "0028-0836"),
        ("istc", "A02-2009-000004BE-A"),
        ("iswc", "T-034.524.680-1"),
        ("sici", "0002-8231(199412)45:10<737:TIODIM>2.3.TX;2-M"),
        ("upc", "042100005264"),
    ],
)
def test_check_digits(scheme, number):
    numbers = [number, number[:-1] + "2", number + "<0", "é<"]
    verdicts = [steps.identifiers.check_digit(scheme, one) for one in numbers]
    assert verdicts == ["right", "wrong", "wrong", "wrong"]


def test_largest_number():
    texts = ["xi, 285, [2]", "1,024", "363,129", "xii"]
    assert list(map(steps.numbers.largest_number, texts)) == ["285", "1024", "363", ""]


@pytest.mark.parametrize("text", ["http://a.fi/ |q PDF", "http://a.fi/{1}", r"http:\\a.fi", "a.fi"])
def test_an_unsound_address_is_reported(text):
    with pytest.raises(BadValue):
        steps.addresses.web_address(text)


def test_percent_decode_leaves_what_is_no_text():
    texts = ["10.1/a%2Fb", "a%00", "a%FF"]
    assert list(map(steps.addresses.percent_decode, texts)) == ["10.1/a/b", "a%00", "a%FF"]


def test_drop_birth_years():
    text = "Aho, A. B. (Ann Bea){}; Aho, Ann B.{}--Art; Aho, Ann, 1950-2001; Iraq War, 2003-"
    text += "; by the Bureau of Tides, Survey Division, 1999-"
    assert steps.dates.drop_birth_years(text.format(", 1950-", ", 1951-")) == text.format("", "")
