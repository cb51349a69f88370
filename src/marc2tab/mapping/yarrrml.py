"""Reads the YARRRML files of a profile into rules."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import chain, product
from pathlib import Path

from marc2tab.mapping.conditions import Call, read_calls
from marc2tab.mapping.files import MappingFile
from marc2tab.mapping.likely_mistakes import warn_of_rule
from marc2tab.mapping.predefined_prefixes import PREDEFINED_PREFIXES
from marc2tab.mapping.rules import Condition, Member, Reference, Rule, RuleSource, Term
from marc2tab.mapping.syntax import RDF_TYPE, is_iri
from marc2tab.mapping.terms import REFUSED, Position, TermReader
from marc2tab.mapping.vocabulary import Vocabulary
from marc2tab.mistakes import AlreadyReported, Location, MistakeError, Mistakes, advice
from marc2tab.tables.registry import TableRegistry
from marc2tab.yamlnodes import Keys, Node

LIST = "rdf:List"
PAIR_KEYS = ("p", "o", "as", "inversepredicates", "condition")
PAIR_SYNONYMS = {
    **dict.fromkeys(("predicate", "predicates"), "p"),
    **dict.fromkeys(("object", "objects"), "o"),
    **dict.fromkeys(("i", "iv", "inversepredicate"), "inversepredicates"),
    **dict.fromkeys(("c", "conditions"), "condition"),
}


def read_prefixes(node: Node, mistakes: Mistakes) -> dict[str, str]:
    prefixes = {}
    for prefix, namespace in node.entries().items():
        with mistakes.noting():
            if not re.fullmatch(r"[A-Za-z](?:[\w.-]*[\w-])?", prefix):
                raise namespace.mistake("A prefix is a word that starts with a letter.")
            prefixes[prefix] = namespace.text()
            if not is_iri(namespace.text()):
                raise namespace.mistake("A prefix stands for an IRI, as in https://example.org/.")
            if re.search("[a-z0-9]$", namespace.text()):
                message = 'Names are added straight to this. Should it end in "/" or "#"?'
                mistakes.warn(namespace.location, message)
    return prefixes


@dataclass(frozen=True)
class _Head:
    """The subjects and conditions of a mapping, for one of its tables."""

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
        self._undeclared = PREDEFINED_PREFIXES.keys() - prefixes.keys()
        self._linked_to: set[str] = set()
        self._has_unread_file = False

    def read(self, paths: Iterable[Path]) -> list[Rule]:
        # Every subject is read before any object, which may name a mapping in a later file.
        failures = self._mistakes.failures
        for path in paths:
            was_read = False
            with self._mistakes.noting():
                self._read_file(MappingFile.read(path, self._mistakes))
                was_read = True
            self._has_unread_file |= not was_read
        rules: list[Rule] = []
        for name, (keys, heads) in self._mappings.items():
            for head, pair in product(heads, keys.listed("po")):
                with self._mistakes.noting():
                    rules += self._rules(name, head, pair)
        for rule in rules:
            self._note_predefined_prefixes(rule)
            warn_of_rule(rule, self._mistakes)
        if self._mistakes.failures == failures:
            self._warn_of_loose_mappings()
        return rules

    def _note_predefined_prefixes(self, rule: Rule) -> None:
        for term in rule.terms:
            prefix = term.written.partition(":")[0]
            if term.kind == "iri" and prefix in self._undeclared:
                self.prefixes[prefix] = PREDEFINED_PREFIXES[prefix]
                if not term.constant:
                    self._mistakes.warn(
                        rule.location,
                        f'"{prefix}" is not declared, so this makes IRIs under '
                        f"{self.prefixes[prefix]}. Say what it stands for in prefixes.yml.",
                    )

    def _warn_of_loose_mappings(self) -> None:
        for name, (keys, _) in self._mappings.items():
            if name not in self._linked_to and not ("s" in keys and keys.listed("po")):
                message = (
                    'Without "s" its subjects are blank nodes, and no mapping links to them.'
                    if keys.listed("po")
                    else 'Without "po" it gives no triple, and no mapping links to it.'
                )
                self._mistakes.warn(self._locations[name], f'Is "{name}" complete? {message}')

    def _read_file(self, file: MappingFile) -> None:
        own = read_prefixes(file.prefixes, self._mistakes) if file.prefixes else {}
        self.prefixes = own | self.prefixes
        self._undeclared -= own.keys()
        for name, node in file.mappings.items():
            if name in self._locations:
                message = f'The mapping "{name}" is already at {self._locations[name]}. Rename one.'
                self._mistakes.error(node.key_location, message)
                continue
            self._locations[name] = node.key_location
            with self._mistakes.noting():
                self._read_heads(name, file, {**self._shared_prefixes, **own})

    def _read_heads(self, name: str, file: MappingFile, prefixes: dict[str, str]) -> None:
        keys, heads = file.keys_of(file.mappings[name]), []
        for table_name, source in file.sources_of(keys):
            table = self._registry.table(table_name, source.location)
            reader = TermReader(table, prefixes, self._vocabulary, self._mistakes, name)
            subjects = [] if "s" in keys else [reader.node_of_row("subject")]
            with self._mistakes.noting():
                if not subjects:
                    nodes = keys.need("s", "gives the subject, as in $(node)~blanknode").items()
                    subjects = [reader.term(subject, "subject") for subject in nodes]
            heads.append(_Head(reader, subjects, self._conditions(reader, keys)))
        self._mappings[name] = (keys, heads)

    def _conditions(self, reader: TermReader, keys: Keys) -> tuple[Condition, ...]:
        conditions: list[Condition] = []
        for node in keys.listed("condition"):
            with self._mistakes.noting():
                conditions += map(reader.condition, read_calls(node, self._mistakes))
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
        scope = " ".join([name, *(term.written for term in predicates)])
        head = replace(head, reader=replace(reader, scope=scope))
        objects = [found for node in nodes for found in self._objects(head, node, note, is_class)]
        self._doubt_datatype_as_object(nodes, objects)
        if inverses:
            self._linked_to.add(name)
        if "as" in keys and objects:
            if inverses:
                raise keys["inversepredicates"].mistake("A list cannot have an inverse.")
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

    def _doubt_datatype_as_object(self, nodes: list[Node], objects: list[_Object]) -> None:
        follows_text = len(nodes) == len(objects) == 2 and objects[0].term.kind == "literal"
        if follows_text and re.fullmatch(r"xsd:\w+|rdf:List", str(nodes[1].value)):
            self._mistakes.warn(
                nodes[1].location,
                f"{nodes[1].value} is taken as a second object; if it is one, add ~iri. "
                f"Otherwise write [predicate, object, {nodes[1].value}].",
            )

    def _as_list(self, node: Node, objects: list[_Object], location: Location) -> _Object:
        node.one_of([LIST], "kind of collection")
        source = objects[0].source
        if any(one.source.fingerprint != source.fingerprint for one in objects):
            raise node.mistake(
                "The members of a list must all come from one table, or from one join."
            )
        if "record" not in source.table.provenance:
            message = f"A list follows a record's order, so {source.table.name} needs the column "
            raise node.mistake(message + "record.")
        members = tuple(Member(one.term, one.conditions) for one in objects)
        written = "list of " + ", ".join(one.term.written for one in objects)
        term = Term("blanknode", (), members=members, written=written)
        return _Object(term, replace(source, whole_records=True), (), location)

    def _pair_keys(self, pair: Node) -> tuple[Keys, Node | None]:
        if isinstance(pair.value, dict):
            return pair.keys(self._mistakes, PAIR_KEYS, PAIR_SYNONYMS, REFUSED), None
        items = pair.items()
        if len(items) not in (2, 3):
            raise pair.mistake(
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
        entries = node.value if isinstance(node.value, dict) else {}
        if "mapping" not in entries:
            tests = {k: v for k, v in entries.items() if PAIR_SYNONYMS.get(k, k) == "condition"}
            rest = {key: value for key, value in entries.items() if key not in tests}
            position: Position = "class" if is_class else "object"
            term = head.reader.term(replace(node, value=rest) if tests else node, position, note)
            keys = replace(node, value=tests).keys(self._mistakes, ("condition",), PAIR_SYNONYMS)
            return [_Object(term, own, self._conditions(head.reader, keys), node.location)]
        if note:
            raise note.mistake("Only text can have a datatype or a language.")
        keys = node.keys(self._mistakes, ("mapping", "condition"), PAIR_SYNONYMS, REFUSED)
        calls = [
            call for one in keys.listed("condition") for call in read_calls(one, self._mistakes)
        ]
        objects = []
        for other in chain.from_iterable(map(self._heads_of, keys["mapping"].items())):
            subjects, conditions, source = other.subjects, other.conditions, own
            if on := tuple(self._join(head, other, call) for call in calls):
                source = RuleSource(head.reader.table, other.reader.table, on)
                subjects = [subject.joined() for subject in subjects]
                conditions = tuple(condition.joined() for condition in conditions)
            elif other.reader.table.name != own.table.name:
                raise node.mistake(
                    "That mapping reads another table, so say which rows belong together: "
                    "condition: {function: equal, parameters: "
                    "[[str1, $(record), s], [str2, $(record), o]]}"
                )
            objects += [_Object(term, source, conditions, node.location) for term in subjects]
        return objects

    def _heads_of(self, node: Node) -> list[_Head]:
        name = node.text()
        self._linked_to.add(name)
        if name in self._mappings:
            return self._mappings[name][1]
        if name in self._locations or self._has_unread_file:
            raise AlreadyReported
        raise node.mistake(f'There is no mapping "{name}".{advice(name, self._locations)}')

    def _join(self, head: _Head, other: _Head, call: Call) -> tuple[str, str]:
        wrong = call.node.mistake(
            "A join compares a column of each table: "
            "{function: equal, parameters: [[str1, $(record), s], [str2, $(record), o]]}"
        )
        sides = [side for _, side in call.arguments]
        if call.function != "equal" or (sides[0] and sides[0] == sides[1]):
            raise wrong
        is_reversed = sides[0] == "o" or sides[1] == "s"
        arguments, columns = call.arguments[:: -1 if is_reversed else 1], []
        for one, (value, _) in zip((head, other), arguments, strict=True):
            template = one.reader.template(value, value.text())
            if len(template) != 1 or not isinstance(template[0], Reference):
                raise wrong
            columns.append(template[0].column)
        return columns[0], columns[1]
