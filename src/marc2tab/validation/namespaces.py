"""Replaces the namespaces in a shapes file by those of the same prefixes in prefixes.yml."""

import re
from collections.abc import Iterable, Iterator, Mapping

from rdflib import SH

from marc2tab.graph.terms import parse_literal, spell_literal, split_triple

FOLLOWS_PREFIXES = "# namespaces: prefixes.yml"
_MARKER = re.compile(r"(?im)^[ \t]*#[ \t]*namespaces:[ \t]*prefixes\.yml\b")
_DECLARATION = re.compile(r"(?im)^[ \t]*@?prefix\s+([\w.-]+):\s*<([^>]*)>")
_SPECIAL_IN_PATTERNS = re.compile(r"[.\\?*+{}()\[\]^$|]")


def follows_prefixes(text: str) -> bool:
    return bool(_MARKER.search(text))


def declared_prefixes(text: str) -> dict[str, str]:
    return dict(_DECLARATION.findall(text))


def namespace_finder(namespaces: Iterable[str]) -> re.Pattern[str]:
    r"""Finds the longest of the namespaces, as it is or escaped as in `http://example\.org/`."""
    spellings = (
        "".join(c if c.isalnum() else r"\\?" + re.escape(c) for c in namespace)
        for namespace in sorted(namespaces, key=len, reverse=True)
    )
    return re.compile("|".join(spellings) or "(?!)")


def moved_triples(
    triples: Iterable[str], declared: Mapping[str, str], prefixes: Mapping[str, str]
) -> Iterator[str]:
    """The triples with each declared namespace replaced, in IRIs, patterns and other text."""
    moves = {old: prefixes.get(prefix, old) for prefix, old in declared.items()}
    finder = namespace_finder(moves)

    def new(found: re.Match[str]) -> str:
        return moves[found[0].replace("\\", "")]

    def new_in_pattern(found: re.Match[str]) -> str:
        return _SPECIAL_IN_PATTERNS.sub(r"\\\g<0>", new(found))

    def iri(text: str) -> str:
        found = finder.match(text)
        return new(found) + text[found.end() :] if found else text

    def moved(term: str, is_pattern: bool) -> str:
        if term.startswith('"'):
            text, language, datatype = parse_literal(term)
            text = finder.sub(new_in_pattern if is_pattern else new, text)
            return spell_literal(text, language, iri(datatype))
        return f"<{iri(term[1:-1])}>" if term.startswith("<") else term

    for terms in map(split_triple, triples):
        yield " ".join(moved(term, terms[1] == f"<{SH.pattern}>") for term in terms)
