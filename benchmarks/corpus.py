"""Grows a corpus from any MARC file. Each round of copies gets new ids and new, valid ISSNs."""

import re
from collections.abc import Iterator
from itertools import count, islice
from pathlib import Path

from stdnum.issn import calc_check_digit

from marc2tab.marc import iso2709, parse, read_batches
from marc2tab.marc.record import Field

_ISSN = re.compile(r"\b[0-9]{4}-?[0-9]{3}[0-9Xx]\b")
_ISSN_CODES = {"022": "almvyz", "023": "az"}
_TITLES = ("130a", "222a", "240a", "245a", "246a", "490a", "830a")
_NAMES = ("100a", "110a", "111a", "260b", "264b", "600a", "610a", "700a", "710a", "711a")
_NUMBER_TAGS = ("010", "035")
_ALL_ISSNS = 10**7
# Shares no factor with the number of ISSNs, so it scatters them without repeating any.
_STRIDE = 7_654_321
# A record is made into a template once. These bytes, which no clean record has, mark its gaps.
_ROUND, _PADDED_ROUND, _AROUND_ISSN = "\x01", "\x02", "\x03"


def grow(seed: Path, size: int, target: Path) -> Path:
    templates = [
        (record.leader, [one.tag for one in fields], "\x1e".join(map(_template, fields)).encode())
        for batch in read_batches([seed], 1000)
        for record in parse(batch)
        if not record.passed_over and (fields := record.fields)
    ]
    if not templates:
        raise SystemExit(f"{seed} holds no bibliographic records.")
    with target.open("wb") as file:
        file.writelines(islice(_copies(templates), size))
    return target


def _copies(templates: list[tuple[str, list[str], bytes]]) -> Iterator[bytes]:
    fresh = (f"{number * _STRIDE % _ALL_ISSNS:07}" for number in count(1))
    for round_ in count(1):
        # Within a round an ISSN keeps one replacement, so that links and duplicates stay.
        issns: dict[bytes, bytes] = {}
        for leader, tags, template in templates:
            text = template.replace(_ROUND.encode(), b"%d" % round_)
            parts = text.replace(_PADDED_ROUND.encode(), b"%04d" % round_)
            pieces = parts.split(_AROUND_ISSN.encode())
            for issn in pieces[1::2]:
                if issn not in issns:
                    digits = next(fresh)
                    issns[issn] = f"{digits[:4]}-{digits[4:]}{calc_check_digit(digits)}".encode()
            pieces[1::2] = [issns[issn] for issn in pieces[1::2]]
            yield iso2709.write(leader, tags, b"".join(pieces).split(b"\x1e"))


def _template(field: Field) -> str:
    if not field.subfields:
        return f"{_ROUND}0{field.data}" if field.tag == "001" else field.data
    subfields = (f"\x1f{code}{_marked(field.tag, code, text)}" for code, text in field.subfields)
    return field.indicators + "".join(subfields)


def _marked(tag: str, code: str, text: str) -> str:
    if code in _ISSN_CODES.get(tag, "x"):
        return _ISSN.sub(rf"{_AROUND_ISSN}\g<0>{_AROUND_ISSN}", text)
    # Otherwise all copies of a record would be one work, and be unfairly quick to clean.
    if tag + code in (*_TITLES, *_NAMES):
        return f"{_ROUND} {text}"
    if code in "w01" or (tag in _NUMBER_TAGS and code == "a"):
        return text + _PADDED_ROUND
    return text
