"""Check digits of standard numbers. python-stdnum has most schemes; the rest are here."""

import re
import string
from collections.abc import Callable
from functools import partial
from itertools import cycle
from operator import mul

from stdnum import ean, isan, isbn, ismn, isni, issn
from stdnum.iso7064 import mod_37_36

_ALPHANUMERIC = string.digits + string.ascii_uppercase


def _compact(number: str) -> str:
    return re.sub(r"[-. ]", "", number.upper())


def _article_number(lengths: tuple[int, ...], number: str) -> bool:
    return len(ean.compact(number)) in lengths and ean.is_valid(number)


def _coden(number: str) -> bool:
    code = _compact(number)
    if not re.fullmatch("[A-Z0-9]{5,6}", code):
        return False
    values = [(string.ascii_uppercase + "1234567890").index(sign) + 1 for sign in code]
    total: int = sum(map(mul, values, (11, 7, 5, 3, 1)))
    # The oldest have five characters and no check character.
    return code[5:] in ("", f"9{string.ascii_uppercase}2345678"[total % 34])


def _eidr(number: str) -> bool:
    found = re.fullmatch("105240/([0-9A-F]{20}[0-9A-Z])", _compact(number))
    return bool(found and mod_37_36.is_valid(found[1]))


def _istc(number: str) -> bool:
    code = _compact(number)
    if not re.fullmatch("[0-9A-F]{16}", code):
        return False
    *digits, check = (int(sign, 16) for sign in code)
    total: int = sum(map(mul, digits, cycle((11, 9, 3, 1))))
    return total % 16 == check


def _iswc(number: str) -> bool:
    code = _compact(number)
    if not re.fullmatch("T[0-9]{10}", code):
        return False
    total: int = 1 + sum(map(mul, map(int, code[1:10]), range(1, 10)))
    return -total % 10 == int(code[10])


def _lccn(number: str) -> bool:
    return bool(re.fullmatch("[a-z]{0,3}[0-9]{8}|[a-z]{0,2}[0-9]{10}", number))


def _sici(number: str) -> bool:
    # The form of 1991, which has no <>, is not checked.
    if "<" not in number:
        return True
    values = [_ALPHANUMERIC.find(sign) % 37 for sign in reversed(number.upper())]
    total: int = sum(map(mul, values, cycle((1, 3))))
    return total % 37 == 0


SCHEMES: dict[str, Callable[[str], bool]] = {
    "coden": _coden,
    "ean": partial(_article_number, (8, 13)),
    "eidr": _eidr,
    "gtin-14": partial(_article_number, (14,)),
    "isan": isan.is_valid,
    "isbn": isbn.is_valid,
    "ismn": ismn.is_valid,
    "isni": isni.is_valid,
    "issn": issn.is_valid,
    "istc": _istc,
    "iswc": _iswc,
    "lccn": _lccn,
    "sici": _sici,
    "upc": partial(_article_number, (12,)),
}
