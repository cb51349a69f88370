"""Which columns a parsed query reads, and which of them each result column is made from.

It goes by names alone, which is close enough to tell a cataloguer where a value comes from.
"""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

# These parts of an expression choose or order values, but give none.
_NOT_VALUES = ("when_expr", "partitions", "orders", "order_bys", "filter", "where_clause")


def names_read(tree: Any) -> frozenset[str]:
    joined_on = (name for node in _walk(tree) for name in node.get("using_columns", ()))
    return frozenset(map(str.lower, (*_references(tree), *joined_on)))


def made_from(tree: Any) -> dict[str, frozenset[str]]:
    direct: defaultdict[str, set[str]] = defaultdict(set)
    for node in _walk(tree):
        lists = list(_select_lists(node))
        for items in lists:
            # In a union, the first SELECT names the columns of them all.
            for first, item in zip(lists[0], items, strict=False):
                name = first.get("alias") or first.get("column_names", [""])[-1]
                direct[name.lower()].update(map(str.lower, _references(item, _NOT_VALUES)))
    return {name: _reachable(name, direct) for name in list(direct)}


def _reachable(name: str, direct: defaultdict[str, set[str]]) -> frozenset[str]:
    found, waiting = set(), list(direct[name])
    while waiting:
        if (other := waiting.pop()) not in found:
            found.add(other)
            waiting += direct[other]
    return frozenset(found)


def _select_lists(node: dict[str, Any]) -> Iterator[list[dict[str, Any]]]:
    if node.get("type") == "SELECT_NODE":
        yield node["select_list"]
    elif node.get("type") == "SET_OPERATION_NODE":
        for branch in node.get("children") or (node["left"], node["right"]):
            yield from _select_lists(branch)


def _references(tree: Any, skipped: tuple[str, ...] = ()) -> Iterator[str]:
    return (n["column_names"][-1] for n in _walk(tree, skipped) if n.get("type") == "COLUMN_REF")


def _walk(tree: Any, skipped: tuple[str, ...] = ()) -> Iterator[dict[str, Any]]:
    waiting = [tree]
    while waiting:
        item = waiting.pop()
        if isinstance(item, dict):
            yield item
            waiting += (child for key, child in item.items() if key not in skipped)
        elif isinstance(item, list):
            waiting += item
