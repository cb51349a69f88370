"""Running one query, and writing its results in the formats of SPARQL 1.1."""

import csv
import io
import json
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

from marc2tab.errors import OutputError
from marc2tab.graph.parsing import BadSyntaxError, Speller, parse
from marc2tab.graph.rdfxml import NOT_XML, protect_spaces
from marc2tab.graph.terms import parse_literal, spell_literal
from marc2tab.mapping.syntax import XSD
from marc2tab.project.query_vetting import Refusal
from marc2tab.textfiles import as_plain_cell
from marc2tab.web.site import formats
from marc2tab.web.site.formats import HTML, Offer
from marc2tab.web.site.sparql.engine import MOST_BYTES, Limits, makes_graph, results, too_large

ROWS_ON_A_PAGE = 200
Row = Sequence[str]
"""Terms as N-Triples spells them. An unbound variable is empty."""


@dataclass(frozen=True)
class QueryRequest:
    store: Path
    query: str
    for_tables: Offer | None
    """The format that the client prefers for SELECT and ASK, if it takes any."""
    for_graphs: Offer | None
    prefixes: Mapping[str, str]


class Document(NamedTuple):
    offer: Offer
    content: bytes


class ResultTable(NamedTuple):
    """The first rows, for a page."""

    columns: Sequence[str]
    rows: list[Row]
    has_more: bool
    downloads: Sequence[Offer]


def answer(question: QueryRequest, limits: Limits) -> Document | ResultTable:
    try:
        with closing(results(question.store, question.query, limits)) as lines:
            return _written(lines, question, limits.rows)
    except (OutputError, BadSyntaxError) as error:
        raise Refusal(406, str(error)) from None


def _written(
    lines: Iterator[str], question: QueryRequest, most_rows: int
) -> Document | ResultTable:
    # Reading a line first lets a mistake in the query come before any other refusal.
    first, is_graph = list(islice(lines, 1)), makes_graph(question.query)
    offers = formats.RDF if is_graph else formats.RESULTS
    offer = question.for_graphs if is_graph else question.for_tables
    if offer is None:
        choices = ", ".join(dict.fromkeys(one.media_types[0] for one in offers))
        raise Refusal(406, f"The results of this query come as {choices}.")
    if is_graph:
        columns = ["subject", "predicate", "object"]
        cells = (line.removesuffix(" .").split(" ", 2) for line in chain(first, lines))
    elif first[0] in ("true", "false"):
        if offer in (formats.JSON, formats.XML):
            return Document(offer, _boolean(first[0] == "true", offer).encode())
        columns, cells = ["result"], ([spell_literal(word)] for word in first)
    else:
        columns = [name[1:] for name in first[0].split()]
        cells = (line.split("\t")[: len(columns)] for line in lines)
    speller = Speller()
    spelled = ([_term(cell, speller) for cell in row] for row in cells)
    if offer == HTML:
        most = min(ROWS_ON_A_PAGE, most_rows)
        shown = list(_limited(islice(spelled, most + 1), most + 1))
        downloads = offers if is_graph else (formats.SPREADSHEET, formats.JSON, formats.XML)
        return ResultTable(columns, shown[:most], len(shown) > most, downloads)
    rows = _limited(spelled, most_rows)
    if is_graph:
        text = formats.rdf_text(map(" ".join, rows), offer, question.prefixes)
    else:
        text = _WRITERS[offer](columns, rows)
    return Document(offer, text.encode())


def _term(cell: str, speller: Speller) -> str:
    """A term as the engine writes it, in our spelling: `7` gives `"7"^^<…#integer>`."""
    if not cell or (cell[0] == "<" and cell[1] != "<"):
        return cell
    if cell[0] == "_":
        return speller.blank_node(cell)
    suffix = cell.rpartition('"')[2]
    if cell[0] == "<" or (suffix[:1] == "@" and "--" in suffix):
        raise Refusal(406, "The results hold a triple term or a text direction of RDF 1.2.")
    # Only in escapes and in the case of subtags does the engine's spelling differ.
    if cell[0] == '"' and "\\" not in cell and not (suffix[:1] == "@" and "-" in suffix):
        return cell
    if cell.removeprefix("-").isdecimal():
        return spell_literal(cell, datatype=XSD + "integer")
    [triple] = parse([f"<x:s> <x:p> {cell} .".encode()], "text/turtle")
    return speller.term(triple.object)


def _limited(rows: Iterable[Row], most: int) -> Iterator[Row]:
    """Raise Refusal past the limits, as a client would take a truncated result for complete."""
    size = 0
    for number, row in enumerate(rows, 1):
        size += sum(map(len, row))
        if number > most:
            raise too_large(f"has more than {most:,} rows")
        if size > MOST_BYTES:
            raise too_large()
        yield row


def _binding(term: str) -> dict[str, str]:
    if term[0] == "<":
        return {"type": "uri", "value": term[1:-1]}
    if term[0] == "_":
        return {"type": "bnode", "value": term[2:]}
    text, language, datatype = parse_literal(term)
    details = {"xml:lang": language, "datatype": datatype}
    return {"type": "literal", "value": text} | {key: one for key, one in details.items() if one}


def _boolean(value: bool, offer: Offer) -> str:
    if offer == formats.JSON:
        return json.dumps({"head": {}, "boolean": value})
    return _in_xml(f"<head/>\n<boolean>{str(value).lower()}</boolean>")


def _json(columns: Sequence[str], rows: Iterable[Row]) -> str:
    encode = json.JSONEncoder(ensure_ascii=False).encode
    bindings = ",\n".join(
        encode({name: _binding(term) for name, term in zip(columns, row, strict=True) if term})
        for row in rows
    )
    return f'{{"head": {{"vars": {encode(columns)}}}, "results": {{"bindings": [\n{bindings}\n]}}}}'


def _xml(columns: Sequence[str], rows: Iterable[Row]) -> str:
    def element(name: str, term: str) -> str:
        binding = _binding(term)
        tag, text = binding.pop("type"), protect_spaces(binding.pop("value"))
        details = "".join(f' {key}="{protect_spaces(one)}"' for key, one in binding.items())
        return f'<binding name="{name}"><{tag}{details}>{text}</{tag}></binding>'

    head = "".join(f'<variable name="{name}"/>' for name in columns)
    bound = ((pair for pair in zip(columns, row, strict=True) if pair[1]) for row in rows)
    body = "".join(f"<result>{''.join(element(*one) for one in row)}</result>\n" for row in bound)
    if NOT_XML.search(body):
        raise Refusal(406, "The results hold a character that XML cannot. Ask for JSON.")
    return _in_xml(f"<head>{head}</head>\n<results>\n{body}</results>")


def _in_xml(content: str) -> str:
    root = '<sparql xmlns="http://www.w3.org/2005/sparql-results#">'
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{root}\n{content}\n</sparql>\n'


def _csv(columns: Sequence[str], rows: Iterable[Row], guard: Callable[[str], str] = str) -> str:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(columns)
    for row in rows:
        writer.writerow(guard(one if one[:1] in "_" else _binding(one)["value"]) for one in row)
    return text.getvalue()


def _spreadsheet(columns: Sequence[str], rows: Iterable[Row]) -> str:
    return "\ufeff" + _csv(columns, rows, as_plain_cell)


def _tsv(columns: Sequence[str], rows: Iterable[Row]) -> str:
    lines = ("\t".join(term.replace("\t", "\\t") for term in row) + "\n" for row in rows)
    return "\t".join(f"?{name}" for name in columns) + "\n" + "".join(lines)


_WRITERS: dict[Offer, Callable[[Sequence[str], Iterable[Row]], str]] = {
    formats.JSON: _json,
    formats.XML: _xml,
    formats.CSV: _csv,
    formats.TSV: _tsv,
    formats.SPREADSHEET: _spreadsheet,
}
