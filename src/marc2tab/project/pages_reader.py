"""Reads the pages.yml of the mappings folder, and that of each profile."""

import re
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import TypeVar

from marc2tab.mapping.vocabulary import Vocabulary
from marc2tab.mapping.yarrrml import read_prefixes
from marc2tab.project import pages as model
from marc2tab.project.config import packaged
from marc2tab.project.pages_syntax import Syntax
from marc2tab.project.profiles import Mappings
from marc2tab.tables.codes import Lookup
from marc2tab.tables.registry import YAML_SUFFIXES
from marc2tab.yamlnodes import Keys, Node, load_yaml

PAGES_KEYS = (
    *("prefixes", "site", "labels", "names", "values", "languages", "hide", "kinds"),
    *("history", "redirects", "moved", "successors", "queries"),
)
SITE_KEYS = ("title", "about", "embed", "void", "void_class")
KIND_KEYS = (
    *("class", "namespace", "fragment", "title", "summary", "tell_apart"),
    *("search", "sections", "embed"),
)
TABLE_KEYS = ("each", "columns")
FIELD_KEYS = ("path", "under")
LOOKUP_KEYS = ("codes", "by", "show")
HISTORY_KEYS = ("later", "earlier")

_Read = TypeVar("_Read")


def read_pages(mappings: Mappings, first: Iterable[str] = ()) -> model.Pages:
    """Read and merge every pages.yml. Mistakes go to `mappings.mistakes`.

    Where profiles differ, those named in `first` win. A mappings folder without a pages.yml of its
    own gets the packaged one.
    """
    pages = model.Pages(dict(mappings.prefixes))
    vocabulary = Vocabulary(mappings.folder / "vocabulary.csv", mappings.mistakes)
    names = dict.fromkeys([*first, *mappings.profile_folders])
    folders = filter(None, map(mappings.profile_folders.get, names))
    general = _file_in(mappings.folder) or _file_in(packaged("mappings"))
    for path in filter(None, [*map(_file_in, folders), general]):
        with mappings.mistakes.noting():
            _PagesFile(mappings, vocabulary, path, is_general=path == general).add_to(pages)
    pages.names = dict(sorted(pages.names.items(), key=lambda one: -len(one[0])))
    pages.history.sort(key=lambda one: one.rank)
    return pages


def _file_in(folder: Path) -> Path | None:
    return next(filter(Path.is_file, (folder / f"pages{end}" for end in YAML_SUFFIXES)), None)


class _PagesFile:
    def __init__(
        self, mappings: Mappings, vocabulary: Vocabulary, path: Path, is_general: bool
    ) -> None:
        self._registry, self._mistakes = mappings.registry, mappings.mistakes
        self._keys = keys = load_yaml(path, self._mistakes).keys(self._mistakes, PAGES_KEYS)
        own = read_prefixes(keys["prefixes"], self._mistakes) if "prefixes" in keys else {}
        # The general file declares common prefixes only in case prefixes.yml lacks them.
        prefixes = {**own, **mappings.prefixes} if is_general else {**mappings.prefixes, **own}
        self._syntax = Syntax(prefixes, vocabulary)

    def add_to(self, pages: model.Pages) -> None:
        keys, first_kind = self._keys, len(pages.kinds)
        pages.prefixes = {**self._syntax.prefixes, **pages.prefixes}
        pages.labels += self._syntax.paths(keys.listed("labels"))
        pages.names = dict(self._each(keys.get("names"), self._name)) | pages.names
        pages.values = dict(self._each(keys.get("values"), self._coded)) | pages.values
        pages.hidden.update(*self._each(keys.get("hide"), self._hidden))
        pages.kinds += self._each(keys.get("kinds"), self._kind)
        pages.redirects += self._each(keys.get("redirects"), self._redirect)
        pages.moved.update(self._syntax.terms(keys.listed("moved")))
        kinds = range(first_kind, len(pages.kinds))
        pages.examples += self._each(
            keys.get("queries"),
            lambda name, node: model.QueryExample(name, *self._syntax.query(node), kinds),
        )
        pages.successors |= self._each(keys.get("successors"), self._worded)
        for rank, successions in enumerate(self._each(keys.get("history"), self._successions)):
            pages.history += (one._replace(rank=rank) for one in successions)
        if "languages" in keys:
            languages = self._lookup(keys["languages"])
            pages.languages = pages.languages or languages
        if "site" in keys:
            self._site(keys["site"].keys(self._mistakes, SITE_KEYS), pages)

    def _each(self, parent: Node | None, read: Callable[[str, Node], _Read]) -> Iterator[_Read]:
        """Read each entry, so that a mistake in one does not hide those in the others."""
        with self._mistakes.noting():
            for key, node in parent.entries().items() if parent else ():
                with self._mistakes.noting():
                    yield read(key, node)

    def _site(self, keys: Keys, pages: model.Pages) -> None:
        for key, node in keys.items():
            text = self._syntax.turtle(node) if key.startswith("void") else node.text()
            if key == "embed":
                text = self._syntax.iri(text, node)
            setattr(pages, key, getattr(pages, key) or text)

    def _name(self, start: str, node: Node) -> tuple[str, str | Lookup]:
        start = start if start.startswith("#") else self._syntax.iri(start, node)
        return start, node.value if isinstance(node.value, str) else self._lookup(node)

    def _coded(self, written: str, node: Node) -> tuple[str, Lookup]:
        return self._syntax.term(written, node), self._lookup(node)

    def _lookup(self, node: Node) -> Lookup:
        keys = node.keys(self._mistakes, LOOKUP_KEYS)
        name = keys.need("codes", "names a code list")
        codes = self._registry.code_list(name.text(), name.location)
        show = keys.need("show", "names the column to show").one_of(codes.columns, "column")
        by = [one.one_of(codes.columns, "column") for one in keys.listed("by")]
        return Lookup(codes, show, by or codes.columns[:1], self._mistakes)

    def _hidden(self, written: str, node: Node) -> set[tuple[str, str]]:
        return {(self._syntax.term(written, node), item.text()) for item in node.items()}

    def _kind(self, name: str, node: Node) -> model.Kind:
        keys, syntax = node.keys(self._mistakes, KIND_KEYS), self._syntax
        classes = keys.need("class", "says which resources are of this kind").items()
        namespace = keys.get("namespace")
        return model.Kind(
            name,
            frozenset(syntax.terms(classes)),
            syntax.iri(namespace.text(), namespace) if namespace else "",
            tuple(one.text().removeprefix("#") for one in keys.listed("fragment")),
            tuple(map(syntax.path_or_template, keys.listed("title"))),
            tuple(map(syntax.template, keys.listed("summary"))),
            tuple(map(syntax.template, keys.listed("tell_apart"))),
            syntax.paths(keys.listed("search")),
            tuple(self._each(keys.get("sections"), self._section)),
            dict(self._each(keys.get("embed"), lambda key, one: (key, self._embedded(one)))),
        )

    def _section(self, heading: str, node: Node) -> model.PageSection:
        each: model.PropertyPaths = ()
        if node.entries().keys() & TABLE_KEYS:
            keys = node.keys(self._mistakes, TABLE_KEYS)
            each = self._syntax.paths(keys.need("each", "gives the path to the rows").items())
            node = keys.need("columns", "gives a path for each column")
        return model.PageSection(heading, dict(self._each(node, self._field)), each)

    def _field(self, name: str, node: Node) -> tuple[str, model.PageField]:
        under: model.PropertyPaths = ()
        if isinstance(node.value, dict):
            keys = node.keys(self._mistakes, FIELD_KEYS)
            under = self._syntax.paths(keys.listed("under"))
            node = keys.need("path", "leads to the values")
        return name, model.PageField(self._syntax.paths(node.items()), under)

    def _embedded(self, node: Node) -> model.Embedded:
        if isinstance(node.value, dict):
            return {key: self._embedded(one) for key, one in node.value.items()}
        if isinstance(node.value, list):
            return list(map(self._embedded, node.value))
        return self._syntax.template(node)

    def _worded(self, written: str, node: Node) -> tuple[str, str]:
        return self._syntax.term(written, node), node.text()

    def _successions(self, wording: str, node: Node) -> list[model.Succession]:
        keys = node.keys(self._mistakes, HISTORY_KEYS)
        return [
            model.Succession(predicate, side == "later", wording)
            for side in keys
            for predicate in self._syntax.terms(keys.listed(side))
        ]

    def _redirect(self, written: str, node: Node) -> model.Redirect:
        pattern = self._syntax.pattern(written, node)
        for number in re.findall(r"\$(\d+)", node.text()):
            if not 0 < int(number) <= pattern.groups:
                raise node.mistake(f"The pattern has no parentheses for ${number}.")
        return model.Redirect(pattern, self._syntax.iri(node.text(), node))
