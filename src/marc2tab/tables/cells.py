"""What selectors and filters give for each row of a lot."""

import re
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from itertools import compress
from operator import and_, not_, or_

from marc2tab.marc.text import clean_text
from marc2tab.tables.batches import RowBatch
from marc2tab.tables.model import Filter, Match, Test
from marc2tab.tables.selectors import LETTERS, Selector
from marc2tab.tables.steps import ISBD_SEPARATORS

BLANK = "#"
Siblings = Callable[[], Iterable[RowBatch]]
"""The fields among which "occurrence" finds the first or last."""


def each_distinct(values: list[str], convert: Callable[[str], str]) -> list[str]:
    """Converts each value but the empty ones. Codes and names repeat, so once is enough."""
    converted = {value: value and convert(value) for value in set(values)}
    return list(map(converted.__getitem__, values))


def own_values(lot: RowBatch, selector: Selector, take: str = "all", join: str = " ") -> list[str]:
    """From the row's own field, whatever tag the selector has."""
    if selector.kind == "column":
        return lot.cells[selector.text]
    if selector.kind == "subfields":
        return _subfield_values(lot, selector.codes, take, join)
    if selector.span:
        start, end = selector.span
        signs = [field.data[start:end] for field in lot.fields]
        return each_distinct(signs, _one_sign if end - start == 1 else _several_signs)
    if not lot.tag or selector.text in ("tag", "code"):
        return [lot.tag if selector.text == "tag" else lot.code] * len(lot)
    if selector.text in ("ind1", "ind2"):
        place = slice(0, 1) if selector.text == "ind1" else slice(1, 2)
        return [field.indicators[place].replace(" ", BLANK) for field in lot.fields]
    if selector.text == "value" and lot.values is not None:
        return lot.values
    if selector.kind == "positions" or lot.fields[0].data:
        return [" ".join(field.data.split()) for field in lot.fields]
    return _subfield_values(lot, LETTERS, "all", " ")


def _one_sign(sign: str) -> str:
    return {" ": BLANK, "|": ""}.get(sign, sign)


def _several_signs(signs: str) -> str:
    return clean_text(signs) if signs.strip(" |") else ""


def _subfield_values(lot: RowBatch, codes: str, take: str, join: str) -> list[str]:
    joined = joiner(join)
    if take.endswith("here") and lot.code:
        reach = 1 if take == "down to here" else 0
        return [
            joined([text for code, text in field.subfields[: place + reach] if code in codes])
            for field, place in zip(lot.fields, lot.places, strict=True)
        ]
    if lot.code and lot.code in codes:
        return lot.values or []
    if take in ("first", "last"):
        taken = slice(0, 1) if take == "first" else slice(-1, None)
        return [
            "".join([t for c, t in field.subfields if c in codes][taken]) for field in lot.fields
        ]
    return [joined([t for c, t in field.subfields if c in codes]) for field in lot.fields]


def joiner(join: str) -> Callable[[list[str]], str]:
    """Punctuation that joins texts replaces theirs, and a full stop is never doubled."""
    mark = join.strip()
    if not mark:
        return join.join

    def joined(texts: list[str]) -> str:
        if len(texts) < 2:
            return "".join(texts)
        heads = [text.rstrip(ISBD_SEPARATORS).removesuffix(mark) for text in texts[:-1]]
        return join.join(heads + texts[-1:])

    return joined


def passes(lot: RowBatch, filters: Sequence[Filter], siblings: Siblings) -> list[bool]:
    mask = [True] * len(lot)
    for one in filters if lot else ():
        holds = [False] * len(lot)
        for match in one.matches:
            holds = list(map(or_, holds, _matches(lot, match, siblings)))
        mask = list(map(and_, mask, map(not_, holds) if one.negated else holds))
    return mask


def _matches(lot: RowBatch, match: Match, siblings: Siblings) -> list[bool]:
    mask = _all_hold(lot, match.tests)
    if not (match.occurrence and lot.tag and any(mask)):
        return mask
    extreme = min if match.occurrence == "first" else max
    best: dict[int, int] = {}
    for other in (lot, *siblings()):
        rows = zip(other.records, other.fields, strict=True)
        for record, field in compress(rows, _all_hold(other, match.tests)):
            best[record] = extreme(best.get(record, field.position), field.position)
    return [
        holds and best[record] == field.position
        for holds, record, field in zip(mask, lot.records, lot.fields, strict=True)
    ]


def _all_hold(lot: RowBatch, tests: Sequence[Test]) -> list[bool]:
    mask = [True] * len(lot)
    for test in tests:
        if any(mask):
            mask = list(map(and_, mask, _holds(lot, test)))
    return mask


def _holds(lot: RowBatch, test: Test) -> list[bool]:
    """A test looks at every occurrence of a repeated field or subfield."""
    selector, source, rows = test.selector, lot, list(range(len(lot)))
    if selector.tag not in ("", lot.tag):
        source, rows = lot.moved_to(selector.tag)
    if selector.kind == "subfields" and not (source.code and source.code in selector.codes):
        found = [
            (row, text)
            for row, field in zip(rows, source.fields, strict=False)
            for code, text in field.subfields
            if code in selector.codes
        ]
        rows, values = [row for row, _ in found], [text for _, text in found]
    else:
        values = own_values(source, selector) if source else []
    fits, if_absent = _fitter(test.values)
    fitting = {value for value in set(values) if value and fits(value.casefold())}
    passing = set(compress(rows, map(fitting.__contains__, values)))
    if if_absent:
        passing |= set(range(len(lot))).difference(compress(rows, values))
    return list(map(passing.__contains__, range(len(lot))))


@cache
def _fitter(values: tuple[str, ...]) -> tuple[Callable[[str], object], bool]:
    """What a value must fit, and whether having no value passes."""
    words = [{"blank": BLANK, "present": "*"}.get(word, word.casefold()) for word in values]
    patterns = [".*".join(map(re.escape, word.split("*"))) for word in words if word != "absent"]
    return re.compile("|".join(patterns)).fullmatch, "absent" in words
