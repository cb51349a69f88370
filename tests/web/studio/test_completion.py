from pathlib import Path

import pytest

from marc2tab.project.config import Config
from marc2tab.web.studio.completion.completer import Completer
from marc2tab.web.studio.draft_copy import DraftCopy
from support import ROOT

TABLE, MAPPING, QUERY = "tables/new.yml", "issn/new.yml", "tables/new.sql"
COLUMN = 'for: serial\nrows: "500"\ncolumns:\n  words:\n    about: The words.\n  more:\n    '
PAIRS = "mappings:\n  m:\n    sources: [[note.csv~csv]]\n    po:\n      "


@pytest.fixture(scope="module")
def suggest(tmp_path_factory):
    """The suggestions at the | in a text."""
    copy = DraftCopy(Config(ROOT / "mappings"), tmp_path_factory.mktemp("copy") / "mappings")
    completer = Completer(copy)

    def suggested(name, text, own=()):
        return completer.complete(name, *text.split("|"), {}, own)["found"]

    return suggested


@pytest.mark.parametrize(
    ("name", "text", "typed", "about"),
    [
        (TABLE, "gro|", "groups: ", "each group of subfields"),
        (TABLE, COLUMN + "non|", "non_filing: ", "as the indicator says"),
        (TABLE, COLUMN + "from:\n      - {text: a, unl|", "unless: ", "Not if"),
        (TABLE, COLUMN + "take: first u|", "first usable", "Which of several"),
        (TABLE, COLUMN + "quiet: y|", '"yes"', "Report no value"),
        (TABLE, "for: seri|", "serial", "each live ISSN"),
        (TABLE, "rows: [note, codes/countr|]", "codes/countries", "Columns: code"),
        (TABLE, COLUMN + "from: wor|", "words", "The words."),
        (TABLE, COLUMN + "where: {iss|", "issn", "ISSN"),
        (TABLE, COLUMN + "template: $(note.ki|", "note.kind)", "sort of note"),
        (TABLE, COLUMN + "steps: [trim_isbd, lowerc|]", "lowercase", "small letters"),
        (TABLE, COLUMN + "steps:\n      - trim_en|", "trim_end: ", "final full stop"),
        (TABLE, COLUMN + "steps: [trim_end: abbr|", "abbreviations", "Columns"),
        (TABLE, COLUMN + "steps: [clean_n|", "clean_name", "name"),
        (TABLE, COLUMN + "lookup: countries.na|", "countries.name", "countries.csv"),
        (TABLE, COLUMN + "lookup: countries\n    by: [na|", "name", "countries.csv"),
        ("steps/new.yml", "steps:\n- clean_n|", "clean_name", "name"),
        (MAPPING, "mappings:\n  m:\n    sources: note|", "[[note.csv~csv]]", "each note"),
        (MAPPING, "mappings:\n  m:\n    sources: [[note|]]", "note.csv~csv", "each note"),
        (MAPPING, "mappings:\n  m:\n    cond|", "condition: ", "Only the rows"),
        (MAPPING, PAIRS + "- [schema|", "schema:", "http://schema.org/"),
        (MAPPING, PAIRS + "- [dct:subj|", "dct:subject", "Property"),
        (MAPPING, PAIRS + "- [alternativeHead|", "schema:alternativeHeadline", "Property"),
        (MAPPING, PAIRS + "- [a, bf:note|", "bf:Note", "Class"),
        (MAPPING, PAIRS + "- p: bf:note|", "bf:note", "Property"),
        (MAPPING, PAIRS + "- [schema:actors|", "schema:actors", "Deprecated: superseded"),
        (MAPPING, PAIRS + "- [bf:note, issn:$(issn)#$(ki|", "kind)", "sort of note"),
        (MAPPING, PAIRS + "- [bf:note, $(ki|)]", "kind", "sort of note"),
        (MAPPING, PAIRS + "- [bf:note, |", "$(text)", "The note"),
        (MAPPING, PAIRS + "- [bf:note, $(node)~b|", "blanknode", "sort of term"),
        ("issn/profile.yml", "problems: [link_pr|", "link_problem", "link"),
        ("p/profile.yml", "borrow:\n  - from: press|", "pressoo", "PRESSoo"),
        (QUERY, "SELECT * FROM seri|", "serial", "each live ISSN"),
        (QUERY, "SELECT n.ki| FROM note AS n", "n.kind", "sort of note"),
        (QUERY, "SELECT ki| FROM serial JOIN note USING (record)", "kind", "sort of note"),
    ],
    ids=lambda value: value[-24:],
)
def test_the_first_suggestion_and_its_explanation(suggest, name, text, typed, about):
    first = suggest(name, text)[0]
    assert (first["insert"] or first["text"]) == typed
    assert about in first["about"]


@pytest.mark.parametrize(
    "text", ["about: A seri|", "# for: seri|", "for: x # seri|", "for: nothing\nkey: x|", "]}: {[|"]
)
def test_nothing_is_suggested_in_free_text_or_for_what_cannot_be_read(suggest, text):
    assert suggest(TABLE, text) == []


def test_the_profiles_own_tables_come_first(suggest):
    assert suggest(TABLE, "for: |", own=["tables/serials/serial.yml"])[0]["text"] == "serial"


def test_suggestions_follow_unsaved_and_saved_edits(api):
    def columns(**drafts):
        before = "mappings:\n  m:\n    sources: [[thing.csv~csv]]\n    s: $(col"
        answer = api.ask(
            "complete", name="p/m.yml", before=before, after="", own_files=[], **drafts
        )
        return [one["text"] for one in answer["found"]]

    table = Path("mappings/tables/thing.yml").read_text()
    assert columns() == []
    assert columns(drafts={"tables/thing.yml": table.replace("  b:", "  colour:")}) == ["colour"]
    api.save("tables/thing.yml", table.replace("  b:", "  collar:"))
    assert columns() == ["collar"]
