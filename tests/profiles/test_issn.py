import json
from collections import Counter
from pathlib import Path

import pymarc
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from marc2tab.graph.terms import spell_literal
from marc2tab.marc import clean_text, parse, read_batches
from marc2tab.pipeline.sample import convert_sample
from marc2tab.project.profiles import Mappings
from support import ROOT, mrk, problems, same_graph, stock_engine, strict_lines, succeed, write

DATA = Path(__file__).parent / "data"
MAIN_TITLE = "<http://id.loc.gov/ontologies/bibframe/mainTitle>"


def test_the_acceptance_records_give_the_expected_graph_and_problems(here):
    succeed("materialize", DATA / "issn-records.mrk")
    assert same_graph("graph.nt", DATA / "issn-expected.ttl")
    assert [tuple(row.values())[1:6] for row in problems()] == [
        ("1", "9990-0017", "787$x", "9990-0123", "wrong check digit"),
        ("5", "lib-101", "780", "9990-005X", "link to itself"),
        ("6", "lib-102", "022$a", "9990-005X", "ISSN on several records"),
        ("9", "lib-105", "022$a", "9990-0166", "wrong check digit"),
    ]
    assert json.loads(Path("graph.report.json").read_text())["records"] == {
        "read": 9,
        "described": 5,
        "passed_over": {
            "another record describes the ISSN": 1,
            "no ISSN": 1,
            "no valid ISSN": 1,
            "not a continuing resource": 1,
        },
    }


def test_stock_morph_kgc_gives_the_same_triples(here):
    succeed("materialize", DATA / "issn-records.mrk")
    succeed("compile", DATA / "issn-records.mrk", "-o", "rml")
    assert stock_engine("rml") == sorted(strict_lines("graph.nt"))


def test_real_serials_give_one_title_each_in_any_order(here, shared):
    serials = shared / "records/gpo/serials-utf8.mrc"
    succeed("materialize", serials)
    lines = strict_lines("graph.nt")
    titles = Counter(line.split()[0] for line in lines if MAIN_TITLE in line)
    assert (len(titles), set(titles.values())) == (1283, {1})
    assert 121_000 < len(lines) < 123_000

    records = serials.read_bytes().split(b"\x1d")[:-1]
    Path("reversed.mrc").write_bytes(b"\x1d".join(reversed(records)) + b"\x1d")
    for path in (serials, "reversed.mrc"):
        succeed("materialize", path, "-o", "again.nt", "--no-cache")
        assert Path("again.nt").read_bytes() == Path("graph.nt").read_bytes()
    succeed("compile", serials, "-o", "rml")
    assert stock_engine("rml") == sorted(lines)


@pytest.mark.parametrize("title", ['The "Best" journal', "nan", "None", "007", "a\\b", "{x} $(y)"])
def test_a_title_comes_through_unchanged(here, title):
    marked = title.replace("{x}", "{lcub}x{rcub}").replace("$", "{dollar}")
    write("in.mrk", mrk(["=022  \\\\$a9990-0017", f"=245  00$a{marked}"]))
    assert (
        f"{MAIN_TITLE} {spell_literal(title)} .\n"
        in succeed("materialize", "in.mrk", "-o", "-").stdout
    )


FREE_TEXT = {
    "030": "a", "080": "a", "210": "a", "222": "a", "245": "a", "246": "a", "260": "abc",
    "362": "az", "533": "abcd", "588": "a", "710": "ab", "856": "u", "920": "acdghijkm",
}  # fmt: skip
SYNTAX = st.sampled_from(
    [*'"\\<>{}#%^@$()|~ \n\r\t\u2028', '" .\n<a:s> <a:p> "', "> . _:x ", "\\u"]
)
TEXT = st.lists(
    SYNTAX | st.characters(codec="utf-8", exclude_characters="\x1d\x1e\x1f"), max_size=12
)


@pytest.fixture(scope="module")
def graph_with(tmp_path_factory):
    folder = tmp_path_factory.mktemp("hostile")
    profiles = Mappings(ROOT / "mappings").checked(["issn"])

    def convert(text):
        record = pymarc.Record(leader="00000cas a2200000 i 4500", force_utf8=True)
        record.add_field(pymarc.Field("022", "  ", [pymarc.Subfield("a", "9990-0017")]))
        for tag, codes in FREE_TEXT.items():
            subfields = [pymarc.Subfield(code, f"x{text}{code}zz") for code in codes]
            if tag == "710":
                subfields.append(pymarc.Subfield("0", f"https://example.org/{text}z"))
            record.add_field(pymarc.Field(tag, "1 ", subfields))
        (folder / "in.mrc").write_bytes(record.as_marc())
        records = list(parse(next(read_batches([folder / "in.mrc"], 1))))
        triples = convert_sample(records, profiles).triples
        (folder / "graph.nt").write_bytes("".join(f"{t} .\n" for t in triples).encode())
        return strict_lines(folder / "graph.nt")

    return convert, Counter(line.split()[1] for line in convert("plain"))


@settings(max_examples=40)
@given(TEXT.map("".join))
def test_no_value_adds_a_triple_or_breaks_the_syntax(graph_with, text):
    convert, usual = graph_with
    lines = convert(text)
    assert Counter(line.split(" ")[1] for line in lines) == usual
    title = spell_literal(clean_text(f"x{text}azz"))
    assert f"<http://issn.org/resource/ISSN/9990-0017> {MAIN_TITLE} {title} ." in lines
