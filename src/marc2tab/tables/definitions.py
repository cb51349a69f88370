"""The query that gives a YAML or SQL table, and the queries for its problems."""

from collections.abc import Sequence

from marc2tab.tables.column_model import REGULAR_POSITION
from marc2tab.tables.late import CallSteps, LateColumns
from marc2tab.tables.layers import INHERITED, ORIGIN_NUMBER, Layers
from marc2tab.tables.model import NUMBER_COLUMNS, FieldTable, QueryTable, Table, YamlTable
from marc2tab.tables.sql import literal, quoted


def raw_name(table: Table) -> str:
    """The name of the rows that flattening made, before `for` narrows them."""
    return f"_raw_{table.name}"


def column_type(name: str) -> str:
    return "BIGINT" if name in NUMBER_COLUMNS else "TEXT"


def layers_of(table: Table, call_steps: CallSteps) -> Layers:
    if isinstance(table, YamlTable):
        layers = _yaml_layers(table, call_steps)
    elif isinstance(table, QueryTable):
        cells = ", ".join(map(_as_cell, table.column_names))
        layers = Layers(table, f"SELECT {cells} FROM (\n{table.sql}\n)", table.column_names)
    else:
        return Layers(
            table, f"FROM {quoted(raw_name(table))} WHERE _kind IS NULL", table.column_names
        )
    if table.key and not (isinstance(table, FieldTable) and table.is_keyed_early):
        layers.enforce_key()
    return layers


def has_late_problems(table: Table) -> bool:
    """Whether anything can go wrong in building it from raw rows and other tables."""
    is_built = isinstance(table, YamlTable | QueryTable)
    return is_built and bool(layers_of(table, lambda _, value: value).problems())


def flattening_problems(table: Table) -> str:
    """The query for what went wrong while the rows that the table keeps were flattened."""
    rows = f"{quoted(raw_name(table))} AS own"
    if isinstance(table, FieldTable) and table.parent:
        link = _link(table, table.parent)
        rows += f" SEMI JOIN {quoted(table.parent.name)} AS parent ON {link}"
    return (
        "SELECT own.record, _field AS field, _value AS value, _kind AS kind, _message AS message, "
        f"_code_list AS code_list FROM {rows} WHERE _kind IS NOT NULL"
    )


def _yaml_layers(table: YamlTable, call_steps: CallSteps) -> Layers:
    if isinstance(table, FieldTable):
        names = [*table.provenance, *(column.name for column in table.early_columns)]
        rows = f"{quoted(raw_name(table))} WHERE _kind IS NULL"
        own = f"SELECT {', '.join(map(quoted, names))} FROM {rows}"
    else:
        lent = dict.fromkeys(column.name for origin in table.origins for column in origin.columns)
        inherited = (
            INHERITED + name for name in {"table": None} | lent if name not in table.provenance
        )
        names = [*table.provenance, ORIGIN_NUMBER, *inherited]
        own = " UNION ALL ".join(_origin_rows(table, n, names) for n in range(len(table.origins)))
    parent = table.parent
    layers = _with_parent(table, parent, own, names) if parent else Layers(table, own, names)
    late = LateColumns(table, layers, call_steps)
    for operation in table.late:
        late.add(operation)
    if isinstance(table, FieldTable) and table.sources and table.late:
        cells = ", ".join(layers.cell(column.name) for column in table.own_columns)
        layers.keep(f"coalesce({cells}) NOTNULL")
    return layers


def _origin_rows(table: YamlTable, number: int, names: list[str]) -> str:
    origin = table.origins[number]
    given = {ORIGIN_NUMBER: str(number), f"{INHERITED}table": literal(origin.name)}
    cells = []
    for name in names:
        plain = name.removeprefix(INHERITED)
        cell = quoted(plain) if plain in origin.column_names else f"NULL::{column_type(plain)}"
        cells.append(f"{given.get(name, cell)} AS {quoted(name)}")
    return f"SELECT {', '.join(cells)} FROM {quoted(origin.name)}"


def _with_parent(table: YamlTable, parent: Table, own: str, names: list[str]) -> Layers:
    """Join each row to one row of the `for` table: the first, if several match."""
    taken = [column for column in parent.columns if _takes_from_parent(table, parent, column.name)]
    cells = {name: f"own.{quoted(name)}" for name in names}
    for name in (column.name for column in taken):
        cells[INHERITED + name] = _inherited_cell(table, name)
    keys = _shared_keys(table, parent)
    # If the parent has a row for each subfield, a row for the whole field is repeated for each.
    follows_parts = "position" in keys and "subfield_position" not in table.provenance
    rows, telling = quoted(parent.name), []
    if not (follows_parts or parent.is_unique_by(keys)):
        telling = [quoted(column.name) for column in taken if not column.has_several]
        rows = _first_rows(parent, keys, telling)
    shown = [f"{cell} AS {quoted(name)}" for name, cell in cells.items()]
    shown += ["parent._differs"] if telling else []
    joined = f"({own}) AS own JOIN {rows} AS parent ON {_link(table, parent)}"
    layers = Layers(table, f"SELECT {', '.join(shown)} FROM {joined}", cells)
    if telling:
        message = (
            f'{table.name} is "for" {parent.name}, which has several rows here, so it takes the '
            f"columns of the first. Give {parent.name} a key, or else narrow the rows with "
            f'"where: {{{parent.name}: present}}".'
        )
        layers.report("t._differs", "NULL::TEXT", literal("several parent rows"), literal(message))
    return layers


def _takes_from_parent(table: YamlTable, parent: Table, name: str) -> bool:
    is_in_every_row = table.origins and all(name in one.column_names for one in table.origins)
    return name not in parent.provenance and not is_in_every_row


def _inherited_cell(table: YamlTable, name: str) -> str:
    """A column of `for`, except in the rows from those tables under `rows` that have it too."""
    having = [str(number) for number, one in enumerate(table.origins) if name in one.column_names]
    own, parents = f"own.{quoted(INHERITED + name)}", f"parent.{quoted(name)}"
    return f"if({ORIGIN_NUMBER} IN ({', '.join(having)}), {own}, {parents})" if having else parents


def _first_rows(table: Table, keys: list[str], telling: list[str]) -> str:
    """The first row of each key. `_differs` says whether the others differ in those columns."""
    alike, row = f"PARTITION BY {', '.join(keys)}", f"hash({', '.join(telling) or 'NULL'})"
    differs = f"min({row}) OVER ({alike}) IS DISTINCT FROM max({row}) OVER ({alike})"
    order = reading_order([name for name in table.column_names if name != "node"])
    first = f"row_number() OVER ({alike} ORDER BY {order}) = 1"
    return f"(SELECT *, {differs} AS _differs FROM {quoted(table.name)} QUALIFY {first})"


def reading_order(names: Sequence[str]) -> str:
    """The columns for ORDER BY: record and field first, then all others to break ties."""
    return ", ".join(map(quoted, sorted(names, key=lambda name: name not in NUMBER_COLUMNS)))


def _shared_keys(table: Table, parent: Table) -> list[str]:
    """The columns that join a table to its parent: the record, and any shared field or subfield."""
    ours, theirs = _row_tags(table), _row_tags(parent)
    has_fields = "position" in table.provenance and "position" in parent.provenance
    is_apart = ours and theirs and not ours & theirs
    if is_apart or not has_fields:
        return ["record"]
    has_same_subfields = set() < _row_subfields(table) <= _row_subfields(parent)
    is_by_subfield = has_same_subfields and not _lacks_880s(parent, table)
    return list(NUMBER_COLUMNS) if is_by_subfield else ["record", "position"]


def _row_subfields(table: Table) -> set[tuple[str, str]]:
    """The (tag, code) pairs that make the table's rows. Empty unless it has a row per subfield."""
    sources = table.sources if isinstance(table, FieldTable) else ()
    if not all(source.per_subfield for source in sources):
        return set()
    return {(tag, code) for one in sources for tag in one.tags for code in one.selector.codes}


def _row_tags(table: Table) -> set[str]:
    """The tags of the fields that make the table's rows. Empty if they are not known."""
    if isinstance(table, FieldTable):
        return {tag[:3] for tag in table.row_tags} | ({"880"} if table.with_880 else set())
    known = [_row_tags(one) for one in table.origins] if isinstance(table, YamlTable) else []
    return set().union(*known) if all(known) else set()


def _link(table: Table, parent: Table) -> str:
    """The join condition. An 880 joins by its regular field, unless the parent has 880s too."""
    own = {key: f"own.{key}" for key in _shared_keys(table, parent)}
    if _lacks_880s(parent, table) and "position" in own:
        own["position"] = f"coalesce(own.{REGULAR_POSITION}::BIGINT, own.position)"
    return " AND ".join(f"{cell} = parent.{key}" for key, cell in own.items())


def _lacks_880s(parent: Table, table: Table) -> bool:
    return isinstance(table, FieldTable) and table.with_880 and not _has_880s(parent)


def _has_880s(table: Table) -> bool:
    if isinstance(table, FieldTable):
        return table.with_880
    return any(map(_has_880s, table.origins)) if isinstance(table, YamlTable) else False


def _as_cell(name: str) -> str:
    cast = f"CAST({quoted(name)} AS {column_type(name)})"
    cell = cast if name in NUMBER_COLUMNS else f"nullif({cast}, '')"
    return f"{cell} AS {quoted(name)}"
