"""Turns a record and some of its triples into a file of examples, and proves that it passes."""

import re
import tempfile
import textwrap
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import count
from pathlib import Path

import yaml

from marc2tab.errors import InputError
from marc2tab.graph.terms import Shortener, split_triple
from marc2tab.graph.turtle import readable_turtle
from marc2tab.marc import Record, clean_text, format_field
from marc2tab.mistakes import Mistakes
from marc2tab.pipeline.sample import convert_sample
from marc2tab.project.profiles import Profile
from marc2tab.tables.flatten import tags_read
from marc2tab.tables.model import FieldTable, with_all_they_read
from marc2tab.workbench.example_files import read_examples
from marc2tab.workbench.examples import run_example
from marc2tab.workbench.matching import is_blank

_MODELINE = "# yaml-language-server: $schema=../../schemas/examples.json"
_LONGEST_NAME = 150
_LONGEST_FILE_NAME = 40


def write_example(
    record: Record, profile: Profile, name: str, chosen: Sequence[str]
) -> tuple[Path, str]:
    """A path that is free, and the text for it. The record keeps only the fields that matter."""
    name = clean_text(name)
    if not 0 < len(name) <= _LONGEST_NAME:
        raise InputError(f"Say what the example shows, in up to {_LONGEST_NAME} characters.")
    sample = convert_sample([record], [profile])
    if not chosen or not set(chosen) <= set(sample.triples):
        raise InputError("Choose some of the triples that the record gives now.")
    triples = _with_their_links(chosen, sample.triples)
    sources = (one.rule.source for one in sample.traced if one.triple in triples)
    tables = with_all_they_read(table for source in sources for table in source.tables)
    needed = tags_read(table for table in tables if isinstance(table, FieldTable)) | {"001"}
    turtle = re.sub(r"\A(@prefix .*\n)*\n*", "", readable_turtle(triples, profile.prefixes))
    turtle = _with_prefixes_in_brackets(turtle, profile.prefixes)
    for fields in ([field for field in record.fields if field.tag in needed], record.fields):
        lines = ["=LDR  " + record.leader.replace(" ", "\\"), *map(format_field, fields), ""]
        marc, expect = _block("\n".join(lines)), _block(turtle)
        text = f"{_MODELINE}\nexamples:\n  {_key(name)}:\n    marc: {marc}    expect: {expect}"
        if _passes(text, profile):
            return next(path for path in _paths(profile, name) if not path.exists()), text
    raise InputError("Written as MarcEdit text, this record does not give those triples.")


def _with_prefixes_in_brackets(turtle: str, prefixes: Mapping[str, str]) -> str:
    """`<issn:0317-8471#Record>` for the full IRI, so that the example follows prefixes.yml."""
    display = Shortener(prefixes).display
    return re.sub(
        r'"(?:[^"\\]|\\.)*"|(<[^>]*>)',
        lambda found: f"<{display(found[1]).strip('<>')}>" if found[1] else found[0],
        turtle,
    )


def _with_their_links(chosen: Sequence[str], graph: Sequence[str]) -> set[str]:
    """What is said of a blank node means little without the triple that leads to the node."""
    triples = set(chosen)
    while True:
        blanks = {subject for subject, _, _ in map(split_triple, triples) if is_blank(subject)}
        links = {triple for triple in graph if split_triple(triple)[2] in blanks}
        if links <= triples:
            return triples
        triples |= links


def _key(name: str) -> str:
    return name if re.fullmatch(r"[^\W\d]\w* [\w ,.'()$-]*", name) else _quoted(name)


def _block(text: str) -> str:
    """The reader takes U+FFFD for damage to the file, and YAML has rules against other signs."""
    if text.replace("\n", "").isprintable() and "\ufffd" not in text:
        return "|\n" + textwrap.indent(text, " " * 6)
    return _quoted(text) + "\n"


def _quoted(text: str) -> str:
    is_legible = text.isprintable() and "\ufffd" not in text
    return yaml.dump(text, default_style='"', width=float("inf"), allow_unicode=is_legible).strip()


def _passes(text: str, profile: Profile) -> bool:
    with tempfile.TemporaryDirectory(prefix="marc2tab-example-") as scratch:
        path = Path(scratch, "examples", "kept.yml")
        path.parent.mkdir()
        path.write_text(text, encoding="utf-8")
        examples = read_examples(replace(profile, folder=Path(scratch)), Mistakes())
    return len(examples) == 1 and run_example(examples[0]).passed


def _paths(profile: Profile, name: str) -> Iterator[Path]:
    letters = unicodedata.normalize("NFKD", name.lower()).encode("ascii", "ignore").decode()
    words = textwrap.wrap(re.sub(r"[^a-z0-9]+", " ", letters), _LONGEST_FILE_NAME)
    stem = "_".join(["kept", *(words[0].split() if words else ())])
    for number in count(1):
        yield profile.folder / "examples" / f"{stem}{f'_{number}' if number > 1 else ''}.yml"
