"""What the pages.yml files say, once read. Terms are spelled as in N-Triples."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from typing import NamedTuple

from marc2tab.tables.codes import Lookup

ANY_VALUE = "*"
"""Under `hide`, it stands for every value of a property."""


class PathStep(NamedTuple):
    predicate: str
    backwards: bool = False
    of_class: str = ""
    """If given, only nodes of this class are kept."""


PropertyPath = tuple[PathStep, ...]
"""`ex:a/^ex:b` has two steps. With no steps, a path leads to the node itself."""
PropertyPaths = tuple[PropertyPath, ...]
Template = tuple[str | PropertyPath, ...]
"""`ISSN $(ex:issn)` is a text and a path."""
Embedded = Template | Mapping[str, "Embedded"] | list["Embedded"]


class PageField(NamedTuple):
    paths: PropertyPaths
    under: PropertyPaths = ()
    """If these lead from one value to another, the first is listed under the second."""


@dataclass(frozen=True)
class PageSection:
    heading: str
    fields: Mapping[str, PageField]
    each: PropertyPaths = ()
    """If given, the section is a table with a row for each of these, and the fields as columns."""


@dataclass(frozen=True)
class Kind:
    name: str
    classes: frozenset[str]
    namespace: str
    fragments: tuple[str, ...]
    """If given, what follows the # in the IRI must fit one of these, where * is any text."""
    title: tuple[Template, ...]
    summary: tuple[Template, ...]
    tell_apart: tuple[Template, ...]
    """Added to the summary in a list where another resource looks the same."""
    search: PropertyPaths
    sections: tuple[PageSection, ...]
    embed: Mapping[str, Embedded]

    def fits(self, node: str, classes: set[str]) -> bool:
        return (
            node.startswith(f"<{self.namespace}")
            and not self.classes.isdisjoint(classes)
            and (not self.fragments or any(fnmatchcase(node, f"*#{x}>") for x in self.fragments))
        )

    def shown_paths(self) -> Iterator[PropertyPath]:
        """The paths from a resource whose values its page shows."""
        for template in (*self.title, *self.summary):
            yield from (part for part in template if not isinstance(part, str))
        for section in self.sections:
            fields = section.fields.values()
            yield from section.each or (path for one in fields for path in one.paths)


class Succession(NamedTuple):
    """A property that links two titles in a title history."""

    predicate: str
    names_the_later: bool
    wording: str
    rank: int = 0
    """The wording's place in its file. If two describe one change, the lower rank is shown."""


class Redirect(NamedTuple):
    pattern: re.Pattern[str]
    iri: str
    """With $1, $2 and so on for the pattern's groups, in capitals."""


class QueryExample(NamedTuple):
    name: str
    query: str
    terms: frozenset[str]
    """It is offered only for a graph that has all of these."""
    kinds: range
    """Its file's kinds, as indexes in `Pages.kinds`. If any, the graph needs a resource of one."""


@dataclass
class Pages:
    prefixes: dict[str, str] = field(default_factory=dict)
    title: str = ""
    about: str = ""
    void: str = ""
    void_class: str = ""
    embed: str = ""
    """The namespace whose triples a page carries as JSON-LD."""
    labels: list[PropertyPath] = field(default_factory=list)
    names: dict[str, str | Lookup] = field(default_factory=dict)
    values: dict[str, Lookup] = field(default_factory=dict)
    """For each predicate whose values are codes, their names."""
    languages: Lookup | None = None
    hidden: set[tuple[str, str]] = field(default_factory=set)
    """Pairs of a predicate and a text."""
    kinds: list[Kind] = field(default_factory=list)
    history: list[Succession] = field(default_factory=list)
    redirects: list[Redirect] = field(default_factory=list)
    moved: set[str] = field(default_factory=set)
    """The predicates that lead from a former IRI of a resource to its present one."""
    successors: dict[str, str] = field(default_factory=dict)
    """The wording for each predicate that leads from a withdrawn resource to its successor."""
    examples: list[QueryExample] = field(default_factory=list)

    def meant_by(self, spelling: str) -> Iterator[str]:
        """The IRIs that `redirects` gives for a path or search, such as `urn:issn:0317-8471`."""
        for pattern, iri in self.redirects:
            if found := pattern.fullmatch(spelling):
                for number, text in reversed(list(enumerate(found.groups(""), 1))):
                    iri = iri.replace(f"${number}", text.upper())
                yield iri

    def name_of(self, iri: str) -> str:
        """The name of an IRI under `names`, by the longest matching start of it or its fragment."""
        fragment = iri[iri.find("#") :] if "#" in iri else ""
        for start, name in self.names.items():
            for text in (iri, fragment):
                if text.startswith(start) and "#" not in text[len(start) :]:
                    rest = text.removeprefix(start).replace("%23", "#")
                    found = name.replace("$1", rest) if isinstance(name, str) else name.get(rest)
                    if found:
                        return found
        return ""

    def language_name(self, tag: str) -> str:
        """`fi` gives `Finnish`, and `sr-Latn` gives `Serbian (Latn)`. An unknown tag stays."""
        language, _, rest = tag.partition("-")
        name = self.languages.get(language) if self.languages else None
        return (f"{name} ({rest})" if rest else name) if name else tag


def fill_in(turtle: str, values: Mapping[str, str]) -> str:
    """`fill_in("<> ex:size $(n) .", {"n": "5"})` gives `<> ex:size 5 .`"""
    return re.sub(r"\$\((\w+)\)", lambda found: values.get(found[1], found[0]), turtle)
