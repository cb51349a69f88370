"""Keeps SERVICE from Oxigraph, which would call whatever address a query names.

Its grammar needs no space round a keyword and cannot be followed by a tokenizer. So its own
parser decides: with "service" misspelled throughout, a query still parses just when the word
was never the keyword.
"""

import re

import pyoxigraph

READ_ONLY = "This endpoint is read-only. It takes SELECT, ASK, CONSTRUCT and DESCRIBE queries."
NO_SERVICE = "SERVICE is not allowed: this endpoint calls no other server."

_FLAGS = re.IGNORECASE | re.ASCII
_ESCAPE = re.compile(r"\\(?:u([0-9A-Fa-f]{4})|U([0-9A-Fa-f]{8})|(.))", re.DOTALL)
_WORD = re.compile("(ser)(v)(ice)", _FLAGS)
# These two only choose the message for a query that is refused anyway.
_LIKE_SERVICE = re.compile(r"service\s*+(silent\s*+)?[<?$#]|service\s++[\w-]*+:", _FLAGS)
_LIKE_UPDATE = re.compile(
    r"(?:\s|#.*+|(?:prefix|base)[^<]*+<[^>]*+>)*+"
    r"(insert|delete|load|clear|drop|create|add|move|copy|with)\b",
    _FLAGS,
)


class Refusal(Exception):
    """A request is not answered, for a reason that its sender can be told."""

    def __init__(self, status: int, message: str) -> None:
        super().__init__(status, message)
        self.status, self.message = status, message


def vetted(query: str, *, must_parse: bool = False) -> str:
    """The text that is safe to run. This may take as long as a query does."""
    query = _ESCAPE.sub(_letter_unescaped, query)
    if must_parse or _WORD.search(query):
        try:
            pyoxigraph.Store().query(_misspelled(query))
        except SyntaxError as error:
            if _LIKE_SERVICE.search(query):
                raise Refusal(403, NO_SERVICE) from None
            raise unparsed(query, error) from None
    return query


def unparsed(query: str, error: SyntaxError) -> Refusal:
    if _LIKE_UPDATE.match(query):
        return Refusal(403, READ_ONLY)
    if found := re.match(r"error at (\d+):(\d+): (.*)", str(error), re.DOTALL):
        # A long list of what was expected is one of ranges of characters.
        expected = f": {found[3]}" if len(found[3]) < 120 else ""
        hint = " Is each prefix declared?" if "Prefix not found" in found[3] else ""
        place = f"line {found[1]}, column {found[2]}"
        return Refusal(400, f"The query has a mistake at or before {place}{expected}.{hint}")
    return Refusal(400, f"The query has a mistake: {error}.")


def _letter_unescaped(found: re.Match[str]) -> str:
    """Oxigraph reads these escapes anywhere, and some malformed ones too."""
    if found[3] in ("u", "U"):
        raise Refusal(400, r"The query has a mistake: \u takes 4 hexadecimal digits, and \U 8.")
    letter = chr(min(int(found[1] or found[2] or "0", 16), 128))
    return letter if letter.isascii() and letter.isalpha() else found[0]


def _misspelled(query: str) -> str:
    """Names that differ must still differ, so the new spelling is one that the query lacks."""
    letter = next((one for one in "qzjkw" if f"ser{one}ice" not in query.lower()), None)
    if letter is None:
        raise Refusal(403, NO_SERVICE)
    letters = {"v": letter, "V": letter.upper()}
    return _WORD.sub(lambda found: found[1] + letters[found[2]] + found[3], query)
