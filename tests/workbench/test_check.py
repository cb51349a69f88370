"""Each kind of mistake, with its file, its line and its advice."""

import pytest

from support import edit, mrk, run, small_project, write

MAIN, THING, QUERY = "p/main.yml", "tables/thing.yml", "tables/query.sql"
CODES, EXAMPLE, PROFILE = "codes/words.csv", "p/examples/main.yml", "p/profile.yml"
PAGES = "p/pages.yml"
FILES = {
    MAIN: """\
mappings:
  thing:
    sources: [[thing.csv~csv]]
    s: ex:$(text)
    condition: {function: equal, parameters: [[str1, $(kind)], [str2, x]]}
    po:
      - [ex:title, $(text)]
      - p: ex:link
        o: {mapping: thing}
""",
    THING: """\
about: Things.
rows: "900"
columns:
  text:
    about: The text.
    from: $a
    steps: [trim_isbd]
    take: all
  kind:
    about: The kind.
    from: ind2
    lookup: words.word
""",
    QUERY: """\
-- about: Some things.
-- columns:
--   text: The text.
SELECT record,
    text
FROM thing
""",
    CODES: "code,word\n0,zero\n1,one\n",
    PROFILE: "about: A profile.\n",
    EXAMPLE: """\
examples:
  a thing has a title:
    marc: |
      =900  00$aTitle
    expect: |
      ex:Title ex:title "Title" .
""",
    PAGES: "kinds:\n  Thing:\n    class: ex:link\n    title: ex:title\n",
    "vocabulary.csv": "iri\n" + "".join(f"http://example.org/{n}\n" for n in ("title", "link")),
}
ERRORS = [
    (MAIN, "    s:", "\ts:", 4, "indented with a tab"),
    (MAIN, "    s:", "   s:", 4, "The indentation does not fit"),
    (MAIN, "$(text)]", "$(text)", 7, "bracket on this line is not closed"),
    (MAIN, "s: ex:$(text)", 's: "ex:$(text)', 4, "never closed"),
    (MAIN, "    po:", "    s: ex:x\n    po:", 6, '"s" is already on line 4'),
    (MAIN, "    po:", "    pos:", 6, 'Unknown key "pos". Did you mean "po"?'),
    (MAIN, "thing.csv", "thng.csv", 3, 'no table "thng". Did you mean "thing"?'),
    (MAIN, "thing.csv~csv", "thing.json~jsonpath", 3, "A source is one of the tables"),
    (MAIN, "title, $(text)", "title, $(txt)", 7, 'no column "txt". Did you mean "text"?'),
    (MAIN, "$(kind)", "$(knd)", 5, 'Did you mean "kind"?'),
    (MAIN, "title, $(text)", "title, $(text", 7, "Write a column as $(name)"),
    (MAIN, "ex:title", "exx:title", 7, 'no prefix "exx". Did you mean "ex"?'),
    (MAIN, "ex:title", "title", 7, "has no prefix"),
    (MAIN, "s: ex:$(text)", "s: ex:a b", 4, "is not an IRI"),
    (MAIN, "$(text)]", "$(text)~uri]", 7, 'Did you mean "~iri"?'),
    (MAIN, "$(text)]", "$(text), en]", 7, 'Did you mean "en~lang"?'),
    (MAIN, "$(text)]", "$(text), English~lang]", 7, "not a language tag"),
    (MAIN, "$(text)]", "soon, xsd:date]", 7, "such as 2020-02-06"),
    (MAIN, ", $(text)]", "]", 7, 'Write "- [predicate, object]"'),
    (MAIN, "equal", "equals", 5, 'Did you mean "equal"?'),
    (MAIN, ", [str2, x]", "", 5, "The parameters of equal are [[str1"),
    (MAIN, "{mapping: thing}", "{mapping: thin}", 9, 'Did you mean "thing"?'),
    (MAIN, "{mapping: thing}", "{function: grel:toUpperCase}", 9, "cleaned in tables"),
    (MAIN, "    po:", "    graph: ex:g\n    po:", 6, '"graph" is not supported. Write N-Quads'),
    (MAIN, "o: {mapping: thing}", "o: x\n        i: ex:link", 9, "subject of an inverse"),
    (MAIN, "{mapping: thing}", "*thing", 9, "put it in quotes"),
    (MAIN, "{mapping: thing}", "a\x01b", 9, "control character"),
    (MAIN, "{mapping: thing}", "[" * 60 + "]" * 60, 9, "nested more than"),
    (THING, "rows:", "row:", 2, 'Did you mean "rows"?'),
    (THING, '"900"', "records", 2, 'Did you mean "rows: record"?'),
    (THING, '"900"', '"22"', 2, 'Did you mean "022"?'),
    (THING, "    about: The text.\n", "", 4, '"about" is missing here'),
    (THING, "from: $a", "from: 245 $a $b", 6, 'Did you mean "245$ab"?'),
    (THING, "from: $a", "from: 008$a", 6, "008 has no subfields"),
    (THING, "from: $a", "from: 008/35-47", 6, "run from 00 to 39"),
    (THING, "from: ind2", "from: ind3", 11, 'Did you mean "ind2"?'),
    (THING, "trim_isbd", "trim_isdb", 7, 'Did you mean "trim_isbd"?'),
    (THING, "trim_isbd", "trim_name", 7, 'Write this step as "trim_name: LIST"'),
    (THING, "trim_isbd", "match: '('", 7, "not a regular expression"),
    (THING, "trim_isbd", r"replace: [a, '\2']", 7, "does not fit its pattern"),
    (THING, "words.word", "wrods.word", 12, 'no code list "wrods". Did you mean "words"?'),
    (THING, "words.word", "words.wrd", 12, 'no column "wrd". Did you mean "word"?'),
    (THING, "rows:", "for: thing\nrows:", 2, "in a circle: thing → thing"),
    (QUERY, "FROM thing", "FROM thng", 6, 'Did you mean "thing"?'),
    (
        QUERY,
        "    text\n",
        "    txt AS text\n",
        5,
        '"txt" not found in FROM clause! Did you mean "text"?',
    ),
    (QUERY, "FROM thing", "FROM WHERE", 6, "not valid SQL"),
    (QUERY, "    text\n", "    text, kind\n", 1, 'Say what "kind" holds'),
    (QUERY, "FROM thing", "FROM read_csv('in.mrk')", 6, "no files"),
    (QUERY, "FROM thing", "FROM 'in.mrk'", 6, 'no table "in.mrk"'),
    (QUERY, "FROM thing", "FROM information_schema.tables", 6, "SQL sees the tables"),
    (QUERY, "FROM thing", "FROM thing; DROP TABLE thing", 4, "one SELECT and nothing else"),
    (QUERY, "FROM thing", "FROM thing WHERE random() < 1", 6, "another graph on every run"),
    (CODES, "1,one", "0,one", 3, '"0" is already on line 2'),
    (CODES, "1,one", "1,one,uno", 3, "This row has 3 cells"),
    (CODES, "1,one", "1,\ufffdne", 3, "is damaged"),
    (CODES, "1,one", '1,"one', 3, "not closed"),
    (PROFILE, "about: A profile.", "records: thing", 1, "needs the columns passed_over"),
    (PAGES, "title:", "titel:", 4, 'Did you mean "title"?'),
    (EXAMPLE, "expect:", "expects:", 5, 'Did you mean "expect"?'),
    (EXAMPLE, "=900  00", "900 00", 4, "as MarcEdit does"),
    (EXAMPLE, "ex:title", "exx:title", 6, 'Did you mean "ex"?'),
    (EXAMPLE, '"Title" .', '"Title"', 6, 'End each statement with " ."'),
]
WARNINGS = [
    (THING, '"900"', "022", 2, 'Write "022" in quotes'),
    (MAIN, "[str2, x]", "[str2, no]", 5, 'Write "no" in quotes'),
    (MAIN, "[str2, x]", "[str2, 1.10]", 5, 'Write "1.10" in quotes'),
    (MAIN, "ex:title", "ex:titel", 7, 'Its vocabulary has no "ex:titel". Did you mean "ex:title"?'),
    (MAIN, "$(text)]", "http://example.org/$(text)]", 7, "Add ~iri"),
]


@pytest.fixture(autouse=True)
def files(here):
    small_project(here, "mappings:")
    for name, text in FILES.items():
        write(f"mappings/{name}", text)


def test_sound_files_have_no_mistakes():
    assert run("check").stdout == "No mistakes in 1 profile, 2 rules and 2 tables.\n"


@pytest.mark.parametrize(
    ("name", "old", "new", "line", "advice", "severity"),
    [(*case, "error") for case in ERRORS] + [(*case, "warning") for case in WARNINGS],
)
def test_a_mistake_is_reported_once_with_its_line(here, name, old, new, line, advice, severity):
    edit(f"mappings/{name}", old, new)
    result = run("check")
    message, text, total = result.stdout.splitlines()
    assert message.startswith(f"mappings/{name}:{line}: {severity}: ")
    assert advice in message
    offending = (here / "mappings" / name).read_text(encoding="utf-8").split("\n")[line - 1]
    assert text.strip() == offending.strip().replace("\x01", " ")
    assert result.exit_code == (1 if severity == "error" else 0)
    assert total.startswith("1 error" if severity == "error" else "0 errors and 1 warning")


def test_a_mapping_name_used_in_two_files():
    write("mappings/p/other.yml", "\n# Again\nmappings:\n  thing: {sources: thing, s: ex:x}")
    assert 'other.yml:3: error: The mapping "thing" is already at mappings/p/main.yml:2' in (
        run("check").stdout
    )


def test_a_tag_without_quotes_keeps_its_spelling():
    edit(f"mappings/{THING}", '"900"', "022")
    write("in.mrk", mrk(["=022  \\0$aTitle"]))
    assert "text: Title" in run("preview").stdout


@pytest.mark.parametrize("command", ["materialize", "preview", "test", "coverage", "compile -o x"])
def test_every_command_checks_first_and_reports_all_mistakes(command):
    edit(f"mappings/{MAIN}", "[ex:title, $(text)]", "[exx:title, $(txt)]")
    edit(f"mappings/{THING}", "trim_isbd", "trim")
    result = run(*command.split())
    assert result.exit_code == 2
    assert result.stderr.startswith("The mappings have 3 mistakes:")
