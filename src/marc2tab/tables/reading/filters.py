"""Reads the tests under `where` and `unless`."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from fnmatch import fnmatch
from typing import Literal

from marc2tab.tables.column_model import BLANK, Filter, Match, Same, Test
from marc2tab.tables.reading.scope import Scope
from marc2tab.tables.selectors import Selector, subfield_codes
from marc2tab.tables.tags import ALTERNATE_SCRIPT, MATERIALS, expand, is_range
from marc2tab.yamlnodes import Keys, Node

COMPARISONS = ("same as", "other than", "contains", "less than", "more than")
_KEYWORDS = ("blank", "present", "absent")
_OTHER_BLANKS = ("_", "\\", "^")


def read_filters(keys: Keys, scope: Scope, same: Same = ()) -> tuple[Filter, ...]:
    """Read `where` and `unless`. `same` is the default for tests of other tables."""
    filters = []
    for key in ("where", "unless"):
        with scope.context.mistakes.noting():
            if matches := tuple(_match(node, scope, same) for node in keys.listed(key)):
                filters.append(Filter(matches, negated=key == "unless"))
    return tuple(filters)


def asks_for_other_880s(tests: Iterable[Test], scope: Scope) -> bool:
    """Whether $6 is tested only for tags other than the row's: `{$6: 245*}` in a table of 022s."""
    told = [value for test in tests if test.selector.codes == "6" for value in test.values]
    starts = [value[:3].ljust(3, "*") for value in told if value[0].isdigit()]
    is_ours = (fnmatch(tag, start) for tag in scope.row_tags for start in starts)
    return len(starts) == len(told) > 0 and not any(is_ours)


def _match(node: Node, scope: Scope, same: Same) -> Match:
    tests: list[Test] = []
    entries = node.entries()
    occurrence: Literal["", "first", "last"] = ""
    for text, values in entries.items():
        if text == "occurrence":
            is_first = values.one_of(("first", "last"), "occurrence") == "first"
            occurrence = "first" if is_first else "last"
        elif text == "same" and text not in scope.own:
            same = scope.same(values)
        else:
            selector = scope.selector(text, values.key_location, in_test=True)
            tests += _tests(selector, values, scope)
    selectors = [selector for test in tests for selector in test.selectors]
    if occurrence and not all(selector.reads_record for selector in selectors):
        raise node.mistake('"occurrence" counts fields, so it cannot stand beside a column.')
    if occurrence and not scope.reads_fields:
        raise node.mistake('"occurrence" counts fields. For rows, test a column from row_number.')
    tables = {selector.table for selector in selectors if selector.table}
    if "same" in entries and "same" not in scope.own and not tables:
        raise entries["same"].mistake(
            '"same" pairs rows of another table, but none is tested here.'
        )
    for table in tables:
        scope.check_same(table, same, node.location)
    if asks_for_other_880s((t for t in tests if t.selector.tag == ALTERNATE_SCRIPT), scope):
        tests = [replace(test, selector=test.selector.unlinked()) for test in tests]
    return Match(tuple(tests), occurrence, same if tables else ())


def _tests(selector: Selector, node: Node, scope: Scope) -> Iterator[Test]:
    if isinstance(node.value, dict):
        for comparison, other in node.keys(scope.context.mistakes, COMPARISONS).items():
            yield Test(selector, (), comparison, scope.selector(other.text(), other.location))
        return
    words = [value.text().strip() for value in node.items()]
    if not words or not all(words):
        raise node.mistake(f'"{selector.text}" needs a value, or one of blank, present and absent.')
    if selector.table and not selector.name and set(words) - {"present", "absent"}:
        raise node.mistake(
            f'A table is present or absent. Test a column as "{selector.text}.kind".'
        )
    yield Test(
        selector, tuple(one for word in words for one in _meant(selector, word, node, scope))
    )


def _meant(selector: Selector, word: str, node: Node, scope: Scope) -> Iterable[str]:
    """The values that a word stands for: `6XX` for a tag, `0-3` or `_` for one character."""
    width = _width(selector)
    is_of_positions = selector.name == "code" and not scope.per_subfield
    if word in (*_KEYWORDS, *MATERIALS) or "*" in word or not width or is_of_positions:
        return [word]
    if width == 3 and not selector.span and is_range(word.upper()):
        return expand(word.upper())
    if width == 1 and word in _OTHER_BLANKS:
        return [word, BLANK]
    if width == 1 and re.fullmatch(r"\$?[a-z0-9](-[a-z0-9])?", word):
        return subfield_codes(word.removeprefix("$"), node.location)
    if len(word) > width or (len(word) < width and not selector.span):
        signs = "one character" if width == 1 else f"{width} characters"
        message = f'{selector.text} has {signs}, so it is never "{word}". Write several as [a, b].'
        scope.context.mistakes.warn(node.location, message)
    return [word]


def _width(selector: Selector) -> int:
    """How many characters its values have. 0 if that varies."""
    if selector.span:
        return selector.span[1] - selector.span[0]
    if selector.kind == "word":
        return {"tag": 3, "field": 3, "ind1": 1, "ind2": 1, "code": 1}.get(selector.name, 0)
    return 3 if selector.kind == "inherited" and selector.name == "field" else 0
