"""The first text of new files, in the manner of the chosen profile. The texts are in starters/."""

import csv
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from fnmatch import fnmatch
from itertools import chain, count
from pathlib import Path
from string import Template
from typing import NamedTuple

from marc2tab.errors import InputError
from marc2tab.mistakes import Location
from marc2tab.project.profiles import NOT_YARRRML, Profile, tables_of
from marc2tab.tables.model import NAME, FieldTable, Table, YamlTable
from marc2tab.tables.steps import STEPS
from marc2tab.tables.tags import is_control_tag

_STARTERS = Path(__file__).with_name("starters")
_ADDRESS_CODES = ("0", "1", "u")
_BLANK_NODE = "$(node)~blanknode"


class NewFile(NamedTuple):
    path: Path
    before: str
    selected: str = ""
    """What the editor selects, so that typing replaces it. A starter has it between « and »."""
    after: str = ""


class _Starter(Template):
    delimiter = "%"


def start_file(profile: Profile, wish: Mapping[str, str]) -> list[NewFile]:
    """`wish` has the `kind` and the `name`, and a table's `tag` or a mapping's `table`."""
    name, mappings = wish.get("name", ""), profile.mappings
    folder, registry = mappings.folder, mappings.registry
    if not NAME.fullmatch(name):
        raise InputError("Write the name in small letters, digits and _, starting with a letter.")
    blanks = {"name": name}
    match kind := wish.get("kind"):
        case "table":
            path, is_taken = folder / "tables" / f"{name}.yml", name in registry.table_files
            blanks |= _rows(profile, tag := wish.get("tag", ""))
            blanks["source"] = "value" if is_control_tag(tag) else "$a"
        case "mapping":
            path, is_taken = profile.folder / f"{name}.yml", name in NOT_YARRRML
            blanks |= _mapping(profile, registry.table(wish.get("table", ""), Location(path)))
        case "steps":
            path = folder / "steps" / f"{name}.yml"
            is_taken = name in registry.step_files or name in STEPS
        case "codes":
            path, is_taken = folder / "codes" / f"{name}.csv", False
        case _:
            raise InputError("A new file is a table, a mapping, a code list or a list of steps.")
    if is_taken or path.exists():
        raise InputError(f'The name "{name}" is taken. Choose another.')
    return [_filled(kind + path.suffix, path, folder, blanks)]


def map_field(profile: Profile, tag: str, code: str) -> list[NewFile]:
    """A table and a mapping that put a subfield into the graph, or without `code` a field."""
    blanks, folder = _rows(profile, tag), profile.mappings.folder
    if not re.fullmatch("[a-z0-9]?", code):
        raise InputError("A subfield's code is a small letter or a digit.")
    with (_STARTERS / "fields.csv").open(encoding="utf-8") as file:
        usual = next(row for row in csv.DictReader(file) if fnmatch(tag, row["tag"]))
    name = _free_name(profile, f"{usual['name']}_{tag.lower()}{code and '_'}{code}")
    columns, pairs = [], []
    for column, lines in _columns(folder, tag, code, usual):
        columns.append("\n    ".join([f"  {column}:", *lines]))
        predicate = _prefixed(usual[f"{column}_property"], profile.mappings.prefixes)
        pairs.append((predicate, f"$({column})" + "~iri" * (column == "address")))
    blanks |= {
        "name": name,
        "columns": "\n".join(columns),
        "subject": _main_subject(profile)[0],
        "property": pairs[0][0],
        "object": pairs[0][1],
        "more": "".join(f"\n      - [{predicate}, {term}]" for predicate, term in pairs[1:]),
    }
    return [
        _filled("field_table.yml", folder / "tables" / f"{name}.yml", folder, blanks),
        _filled("field_mapping.yml", profile.folder / f"{name}.yml", folder, blanks),
    ]


def _columns(
    folder: Path, tag: str, code: str, usual: Mapping[str, str]
) -> Iterator[tuple[str, list[str]]]:
    """The name and lines of each column. They name only code lists that the project has."""

    def has(code_list: str) -> bool:
        return (folder / "codes" / f"{code_list}.csv").is_file()

    if is_control_tag(tag):
        yield "text", [f"about: The text of {tag}.", "from: value"]
        return
    if code not in _ADDRESS_CODES:
        lines = [
            f"about: The text of {tag}{code and '$'}{code}.",
            f"from: ${code or usual['text']}",
        ]
        if code:
            lines.append("take: each")
        elif has("isbd"):
            lines.append("punctuation: isbd")
        drops_stop = has("abbreviations") and usual["name"] != "note"
        step = "trim_end: abbreviations" if drops_stop else "trim_isbd"
        yield "text", [*lines, f"steps: [{step}]"]
    if code in ("", *_ADDRESS_CODES):
        codes = code or usual["address"]
        is_number = codes != "u" and has("authority_prefixes")
        step = "authority_address: authority_prefixes" if is_number else "web_address"
        about = f"about: The IRI that {tag} gives in {' or '.join('$' + one for one in codes)}."
        yield "address", [about, f"from: ${codes}", "take: each", f"steps: [{step}]"]


def _filled(starter: str, path: Path, folder: Path, blanks: Mapping[str, str]) -> NewFile:
    up = "../" * len(path.parent.relative_to(folder).parts)
    parts = re.split("[«»]", (_STARTERS / starter).read_text(encoding="utf-8"))
    return NewFile(path, *(_Starter(part).substitute(blanks, up=up) for part in parts))


def _free_name(profile: Profile, name: str) -> str:
    taken = {*profile.mappings.registry.table_files, *(rule.mapping for rule in profile.rules)}
    taken |= {path.stem for path in profile.folder.iterdir()}
    return next(one for one in chain([name], (f"{name}_{n}" for n in count(2))) if one not in taken)


def _prefixed(iri: str, prefixes: Mapping[str, str]) -> str:
    name = re.split("[/#]", iri)[-1]
    return next((f"{one}:{name}" for one, start in prefixes.items() if start + name == iri), iri)


def _rows(profile: Profile, tag: str) -> dict[str, str]:
    if not re.fullmatch("[0-9A-Za-z]{3}", tag):
        raise InputError("Give the tag of the field that makes the rows, such as 500.")
    parent = _main_subject(profile)[1]
    return {
        "tag": tag,
        "parent": f"for: {parent}" if parent else "# for: a table whose records to keep",
    }


def _mapping(profile: Profile, table: Table) -> dict[str, str]:
    subjects = (rule.subject for rule in profile.rules if rule.subject.kind == "iri")
    fitting = Counter(
        one.written for one in subjects if one.columns and {*one.columns} <= {*table.column_names}
    )
    main = _main_subject(profile)[0]
    return {
        "table": table.name,
        "column": (table.own_columns[0].name if table.own_columns else table.column_names[0]),
        "subject": main
        if main in fitting
        else max(fitting, key=fitting.__getitem__, default=_BLANK_NODE),
    }


def _main_subject(profile: Profile) -> tuple[str, str]:
    """The subject that stands for a record in the profile, and a table that has its columns.

    For issn it is `("issn:$(issn)", "serial")`: the pair that most of its tables use.
    """
    parents = {table.parent for table in tables_of([profile]) if isinstance(table, YamlTable)}
    votes: dict[tuple[str, str, str], None] = {}
    for rule in profile.rules:
        subject, table = rule.subject, rule.source.table
        parent = table.parent if isinstance(table, YamlTable) else None
        for one in filter(None, (parent, table)):
            has_columns = subject.columns and {*subject.columns} <= {*one.column_names}
            if subject.kind == "iri" and has_columns and _is_of_records(one, parents):
                votes[subject.written, one.name, table.name] = None
                break
    pairs = Counter(vote[:2] for vote in votes)
    return max(pairs, key=pairs.__getitem__, default=(_BLANK_NODE, ""))


def _is_of_records(table: Table, parents: set[Table | None]) -> bool:
    """Whether it has one row for a record, going by its key or by its use under `for`."""
    return table.is_unique_by(["record"]) or (
        table in parents and not (isinstance(table, FieldTable) and table.sources)
    )
