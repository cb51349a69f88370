"""Each way in which morph-kgc goes wrong on its own, run through us and through our RML."""

import os
import subprocess
from contextlib import chdir
from pathlib import Path

import pytest

from support import (
    COMMAND,
    EX,
    mrk,
    problems,
    run,
    small_project,
    stock_engine,
    strict_lines,
    succeed,
    write,
)

XSD = "http://www.w3.org/2001/XMLSchema#"
THINGS = [
    ['=900  \\\\$aone$bThe "Best" journal$cen$d9007199254740993'],
    ["=900  \\\\$atwo$bnan$cnot a tag$d007"],
    ["=900  \\\\$athree$bNone$dmany"],
    ["=900  \\\\$afour$bhttp://example.org/a b> <x> <y$cen"],
]
MAPPINGS = r"""
prefixes:
  dc: http://purl.org/dc/elements/1.1/
mappings:
  thing:
    sources: [[thing.csv~csv]]
    s: ex:$(a)
    po:
      - [dc:title, $(b)]
      - [ex:optional, $(c)]
      - [ex:link, $(b)~iri]
      - [ex:node, $(b)~blanknode]
      - [ex:quoted, 'a "b" \ {c}']
      - [ex:quotedTemplate, '"$(a)" {x}']
      - [ex:http, httpd manual]
      - [ex:address, http://example.org/text~literal]
      - [ex:size, $(d) cm]
      - [ex:tagged, $(a), $(c)~lang]
      - [ex:french, Marées, fr~lang]
      - [ex:tilde, http://example.org/~$(a)/x~y~iri]
      - [ex:integer, $(d), xsd:integer]
      - [ex:string, $(a), xsd:string]
      - [ex:range, xsd:string~iri]
      - [ex:host, http://$(c)/x~iri]
      - p: ex:parent
        inversepredicates: ex:child
        o: ex:family~iri
      - p: ex:english
        o: "yes"
        condition: {function: equal, parameters: [[str1, $(c)], [str2, en]]}
      - p: ex:sameLanguage
        o:
          mapping: thing
          condition: {function: equal, parameters: [[str1, $(c), s], [str2, $(c), o]]}
  foreign:
    sources: [[thing.csv~csv]]
    s: ex:$(a)
    condition: {function: notEqual, parameters: [[str1, $(c)], [str2, en]]}
    po: [[ex:foreign, "yes"]]
  constant:
    sources: [[thing.csv~csv]]
    s: ex:set
    po:
      - [ex:some, "yes"]
      - p: ex:never
        o: "yes"
        condition: {function: equal, parameters: [[str1, $(a)], [str2, none such]]}
  clash:
    sources: [[clash.csv~csv]]
    s: ex:$(object)
    po: [[ex:clash, $(subject)], [ex:absent, $(nothing)], [ex:record, $(record)]]
"""
CLASH = """
-- about: Columns named as the engine's own.
-- columns: {subject: Text., object: A name., nothing: Always null.}
SELECT record, upper(a) AS subject, a AS object, NULL AS nothing FROM thing WHERE a = 'one'
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = small_project(tmp_path_factory.mktemp("faults"), MAPPINGS, tables__clash_sql=CLASH)
    write(folder / "in.mrk", mrk(*THINGS))
    with chdir(folder):
        succeed("materialize")
    return folder


@pytest.fixture(scope="module")
def said(folder):
    triples = [line[:-2].split(" ", 2) for line in strict_lines(folder / "graph.nt")]

    def of(predicate):
        iri = predicate if ":" in predicate else EX + predicate
        return {(s[len(EX) + 1 : -1], o) for s, p, o in triples if p == f"<{iri}>"}

    return of


def test_stock_morph_kgc_makes_the_same_triples_of_our_rml(folder):
    with chdir(folder):
        succeed("compile", "-o", "rml")
    assert stock_engine(folder / "rml") == sorted(strict_lines(folder / "graph.nt"))


def test_our_own_prefix_wins_and_quotes_nan_and_none_stay(said):
    assert said("http://purl.org/dc/elements/1.1/title") >= {
        ("one", r'"The \"Best\" journal"'),
        ("two", '"nan"'),
        ("three", '"None"'),
    }


def test_a_condition_on_a_pair_holds(said):
    assert said("english") == {("one", '"yes"'), ("four", '"yes"')}


def test_a_condition_on_a_mapping_holds_and_takes_an_empty_cell_for_empty_text(said):
    assert said("foreign") == {("two", '"yes"'), ("three", '"yes"')}


def test_a_rule_of_constants_needs_a_row(said):
    assert (said("some"), said("never")) == ({("set", '"yes"')}, set())


def test_an_empty_cell_or_a_null_gives_no_triple(said):
    assert {subject for subject, _ in said("optional")} == {"one", "two", "four"}
    assert said("absent") == set()


def test_an_iri_from_a_record_is_escaped_or_else_reported(said, folder):
    assert said("link") == {("four", "<http://example.org/a%20b%3E%20%3Cx%3E%20%3Cy>")}
    reported = problems(folder / "graph.problems.csv")
    assert {(p["record_id"], p["field"], p["value"]) for p in reported} >= {("r2", "900", "nan")}


def test_any_text_names_a_blank_node(said):
    assert len({label for _, label in said("node")}) == len(THINGS)


def test_constant_text_is_escaped(said):
    assert ("one", r'"a \"b\" \\ {c}"') in said("quoted")
    assert ("one", r'"\"one\" {x}"') in said("quotedTemplate")


def test_text_that_starts_with_http_stays_text(said):
    assert ("one", '"httpd manual"') in said("http")
    assert ("one", '"http://example.org/text"') in said("address")


def test_a_template_may_start_with_its_column(said):
    assert ("two", '"007 cm"') in said("size")


def test_a_language_comes_from_its_column(said, folder):
    assert said("tagged") == {("one", '"one"@en'), ("three", '"three"'), ("four", '"four"@en')}
    assert "not a language" in {p["kind"] for p in problems(folder / "graph.problems.csv")}


def test_a_tilde_may_stand_in_an_iri(said):
    assert ("one", "<http://example.org/~one/x~y>") in said("tilde")


def test_inverse_predicates_work(said):
    assert ("one", f"<{EX}family>") in said("parent")
    assert ("family", f"<{EX}one>") in said("child")


def test_an_integer_keeps_every_digit_and_a_word_is_reported(said, folder):
    integer = f"^^<{XSD}integer>"
    assert said("integer") == {("one", f'"9007199254740993"{integer}'), ("two", f'"007"{integer}')}
    reported = problems(folder / "graph.problems.csv")
    assert [p["value"] for p in reported if p["kind"] == "wrong datatype"] == ["many"]


def test_xsd_string_is_no_datatype_but_may_be_an_object(said):
    assert ("one", '"one"') in said("string")
    assert ("one", f"<{XSD}string>") in said("range")


def test_a_self_join_on_a_repeated_value_loses_nothing(said):
    english = ("one", "four")
    pairs = {(a, f"<{EX}{b}>") for a in english for b in english}
    assert said("sameLanguage") == pairs | {("two", f"<{EX}two>")}


def test_columns_may_be_named_as_the_engines_own(said):
    assert (said("clash"), said("record")) == ({("one", '"ONE"')}, {("one", '"1"')})


def test_triples_come_out_sorted(folder):
    lines = (folder / "graph.nt").read_bytes().splitlines()
    assert lines == sorted(set(lines))


def test_mappings_are_utf8_in_any_locale(folder):
    plain = {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"}
    done = subprocess.run(
        [*COMMAND, "materialize", "-o", "-", "--no-cache"],
        cwd=folder,
        env=os.environ | plain,
        capture_output=True,
    )
    assert done.stdout == (folder / "graph.nt").read_bytes()
    assert '"Marées"@fr'.encode() in done.stdout


def test_a_mappings_path_that_starts_with_http_is_a_path(here):
    small_project(here, MAPPINGS, tables__clash_sql=CLASH)
    Path("mappings").rename("http-mappings")
    write("in.mrk", mrk(*THINGS))
    assert "Marées" in succeed("materialize", "--mappings", "http-mappings", "-o", "-").stdout


def test_a_section_of_config_ini_is_not_run_unless_asked_for(here):
    small_project(here, MAPPINGS, tables__clash_sql=CLASH)
    write("config.ini", "[CONFIGURATION]\nprofiles = p\n[other]\nmappings = nowhere\n")
    assert run("materialize", write("in.mrk", mrk(*THINGS))).exit_code == 0
