"""The tables that a YAML table names, found in its parsed file without reading those tables."""

from collections.abc import Iterator

from marc2tab.tables.reading.columns import PLACEHOLDER
from marc2tab.tables.reading.filters import COMPARISONS
from marc2tab.tables.reading.scope import OTHER_COLUMN
from marc2tab.yamlnodes import Node

_HOLD_SELECTORS = ("from", "combine", "same", *COMPARISONS)


def tables_named(root: Node) -> set[str]:
    """With some words beside them that name no table."""
    entries = root.entries()
    direct = (
        item
        for key in ("for", "rows", "cluster")
        if key in entries
        for item in entries[key].items()
    )
    names = {item.value for item in direct if isinstance(item.value, str)}
    own = entries["columns"].entries() if "columns" in entries else {}
    for text in _selectors(root, ""):
        found = OTHER_COLUMN.fullmatch(text)
        names |= {found[1]} if found else {text} - own.keys()
    return names


def _selectors(node: Node, key: str) -> Iterator[str]:
    for item in node.items():
        if isinstance(item.value, dict):
            yield from item.value if key in ("where", "unless") else ()
            for inner_key, inner in item.value.items():
                yield from _selectors(inner, key if key == "same" else inner_key)
        elif isinstance(item.value, str) and key in ("template", *_HOLD_SELECTORS):
            texts = PLACEHOLDER.findall(item.value) if key == "template" else [item.value]
            yield from filter(OTHER_COLUMN.fullmatch, texts)
