"""Which parts of a record a column comes from."""

import string
from collections import Counter
from collections.abc import Iterable, Iterator
from fnmatch import fnmatch
from functools import lru_cache
from typing import NamedTuple

from marc2tab.mapping.rules import JOINED, Condition, Reference, Rule
from marc2tab.tables.codes import Lookup
from marc2tab.tables.column_model import THIS, Choice, Column, Filter, Test
from marc2tab.tables.model import ClusterTable, FieldTable, QueryTable, Table, YamlTable
from marc2tab.tables.selectors import LETTERS, Selector
from marc2tab.tables.tags import MATERIALS, expand


class Part(NamedTuple):
    """A field, some of its subfields or positions, or an indicator."""

    tag: str
    detail: str = ""
    codes: str = ""

    def __str__(self) -> str:
        return self.tag + self.detail


def parts_of_rule(rule: Rule) -> list[Part]:
    """The parts of a record that a rule reads, less the tags that its conditions rule out."""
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
    read = table.origins if isinstance(table, YamlTable) else table.reads
    read = read if "position" in table.provenance else ()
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
    """All that the table takes or tests, tag by tag."""
    others = Counter(one for one in table.selectors if one.reads_record)
    parts: list[Part] = []
    for choice in (choice for column in table.early_columns for choice in column.choices):
        others -= Counter(choice.selectors)
        parts += _choice_parts(table, choice, (one for one in choice.selectors if one.reads_record))
    parts += (part for selector in others for part in _selector_parts(table, selector))
    for part in parts:
        tags = set(expand(part.tag)) & table.marc_tags or {part.tag}
        yield from (part._replace(tag=tag) for tag in tags)
        if table.with_880:
            yield part._replace(tag="880", codes=part.codes + "6")


def columns_read(table: Table) -> Iterator[tuple[Table, str]]:
    """The columns, its own and those of other tables, that the table's definition names."""
    yield from ((table, name) for name in (*table.key, *(key.column for key in table.sort_keys)))
    if isinstance(table, YamlTable):
        for selector in table.selectors:
            yield from ((one, selector.name) for one in _tables_behind(table, selector))
        choices = [choice for column in table.own_columns for choice in column.choices]
        filters = [one for one in table.late if isinstance(one, Filter)]
        filters += (one for choice in choices for one in choice.filters)
        names = [key.column for choice in choices for key in choice.order]
        names += (theirs for choice in choices for theirs, _ in choice.same)
        names += (theirs for one in filters for match in one.matches for theirs, _ in match.same)
        yield from ((one, name) for one in (table, *table.reads) for name in names)
    elif isinstance(table, ClusterTable):
        listed = (name for codes in table.code_lists for name in codes.columns)
        yield from ((table.source, n) for n in (table.member, table.shared, *table.order, *listed))
    elif isinstance(table, QueryTable):
        names = [*table.names_read, *table.column_names]
        yield from ((other, name) for other in table.reads for name in names)


def with_sources(table: Table, name: str) -> Iterator[tuple[Table, str]]:
    """The column where it is defined: in the table, or in each of those that hand it down."""
    if isinstance(table, ClusterTable) and name in table.source.column_names:
        yield from with_sources(table.source, name)
    elif any(column.name == name for column in table.own_columns):
        yield table, name
    elif isinstance(table, YamlTable):
        yield from (found for other in _lenders(table, name) for found in with_sources(other, name))


def _lenders(table: YamlTable, name: str) -> list[Table]:
    origins = [origin for origin in table.origins if name in origin.column_names]
    return origins or list(filter(None, [table.parent]))


def _tables_behind(table: YamlTable, selector: Selector) -> list[Table]:
    is_lent = any(selector.name in other.column_names for other in table.lenders)
    # Of a column that is redefined, `this` may mean the inherited one, and must not lead back.
    if selector.kind == "inherited" or (selector.table == THIS and is_lent):
        return _lenders(table, selector.name)
    if selector.kind == "column" or selector.table == THIS:
        return [table]
    return [other for other in table.reads if other.name == selector.table]


def _choice_parts(
    table: YamlTable, choice: Choice, selectors: Iterable[Selector]
) -> Iterator[Part]:
    """A value is not taken from the row's own field where a test of "tag" rules that out."""
    for selector in selectors:
        is_of_the_row = choice.selectors and not selector.tag and selector.reads_record
        for part in _selector_parts(table, selector):
            passing = (
                all(_lets_through(one, tag) for one in choice.filters) for tag in expand(part.tag)
            )
            if not is_of_the_row or any(passing):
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
            for answers in step.arguments:
                yield from answers.codes_for(word) if isinstance(answers, Lookup) else ()
        for one in choice.filters if choice.text == word else ():
            tests = (test for m in one.matches for test in m.tests if not one.negated)
            yield from (tag for test in tests if test.selector.text == "tag" for tag in test.values)


def _origins(table: Table, name: str) -> Iterator[tuple[YamlTable, Column]]:
    """The columns of YAML tables that this column is made from."""
    if isinstance(table, QueryTable):
        feeding = table.made_from.get(name, {name})
        for other in table.reads:
            for column in other.columns:
                yield from _origins(other, column.name) if column.name in feeding else ()
    elif isinstance(table, ClusterTable):
        yield from _origins(table.source, table.member if name == "cluster" else name)
    elif isinstance(table, YamlTable):
        if own := [(table, column) for column in table.own_columns if column.name == name]:
            yield from own
        else:
            yield from (one for other in _lenders(table, name) for one in _origins(other, name))


def _selector_parts(table: YamlTable, selector: Selector) -> Iterator[Part]:
    if not selector.reads_record:
        for other in _tables_behind(table, selector):
            yield from column_parts(other, selector.name) if selector.name else row_parts(other)
    elif selector.tag:
        yield from _named(selector, "")
    elif isinstance(table, FieldTable):
        yield from _own_parts(table, selector)


def _own_parts(table: FieldTable, selector: Selector) -> Iterator[Part]:
    for source in table.sources:
        own = source.selector
        if selector.kind == "subfields":
            is_own_subfield = source.per_subfield and set(own.codes) < set(selector.codes)
            yield from _named(own if is_own_subfield else selector, own.tag)
        elif selector.name == "whole_field":
            yield Part(own.tag, "", selector.codes or LETTERS + string.digits)
        elif selector.text == "value":
            yield from _named(own, own.tag, own.codes or LETTERS)
        else:
            yield Part(
                _tag(own.tag), f" {selector.text}" if selector.text.startswith("ind") else ""
            )


def _telling(choice: Choice) -> Iterable[Selector]:
    """A constant comes from whatever is tested to choose it."""
    tested = (test.selector for one in choice.filters for m in one.matches for test in m.tests)
    return choice.selectors or tested


def _named(selector: Selector, own_tag: str, codes: str = "") -> Iterator[Part]:
    detail = selector.text[len(selector.tag) :]
    yield Part(_tag(selector.tag or own_tag), detail, codes or (selector.codes if detail else ""))


def _tag(written: str) -> str:
    return "008" if written in MATERIALS else written


def _handed_down(rule: Rule) -> set[str]:
    """Columns such as the ISSN, which say whose triple it is rather than what it says."""
    names = set()
    for prefix, table in (("", rule.source.table), (JOINED, rule.source.other)):
        if isinstance(table, YamlTable):
            names |= {prefix + name for name in _from_parents(table)}
    shared = set(rule.subject.columns) if len(rule.object.columns) > 1 else set()
    return names | shared


def _from_parents(table: Table) -> set[str]:
    if not isinstance(table, YamlTable):
        return set()
    names = {column.name for column in table.parent.columns} if table.parent else set()
    return names.union(*map(_from_parents, table.origins)) - {c.name for c in table.own_columns}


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
