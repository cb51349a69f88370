"""Reads the YAML file of a table that clusters the rows of another by their keys."""

from marc2tab.digests import digest
from marc2tab.mistakes import MistakeError, Mistakes, advice
from marc2tab.tables.codes import CodeList
from marc2tab.tables.column_model import Column
from marc2tab.tables.model import ClusterTable, Table
from marc2tab.tables.reading.context import Registry
from marc2tab.yamlnodes import Node

CLUSTER_KEYS = ("about", "cluster", "member", "key", "order", "keep_apart")
_NOTE = "note"
_ADDED = {
    "cluster": "The first member of the cluster, which names it.",
    "cluster_size": "How many members the cluster has.",
    "shared_by": "How many members this key joins. Empty if there is none, or it is kept apart.",
}


def read_cluster_table(root: Node, registry: Registry, mistakes: Mistakes) -> ClusterTable:
    keys = root.keys(mistakes, CLUSTER_KEYS)
    about, member, key = "", "", ""
    order: tuple[str, ...] = ()
    code_lists: tuple[CodeList, ...] = ()
    apart: tuple[tuple[str, ...], ...] = ()
    with mistakes.noting():
        about = keys.need("about", "says in a sentence what a row is").text()
    node = keys.need("cluster", "names a table with a row for each member and key")
    source = registry.table(node.text(), node.location)
    if taken := [name for name in _ADDED if name in source.column_names]:
        raise node.mistake(f'Clustering adds the column "{taken[0]}". Rename it in {source.name}.')
    with mistakes.noting():
        member = _column(source, keys.need("member", "names the column of what is clustered"))
    with mistakes.noting():
        key = _column(source, keys.need("key", "names the column that members must share"))
    with mistakes.noting():
        order = tuple(_column(source, node) for node in keys.listed("order"))
    with mistakes.noting():
        if listed := keys.get("keep_apart"):
            codes = registry.code_list(listed.text().removesuffix(".csv"), listed.location)
            code_lists, apart = (codes,), _filled_columns(codes, source)
    return ClusterTable(
        name=root.location.path.stem,
        about=about,
        location=root.location,
        own_columns=tuple(Column(name, text, node.location) for name, text in _ADDED.items()),
        provenance=tuple(name for name in source.provenance if name != "node"),
        fingerprint=digest(
            source.fingerprint, member, key, order, [codes.fingerprint for codes in code_lists]
        ),
        reads=(source,),
        code_lists=code_lists,
        member=member,
        shared=key,
        order=order,
        apart=apart,
    )


def _column(source: Table, node: Node) -> str:
    if node.text() == "record":
        raise node.mistake('"record" changes with the order of the input. Use an id instead.')
    return node.one_of([column.name for column in source.columns], "column")


def _filled_columns(codes: CodeList, source: Table) -> tuple[tuple[str, ...], ...]:
    known = [*(column.name for column in source.columns), _NOTE]
    for name in codes.columns:
        if name not in known:
            message = f'{source.name} has no column "{name}" to compare.{advice(name, known)}'
            raise MistakeError(codes.location, message)
    filled = {
        tuple(name for name, cell in zip(codes.columns, row, strict=True) if cell and name != _NOTE)
        for row in codes.rows
    }
    return tuple(sorted(filled - {()}))
