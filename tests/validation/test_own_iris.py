"""A project in which every base of its own is changed in prefixes.yml."""

import re

import pytest

from marc2tab.project.pages_reader import read_pages
from marc2tab.project.profiles import Mappings
from support import EXAMPLES, copy_project, edit, mrk, succeed, write
from web.site.serving import serving

BASES = {
    "https://example.org/bib/": "https://library.example/catalogue/",
    "urn:marc2tab:": "https://library.example/own/",
    "http://issn.org/": "https://library.example/",
}
UNTITLED = ["=022  \\\\$a9990-0017", "=502  \\\\$oU 58", "=780  00$tForerunner$w(OCoLC)12"]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = copy_project(tmp_path_factory.mktemp("own"))
    for old, new in BASES.items():
        edit(folder / "mappings/prefixes.yml", old, new)
    inputs = [EXAMPLES, write(folder / "in.mrk", mrk(UNTITLED))]
    for name in Mappings(folder / "mappings").profile_folders:
        options = ["--config", folder / "config.ini", "-p", name, "--jobs", 1]
        succeed("materialize", *inputs, "-o", folder / f"{name}.nt", *options)
    return folder


def test_no_profile_mints_an_iri_under_an_old_base(folder):
    graphs = {path.stem: path.read_text(encoding="utf-8") for path in folder.glob("*.nt")}
    assert [(name, old) for name, text in graphs.items() for old in BASES if old in text] == []
    assert all(any(new in text for text in graphs.values()) for new in BASES.values())


@pytest.mark.parametrize(
    ("profile", "untitled"),
    [
        ("issn", "issn:9990-0017"),
        ("pressoo", "issn:9990-0017"),
        ("fennica", "catalogue:Wr100"),
        ("bibframe", "r1#Work"),
    ],
)
def test_the_shapes_find_a_missing_title(folder, profile, untitled):
    options = ["--config", folder / "config.ini", "-p", profile]
    report = succeed("validate", folder / f"{profile}.nt", *options).stdout
    assert re.search(rf"No title.*\n( +\S+\n)*? +\S*{untitled}", report), report
    assert "0 violations" in report


def test_the_site_resolves_the_new_iris(folder):
    pages = read_pages(Mappings(folder / "mappings"))
    with serving(*sorted(folder.glob("*.nt")), pages=pages) as client:
        for path, words in {
            "/catalogue/Ir100": "9990-0017",
            "/catalogue/Wr100": "9990-0017",
            "/catalogue/r1": "Forerunner",
            "/own/work:ocolc:12": "Forerunner",
            "/resource/ISSN/9990-0017": "9990-0017",
        }.items():
            answer = client.get(path)
            assert answer.status == 200 and words in answer.words, path
            assert not any(old in answer.text for old in BASES), path
