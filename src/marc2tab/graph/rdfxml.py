"""RDF/XML: one rdf:Description for each subject. What XML cannot say is refused."""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache, partial
from xml.parsers import expat

from marc2tab.errors import OutputError
from marc2tab.graph.terms import LETTERS, NAME_CHARACTERS, RDF, paragraphs, parse_literal

_PLAIN_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_.\-]*")
_NAME = re.compile(rf"[{LETTERS}_][{NAME_CHARACTERS}.]*")
NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_SYNTAX_NAMES = re.compile(
    "RDF|ID|about|aboutEach|aboutEachPrefix|bagID|datatype|Description|li|nodeID|parseType|resource"
)
_ADVICE = "Write N-Triples, Turtle or JSON-LD instead."


def document(triples: Iterable[str], prefixes: Mapping[str, str]) -> Iterator[str]:
    """The text for sorted triples."""
    prefix_of = {
        namespace: prefix
        for prefix, namespace in reversed(list(prefixes.items()))
        if _PLAIN_NAME.fullmatch(prefix)
        and prefix != "rdf"
        and not prefix.lower().startswith("xml")
        and _is_element(namespace, "name")
    } | {RDF: "rdf"}
    tags = lru_cache(4096)(partial(_tags, prefix_of))
    yield '<?xml version="1.0" encoding="UTF-8"?>\n<rdf:RDF'
    for namespace in sorted(prefix_of, key=prefix_of.__getitem__):
        yield f'\n    xmlns:{prefix_of[namespace]}="{escape(namespace)}"'
    yield ">\n"
    for subject, pairs in paragraphs(triples):
        lines = [f"  <rdf:Description {_reference('about', subject)}>\n"]
        for predicate, term in pairs:
            opening, closing = tags(predicate[1:-1])
            if not term.startswith('"'):
                lines.append(f"    <{opening} {_reference('resource', term)}/>\n")
            elif character := NOT_XML.search(term):
                raise OutputError(
                    f"RDF/XML cannot hold the character U+{ord(character[0]):04X}, "
                    f"which is in the {predicate} of {subject}. {_ADVICE}"
                )
            else:
                lines.append(f"    <{opening}{_content(term)}</{closing}>\n")
        yield "".join(lines) + "  </rdf:Description>\n"
    yield "</rdf:RDF>\n"


def escape(text: str) -> str:
    """Text as element content. A raw carriage return would be read as a line feed."""
    return (
        text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace("\r", "&#13;")
    )


def protect_spaces(text: str) -> str:
    """Like `escape`, for parsers that drop content made of white space alone."""
    if text.strip(" \t\r\n"):
        return escape(text)
    return "".join(f"&#{ord(space)};" for space in text)


def _content(term: str) -> str:
    text, language, datatype = parse_literal(term)
    if language:
        return f' xml:lang="{language}">{protect_spaces(text)}'
    if datatype:
        return f' rdf:datatype="{escape(datatype)}">{protect_spaces(text)}'
    return f">{protect_spaces(text)}"


def _reference(attribute: str, term: str) -> str:
    if term.startswith("<"):
        return f'rdf:{attribute}="{escape(term[1:-1])}"'
    label = term[2:]
    return f'rdf:nodeID="{label if _PLAIN_NAME.fullmatch(label) else "_" + label.encode().hex()}"'


def _tags(prefix_of: Mapping[str, str], predicate: str) -> tuple[str, str]:
    """What goes inside the opening and the closing tag of a property."""
    if predicate.startswith(RDF) and _SYNTAX_NAMES.fullmatch(predicate, len(RDF)):
        raise OutputError(f"RDF/XML keeps <{predicate}> for its own syntax. {_ADVICE}")
    splits = [
        (predicate[:cut], predicate[cut:])
        for cut in range(1, len(predicate))
        if _NAME.fullmatch(predicate, cut) and _is_element(predicate[:cut], predicate[cut:])
    ]
    for namespace, name in splits:
        if namespace in prefix_of:
            return f"{prefix_of[namespace]}:{name}", f"{prefix_of[namespace]}:{name}"
    if not splits:
        raise OutputError(
            f"RDF/XML cannot hold the property <{predicate}>, because it does not end in an XML "
            f"name (a letter, then letters or digits). {_ADVICE}"
        )
    namespace, name = splits[0]
    return f'{name} xmlns="{escape(namespace)}"', name


def _is_element(namespace: str, name: str) -> bool:
    """Asks a parser, since parsers allow fewer letters than XML does and reserve namespaces."""
    try:
        expat.ParserCreate(None, " ").Parse(f'<p:{name} xmlns:p="{escape(namespace)}"/>', True)
    except expat.ExpatError:
        return False
    return True
