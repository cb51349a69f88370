"""Reading MARC 21: files are cut into batches, and each batch is parsed on its own."""

from marc2tab.marc.batch import Batch, parse, parse_marcedit, write_rejects
from marc2tab.marc.draft import UNKNOWN_ENCODING
from marc2tab.marc.framing import read_batches
from marc2tab.marc.inputs import Inputs, input_files
from marc2tab.marc.marcedit import format_field
from marc2tab.marc.pymarc_input import RecordStream
from marc2tab.marc.record import AUTHORITY, DAMAGED, Field, Problem, Record
from marc2tab.marc.text import clean_text

__all__ = [
    "AUTHORITY",
    "DAMAGED",
    "UNKNOWN_ENCODING",
    "Batch",
    "Field",
    "Inputs",
    "Problem",
    "Record",
    "RecordStream",
    "clean_text",
    "format_field",
    "input_files",
    "parse",
    "parse_marcedit",
    "read_batches",
    "write_rejects",
]
