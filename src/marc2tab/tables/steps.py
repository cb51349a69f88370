"""The steps that a column can apply to a value. Their docstrings are the manual's reference."""

import datetime
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

from stdnum import issn as issn_arithmetic

from marc2tab.tables.codes import CodeList, Lookup

Step = Callable[[str], str]
UNKNOWN_CODE = "unknown code"


class BadValue(Exception):
    """The cell stays empty, and the run reports a problem."""

    def __init__(self, kind: str, message: str) -> None:
        super().__init__(kind, message)
        self.kind, self.message = kind, message


@dataclass(frozen=True)
class StepKind:
    function: Callable[..., str]
    parameters: tuple[str, ...]
    """What each argument is: "pattern", "text" or "code list"."""
    prepare: Callable[[CodeList], object] | None = None

    def bind(self, arguments: list[Any]) -> Step:
        if self.prepare:
            arguments = [self.prepare(*arguments)]
        return partial(self.function, *arguments) if arguments else self.function


STEPS: dict[str, StepKind] = {}


def _step(
    *parameters: str, prepare: Callable[[CodeList], object] | None = None
) -> Callable[[Callable[..., str]], Callable[..., str]]:
    def register(function: Callable[..., str]) -> Callable[..., str]:
        STEPS[function.__name__] = StepKind(function, parameters, prepare)
        return function

    return register


def lookup(answers: Lookup, value: str) -> str:
    answer = answers.get(value)
    if answer is None:
        raise BadValue(
            UNKNOWN_CODE,
            f"This is not in {answers.file}, so it is left out. "
            "Correct the record, or add it to that list.",
        )
    return answer


ISBD_SEPARATORS = " /:;=,"


@_step()
def trim_isbd(value: str) -> str:
    """Removes a trailing `/ : ; = ,`. A final full stop and brackets stay."""
    return value.rstrip(ISBD_SEPARATORS)


_LAST_WORD = re.compile(r"[^\s.(\-/,]*\.\Z")


@_step("code list", prepare=lambda codes: {row[0].casefold() for row in codes.rows})
def trim_name(abbreviations: set[str], value: str) -> str:
    """Removes square brackets, trailing separators and a final full stop, unless that ends an
    initial or one of the list's abbreviations."""
    if "[" in value or "]" in value:
        value = " ".join(value.replace("[", "").replace("]", "").split())
    value = value.rstrip(ISBD_SEPARATORS)
    if not value.endswith(".") or value.endswith("..."):
        return value
    last = _LAST_WORD.search(value, value.rfind(" ") + 1)
    word = last[0] if last else ""
    if (len(word) == 2 and word[0].isalpha()) or word.casefold() in abbreviations:
        return value
    return value[:-1].rstrip(ISBD_SEPARATORS)


_NOT_A_LETTER = re.compile(r"[\W_]+")


def _letters(text: str) -> str:
    return _NOT_A_LETTER.sub("", text).casefold()


@_step("code list", prepare=lambda codes: {"", *(_letters(row[0]) for row in codes.rows)})
def drop_listed(phrases: set[str], value: str) -> str:
    """Empties the cell if it is one of the list's phrases, whatever the case and punctuation,
    or if it is nothing but punctuation."""
    return "" if _letters(value) in phrases else value


@_step()
def underscores(value: str) -> str:
    """Turns spaces into `_`, for a name that goes into an IRI."""
    return value.replace(" ", "_")


@_step()
def lowercase(value: str) -> str:
    """Turns capitals into small letters."""
    return value.lower()


@_step()
def uppercase(value: str) -> str:
    """Turns small letters into capitals."""
    return value.upper()


@_step("pattern")
def match(pattern: re.Pattern[str], value: str) -> str:
    """Keeps the first part that fits the pattern, or what the pattern has in round brackets.
    Empties the cell if nothing fits."""
    found = pattern.search(value)
    return (found[1 if pattern.groups else 0] or "").strip() if found else ""


@_step("pattern", "text")
def replace(pattern: re.Pattern[str], text: str, value: str) -> str:
    r"""Replaces every part that fits the pattern with the text, in which `\1` is what the
    pattern has in its first round brackets."""
    return pattern.sub(text, value).strip()


@_step("pattern", "text")
def require(pattern: re.Pattern[str], description: str, value: str) -> str:
    """Reports a value that does not fit the pattern as a whole. The text says what was
    expected, as in `an ISSN Centre code`."""
    if not pattern.fullmatch(value):
        raise BadValue("unexpected value", f"This is not {description}, so it is left out.")
    return value


_ISSN = re.compile(r"(?<![0-9])([0-9]{4}) ?[-‐-―−﹘﹣－]? ?([0-9]{3})([0-9Xx])(?![0-9])")


@_step()
def issn(value: str) -> str:
    """Finds an ISSN however it is typed, and writes it as `0317-8471`. Reports a wrong check
    digit, and anything that is not one ISSN."""
    found = {(head, tail, check.upper()) for head, tail, check in _ISSN.findall(value)}
    if len(found) != 1:
        raise BadValue(
            "not an ISSN",
            "This is not a single ISSN, so it is left out. "
            "Give one ISSN of eight characters, as in 0317-8471, in each subfield.",
        )
    head, tail, check = found.pop()
    if check != (right := issn_arithmetic.calc_check_digit(head + tail)):
        raise BadValue(
            "wrong check digit",
            f"The first seven digits of this ISSN call for the check digit {right}, not {check}, "
            "so it is left out. Compare it with the publication or the ISSN Portal.",
        )
    return f"{head}-{tail}{check}"


@_step()
def issn_spelling(value: str) -> str:
    """Writes what looks like an ISSN as `0317-8471`, without checking it. Other text stays."""
    found = _ISSN.findall(value)
    return "{}-{}{}".format(*found[0]).upper() if len(found) == 1 else value


_DATE = re.compile(r"([0-9]{4})-?([0-9]{2})-?([0-9]{2})")


@_step()
def date(value: str) -> str:
    """Writes the day that `20200206081200.0` or `2020-02-06` starts with as `2020-02-06`.
    Reports anything that is not a real day."""
    found = _DATE.match(value)
    try:
        if found:
            return datetime.date(*map(int, found.groups())).isoformat()
    except ValueError:
        pass
    raise BadValue(
        "not a date",
        "This is not a real date, so it is left out. Give year, month and day, as in 20200206.",
    )


_DECIMAL = re.compile(r"[+-]?(?:[0-9]+(?:\.[0-9]+)?|\.[0-9]+)")


@_step()
def decimal(value: str) -> str:
    """Writes a number with a decimal point. Reports anything that is not a number."""
    number = value.replace(",", ".").replace("−", "-")
    if not _DECIMAL.fullmatch(number):
        raise BadValue(
            "not a number", "This is not a number such as -0.125, so it is left out. Correct it."
        )
    return number


_AUTHORITY = re.compile(r"(\([^)]*\))?\s*(.*)")


@_step(
    "code list",
    prepare=lambda codes: (codes.file, {row[0].casefold(): (*row, "")[1] for row in codes.rows}),
)
def authority_address(known: tuple[str, dict[str, str]], value: str) -> str:
    """Gives the web address in a `$0` or `$1`, or makes one from a number with a prefix such as
    `(DE-588)`. The list has prefixes and their addresses. Reports a prefix that it lacks."""
    file, addresses = known
    prefix, number = _AUTHORITY.findall(value)[0]
    if number.lower().startswith(("http://", "https://")):
        return str(number).rstrip(".,; ")
    address = addresses.get(prefix.casefold())
    if address is None:
        raise BadValue(
            UNKNOWN_CODE,
            f"This is no web address and has no prefix that is in {file}, so it is left out. "
            "Correct the record, or add the prefix to that list.",
        )
    return address and number and address + number.replace(" ", "").rstrip(".,;")
