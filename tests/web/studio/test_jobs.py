from pathlib import Path

import psutil

from support import edit, write


def test_the_full_check_reaches_every_file(api):
    [mistake] = api.job("check", drafts={"q/a.yml": "\nmapings: {}"})["result"]["mistakes"]
    assert (mistake["file"], mistake["line"]) == ("q/a.yml", 2)


def test_changes_are_those_of_the_unsaved_edits_over_all_records(api):
    text = Path("mappings/p/main.yml").read_text()
    report = api.job("changes", drafts={"p/main.yml": text.replace("name", "title")})["result"]
    assert [one["text"] for one in report["patterns"]] == ["ex:name became ex:title on 2 resources"]
    assert "marc2tab-studio-" not in str(report)
    error = api.job("changes", drafts={"p/main.yml": text.replace("(b)", "(e)")})["error"]
    assert '\np/main.yml:6: error: The table thing has no column "e"' in error


def test_problems_and_coverage_lead_to_their_records(api):
    edit("mappings/p/main.yml", "$(b)]", "$(b), xsd:integer]")
    [kind] = api.job("problems")["result"]["kinds"]
    assert (kind["kind"], kind["count"]) == ("wrong datatype", 2)
    problem = kind["first"][1]
    wanted = {"file": problem["file"], "number": int(problem["record_number"])}
    assert api.ask("preview", record=wanted)["view"]["problems"][0]["value"] == "Second"
    found = api.job("coverage")["result"]
    assert found["unread"] == [{"tag": "245", "code": "", "records": 1, "first_record": 1}]
    assert [(one["file"], one["line"]) for one in found["idle_rules"]] == [("p/main.yml", 6)]


def test_examples_say_what_they_miss(api):
    write(
        "mappings/p/examples/a.yml",
        r"""
        examples:
          right: {marc: '=900  \\$ax$by', expect: ex:x ex:name "y" .}
          wrong: {marc: '=900  \\$ax$by', expect: ex:x ex:name "z" .}
        """,
    )
    right, wrong = api.job("examples")["result"]["examples"]
    assert right["failure"] == ""
    assert (wrong["file"], wrong["line"]) == ("p/examples/a.yml", 3)
    assert 'ex:name "z"' in wrong["failure"]


def test_a_job_ends_when_it_is_stopped_or_replaced(api):
    before = psutil.Process().children()
    first, second = (api.ask("jobs", kind="coverage")["id"] for _ in range(2))
    assert "stopped" in api.get(f"api/jobs/{first}").json["error"]
    assert len(psutil.Process().children()) == len(before) + 1
    api.ask(f"jobs/{second}/stop")
    assert psutil.Process().children() == before
    assert "one of" in api.refusal("jobs", kind="_mirror")
