from pathlib import Path

import pytest

from support import (
    EXAMPLES,
    edit,
    mrk,
    run,
    small_project,
    stock_engine,
    strict_lines,
    succeed,
    write,
)

RECORDS = Path(__file__).parent / "data" / "issn-records.mrk"
SERIAL = "<http://issn.org/resource/ISSN/"


def graph(*arguments):
    succeed("materialize", *arguments, "-o", "graph.nt")
    return set(strict_lines("graph.nt"))


def assert_free_subset(records):
    free = graph(records, "-p", "issn-free")
    assert set() < free < graph(records, "-p", "issn")
    for subject, predicate, value in (line.split(" ", 2) for line in free):
        assert not any(word in predicate.lower() for word in ("publishe", "note", "provision"))
        if value.startswith(SERIAL) and "#" not in value:
            assert subject == value.replace("> .", "#Record>")
    return free


def test_the_free_graph_of_real_serials_is_a_strict_subset(here, shared):
    free = assert_free_subset(shared / "records/gpo/serials-utf8.mrc")
    assert sum("/mainTitle>" in line for line in free) == 1283


def test_records_that_are_not_free_leave_no_trace(here):
    free = assert_free_subset(RECORDS)
    assert not [line for line in free if "9990-0025" in line or "9990-0130" in line]
    succeed("compile", RECORDS, "-p", "issn-free", "-o", "rml")
    assert stock_engine("rml") == sorted(free)


def test_a_rule_added_to_the_full_profile_stays_out(project):
    full, free = graph("-p", "issn"), graph("-p", "issn-free")
    rule = "      - [schema:issn, $(issn)]\n"
    edit("mappings/issn/resource.yml", rule, rule + "      - [schema:issn, $(start_date)]\n")
    assert graph("-p", "issn") > full
    assert graph("-p", "issn-free") == free
    line = "        - schema:issn $(issn)\n"
    edit("mappings/issn-free/profile.yml", line, line + "        - schema:issn $(start_date)\n")
    assert graph("-p", "issn-free") > free


def test_an_edit_to_a_shared_rule_shows_in_the_free_graph(project):
    edit("mappings/tables/serials/title_proper.yml", "$anp", "$anpc")
    result = run("diff", EXAMPLES.parents[1] / "mappings", "mappings", "-p", "issn-free")
    assert result.exit_code == 1
    assert "issn/titles.yml" in result.stdout


def test_preview_and_coverage_follow_borrowed_rules(project):
    assert "# 245$anp · issn/titles.yml" in succeed("preview", "-p", "issn-free").stdout
    assert "Columns that nothing uses: none" in succeed("coverage", "-p", "issn-free").stdout


LENDER = """
    mappings:
      thing:
        sources: [[thing.csv~csv]]
        s: ex:$(a)
        po:
          - [ex:b, $(b)]
          - p: ex:twin
            o:
              mapping: thing
              condition: {function: equal, parameters: [[str1, $(b), s], [str2, $(b), o]]}
"""


@pytest.fixture
def borrowing(here):
    small_project(
        here,
        LENDER,
        tables__open_sql="-- about: Open.\nSELECT record FROM thing WHERE c = 'open'",
        q__profile_yml="""
            borrow:
              from: p
              only: open
              rules:
                thing: [ex:b $(b), ex:twin ex:$(a)]
        """,
    )
    write("in.mrk", mrk(["=900  \\\\$aone$bsame$copen"], ["=900  \\\\$asecret$bsame"]))


def test_a_join_does_not_reach_a_record_that_is_kept_out(borrowing):
    assert any("twin> <http://example.org/secret>" in line for line in graph())
    free = graph("-p", "q")
    assert len(free) == 2
    assert "secret" not in "".join(free)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("[ex:b,", "[ex:bb,", 'Did you mean "ex:bb $(b)"?'),
        ("thing:", "things:", "no mapping"),
        ("s: ex:$(a)", "s: [ex:$(a), ex:$(c)]", "Several rules"),
    ],
)
def test_a_line_that_names_no_one_rule_is_a_warning_and_borrows_nothing(borrowing, old, new, words):
    edit("mappings/p/main.yml", "mapping: thing\n", f"mapping: thing{'s' * (old == 'thing:')}\n")
    edit("mappings/p/main.yml", old, new)
    result = succeed("materialize", "-p", "q", "-o", "-")
    assert "q/profile.yml:5: warning" in result.stderr
    assert words in result.stderr
    assert "/b>" not in result.stdout


def test_an_unknown_lender_is_an_error_at_its_line(borrowing):
    edit("mappings/q/profile.yml", "from: p", "from: other")
    assert 'profile.yml:2: error: There is no profile "other"' in run("check").stdout
