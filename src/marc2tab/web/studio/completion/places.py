"""Which names fit at which place in a table, a mapping or another file."""

import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass

from marc2tab.tables.reading.filters import COMPARISONS
from marc2tab.tables.selectors import FIELD_WORDS
from marc2tab.web.studio.completion.caret import Caret, caret_after
from marc2tab.web.studio.completion.names import Names, Suggestion
from marc2tab.web.studio.completion.schemas import from_schema
from marc2tab.web.studio.references import CODE_LIST_KEYS, PROFILE_TABLE_KEYS, SOURCE_KEYS, TESTS

_COLUMN_KEYS = ("needs", "key", "order", "member", "same")
_SELECTOR_KEYS = ("from", "combine", *COMPARISONS)
_PREDICATE_KEYS = ("p", "predicate", "predicates", "inversepredicates")
_PAIR_KEYS = ("po", "predicateobject", "predicateobjects")
_TERM_KEYS = (*_PREDICATE_KEYS, *_PAIR_KEYS, "s", "subjects", "o", "objects", "value", "datatype")
_STEPS_THAT_GIVE_IRIS = ("authority_address", "web_address", "identifier_address", "expand_prefix")
_SOURCE = re.compile(r"([\w/]+)(?:\.csv|~csv)")
_OWN_COLUMN = re.compile(r"^ +(\w+):\s*\{?\s*about: *(.*)", re.MULTILINE)

Found = tuple[str, Iterable[Suggestion]]
"""The word that is being typed, and what may stand for it."""


@dataclass(frozen=True)
class Place:
    """The caret in a file, with the text on either side of it."""

    names: Names
    kind: str
    before: str
    after: str
    own_names: Collection[str]
    """The tables and code lists that the chosen profile reads. They are offered first."""

    def suggestions(self) -> Found:
        if self.kind == "sql":
            return self._in_query()
        if not (caret := caret_after(self.before)):
            return "", ()
        if found := re.search(r"\$\(([\w.]*)$", caret.typed):
            names = self._selectors(found[1]) if self.kind == "table" else self._source_columns()
            end = "" if re.match(r"\w*\)", self.after) else ")"
            return found[1], (one._replace(insert=one.text + end) for one in names)
        if self.kind == "yarrrml" and (found := re.search(r"~(\w*)$", caret.typed)):
            types = () if caret.key in SOURCE_KEYS else ("iri", "blanknode", "literal", "lang")
            return found[1], (Suggestion(name, "What sort of term this is.") for name in types)
        if self.kind in ("examples", "other"):
            word = re.split(r"[^\w:-]", caret.typed)[-1]
            return word, self._terms(word) if ":" in word else from_schema(self.kind, caret)
        return caret.typed, [*self._values(caret), *from_schema(self.kind, caret)]

    def _values(self, caret: Caret) -> Iterable[Suggestion]:
        if self.kind in ("table", "steps"):
            return self._in_table(caret)
        if self.kind == "pages" and caret.key == "codes":
            return self._code_lists()
        if self.kind == "pages":
            return self._terms(caret.typed) if ":" in caret.typed else ()
        if not caret.takes_value:
            return ()
        if self.kind == "yarrrml":
            return self._in_mapping(caret)
        if caret.key in PROFILE_TABLE_KEYS:
            return self._tables()
        return self.names.profiles if caret.key == "from" else ()

    def _in_table(self, caret: Caret) -> Iterable[Suggestion]:
        key = caret.key
        if key in TESTS and caret.takes_key:
            return self._selectors(caret.typed)
        if not caret.takes_value:
            return ()
        if key in ("for", "cluster"):
            return self._tables()
        if key == "rows":
            record = Suggestion("record", "One row for each record.")
            return [record, *self._tables(), *self._code_lists("codes/")]
        if key == "steps":
            return self.names.sequences
        if key in (*CODE_LIST_KEYS, "by"):
            return self._in_lookup(caret)
        if key in _SELECTOR_KEYS:
            return self._selectors(caret.typed)
        return self._own_columns() if key in _COLUMN_KEYS else ()

    def _in_lookup(self, caret: Caret) -> Iterable[Suggestion]:
        if caret.key == "by":
            lists = re.findall(r"lookup: *(\w+)", self.before)
            return self.names.columns(f"codes/{lists[-1]}") if lists else ()
        if caret.key == "lookup" and "." in caret.typed:
            return self._qualified(caret.typed, "codes/")
        return self._code_lists()

    def _in_mapping(self, caret: Caret) -> Iterator[Suggestion]:
        starts_pair = caret.key in _PAIR_KEYS and not caret.items
        if caret.key in SOURCE_KEYS:
            form = "{}.csv~csv" if caret.brackets or caret.key == "access" else "[[{}.csv~csv]]"
            for one in (*self._tables(), *self._code_lists("codes/")):
                yield one._replace(insert=form.format(one.text))
        elif caret.key in _PREDICATE_KEYS or (starts_pair and caret.brackets == 1):
            yield Suggestion("a", "Gives the subject a class.")
            yield from self._terms(caret.typed, "property")
        elif caret.items == ("a",):
            yield from self._terms(caret.typed, "class")
        elif caret.key in _TERM_KEYS and (caret.brackets or not starts_pair):
            yield from self._references()
            yield from self._terms(caret.typed) if caret.typed else ()

    def _in_query(self) -> Found:
        line = self.before.rpartition("\n")[2]
        word = re.split(r"[^\w.]", line)[-1]
        if "--" in line or line.count("'") % 2:
            return "", ()
        if word.startswith("codes."):
            return word, self._code_lists("codes.")
        if re.search(r"(?i)\b(from|join)\s+\w*\Z", self.before):
            return word, [*self._tables(), *self._code_lists("codes.")]
        tables = r"(?i)\b(?:from|join)\s+([\w.]+)(?=(?:\s+as)?\s+(\w+)|)"
        qualifier, dot, _ = word.rpartition(".")
        return word, (
            one._replace(text=qualifier + dot + one.text)
            for table, alias in re.findall(tables, self.before + self.after)
            if word and qualifier in ("", alias, table.removeprefix("codes."))
            for one in self.names.columns(table.replace(".", "/"))
        )

    def _tables(self) -> list[Suggestion]:
        return sorted(self.names.tables, key=lambda one: one.text not in self.own_names)

    def _code_lists(self, start: str = "") -> list[Suggestion]:
        lists = sorted(self.names.code_lists, key=lambda one: one.text not in self.own_names)
        return [one._replace(text=start + one.text) for one in lists]

    def _qualified(self, typed: str, folder: str = "") -> list[Suggestion]:
        table = typed.partition(".")[0]
        columns = self._own_columns() if table == "this" else self.names.columns(folder + table)
        return [one._replace(text=f"{table}.{one.text}") for one in columns]

    def _own_columns(self) -> list[Suggestion]:
        """Those that the open table defines, and those that it takes over."""
        text = self.before + self.after
        lenders = " ".join(re.findall(r"(?m)^(?:for|rows|cluster):(.*(?:\n *- .*)*)", text))
        taken = (self.names.columns(name) for name in re.findall(r"[a-z][\w/]*", lenders))
        own = (Suggestion(*pair) for pair in _OWN_COLUMN.findall(text))
        return [*own, *(one for columns in taken for one in columns)]

    def _selectors(self, typed: str) -> list[Suggestion]:
        if "." in typed:
            return self._qualified(typed)
        words = (Suggestion(word, "Of the field that makes the row.") for word in FIELD_WORDS)
        tables = (one._replace(text=f"{one.text}.") for one in self._tables())
        return [*self._own_columns(), *words, *tables]

    def _source(self) -> str:
        """The table of the mapping that the caret is in."""
        above, below = _SOURCE.findall(self.before), _SOURCE.findall(self.after)
        return str(next(iter([*above[-1:], *below]), ""))

    def _source_columns(self) -> list[Suggestion]:
        return self.names.columns(self._source())

    def _references(self) -> Iterator[Suggestion]:
        """Each column as an object: `$(text)`, or `$(address)~iri` if its steps give an IRI."""
        table = self.names.table(self._source())
        iris = {
            column.name
            for column in (table.columns if table else ())
            for part in (column.steps, *(choice.steps for choice in column.choices))
            if any(step.function.__name__ in _STEPS_THAT_GIVE_IRIS for step in part)
        }
        for name, about, _ in self._source_columns():
            end = "~iri" if name in iris else "~blanknode" if name == "node" else ""
            yield Suggestion(f"$({name}){end}", about)

    def _terms(self, typed: str, wanted: str = "") -> Iterator[Suggestion]:
        """Prefixes, and terms of the wanted kind. Prefixes that the file uses come first."""
        text = self.before + self.after
        declared = re.findall(r"""(?m)^ +(\w+): +["']?(http\S+[/#])["']?$""", text)
        prefixes = self.names.prefixes | dict(declared)
        start, colon, _ = typed.partition(":")
        chosen = [start] if colon else sorted(prefixes, key=lambda one: f"{one}:" not in text)
        if not colon:
            yield from (Suggestion(f"{prefix}:", prefixes[prefix]) for prefix in chosen)
        for prefix in chosen if typed else ():
            namespace = prefixes.get(prefix, "")
            for name, kind, deprecated in self.names.terms.get(namespace, ()):
                if kind == (wanted or kind) or not kind:
                    warning = f"Deprecated{deprecated[3:]}. " * deprecated.startswith("yes")
                    about = f"{warning}{kind.capitalize() or 'Term'} {namespace}{name}"
                    yield Suggestion(f"{prefix}:{name}", about)
