"""Finds a record in the input by its number, its 001, its ISSN or words of its title."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from marc2tab.errors import NO_INPUT, InputError
from marc2tab.folding import folded_words
from marc2tab.marc import Batch, Record, parse, read_batches
from marc2tab.mistakes import counted
from marc2tab.pipeline.shards import NumberedRecord
from marc2tab.tables.steps.identifiers import issn_spelling

_BATCH_SIZE = 500
_MOST_MATCHES = 50


def find_records(
    inputs: Sequence[str | Path], wanted: str, encoding: str = ""
) -> list[NumberedRecord]:
    """The record with that number, counting from 1, or else those with that 001 or ISSN.

    Failing these, if `wanted` has letters, the records with all its words in their title.
    """
    if not inputs:
        raise InputError(NO_INPUT)
    is_number = re.fullmatch(r"[1-9][0-9]{0,11}", wanted.strip())
    identifier = wanted.strip().removeprefix("001=")
    seen = 0
    words = set(folded_words(wanted)) if any(map(str.isalpha, wanted)) else set()
    matches: list[NumberedRecord] = []
    by_title: list[NumberedRecord] = []
    for batch in read_batches(inputs, _BATCH_SIZE, encoding=encoding):
        if is_number and (index := int(wanted) - 1 - seen) < len(batch.records):
            return list(_read(batch, [index]))
        seen += len(batch.records)
        if len(matches) < _MOST_MATCHES:
            likely = list(_read(batch, _likely(batch, identifier)))
            matches += [one for one in likely if _is_named(one.record, identifier)]
            if words and len(by_title) < _MOST_MATCHES:
                by_title += [one for one in likely if words <= _title_words(one.record)]
    if not (matches or by_title):
        raise InputError(
            f'None of the {counted(seen, "record")} has the number, 001 or ISSN "{identifier}".'
        )
    return (matches or by_title)[:_MOST_MATCHES]


def _read(batch: Batch, indexes: list[int]) -> Iterator[NumberedRecord]:
    for index, record in zip(indexes, parse(batch.only(indexes)), strict=True):
        yield NumberedRecord(record, batch.file, batch.first_number + index)


def _likely(batch: Batch, identifier: str) -> list[int]:
    """The records worth parsing: those whose bytes hold the identifier's longest run of digits."""
    digits = re.findall(r"[0-9]+", issn_spelling(identifier))
    clue = max(digits, key=len, default="").encode(batch.encoding, "ignore")
    return [index for index, raw in enumerate(batch.records) if clue in raw]


def _title_words(record: Record) -> set[str]:
    titles = (field for field in record.fields if field.tag in ("222", "245"))
    texts = (text for field in titles for code, text in field.subfields if code in "abnp")
    return set(folded_words(" ".join(texts)))


def _is_named(record: Record, identifier: str) -> bool:
    own_issns = (
        issn_spelling(text)
        for field in record.fields
        if field.tag == "022"
        for code, text in field.subfields
        if code == "a"
    )
    return record.id == identifier or issn_spelling(identifier) in own_issns
