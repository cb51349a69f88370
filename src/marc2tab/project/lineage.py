"""Which parts of a record a column comes from."""

from collections import Counter
from collections.abc import Iterable, Iterator
from fnmatch import fnmatch
from functools import lru_cache
from typing import NamedTuple

from marc2tab.mapping.rules import JOINED, Condition, Reference, Rule
from marc2tab.tables.codes import Lookup
from marc2tab.tables.model import (
    Choice,
    ClusterTable,
    Column,
    FieldTable,
    Filter,
    QueryTable,
    Table,
    Test,
)
from marc2tab.tables.selectors import LETTERS, SERIAL_CODES, Selector


class Part(NamedTuple):
    """A field, some of its subfields or positions, or an indicator."""

    tag: str
    detail: str = ""
    codes: str = ""

    def __str__(self) -> str:
        return self.tag + self.detail


def parts_of_rule(rule: Rule) -> list[Part]:
    """Without the fields that its conditions rule out, where their codes start with tags."""
    parts = _all_parts(rule)
    for condition in rule.conditions:
        tags = {code[:3] for code in codes_that_meet(rule, condition)}
        parts = [part for part in parts if part.tag in tags] or parts
    return parts


def _all_parts(rule: Rule) -> list[Part]:
    """Where the object comes from. For a constant one, what makes the rule fire."""
    for columns in (rule.object.columns + rule.predicate.columns, rule.condition_columns):
        telling = [name for name in columns if name not in _handed_down(rule)]
        if parts := _distinct(part for name in telling for part in _source_parts(rule, name)):
            return parts
    columns = rule.object.columns or rule.subject.columns
    by_column = (part for name in columns for part in _source_parts(rule, name))
    return row_parts(rule.source.other or rule.source.table) or _distinct(by_column)


def row_parts(table: Table) -> list[Part]:
    if isinstance(table, FieldTable):
        return _distinct(part for one in table.sources for part in _named(one.selector, ""))
    read = table.reads if "position" in table.provenance else ()
    return _distinct(part for other in read for part in row_parts(other))


@lru_cache(maxsize=1024)
def column_parts(table: Table, name: str) -> list[Part]:
    return _distinct(
        part
        for origin, column in _origins(table, name)
        for choice in column.choices
        for part in _choice_parts(origin, choice, _telling(choice))
    )


def parts_read(table: FieldTable) -> Iterator[Part]:
    """All that the table takes or tests."""
    others = Counter(table.selectors)
    for choice in (choice for column in table.own_columns for choice in column.choices):
        others -= Counter(choice.selectors)
        yield from _choice_parts(table, choice, choice.selectors)
    for selector in others:
        yield from _selector_parts(table, selector)


def _choice_parts(
    table: FieldTable, choice: Choice, selectors: Iterable[Selector]
) -> Iterator[Part]:
    """A value is not taken from the row's own field where a test of "tag" rules that out."""
    for selector in selectors:
        is_of_the_row = choice.selectors and not selector.tag and selector.kind != "column"
        for part in _selector_parts(table, selector):
            if not is_of_the_row or all(_lets_through(one, part.tag) for one in choice.filters):
                yield part


def _lets_through(one: Filter, tag: str) -> bool:
    def fits(test: Test) -> bool:
        return test.selector.text == "tag" and any(fnmatch(tag, value) for value in test.values)

    if one.negated:
        return not any(all(map(fits, m.tests)) and not m.occurrence for m in one.matches)
    return any(all(fits(t) for t in m.tests if t.selector.text == "tag") for m in one.matches)


def codes_that_meet(rule: Rule, condition: Condition) -> list[str]:
    """For "this column equals that word": the codes for which the column holds the word."""
    match (condition.equal, condition.left, condition.right):
        case (True, [Reference(name)], [str(word)]):
            origins = _origins(*_source_column(rule, name))
            return [code for _, column in origins for code in _codes_giving(column, word)]
    return []


def _codes_giving(column: Column, word: str) -> Iterator[str]:
    for choice in column.choices:
        for step in (*choice.steps, *column.steps)[-1:]:
            for answers in getattr(step, "args", ()):
                yield from answers.codes_for(word) if isinstance(answers, Lookup) else ()
        for one in choice.filters if choice.text == word else ():
            tests = (test for m in one.matches for test in m.tests if not one.negated)
            yield from (tag for test in tests if test.selector.text == "tag" for tag in test.values)


def _origins(table: Table, name: str) -> Iterator[tuple[FieldTable, Column]]:
    """The columns of field tables that feed this one."""
    if isinstance(table, QueryTable):
        feeding = table.made_from.get(name, {name})
        for other in table.reads:
            for column in other.columns:
                yield from _origins(other, column.name) if column.name in feeding else ()
    elif isinstance(table, ClusterTable):
        yield from _origins(table.source, table.member if name == "cluster" else name)
    elif isinstance(table, FieldTable):
        own = [(table, column) for column in table.own_columns if column.name == name]
        yield from own or (_origins(table.parent, name) if table.parent else ())


def _selector_parts(table: FieldTable, selector: Selector) -> Iterator[Part]:
    if selector.kind == "column":
        yield from column_parts(table, selector.text)
    elif selector.tag:
        yield from _named(selector, "")
    for source in () if selector.tag or selector.kind == "column" else table.sources:
        own = source.selector
        if selector.kind == "subfields":
            is_own_subfield = source.per_subfield and set(own.codes) < set(selector.codes)
            yield from _named(own if is_own_subfield else selector, own.tag)
        elif selector.text == "value":
            yield Part(own.tag, own.text[3:], own.codes or LETTERS)
        else:
            yield Part(own.tag, f" {selector.text}" if selector.text.startswith("ind") else "")


def _telling(choice: Choice) -> Iterable[Selector]:
    """A constant comes from whatever is tested to choose it."""
    tested = (test.selector for one in choice.filters for m in one.matches for test in m.tests)
    return choice.selectors or tested


def _named(selector: Selector, own_tag: str) -> Iterator[Part]:
    detail = selector.text.removeprefix(selector.tag)
    tag = "008" if selector.tag == SERIAL_CODES else selector.tag or own_tag
    yield Part(tag, detail, selector.codes if detail else "")


def _handed_down(rule: Rule) -> set[str]:
    """Columns such as the ISSN, which say whose triple it is rather than what it says."""
    names = set()
    for prefix, table in (("", rule.source.table), (JOINED, rule.source.other)):
        if isinstance(table, FieldTable):
            own = {column.name for column in table.own_columns}
            names |= {prefix + column.name for column in table.columns if column.name not in own}
    shared = set(rule.subject.columns) if len(rule.object.columns) > 1 else set()
    return names | shared


def _source_parts(rule: Rule, name: str) -> list[Part]:
    return column_parts(*_source_column(rule, name))


def _source_column(rule: Rule, name: str) -> tuple[Table, str]:
    if rule.source.other and name.startswith(JOINED):
        return rule.source.other, name.removeprefix(JOINED)
    return rule.source.table, name


def _distinct(parts: Iterable[Part]) -> list[Part]:
    """In order of tags. A bare tag goes where something more exact is said of it."""
    found = set(parts)
    exact = {part.tag for part in found if part.detail}
    kept = {str(part): part for part in sorted(found) if part.detail or part.tag not in exact}
    return list(kept.values())
