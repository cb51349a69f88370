"""What RDF accepts as an IRI, a language tag, or the text of a common datatype."""

import datetime
import re
from urllib.parse import quote

from pyoxigraph import Literal, NamedNode

RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
RDF_TYPE = RDF + "type"
XSD = "http://www.w3.org/2001/XMLSchema#"
OWN_LABEL = "_:b[0-9a-f]{20}"
"""A blank node label made by a mapping. It is a digest, so it means one node in every file."""

_LANGUAGE = re.compile(r"(?:[A-Za-z]{2,3}|[xXiI](?=-))(?:-[A-Za-z0-9]{1,8})*")
_AUTHORITY = re.compile(r"[A-Za-z][A-Za-z0-9+.-]+:(?://[^/?#]*)?")
_ALLOWED_BEYOND_ASCII = "\u00a0-\ud7ff\uf900-\ufdcf\ufdf0-\uffef"
_FORBIDDEN = re.compile(
    rf"[^A-Za-z0-9\-._~:/?@!$&'()*+,;=%{_ALLOWED_BEYOND_ASCII}]|%(?![0-9A-Fa-f]{{2}})"
)

_ZONE = r"(?:Z|[+-](?:0[0-9]|1[0-3]):[0-5][0-9]|[+-]14:00)?"
_DAY = r"(?P<day>[0-9]{4}-[0-9]{2}-[0-9]{2})"
_DECIMAL = r"[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)"
_FLOAT = rf"{_DECIMAL}(?:[eE][+-]?[0-9]+)?|[+-]?INF|NaN"
_TIME = r"(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:\.[0-9]+)?"
SPELLINGS = {
    XSD + name: (re.compile(pattern), example)
    for name, pattern, example in [
        ("boolean", r"true|false|0|1", "true"),
        ("date", _DAY + _ZONE, "2020-02-06"),
        ("dateTime", f"{_DAY}T{_TIME}{_ZONE}", "2020-02-06T08:12:00"),
        ("decimal", _DECIMAL, "-0.125"),
        ("double", _FLOAT, "1.5e3"),
        ("float", _FLOAT, "1.5e3"),
        ("gYear", r"-?[0-9]{4}" + _ZONE, "1985"),
        ("gYearMonth", r"-?[0-9]{4}-(?:0[1-9]|1[0-2])" + _ZONE, "1985-01"),
        ("integer", r"[+-]?[0-9]+", "42"),
        ("nonNegativeInteger", r"\+?[0-9]+", "42"),
        ("positiveInteger", r"\+?0*[1-9][0-9]*", "42"),
    ]
}
XSD_DATATYPES = {
    *(iri.removeprefix(XSD) for iri in SPELLINGS),
    *("string", "normalizedString", "token", "language", "Name", "NCName", "NMTOKEN", "anyURI"),
    *("time", "dateTimeStamp", "gMonth", "gDay", "gMonthDay", "hexBinary", "base64Binary"),
    *("duration", "yearMonthDuration", "dayTimeDuration", "negativeInteger", "nonPositiveInteger"),
    *("byte", "short", "int", "long"),
    *("unsignedByte", "unsignedShort", "unsignedInt", "unsignedLong"),
}


def is_iri(text: str) -> bool:
    try:
        NamedNode(text)
    except ValueError:
        return False
    return True


def as_iri(text: str) -> str | None:
    """The text with what an IRI forbids percent-encoded, or None if it is no address at all."""
    text = text.strip()
    if is_iri(text):
        return text
    start = _AUTHORITY.match(text)
    if not start or text[start.end() : start.end() + 1].isspace():
        return None
    pieces = text[start.end() :].split("#", 1)
    escaped = (_FORBIDDEN.sub(lambda found: quote(found[0], safe=""), piece) for piece in pieces)
    iri = start[0] + "#".join(escaped)
    return iri if is_iri(iri) else None


def is_language(text: str) -> bool:
    if not _LANGUAGE.fullmatch(text):
        return False
    try:
        Literal("", language=text)
    except ValueError:
        return False
    return True


def fits_datatype(text: str, datatype: str) -> bool:
    if datatype not in SPELLINGS:
        return True
    found = SPELLINGS[datatype][0].fullmatch(text)
    if found and (day := found.groupdict().get("day")):
        try:
            datetime.date.fromisoformat(day)
        except ValueError:
            return False
    return bool(found)
