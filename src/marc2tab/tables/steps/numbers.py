"""Steps for quantities."""

import re

from marc2tab.tables.steps.registry import BadValue, step

_DECIMAL = re.compile(r"[+-]?(?:[0-9]+(?:\.[0-9]+)?|\.[0-9]+)")


@step(checks=True)
def decimal(value: str) -> str:
    """Writes a number with a decimal point. Reports anything that is not a number."""
    number = value.replace(",", ".").replace("−", "-")
    if not _DECIMAL.fullmatch(number):
        raise BadValue(
            "not a number", "This is not a number such as -0.125, so it is left out. Correct it."
        )
    return number


@step()
def largest_number(value: str) -> str:
    """Gives the largest whole number in the value: `285` from `xi, 285, [2]`, and `1024` from
    `1,024`."""
    found = re.findall(r"[0-9]{1,2},[0-9]{3}(?![0-9])|[0-9]+", value)
    numbers = (number.replace(",", "").lstrip("0") for number in found)
    return max(numbers, key=lambda number: (len(number), number), default="")


@step("number")
def leading_zeros(width: int, value: str) -> str:
    """Gives a whole number that many digits: `007` for `7` and 3. Other text stays."""
    return value.zfill(width) if value.isascii() and value.isdigit() else value
