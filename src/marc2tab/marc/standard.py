"""What MARC 21 says about kinds of record and about what may be repeated."""

from marc2tab.marc.record import AUTHORITY

BIBLIOGRAPHIC_TYPES = frozenset("abcdefghijkmnoprt")
OTHER_TYPES = {
    "z": AUTHORITY,
    **dict.fromkeys("uvxy", "holdings record"),
    "w": "classification record",
    "q": "community information record",
}

NUMERIC_TAGS = frozenset(f"{number:03d}" for number in range(1000))
CONTROL_TAGS = frozenset(f"00{digit}" for digit in range(1, 10))
FULL_LENGTHS = {"006": 18, "008": 40}

NON_REPEATABLE_FIELDS = frozenset(
    {"001", "003", "005", "008", "010", "018", "036", "038", "040", "042", "044", "045", "066"}
    | {"100", "110", "111", "130", "240", "243", "245", "254", "256", "263", "306", "357"}
)

_STANDING_ONCE = {
    "010": "a",
    "020": "ac",
    "022": "al2",
    "023": "a2",
    "024": "a2",
    "030": "a",
    "035": "a",
    "040": "abc",
    "080": "ab2",
    "082": "b2",
    "100 700": "abdq",
    "110 111 130 240 710 711 730": "a",
    "210 222 250 310 321": "ab",
    "245": "abch",
    "246 247": "abf",
    "362": "az",
    "500 504 515 520 538 546 550 580 588": "a",
    "510": "abcx",
    "533": "ade7",
    "760 762 765 767 770 772 773 774 775 776 777 780 785 786 787": "astxy",
}
NON_REPEATABLE_SUBFIELDS = {
    tag: codes for tags, codes in _STANDING_ONCE.items() for tag in tags.split()
}
"""For each tag, the codes of the subfields that may stand only once."""
