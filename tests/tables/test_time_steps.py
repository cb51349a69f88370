"""The steps for coded dates and times, and for brackets."""

import pytest

from marc2tab.tables.steps import STEPS, BadValue

REPORTED = object()
CASES = {
    "edtf": {
        "19uu/9999": "19XX/..",
        "1990/uuuu": "1990/XXXX",
        "1995/199u": "1995/199X",
        "1900~/1950~": "1900~/1950~",
        "197009--": "1970-09-XX",
        "1970----": "1970-XX-XX",
        "2019-03-15": "2019-03-15",
        "2019-03": "2019-03",
        "195410171930-0700": "1954-10-17T19:30:00-07:00",
        "d1791/d1797": "1791/1797",
        "c0500": "-0499",
        "1995/1994": REPORTED,
        "20190230": REPORTED,
        "199": REPORTED,
        "1990/": REPORTED,
    },
    "date_time": {
        "20200206081200.0": "2020-02-06T08:12:00",
        "00000000000000.0": "",
        "20200206251200.0": REPORTED,
        "20200206": REPORTED,
    },
    "playing_time": {"012005": "PT01H20M05S", "2005": REPORTED},
    "time_period": {"w9x-": "189X/19XX", "x4x4": "194X", "d7n6": "-02XX/096X", "x4": REPORTED},
    "close_brackets": {"[Mainz": "[Mainz]", "Mainz]": "[Mainz]", "a [b] c": "a [b] c"},
    "unbracket": {"(pbk.)": "pbk.", "(pbk.": "pbk.", "pbk.)": "pbk.", "a (b)": "a (b)"},
    "bracketed_prefix": {"(OCoLC)123": "OCoLC", "123 (a)": ""},
    "drop_bracketed_prefix": {"(DLC) 123": "123", "123 (a)": "123 (a)"},
}


@pytest.mark.parametrize(
    ("step", "value", "expected"),
    [(step, *case) for step, cases in CASES.items() for case in cases.items()],
)
def test_a_step_gives_its_result_or_reports_the_value(step, value, expected):
    if expected is REPORTED:
        with pytest.raises(BadValue):
            STEPS[step].function(value)
    else:
        assert STEPS[step].function(value) == expected


def test_a_range_of_days_may_not_run_backwards_within_a_year():
    edtf = STEPS["edtf"].function
    assert edtf("19991231/1999") == "1999-12-31/1999"
    with pytest.raises(BadValue, match="ends before it starts"):
        edtf("19991231/19990101")
