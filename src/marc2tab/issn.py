"""An ISSN in any of its spellings, checked and written in the standard ones."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple
from urllib.parse import unquote

from stdnum import ean, issn

from marc2tab.mistakes import Mistakes
from marc2tab.yamlnodes import load_yaml

_DASHES = re.compile(r"[‐-―−﹘﹣－]")
_NUMBER = r"(?<![0-9])(?P<head>[0-9]{4}) ?-? ?(?P<tail>[0-9]{3})(?P<check>[0-9X]?)(?![0-9])"
_LABELLED = re.compile(rf"ISSN(?:-?(?P<group>[A-Z]))?[\s:=./)_-]*{_NUMBER}", re.IGNORECASE)
_BARE = re.compile(rf"(?P<group>){_NUMBER}", re.IGNORECASE)
_BARCODE = re.compile(
    r"(?:EAN|GTIN)?(?:13)?:?0?977([0-9]{7})([0-9]{2})([0-9])(?:[0-9]{2}|[0-9]{5})?"
)
_LINKING = "L"


@dataclass(frozen=True)
class CheckedIssn:
    """The verdict on one value. The fields from `issn` on are None unless it is valid."""

    input: str
    valid: bool = False
    problem: str | None = None
    check_digit: str | None = None
    issn: str | None = None
    display: str | None = None
    urn: str | None = None
    uri: str | None = None
    gtin: str | None = None


def read_namespaces(mappings: Path) -> dict[str, str]:
    """The prefixes of a mappings folder, without the cost of loading its tables."""
    mistakes = Mistakes()
    keys = load_yaml(mappings / "prefixes.yml", mistakes).keys(mistakes, ("prefixes",))
    mistakes.raise_errors()
    return {name: iri.text() for name, iri in keys.need("prefixes", "lists them").entries().items()}


class FoundIssn(NamedTuple):
    digits: str
    """The first seven."""
    check: str
    """Empty if it is missing."""
    group: str
    """The L of ISSN-L, and the like."""


def find_issns(text: str) -> list[FoundIssn]:
    """The distinct numbers that look like an ISSN. `0317 8471 (1999-2003)` has only the first."""
    text = _plain(text)
    # Years in a qualifier look like an ISSN, and so may a date in a DOI or an OpenURL.
    for part in (text.partition("(")[0], text):
        found = [*_LABELLED.finditer(part)]
        if " " in part or not found:
            bare = [*_BARE.finditer(part)]
            found += [one for one in bare if one["check"]] or ([] if found else bare)
        numbers: dict[tuple[str, str], str] = {}
        for one in found:
            number = one["head"] + one["tail"], one["check"].upper()
            numbers.setdefault(number, (one["group"] or "").upper())
        if any(check for _, check in numbers):
            break
    return [FoundIssn(*number, group) for number, group in numbers.items()]


def _plain(text: str) -> str:
    return " ".join(_DASHES.sub("-", unicodedata.normalize("NFKC", unquote(text))).split())


def read_issn(given: str, namespaces: Mapping[str, str]) -> CheckedIssn:
    """Check a value and spell it. The URI uses the namespace `issn`, `issnl` or `issnh`."""
    text = _plain(given)
    if barcode := _BARCODE.fullmatch(re.sub(r"[\s+>-]", "", text).upper()):
        digits, variant, check = barcode.groups()
        if check != (right := ean.calc_check_digit(f"977{digits}{variant}")):
            problem = f"the barcode's check digit should be {right}, not {check}"
            return CheckedIssn(given, problem=problem, check_digit=right)
        return _valid(given, digits, "", variant, namespaces)
    found = find_issns(text)
    if len(found) != 1:
        problem = "this holds several ISSNs" if found else "this is no ISSN or ISSN barcode"
        return CheckedIssn(given, problem=problem)
    digits, check, group = found[0]
    if check != (right := issn.calc_check_digit(digits)):
        fault = f"should be {right}, not {check}" if check else f"is missing, and should be {right}"
        return CheckedIssn(given, problem=f"the check digit {fault}", check_digit=right)
    return _valid(given, digits, group, "00", namespaces)


def _valid(
    given: str, digits: str, group: str, variant: str, namespaces: Mapping[str, str]
) -> CheckedIssn:
    check = issn.calc_check_digit(digits)
    number = issn.format(digits + check)
    namespace = namespaces.get(f"issn{group.lower()}")
    return CheckedIssn(
        given,
        valid=True,
        check_digit=check,
        issn=number,
        display=f"ISSN{group and '-'}{group} {number}",
        urn=f"urn:issn:{number}",
        uri=namespace and namespace + number,
        # An ISSN-H names no publication, so it has no barcode.
        gtin=issn.to_ean(number, variant) if group in ("", _LINKING) else None,
    )
