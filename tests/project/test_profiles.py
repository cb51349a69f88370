import pytest

from marc2tab.errors import MappingError
from marc2tab.project.profiles import Mappings
from support import small_project, write

MAIN = """
mappings:
  one: {sources: thing.csv, s: ex:s, po: [[ex:a, $(a)], [ex:b, $(b)]]}
  two: {sources: thing.csv, s: ex:s, po: [[ex:c, $(c)]]}
"""
VERDICT = "-- about: V.\n-- columns: {passed_over: P.}\nSELECT record, a AS passed_over FROM thing"


@pytest.fixture(autouse=True)
def lender(here):
    more = "mappings: {three: {sources: thing.csv, s: ex:s, po: [[ex:d, $(d)]]}}"
    files = {"p__profile_yml": "records: verdict", "tables__verdict_sql": VERDICT}
    small_project(here, MAIN, p__more_yml=more, **files)


def borrowing(here, text, name="q"):
    write(f"mappings/{name}/profile.yml", f"borrow: {text}")
    return Mappings(here / "mappings").checked([name])[0]


@pytest.mark.parametrize(
    ("exceptions", "expected"),
    [("[]", "abcd"), ("two", "abd"), ("[main.yml]", "d"), ("[three, {one: ex:a $(a)}]", "bc")],
)
def test_a_whole_profile_with_exceptions(here, exceptions, expected):
    profile = borrowing(here, f"{{from: p, except: {exceptions}}}")
    assert "".join(rule.predicate.written[-1] for rule in profile.rules) == expected
    assert profile.records.name == "verdict"


def test_what_a_lender_borrows_comes_along_and_stays_restricted(here):
    borrowing(here, "{from: p, except: one, only: verdict}")
    rules = borrowing(here, "{from: q}", "r").rules
    assert [(r.mapping, r.source.only.name) for r in rules] == [
        ("two", "verdict"),
        ("three", "verdict"),
    ]
    with pytest.raises(MappingError, match="already kept to verdict"):
        borrowing(here, "{from: q, only: thing}", "r")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("{from: p, except: tow}", 'Did you mean "two"'),
        ("{from: p, except: {one: ex:z $(a)}}", "No rule of one reads like this"),
        ("{from: p, rules: }", '"rules" is missing'),
        ("{from: q}", "in a circle: q → q"),
    ],
)
def test_nothing_is_borrowed_in_doubt(here, text, message):
    with pytest.raises(MappingError, match=message):
        borrowing(here, text)


def test_an_own_mapping_does_not_silently_replace_a_borrowed_one(here):
    write("mappings/q/main.yml", MAIN)
    (warning,) = borrowing(here, "{from: p, except: one}").mappings.mistakes
    assert 'Both profiles have a mapping "two"' in warning.message


def test_neither_a_comment_nor_a_text_hides_an_unmapped_table(here):
    for name in ("other", "kept", "plain"):
        write(f"mappings/tables/{name}.yml", (here / "mappings/tables/thing.yml").read_text())
    write("mappings/tables/query.sql", VERDICT + " WHERE a <> 'x' /* from other */")
    write("mappings/q/profile.yml", "# only: other\nborrow: {from: p, only: kept}")
    text = "# TODO: map other.csv\nmappings: {m: {sources: plain, s: no:s, po: [[a, other.csv]]}}"
    write("mappings/q/main.yml", text)
    mappings = Mappings(here / "mappings")
    assert [table.name for table in mappings.unmentioned_tables()] == ["other", "query"]
    assert list(mappings.mistakes) == []
