"""Projects and programs that were written for an earlier release keep working."""

import json
import zipfile
from pathlib import Path

import pytest

from marc2tab.project.config import load_config
from marc2tab.project.pages_reader import read_pages
from marc2tab.workbench.upgrade.versions import RELEASED
from released import interface
from support import strict_lines, succeed
from web.site.serving import serving


@pytest.fixture(params=sorted(RELEASED.glob("*.zip")), ids=lambda path: path.stem)
def release(request):
    return request.param


@pytest.fixture
def promised(release):
    return json.loads(Path(__file__).with_name(f"{release.stem}.json").read_text("utf-8"))


def test_its_project_is_checked_run_tested_and_served_unchanged(here, release):
    with zipfile.ZipFile(release) as archive:
        archive.extractall()
    assert ": error:" not in succeed("check").stdout
    assert succeed("test", "-p", "issn-free").stdout.endswith(" passed, 0 failed\n")

    succeed("materialize", "--jobs", 1)
    graph = here / "output/graph.nt"
    title = '<http://id.loc.gov/ontologies/bibframe/mainTitle> "The lighthouse keeper'
    assert any(title in line for line in strict_lines(graph))
    with serving(graph, pages=read_pages(load_config().mappings())) as client:
        assert "The lighthouse keeper" in client.get("/resource/ISSN/9991-0012").words
        assert "The lighthouse keeper (Print)" in client.get("/search", q="lighthouse").titles


def narrowings(before, now):
    """The ways in which a flag or an argument takes less than it did."""
    choices, least, most = now.get("choices"), now.get("least"), now.get("most")
    found = {
        "flag": before.get("flag") != now.get("flag"),
        "required": now.get("required") and not before.get("required"),
        "several": before.get("several") and not now.get("several"),
        "choices": choices and not set(before.get("choices", [None])) <= set(choices),
        "least": least is not None and least > before.get("least", float("-inf")),
        "most": most is not None and most < before.get("most", float("inf")),
    }
    return [way for way, is_narrower in found.items() if is_narrower]


def test_its_commands_take_all_that_they_took(promised):
    commands = interface.commands()
    for name, before in promised["commands"].items():
        now = commands[name]
        assert before.keys() <= now.keys(), name
        for spelling, takes in now.items():
            if spelling in before:
                assert narrowings(before[spelling], takes) == [], (name, spelling)
            else:
                assert not takes.get("required"), (name, spelling)


def test_its_routes_are_all_there(promised):
    assert set(promised["routes"]) <= set(interface.routes())


def test_its_functions_and_errors_take_all_that_they_took(promised):
    functions = interface.functions()
    for name, before in promised["functions"].items():
        now = functions[name]
        assert before.items() <= now.items(), name
        assert not any(now[added].endswith("required") for added in now.keys() - before), name
