"""mappings/tables/README.md: from each profile's entities to their tables and MARC fields."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from marc2tab.project.lineage import parts_of_rule
from marc2tab.project.profiles import Mappings, Profile, tables_of
from marc2tab.tables.model import INPUT, CodeTable, FieldTable, QueryTable, Table
from tools.reference import NOTICE, markdown_table

_INTRODUCTION = """# Which table does what

To change where a fact comes from, find its entity below and open the table.
[Tables](../../docs/tables.md) explains the language.

| Folder | Holds |
| --- | --- |
| `records/` | What every profile starts from: copies and deletions |
| Any other, at the top | The tables that mappings read |
| `helpers/` | Tables that only other tables read |
| `checks/` | Tables whose rows are problems to report |

A table is known by its file's name, so you can move it freely. Renaming it changes its `node`
column. In the pictures, arrows follow the rows, and SQL tables have round corners."""


def table_guide(folder: Path) -> str:
    mappings = Mappings(folder)
    profiles = mappings.checked(mappings.profile_folders)
    lines = [NOTICE, _INTRODUCTION]
    for profile in profiles:
        lines += ("", f"## {profile.name}", "", profile.about, "")
        lines += markdown_table(("Entity", "Tables", "MARC fields"), _entities(profile, folder))
        lines += ("", "<details><summary>Which table reads which</summary>", "", "```mermaid")
        lines += (*_picture(tables_of([profile])), "```", "", "</details>")
    return "\n".join([*lines, ""])


def _entities(profile: Profile, folder: Path) -> Iterator[tuple[str, str, str]]:
    for path in dict.fromkeys(rule.location.path for rule in profile.rules):
        rules = [rule for rule in profile.rules if rule.location.path == path]
        tables = {table.name: table for rule in rules for table in rule.source.tables}
        tags = sorted({part.tag for rule in rules for part in parts_of_rule(rule)})
        links = (_link(name, table.location.path, folder) for name, table in sorted(tables.items()))
        yield _link(path.stem, path, folder), ", ".join(links), ", ".join(tags)


def _link(name: str, path: Path, folder: Path) -> str:
    target = path.relative_to(folder).as_posix()
    inside = target.removeprefix("tables/")
    return f"[{name}]({inside if inside != target else '../' + target})"


def _picture(tables: Iterable[Table]) -> Iterator[str]:
    """The many tables that read only their `for`, and that none reads, share one box."""
    yield "flowchart LR"
    shown = [table for table in tables if table is not INPUT and not isinstance(table, CodeTable)]
    read = {other for table in shown for other in table.reads}
    leaves: dict[Table, list[str]] = {}
    for table in shown:
        others = [other for other in table.reads if other in shown]
        if isinstance(table, FieldTable) and table not in read and others == [table.parent]:
            leaves.setdefault(others[0], []).append(table.name)
            continue
        shape = f"([{table.name}])" if isinstance(table, QueryTable) else f"[{table.name}]"
        sources = " & ".join(f"t_{other.name}" for other in others)
        yield f"  {sources}{sources and ' --> '}t_{table.name}{shape}"
    for parent, names in leaves.items():
        yield f'  t_{parent.name} --> for_{parent.name}["{"<br>".join(sorted(names))}"]'
