"""The first text of a new table, mapping or code list, in the manner of the profile at hand."""

from collections import Counter
from collections.abc import Iterable, Mapping
from pathlib import Path
from string import Template

from marc2tab.errors import InputError
from marc2tab.mistakes import Location
from marc2tab.project.profiles import NOT_YARRRML, Mappings, Profile, tables_of
from marc2tab.tables.model import NAME, FieldTable

_STARTERS = Path(__file__).with_name("starters")


class _Starter(Template):
    delimiter = "%"


def start_file(mappings: Mappings, profile: Profile, wish: Mapping[str, str]) -> tuple[Path, str]:
    """`wish` has the `kind` and the `name`, and a table's `tag` or a mapping's `table`."""
    name = wish.get("name", "")
    if not NAME.fullmatch(name):
        raise InputError("Write the name in small letters, digits and _, starting with a letter.")
    match wish.get("kind"):
        case "table":
            path, starter = mappings.folder / "tables" / f"{name}.yml", "table.yml"
            is_taken, blanks = name in mappings.registry.table_files, _table(profile, wish)
        case "mapping":
            path, starter = profile.folder / f"{name}.yml", "mapping.yml"
            is_taken, blanks = name in NOT_YARRRML, _mapping(mappings, profile, wish)
        case "codes":
            path, starter = mappings.folder / "codes" / f"{name}.csv", "codes.csv"
            is_taken, blanks = False, {}
        case _:
            raise InputError("A new file is a table, a mapping or a code list.")
    if is_taken or path.exists():
        raise InputError(f'The name "{name}" is taken. Choose another.')
    return path, _Starter((_STARTERS / starter).read_text(encoding="utf-8")).substitute(blanks)


def _table(profile: Profile, wish: Mapping[str, str]) -> dict[str, str]:
    tag = wish.get("tag", "")
    if not (len(tag) == 3 and tag.isascii() and tag.isalnum()):
        raise InputError("Give the tag of the field that makes the rows, such as 500.")
    tables = (table for table in tables_of([profile]) if isinstance(table, FieldTable))
    parent = _commonest(table.parent.name for table in tables if table.parent)
    is_control_field = tag.startswith("00")
    return {
        "tag": tag,
        "parent": f"for: {parent}" if parent else "# for: a table whose records to keep",
        "source": "value" if is_control_field else "$a",
    }


def _mapping(mappings: Mappings, profile: Profile, wish: Mapping[str, str]) -> dict[str, str]:
    table = mappings.registry.table(wish.get("table", ""), Location(profile.folder))
    subjects = (rule.subject for rule in profile.rules if rule.subject.kind == "iri")
    fitting = (one for one in subjects if one.columns and {*one.columns} <= {*table.column_names})
    return {
        "up": "../" * len(profile.folder.relative_to(mappings.folder).parts),
        "name": wish["name"],
        "table": table.name,
        "columns": ", ".join(column.name for column in table.columns),
        "column": (table.own_columns[0].name if table.own_columns else table.column_names[0]),
        "subject": _commonest(one.written for one in fitting) or "$(node)~blanknode",
    }


def _commonest(words: Iterable[str]) -> str:
    return next((word for word, _ in Counter(words).most_common(1)), "")
