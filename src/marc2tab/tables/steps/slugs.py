"""Steps that turn text into a part of an IRI."""

import unicodedata

from marc2tab.tables.steps.registry import step


@step()
def slug(value: str) -> str:
    """Keeps the words, in small letters and with `_` between them: `Year-book (Växjö)` gives
    `year_book_växjö`."""
    # Letter by letter, so that İ gives one letter and Σ the same one wherever it stands.
    letters = (one.lower()[0] if unicodedata.category(one)[0] in "LMN" else " " for one in value)
    return "_".join("".join(letters).split())
