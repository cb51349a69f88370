"""JSON-LD: one flat @graph of node objects under a context of prefixes."""

import json
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache

from marc2tab.graph.terms import RDF_TYPE, Shortener, paragraphs, parse_literal

# JSON-LD 1.1 takes a term as a prefix only if its IRI ends with one of these.
_NAMESPACE_ENDS = tuple(":/?#[]@")

_quote = json.JSONEncoder(ensure_ascii=False).encode


def document(triples: Iterable[str], prefixes: Mapping[str, str]) -> Iterator[str]:
    """The text for sorted triples. No prefix may be spelled like a scheme of their IRIs."""
    context = {
        prefix: namespace
        for prefix, namespace in prefixes.items()
        if prefix and namespace.endswith(_NAMESPACE_ENDS)
    }
    shorten = Shortener(context)

    @lru_cache(4096)
    def name(term: str) -> str:
        return _quote(shorten(term).strip("<>"))

    def value(term: str) -> str:
        if not term.startswith('"'):
            return f'{{"@id": {name(term)}}}'
        text, language, datatype = parse_literal(term)
        if language:
            return f'{{"@value": {_quote(text)}, "@language": "{language}"}}'
        if datatype:
            return f'{{"@value": {_quote(text)}, "@type": {name(f"<{datatype}>")}}}'
        return _quote(text)

    declarations = json.dumps(context, ensure_ascii=False, indent=2).replace("\n", "\n  ")
    yield f'{{\n  "@context": {declarations},\n  "@graph": ['
    separator = ""
    for subject, pairs in paragraphs(triples):
        members = {'"@id"': [name(subject)]}
        for predicate, term in pairs:
            if predicate == RDF_TYPE and term.startswith("<"):
                members.setdefault('"@type"', []).append(name(term))
            else:
                members.setdefault(name(predicate), []).append(value(term))
        body = ",\n".join(f"      {key}: {_one_or_many(values)}" for key, values in members.items())
        yield f"{separator}\n    {{\n{body}\n    }}"
        separator = ","
    yield "\n  ]\n}\n"


def _one_or_many(values: list[str]) -> str:
    if len(values) == 1:
        return values[0]
    return "[\n        " + ",\n        ".join(values) + "\n      ]"
