"""Reading MARC 21: files are cut into batches, and each batch is parsed on its own."""

from marc2tab.marc.batch import DAMAGED, Batch, parse, parse_marcedit, write_rejects
from marc2tab.marc.framing import read_batches
from marc2tab.marc.inputs import input_files
from marc2tab.marc.marcedit import format_field
from marc2tab.marc.record import Field, Problem, Record
from marc2tab.marc.text import clean_text

__all__ = [
    "DAMAGED",
    "Batch",
    "Field",
    "Problem",
    "Record",
    "clean_text",
    "format_field",
    "input_files",
    "parse",
    "parse_marcedit",
    "read_batches",
    "write_rejects",
]
