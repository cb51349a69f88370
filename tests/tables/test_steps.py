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
    assert steps.trim_name({"inc."}, text) == name


@pytest.mark.parametrize(
    "text",
    ["9990005x", "ISSN 9990-005X (print)", "urn:issn:9990–005X;", "9990 005X.", "9990 - 005x"],
)
def test_an_issn_in_any_spelling(text):
    assert steps.issn(text) == "9990-005X"


@pytest.mark.parametrize(
    ("step", "text", "kind"),
    [
        (steps.issn, "9990-0051", "wrong check digit"),
        (steps.issn, "9789990005X", "not an ISSN"),
        (steps.issn, "9990-0017 9990-0025", "not an ISSN"),
        (steps.issn, "٩٩٩٠-٠٠١٧", "not an ISSN"),
        (steps.date, "00000000000000.0", "not a date"),
        (steps.date, "2020", "not a date"),
        (steps.decimal, "1e5", "not a number"),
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
    ],
)
def test_authority_address(text, address):
    known = ("codes/x.csv", {"(isni)": "https://isni.org/isni/", "(local)": ""})
    assert steps.authority_address(known, text) == address


def test_match_keeps_the_bracketed_part_or_nothing():
    assert [steps.match(re.compile(r"c(\d+)"), text) for text in ("[c1985]", "n.d.")] == [
        "1985",
        "",
    ]
