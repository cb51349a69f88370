"""Reads the YARRRML files of a profile into rules."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import product
from pathlib import Path

from marc2tab.mapping.rules import Condition, Member, Reference, Rule, RuleSource, Term
from marc2tab.mapping.syntax import RDF_TYPE, is_iri
from marc2tab.mapping.terms import REFUSED, TermReader, read_call
from marc2tab.mapping.vocabulary import Vocabulary
from marc2tab.mistakes import AlreadyReported, Location, MistakeError, Mistakes, advice
from marc2tab.tables.model import FieldTable, Table
from marc2tab.tables.registry import TableRegistry
from marc2tab.yamlnodes import Keys, Node, load_yaml

FILE_KEYS = ("prefixes", "sources", "mappings", "authors")
FILE_SYNONYMS = {"mapping": "mappings", "m": "mappings", "source": "sources"}
MAPPING_KEYS = ("sources", "s", "po", "condition")
MAPPING_SYNONYMS = {
    "source": "sources",
    **dict.fromkeys(("subject", "subjects"), "s"),
    **dict.fromkeys(("predicateobject", "predicateobjects"), "po"),
    **dict.fromkeys(("c", "conditions"), "condition"),
}
LIST = "rdf:List"
PAIR_KEYS = ("p", "o", "as", "inversepredicates", "condition")
PAIR_SYNONYMS = {
    **dict.fromkeys(("predicate", "predicates"), "p"),
    **dict.fromkeys(("object", "objects"), "o"),
    **dict.fromkeys(("i", "inversepredicate"), "inversepredicates"),
    **dict.fromkeys(("c", "conditions"), "condition"),
}


def read_prefixes(node: Node, mistakes: Mistakes) -> dict[str, str]:
    prefixes = {}
    for prefix, namespace in node.entries().items():
        with mistakes.noting():
            if not re.fullmatch(r"[A-Za-z](?:[\w.-]*[\w-])?", prefix):
                raise namespace.slip("A prefix is a word that starts with a letter.")
            prefixes[prefix] = namespace.text()
            if not is_iri(namespace.text()):
                raise namespace.slip("A prefix stands for an IRI, as in https://example.org/.")
    return prefixes


@dataclass(frozen=True)
class _Head:
    """A mapping over one of its tables, but for its predicates and objects."""

    reader: TermReader
    subjects: list[Term]
    conditions: tuple[Condition, ...]


@dataclass(frozen=True)
class _Object:
    term: Term
    source: RuleSource
    conditions: tuple[Condition, ...]
    location: Location


class RuleReader:
    def __init__(
        self,
        registry: TableRegistry,
        prefixes: Mapping[str, str],
        vocabulary: Vocabulary,
        mistakes: Mistakes,
    ) -> None:
        self._registry, self._vocabulary, self._mistakes = registry, vocabulary, mistakes
        self._shared_prefixes = prefixes
        self.prefixes = dict(prefixes)
        self._mappings: dict[str, tuple[Keys, list[_Head]]] = {}
        self._locations: dict[str, Location] = {}
        self._has_unread_file = False

    def read(self, paths: Iterable[Path]) -> list[Rule]:
        # Every subject is read before any object, which may name a mapping in a later file.
        for path in paths:
            was_read = False
            with self._mistakes.noting():
                self._read_file(path)
                was_read = True
            self._has_unread_file |= not was_read
        rules: list[Rule] = []
        for name, (keys, heads) in self._mappings.items():
            for head, pair in product(heads, keys.listed("po")):
                with self._mistakes.noting():
                    rules += self._rules(name, head, pair)
        return rules

    def _read_file(self, path: Path) -> None:
        root = load_yaml(path, self._mistakes)
        keys = root.keys(self._mistakes, FILE_KEYS, FILE_SYNONYMS, REFUSED)
        own = read_prefixes(keys["prefixes"], self._mistakes) if "prefixes" in keys else {}
        self.prefixes = own | self.prefixes
        named_sources = keys["sources"].entries() if "sources" in keys else {}
        mappings = (
            keys["mappings"].value and keys["mappings"].entries() if "mappings" in keys else {}
        )
        for name, node in (mappings or {}).items():
            if name in self._locations:
                message = f'The mapping "{name}" is already at {self._locations[name]}. Rename one.'
                self._mistakes.error(node.key_location, message)
                continue
            self._locations[name] = node.key_location
            with self._mistakes.noting():
                self._read_heads(name, node, {**self._shared_prefixes, **own}, named_sources)

    def _read_heads(
        self, name: str, node: Node, prefixes: dict[str, str], named_sources: dict[str, Node]
    ) -> None:
        keys = node.keys(self._mistakes, MAPPING_KEYS, MAPPING_SYNONYMS, REFUSED)
        sources = keys.need("sources", "names the table, as in [[note.csv~csv]]")
        heads = []
        for source in sources.items():
            table = self._table(named_sources.get(str(source.value), source))
            reader = TermReader(table, prefixes, self._vocabulary, self._mistakes)
            subjects = []
            with self._mistakes.noting():
                nodes = keys.need("s", "gives the subject, as in $(node)~blanknode").items()
                subjects = [reader.term(subject, "subject") for subject in nodes]
            heads.append(_Head(reader, subjects, self._conditions(reader, keys)))
        self._mappings[name] = (keys, heads)

    def _table(self, source: Node) -> Table:
        if isinstance(source.value, dict):
            refused = dict.fromkeys(("query", "iterator"), "Make a table in tables/ instead.")
            keys = source.keys(self._mistakes, ("access", "referenceFormulation"), None, refused)
            source = keys.need("access", "names the table, as in note.csv")
        first, *others = source.items() or [source]
        name = first.text().removesuffix("~csv").removesuffix(".csv")
        if others or "~" in name:
            raise source.slip("A source is one of the tables, written as [note.csv~csv].")
        return self._registry.table(name, source.location)

    def _conditions(self, reader: TermReader, keys: Keys) -> tuple[Condition, ...]:
        conditions = []
        for node in keys.listed("condition"):
            with self._mistakes.noting():
                conditions.append(reader.condition(node))
        return tuple(conditions)

    def _rules(self, name: str, head: _Head, pair: Node) -> Iterator[Rule]:
        keys, note = self._pair_keys(pair)
        reader, predicates, inverses = head.reader, [], []
        conditions = head.conditions + self._conditions(reader, keys)
        with self._mistakes.noting():
            nodes = keys.need("p", "gives the predicate").items()
            predicates = [reader.term(node, "predicate") for node in nodes]
            inverses = [reader.term(node, "predicate") for node in keys.listed("inversepredicates")]
        is_class = bool(predicates) and all(term.constant == RDF_TYPE for term in predicates)
        nodes = keys.need("o", "gives the object").items()
        objects = [found for node in nodes for found in self._objects(head, node, note, is_class)]
        if "as" in keys and objects:
            if inverses:
                raise keys["inversepredicates"].slip("A list cannot have an inverse.")
            objects = [self._as_list(keys["as"], objects, pair.location)]
        for found, subject in product(objects, head.subjects):
            both = conditions + found.conditions
            at = found.location if len(nodes) > 1 else pair.location
            for predicate in predicates:
                yield Rule(name, at, found.source, subject, predicate, found.term, both)
            for inverse in inverses:
                if found.term.kind == "literal":
                    message = "Text cannot be the subject of an inverse. Add ~iri."
                    raise MistakeError(found.location, message)
                at = keys["inversepredicates"].location
                yield Rule(name, at, found.source, found.term, inverse, subject, both)

    def _as_list(self, node: Node, objects: list[_Object], location: Location) -> _Object:
        node.one_of([LIST], "kind of collection")
        source = objects[0].source
        if any(one.source.fingerprint != source.fingerprint for one in objects):
            raise node.slip("The members of a list must all come from one table, or from one join.")
        if "record" not in source.table.provenance:
            message = f"A list follows a record's order, so {source.table.name} needs the column "
            raise node.slip(message + "record.")
        ordered = source.other or source.table
        if isinstance(ordered, FieldTable) and ordered.split:
            self._mistakes.warn(
                node.location,
                f'The rows that "split" makes of one value in {ordered.name} have no order, so '
                "this list has them in alphabetical order.",
            )
        members = tuple(Member(one.term, one.conditions) for one in objects)
        written = "list of " + ", ".join(one.term.written for one in objects)
        term = Term("blanknode", (), members=members, written=written)
        return _Object(term, replace(source, whole_records=True), (), location)

    def _pair_keys(self, pair: Node) -> tuple[Keys, Node | None]:
        if isinstance(pair.value, dict):
            return pair.keys(self._mistakes, PAIR_KEYS, PAIR_SYNONYMS, REFUSED), None
        items = pair.items()
        if len(items) not in (2, 3):
            raise pair.slip(
                'Write "- [predicate, object]", with a datatype or language as a third item if '
                "need be. Put text that holds a comma in quotes."
            )
        keys = Keys(pair)
        keys.update(p=items[0], o=items[1])
        if items[2:] and items[2].value == LIST:
            keys["as"] = items[2]
            return keys, None
        return keys, items[2] if items[2:] else None

    def _objects(self, head: _Head, node: Node, note: Node | None, is_class: bool) -> list[_Object]:
        own = RuleSource(head.reader.table)
        if not (isinstance(node.value, dict) and "mapping" in node.value):
            term = head.reader.term(node, "class" if is_class else "object", note)
            return [_Object(term, own, (), node.location)]
        keys = node.keys(self._mistakes, ("mapping", "condition"), PAIR_SYNONYMS, REFUSED)
        objects = []
        for other in self._heads_of(keys["mapping"]):
            subjects, conditions, source = other.subjects, other.conditions, own
            if on := tuple(self._join(head, other, one) for one in keys.listed("condition")):
                source = RuleSource(head.reader.table, other.reader.table, on)
                subjects = [subject.joined() for subject in subjects]
                conditions = tuple(condition.joined() for condition in conditions)
            elif other.reader.table.name != own.table.name:
                raise node.slip(
                    "That mapping reads another table, so say which rows belong together: "
                    "condition: {function: equal, parameters: "
                    "[[str1, $(record), s], [str2, $(record), o]]}"
                )
            objects += [_Object(term, source, conditions, node.location) for term in subjects]
        return objects

    def _heads_of(self, node: Node) -> list[_Head]:
        name = node.text()
        if name in self._mappings:
            return self._mappings[name][1]
        if name in self._locations or self._has_unread_file:
            raise AlreadyReported
        raise node.slip(f'There is no mapping "{name}".{advice(name, self._locations)}')

    def _join(self, head: _Head, other: _Head, node: Node) -> tuple[str, str]:
        function, arguments = read_call(node, self._mistakes)
        wrong = MistakeError(
            node.location,
            "A join compares a column of each table: "
            "{function: equal, parameters: [[str1, $(record), s], [str2, $(record), o]]}",
        )
        sides = [side for _, side in arguments]
        if function != "equal" or (sides[0] and sides[0] == sides[1]):
            raise wrong
        if sides[0] == "o" or sides[1] == "s":
            arguments.reverse()
        columns = []
        for one, (value, _) in zip((head, other), arguments, strict=True):
            template = one.reader.template(value, value.text())
            if len(template) != 1 or not isinstance(template[0], Reference):
                raise wrong
            columns.append(template[0].column)
        return columns[0], columns[1]
