import json
import shutil
import subprocess
from pathlib import Path

import pytest
from click.testing import CliRunner
from rdflib import Graph
from rdflib.compare import isomorphic

from marc2tab.cli import marc2tab

NOTES = """\
mappings:
  serial:
    sources: [[note.csv~csv]]
    s: ex:$(id)
    po:
      - [ex:note, $(node)~blanknode]
      - [ex:says, $(text)]
  note:
    sources: [[note.csv~csv]]
    s: $(node)~blanknode
    po:
      - [ex:text, $(text)]
      - [ex:kind, $(kind)]
"""
FILES = {
    "config.ini": "[CONFIGURATION]\ninput = records.mrk\nprofiles = own\ncache_dir = .cache\n",
    "mappings/prefixes.yml": "prefixes:\n  ex: http://example.org/\n",
    "mappings/codes/kinds.csv": "code,kind\n1,public\n2,private\n",
    "mappings/tables/title.yml": """\
about: Titles.
rows: "245"
columns:
  id: {about: The id., from: "001"}
  text: {about: The title., from: $a}
""",
    "mappings/tables/note.yml": """\
about: Notes.
rows: "500"
columns:
  id: {about: The id., from: "001"}
  text: {about: The note., from: $a}
  kind: {about: Its kind., from: ind1, lookup: kinds}
""",
    "mappings/own/notes.yml": NOTES,
    "mappings/own/titles.yml": """\
mappings:
  title:
    sources: [[title.csv~csv]]
    s: ex:$(id)
    po:
      - [ex:title, $(text)]
      - [ex:says, $(text)]
      - [ex:shown, $(text), en-GB~lang]
""",
    "records.mrk": """\
=LDR  00000nas a2200000 a 4500
=001  r1
=245  00$aAnnals
=500  1\\$aAnnals
=500  2\\$aCeased$bin 1990

=LDR  00000nas a2200000 a 4500
=001  r2
=245  00$aBulletin
=500  1\\$aWeekly$bin summer
""",
}


@pytest.fixture(autouse=True)
def project(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("GIT_CEILING_DIRECTORIES", str(tmp_path.parent))
    for name, text in FILES.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(text, encoding="utf-8")
    shutil.copytree("mappings", "before")


@pytest.fixture
def commit():
    if not shutil.which("git"):
        pytest.skip("git is not installed")

    def run_git(*paths):
        settings = ["-c", "user.name=t", "-c", "user.email=t@example.org"]
        settings += ["-c", "commit.gpgsign=false"]
        for arguments in (["init"], ["add", *paths], ["commit", "-m", "Save"]):
            subprocess.run(["git", *settings, *arguments], check=True, capture_output=True)

    return run_git


def run(*arguments):
    return CliRunner().invoke(marc2tab, [*arguments, "--jobs", "1"], catch_exceptions=False)


def edit(name, old, new):
    path = Path("mappings", name)
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))


def full_run(folder):
    return set(run("materialize", "--mappings", folder, "-o", "-", "--no-cache").stdout.split("\n"))


@pytest.mark.parametrize(
    "change",
    [
        ("own/titles.yml", "ex:title", "ex:name"),
        ("own/notes.yml", "ex:text", "ex:words"),
        ("own/notes.yml", "      - [ex:says, $(text)]\n", ""),
        ("own/notes.yml", "      - [ex:note, $(node)~blanknode]\n", ""),
        ("own/titles.yml", "ex:title", "ex:$(id)"),
        ("tables/note.yml", "from: $a", "from: $ab"),
        ("codes/kinds.csv", "private", "hidden"),
        ("prefixes.yml", "example.org", "example.com"),
    ],
)
def test_the_patch_is_the_difference_between_two_full_runs(change):
    edit(*change)
    old, new = full_run("before"), full_run("mappings")
    expected = sorted([f"A {line}" for line in new - old] + [f"D {line}" for line in old - new])
    for _cold_then_warm in range(2):
        result = run("diff", "before", "mappings", "--format", "patch")
        assert (result.exit_code, result.stdout.splitlines()) == (1, expected)


def test_an_update_restores_the_triples_of_rules_that_were_not_edited():
    edit("own/notes.yml", "ex:text", "ex:words")
    old, new = (
        Graph().parse(data="\n".join(full_run(side)), format="nt")
        for side in ("before", "mappings")
    )
    old.update(run("diff", "before", "mappings", "--format", "sparql").stdout)
    assert isomorphic(old, new)


def test_a_triple_that_a_predicate_from_a_column_still_makes_is_not_removed():
    edit("own/titles.yml", "ex:title", "ex:$(id)")
    edit("own/notes.yml", "ex:says", "ex:r1")
    shutil.copytree("mappings", "before", dirs_exist_ok=True)
    edit("own/notes.yml", "      - [ex:r1, $(text)]\n", "")
    patch = run("diff", "before", "mappings", "--format", "patch").stdout
    assert "Ceased" in patch and "Annals" not in patch


@pytest.mark.parametrize(
    "change",
    [
        ("own/notes.yml", "mappings:", "# A comment.\nmappings:"),
        ("own/notes.yml", "$(node)", "note $(node)"),
        ("own/titles.yml", "en-GB", "EN-gb"),
        ("codes/kinds.csv", "2,private", "2,private\n3,unused"),
    ],
)
def test_edits_that_change_nothing(change):
    edit(*change)
    result = run("diff", "before", "mappings")
    assert (result.exit_code, result.stdout) == (0, "no changes\n")


def test_a_report_names_the_record_the_rule_and_the_code_list():
    edit("codes/kinds.csv", "private", "hidden")
    report = json.loads(run("diff", "before", "mappings", "--format", "json").stdout)
    [pattern], [example] = report["patterns"], report["examples"]
    assert pattern["text"] == "ex:kind: value changed on 1 resource"
    assert (pattern["rules"], pattern["edited"]) == (["own/notes.yml:13"], ["codes/kinds.csv"])
    assert (example["resource"], example["title"]) == ("ex:r1", "Annals")
    assert example["records"] == [{"file": "records.mrk", "number": 1, "id": "r1"}]


@pytest.mark.parametrize("graph", ["g.nt", "g.nq", "g.ttl.gz", "g.jsonld", "g.rdf"])
def test_a_graph_against_mappings(graph):
    run("materialize", "-o", graph)
    assert run("diff", graph, "mappings").exit_code == 0
    edit("codes/kinds.csv", "private", "hidden")
    assert len(run("diff", graph, "mappings", "--format", "patch").stdout.splitlines()) == 2


def test_output_follows_its_extension_and_spares_the_inputs():
    edit("own/titles.yml", "ex:title", "ex:name")
    assert run("diff", "before", "mappings", "-o", "changes.html").exit_code == 1
    assert "ex:title became ex:name on 2 resources" in Path("changes.html").read_text("utf-8")
    for path in ("records.mrk", "before/prefixes.yml"):
        assert "would overwrite" in run("diff", "before", "mappings", "-o", path).stderr


def test_a_new_profile_is_all_additions():
    shutil.copytree("mappings/own", "mappings/other")
    result = run("diff", "before", "mappings", "-p", "other")
    assert "and 0 removed" in result.stdout and 'no profile "other"' in result.stderr


def test_a_revision(commit):
    commit("mappings")
    assert run("diff", "HEAD", "mappings").stdout == "no changes\n"
    edit("tables/note.yml", "from: $a", "from: $ab")
    assert "through the edit of tables/note.yml" in run("diff", "HEAD", "mappings").stdout


def test_a_mistake_in_a_revision_is_named_by_it(commit):
    edit("own/titles.yml", "[ex:title, $(text)]", "[ex:title, $(txet)]")
    commit("mappings")
    result = run("diff", "HEAD", "before")
    assert result.exit_code == 2
    assert "\nHEAD:mappings/own/titles.yml:6: error" in result.stderr.replace("\\", "/")


def test_sides_that_cannot_be_found(commit, monkeypatch):
    def refusal(name):
        result = CliRunner().invoke(marc2tab, ["diff", "--", name, "mappings"])
        assert result.exit_code == 2
        return result.stderr

    assert "no such file" in refusal("graph.nt")
    assert "in no git repository" in refusal("HEAD")
    commit("config.ini")
    assert "has no folder mappings" in refusal("HEAD")
    for name in ("v9", "--all", "", "HEAD..HEAD"):
        assert "no revision of the git repository" in refusal(name)
    monkeypatch.setenv("PATH", "")
    assert "install git" in refusal("HEAD")
