from pathlib import Path

import pytest

from support import edit, mrk, write

MAIN, TABLE = "p/main.yml", "tables/thing.yml"


def changed(name, old, new):
    text = Path("mappings", name).read_text(encoding="utf-8")
    assert old in text
    return {name: text.replace(old, new)}


def triples(answer):
    return [(one.get("change"), *one["terms"]) for one in answer["view"]["triples"]]


def test_a_triple_names_its_field_and_its_line_and_unread_fields_are_marked(api):
    view = api.ask("preview")["view"]
    [[origin]] = (triple["origins"] for triple in view["triples"])
    assert (origin["file"], origin["line"], origin["parts"]) == (MAIN, 6, ["900$b"])
    assert [f["tag"] for f in view["fields"] if f["position"] in origin["positions"]] == ["900"]
    assert [field["tag"] for field in view["fields"] if field["unused"]] == ["245"]
    assert view["tables"][0]["rows"][0]["cells"] == [["a", "one"], ["b", "First"]]


def test_an_edit_marks_what_it_adds_and_removes_and_leaves_the_file_alone(api):
    assert triples(api.ask("preview", drafts=changed(MAIN, "ex:name", "ex:title"))) == [
        ("removed", "ex:one", "ex:name", '"First"'),
        ("added", "ex:one", "ex:title", '"First"'),
    ]
    assert triples(api.ask("preview")) == [(None, "ex:one", "ex:name", '"First"')]


def test_a_mistake_names_the_real_file(api):
    answer = api.ask("preview", drafts={"p/more.yml": "mappings:\n  thing:\n    s: x"})
    message = 'The mapping "thing" is already at p/main.yml:2. Rename one.'
    mistake = {"file": "p/more.yml", "line": 2, "message": message, "warning": False}
    assert answer["mistakes"] == [mistake]
    assert answer["stale"]
    assert triples(answer) == [(None, "ex:one", "ex:name", '"First"')]


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("codes/other.csv", "a,b\n1,2,3"),
        ("tables/other.sql", "-- about: A.\nSELECT FROM FROM"),
        ("p/examples/other.yml", "\nexample: {}"),
        ("q/other.yml", "\nmapings: {}"),
    ],
)
def test_the_open_file_is_checked_although_the_profile_does_not_need_it(api, name, text):
    answer = api.ask("preview", drafts={name: text}, open=name)
    assert [(one["file"], one["line"]) for one in answer["mistakes"]] == [(name, 2)]
    assert not answer["stale"]


def test_an_edit_in_another_editor_is_picked_up(api):
    api.ask("preview")
    stamp = api.get("api/state").json["files"][TABLE]
    edit(f"mappings/{TABLE}", "from: $b", "from: $ab")
    assert api.get("api/state").json["files"][TABLE] != stamp
    assert triples(api.ask("preview")) == [(None, "ex:one", "ex:name", '"one First"')]


def test_what_is_remembered_between_edits_never_changes_the_answer(small, start):
    codes, query = "codes/words.csv", "tables/loud.sql"
    write(f"mappings/{codes}", "code,word\nFirst,1st\nSecond,2nd\n")
    header = "-- about: A.\n-- columns:\n--   a: A.\n--   b: B.\n"
    write(f"mappings/{query}", header + "SELECT record, a, upper(b) AS b FROM thing")
    edit(f"mappings/{TABLE}", "from: $b", "from: $b, lookup: words")
    edit(f"mappings/{MAIN}", "thing.csv", "loud.csv")
    api, seen = start(), set()
    for drafts in (
        {},
        changed(codes, "1st", "premier"),
        changed(codes, "1st", '"1st'),
        changed(MAIN, "ex:name", "ex:title"),
        changed(query, "upper", "reverse"),
        changed(TABLE, ", lookup: words", ""),
        changed(TABLE, '"900"', '"900"\none_per_record: yes'),
        changed(TABLE, '"900"', '"900"\none_per_record: yes') | changed(MAIN, "$(b)", "$(a)"),
        changed(TABLE, "  b:", "  e:"),
        changed("prefixes.yml", "example.org", "example.net"),
        {},
    ):
        answer = api.ask("preview", drafts=drafts)
        assert answer == start().ask("preview", drafts=drafts)
        seen.add(str(answer))
    assert len(seen) == 10
    assert triples(api.ask("preview", record={"n": 2})) == [(None, "ex:two", "ex:name", '"2ND"')]


def test_a_query_that_fails_on_the_record_is_a_mistake(api):
    query = "-- about: A.\n-- columns:\n--   n: N.\nSELECT record, a::INT AS n FROM thing"
    [mistake] = api.ask("preview", drafts={"tables/sums.sql": query})["mistakes"]
    assert mistake["file"] == "tables/sums.sql"
    assert "fails on the records" in mistake["message"]


def test_records_are_found_by_title_001_issn_and_number(small, start):
    filler = [[f"=245  00$aPart {n} of 2"] for n in range(250)]
    write("more.mrk", mrk(*filler, ["=022  \\\\$a9990-0017", "=245  00$aÉtudes 100% marines /"]))
    api = start("in.mrk", "more.mrk")

    def found(query):
        return [card["n"] for card in api.ask("search", query=query)["found"]]

    for query in ("MARINES etudes", "9990-0017", "99900017", "r251", "%", "253"):
        assert found(query) == [253], query
    assert found("2")[0] == 2
    assert len(found("")) == len(found("part")) == 50
    assert found("' OR 1 --\ud800") == []
    card = api.ask("preview", record={"file": "more.mrk", "number": 251})["card"]
    assert (card["n"], card["title"]) == (253, "Études 100% marines")


def test_a_pasted_record_is_shown_or_explained(api):
    answer = api.ask("preview", record={"text": "=900  \\\\$ax$bPasted"})
    assert triples(answer) == [(None, "ex:x", "ex:name", '"Pasted"')]
    assert "does not start with =" in api.refusal("preview", record={"text": "900 $ax"})
    assert "holds 2" in api.refusal("preview", record={"text": mrk([], [])})


def test_input_that_is_not_marc_is_reported_and_the_rest_stays(small, start):
    write("letter.txt", "Dear colleague")
    state = start("in.mrk", "letter.txt").get("api/state").json
    assert state["records"] == {"count": 2, "loading": False}
    assert "letter.txt" in state["error"]
