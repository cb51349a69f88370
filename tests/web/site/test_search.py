import pytest

from support import EX, write
from web.site.serving import serving


@pytest.mark.parametrize(
    ("text", "title"),
    [
        ("LAMP lens", "Lamp and lens"),
        ("nodiadau", "Buoy notes"),
        ("morskyi", "Morsʹkyĭ vohnyk."),
        ("МОРСЬКИЙ", "Morsʹkyĭ vohnyk."),
        ("fog sig", "Fog signals."),
        ("likee7", "The lighthouse keeper (Print)"),
        ("99910010", "The lighthouse keeper (Print)"),
    ],
)
def test_a_serial_is_found_by_any_title_or_number(serials, text, title):
    assert serials.get("/search", q=text).titles == [title]


@pytest.mark.parametrize(
    ("text", "path"),
    [
        ("9991-0039", "ISSN/9991-0039"),
        (" issn 9991008x ", "ISSN/9991-008X"),
        ("https://portal.issn.org/resource/ISSN/9991-0039", "ISSN/9991-0039"),
        ("ISSN-L 9991-0012", "ISSN-L/9991-0012"),
    ],
)
def test_an_issn_goes_straight_to_its_page(serials, text, path):
    assert serials.get("/search", q=text).headers["Location"] == f"/resource/{path}"


@pytest.mark.parametrize("text", ['"', "lamp OR buoy", "title:* (", "\0", "y " * 5000, "0317-8471"])
def test_no_search_is_syntax(serials, text):
    assert "Nothing was found" in serials.get("/search", q=text).words


def test_closer_matches_come_first_and_pages_miss_none(tmp_path):
    best = ["Tide", "Tide tables", *(f"About the tide {number:02}" for number in range(40))]
    label = "<http://www.w3.org/2000/01/rdf-schema#label>"
    titles = [*best, "A note", "Tidewater"]
    lines = [f'<{EX}{number}> {label} "{title}" .' for number, title in enumerate(titles)]
    lines.append(f'<{EX}{len(best)}> <{EX}note> "On the tide" .')
    with serving(write(tmp_path / "g.nt", "\n".join(lines))) as client:
        first, second = (client.get("/search", q="tide", page=page) for page in (1, 2))
        assert first.titles + second.titles == titles
        assert "44 results · showing 26–44" in second.words
        assert 'rel="next"' in first.text and 'rel="next"' not in second.text
        assert client.get("/search", kind="Resource").titles[:2] == ["A note", "About the tide 00"]
        assert client.get("/search", kind="Resource", page=10**30).titles == []
