"""Reads the subjects, predicates, objects and conditions of YARRRML."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Literal, cast

from marc2tab.mapping.rules import Condition, Reference, Template, Term, TermKind
from marc2tab.mapping.syntax import (
    RDF_TYPE,
    SPELLINGS,
    XSD,
    fits_datatype,
    is_iri,
    is_language,
)
from marc2tab.mapping.vocabulary import Vocabulary
from marc2tab.mistakes import Mistakes, advice, closest
from marc2tab.tables.model import Table
from marc2tab.yamlnodes import Node

KINDS = ("iri", "blanknode", "literal")
CONDITIONS = {
    "equal": ("str1", "str2"),
    "notEqual": ("str1", "str2"),
    "isNull": ("str",),
    "isNotNull": ("str",),
}
SYNONYMS = {"v": "value", "fn": "function", "f": "function", "pms": "parameters"}
NO_FUNCTIONS = 'Values are cleaned in tables: add a column with "steps", and use that here.'
REFUSED = {
    "function": NO_FUNCTIONS,
    "fn": NO_FUNCTIONS,
    "parameters": NO_FUNCTIONS,
    **dict.fromkeys(("graphs", "graph", "g"), "Write N-Quads for a named graph per profile."),
    **dict.fromkeys(("targets", "target", "t"), "Choose the output with -o or in config.ini."),
    **dict.fromkeys(("quoted", "quotedNonAsserted"), "marc2tab writes plain RDF, not RDF-star."),
    **dict.fromkeys(("base", "external"), "Declare a prefix instead."),
}

_SCHEMES_WITHOUT_SLASHES = ("ark", "doi", "geo", "info", "mailto", "tag", "tel", "urn")
_PREFIXED = re.compile(r"([A-Za-z][\w.-]*|):(.*)", re.DOTALL)
_REFERENCE = re.compile(r"(?<!\\)\$\(([^()]*)\)")
_SUFFIX = re.compile(r"(.*)~([A-Za-z]+)", re.DOTALL)
Position = Literal["subject", "predicate", "object", "class"]


@dataclass(frozen=True)
class TermReader:
    """Reads terms over the columns of one table."""

    table: Table
    prefixes: Mapping[str, str]
    vocabulary: Vocabulary
    mistakes: Mistakes

    def term(self, node: Node, position: Position, note: Node | None = None) -> Term:
        """`note` is the datatype or language that may follow an object in a list."""
        datatype = language = kind_node = None
        if isinstance(node.value, list) and len(node.value) == 2 and position == "object":
            node, note = node.value
        if isinstance(node.value, dict):
            known = ("value", "type", "datatype", "language")
            keys = node.keys(self.mistakes, known, SYNONYMS, REFUSED)
            node = keys.need("value", "gives the text, as in $(title)")
            kind_node, datatype, language = (keys.get(key) for key in known[1:])
        if note and note.text().endswith("~lang"):
            language = note
        elif note:
            datatype = note
        text, kind = self._without_suffix(node)
        if kind_node:
            kind = cast(TermKind, kind_node.one_of(KINDS, "type"))
        if not text.strip():
            raise node.slip("This is empty. Give a text, a column as in $(title), or an IRI.")
        if datatype or language:
            if position != "object" or kind not in (None, "literal") or (datatype and language):
                raise node.slip("Only text can have a datatype or a language, and not both.")
            return self._annotated(node, text, datatype, language)
        kind = kind or self._implied_kind(node, text, position)
        if position != "object" and (
            kind == "literal" or (kind == "blanknode" and position == "predicate")
        ):
            raise node.slip(f"A {position} cannot be a {kind}. Make it an IRI.")
        if kind == "iri":
            return self._iri(node, "a" if position == "predicate" and text == "a" else text)
        return Term(kind, self.template(node, text), written=text)

    def template(self, node: Node, text: str) -> Template:
        parts: list[str | Reference] = []
        for index, piece in enumerate(_REFERENCE.split(text)):
            if index % 2:
                parts.append(Reference(self.column(node, piece)))
            elif unclosed := re.search(r"(?<!\\)\$\(|\$\{\w+\}", piece):
                raise node.slip(
                    f'Write a column as $(name), not "{piece[unclosed.start() :]}". '
                    "If this is meant as text, put \\ before the $."
                )
            elif piece:
                parts.append(piece.replace("\\$", "$"))
        return tuple(parts)

    def column(self, node: Node, name: str) -> str:
        columns = self.table.column_names
        if name not in columns:
            message = f'The table {self.table.name} has no column "{name}".'
            raise node.slip(message + advice(name, columns))
        return name

    def condition(self, node: Node) -> Condition:
        function, arguments = read_call(node, self.mistakes)
        left, *right = (self.template(value, value.text()) for value, _ in arguments)
        if not any(isinstance(part, Reference) for side in (left, *right) for part in side):
            raise node.slip("This condition looks at no column. Write one as in $(kind).")
        return Condition(left, right[0] if right else (), function in ("equal", "isNull"))

    def _without_suffix(self, node: Node) -> tuple[str, TermKind | None]:
        found = _SUFFIX.fullmatch(node.text())
        if found and found[2] in KINDS:
            return found[1], cast(TermKind, found[2])
        if found and found[2] == "lang":
            raise node.slip("A language is an item of its own: [rdfs:label, $(name), en~lang].")
        if found and (found[1].endswith(")") or found[2].lower() in (*KINDS, "uri", "url")):
            suffixes = [f"~{kind}" for kind in KINDS]
            raise node.slip(f'There is no "~{found[2]}".{advice("~" + found[2], suffixes)}')
        return node.text(), None

    def _implied_kind(self, node: Node, text: str, position: Position) -> TermKind:
        if position != "object":
            return "iri"
        prefixed = _PREFIXED.fullmatch(text)
        if not prefixed or re.search(r"\s", text):
            return "literal"
        if prefixed[1] in self.prefixes:
            return "iri"
        if prefixed[2].startswith("//") or closest(prefixed[1], self.prefixes):
            self.mistakes.warn(
                node.location,
                f'"{text}" is written as text. Add ~iri if it is meant as an IRI, '
                "or ~literal if it is right as it is.",
            )
        return "literal"

    def _iri(self, node: Node, written: str) -> Term:
        text = RDF_TYPE if written == "a" else self._expanded(node, written)
        term = Term("iri", self.template(node, text), written=written)
        sample = "".join(part if isinstance(part, str) else "x" for part in term.template)
        if isinstance(term.template[0], Reference):
            sample = "x:" + sample
        if not is_iri(sample):
            raise node.slip(
                f'"{written}" is not an IRI. Remove or percent-encode any space and < > " {{ }} |.'
            )
        if term.constant:
            self.vocabulary.check(term.constant, written, node.location)
        return term

    def _expanded(self, node: Node, text: str) -> str:
        if text.startswith("$("):
            return text
        prefixed = _PREFIXED.fullmatch(text)
        if not prefixed:
            hint = f' Did you mean "$({text})"?' if text in self.table.column_names else ""
            raise node.slip(f'"{text}" is not an IRI, as it has no prefix such as "rdf:".{hint}')
        prefix, rest = prefixed.groups()
        if prefix in self.prefixes and not rest.startswith("//"):
            return self.prefixes[prefix] + rest
        if rest.startswith("//") or prefix in _SCHEMES_WITHOUT_SLASHES:
            return text
        hint = advice(prefix, self.prefixes) or " Declare it in prefixes.yml."
        raise node.slip(f'There is no prefix "{prefix}".{hint}')

    def _annotated(
        self, node: Node, text: str, datatype: Node | None, language: Node | None
    ) -> Term:
        term = Term("literal", self.template(node, text), written=text)
        if language:
            tag = language.text().removesuffix("~lang")
            template = self.template(language, tag)
            if all(isinstance(part, str) for part in template) and not is_language(tag):
                raise language.slip(f'"{tag}" is not a language tag such as en or pt-BR.')
            return replace(term, language=template)
        assert datatype
        if is_language(datatype.text()):
            raise datatype.slip(f'This is no datatype. Did you mean "{datatype.text()}~lang"?')
        type_term = self._iri(datatype, datatype.text().removesuffix("~iri"))
        iri = type_term.constant or ""
        if term.constant and not fits_datatype(term.constant, iri):
            raise node.slip(f'"{text}" is no {type_term.written}, such as {SPELLINGS[iri][1]}.')
        return term if iri == XSD + "string" else replace(term, datatype=type_term)


def read_call(node: Node, mistakes: Mistakes) -> tuple[str, list[tuple[Node, str]]]:
    """A condition's function, and each argument with its side of a join ("s", "o" or "")."""
    keys = node.keys(mistakes, ("function", "parameters"), SYNONYMS)
    name_node = keys.need("function", f"is one of {', '.join(CONDITIONS)}")
    name = name_node.text().rpartition(":")[2]
    if name not in CONDITIONS:
        hint = advice(name, CONDITIONS)
        raise name_node.slip(f'There is no condition "{name}".{hint} {NO_FUNCTIONS}')
    wanted = CONDITIONS[name]
    usage = ", ".join(f"[{parameter}, ...]" for parameter in wanted)
    given: dict[str, tuple[Node, str]] = {}
    items = keys.need("parameters", f"is [{usage}]").items()
    for item in items:
        parts = item.items()
        if isinstance(item.value, dict):
            named = item.keys(mistakes, ("parameter", "value", "from"), {"v": "value"})
            parts = [named[key] for key in ("parameter", "value", "from") if key in named]
        if len(parts) in (2, 3):
            side = parts[2].one_of(("s", "o", "subject", "object"), "side") if parts[2:] else ""
            given[parts[0].text().rpartition(":")[2]] = (parts[1], side[:1])
    if sorted(given) != list(wanted) or len(items) != len(wanted):
        raise keys["parameters"].slip(f"The parameters of {name} are [{usage}].")
    return name, [given[parameter] for parameter in wanted]
