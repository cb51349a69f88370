"""The shipped pages.yml files, on what their profiles make."""

import json

import pytest

from support import EXAMPLES, ROOT, succeed
from web.site.serving import serving, shipped_pages


def made(folder, *profiles):
    flags = [word for name in profiles for word in ("-p", name)]
    options = ["--no-cache", "--config", ROOT / "config.ini", *flags]
    succeed("materialize", EXAMPLES, "-o", folder / "g.nt", *options)
    return folder / "g.nt"


def assert_examples_have_results(client, at_least):
    page = client.get("/sparql").words
    offered = [one for one in shipped_pages().examples if one.name in page]
    assert len(offered) >= at_least
    for example in offered:
        assert json.loads(client.query(example.query).text)["results"]["bindings"], example.name


def test_the_examples_of_issn(serials):
    assert_examples_have_results(serials, 6)


@pytest.mark.parametrize(
    ("profile", "expected"),
    [
        ("pressoo", ["ISSN 9991-0039 1931–2007", "merged to form", "1931-2007 Beacon Press"]),
        ("issn-free", ["Lamp and lens ISSN 9991-0039", "Member of ISSN-L 9991-0039"]),
    ],
)
def test_a_serial_in_another_profile(tmp_path, profile, expected):
    with serving(made(tmp_path, profile)) as client:
        assert client.get("/search", q="lamp").titles[0].startswith("Lamp and lens")
        words = client.get("/resource/ISSN/9991-0039").words.split("All statements")[0]
        assert [text for text in expected if text not in words] == []
        assert "Titles formed by a merger" not in client.get("/sparql").words
        assert_examples_have_results(client, 3)


def test_an_instance_of_two_profiles_has_the_sections_of_both(tmp_path):
    with serving(made(tmp_path, "fennica", "identifiers")) as client:
        found = client.get("/search", q="978-0-00-000000-2")
        assert found.titles[0].startswith("A history of coastal lights")
        words = client.get(found.text.split('<li><a href="')[1].split('"')[0]).words
        assert "Pages 212" in words and "ISBN 9780000000002 current" in words
        assert_examples_have_results(client, 4)
        page = client.get("/sparql").words
        assert "Works with the most editions" in page and "Serials with their titles" not in page
        words = client.get("/search", q="coastal", kind="Work").words
        assert "English" in words and " en " not in words
