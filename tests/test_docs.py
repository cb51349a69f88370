"""The manual says what the product does."""

import json
import re
import shlex
import subprocess
from pathlib import Path

import jsonschema
import pytest
import yaml

from marc2tab.project.pages_reader import read_pages
from marc2tab.project.profiles import Mappings
from support import ROOT, edit, run, succeed, write
from tools import generated_files
from web.site.serving import serving

MODELINE = re.compile(r"# yaml-language-server: \$schema=(\S+)")
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(page):
    """Each fenced block, with its language and the paragraph before it."""
    text = page.read_text(encoding="utf-8")
    return re.findall(r"((?:.+\n)+)\n```(\w*)\n((?s:.*?))```", text)


def in_order(wanted, text):
    """Whether the lines stand in the text in this order. A line of … stands for any others."""
    lines = iter(" ".join(line.split()) for line in text.splitlines())
    return all(" ".join(one.split()) in lines for one in wanted.splitlines() if one.strip(" …"))


def test_generated_files_are_up_to_date():
    stale = [p.name for p, text in generated_files().items() if p.read_text("utf-8") != text]
    assert stale == [], 'run "make docs"'


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!\w+:|#)([^)#\s]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_every_shipped_yaml_file_fits_the_schema_that_it_names():
    for path in (ROOT / "mappings").rglob("*.yml"):
        text = path.read_text(encoding="utf-8")
        named = MODELINE.match(text)
        assert named, path
        schema = json.loads((path.parent / named[1]).read_text(encoding="utf-8"))
        jsonschema.Draft7Validator(schema).validate(yaml.safe_load(text))


@pytest.mark.parametrize(
    ("schema", "text"),
    [
        ("table", "{about: A, rows: record, columns: {x: {about: X, form: $a}}}"),
        ("table", "{about: A, rows: record, columns: {x: {about: X, steps: [{trim: x}]}}}"),
        ("yarrrml", "mappings: {m: {pos: []}}"),
        ("yarrrml", "mappings: {m: {condition: {function: equals}}}"),
        ("examples", "examples: {it works: {expects: x}}"),
    ],
)
def test_the_schemas_underline_mistakes(schema, text):
    rules = json.loads((ROOT / f"mappings/schemas/{schema}.json").read_text(encoding="utf-8"))
    assert not jsonschema.Draft7Validator(rules).is_valid(yaml.safe_load(text))


def test_the_readme_shows_real_triples(here):
    text = (ROOT / "README.md").read_text(encoding="utf-8")
    record, triples = re.findall(r"```(?:mrk|turtle)\n(.*?)```", text, re.DOTALL)[:2]
    write("in.mrk", "=LDR  00000cas\\a2200000\\i\\4500\n" + record)
    assert in_order(
        triples, succeed("materialize", "in.mrk", "-o", "g.ttl") and Path("g.ttl").read_text()
    )


def test_the_tutorial(here, monkeypatch):
    for name in ("AUTHOR", "COMMITTER"):
        monkeypatch.setenv(f"GIT_{name}_NAME", "Test")
        monkeypatch.setenv(f"GIT_{name}_EMAIL", "test@example.org")
    output, commands = "", 0
    for lead, language, text in blocks(ROOT / "docs/tutorial.md"):
        path = re.findall(r"`(mappings/\S+)`", lead)
        if language == "yaml":
            write(path[-1], text)
        elif language == "diff":
            old, new = (re.findall(rf"(?m)^\{sign}(.*)", text) for sign in "-+")
            if not old:
                old = re.findall(r"(?m)^ (.*)", text)
                new = list(map("\n".join, zip(old, new, strict=True)))
            for before, after in zip(old, new, strict=True):
                edit(path[-1], before, after)
        elif language == "sh":
            for program, *arguments in map(shlex.split, text.splitlines()):
                commands += 1
                if program == "cd":
                    monkeypatch.chdir(arguments[0])
                elif program == "git":
                    subprocess.run([program, *arguments], check=True, capture_output=True)
                else:
                    result = run(*arguments)
                    assert result.exit_code in (0, 1), result.output
                    output = result.output
        else:
            assert in_order(text, output), output
    assert commands > 10
    with serving(Path("graph.nt"), pages=read_pages(Mappings(Path("mappings")))) as client:
        assert client.get("/search", q="annual index").titles == ["The lighthouse keeper (Print)"]
        assert "General note Includes an" in client.get("/resource/ISSN/9991-0012").words
