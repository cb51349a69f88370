"""The tables that a YAML table names, found in its parsed file without reading those tables."""

from collections.abc import Iterator
from typing import NamedTuple

from marc2tab.tables.reading.columns import PLACEHOLDER
from marc2tab.tables.reading.filters import COMPARISONS
from marc2tab.tables.reading.scope import OTHER_COLUMN
from marc2tab.yamlnodes import Node

_HOLD_SELECTORS = ("from", "combine", "same", *COMPARISONS)


class Mentions(NamedTuple):
    """Both lists may hold words that name no table."""

    certain: list[str]
    doubtful: list[str]
    """Names in tests, such as `{title: present}`, where an inherited column hides a table."""


def tables_named(root: Node) -> Mentions:
    entries = root.entries()
    direct = (
        item
        for key in ("for", "rows", "cluster")
        if key in entries
        for item in entries[key].items()
    )
    names = {item.value for item in direct if isinstance(item.value, str)}
    own = entries["columns"].entries() if "columns" in entries else {}
    texts = set(_selectors(root, ""))
    names |= {found[1] for text in texts if (found := OTHER_COLUMN.fullmatch(text))}
    return Mentions(sorted(names), sorted(texts - own.keys()))


def _selectors(node: Node, key: str) -> Iterator[str]:
    for item in node.items():
        if isinstance(item.value, dict):
            yield from item.value if key in ("where", "unless") else ()
            for inner_key, inner in item.value.items():
                yield from _selectors(inner, key if key == "same" else inner_key)
        elif isinstance(item.value, str) and key in ("template", *_HOLD_SELECTORS):
            texts = PLACEHOLDER.findall(item.value) if key == "template" else [item.value]
            yield from filter(OTHER_COLUMN.fullmatch, texts)
