"""Repaired records for programs that work with pymarc."""

import warnings
from collections import Counter
from collections.abc import Iterator

import pymarc

from marc2tab.marc.batch import parse
from marc2tab.marc.framing import read_batches
from marc2tab.marc.inputs import Inputs
from marc2tab.marc.marcxml import DELETED
from marc2tab.marc.record import DAMAGED
from marc2tab.marc.standard import FULL_LENGTHS
from marc2tab.mistakes import counted

_BATCH_SIZE = 200


def read_pymarc(inputs: Inputs, encoding: str) -> Iterator[pymarc.Record]:
    problems = 0
    passed_over: Counter[str] = Counter()
    for batch in read_batches(inputs, _BATCH_SIZE, encoding=encoding):
        problems += len(batch.problems)
        for record in parse(batch):
            problems += len(record.problems)
            passed_over[record.passed_over] += 1
            # Reading trims the blanks at their ends.
            for field in record.marc.get_fields(*FULL_LENGTHS):
                field.data = (field.data or "").ljust(FULL_LENGTHS[field.tag])
            if record.marc.fields:
                yield record.marc
    if problems:
        damaged = passed_over[DAMAGED]
        lost = f", and {counted(damaged, 'record')} cannot be read" if damaged else ""
        message = f"The records have {counted(problems, 'problem')}{lost}"
        warnings.warn(f"{message}; materialize(all_problems=True) lists them.", stacklevel=2)
    if deleted := passed_over[DELETED]:
        message = (
            f"OAI-PMH headers delete {counted(deleted, 'record')}, which pymarc records cannot "
            "show. Give materialize() the files, and it leaves those out."
        )
        warnings.warn(message, stacklevel=2)
