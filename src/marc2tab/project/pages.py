"""What the pages.yml files say, once read. Terms are spelled as in N-Triples."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from marc2tab.tables.codes import Lookup


def fill_in(turtle: str, values: Mapping[str, str]) -> str:
    """`fill_in("<> ex:size $(n) .", {"n": "5"})` gives `<> ex:size 5 .`"""
    return re.sub(r"\$\((\w+)\)", lambda found: values.get(found[1], found[0]), turtle)


class Step(NamedTuple):
    predicate: str
    backwards: bool = False
    of_class: str = ""
    """If given, only nodes of this class are kept."""


Trail = tuple[Step, ...]
"""The way from a node to some values. With no steps, it leads to the node itself."""
Trails = tuple[Trail, ...]
Sentence = tuple[str | Trail, ...]
"""Text with the values of trails in it."""
Embedded = Sentence | Mapping[str, "Embedded"] | list["Embedded"]


@dataclass(frozen=True)
class Section:
    heading: str
    fields: Mapping[str, Trails]
    each: Trails = ()
    """If given, the section is a table with a row for each of these, and the fields as columns."""


@dataclass(frozen=True)
class Kind:
    name: str
    classes: frozenset[str]
    namespace: str
    title: Trails
    summary: tuple[Sentence, ...]
    search: Trails
    sections: tuple[Section, ...]
    embed: Mapping[str, Embedded]

    def fits(self, node: str, classes: set[str]) -> bool:
        return node.startswith(f"<{self.namespace}") and not self.classes.isdisjoint(classes)


class Succession(NamedTuple):
    predicate: str
    names_the_later: bool
    wording: str
    rank: int = 0
    """The wording's place in its file. Of two that tell of one change, the lower is shown."""


class Redirect(NamedTuple):
    pattern: re.Pattern[str]
    iri: str
    """With $1, $2 and so on for the pattern's groups, in capitals."""


class QueryExample(NamedTuple):
    name: str
    query: str
    terms: frozenset[str]
    """It is offered only for a graph that has all of these."""


@dataclass
class Pages:
    prefixes: dict[str, str] = field(default_factory=dict)
    title: str = ""
    about: str = ""
    void: str = ""
    void_class: str = ""
    embed: str = ""
    """The namespace whose triples a page carries as JSON-LD."""
    labels: list[Trail] = field(default_factory=list)
    names: dict[str, str | Lookup] = field(default_factory=dict)
    hidden: set[tuple[str, str]] = field(default_factory=set)
    """Pairs of a predicate and a text."""
    kinds: list[Kind] = field(default_factory=list)
    history: list[Succession] = field(default_factory=list)
    redirects: list[Redirect] = field(default_factory=list)
    successors: dict[str, str] = field(default_factory=dict)
    """The wording for each predicate that leads from a withdrawn resource to its successor."""
    examples: list[QueryExample] = field(default_factory=list)

    def meant_by(self, spelling: str) -> Iterator[str]:
        """The IRIs that a path or a search may be another spelling of."""
        for pattern, iri in self.redirects:
            if found := pattern.fullmatch(spelling):
                for number, text in reversed(list(enumerate(found.groups(""), 1))):
                    iri = iri.replace(f"${number}", text.upper())
                yield iri

    def name_of(self, iri: str) -> str:
        """What `names` calls it, going by the longest start of the IRI or of its fragment."""
        fragment = iri[iri.find("#") :] if "#" in iri else ""
        for start, name in self.names.items():
            for text in (iri, fragment):
                if text.startswith(start) and "#" not in text[len(start) :]:
                    rest = text.removeprefix(start).replace("%23", "#")
                    found = name.replace("$1", rest) if isinstance(name, str) else name.get(rest)
                    if found:
                        return found
        return ""
