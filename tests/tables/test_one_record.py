"""What YAML can say about one record. Each case is a table, and all are flattened in one run."""

import os
import warnings

import pytest

import marc2tab
from support import ROOT, mrk, problems, run, small_project, succeed, write

RECORD = [
    "=006  jsy" + "\\" * 15,
    "=007  cr",
    "=007  ta",
    "=008  190220c19uu9999ru\\mr\\p\\\\abc\\\\0\\\\\\c0rus\\d",
    "=041  0\\$aeng$afre$hgerlat$kswedish, dan.",
    "=111  2\\$aMoor Congress$n3$d1999$cParis$eBoard",
    "=245  04$6880-01$aThe tides$ha sound$ba guide$nB$pEstuaries$cBy us",
    "=246  04$aThe tides$h[a sound] :$ba guide.$nB,$pEstuaries /$cBy us",
    "=247  00$aTides =$bMarées",
    "=260  \\\\$3First$aLondon ;$aParis :$bA :$bB ;$aRome :$bC,$c1999.",
    "=500  \\\\$aone; two; three",
    "=600  10$aAho, Ann$0(DE-101)1$0(DE-588)2$0(viaf)3",
    "=650  \\7$aTides$xMaps$zPeru$2fast$0(OCoLC)fst01150776",
    "=653  \\\\$aWaves",
    "=700  1\\$6880-02$aOrlov, Ivan,$eauthor.$4aut$4ill",
    "=700  1\\$aSmith, Jo,$etranslator,$eeditor.",
    "=700  12$6880-03$aPetrov, Petr$d1900$tPoems$d1950$nOp. 3",
    "=776  08$7nnas$w(DLC)1$w(OCoLC)2",
    "=880  00$6245-01$aПриливы",
    "=880  1\\$6700-03/(N$aПетров, Петр",
    "=880  1\\$6700-02/(N$aОрлов, Иван",
    "=880  1\\$6700-00$aכהן",
]
NAMES = ["Orlov, Ivan,", "Smith, Jo,", "Petrov, Petr"]
TITLE = "The tides : a guide. B, Estuaries"
ADDRESS = "steps: [authority_address: authority_prefixes]"
HELPERS = {
    "person": 'rows: "700"\ncolumns: {name: {about: N., from: $a}, year: {about: Y., from: $d, '
    "take: first}}",
    "role": "rows: 700$e\ncolumns: {term: {about: T., from: $e, steps: [tidy]}}",
    "place": "rows: 260$a\ncolumns: {name: {about: N., from: $a, steps: [tidy]}}",
    "absent": 'rows: "999"\ncolumns: {name: {about: N., from: $a}}',
    "own_term": "rows: record\ncolumns: {term: {about: T., text: mine}}",
    "language": "rows: record\ncolumns: {own: {about: L., from: 008/35-37}}",
}
CASES = {
    "tag range": ("rows: 6XX", "from: tag", ["600", "650", "653"]),
    "exceptions": ('rows: 600-699\nexcept: ["653", 60X]', "from: $a", ["Tides"]),
    "range in a test": ("rows: X00\nwhere: {tag: 5XX-6XX}", "from: tag", ["500", "600"]),
    "range in a column": ("rows: record", "from: 76X-78X$7", ["nnas"]),
    "range of subfield rows": ("rows: 6xx$xz", "from: value", ["Maps", "Peru"]),
    "range holds no 880": ("rows: 8XX", "from: $a", []),
    "positions as the code": ("rows: [007/01, 008CR/18-19]", "from: code", ["01", "01", "18-19"]),
    "an 880 as recorded": (
        'rows: "700"\nwith_880: "yes"\nwhere: {$a: Орлов*}',
        "from: whole_field",
        ["8801 $6700-02/(N$aОрлов, Иван"],
    ),
    "listed values are replaced": (
        "rows: 650$ax",
        "from: value, steps: [swap: [Maps, abr], replace_listed: relators]",
        ["Tides", "Abridger"],
    ),
    "codes stay apart": ('rows: "700"', "from: $4", ["aut", "ill"]),
    "coded field": ('rows: "041"', "from: $a", ["eng", "fre"]),
    "addresses stay apart": (
        "rows: 6XX",
        f"from: $0, {ADDRESS}",
        [
            "http://viaf.org/viaf/3",
            "https://d-nb.info/gnd/2",
            "http://id.worldcat.org/fast/1150776",
        ],
    ),
    "first usable": (
        'rows: "600"',
        f"from: $0, take: first usable, {ADDRESS}",
        ["https://d-nb.info/gnd/2"],
    ),
    "a lookup sees each": (
        'rows: "700"',
        "from: $e, steps: [tidy], lookup: relator_terms",
        ["aut", "edt", "trl"],
    ),
    "text is joined": ('rows: "260"', "from: $a", ["London ; Paris : Rome :"]),
    "each": ('rows: "260"', "from: $b, take: each, steps: [tidy]", ["A", "B", "C"]),
    "each of every field": (
        "rows: record",
        "from: 700$e, take: each, steps: [tidy]",
        ["author", "editor", "translator"],
    ),
    "each position": ('rows: "008"', "from: 008/24-27, take: each", ["a", "b", "c"]),
    "a fallback only without any": (
        'rows: "700"',
        "from: [$4, text: none]",
        ["aut", "ill", "none", "none"],
    ),
    "all fields": (
        "rows: record",
        "from: 700$a, take: all fields, join: '; '",
        ["Orlov, Ivan; Smith, Jo; Petrov, Petr"],
    ),
    "count": ('rows: "700"', "from: $e, take: count", ["1", "2", "0"]),
    "nearest above": (
        "rows: 260$b",
        "from: $a, take: nearest above",
        ["Paris :", "Paris :", "Rome :"],
    ),
    "nearest below": ("rows: 260$a", "from: $b, take: nearest below", ["A :", "A :", "C,"]),
    "groups": (
        'rows: "260"\ngroups: $a',
        "from: $3ab",
        ["First London ; Paris : A : B ;", "First Rome : C,"],
    ),
    "a group at each": (
        'rows: "260"\ngroups: each $a',
        "from: $a",
        ["London ;", "Paris :", "Rome :"],
    ),
    "subfields of groups": (
        "rows: 260$b\ngroups: $a",
        "from: $a",
        ["London ; Paris :", "London ; Paris :", "Rome :"],
    ),
    "before $t": (
        'rows: "700"\nwhere: {$t: present}',
        "from: $adn before $t",
        ["Petrov, Petr 1900"],
    ),
    "from $t on": ('rows: "700"', "from: $tdn from $t on", ["Poems 1950 Op. 3"]),
    "rows after $t": ("rows: 700$d after $t", "from: value", ["1950"]),
    "whole field": (
        'rows: "650"',
        "from: whole_field",
        ["650 7$aTides$xMaps$zPeru$2fast$0(OCoLC)fst01150776"],
    ),
    "part of the whole field": (
        'rows: "700"\nwhere: {ind2: "2"}',
        "from: whole_field $a-z before $t",
        ["70012$aPetrov, Petr$d1900"],
    ),
    "positions of a subfield": ('rows: "776"', "from: $7/2-3", ["as"]),
    "by material": ("rows: record", "from: 008MU/18-19", ["sy"]),
    "another field's indicator": ("rows: record", "from: 245 ind2", ["4"]),
    "my linked 880": ('rows: "700"', "from: 880$a", ["Орлов, Иван", "Петров, Петр"]),
    "linked though $6 is tested": (
        'rows: "700"',
        "from: 880$a, where: {$6: 700*}",
        ["Орлов, Иван", "Петров, Петр"],
    ),
    "the 880 of another field": ('rows: "500"', "from: 880$a, where: {$6: 245*}", ["Приливы"]),
    "having an 880": ('rows: "700"\nwhere: {"880": absent}', "from: $a", ["Smith, Jo,"]),
    "the regular field": ('rows: "880"\nwhere: {$6: 700*}', "from: 700$d", ["1900 1950"]),
    "script": ('rows: "245"', "from: 880 script", ["Cyrl"]),
    "rows from 880s": (
        'rows: "700"\nwith_880: "yes"',
        "combine: [$a, language_tag]",
        [*NAMES, "Петров, Петр ru-Cyrl", "Орлов, Иван ru-Cyrl", "כהן und-Hebr"],
    ),
    "an 880 borrows roles": (
        'rows: "700"\nwith_880: "yes"\nwhere: {field: "880"}',
        "from: $4",
        ["aut", "ill"],
    ),
    "880s follow their field": (
        'rows: "700"\nwith_880: "yes"\nfor: person\nwhere: {field: "880"}',
        "from: name",
        ["Petrov, Petr", "Orlov, Ivan,"],
    ),
    "one spelling": ('rows: ["245", "246"]', "from: $abnp, punctuation: isbd", [TITLE, TITLE]),
    "the record's own mark": ('rows: "247"', "from: $ab, punctuation: isbd", ["Tides = Marées"]),
    "brackets": (
        'rows: "111"',
        "from: $a-z, punctuation: isbd",
        ["Moor Congress (3 : 1999 : Paris). Board"],
    ),
    "qualifiers stay with their subfield": (
        "rows: 111$ae",
        "from: $a-z, take: down to here, punctuation: isbd",
        ["Moor Congress (3 : 1999 : Paris)", "Moor Congress (3 : 1999 : Paris). Board"],
    ),
    "marks in place": (
        'rows: "650"',
        "from: $axz, punctuation: {$x: --, $z after $x: ()}",
        ["Tides--Maps (Peru)"],
    ),
    "non-filing": ('rows: "245"', "from: $a, non_filing: ind2", ["tides"]),
    "template": ('rows: "700"', "template: '$($a) {$($d before $t)}'", ["Petrov, Petr {1900}"]),
    "separator": ("rows: 500$a\nsplit: ;", "from: value", ["one", "three", "two"]),
    "fixed width": ("rows: 041$h\nsplit: 3 characters", "from: value", ["ger", "lat"]),
    "tests ignore punctuation": ('rows: "700"\nwhere: {$e: editor}', "from: $a", ["Smith, Jo,"]),
    "spellings of indicators": ('rows: "700"\nwhere: {ind1: 0-1, ind2: _}', "from: $a", NAMES[:2]),
    "tests hold in one field": ("rows: record\nwhere: {007/00: c, 007/01: a}", "text: x", []),
    "a test of a column": ('rows: "700"\nunless: {x: smith*}', "from: $a", NAMES[::2]),
    "comparison": (
        'rows: "700"\nwhere: {$d before $t: {less than: $d after $t}}',
        "from: $a",
        NAMES[2:],
    ),
    "key": ('rows: "700"\nkey: [record, x]', "from: ind1", ["1"]),
    "for never doubles": ('rows: "500"\nfor: person', "from: $a", ["one; two; three"]),
    "for follows the parts of a field": (
        'rows: "260"\nfor: place',
        "from: name",
        ["London", "Paris", "Rome"],
    ),
    "for pairs subfields": ("rows: 260$a\nfor: place", "from: name", ["London", "Paris", "Rome"]),
    "the row's tag beside another field": (
        'rows: ["500", "653"]',
        'from: 245$b, where: {tag: "653"}',
        ["a guide"],
    ),
    "the row's code beside another field": (
        "rows: 650$ax",
        "from: 245$b, where: {code: x}",
        ["a guide"],
    ),
    "the parent's column where a table lacks it": (
        "rows: [role, language]\nfor: own_term",
        "from: term",
        ["author", "translator", "editor", "mine"],
    ),
    "a word is no run of codes": (
        "rows: 041$k\nsplit: 3 characters",
        "from: value",
        ["dan", "swedish"],
    ),
    "a column of the parent": (
        'rows: "041"\nfor: language',
        "template: $(own)/$($h)",
        ["rus/gerlat"],
    ),
    "another table": ('rows: "500"', "from: [absent.name, person.name]", NAMES[:1]),
    "its last row": ("rows: record", "from: place.name, take: last, steps: [uppercase]", ["ROME"]),
    "its rows in order": (
        "rows: record",
        "from: place.name, take: all, join: ', ', order: name descending",
        ["Rome, Paris, London"],
    ),
    "its rows of this field": (
        'rows: "700"',
        "from: role.term, same: field, take: each",
        ["author", "editor", "translator"],
    ),
    "its fitting row": (
        "rows: record",
        "from: person.name, where: {person.year: present}",
        NAMES[2:],
    ),
    "its nearest row": (
        "rows: 260$b",
        "from: place.name, take: nearest above",
        ["Paris", "Paris", "Rome"],
    ),
    "its number of rows": (
        'rows: "700"',
        "from: role.term, same: field, take: count",
        ["1", "2", "0"],
    ),
    "having no row there": (
        'rows: "700"\nwhere: {role: absent, same: field}',
        "from: $a",
        NAMES[2:],
    ),
    "mixed tests": (
        'rows: "700"\nwhere: [{role.term: edit*, same: field}, {$t: present}]',
        "from: $a",
        NAMES[1:],
    ),
    "comparison with a table": (
        'rows: "700"\nwhere: {person.name: {more than: $a}}',
        "from: $a",
        NAMES[::2],
    ),
    "row number": ('rows: "700"', "template: n$(row_number)", ["n1", "n2", "n3"]),
    "row number among the like": (
        "rows: X00",
        "from: row_number, same: tag",
        ["1", "1", "1", "2", "3"],
    ),
    "the next row": ("rows: place", "from: this.name, take: nearest below", ["Paris", "Rome", ""]),
    "rows of tables": (
        "rows: [place, role]\nunless: {table: role, term: [author, editor]}",
        "from: [name, term]",
        ["London", "Paris", "Rome", "translator"],
    ),
    "order": ("rows: place\norder: name descending", "from: row_number", ["3", "2", "1"]),
    "a late key": (
        "rows: [place, person]\nkey: record\norder: name descending",
        "from: name",
        NAMES[1:2],
    ),
    "rows of a code list": ("rows: codes/relators\nwhere: {code: aut}", "from: term", ["Author"]),
    "a late lookup": ("rows: role", "from: term, lookup: relator_terms", ["aut", "trl", "edt"]),
    "prefixes": (
        "rows: record",
        "template: ex:$(input.id), steps: [expand_prefix]",
        ["http://example.org/r1"],
    ),
}
TABLES = {name: f"t{number}" for number, name in enumerate(CASES)}


def project(folder, tables, mappings="mappings:"):
    small_project(folder, mappings, steps__tidy_yml="about: T.\nsteps: [trim_end: abbreviations]")
    for name in (
        "abbreviations",
        "authority_prefixes",
        "isbd",
        "language_scripts",
        "relator_terms",
        "relators",
    ):
        write(
            folder / f"mappings/codes/{name}.csv",
            (ROOT / f"mappings/codes/{name}.csv").read_text("utf-8"),
        )
    for name, text in (HELPERS | tables).items():
        write(folder / f"mappings/tables/{name}.yml", f"about: T.\n{text}\n")
    write(folder / "in.mrk", mrk(RECORD))
    return folder


def table(definition, column):
    return f"{definition}\ncolumns:\n  x: {{about: X., {column}}}"


@pytest.fixture(scope="module")
def frames(tmp_path_factory):
    tables = {TABLES[name]: table(*case[:2]) for name, case in CASES.items()}
    folder = project(tmp_path_factory.mktemp("one_record"), tables)
    with warnings.catch_warnings(action="ignore"):
        return marc2tab.flatten(folder / "in.mrk", config=folder / "config.ini", jobs=1)


@pytest.mark.parametrize("name", CASES)
def test_cells(frames, name):
    definition, _, expected = CASES[name]
    found = frames[TABLES[name]].x.fillna("").tolist()
    assert (sorted(found) if "split" in definition else found) == expected


def test_a_row_from_an_880_has_the_node_of_its_regular_field(frames):
    nodes = frames[TABLES["rows from 880s"]].node.tolist()
    assert nodes[3:5] == [nodes[2], nodes[0]]
    assert len(set(nodes)) == 4


def test_each_group_has_a_node_and_a_place_of_its_own(frames):
    rows = frames[TABLES["a group at each"]]
    assert rows.node.nunique() == 3
    assert rows.subfield_position.tolist() == [1, 3, 6]


def mapping(*tables):
    one = "  {0}:\n    sources: [[{0}.csv~csv]]\n    s: ex:s\n    po: [[ex:p, $(x)]]\n"
    return "mappings:\n" + "".join(map(one.format, tables))


def test_what_a_key_a_parent_or_a_late_step_leaves_out_is_reported(here):
    tables = {
        "keyed": table('rows: "700"\nkey: record', "from: $a"),
        "merged": table("rows: place\nkey: record", "from: name"),
        "child": table('rows: "500"\nfor: person', "from: name"),
        "late": table("rows: place", "from: name, lookup: relators"),
        "quiet": table("rows: role", 'from: term, lookup: relators, quiet: "yes"'),
        "spare": table('rows: "776"', f"from: $w, take: first usable, {ADDRESS}"),
    }
    project(here, tables, mapping(*tables, "query"))
    write(
        "mappings/tables/query.sql",
        "-- about: Q.\n-- key: record\n-- columns: {x: X.}\nSELECT record, term AS x FROM role",
    )
    succeed("materialize", "--no-cache")
    found = {
        (row["field"], row["value"], row["kind"]) for row in problems() if row["field"] != "700$d"
    }
    assert found == {
        ("700", "Smith, Jo, translator, editor.", "one too many"),
        ("700", "Petrov, Petr 1900 Poems 1950 Op. 3", "one too many"),
        *(("260", name, "one too many") for name in ("Paris", "Rome")),
        ("500", "", "several parent rows"),
        *(("260", name, "unknown code") for name in ("London", "Paris", "Rome")),
        *(("query", term, "one too many") for term in ("editor", "translator")),
    }
    preview = succeed("preview", "in.mrk").output
    assert all(word in preview for word in ("has several rows", "codes/relators.csv", "editor"))
    assert "codes/relators.csv" in succeed("coverage", "in.mrk").output


@pytest.mark.parametrize(
    ("definition", "column", "message"),
    [
        ("rows: 78X-76X", "from: $a", '"78X-76X" names no field'),
        ("rows: 65X\nexcept: 6XX", "from: $a", '"except" leaves nothing'),
        ('rows: ["245", place]', "from: $a", "from fields or from tables"),
        ("rows: record", "from: 650$a", "This reads only a record's first 650"),
        ('rows: "245"', "from: $a, take: each, join: x", '"join" is for text that is joined'),
        ('rows: "100"\nrecords: authority\nfor: place', "from: $a", "has no authority records"),
        ("rows: plaec", "from: $a", 'Did you mean "place"?'),
        ("rows: place", "from: 245$a", "Read it in a table whose rows are fields"),
        ("rows: place\ngroups: $a", "from: name", '"groups" is for MARC fields'),
        ('rows: "245"', "from: place.nmae", 'place has no column "nmae". Did you mean "name"?'),
        ('rows: "245"', "from: $a, same: field", '"same" is for other tables'),
        ('rows: "245"', "from: ind1, punctuation: isbd", '"punctuation" is for subfields'),
        ('rows: "245"', "from: $ab, punctuation: {$b: '!'}", '"!" is no mark'),
        ('rows: "245"', "from: $a, take: nearest above", "needs a row for each subfield"),
        ('rows: "245"', "combine: [$a, $b], take: each", '"each" takes one thing'),
        ('rows: "245"', "text: $(tag)", 'write "template" for "text"'),
        ('rows: "245"', "from: code", '"code" never has a value here'),
        ('rows: "008"', "from: $a", "a control field has no indicators or subfields"),
        ('rows: "245"', "from: $z-a", "runs backwards"),
        ('rows: "245"', "from: $a, steps: [tidi]", 'Did you mean "tidy"?'),
        ('rows: "245"\nwhere: {LDR/06: at}', "from: $a", 'so it is never "at"'),
        ('rows: "245"\nwhere: {place: London}', "from: $a", "A table is present or absent"),
        ('rows: "245"\nwhere: {$a: {equals: $b}}', "from: $a", 'Unknown key "equals"'),
        ('rows: "245"\nkey: [record, y]', "from: $a", 'There is no column "y" for the key'),
    ],
)
def test_mistakes(here, definition, column, message):
    project(here, {"t": table(definition, column)})
    output = run("check").output
    assert message in output
    assert output.count(f"tables{os.sep}t.yml:") == 1


def test_a_taken_name_is_the_only_mistake_told(here):
    project(
        here,
        {"extra/place": table('rows: "245"', "from: $a"), "t": table("rows: place", "from: name")},
    )
    output = run("check").output
    assert "has the same name" in output
    assert output.count("error:") == 1


def test_sequences_of_steps_may_not_go_in_a_circle(here):
    project(here, {})
    write("mappings/steps/tidy.yml", "about: T.\nsteps: [neat]")
    write("mappings/steps/neat.yml", "about: N.\nsteps: [tidy]")
    assert "These steps use each other in a circle" in run("check").output


def test_an_edit_to_a_sequence_of_steps_reaches_a_cached_run(here):
    project(here, {"t": table('rows: "653"', "from: $a, steps: [tidy]")}, mapping("t"))
    succeed("materialize")
    write("mappings/steps/tidy.yml", "about: T.\nsteps: [uppercase]")
    succeed("materialize")
    assert '"WAVES"' in (here / "graph.nt").read_text()


def test_late_steps_keep_long_texts_whole_in_many_rows(here):
    column = "from: [absent.name, {from: place.name, take: all, join: ', '}]"
    project(here, {"t": table("rows: record", column)})
    write("in.mrk", mrk(*([f"=260  \\\\$aPlace number {n}$aAnother"] for n in range(3000))))
    found = marc2tab.flatten("in.mrk", jobs=1)["t"].x.tolist()
    assert found == [f"Place number {n}, Another" for n in range(3000)]


def test_a_test_of_another_table_matches_a_greek_final_sigma(here):
    project(here, {"t": table("rows: record\nwhere: {place.name: Βόλος}", "from: place.name")})
    write("in.mrk", mrk(["=260  \\\\$aΒόλος"], ["=260  \\\\$aParis"]))
    assert marc2tab.flatten("in.mrk", jobs=1)["t"].x.tolist() == ["Βόλος"]
