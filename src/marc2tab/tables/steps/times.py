"""Steps that write MARC's coded dates and times in standard forms."""

import datetime
import re
import string

from marc2tab.tables.steps.registry import BadValue, step

_NOT_A_DATE = "not a date"
_OPEN_END = "9999"
_ISO_HYPHEN = re.compile(r"(?<=[0-9X])-(?=[0-9X]{2}(?:-[0-9X]{2})?[?~]?\Z)")
_CODED_DATE = re.compile(
    r"(?P<era>[cd]?)(?P<year>[0-9X]{4})(?:(?P<month>[0-9X]{2})(?:(?P<day>[0-9X]{2})"
    r"(?:(?P<hour>[01][0-9]|2[0-3])(?P<minute>[0-5][0-9])?)?)?)?(?P<doubt>[?~]?)"
)
_ZONE = re.compile(r"(?<=[0-9]{12})([+-][01][0-9])([0-5][0-9])\Z")


@step(checks=True)
def edtf(value: str) -> str:
    """Writes a coded date, or two with `/` between them, in the Extended Date/Time Format:
    `19uu/9999` gives `19XX/..`, and `197009--` gives `1970-09-XX`. Reports a date that is
    impossible, and a range that ends before it starts."""
    start, slash, end = value.partition("/")
    dates = [_edtf_date(start), *([".." if end == _OPEN_END else _edtf_date(end)] if slash else [])]
    earliest, latest = dates[0][:10].replace("X", "0"), dates[-1][:10].replace("X", "9")
    earliest, latest = earliest.rstrip("?~"), latest.rstrip("?~")
    if earliest[:4].isdigit() and latest[:4].isdigit() and latest < earliest[: len(latest)]:
        raise BadValue(_NOT_A_DATE, "This ends before it starts, so it is left out.")
    return "/".join(dates)


def _edtf_date(text: str) -> str:
    zone = _ZONE.search(text)
    digits = _ISO_HYPHEN.sub("", text[: zone.start() if zone else None].replace("u", "X"))
    found = _CODED_DATE.fullmatch(digits.replace("-", "X"))
    if not found or not _is_possible(found["year"], found["month"], found["day"]):
        raise BadValue(
            _NOT_A_DATE,
            "This is not a real date, so it is left out. Give it as in 1999, 19uu or 19990531.",
        )
    year = found["year"]
    if found["era"] == "c" and year.isdigit():
        year = f"-{int(year) - 1:04}".replace("-0000", "0000")
    day = "-".join(filter(None, (year, found["month"], found["day"])))
    time = f"T{found['hour']}:{found['minute'] or '00'}:00" if found["hour"] else ""
    return day + time + (f"{zone[1]}:{zone[2]}" if zone else "") + found["doubt"]


def _is_possible(year: str, month: str | None, day: str | None) -> bool:
    """An unknown part is tried as a leap year, January or the first."""
    parts = [
        int(part) if part and part.isdigit() else known
        for part, known in ((year, 2000), (month, 1), (day, 1))
    ]
    try:
        return bool(datetime.date(*parts))
    except ValueError:
        return False


@step(checks=True)
def date_time(value: str) -> str:
    """Writes `20200206081200.0`, as in a 005, as `2020-02-06T08:12:00`. All zeros give nothing.
    Reports anything else that is not a real day and time."""
    if not value.strip("0."):
        return ""
    found = re.match("([0-9]{4})" + "([0-9]{2})" * 5, value)
    try:
        if found:
            year, month, day, hour, minute, second = map(int, found.groups())
            return datetime.datetime(year, month, day, hour, minute, second).isoformat()
    except ValueError:
        pass
    raise BadValue(
        _NOT_A_DATE,
        "This is not a real day and time, so it is left out. Give it as in 20200206081200.0.",
    )


@step(checks=True)
def playing_time(value: str) -> str:
    """Writes hours, minutes and seconds, as in a 306, as a duration: `012005` gives
    `PT01H20M05S`. Reports anything that is not six digits."""
    if not re.fullmatch("[0-9]{6}", value):
        raise BadValue(
            "not a playing time", "This is left out. Give six digits, as in 012005 for 1:20:05."
        )
    return f"PT{value[:2]}H{value[2:4]}M{value[4:]}S"


@step(checks=True)
def time_period(value: str) -> str:
    """Writes a time period code, as in 045 `$a`, in the Extended Date/Time Format: `w9x-` gives
    `189X/19XX`. Reports anything that is not such a code."""
    if not re.fullmatch("([a-y][0-9-]){2}", value):
        raise BadValue(
            _NOT_A_DATE, "This is not a time period code such as x4x5, so it is left out."
        )
    return "/".join(dict.fromkeys(map(_period, (value[:2], value[2:]))))


def _period(code: str) -> str:
    """From e on, the letter is a century and the digit a decade. b to d are millennia B.C."""
    letter, digit = string.ascii_lowercase.index(code[0]), code[1].replace("-", "X")
    if code[0] >= "e":
        return f"{letter - 4:02}{digit}X"
    return f"-{3 - letter}{'X' if digit == 'X' else 9 - int(digit)}XX" if letter else "-XXXX"
