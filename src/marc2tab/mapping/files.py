"""The outline of a YARRRML file: its prefixes, its mappings and the tables that they read."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from marc2tab.mapping.terms import REFUSED
from marc2tab.mistakes import Mistakes
from marc2tab.yamlnodes import Keys, Node, load_yaml

FILE_KEYS = ("prefixes", "sources", "mappings", "authors")
FILE_SYNONYMS = {"mapping": "mappings", "m": "mappings", "source": "sources", "s": "sources"}
MAPPING_KEYS = ("sources", "s", "po", "condition")
MAPPING_SYNONYMS = {
    "source": "sources",
    **dict.fromkeys(("subject", "subjects"), "s"),
    **dict.fromkeys(("predicateobject", "predicateobjects"), "po"),
    **dict.fromkeys(("c", "conditions"), "condition"),
}


@dataclass(frozen=True)
class MappingFile:
    prefixes: Node | None
    mappings: dict[str, Node]
    named_sources: dict[str, Node]
    mistakes: Mistakes

    @classmethod
    def read(cls, path: Path, mistakes: Mistakes) -> "MappingFile":
        keys = load_yaml(path, mistakes).keys(mistakes, FILE_KEYS, FILE_SYNONYMS, REFUSED)
        mappings, sources = (
            keys[key].entries() if keys.listed(key) and keys[key].value else {}
            for key in ("mappings", "sources")
        )
        return cls(keys.get("prefixes"), mappings, sources, mistakes)

    def keys_of(self, mapping: Node) -> Keys:
        return mapping.keys(self.mistakes, MAPPING_KEYS, MAPPING_SYNONYMS, REFUSED)

    def sources_of(self, keys: Keys) -> Iterator[tuple[str, Node]]:
        """The name of each table that a mapping reads, and where it is written."""
        for written in keys.need("sources", "names the table, as in [[note.csv~csv]]").items():
            source = self.named_sources.get(str(written.value), written)
            if isinstance(source.value, dict):
                refused = dict.fromkeys(("query", "iterator"), "Make a table in tables/ instead.")
                parts = source.keys(
                    self.mistakes, ("access", "referenceFormulation"), None, refused
                )
                source = parts.need("access", "names the table, as in note.csv")
            first, *others = source.items() or [source]
            name = first.text().removesuffix("~csv").removesuffix(".csv")
            if others or "~" in name:
                raise source.mistake("A source is one of the tables, written as [note.csv~csv].")
            yield name, source

    def table_names(self) -> set[str]:
        """The names of the tables that its mappings read, without loading those tables."""
        names: set[str] = set()
        for mapping in self.mappings.values():
            with self.mistakes.noting():
                names.update(name for name, _ in self.sources_of(self.keys_of(mapping)))
        return names
