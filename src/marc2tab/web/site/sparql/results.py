"""Running one query, and writing its results in the formats of SPARQL 1.1."""

import csv
import io
import json
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any, NamedTuple

import pyoxigraph

from marc2tab.errors import OutputError
from marc2tab.graph.parsing import BadSyntaxError, Speller
from marc2tab.graph.rdfxml import protect_spaces
from marc2tab.graph.terms import parse_literal
from marc2tab.project.query_vetting import Refusal, unparsed, vetted
from marc2tab.textfiles import as_plain_cell
from marc2tab.web.site import formats
from marc2tab.web.site.formats import HTML, Offer

MOST_BYTES = 50_000_000
ROWS_ON_A_PAGE = 200
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_IN_PARTS = "Ask for it in parts with LIMIT and OFFSET, or download the dump."
Row = Sequence[str]
"""Terms as N-Triples spells them. An unbound variable is empty."""


@dataclass(frozen=True)
class Question:
    query: str
    for_tables: Offer | None
    """The format that the client prefers for SELECT and ASK, if it takes any."""
    for_graphs: Offer | None
    default_graphs: Sequence[str]
    named_graphs: Sequence[str]
    most_rows: int
    prefixes: Mapping[str, str]


class Document(NamedTuple):
    offer: Offer
    content: bytes


class Table(NamedTuple):
    """The first rows, for a page."""

    columns: Sequence[str]
    rows: list[Row]
    has_more: bool
    downloads: Sequence[Offer]


def answer(store: Any, question: Question) -> Document | Table:
    try:
        return _written(_results(store, question), question)
    except (OutputError, BadSyntaxError) as error:
        raise Refusal(406, str(error)) from None


def _results(store: Any, question: Question) -> Any:
    query, dataset = vetted(question.query), {}
    try:
        if question.default_graphs or question.named_graphs:
            dataset = {
                "default_graph": list(map(pyoxigraph.NamedNode, question.default_graphs)),
                "named_graphs": list(map(pyoxigraph.NamedNode, question.named_graphs)),
            }
    except ValueError:
        raise Refusal(400, "default-graph-uri and named-graph-uri must be IRIs.") from None
    try:
        return store.query(query, **dataset)
    except SyntaxError as error:
        raise unparsed(query, error) from None


def _written(results: Any, question: Question) -> Document | Table:
    is_graph = isinstance(results, pyoxigraph.QueryTriples)
    offers = formats.RDF if is_graph else formats.RESULTS
    offer = question.for_graphs if is_graph else question.for_tables
    if offer is None:
        choices = ", ".join(dict.fromkeys(one.media_types[0] for one in offers))
        raise Refusal(406, f"The results of this query come as {choices}.")
    if isinstance(results, bool):
        if offer in (formats.JSON, formats.XML):
            return Document(offer, _boolean(results, offer).encode())
        columns, results = ["result"], [[pyoxigraph.Literal(str(results).lower())]]
    elif is_graph:
        columns = ["subject", "predicate", "object"]
    else:
        columns = [variable.value for variable in results.variables]
    speller = Speller()
    spelled = (["" if term is None else speller.term(term) for term in row] for row in results)
    if offer == HTML:
        most = min(ROWS_ON_A_PAGE, question.most_rows)
        first = list(_limited(islice(spelled, most + 1), most + 1))
        downloads = offers if is_graph else (formats.SPREADSHEET, formats.JSON, formats.XML)
        return Table(columns, first[:most], len(first) > most, downloads)
    rows = _limited(spelled, question.most_rows)
    if is_graph:
        text = formats.rdf_text(map(" ".join, rows), offer, question.prefixes)
    else:
        text = _WRITERS[offer](columns, rows)
    return Document(offer, text.encode())


def _limited(rows: Iterable[Row], most: int) -> Iterator[Row]:
    """A result is refused, as a client would take one that was cut short for the whole."""
    size = 0
    for number, row in enumerate(rows, 1):
        size += sum(map(len, row))
        if number > most:
            raise Refusal(422, f"The result has more than {most:,} rows. {_IN_PARTS}")
        if size > MOST_BYTES:
            raise Refusal(422, f"The result is larger than {MOST_BYTES // 10**6} MB. {_IN_PARTS}")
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
    if _NOT_XML.search(body):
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
