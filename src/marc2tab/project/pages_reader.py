"""Reads the pages.yml of the mappings folder, and that of each profile."""

import io
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from pathlib import Path
from typing import TypeVar

import pyoxigraph

from marc2tab.mapping.syntax import XSD, is_iri
from marc2tab.mapping.vocabulary import Vocabulary
from marc2tab.mapping.yarrrml import read_prefixes
from marc2tab.mistakes import advice
from marc2tab.project import pages as model
from marc2tab.project.config import packaged
from marc2tab.project.profiles import Mappings
from marc2tab.project.query_vetting import Refusal, vetted
from marc2tab.tables.codes import Lookup
from marc2tab.tables.registry import YAML_SUFFIXES
from marc2tab.yamlnodes import Keys, Node, load_yaml

PAGES_KEYS = (
    *("prefixes", "site", "labels", "names", "hide", "kinds"),
    *("history", "redirects", "successors", "queries"),
)
SITE_KEYS = ("title", "about", "embed", "void", "void_class")
KIND_KEYS = ("class", "namespace", "title", "summary", "search", "sections", "embed")
TABLE_KEYS = ("each", "columns")
LOOKUP_KEYS = ("codes", "by", "show")
HISTORY_KEYS = ("later", "earlier")

_VOID_SAMPLES = dict.fromkeys(("title", "about", "triples", "classes", "class", "members"), "<>")
_TERM = r"<[^<>\s]*>|[^\s/^\[\]<>]+"
_STEP = re.compile(rf"\s*(\^?)({_TERM})(?:\[({_TERM})\])?\s*(?:/(?!\s*$)|$)")
_IN_QUERY = re.compile(r'<[^<>\s]*>|"[^"\n]*"|#.*|([A-Za-z][\w-]*):([\w-]*)')
_Read = TypeVar("_Read")


def read_pages(mappings: Mappings, first: Iterable[str] = ()) -> model.Pages:
    """All the files, with their mistakes noted in `mappings.mistakes`.

    Where profiles differ, those named in `first` prevail. A mappings folder without a pages.yml
    of its own gets the packaged one.
    """
    pages = model.Pages(dict(mappings.prefixes))
    vocabulary = Vocabulary(mappings.folder / "vocabulary.csv", mappings.mistakes)
    names = dict.fromkeys([*first, *mappings.profile_folders])
    folders = filter(None, map(mappings.profile_folders.get, names))
    general = _file_in(mappings.folder) or _file_in(packaged("mappings"))
    for path in filter(None, [*map(_file_in, folders), general]):
        with mappings.mistakes.noting():
            _File(mappings, vocabulary, path).add_to(pages)
    pages.names = dict(sorted(pages.names.items(), key=lambda one: -len(one[0])))
    pages.history.sort(key=lambda one: one.rank)
    return pages


def _file_in(folder: Path) -> Path | None:
    return next(filter(Path.is_file, (folder / f"pages{end}" for end in YAML_SUFFIXES)), None)


class _File:
    def __init__(self, mappings: Mappings, vocabulary: Vocabulary, path: Path) -> None:
        self._registry, self._mistakes = mappings.registry, mappings.mistakes
        self._vocabulary = vocabulary
        self._keys = load_yaml(path, self._mistakes).keys(self._mistakes, PAGES_KEYS)
        self._prefixes = dict(mappings.prefixes)
        if "prefixes" in self._keys:
            self._prefixes |= read_prefixes(self._keys["prefixes"], self._mistakes)

    def add_to(self, pages: model.Pages) -> None:
        keys = self._keys
        pages.prefixes = self._prefixes | pages.prefixes
        pages.labels += self._trails(keys.listed("labels"))
        pages.names = dict(self._each(keys.get("names"), self._name)) | pages.names
        pages.hidden.update(*self._each(keys.get("hide"), self._hidden))
        pages.kinds += self._each(keys.get("kinds"), self._kind)
        pages.redirects += self._each(keys.get("redirects"), self._redirect)
        pages.examples += self._each(keys.get("queries"), self._example)
        pages.successors |= self._each(keys.get("successors"), self._worded)
        for rank, successions in enumerate(self._each(keys.get("history"), self._successions)):
            pages.history += (one._replace(rank=rank) for one in successions)
        if "site" in keys:
            self._site(keys["site"].keys(self._mistakes, SITE_KEYS), pages)

    def _each(self, parent: Node | None, read: Callable[[str, Node], _Read]) -> Iterator[_Read]:
        """A mistake in one entry does not hide those in the others."""
        with self._mistakes.noting():
            for key, node in parent.entries().items() if parent else ():
                with self._mistakes.noting():
                    yield read(key, node)

    def _site(self, keys: Keys, pages: model.Pages) -> None:
        for key, node in keys.items():
            text = self._iri(node.text(), node) if key == "embed" else node.text()
            if key.startswith("void"):
                text = _declared(self._prefixes) + text
                _check_turtle(model.fill_in(text, _VOID_SAMPLES), node)
            setattr(pages, key, getattr(pages, key) or text)

    def _iri(self, written: str, node: Node) -> str:
        prefix, colon, name = written.partition(":")
        if written.startswith("<") or name.startswith("//"):
            iri = written.strip("<>")
        elif colon and prefix in self._prefixes:
            iri = self._prefixes[prefix] + name
        elif colon:
            raise node.slip(f'There is no prefix "{prefix}".{advice(prefix, self._prefixes)}')
        else:
            iri = ""
        if not is_iri(iri):
            raise node.slip(f'"{written}" is neither a prefixed name nor an IRI.')
        return iri

    def _term(self, written: str, node: Node) -> str:
        iri = self._iri(written, node)
        self._vocabulary.check(iri, written, node.location)
        return f"<{iri}>"

    def _trail(self, text: str, node: Node) -> model.Trail:
        if text == ".":
            return ()
        found = list(_STEP.finditer(text))
        if not found or "".join(step[0] for step in found) != text:
            raise node.slip(
                f'"{text}" is not a path. Write properties with / between them, as in '
                "ex:part[ex:Class]/ex:name, and a whole IRI between < and >."
            )
        return tuple(
            model.Step(
                self._term(predicate, node), bool(caret), class_ and self._term(class_, node)
            )
            for caret, predicate, class_ in (step.groups("") for step in found)
        )

    def _trails(self, nodes: Iterable[Node]) -> model.Trails:
        return tuple(self._trail(node.text(), node) for node in nodes)

    def _sentence(self, node: Node) -> model.Sentence:
        parts = enumerate(re.split(r"\$\((.*?)\)", node.text()))
        return tuple(self._trail(part, node) if index % 2 else part for index, part in parts)

    def _name(self, start: str, node: Node) -> tuple[str, str | Lookup]:
        start = start if start.startswith("#") else self._iri(start, node)
        if isinstance(node.value, str):
            return start, node.value
        keys = node.keys(self._mistakes, LOOKUP_KEYS)
        name = keys.need("codes", "names a code list")
        codes = self._registry.code_list(name.text(), name.location)
        show = keys.need("show", "names the column to show").one_of(codes.columns, "column")
        by = keys["by"].one_of(codes.columns, "column") if "by" in keys else codes.columns[0]
        return start, Lookup(codes, show, [by], self._mistakes)

    def _hidden(self, written: str, node: Node) -> set[tuple[str, str]]:
        return {(self._term(written, node), item.text()) for item in node.items()}

    def _kind(self, name: str, node: Node) -> model.Kind:
        keys = node.keys(self._mistakes, KIND_KEYS)
        classes = keys.need("class", "says which resources are of this kind").items()
        namespace = keys.get("namespace")
        return model.Kind(
            name,
            frozenset(self._term(one.text(), one) for one in classes),
            self._iri(namespace.text(), namespace) if namespace else "",
            self._trails(keys.listed("title")),
            tuple(map(self._sentence, keys.listed("summary"))),
            self._trails(keys.listed("search")),
            tuple(self._each(keys.get("sections"), self._section)),
            dict(self._each(keys.get("embed"), lambda key, one: (key, self._embedded(one)))),
        )

    def _section(self, heading: str, node: Node) -> model.Section:
        each: model.Trails = ()
        if node.entries().keys() & TABLE_KEYS:
            keys = node.keys(self._mistakes, TABLE_KEYS)
            each = self._trails(keys.need("each", "gives the path to the rows").items())
            node = keys.need("columns", "gives a path for each column")
        fields = self._each(node, lambda name, paths: (name, self._trails(paths.items())))
        return model.Section(heading, dict(fields), each)

    def _embedded(self, node: Node) -> model.Embedded:
        if isinstance(node.value, dict):
            return {key: self._embedded(one) for key, one in node.value.items()}
        if isinstance(node.value, list):
            return list(map(self._embedded, node.value))
        return self._sentence(node)

    def _worded(self, written: str, node: Node) -> tuple[str, str]:
        return self._term(written, node), node.text()

    def _successions(self, wording: str, node: Node) -> list[model.Succession]:
        keys = node.keys(self._mistakes, HISTORY_KEYS)
        return [
            model.Succession(self._term(one.text(), one), side == "later", wording)
            for side in keys
            for one in keys.listed(side)
        ]

    def _redirect(self, written: str, node: Node) -> model.Redirect:
        try:
            pattern = re.compile(written, re.IGNORECASE)
        except re.error as error:
            raise node.slip(f"This is not a regular expression: {error.msg}.") from None
        for number in re.findall(r"\$(\d+)", node.text()):
            if not 0 < int(number) <= pattern.groups:
                raise node.slip(f"The pattern has no parentheses for ${number}.")
        return model.Redirect(pattern, self._iri(node.text(), node))

    def _example(self, name: str, node: Node) -> model.QueryExample:
        used = [found for found in _IN_QUERY.finditer(node.text()) if found[1] in self._prefixes]
        declared = _declared({found[1]: self._prefixes[found[1]] for found in used})
        query = f"{declared}\n{node.text()}".strip()
        try:
            vetted(query, must_parse=True)
        except Refusal as refusal:
            raise node.slip(refusal.message) from None
        terms = (f"<{self._prefixes[found[1]]}{found[2]}>" for found in used if found[2])
        return model.QueryExample(name, query, frozenset(one for one in terms if XSD not in one))


def _check_turtle(text: str, node: Node) -> None:
    try:
        list(pyoxigraph.parse(io.BytesIO(text.encode()), "text/turtle", base_iri="x:/"))
    except (SyntaxError, ValueError) as error:
        reason = re.sub(r" on line \d+ at position \d+$", "", str(error))
        raise node.slip(f"This is not Turtle: {reason}.") from None


def _declared(prefixes: Mapping[str, str]) -> str:
    return "".join(f"PREFIX {prefix}: <{iri}>\n" for prefix, iri in sorted(prefixes.items()))
