"""The JSON-LD inside a page, for search engines: its triples in one vocabulary, nested."""

from collections.abc import Mapping
from itertools import count
from typing import Any

from marc2tab.graph.terms import parse_literal
from marc2tab.project.pages import Embedded
from marc2tab.web.site.reading import MOST_FOLLOWED, Reading
from marc2tab.web.site.triples import document_of

_MOST_NODES = 100


def embedded(root: str, reading: Reading) -> dict[str, Any] | None:
    """The JSON-LD of a resource. None if it has no triple in the `embed` vocabulary."""
    namespace, triples, nested = reading.pages.embed, reading.triples, count(1)

    def name(term: str) -> str:
        return term[len(namespace) + 1 : -1] if term.startswith(f"<{namespace}") else ""

    def value(term: str, above: list[str]) -> Any:
        if term[0] == '"':
            text, language, datatype = parse_literal(term)
            details = {"@language": language} if language else {"@type": datatype}
            return {"@value": text} | details if language or datatype else text
        is_own = term[0] == "_" or document_of(term) == root
        if is_own and term not in above and next(nested) < _MOST_NODES:
            return described(term, above)
        return {"@id": term.strip("<>")}

    def described(node: str, above: list[str]) -> dict[str, Any]:
        members = {"@type": list(filter(None, map(name, reading.classes(node))))}
        for predicate in filter(name, triples.predicates_from(node)):
            terms = triples.objects(node, predicate, MOST_FOLLOWED)
            shown = (term for term in terms if not reading.is_hidden(predicate, term))
            members[name(predicate)] = [value(term, [*above, node]) for term in shown]
        said = {key: one if len(one) > 1 else one[0] for key, one in members.items() if one}
        return {"@id": node.strip("<>")} | said

    if not namespace or len(description := described(root, [])) == 1:
        return None
    for kind in reading.kinds(root):
        for key, template in kind.embed.items():
            if filled := _filled(template, root, reading):
                description.setdefault(key, filled)
    return {"@context": {"@vocab": namespace}} | description


def _filled(template: Embedded, node: str, reading: Reading) -> Any:
    """Fill in an `embed` template. A JSON object that lacks any of its values is left out."""
    if isinstance(template, list):
        return list(filter(None, (_filled(one, node, reading) for one in template)))
    if isinstance(template, Mapping):
        filled = {key: _filled(one, node, reading) for key, one in template.items()}
        return filled if all(filled.values()) else None
    return reading.filled(node, template)
