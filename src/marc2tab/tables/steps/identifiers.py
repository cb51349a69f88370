"""Steps for standard numbers."""

import re

from stdnum import issn as issn_arithmetic

from marc2tab.issn import find_issns
from marc2tab.tables.codes import CodeList
from marc2tab.tables.steps.check_digits import SCHEMES
from marc2tab.tables.steps.registry import BadValue, step

_USUAL_ISSN = re.compile("([0-9]{4})-([0-9]{3})([0-9X])")


@step(checks=True)
def issn(value: str) -> str:
    """Finds an ISSN however it is typed, and writes it as `0317-8471`. Reports a wrong check
    digit, and anything that is not one ISSN."""
    found = _issns_in(value)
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


@step(checks=True)
def issn_spelling(value: str) -> str:
    """Writes what looks like an ISSN as `0317-8471`, without checking it. Other text stays."""
    found = _issns_in(value)
    return "{}-{}{}".format(*found.pop()) if len(found) == 1 else value


def _issns_in(value: str) -> list[tuple[str, str, str]]:
    if usual := _USUAL_ISSN.fullmatch(value):
        return [(usual[1], usual[2], usual[3])]
    return [(digits[:4], digits[4:], check) for digits, check, _ in find_issns(value) if check]


_ISBN = re.compile(r"(?i)(?:ISBN(?:-1[03])?:? *)?((?:[0-9][-‐-―− ]?){8,12}[0-9X])(?!\w)")


@step(checks=True)
def isbn_spelling(value: str) -> str:
    """Writes the ISBN that the value starts with as `0306406152`, without checking it. Other text
    stays."""
    found = _ISBN.match(value)
    if not found:
        return value
    # A space may stand inside the number, or between it and a qualifier such as "2 vols".
    parts = [re.sub("[^0-9X]", "", part) for part in found[1].upper().split()]
    starts = ["".join(parts[:count]) for count in range(len(parts), 0, -1)]
    return next((start for start in starts if len(start) in (10, 13)), starts[0])


@step(checks=True)
def isbn(value: str) -> str:
    """Writes an ISBN as `isbn_spelling` does. Reports a wrong length or check digit."""
    number = isbn_spelling(value)
    if not SCHEMES["isbn"](number):
        raise BadValue(
            "not an ISBN",
            "This has not the length or the check digit of an ISBN, so it is left out. "
            "Compare it with the publication; if it is printed so, move it to $z.",
        )
    return number


_LCCN = re.compile(r"(?:lc(?:cn)?:?)?([a-z]{0,3}[0-9]+)(?:-([0-9]{1,6}))?")


@step(checks=True)
def lccn_spelling(value: str) -> str:
    """Writes an LCCN in its normal form, without checking it: `sn85009211` from `sn 85-9211 //r86`.
    Other text stays."""
    found = _LCCN.fullmatch("".join(value.partition("/")[0].lower().split()).rstrip("."))
    if not found:
        return value
    return found[1] + (found[2].zfill(6) if found[2] else "")


@step("scheme", checks=True)
def check_digit(scheme: str, value: str) -> str:
    """Gives `right` or `wrong`, by the length and check digit that the scheme calls for: `coden`,
    `ean`, `eidr`, `gtin-14`, `isan`, `isbn`, `ismn`, `isni`, `issn`, `istc`, `iswc`, `lccn`, `sici`
    or `upc`. It reports nothing."""
    return "right" if SCHEMES[scheme](value) else "wrong"


_NO_IRI = "identifier gives no IRI"
Resolvers = tuple[str, dict[str, tuple[str, str]]]
"""The list's file, and by scheme the start of the address and the pattern of a number."""


def _resolvers(codes: CodeList) -> Resolvers:
    rows = ((*row, "", "") for row in codes.rows)
    return codes.file, {row[0].casefold(): (row[1], row[2]) for row in rows}


@step("code list", prepare=_resolvers, checks=True)
def identifier_address(resolvers: Resolvers, value: str) -> str:
    """Makes an address of a scheme and number, such as `doi: 10.5555/12`. The list has schemes,
    the start of their addresses, and patterns. Reports a number that does not fit its pattern. A
    scheme that is not listed gives nothing."""
    file, by_scheme = resolvers
    scheme, _, number = value.partition(": ")
    if scheme.casefold() not in by_scheme:
        return ""
    start, pattern = by_scheme[scheme.casefold()]
    try:
        fits = re.fullmatch(pattern or ".+", number)
    except re.error as error:
        message = f"The pattern for {scheme} in {file} is not a regular expression: {error}."
        raise BadValue(_NO_IRI, message) from error
    if not fits:
        raise BadValue(
            _NO_IRI,
            f"This has not the form of its scheme ({scheme.upper()}), so no IRI is made of it. "
            "Correct it.",
        )
    return start + number.replace("%", "%25").replace("#", "%23").replace("?", "%3F")
