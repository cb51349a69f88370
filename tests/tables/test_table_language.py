import pytest

import marc2tab
from support import mrk, small_project, write

RECORD = [
    "=008  190220c19uu||||enk|r\\p",
    "=245  00$aTitle.$nPart 1 /$cBy us.",
    "=700  1\\$aFirst,$eauthor,$eeditor.",
    "=700  12$aSecond.",
    "=710  2\\$aBody.$bDept.$bUnit.",
]
CODES = "code,word,other\n#,blank,\n2,two,deux\nfi*,starts with fi,\n"


def rows(folder, definition, column):
    table = f"about: T.\n{definition}\ncolumns:\n  x: {{about: X., {column}}}\n"
    small_project(folder, "mappings:", tables__t_yml=table, codes__words_csv=CODES)
    frame = marc2tab.flatten(write("in.mrk", mrk(RECORD)), cache=False)["t"]
    return frame.x.fillna("").tolist()


@pytest.mark.parametrize(
    ("definition", "column", "expected"),
    [
        ("rows: record", "from: 245$anp, steps: [trim_isbd]", ["Title. Part 1"]),
        ("rows: record", "from: LDR/06-07", ["as"]),
        ("rows: record", "from: 008/07-10", ["19uu"]),
        ("rows: record", "from: 008/11-14", [""]),
        ("rows: record", "from: 008/18", [""]),
        ("rows: record", "from: 008/22", ["#"]),
        ("rows: record", "from: [100$a, 700$a]", ["First,"]),
        ("rows: record", 'from: 700$a, where: {ind2: "2"}', ["Second."]),
        ("rows: record", "combine: [LDR/07, 100$a, 008/15-17], join: /", ["s/enk"]),
        ("rows: record\nwhere: {100: present}", "text: x", []),
        ("rows: record\nwhere: [{100: present}, {700$e: editor*}]", "text: x", ["x"]),
        ('rows: "700"', "from: $e", ["author, editor."]),
        ('rows: "700"', "from: $e, take: last", ["editor."]),
        ('rows: "700"', "from: value", ["First, author, editor.", "Second."]),
        ('rows: "700"', "from: ind2, lookup: words", ["blank", "two"]),
        ('rows: "700"', "from: $a, lookup: words.word", ["starts with fi"]),
        ('rows: "700"', "text: DEUX, lookup: words.code, by: [word, other]", ["2", "2"]),
        ('rows: "700"\nunless: {ind2: blank}', "from: $a", ["Second."]),
        ('rows: "700"\nwhere: {occurrence: last}', "from: $a", ["Second."]),
        ('rows: ["710", "700"]\none_per_record: "yes"', "from: $a", ["First,"]),
        ("rows: 700$e", "from: $e", ["author,", "editor."]),
        ("rows: 700$e", "combine: [$a, code], join: ' - '", ["First - e", "First - e"]),
        ("rows: 710$b", "from: $ab, take: above here, join: '. '", ["Body.", "Body. Dept."]),
        ("rows: 008/15-17\nsplit: '.'", "from: value, steps: [uppercase]", ["E", "K", "N"]),
    ],
)
def test_cells(here, definition, column, expected):
    found = rows(here, definition, column)
    assert (sorted(found) if "split" in definition else found) == expected


def test_a_node_outlasts_changes_to_other_fields_and_to_the_table(here):
    def node(lines, columns):
        table = f'about: T.\nrows: "245"\ncolumns: {{x: {{about: X., from: {columns}}}}}'
        small_project(here, "mappings:", tables__t_yml=table)
        return marc2tab.flatten(write("in.mrk", mrk(lines)))["t"].node.item()

    assert node(RECORD, "$a") == node(RECORD[1:2], "$c") != node(["=245  00$aOther."], "$a")
