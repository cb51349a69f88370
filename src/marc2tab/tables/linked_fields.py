"""Pairs each 880 with the regular field that it gives in another script."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence

from marc2tab.marc.record import Field

_LINKAGE = re.compile(r"([0-9]{3}) ?-? ?0*([0-9]*)")
_ONE_IN_A_RECORD = ("100", "110", "111", "130", "240", "245")
_SHARED_CODES = "01245"
Place = tuple[int, int]
"""A record's index, and a field's position in it."""


class LinkedFields:
    def __init__(
        self,
        alternates: Iterable[tuple[int, Field]],
        regulars: Callable[[int, str], Sequence[Field]],
    ) -> None:
        """`alternates` are the 880s with their records; `regulars` finds fields by tag."""
        self.alternates: dict[Place, list[Field]] = {}
        self.regular: dict[Place, Field] = {}
        self.stand_ins: defaultdict[str, list[tuple[int, Field]]] = defaultdict(list)
        """By tag, each 880 made to look like a field of the tag in its $6."""
        by_tag: defaultdict[tuple[int, str], list[Field]] = defaultdict(list)
        for record, alternate in alternates:
            by_tag[record, linkage(alternate)[0]].append(alternate)
        for (record, tag), found in by_tag.items():
            for alternate, regular in _pairs(tag, found, regulars(record, tag) if tag else ()):
                self.stand_ins[tag].append((record, _stand_in(tag, alternate, regular)))
                if regular:
                    self.regular[record, alternate.position] = regular
                    self.alternates.setdefault((record, regular.position), []).append(alternate)


def linkage(field: Field) -> tuple[str, str]:
    """`("700", "2")` for `$6700-02/(N`. The number is empty for 00."""
    found = _LINKAGE.search(next((text for code, text in field.subfields if code == "6"), ""))
    return (found[1], found[2]) if found else ("", "")


def _pairs(
    tag: str, alternates: Sequence[Field], regulars: Sequence[Field]
) -> Iterator[tuple[Field, Field | None]]:
    for alternate in alternates:
        number = linkage(alternate)[1]
        fitting = [one for one in regulars if number and linkage(one)[1] == number]
        sharing = [one for one in alternates if linkage(one)[1] == number]
        if len(fitting) == len(sharing):
            fitting = [fitting[sharing.index(alternate)]]
        # A $6 that was lost or mistyped leaves no doubt where there is only one such field.
        elif len(regulars) == 1 and (tag in _ONE_IN_A_RECORD or (number and len(alternates) == 1)):
            fitting = list(regulars)
        yield alternate, fitting[0] if len(fitting) == 1 else None


def _stand_in(tag: str, alternate: Field, regular: Field | None) -> Field:
    """The 880 under its linked tag, with any $0 $1 $2 $4 $5 that only the regular field has."""
    lacking = set(_SHARED_CODES) - {code for code, _ in alternate.subfields}
    borrowed = [one for one in regular.subfields if one[0] in lacking] if regular else []
    return alternate._replace(tag=tag, subfields=[*alternate.subfields, *borrowed])
