"""Turns selectors and filters into functions of a row, once, so that flattening is quick."""

import re
from collections.abc import Callable, Iterable, Sequence

from marc2tab.marc.record import Field, Record
from marc2tab.marc.text import clean_text
from marc2tab.tables.model import Filter, Match, Test
from marc2tab.tables.selectors import LEADER, SERIAL_CODES, Selector
from marc2tab.tables.steps import ISBD_SEPARATORS

BLANK = "#"
NO_FIELD = Field("", 0, "", "", [])
_BLANK_SIGNS = str.maketrans("#^\\", "   ")
_FIRST_TYPED_POSITION = 18


class RecordView:
    """A record with its fields by tag, and its fixed fields ready for counting positions."""

    __slots__ = ("by_tag", "fields", "identity", "number")

    def __init__(self, record: Record, number: int) -> None:
        self.number = number
        self.by_tag: dict[str, list[Field]] = {LEADER: [Field(LEADER, 0, "", record.leader, [])]}
        self.fields = [_padded(f) if f.tag in ("006", "008") else f for f in record.fields]
        for field in self.fields:
            self.by_tag.setdefault(field.tag, []).append(field)
        self.by_tag[SERIAL_CODES] = self._serial_codes(record.leader)
        owner = self.by_tag.get("003", [NO_FIELD])[0].data.strip()
        self.identity = f"{owner}\x1e{record.id}" if record.id else record.digest

    def _serial_codes(self, leader: str) -> list[Field]:
        if leader[6] in "at" and leader[7] in "bis":
            fields = self.by_tag.get("008", [])
            return [field for field in fields if len(field.data) > _FIRST_TYPED_POSITION]
        return [
            field._replace(data=" " * (_FIRST_TYPED_POSITION - 1) + field.data)
            for field in self.by_tag.get("006", [])
            if field.data.startswith("s")
        ]


def _padded(field: Field) -> Field:
    """Exports trim trailing blanks. But an 008 that stops before its codes has none to read."""
    data = field.data.translate(_BLANK_SIGNS).rstrip()
    if field.tag == "006":
        data = data.ljust(18)
    elif len(data) > _FIRST_TYPED_POSITION:
        data = data.ljust(40)
    return Field(field.tag, field.position, "", data, [])


class Row:
    __slots__ = ("cells", "field", "index", "record", "value")

    def __init__(
        self, record: RecordView, field: Field, index: int = -1, value: str | None = None
    ) -> None:
        self.record, self.field = record, field
        self.index = index
        """Of the subfield that makes the row, or -1."""
        self.value = value
        self.cells: list[str] = []

    def at(self, field: Field) -> "Row":
        """This row, looking at another field."""
        moved = Row(self.record, field)
        moved.cells = self.cells
        return moved


Getter = Callable[[Row], str]
Check = Callable[[Row], bool]
Siblings = Callable[[RecordView], Iterable[Field]]


def own_getter(selector: Selector, columns: Sequence[str], take: str, join: str) -> Getter:
    """Reads the row's own field, whatever tag the selector has."""
    if selector.kind == "column":
        index = columns.index(selector.text)
        return lambda row: row.cells[index]
    if selector.kind == "row":
        return _ROW_WORDS[selector.text]
    if selector.kind == "positions":
        return _positions_getter(selector.span)
    return _subfields_getter(selector.codes, take, join)


def _indicator(index: int) -> Getter:
    def get(row: Row) -> str:
        sign = row.field.indicators[index : index + 1]
        return BLANK if sign in (" ", "^", "\\") else sign

    return get


def _whole_value(row: Row) -> str:
    if row.value is not None:
        return row.value
    lettered = (text for code, text in row.field.subfields if code.isalpha())
    return clean_text(row.field.data) or " ".join(lettered)


_ROW_WORDS: dict[str, Getter] = {
    "tag": lambda row: row.field.tag,
    "code": lambda row: row.field.subfields[row.index][0] if row.index >= 0 else "",
    "ind1": _indicator(0),
    "ind2": _indicator(1),
    "value": _whole_value,
}


def _positions_getter(span: tuple[int, int] | None) -> Getter:
    if span is None:
        return lambda row: clean_text(row.field.data)
    start, end = span

    def one(row: Row) -> str:
        sign = row.field.data[start:end]
        return BLANK if sign in (" ", "^", "\\") else "" if sign == "|" else sign

    def several(row: Row) -> str:
        text = row.field.data[start:end]
        if text.isalnum():
            return text
        text = text.translate(_BLANK_SIGNS)
        return clean_text(text) if text.strip(" |") else ""

    return one if end - start == 1 else several


def _subfields_getter(codes: str, take: str, join: str) -> Getter:
    joined = joiner(join)
    if take.endswith("here"):
        reach = 1 if take == "down to here" else 0
        return lambda row: joined(
            [text for code, text in row.field.subfields[: row.index + reach] if code in codes]
        )
    only = {"first": 0, "last": -1}.get(take)

    def get(row: Row) -> str:
        subfields = row.field.subfields
        if row.index >= 0 and subfields[row.index][0] in codes:
            return row.value or ""
        texts = [text for code, text in subfields if code in codes]
        if len(texts) > 1:
            return joined(texts) if only is None else texts[only]
        return texts[0] if texts else ""

    return get


def joiner(join: str) -> Callable[[list[str]], str]:
    """Punctuation that joins texts replaces theirs, and a full stop is never doubled."""
    mark = join.strip()
    if not mark:
        return join.join

    def joined(texts: list[str]) -> str:
        heads = [text.rstrip(ISBD_SEPARATORS).removesuffix(mark) for text in texts[:-1]]
        return join.join(heads + texts[-1:])

    return joined


def checker(filters: Sequence[Filter], columns: Sequence[str], siblings: Siblings) -> Check | None:
    checks = [_filter_check(one, columns, siblings) for one in filters]
    return _all_of(checks) if checks else None


def _all_of(checks: list[Check]) -> Check:
    if len(checks) == 1:
        return checks[0]

    def check(row: Row) -> bool:
        for one in checks:  # noqa: SIM110 (a generator would double the cost)
            if not one(row):
                return False
        return True

    return check


def _filter_check(one: Filter, columns: Sequence[str], siblings: Siblings) -> Check:
    checks = [_match_check(match, columns, siblings) for match in one.matches]
    holds = checks[0] if len(checks) == 1 else lambda row: any(check(row) for check in checks)
    return (lambda row: not holds(row)) if one.negated else holds


def _match_check(match: Match, columns: Sequence[str], siblings: Siblings) -> Check:
    holds = _all_of([_test_check(test, columns) for test in match.tests])
    if not match.occurrence:
        return holds
    beats = int.__lt__ if match.occurrence == "first" else int.__gt__
    return lambda row: (
        holds(row)
        and not any(
            beats(field.position, row.field.position) and holds(row.at(field))
            for field in siblings(row.record)
        )
    )


def _test_check(test: Test, columns: Sequence[str]) -> Check:
    values_of = _all_values(test.selector, columns)
    words = {BLANK if word == "blank" else word.casefold() for word in test.values}
    if_absent, if_present = "absent" in words, "present" in words
    words -= {"absent", "present"}
    fits: Callable[[str], object] = words.__contains__
    if any("*" in word for word in words):
        patterns = (".*".join(map(re.escape, word.split("*"))) for word in words)
        fits = re.compile("|".join(patterns)).fullmatch

    def check(row: Row) -> bool:
        values = values_of(row)
        if not values or if_present:
            return if_present if values else if_absent
        for value in values:  # noqa: SIM110 (a generator would double the cost)
            if fits(value.casefold()):
                return True
        return False

    return check


def _all_values(selector: Selector, columns: Sequence[str]) -> Callable[[Row], list[str]]:
    """Every value that the selector names, in any occurrence of a repeated field or subfield."""
    tag, codes = selector.tag, selector.codes
    get = own_getter(selector, columns, "all", " ")

    def own(row: Row) -> list[str]:
        if codes and not (row.index >= 0 and row.field.subfields[row.index][0] in codes):
            return [text for code, text in row.field.subfields if code in codes]
        return [value] if (value := get(row)) else []

    def anywhere(row: Row) -> list[str]:
        if row.field.tag == tag:
            return own(row)
        values = []
        for field in row.record.by_tag.get(tag, ()):
            values += own(Row(row.record, field))
        return values

    return anywhere if tag else own
