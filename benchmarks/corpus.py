"""Grows a corpus from any MARC file. Each round of copies gets new ids and new, valid ISSNs."""

import re
from collections.abc import Callable, Iterator
from itertools import count, islice
from pathlib import Path

import pymarc
from stdnum.issn import calc_check_digit

from marc2tab.marc import Record, parse, read_batches

_ISSN = re.compile(r"\b[0-9]{4}-?[0-9]{3}[0-9Xx]\b")
_ISSN_CODES = {"022": "almvyz", "023": "az"}
_TITLES = ("130a", "222a", "240a", "245a", "246a", "490a", "830a")
_NAMES = ("100a", "110a", "111a", "260b", "264b", "600a", "610a", "700a", "710a", "711a")
_NUMBER_TAGS = ("010", "035")
_ALL_ISSNS = 10**7
# Shares no factor with the number of ISSNs, so it scatters them without repeating any.
_STRIDE = 7_654_321


def grow(seed: Path, size: int, target: Path) -> Path:
    records = [
        record
        for batch in read_batches([seed], 1000)
        for record in parse(batch)
        if not record.passed_over
    ]
    if not records:
        raise SystemExit(f"{seed} holds no bibliographic records.")
    with target.open("wb") as file:
        file.writelines(islice(_copies(records), size))
    return target


def _copies(records: list[Record]) -> Iterator[bytes]:
    fresh = (f"{number * _STRIDE % _ALL_ISSNS:07}" for number in count(1))
    for round_ in count(1):
        # Within a round an ISSN keeps one replacement, so that links and duplicates stay.
        issns: dict[str, str] = {}

        def renumber(found: re.Match[str], issns: dict[str, str] = issns) -> str:
            if found[0] not in issns:
                digits = next(fresh)
                issns[found[0]] = f"{digits[:4]}-{digits[4:]}{calc_check_digit(digits)}"
            return issns[found[0]]

        for record in records:
            copy = pymarc.Record(leader=record.leader, force_utf8=True)
            for field in record.fields:
                if not field.subfields:
                    data = f"{round_}0{field.data}" if field.tag == "001" else field.data
                    copy.add_field(pymarc.Field(field.tag, data=data))
                    continue
                subfields = [
                    pymarc.Subfield(code, _changed(field.tag, code, text, round_, renumber))
                    for code, text in field.subfields
                ]
                copy.add_field(pymarc.Field(field.tag, list(field.indicators), subfields))
            yield copy.as_marc()


def _changed(
    tag: str, code: str, text: str, round_: int, renumber: Callable[[re.Match[str]], str]
) -> str:
    if code in _ISSN_CODES.get(tag, "x"):
        return _ISSN.sub(renumber, text)
    # Otherwise all copies of a record would be one work, and be unfairly quick to clean.
    if tag + code in (*_TITLES, *_NAMES):
        return f"{round_} {text}"
    if code in "w01" or (tag in _NUMBER_TAGS and code == "a"):
        return f"{text}{round_:04}"
    return text
