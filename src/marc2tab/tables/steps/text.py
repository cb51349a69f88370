"""Steps for names, titles and any other text."""

import re
import unicodedata

from marc2tab.folding import PLAIN_LETTERS
from marc2tab.tables.codes import CodeList
from marc2tab.tables.steps.registry import BadValue, step

ISBD_SEPARATORS = " /:;=,"


@step()
def trim_isbd(value: str) -> str:
    """Removes a trailing `/ : ; = ,`. A final full stop and brackets stay."""
    return value.rstrip(ISBD_SEPARATORS)


def _first_cells(codes: CodeList) -> set[str]:
    return {row[0].casefold() for row in codes.rows}


_LAST_WORD = re.compile(r"[^\s.(\-/,]*\.\Z")


@step("code list", prepare=_first_cells)
def trim_name(abbreviations: set[str], value: str) -> str:
    """Removes square brackets, and then does what `trim_end` does."""
    if "[" in value or "]" in value:
        value = " ".join(value.replace("[", "").replace("]", "").split())
    return trim_end(abbreviations, value)


@step("code list", prepare=_first_cells)
def trim_end(abbreviations: set[str], value: str) -> str:
    """Removes a trailing `/ : ; = ,` and a final full stop, unless that ends an initial or one of
    the list's abbreviations."""
    value = value.rstrip(ISBD_SEPARATORS)
    if not value.endswith(".") or value.endswith("..."):
        return value
    last = _LAST_WORD.search(value, value.rfind(" ") + 1)
    word = last[0] if last else ""
    if (len(word) == 2 and word[0].isalpha()) or word.casefold() in abbreviations:
        return value
    return value[:-1].rstrip(ISBD_SEPARATORS)


_NOT_A_LETTER = re.compile(r"[\W_]+")
# The same for ASCII, which most names are, without the cost of a pattern.
_ASCII_NOT_A_LETTER = bytes(code for code in range(128) if not chr(code).isalnum())


def _letters(text: str) -> str:
    if text.isascii():
        return text.encode().translate(None, _ASCII_NOT_A_LETTER).lower().decode()
    return _NOT_A_LETTER.sub("", text).casefold()


@step("code list", prepare=lambda codes: {"", *(_letters(row[0]) for row in codes.rows)})
def drop_listed(phrases: set[str], value: str) -> str:
    """Empties the cell if it is one of the list's phrases, whatever the case and punctuation,
    or if it is nothing but punctuation."""
    return "" if _letters(value) in phrases else value


@step("code list", prepare=lambda codes: {row[0].casefold(): row[-1] for row in codes.rows})
def replace_listed(replacements: dict[str, str], value: str) -> str:
    """Gives the list's last column for a value that is in its first. Other text stays."""
    return replacements.get(value.casefold(), value)


@step()
def underscores(value: str) -> str:
    """Turns spaces into `_`, for a name that goes into an IRI."""
    return value.replace(" ", "_")


@step()
def lowercase(value: str) -> str:
    """Turns capitals into small letters."""
    return value.lower()


@step()
def uppercase(value: str) -> str:
    """Turns small letters into capitals."""
    return value.upper()


@step()
def capitalize(value: str) -> str:
    """Turns the first letter into a capital."""
    return value[0].upper() + value[1:]


@step("text")
def before(text: str, value: str) -> str:
    """Keeps what stands before the first such text, or all if there is none."""
    return value.partition(text)[0].strip() if text else value


@step("text")
def after(text: str, value: str) -> str:
    """Keeps what stands after the first such text. Empties the cell if there is none."""
    return value.partition(text)[2].strip() if text else value


@step("text", "text")
def swap(old: str, new: str, value: str) -> str:
    """Puts the second text wherever the first stands. Neither is a pattern."""
    return value.replace(old, new).strip() if old else value


@step("number")
def first_characters(count: int, value: str) -> str:
    """Keeps no more than that many characters."""
    return value[:count].strip()


@step("pattern")
def match(pattern: re.Pattern[str], value: str) -> str:
    """Keeps the first part that fits the pattern, or what the pattern has in round brackets.
    Empties the cell if nothing fits."""
    found = pattern.search(value)
    return (found[1 if pattern.groups else 0] or "").strip() if found else ""


@step("pattern", "text")
def replace(pattern: re.Pattern[str], text: str, value: str) -> str:
    r"""Replaces every part that fits the pattern with the text, in which `\1` is what the
    pattern has in its first round brackets."""
    return pattern.sub(text, value).strip()


@step("pattern", "text", checks=True)
def require(pattern: re.Pattern[str], description: str, value: str) -> str:
    """Reports a value that does not fit the pattern as a whole. The text says what was
    expected, as in `an ISSN Centre code`."""
    if not pattern.fullmatch(value):
        raise BadValue("unexpected value", f"This is not {description}, so it is left out.")
    return value


# Only the accents of Latin, Greek and Cyrillic: in other scripts a mark makes another word.
_UNHEARD = re.compile("[\u0300-\u036f\ufe20-\ufe2f\u02b9-\u02bf'\u2019\\[\\]]")
_PLAIN = str.maketrans(PLAIN_LETTERS)
_NOT_IN_A_WORD = re.compile(r"[^\w+#]|_")


@step()
def matching_key(value: str) -> str:
    """Reduces a title or name to small letters and digits, without accents or punctuation, so
    that its spellings compare equal: `Fänrik Ståls sägner /` gives `fanrik stals sagner`."""
    plain = _UNHEARD.sub("", unicodedata.normalize("NFKD", value).casefold().translate(_PLAIN))
    return " ".join(_NOT_IN_A_WORD.sub(_space_unless_mark, plain).split())


def _space_unless_mark(sign: re.Match[str]) -> str:
    return sign[0] if unicodedata.category(sign[0])[0] == "M" else " "


_FIRST_WORD = re.compile(r"\W*(\w+(?:'|(?= )))\W*(?=\w)")


@step("code list", prepare=_first_cells)
def drop_first_word(words: set[str], value: str) -> str:
    """Removes a first word that is in the list, such as `The` or `L'`, if more words follow."""
    first = _FIRST_WORD.match(value.replace("\u2019", "'"))
    return value[first.end() :] if first and first[1].casefold() in words else value
