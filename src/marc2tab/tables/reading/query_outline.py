"""What the syntax of a query tells, without a look at the tables that it reads."""

import json
import re
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, TypedDict

from marc2tab.digests import digest
from marc2tab.tables.model import Table
from marc2tab.tables.reading.query_lineage import made_from, names_read

if TYPE_CHECKING:
    from marc2tab.tables.database import Connection

_TABLE_FUNCTIONS = ("generate_series", "range", "unnest")
_CHANGING = re.compile(
    r"random|setseed|.*uuid.*|now|today|(get_)?current_.*|local(time|timestamp)|age|getenv"
    r"|transaction_timestamp|txid_current|nextval|currval|sleep_ms|write_log|version|getvariable"
)
_CLOCK_WORDS = re.compile(r"current_(date|time|timestamp)|local(time|timestamp)")
_NAMELESS = {"STAR", "NATURAL", "POSITIONAL_REFERENCE", "PIVOT"}
"""Syntax that reads columns without naming them."""


class Outline(TypedDict):
    reads: list[tuple[int, bool, str]]
    """Where it names a table or code list (in bytes), whether that is a code list, and the name."""
    refusals: list[tuple[int, str]]
    """Where it does what a table must not, and what to tell its author."""
    names_read: list[str]
    made_from: dict[str, list[str]]


def syntax_tree(connection: "Connection", sql: str) -> Any:
    # A parameter would make DuckDB import pandas, and a literal cannot hold every character.
    answer = connection.execute(f"SELECT json_serialize_sql(decode(unhex('{sql.encode().hex()}')))")
    return json.loads(answer.fetchall()[0][0])


def outline_of(statement: Any) -> Outline:
    reads, refusals = [], []
    for node, local_names in _nodes(statement, frozenset()):
        offset = node.get("query_location", 0)
        if message := _refusal(node):
            refusals.append((offset, message))
        elif node.get("type") == "BASE_TABLE":
            is_code_list, name = bool(node["schema_name"]), node["table_name"].lower()
            if is_code_list or name not in local_names:
                reads.append((offset, is_code_list, name))
    return {
        "reads": reads,
        "refusals": refusals,
        "names_read": sorted(names_read(statement)),
        "made_from": {name: sorted(read) for name, read in made_from(statement).items()},
    }


def meaning(statement: Any) -> str:
    """A digest of the query without its comments and layout."""
    return digest(re.sub(r'"query_location": \d+', "", json.dumps(statement)))


def columns_needed(statement: Any, table: Table) -> list[str]:
    """The table's columns, without those that cannot affect the query's result."""
    nodes = [node for node, _ in _nodes(statement, frozenset())]
    own = [node for node in nodes if node.get("table_name", "").lower() == table.name]
    row_names = {table.name, *(node.get("alias", "").lower() for node in own)}
    # As in "SELECT t FROM note AS t", or "t.to_json()".
    bare = {node.get("schema") or ".".join(node.get("column_names", ())) for node in nodes}
    takes_rows = row_names & set(map(str.lower, bare)) - {"", *table.column_names}
    kinds = {str(node.get(key)) for node in nodes for key in ("type", "ref_type")}
    if takes_rows or kinds & _NAMELESS or any(node.get("column_name_alias") for node in own):
        return list(table.column_names)
    words = set(re.findall(r"\w+", json.dumps(statement).lower()))
    return [name for name in table.column_names if name in words]


def _nodes(tree: Any, local: frozenset[str]) -> Iterator[tuple[dict[str, Any], frozenset[str]]]:
    """Each node of a parsed query, with the names that WITH has defined at that point."""
    if isinstance(tree, list):
        for item in tree:
            yield from _nodes(item, local)
    elif isinstance(tree, dict):
        for definition in tree.get("cte_map", {}).get("map", []):
            yield from _nodes(definition["value"], local)
            local |= {definition["key"].lower()}
        if tree.get("type") == "RECURSIVE_CTE_NODE":
            local |= {tree["cte_name"].lower()}
        yield tree, local
        for key, child in tree.items():
            if key != "cte_map":
                yield from _nodes(child, local)


def _refusal(node: dict[str, Any]) -> str | None:
    kind = node.get("type")
    if kind == "SHOW_REF" or (
        kind == "TABLE_FUNCTION" and node["function"].get("function_name") not in _TABLE_FUNCTIONS
    ):
        return "SQL sees the tables and code lists, and no files. Put the data in a code list."
    if (
        node.get("sample")
        or (kind == "FUNCTION" and _CHANGING.fullmatch(node["function_name"].lower()))
        or (kind == "COLUMN_REF" and _CLOCK_WORDS.fullmatch(node["column_names"][-1].lower()))
    ):
        return "This would give another graph on every run. Use only what the tables hold."
    schema = kind == "BASE_TABLE" and node["schema_name"].lower()
    if schema and (schema != "codes" or node["catalog_name"]):
        return "SQL sees the tables, and code lists as codes.NAME."
    return None
