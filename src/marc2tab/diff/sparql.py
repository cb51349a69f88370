"""Writes a comparison as SPARQL 1.1 Update, in requests of bounded size.

Blank nodes are deleted by marking those that fit a handle (see `sparql_changes`), spreading the
mark one link at a time, and deleting the triples of the marked nodes, the marks among them.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

from marc2tab.diff.changes import OLD
from marc2tab.diff.sparql_changes import GroupReplacement, Triple
from marc2tab.digests import digest

REQUEST_BYTES = 500_000
# Room for the words around the triples of a request.
_SHARE_OF_TRIPLES = 0.8
_Item = TypeVar("_Item")


class UpdateWriter:
    """`graph` is the IRI of the graph to change, or empty for the default graph."""

    def __init__(self, graph: str = "", request_bytes: int = REQUEST_BYTES) -> None:
        self._open, self._close = (f"{{ GRAPH <{graph}> {{", "} }") if graph else ("{", "}")
        self._limit = request_bytes - len("# Request 1000000\n")
        self._room = int(request_bytes * _SHARE_OF_TRIPLES) - 3 * len(graph.encode())

    def requests(self, plain: Iterable[str], groups: Iterable[GroupReplacement]) -> Iterator[str]:
        """The text of each request. Each is a valid update, and so is their concatenation."""
        steps = (
            step
            for batches in (
                map(self._change_triples, _batches(plain, _size, self._room)),
                map(self._replace_groups, _batches(groups, _weight, self._room)),
            )
            for operations in batches
            for step in _batches(map(_spelled_safely, operations), _size, self._limit)
        )
        # What belongs together is split between requests only if it is too long for one.
        for number, request in enumerate(_batches(map("".join, steps), _size, self._limit), 1):
            yield f"# Request {number}\n{''.join(request)}"

    def _change_triples(self, changes: list[str]) -> Iterator[str]:
        deleted: list[str] = []
        inserted: list[str] = []
        for change in changes:
            s, p, side, o = change.split(" ", 3)
            (deleted if int(side) == OLD else inserted).append(f"{s} {p} {o} .")
        for verb, lines in (("DELETE", deleted), ("INSERT", inserted)):
            yield from (f"{verb} DATA {self._block(some)} ;\n" for some in self._fitting(lines))

    def _replace_groups(self, batch: list[GroupReplacement]) -> Iterator[str]:
        handles = sorted(handle for one in batch for handle in one.handles)
        triples = [triple for one in batch for triple in one.triples]
        # Each batch has its own mark and labels, so leftovers of a failed update cannot match.
        name = digest(handles, triples)[:12]
        mark = f"<urn:marc2tab:mark:{name}>"
        yield from self._delete_groups(handles, max(one.reach for one in batch), mark)
        numbers: dict[str, int] = {}
        for term in (term for triple in triples for term in triple if term.startswith("_:")):
            numbers.setdefault(term, len(numbers))
        labels = {label: f"_:b{name}n{number}" for label, number in numbers.items()}
        lines = [f"{labels.get(s, s)} {p} {labels.get(o, o)} ." for s, p, o in triples]
        whole = f"INSERT DATA {self._block(_text(lines))} ;\n"
        if _size(whole) > self._limit:
            yield from self._insert_in_parts(triples, numbers, mark)
        elif triples:
            yield whole

    def _delete_groups(self, handles: list[str], reach: int, mark: str) -> Iterator[str]:
        owners = [f"({handle})" for handle in handles if not handle.startswith("_")]
        values = [f"({handle[2:]})" for handle in handles if handle.startswith("_")]
        for names, pattern, rows in (("?s ?p", "?s ?p ?n", owners), ("?p ?o", "?n ?p ?o", values)):
            for some in self._fitting(rows):
                where = f"VALUES ({names}) {{{some}}} {pattern} FILTER (isBlank(?n))"
                yield self._modify("INSERT", f"?n {mark} 0", where)
        for step in range(reach):
            marked = f"?n {mark} {step}"
            where = (
                f"{{ {marked} . ?n ?p ?m }} UNION {{ {marked} . ?m ?p ?n }} "
                f"FILTER (isBlank(?m) && NOT EXISTS {{ ?m {mark} ?k }})"
            )
            yield self._modify("INSERT", f"?m {mark} {step + 1}", where)
        for pattern in ("?s ?p ?n", "?n ?p ?o"):
            yield self._modify("DELETE", pattern, f"?n {mark} ?k . {pattern}")

    def _insert_in_parts(
        self, triples: list[Triple], numbers: dict[str, int], mark: str
    ) -> Iterator[str]:
        """Insert a group that is too large for one request.

        Blank node labels last for one operation only, so each node is marked with a number until
        all its triples are in.
        """
        for some in self._fitting(f"[] {mark} {number} ." for number in numbers.values()):
            yield f"INSERT DATA {self._block(some)} ;\n"
        for blank in ((True, False), (False, True), (True, True)):
            names = f"{'?i' if blank[0] else '?s'} ?p {'?j' if blank[1] else '?o'}"
            nodes = f"?s {mark} ?i . " * blank[0] + f"?o {mark} ?j . " * blank[1]
            own = (one for one in triples if (one[0] in numbers, one[2] in numbers) == blank)
            rows = (f"({numbers.get(s, s)} {p} {numbers.get(o, o)})" for s, p, o in own)
            for some in self._fitting(rows):
                yield self._modify("INSERT", "?s ?p ?o", f"VALUES ({names}) {{{some}}} {nodes}")
        yield self._modify("DELETE", f"?n {mark} ?k", f"?n {mark} ?k")

    def _modify(self, verb: str, template: str, where: str) -> str:
        return f"{verb} {self._block(template)} WHERE {self._block(where)} ;\n"

    def _block(self, text: str) -> str:
        return f"{self._open} {text} {self._close}"

    def _fitting(self, lines: Iterable[str]) -> Iterator[str]:
        return map(_text, _batches(lines, _size, self._room))


def _batches(
    items: Iterable[_Item], size_of: Callable[[_Item], int], limit: int
) -> Iterator[list[_Item]]:
    """Only an item that is larger than the limit by itself makes a batch that exceeds it."""
    batch: list[_Item] = []
    total = 0
    for item in items:
        size = size_of(item)
        if batch and total + size > limit:
            yield batch
            batch, total = [], 0
        batch.append(item)
        total += size
    if batch:
        yield batch


def _text(lines: Iterable[str]) -> str:
    return "\n" + "".join(f"{line}\n" for line in lines)


def _size(text: str) -> int:
    """The size in bytes, with a line end and the escapes that `_spelled_safely` will add."""
    return len(text.encode()) + 1 + text.count("\t") + 9 * len(_BACKSLASH_AND_U.findall(text))


def _weight(replacement: GroupReplacement) -> int:
    return sum(map(_size, [*replacement.handles, *map(" ".join, replacement.triples)]))


_BACKSLASH_AND_U = re.compile(r"\\\\([uU])")


def _spelled_safely(text: str) -> str:
    r"""Escape tabs, and any `u` after a backslash, which SPARQL would take for a \u escape."""
    escaped = _BACKSLASH_AND_U.sub(lambda found: rf"\\\U{ord(found[1]):08X}", text)
    return escaped.replace("\t", r"\t")
