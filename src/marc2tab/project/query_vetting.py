"""Refuses SPARQL queries that use SERVICE, and explains syntax errors in others.

Oxigraph would call whatever address SERVICE names. Its grammar needs no space around a keyword, so
searching the text cannot tell the keyword from a name. Instead, every "service" is misspelled and
the query is parsed: it still parses only if none of them was the keyword.
"""

import re
from collections.abc import Callable

READ_ONLY = "This endpoint is read-only. It takes SELECT, ASK, CONSTRUCT and DESCRIBE queries."
NO_SERVICE = "SERVICE is not allowed: this endpoint calls no other server."

_FLAGS = re.IGNORECASE | re.ASCII
_ESCAPE = re.compile(r"\\(?:u([0-9A-Fa-f]{4})|U([0-9A-Fa-f]{8})|(.))", re.DOTALL)
_WORD = re.compile("(ser)(v)(ice)", _FLAGS)
_PROLOGUE = re.compile(
    r"""(?:\s|#[^\r\n]*+|<[^>]*+>|"[^"]*+"|'[^']*+'|base|version"""
    r"|prefix(?:\s|#[^\r\n]*+)*+[^\s:]*+:)*+",
    _FLAGS,
)
_PREFIXED_NAME = re.compile(
    r"""<[^<>\s]*+>|"[^"\n]*+"|'[^'\n]*+'|#.*|(?<![\w?$-])([A-Za-z][\w-]*+):([\w-]*+)"""
)
# These only choose the message for a query that is refused anyway.
_LIKE_SERVICE = re.compile(r"service\s*+(silent\s*+)?[<?$#]|service\s++[\w-]*+:", _FLAGS)
_UPDATES = ("insert", "delete", "load", "clear", "drop", "create", "add", "move", "copy", "with")


class Refusal(Exception):
    """A request is not answered, for a reason that its sender can be told."""

    def __init__(self, status: int, message: str, retry_after: int = 0) -> None:
        super().__init__(status, message, retry_after)
        self.status, self.message = status, message
        self.headers = {"Retry-After": str(retry_after)} if retry_after else {}


def vetted(query: str, parse: Callable[[str], object]) -> str:
    """The query to run. Raises Refusal if it uses SERVICE.

    `parse` raises SyntaxError for a bad query. It must be the same parser that will run it.
    """
    query = _ESCAPE.sub(_letter_unescaped, query)
    if _WORD.search(query):
        try:
            parse(_misspelled(query))
        except SyntaxError as error:
            if _LIKE_SERVICE.search(query):
                raise Refusal(403, NO_SERVICE) from None
            raise refusal_for(query, error) from None
    return query


def starts_with(query: str, keywords: tuple[str, ...]) -> bool:
    """Whether one of these, given in lower case, comes first after the declarations."""
    query = _ESCAPE.sub(_letter_unescaped, query)
    return _PROLOGUE.sub("", query, count=1).lower().startswith(keywords)


def prefixed_names(query: str) -> list[tuple[str, str]]:
    """`ASK { ?s ex:p "a:b" }` gives `[("ex", "p")]`."""
    return [name for name in _PREFIXED_NAME.findall(query) if name[0]]


def refusal_for(query: str, error: SyntaxError) -> Refusal:
    """What to tell the sender of a query that does not parse."""
    if starts_with(query, _UPDATES):
        return Refusal(403, READ_ONLY)
    found = re.match(r"error at (\d+):(\d+): (.*)", str(error), re.DOTALL)
    if not found:
        return Refusal(400, f"The query has a mistake: {error}.")
    # The parser's list of expected tokens misleads, so only a whole sentence in it is kept.
    hints = [f"{one}." for one in re.findall(r"[A-Z]\w*(?: [\w()*.]+){3,}", found[3])[:1]]
    declared = set(re.findall(r"(?i)prefix\s*+([\w-]++):", query))
    missing = [prefix for prefix, _ in prefixed_names(query) if prefix not in declared]
    hints += (f'Is the prefix "{prefix}" declared?' for prefix in missing[:1])
    place = f"The query has a mistake at or before line {found[1]}, column {found[2]}."
    return Refusal(400, " ".join([place, *hints]))


def _letter_unescaped(found: re.Match[str]) -> str:
    r"""Decode an escape such as \u0053 if it is an ASCII letter, as it could hide a keyword."""
    if found[3] in ("u", "U"):
        raise Refusal(400, r"The query has a mistake: \u takes 4 hexadecimal digits, and \U 8.")
    letter = chr(min(int(found[1] or found[2] or "0", 16), 128))
    return letter if letter.isascii() and letter.isalpha() else found[0]


def _misspelled(query: str) -> str:
    """Turn "service" into "serqice", or into another spelling if the query already has that."""
    letter = next((one for one in "qzjkw" if f"ser{one}ice" not in query.lower()), None)
    if letter is None:
        raise Refusal(403, NO_SERVICE)
    letters = {"v": letter, "V": letter.upper()}
    return _WORD.sub(lambda found: found[1] + letters[found[2]] + found[3], query)
