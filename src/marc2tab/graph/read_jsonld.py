"""Reading JSON-LD with rdflib, kept from fetching contexts and from rewriting literals."""

import json
from collections.abc import Iterator
from typing import Any, cast

import pyoxigraph
import rdflib
from rdflib.plugins.parsers.jsonld import Parser
from rdflib.plugins.shared.jsonld.context import Context

from marc2tab.graph.parsing import BadSyntaxError, Speller


def jsonld_triples(text: str, base: str) -> Iterator[str]:
    sink = _Sink()
    try:
        data = json.loads(text, object_hook=_refuse_remote_context)
        if not isinstance(data, dict | list):
            raise BadSyntaxError("it must be a JSON object or array", 1)
        _ExactParser().parse(data, Context(base=base, version=1.1), cast(rdflib.Graph, sink))
    except json.JSONDecodeError as error:
        raise BadSyntaxError(error.msg, error.lineno) from None
    except _BadValueError as error:
        position = text.find(f'"{error.value}"')
        line = text.count("\n", 0, position) + 1 if position >= 0 else None
        raise BadSyntaxError(str(error), line) from None
    except RecursionError:
        raise BadSyntaxError("it is nested too deeply, or a term is defined by itself") from None
    # rdflib does not check a document's shape, and fails wherever it stumbles.
    except (AttributeError, LookupError, TypeError, ValueError) as error:
        raise BadSyntaxError(f"a keyword has the wrong kind of value ({error})") from None
    return iter(sink.triples)


class _BadValueError(Exception):
    def __init__(self, value: str, complaint: str) -> None:
        super().__init__(f"{value!r} {complaint}")
        self.value = value


def _refuse_remote_context(members: dict[str, Any]) -> dict[str, Any]:
    contexts = [members.get("@context"), members.get("@import")]
    while contexts:
        context = contexts.pop()
        if isinstance(context, list):
            contexts += context
        elif isinstance(context, str):
            raise _BadValueError(
                context, "is a context outside the file, and is not fetched. Paste it in its place."
            )
    return members


def _iri(value: str) -> Any:
    try:
        return pyoxigraph.NamedNode(value)
    except ValueError:
        raise _BadValueError(value, "is not a valid IRI") from None


class _ExactParser(Parser):
    def _to_object(
        self, dataset: Any, graph: Any, context: Context, term: Any, node: Any, inlist: bool = False
    ) -> Any:
        """Typed text bypasses rdflib's Literal, which would turn "007" into "7"."""
        if isinstance(node, dict):
            text, datatype = context.get_value(node), context.get_type(node)
        else:
            text, datatype = node, term and term.type
        if isinstance(text, str) and isinstance(datatype, str):
            iri = context.expand(datatype) or datatype
            if not iri.startswith("@"):
                return pyoxigraph.Literal(text, datatype=_iri(iri))
        return super()._to_object(dataset, graph, context, term, node, inlist)

    def _to_rdf_id(self, context: Context, id_val: str) -> Any:
        """rdflib would drop a node with a bad IRI in silence, and tidy the path of a good one."""
        if id_val.startswith("_:"):
            return rdflib.BNode(id_val[2:])
        iri = context.expand(id_val, False) if ":" in id_val else None
        return _iri(iri or context.resolve(id_val) or id_val)


class _Sink:
    """As much of an rdflib graph as the parser uses. It keeps triples in the order they come."""

    context_aware = False

    def __init__(self) -> None:
        self.triples: list[str] = []
        self._speller = Speller()

    def bind(self, prefix: str | None, namespace: str) -> None:
        """Prefixes are not kept."""

    def add(self, triple: tuple[Any, Any, Any]) -> None:
        subject, predicate, object_ = map(self._spell, triple)
        if subject.startswith('"'):
            raise BadSyntaxError(f"the text {subject} cannot be the subject of a triple")
        self.triples.append(f"{subject} {predicate} {object_}")

    def _spell(self, term: Any) -> str:
        if isinstance(term, rdflib.BNode):
            return self._speller.blank_node(str(term))
        if isinstance(term, rdflib.URIRef):
            term = _iri(str(term))
        elif isinstance(term, rdflib.Literal):
            datatype = _iri(str(term.datatype)) if term.datatype else None
            term = pyoxigraph.Literal(str(term), datatype=datatype, language=term.language)
        return self._speller.term(term)
