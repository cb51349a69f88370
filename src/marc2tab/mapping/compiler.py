"""Compiles a rule to RML term maps that morph-kgc executes without fault.

Where morph-kgc would write a value wrongly, the term map reads a prepared column instead.
docs/architecture.md lists the faults.
"""

import re
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from marc2tab.digests import digest
from marc2tab.mapping.rules import Condition, Reference, Rule, Template, Term, TermKind, columns_in
from marc2tab.mapping.syntax import RDF, SPELLINGS, XSD
from marc2tab.tables.model import NAME, NUMBER_COLUMNS

LINK_COLUMNS = ("list link", "list next", "list place", "list variant")
"""Columns of a list member: its rdf:List node, the next node, its place from 1, and its variant."""
_ENGINE_OWN_COLUMNS = (
    *("subject", "predicate", "object", "graph", "triple", "lang_datatype", "reference_results"),
)
_TEXT_THE_ENGINE_SPOILS = re.compile(r'["\\{}\n\r]')
_DATATYPES_THE_ENGINE_REWRITES = (XSD + "integer", XSD + "boolean", XSD + "dateTime")
_PAST_THE_HOST = re.compile(r"[^:/]+:(?://[^/?#]*[/?#]|(?!/))")


@dataclass(frozen=True)
class Cell:
    """A column that is prepared for the engine: a template filled in, then encoded or checked."""

    purpose: Literal["text", "label", "row", "iri", "language", "typed"]
    template: Template
    datatype: str = ""

    @cached_property
    def name(self) -> str:
        columns = list(columns_in(self.template))
        if self.purpose == "text" and len(self.template) == len(columns) == 1:
            is_safe = columns[0] not in (*_ENGINE_OWN_COLUMNS, *NUMBER_COLUMNS)
            if is_safe and NAME.fullmatch(columns[0]):
                return columns[0]
        return f"{self.purpose}_{digest(self)[:8]}"


@dataclass(frozen=True)
class TermMap:
    form: Literal["constant", "reference", "template"]
    value: str
    kind: TermKind
    cells: tuple[Cell, ...] = ()


@dataclass(frozen=True)
class ListMembers:
    """The rules whose objects are gathered into lists."""

    variants: "tuple[tuple[int, Compiled], ...]"
    """Pairs of an object's index in the written rule and a triples map compiled from it."""
    are_joined: bool


@dataclass(frozen=True)
class Compiled:
    """One RML triples map, for the rows that meet the conditions and fill its cells."""

    conditions: tuple[Condition, ...]
    subject: TermMap
    predicate: TermMap
    object: TermMap
    datatype: TermMap | None = None
    language: TermMap | None = None
    members: ListMembers | None = None
    """If given, the rule reads a row for each member of a list, with the `LINK_COLUMNS`."""

    @cached_property
    def cells(self) -> tuple[Cell, ...]:
        maps = (self.subject, self.predicate, self.object, self.datatype, self.language)
        return tuple(dict.fromkeys(cell for one in maps if one for cell in one.cells))


def compile_rule(rule: Rule) -> list[Compiled]:
    """The triples maps that together make the rule's triples."""
    if rule.object.members:
        return _compile_list(rule)
    subject, predicate, object_ = map(_term_map, (rule.subject, rule.predicate, rule.object))
    plain = Compiled(rule.conditions, subject, predicate, object_)
    datatype, language = rule.object.datatype, rule.object.language
    if datatype and datatype.constant in _DATATYPES_THE_ENGINE_REWRITES:
        return [replace(plain, datatype=_reference(Cell("iri", datatype.template), "iri"))]
    if datatype:
        noted, note = replace(plain, datatype=_term_map(datatype)), datatype.template
    elif language:
        noted, note = replace(plain, language=_language_map(language)), language
    else:
        return [plain]
    references = tuple(part for part in note if isinstance(part, Reference))
    if not references:
        return [noted]
    # A row that names no language or datatype still has its text.
    lacking = (Condition((reference,), (), equal=True) for reference in references)
    return [noted, *(replace(plain, conditions=(*plain.conditions, one)) for one in lacking)]


def _compile_list(rule: Rule) -> list[Compiled]:
    variants = tuple(
        (number, variant)
        for number, member in enumerate(rule.object.members)
        for variant in compile_rule(
            replace(rule, object=member.term, conditions=rule.conditions + member.conditions)
        )
    )
    link, following, place, variant = ((Reference(name),) for name in LINK_COLUMNS)
    this, next_ = (_term_map(Term("blanknode", name)) for name in (link, following))
    first, rest, nil = (TermMap("constant", RDF + name, "iri") for name in ("first", "rest", "nil"))

    def where(column: Template, text: str) -> tuple[Condition]:
        return (Condition(column, (text,), equal=True),)

    parts = [
        Compiled(where(place, "1"), _term_map(rule.subject), _term_map(rule.predicate), this),
        *(
            replace(one, conditions=where(variant, str(index)), subject=this, predicate=first)
            for index, (_, one) in enumerate(variants)
        ),
        Compiled((), this, rest, next_),
        Compiled(where(following, ""), this, rest, nil),
    ]
    members = ListMembers(variants, are_joined=bool(rule.source.other))
    return [replace(part, members=members) for part in parts]


def _reference(cell: Cell, kind: TermKind) -> TermMap:
    return TermMap("reference", cell.name, kind, (cell,))


def _language_map(template: Template) -> TermMap:
    if any(columns_in(template)):
        return _reference(Cell("language", template), "literal")
    return TermMap("constant", str(template[0]), "literal")


def _term_map(term: Term) -> TermMap:
    if cell := _prepared_cell(term):
        return _reference(cell, term.kind)
    if term.constant is not None:
        return TermMap("constant", term.constant, term.kind)
    parts = [Cell("text", (p,)) if isinstance(p, Reference) else p for p in term.template]
    cells = tuple(part for part in parts if isinstance(part, Cell))
    if len(parts) == 1:
        return _reference(cells[0], term.kind)
    text = "".join(f"{{{part.name}}}" if isinstance(part, Cell) else part for part in parts)
    return TermMap("template", text, term.kind, cells)


def _prepared_cell(term: Term) -> Cell | None:
    first = term.template[0]
    if term.kind == "blanknode":
        return Cell("row" if term.keeps_empty_cells else "label", term.template)
    if term.kind == "iri":
        # Percent-encoding makes any value safe in a path or fragment, but not in a host.
        is_safe = isinstance(first, str) and (term.constant or _PAST_THE_HOST.match(first))
        # Stock morph-kgc deletes this IRI wherever it stands in a mapping.
        return None if is_safe and first != XSD + "string" else Cell("iri", term.template)
    datatype = term.datatype and term.datatype.constant
    if datatype and datatype in SPELLINGS and term.constant is None:
        return Cell("typed", term.template, datatype)
    texts = (part for part in term.template if isinstance(part, str))
    return Cell("text", term.template) if any(map(_TEXT_THE_ENGINE_SPOILS.search, texts)) else None
