"""init, preview, test and coverage."""

import subprocess
import sys
from pathlib import Path

import pytest

from support import EXAMPLES, edit, mrk, run, same_graph, small_project, succeed, write

NOTE_TABLE = 'about: N.\nfor: serial\nrows: "500"\ncolumns: {text: {about: T., from: $a}}'


def line_of(path, text):
    lines = Path(path).read_text(encoding="utf-8").splitlines()
    return next(number for number, line in enumerate(lines, 1) if text in line)


def test_help_answers_without_heavy_imports():
    code = (
        "import sys\nfrom marc2tab.cli import marc2tab\n"
        "marc2tab(['--help'], standalone_mode=False)\n"
        "assert not {'pandas', 'pyarrow', 'duckdb', 'rdflib', 'morph_kgc'} & set(sys.modules)"
    )
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
    assert (done.returncode, "materialize" in done.stdout) == (0, True), done.stderr


def test_a_misspelt_command_gets_advice():
    assert 'Did you mean "materialize"?' in run("materialise").stderr


def test_init_makes_a_project_and_overwrites_nothing(here):
    succeed("init", "mine")
    edit("mine/mappings/issn/titles.yml", "bf:mainTitle", "dct:title")
    assert run("init", "mine").exit_code == 2
    assert "terms/title" in succeed("materialize", "--config", "mine/config.ini", "-o", "-").stdout


@pytest.mark.parametrize("wanted", ["3", "ex-3", "001=ex-3", "9991-0039", "ISSN 99910039"])
def test_preview_finds_a_record_by_number_001_or_issn(project, wanted):
    assert succeed("preview", "--record", wanted).stdout.startswith("# Record 3 of examples/")


def test_preview_of_a_shared_issn_shows_the_record_that_describes_it(project):
    issn = "=022  \\\\$a9990-0017"
    write("in.mrk", mrk([issn], [issn, "=222  \\0$aKey"]))
    shown = succeed("preview", "in.mrk", "--record", "9990-0017").stdout
    assert shown.startswith("# Record 2 of in.mrk, one of 2 that match")


def test_preview_of_an_absent_record(project):
    result = run("preview", "--record", "99")
    assert (result.exit_code, "None of the 8 records" in result.stderr) == (2, True)


@pytest.mark.parametrize("number", range(1, 9))
def test_preview_gives_the_triples_of_a_bulk_run(project, number):
    record = EXAMPLES.read_text(encoding="utf-8").split("\n\n")[number - 1]
    succeed("materialize", write("one.mrk", record))
    assert same_graph(
        write("one.ttl", succeed("preview", "--record", number).stdout), "output/graph.nt"
    )


def test_preview_traces_a_triple_to_its_field_and_rule(project):
    shown = succeed("preview").stdout
    line = line_of("mappings/issn/titles.yml", "bf:mainTitle")
    assert f'bf:mainTitle "The lighthouse keeper" ;  # 245$anp · issn/titles.yml:{line}\n' in shown
    assert "freq:quarterly ;  # 008/18 · issn/resource.yml" in shown
    assert "246  text: Keeper  |  kind: cover" in shown
    assert "- =500" in shown


def test_preview_shows_problems_reasons_and_tables_not_yet_mapped(project):
    # Named as a column that SQL tables read.
    write("mappings/tables/title.yml", NOTE_TABLE)
    assert "500  text: Includes an annual index." in succeed("preview").stdout
    assert '787$x "9991-0013": The first seven' in succeed("preview", "--record", "7").stdout
    assert "passed over: not a continuing resource" in succeed("preview", "--record", "8").stdout


class TestExamples:
    MAPPING = """
        mappings:
          thing:
            sources: [thing.csv~csv]
            s: ex:$(a)
            po:
              - [ex:title, $(b)]
              - [ex:note, $(node)~blanknode]
          note: {sources: [thing.csv~csv], s: $(node)~blanknode, po: [[ex:c, $(c)], [ex:d, $(d)]]}
    """

    def result(self, folder, *lines):
        marc = "    marc: |\n      =900  00$ax$bTitle$c1$d2\n      =900  00$ax$c3$d4\n"
        text = "examples:\n  it works:\n" + marc + "".join(f"    {line}\n" for line in lines)
        small_project(folder, self.MAPPING, p__examples__a_yml=text)
        return run("test")

    def test_a_pass_names_the_rules_that_no_example_expects(self, here):
        result = self.result(here, 'expect: ex:x ex:note [ ex:c "1" ; ex:d "2" ] .')
        assert (result.exit_code, result.stdout.splitlines()) == (
            0,
            ["mappings/p/main.yml:6: no example expects ex:title $(b)", "1 passed, 0 failed"],
        )

    def test_a_failure_shows_what_is_missing_and_what_is_extra(self, here):
        result = self.result(here, 'expect: ex:x ex:name "Title" .', "forbid: '[] ex:d \"4\" .'")
        assert result.exit_code == 1
        assert " ".join(result.stdout.split()).startswith(
            'mappings/p/examples/a.yml:2: failed: it works Missing: ex:x ex:name "Title" . '
            'Extra, perhaps in its place: ex:x ex:title "Title" . # p/main.yml:6 Extra: '
        )
        assert 'ex:d "4"' in result.stdout

    @pytest.mark.parametrize(
        "lines",
        [
            ['expect: ex:x ex:note [ ex:c "1" ; ex:d "4" ] .'],
            ['expect: ex:x ex:title "Title" .', 'nothing_else: "yes"'],
            ["problems: [wrong check digit]"],
            ["passed_over: [no ISSN]"],
        ],
    )
    def test_other_failures(self, here, lines):
        assert self.result(here, *lines).stdout.endswith("0 passed, 1 failed\n")


def test_coverage(project):
    edit("mappings/issn/notes.yml", "      - [bf:noteType, $(kind)]\n", "")
    edit("mappings/codes/variant_title_types.csv", "4,cover\n", "")
    write("mappings/tables/extent.yml", NOTE_TABLE.replace("500", "300"))
    text = succeed("coverage").stdout
    _, fields, codes, columns, rules = (" ".join(part.split()) for part in text.split("\n\n"))
    assert "2 25% 1 500 " in fields
    assert " 245$c " in fields
    assert " 245$a " not in fields
    assert fields.index("785$t") < fields.index(" 020")
    assert '1 12% 1 246 ind2 "4" is not in codes/variant_title_types.csv' in codes
    assert columns.startswith("Columns that nothing uses: 2 ")
    assert ": note.kind" in columns
    assert ": extent.text" in columns
    assert f"links.yml:{line_of('mappings/issn/links.yml', 'bf:splitInto')}: bf:split" in rules
    assert "bf:mainTitle" not in rules
