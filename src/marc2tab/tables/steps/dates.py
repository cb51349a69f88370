"""Steps for dates, and for the years in a person's name."""

import datetime
import re

from marc2tab.tables.steps.registry import BadValue, step

_DATE = re.compile(r"([0-9]{4})-?([0-9]{2})-?([0-9]{2})")


@step(checks=True)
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


_BORN = r"(?:\b(?:[bsfn]\.|born|synt\.|syntynyt|född|geb\.|geboren|née?)|\*)"
_DIED = r"(?:\b(?:[dkm]\.|died|kuollut|död|gest\.|gestorben|morte?)|†)"
_ABOUT = r"(?:(?:approximately|approx\.|circa|ca?\.?|noin|n\.|ehkä|um|vers|omkr\.) ?)?"
# Not a decade, as in 1620s, 1620-luvulla, 1620-talet or 162X.
_YEAR = r"(1[0-9]{3}|20[0-9]{2}|[1-9][0-9]{2}(?![Xxu_*]))(?![0-9s]|-luv|-tal)"
# Beside a year of four digits, 196? and 196. are decades too.
_DECADE = re.compile(r"(?<![0-9])(?:1[0-9]|20)[0-9](?![0-9])")
_BIRTH = re.compile(rf"{_BORN} ?{_ABOUT}{_YEAR}|^{_ABOUT}{_YEAR}[^-]*-")
_DEATH = re.compile(
    rf"{_DIED} ?{_ABOUT}{_YEAR}|^(?:{_ABOUT}[0-9]{{2}}[0-9.?][^-]*|\?)?- ?{_ABOUT}{_YEAR}"
)
_BEFORE_OUR_ERA = re.compile(r"(?i)\b(?:B\. ?C|BCE?\b|eKr|eaa|f\. ?Kr|v\. ?Chr|av\. ?J)")


def _year_in(pattern: re.Pattern[str], dates: str) -> str:
    found = pattern.search(re.sub("[‐-―−]", "-", dates).lstrip("([ "))
    year = found[1] or found[2] if found and not _BEFORE_OUR_ERA.search(dates) else ""
    return "" if _DECADE.match(year) and re.search("[0-9]{4}", dates) else year


@step()
def birth_year(value: str) -> str:
    """Gives the year of birth in a person's dates, such as `1804-1877`, `ca. 1510-` or `b. 1950`.
    Years of activity, decades, centuries and years B.C. give nothing."""
    return _year_in(_BIRTH, value)


@step()
def death_year(value: str) -> str:
    """Gives the year of death, as `birth_year` does: from `1804-1877`, `-1694` or `d. 1694`."""
    return _year_in(_DEATH, value)


_ANY_YEAR = r"(?<![0-9])(?:1[0-9]|20)[0-9][0-9?](?![0-9])"
_DAY_AND_MONTH = r"(?:[0-9]{1,2}[-./ ] ?(?:[0-9]{1,2}[-./]|[^\W\d]+\.? )?|\w+\.? [0-9]{1,2}, )?"
_DATES_IN_A_NAME = re.compile(
    rf" ?[(\[](?=[^()\[\]]*{_ANY_YEAR})[^()\[\]]*[)\]]?"
    rf"|,? ?(?:(?:{_BORN}|{_DIED}) ?)?(?:\b{_ABOUT}{_DAY_AND_MONTH})?{_ANY_YEAR}[^,(]*(?<! )"
)


@step()
def drop_dates(value: str) -> str:
    """Removes the dates that are typed into a person's name, as in `Aho, Ann, 1950-` and
    `Aho, Ann (b. 1950)`."""
    return _DATES_IN_A_NAME.sub("", value).strip() if re.search(_ANY_YEAR, value) else value


_OPEN_DATE = re.compile(r", (?:19|20)[0-9]{2}\??-")
_WORD = r"[^\W\d][\w']+(?:-\w+)?"
# A surname starts a phrase and is short, unlike "Bureau of Investigation, Laboratory Division".
_SURNAME = rf"(?:^|[:;.] |[(\"]|--|\bby )(?:[a-z]{{1,3}} ){{0,2}}{_WORD}(?: {_WORD})?"
_AFTER_A_NAME = re.compile(
    rf"({_SURNAME},(?: (?!.[A-Z]){_WORD}| ?[^\W\d]\.){{1,4}}(?: \([^()]{{1,60}}\))?)"
    r", (?:19|20)[0-9]{2}\??-(?! ?[0-9\[<])"
)


@step()
def drop_birth_years(value: str) -> str:
    """Removes the year from each `Aho, Ann, 1950-` in a text. Other dates stay, as in
    `Aho, Ann, 1850-1921` and `Iraq War, 2003-`."""
    return _AFTER_A_NAME.sub(r"\1", value) if _OPEN_DATE.search(value) else value
