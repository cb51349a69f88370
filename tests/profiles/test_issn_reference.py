import csv

from support import ROOT, edit, problems, run, strict_lines, succeed, write

REFERENCE = ("-p", "issn-reference")


def test_without_records_it_gives_the_vocabularies_and_nothing_made_up(here):
    result = succeed("materialize", *REFERENCE)
    assert "record" not in result.stderr
    subjects = {line.split()[0] for line in strict_lines("graph.nt")}
    assert len(subjects) == 18
    assert all(subject.startswith("<http://issn.org/vocabularies/") for subject in subjects)
    assert "# 81 TRIPLES from code lists" in succeed("preview", *REFERENCE).stdout


def test_every_status_and_medium_that_records_can_give_is_a_concept():
    def rows(name):
        with (ROOT / f"mappings/codes/{name}.csv").open(encoding="utf-8") as file:
            return list(csv.DictReader(file))

    used = {("RecordStatus", row["status"]) for row in rows("record_statuses")}
    used |= {("IdentifierStatus", row["identifier_status"]) for row in rows("record_statuses")}
    used |= {("Medium", row["medium"]) for row in rows("form_media") + rows("physical_forms")}
    concepts = {(row["vocabulary"], row["concept"]) for row in rows("issn_concepts")}
    assert {one for one in used if one[1]} <= concepts


def test_the_users_rows_reach_the_graph_and_leave_the_examples_passing(project):
    edit(
        "mappings/codes/issn_centres.csv", "same_as\n", "same_as\nz,Our centre,FI,,,,,,,logo.png\n"
    )
    edit("mappings/codes/keepers.csv", "same_as\n", "same_as\nours,Our archive\n,No code\n")
    succeed("materialize", *REFERENCE, "-o", "graph.nt")
    text = "\n".join(strict_lines("graph.nt"))
    assert 'ISSNCenter#_z> <http://schema.org/name> "Our centre"' in text
    assert 'keepers#ours> <http://schema.org/name> "Our archive"' in text
    assert {(row["value"], row["kind"]) for row in problems()} == {
        ("logo.png", "not an IRI"),
        ("No code", "incomplete row"),
    }
    assert succeed("test", *REFERENCE).stdout == "4 passed, 0 failed\n"
    succeed("validate", "graph.nt", *REFERENCE)


def test_an_examples_rows_serve_a_lookup_too(project):
    example = """
        examples:
          a frequency of our own:
            codes:
              note_types: [{TAG: "588", KIND: Ours}]
            marc: |
              =022  \\\\$a9990-0017
              =588  \\\\$aSeen.
            expect: |
              [] bf:noteType "Ours" .
    """
    tag, kind = (project / "mappings/codes/note_types.csv").read_text().split("\n")[0].split(",")
    for path in (project / "mappings/issn/examples").iterdir():
        path.unlink()
    path = write(
        "mappings/issn/examples/own.yml", example.replace("TAG", tag).replace("KIND", kind)
    )
    assert succeed("test", "-p", "issn").stdout.endswith("1 passed, 0 failed\n")
    edit(path, f"{kind}:", "colour:")
    assert 'own.yml:4: error: Unknown key "colour"' in run("check", "-p", "issn").stdout
