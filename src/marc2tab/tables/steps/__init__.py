"""The steps that a column can apply to a value. Their docstrings are the manual's reference."""

from marc2tab.tables.steps import addresses, dates, identifiers, numbers, text
from marc2tab.tables.steps.registry import STEPS, UNKNOWN_CODE, BadValue, Step, lookup
from marc2tab.tables.steps.text import ISBD_SEPARATORS

__all__ = [
    "ISBD_SEPARATORS",
    "STEPS",
    "UNKNOWN_CODE",
    "BadValue",
    "Step",
    "addresses",
    "dates",
    "identifiers",
    "lookup",
    "numbers",
    "text",
]
