"""Reads the columns of a YAML table."""

import re
from dataclasses import replace

from marc2tab.mistakes import MistakeError
from marc2tab.tables.column_model import EACH_OF_ONE_FIELD, THIS, Choice, Column
from marc2tab.tables.model import NAME, PROVENANCE
from marc2tab.tables.reading.context import is_yes
from marc2tab.tables.reading.filters import asks_for_other_880s, read_filters
from marc2tab.tables.reading.punctuation import read_punctuation
from marc2tab.tables.reading.scope import Scope, sort_keys
from marc2tab.tables.reading.steps import STEP_KEYS, StepReader
from marc2tab.tables.selectors import Selector
from marc2tab.tables.steps import Step
from marc2tab.tables.tags import may_repeat
from marc2tab.yamlnodes import Keys, Node

SOURCE_KEYS = ("from", "combine", "text", "template")
_HANDED_TO_ITEMS = ("take", "join", "punctuation", "non_filing", "same", "order", "quiet")
CHOICE_KEYS = (*SOURCE_KEYS, *_HANDED_TO_ITEMS, "where", "unless", *STEP_KEYS)
_NEAR = ("nearest above", "nearest below")
_OF_ANY = ("all", "first", "last")
_RELATIVE = ("down to here", "above here", *_NEAR)
_TAKES_BY_KIND = {
    "subfields": ("each", "first usable", "all fields", "count", *_RELATIVE),
    "positions": ("each", "first usable", "all fields", "count"),
    "word": ("each", "first usable", "all fields", "count"),
    "table": ("each", "count", *_NEAR),
}
TAKES = (*_OF_ANY, *_TAKES_BY_KIND["subfields"])
_RESERVED_BESIDE_FIELDS = ("field", "tag", "code", "ind1", "ind2", "value")
_CODED_TAGS = {"041", "043", "044"}
_CODED_SUBFIELDS = set("0123456789uw") - {"3"}
PLACEHOLDER = re.compile(r"\$\(([^()]*)\)")


class ColumnReader:
    def __init__(self, scope: Scope) -> None:
        self._scope, self._mistakes = scope, scope.context.mistakes
        self._steps = StepReader(scope.context)
        self._read: dict[str, Column] = {}

    def read(self, name: str, node: Node) -> Column:
        """Read a column. One with mistakes is still declared, so that later ones can name it."""
        column = Column(name, "", node.key_location)
        with self._mistakes.noting():
            column = self._column(name, node)
        self._scope.own.append(name)
        self._read[name] = column
        return column

    def _column(self, name: str, node: Node) -> Column:
        if not NAME.fullmatch(name):
            message = "Name a column in small letters, digits and _ only."
            raise MistakeError(node.key_location, message)
        reserved = _RESERVED_BESIDE_FIELDS if self._scope.reads_fields else ()
        if name in {*PROVENANCE, "occurrence"} - {"field"} or name in reserved:
            message = f'"{name}" has a meaning of its own. Rename the column.'
            raise MistakeError(node.key_location, message)
        keys = node.keys(self._mistakes, ("about", *CHOICE_KEYS))
        about, choices, steps = "", [], self._steps.read(keys)
        with self._mistakes.noting():
            about = keys.need("about", "says in a sentence what the column holds").text()
        items: list[Node | None] = [*keys.listed("from")]
        for item in items or [None]:
            with self._mistakes.noting():
                choices.append(self._choice(keys, item, steps))
        named = [self._read[s.name] for c in choices for s in c.all_selectors if s.kind == "column"]
        return Column(
            name,
            about,
            node.key_location,
            tuple(replace(choice, take=choice.take or "all") for choice in choices),
            steps,
            is_yes(keys.get("quiet")),
            joins_repeats=any(map(self._joins_repeats, choices)),
            has_several=any(choice.take.startswith("each") for choice in choices)
            or any(column.has_several for column in named),
        )

    def _choice(self, column: Keys, item: Node | None, later: tuple[Step, ...]) -> Choice:
        """One item of the column's "from". Its `take` is empty if nothing decides it."""
        keys = column
        if item and isinstance(item.value, dict):
            keys = item.keys(self._mistakes, CHOICE_KEYS)
            item = keys.get("from")
        given = {k: node for k in _HANDED_TO_ITEMS if (node := keys.get(k) or column.get(k))}
        same = self._scope.same(given.get("same"))
        choice = replace(
            self._source(keys, item),
            filters=read_filters(column, self._scope, same)
            + (read_filters(keys, self._scope, same) if keys is not column else ()),
            steps=self._steps.read(keys) if keys is not column else (),
            quiet=is_yes(given.get("quiet")),
            join=given["join"].text() if "join" in given else " ",
            same=same,
        )
        tests = [test for one in choice.filters for match in one.matches for test in match.tests]
        if asks_for_other_880s(tests, self._scope):
            choice = replace(choice, selectors=tuple(one.unlinked() for one in choice.selectors))
        choice = self._with_subfield_keys(choice, given, keys)
        choice = self._with_table_keys(choice, given, keys)
        return replace(choice, take=self._take(choice, given, keys, (*choice.steps, *later)))

    def _source(self, keys: Keys, item: Node | None) -> Choice:
        given = [key for key in SOURCE_KEYS if key in keys]
        if len(given) > 1:
            raise keys[given[1]].mistake(f'Give either "{given[0]}" or "{given[1]}", not both.')
        source = keys.need((*given, "from")[0], "says where the value comes from, as in $a")
        if given == ["text"]:
            if PLACEHOLDER.search(source.text()):
                message = 'This is a fixed text. To fill in $(...), write "template" for "text".'
                self._mistakes.warn(source.location, message)
            return Choice(text=source.text())
        if given != ["template"]:
            nodes = [item] if item else keys.listed("combine")
            return Choice(tuple(self._scope.selector(n.text(), n.location) for n in nodes))
        pieces = PLACEHOLDER.split(source.text())
        if "$(" in "".join(pieces[::2]):
            raise source.mistake('A "$(" in this template is not closed.')
        selectors = tuple(self._scope.selector(text, source.location) for text in pieces[1::2])
        template = "{}".join(one.replace("{", "{{").replace("}", "}}") for one in pieces[::2])
        return Choice(selectors, source.text(), template if selectors else "")

    def _with_subfield_keys(self, choice: Choice, given: dict[str, Node], keys: Keys) -> Choice:
        if not any(selector.kind == "subfields" for selector in choice.selectors):
            _refuse(keys, ("punctuation", "non_filing"), "subfields")
            return choice
        if node := given.get("punctuation"):
            choice = replace(choice, punctuation=read_punctuation(node, self._scope.context))
        if node := given.get("non_filing"):
            choice = replace(choice, non_filing=node.one_of(("ind1", "ind2"), "indicator"))
        return choice

    def _with_table_keys(self, choice: Choice, given: dict[str, Node], keys: Keys) -> Choice:
        tables = [THIS if s.kind == "row_number" else s.table for s in choice.selectors]
        location = given.get("same", keys.parent).location
        for table in filter(None, tables):
            self._scope.check_same(table, choice.same, location)
            columns = self._scope.columns_of(table, location)
            choice = replace(choice, order=sort_keys(given.get("order"), columns))
        if any(tables):
            return choice
        is_tested = any(one.table for test in choice.filters for one in test.selectors)
        _refuse(keys, ("order",) if is_tested else ("order", "same"), "other tables and rows")
        return replace(choice, same=())

    def _take(
        self, choice: Choice, given: dict[str, Node], keys: Keys, steps: tuple[Step, ...]
    ) -> str:
        only = choice.only_selector
        if "take" not in given:
            if "join" in given or choice.punctuation:
                return "all"
            if only and only.kind == "table":
                return "first"
            if only and not choice.filters and self._reads_one_of_many(only):
                message = (
                    f"This reads only a record's first {only.tag}. For all of them write "
                    '"take: each" or "take: all fields", and for the first "take: first".'
                )
                self._mistakes.warn(keys.parent.location, message)
            return EACH_OF_ONE_FIELD if only and self._holds_codes(only, steps) else ""
        node = given["take"]
        take = node.one_of(TAKES, "way to take")
        if take in _OF_ANY:
            return take
        is_possible = [take in _TAKES_BY_KIND.get(one.kind, ()) for one in choice.selectors]
        if not any(is_possible) and "take" in keys and len(keys.listed("from")) < 2:
            raise node.mistake(
                f'"{take}" cannot be said of this. It picks among subfields or rows.'
            )
        if not any(is_possible):
            return "all"
        if not only and take in ("each", "first usable", "count"):
            raise node.mistake(f'"{take}" takes one thing. Give that a column, and use it here.')
        if take in ("each", "first usable", "count"):
            _refuse(keys, ("join", "punctuation", "non_filing"), "text that is joined")
        is_of_table = any(selector.kind == "table" for selector in choice.selectors)
        if take in _RELATIVE and not (self._scope.per_subfield or is_of_table):
            raise node.mistake(f'"{take}" needs a row for each subfield, as in "rows: 710$ab".')
        return take

    def _reads_one_of_many(self, selector: Selector) -> bool:
        """Whether it names subjects or added entries, of which a record commonly has several."""
        tags = set(selector.marc_tags) if selector.kind == "subfields" else set()
        return any("600" <= tag < "760" for tag in tags - self._scope.row_tags if tag[1] != "9")

    def _holds_codes(self, selector: Selector, steps: tuple[Step, ...]) -> bool:
        """Whether each of the subfields is a code, number or address, which must stay apart."""
        if selector.kind != "subfields":
            return False
        tags = set(selector.marc_tags) or self._scope.row_tags
        is_coded = set(selector.codes) <= _CODED_SUBFIELDS or tags <= _CODED_TAGS
        is_checked = len(selector.codes) == 1 and any(step.checks for step in steps)
        return (is_coded or is_checked) and not self._is_the_row(selector)

    def _is_the_row(self, selector: Selector) -> bool:
        return (
            not selector.tag
            and self._scope.row_codes <= set(selector.codes)
            and self._scope.per_subfield
        )

    def _joins_repeats(self, choice: Choice) -> bool:
        return not choice.take and any(map(self._may_be_joined, choice.selectors))

    def _may_be_joined(self, selector: Selector) -> bool:
        if selector.kind == "column":
            return self._read[selector.name].joins_repeats
        if selector.kind != "subfields" or len(selector.codes) > 1 or self._is_the_row(selector):
            return False
        tags = selector.marc_tags or self._scope.row_tags
        return any(may_repeat(tag, selector.codes) for tag in tags)


def _refuse(keys: Keys, names: tuple[str, ...], purpose: str) -> None:
    """Raise if one of the keys is given, unless another item of "from" could use it."""
    for name in names:
        is_shared = len(keys.listed("from")) > 1 or any(
            isinstance(n.value, dict) for n in keys.listed("from")
        )
        if name in keys and not is_shared:
            raise keys[name].mistake(f'"{name}" is for {purpose}, so it does nothing here.')
