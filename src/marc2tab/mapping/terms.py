"""Reads the subjects, predicates and objects of YARRRML."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Literal, cast

from marc2tab.mapping.conditions import NO_FUNCTIONS, Call
from marc2tab.mapping.likely_mistakes import doubt_about_text
from marc2tab.mapping.predefined_prefixes import PREDEFINED_PREFIXES
from marc2tab.mapping.rules import Condition, Reference, Template, Term, TermKind
from marc2tab.mapping.syntax import (
    RDF,
    RDF_TYPE,
    SPELLINGS,
    XSD,
    XSD_DATATYPES,
    fits_datatype,
    is_iri,
    is_language,
)
from marc2tab.mapping.vocabulary import Vocabulary
from marc2tab.mistakes import Mistakes, advice, closest
from marc2tab.tables.model import Table
from marc2tab.yamlnodes import Node

KINDS = ("iri", "blanknode", "literal")
TYPES: dict[str, TermKind] = {
    "iri": "iri",
    "blank": "blanknode",
    "blanknode": "blanknode",
    "literal": "literal",
}
TERM_KEYS = ("value", "type", "datatype", "language")
SYNONYMS = {"v": "value"}
REFUSED = {
    "function": NO_FUNCTIONS,
    "fn": NO_FUNCTIONS,
    "f": NO_FUNCTIONS,
    "pms": NO_FUNCTIONS,
    "parameters": NO_FUNCTIONS,
    **dict.fromkeys(("graphs", "graph", "g"), "Write N-Quads for a named graph per profile."),
    **dict.fromkeys(("targets", "target", "t"), "Choose the output with -o or in config.ini."),
    **dict.fromkeys(("quoted", "quotedNonAsserted"), "marc2tab writes plain RDF, not RDF-star."),
    **dict.fromkeys(("base", "external"), "Declare a prefix instead."),
}

_SCHEMES_WITHOUT_SLASHES = ("ark", "doi", "geo", "info", "mailto", "tag", "tel", "urn")
_NO_DATATYPES = ("List", "Seq", "Bag", "Alt", "langString")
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
    scope: str
    """The mapping's name and any predicate, which go into the labels of unnamed blank nodes."""

    def term(self, node: Node, position: Position, note: Node | None = None) -> Term:
        """`note` is the datatype or language that may follow an object in a list."""
        datatype = language = type_ = None
        if isinstance(node.value, list) and len(node.value) == 2 and position == "object":
            node, note = node.value
        if isinstance(node.value, dict):
            keys = node.keys(self.mistakes, TERM_KEYS, SYNONYMS, REFUSED)
            type_ = TYPES[keys["type"].one_of(TYPES, "type")] if "type" in keys else None
            if type_ == "blanknode" and len(node.value) == 1 and position != "predicate":
                return self.node_of_row(position)
            node = keys.need("value", "gives the text, as in $(title)")
            datatype, language = keys.get("datatype"), keys.get("language")
        if note and note.text().endswith("~lang"):
            language = note
        elif note:
            datatype = note
        text, kind = self._without_suffix(node)
        kind = type_ or kind
        if not text.strip():
            raise node.mistake("This is empty. Give a text, a column as in $(title), or an IRI.")
        if datatype or language:
            if position != "object" or kind not in (None, "literal") or (datatype and language):
                raise node.mistake("Only text can have a datatype or a language, and not both.")
            term = self._annotated(node, text, datatype, language)
        else:
            term = self._plain(node, text, kind or self._implied_kind(text, position), position)
        if term.kind == "literal" and not kind:
            self._doubt_text(node, text, term)
        return term

    def node_of_row(self, role: str) -> Term:
        """A blank node for each row, which no other mapping or `role` shares."""
        names = self.table.column_names
        columns = ["node"] if "node" in names else [name for name in names if name != "record"]
        cells = (part for name in columns for part in ("\x1f", Reference(name)))
        template = (f"{self.scope}\x1f{role}", *cells)
        return Term("blanknode", template, keeps_empty_cells=True, written="[]")

    def _plain(self, node: Node, text: str, kind: TermKind, position: Position) -> Term:
        if position != "object" and (
            kind == "literal" or (kind == "blanknode" and position == "predicate")
        ):
            raise node.mistake(f"A {position} cannot be a {kind}. Make it an IRI.")
        if kind == "iri":
            return self._iri(node, text)
        return Term(kind, self.template(node, text), written=text)

    def _doubt_text(self, node: Node, text: str, term: Term) -> None:
        is_address = term.datatype and term.datatype.constant == XSD + "anyURI" and "://" in text
        doubt = doubt_about_text(text, self.table.column_names, self.prefixes)
        if doubt and not is_address:
            self.mistakes.warn(node.location, doubt)

    def template(self, node: Node, text: str) -> Template:
        parts: list[str | Reference] = []
        for index, piece in enumerate(_REFERENCE.split(text)):
            if index % 2:
                parts.append(Reference(self.column(node, piece)))
            elif unclosed := re.search(r"(?<!\\)\$\(|\$\{\w+\}", piece):
                raise node.mistake(
                    f'Write a column as $(name), not "{piece[unclosed.start() :]}". '
                    "If this is meant as text, put \\ before the $."
                )
            elif piece:
                parts.append(re.sub(r"\\([$:])", r"\1", piece))
        return tuple(parts)

    def column(self, node: Node, name: str) -> str:
        columns = self.table.column_names
        if name not in columns:
            message = f'The table {self.table.name} has no column "{name}".'
            raise node.mistake(message + advice(name, columns))
        return name

    def condition(self, call: Call) -> Condition:
        left, *right = (self.template(value, value.text()) for value, _ in call.arguments)
        if not any(isinstance(part, Reference) for side in (left, *right) for part in side):
            raise call.node.mistake("This condition looks at no column. Write one as in $(kind).")
        if any(side == "o" for _, side in call.arguments):
            self.mistakes.warn(
                call.node.location,
                'This is no join, so "o" is ignored. For a join, put the condition beside '
                '"mapping", and indent it as far.',
            )
        return Condition(left, right[0] if right else (), call.function in ("equal", "isNull"))

    def _without_suffix(self, node: Node) -> tuple[str, TermKind | None]:
        found = _SUFFIX.fullmatch(node.text())
        if found and found[2] in KINDS:
            return found[1], cast(TermKind, found[2])
        if found and found[2] == "lang":
            raise node.mistake("A language is an item of its own: [rdfs:label, $(name), en~lang].")
        if found and (found[1].endswith(")") or closest(found[2], (*KINDS, "uri", "url"))):
            suffixes = [f"~{kind}" for kind in KINDS]
            raise node.mistake(f'There is no "~{found[2]}".{advice("~" + found[2], suffixes)}')
        return node.text(), None

    def _implied_kind(self, text: str, position: Position) -> TermKind:
        prefixed = _PREFIXED.fullmatch(text)
        has_prefix = prefixed and prefixed[1] in self.prefixes and not re.search(r"\s", text)
        return "iri" if position != "object" or has_prefix else "literal"

    def _iri(self, node: Node, written: str) -> Term:
        text = RDF_TYPE if written == "a" else self._expanded(node, written)
        term = Term("iri", self.template(node, text), written=written)
        sample = "".join(part if isinstance(part, str) else "x" for part in term.template)
        if isinstance(term.template[0], Reference):
            sample = "x:" + sample
        if not is_iri(sample):
            raise node.mistake(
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
            raise node.mistake(f'"{text}" is not an IRI, as it has no prefix such as "rdf:".{hint}')
        prefix, rest = prefixed.groups()
        namespace = self.prefixes.get(prefix) or PREDEFINED_PREFIXES.get(prefix)
        if namespace and not rest.startswith("//"):
            return namespace + rest
        if rest.startswith("//") or prefix in _SCHEMES_WITHOUT_SLASHES:
            return text
        hint = advice(prefix, self.prefixes) or " Declare it in prefixes.yml."
        raise node.mistake(f'There is no prefix "{prefix}".{hint}')

    def _annotated(
        self, node: Node, text: str, datatype: Node | None, language: Node | None
    ) -> Term:
        term = Term("literal", self.template(node, text), written=text)
        if language:
            tag = language.text().removesuffix("~lang")
            template = self.template(language, tag)
            if all(isinstance(part, str) for part in template) and not is_language(tag):
                raise language.mistake(f'"{tag}" is not a language tag such as en or pt-BR.')
            return replace(term, language=template)
        assert datatype
        if is_language(datatype.text()):
            raise datatype.mistake(f'This is no datatype. Did you mean "{datatype.text()}~lang"?')
        type_term = self._iri(datatype, datatype.text().removesuffix("~iri"))
        iri = type_term.constant or ""
        self._check_datatype(datatype, type_term)
        if term.constant and not fits_datatype(term.constant, iri):
            raise node.mistake(f'"{text}" is no {type_term.written}, such as {SPELLINGS[iri][1]}.')
        return term if iri == XSD + "string" else replace(term, datatype=type_term)

    def _check_datatype(self, node: Node, datatype: Term) -> None:
        iri = datatype.constant or ""
        if iri.lower() in {(RDF + name).lower() for name in _NO_DATATYPES}:
            raise node.mistake(
                "This is no datatype. A list is written [predicate, object, rdf:List], "
                "and a language [predicate, object, en~lang]."
            )
        if iri.startswith(XSD) and (name := iri.removeprefix(XSD)) not in XSD_DATATYPES:
            message = f'XML Schema has no datatype "{name}".{advice(name, XSD_DATATYPES)}'
            self.mistakes.warn(node.location, message)
        if isinstance(datatype.template[0], Reference) and not node.text().endswith("~iri"):
            self.mistakes.warn(
                node.location,
                f"{node.text()} is taken as the datatype; if it is one, add ~iri. Two objects "
                "are written [predicate, [$(a), $(b)]], and text with a comma in quotes.",
            )
