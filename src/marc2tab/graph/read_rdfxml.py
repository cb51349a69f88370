"""Reading RDF/XML.

On its own, pyoxigraph reads only UTF-8, names no line, expands entities without limit, and loses
text beside a comment or made of spaces. So expat reads the XML and hands it on in a plain form.
"""

import io
from collections.abc import Iterator
from typing import Literal, NamedTuple, NoReturn
from xml.parsers import expat
from xml.sax.saxutils import quoteattr

from marc2tab.graph.formats import RDF_XML
from marc2tab.graph.parsing import BadSyntaxError, Speller, parse
from marc2tab.graph.rdfxml import escape, protect_spaces

_Content = Literal["nodes", "properties", "markup"]
_CONTENT_BY_PARSE_TYPE: dict[str, _Content] = {"Resource": "properties", "Collection": "nodes"}
# Stands in for xml:lang="", which pyoxigraph rejects.
_NO_LANGUAGE = "x-nolang"


class _Element(NamedTuple):
    children: _Content
    may_hold_text: bool


def rdfxml_triples(stream: io.BufferedIOBase, base: str) -> Iterator[str]:
    xml = _PlainXml()
    try:
        for triple in map(Speller().triple, parse(xml.chunks(stream), RDF_XML.media_type, base)):
            yield triple.removesuffix(f"@{_NO_LANGUAGE}")
    except BadSyntaxError as error:
        raise BadSyntaxError(str(error), error.line or xml.line) from None


class _PlainXml:
    def __init__(self) -> None:
        self.line = 1
        self._output: list[str] = []
        self._text: list[str] = []
        self._open = [_Element("nodes", False)]
        self._just_opened = False
        self._parser = expat.ParserCreate()
        self._parser.StartElementHandler = self._start
        self._parser.EndElementHandler = self._end
        self._parser.CharacterDataHandler = self._text.append
        self._parser.ExternalEntityRefHandler = self._refuse_entity
        self._parser.SkippedEntityHandler = self._refuse_entity

    def chunks(self, stream: io.BufferedIOBase) -> Iterator[bytes]:
        """One line's worth at a time, so that `line` is where the RDF parser has got to."""
        while True:
            data = stream.readline(1 << 16)
            try:
                self._parser.Parse(data, not data)
            except expat.ExpatError as error:
                raise BadSyntaxError(expat.errors.messages[error.code], error.lineno) from None
            except (LookupError, ValueError) as error:
                raise BadSyntaxError(f"{error}; save the file as UTF-8", 1) from None
            yield "".join(self._output).encode()
            self._output.clear()
            if not data:
                return

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        self.line = self._parser.CurrentLineNumber
        parent = self._open[-1]
        element = parent
        if parent.children != "markup":
            element = self._classify(name, attributes)
            if attributes.get("xml:lang") == "":
                attributes["xml:lang"] = _NO_LANGUAGE
        self._open.append(element)
        written = "".join(f" {key}={quoteattr(value)}" for key, value in attributes.items())
        self._output.append(f"{escape(self._take_text())}<{name}{written}>")
        self._just_opened = True

    def _classify(self, name: str, attributes: dict[str, str]) -> _Element:
        if len(self._open) == 1 and name.rpartition(":")[2] == "RDF":
            return _Element("nodes", False)
        if self._open[-1].children == "nodes":
            return _Element("properties", False)
        local = {
            key.rpartition(":")[2]: value
            for key, value in attributes.items()
            if not key.startswith("xml")
        }
        if "parseType" in local:
            children = _CONTENT_BY_PARSE_TYPE.get(local["parseType"], "markup")
            return _Element(children, False)
        return _Element("nodes", local.keys() <= {"ID", "datatype"})

    def _end(self, name: str) -> None:
        is_literal = self._open.pop().may_hold_text and self._just_opened
        text = self._take_text()
        self._output.append(f"{protect_spaces(text) if is_literal else escape(text)}</{name}>")
        self._just_opened = False

    def _take_text(self) -> str:
        text = "".join(self._text)
        self._text.clear()
        return text

    def _refuse_entity(self, *_: object) -> NoReturn:
        raise BadSyntaxError(
            "an entity is defined outside the file, and is not fetched",
            self._parser.CurrentLineNumber,
        )
