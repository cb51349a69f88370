"""Reads the examples that are kept beside a profile."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from marc2tab.errors import MappingError
from marc2tab.graph.parsing import BadSyntaxError, Speller, parse
from marc2tab.graph.terms import declarations, split_triple
from marc2tab.mapping.syntax import is_iri
from marc2tab.marc import DAMAGED, Record, clean_text, parse_marcedit
from marc2tab.mistakes import AlreadyReported, Location, MistakeError, Mistakes, advice
from marc2tab.project.profiles import Profile
from marc2tab.tables.registry import YAML_SUFFIXES, visible_files
from marc2tab.yamlnodes import Keys, Node, load_yaml

FILE_KEYS = ("every_record", "base", "examples")
EXAMPLE_KEYS = ("marc", "codes", "expect", "forbid", "nothing_else", "problems", "passed_over")


@dataclass(frozen=True)
class Example:
    name: str
    location: Location
    profile: Profile
    records: list[Record]
    expected: list[str]
    forbidden: list[str]
    nothing_else: bool
    problems: list[str] | None
    """The kinds of problem that the records must have, and no others. None if it is not said."""
    passed_over: list[str] | None


def read_examples(profile: Profile, mistakes: Mistakes) -> list[Example]:
    examples = []
    for path in example_files(profile.folder):
        with mistakes.noting():
            examples += read_example_file(path, profile, mistakes)
    return examples


def example_files(profile_folder: Path) -> list[Path]:
    return visible_files(profile_folder / "examples", "*", YAML_SUFFIXES)


def read_example_file(path: Path, profile: Profile, mistakes: Mistakes) -> list[Example]:
    keys = load_yaml(path, mistakes).keys(mistakes, FILE_KEYS)
    base = _base(keys["base"], profile.prefixes) if "base" in keys else None
    common = keys["every_record"].text() if "every_record" in keys else ""
    examples = []
    for name, node in keys.need("examples", "holds them, each under a sentence").entries().items():
        with mistakes.noting():
            own = node.keys(mistakes, EXAMPLE_KEYS)
            if not own.keys() - {"marc", "codes"}:
                own.need("expect", "gives the triples that the record must yield, as Turtle")
            examples.append(
                Example(
                    name,
                    node.key_location,
                    _with_rows(profile, own["codes"], mistakes) if "codes" in own else profile,
                    _records(own.get("marc"), common, node),
                    _triples(own.get("expect"), profile.prefixes, base),
                    _triples(own.get("forbid"), profile.prefixes, base),
                    "nothing_else" in own and own["nothing_else"].is_yes(),
                    _words(own, "problems"),
                    _words(own, "passed_over"),
                )
            )
    return examples


def _with_rows(profile: Profile, lists: Node, mistakes: Mistakes) -> Profile:
    """The example's rows take the place of all those in each code list that it names."""
    stand_ins = []
    for name, node in lists.entries().items():
        codes = profile.mappings.registry.code_list(name, node.key_location)
        rows = [row.keys(mistakes, codes.columns) for row in node.items()]
        cells = tuple(
            tuple(clean_text(row[name].text()) if name in row else "" for name in codes.columns)
            for row in rows
        )
        lines = tuple(row.location.line for row in node.items())
        stand_ins.append(replace(codes, location=node.key_location, rows=cells, lines=lines))
    try:
        return profile.with_code_lists(stand_ins)
    except MappingError as error:
        if mistakes.errors:
            raise AlreadyReported from error
        raise MistakeError(lists.key_location, f"These rows do not work. {error}") from error


def _words(keys: Keys, key: str) -> list[str] | None:
    return sorted({node.text() for node in keys.listed(key)}) if key in keys else None


def _base(node: Node, prefixes: Mapping[str, str]) -> str:
    iri = _expanded(f"<{node.text()}>", prefixes)[1:-1]
    if not is_iri(iri):
        raise node.mistake("The base is an IRI, in full or with a prefix.")
    return iri


def _records(node: Node | None, common: str, example: Node) -> list[Record]:
    """A blank line parts two records. Their own lines replace common ones with the same tag."""
    texts = []
    for own in re.split(r"\n\s*\n", node.text().strip()) if node else [""]:
        lines = [line.strip() for line in own.splitlines()]
        for line in lines:
            if node and not re.match(r"=\w{3}(  |$)", line):
                raise _bad_field_at(node, node.text().find(line))
        tags = {line[1:4] for line in lines}
        shared = [line for line in common.splitlines() if line[1:4] not in tags]
        filled = [line for line in (*shared, *lines) if line[4:].strip()]
        texts.append("\n".join(sorted(filled, key=lambda line: line[1:4] != "LDR")))
    records = [record for text in texts if text for record in parse_marcedit(text)]
    for record in records:
        if record.passed_over == DAMAGED:
            raise (node or example).mistake(record.problems[0].message)
    return records


def _bad_field_at(node: Node, offset: int) -> MistakeError:
    return MistakeError(
        node.line_in_text(node.text().count("\n", 0, offset) + 1),
        'Write a field as MarcEdit does: "=245  00$aTitle", with two spaces after the tag.',
    )


def _expanded(term: str, prefixes: Mapping[str, str]) -> str:
    """A prefix works in angle brackets too: `<issn:0317-8471#Record>`."""
    prefix, _, rest = term[1:].partition(":")
    is_prefixed = term.startswith("<") and prefix in prefixes and not rest.startswith("//")
    return f"<{prefixes[prefix]}{rest}" if is_prefixed else term


def _triples(node: Node | None, prefixes: Mapping[str, str], base: str | None) -> list[str]:
    if node is None:
        return []
    speller = Speller()
    try:
        parsed = parse([f"{declarations(prefixes)}{node.text()}\n".encode()], "text/turtle", base)
        triples = (split_triple(speller.triple(one)) for one in parsed)
        expanded = (" ".join(_expanded(term, prefixes) for term in terms) for terms in triples)
        return list(dict.fromkeys(expanded))
    except BadSyntaxError as error:
        lines = node.text().rstrip().split("\n")
        location = node.line_in_text(min(error.line or len(lines), len(lines)))
        if unknown := re.search(r"unknown prefix '?([\w.-]*)", str(error)):
            message = f'There is no prefix "{unknown[1]}".{advice(unknown[1], prefixes)}'
        else:
            message = (
                f'This is not valid Turtle ({error}). End each statement with " .", and write '
                "an IRI that holds # or / in <angle brackets>."
            )
        raise MistakeError(location, message) from error
