"""From a draft to a pymarc record: the checks and repairs that are the same in every format."""

import re
from collections import Counter
from collections.abc import Sequence
from hashlib import sha256
from itertools import compress, count, filterfalse
from operator import add

import pymarc

from marc2tab.marc import garbled, iso2709, standard
from marc2tab.marc.draft import DELIMITER, UNKNOWN_ENCODING, DamageError, Draft
from marc2tab.marc.fields import CONTROL_CHARACTER, clean_fields
from marc2tab.marc.leader import NO_LEADER, repaired_leader
from marc2tab.marc.record import AUTHORITY, Problem, Record
from marc2tab.marc.standard import REPEATED_SUBFIELD
from marc2tab.marc.text import clean_text, resolve_references

_UNIMARC_100 = re.compile(r"..\x1fa[\d ]{8}.{12}")
_UNKNOWN_TYPE = "unknown record type"
# Problems that only follow from another, by its kind.
_CONSEQUENCES = {
    UNKNOWN_ENCODING: {CONTROL_CHARACTER, garbled.GARBLED, garbled.ENCODED_TWICE},
    NO_LEADER: {_UNKNOWN_TYPE},
}


ParsedFields = dict[str, pymarc.Field]
"""By tag and content. A third of a catalogue's fields repeat, and need to be parsed only once."""


def assemble(
    draft: Draft,
    doubtful: list[int],
    wanted: frozenset[str] | None = None,
    parsed: ParsedFields | None = None,
) -> Record:
    """The record, cut to the fields with the wanted tags. The digest and checks cover them all.

    `doubtful` is the draft's part of `doubtful_fields`.
    """
    if draft.passed_over:
        digest = _digest([draft.passed_over, draft.id])
        return Record(id=clean_text(draft.id), digest=digest, passed_over=draft.passed_over)
    leader = repaired_leader(draft)
    if (draft.leader or "")[9:10] != "a":
        draft.contents = [resolve_references(content) for content in draft.contents]
    tags, contents = clean_fields(draft, doubtful)
    if not tags:
        raise DamageError("empty record", "it has no fields")
    passed_over = _other_kind(leader, tags, contents)
    if not passed_over:
        _check_record(draft, leader, tags, contents)
    is_kept = [True] * len(tags) if wanted is None else list(map(wanted.__contains__, tags))
    fields = list(map(add, compress(tags, is_kept), compress(contents, is_kept)))
    new = fields if parsed is None else list(filterfalse(parsed.__contains__, fields))
    cut = leader, [field[:3] for field in new], [field[3:] for field in new]
    marc = iso2709.parse(*cut) if draft.is_iso_2709 else None
    marc = _built(*cut) if marc is None else marc
    if parsed is not None:
        parsed.update(zip(new, marc.fields, strict=True))
        marc.fields = list(map(parsed.__getitem__, fields))
    return Record(
        marc=marc,
        positions=list(compress(count(1), is_kept)),
        id=clean_text(contents[tags.index("001")]) if "001" in tags else "",
        digest=_digest([leader, *tags, *contents]),
        problems=_causes(draft.problems) if passed_over in ("", AUTHORITY) else [],
        passed_over=passed_over,
    )


def _built(leader: str, tags: Sequence[str], contents: Sequence[str]) -> pymarc.Record:
    """For fields that were not in ISO 2709, or do not fit into it."""
    fields = []
    for tag, content in zip(tags, contents, strict=True):
        head, *parts = content.split(DELIMITER)
        # pymarc tells a control field by its tag, but a local one such as FMT may be either.
        if parts:
            subfields = [pymarc.Subfield(part[0], part[1:]) for part in parts]
            field = pymarc.Field("999", pymarc.Indicators(*head), subfields)
        else:
            field = pymarc.Field("009", data=content)
        field.tag = tag
        fields.append(field)
    return pymarc.Record(leader=leader, fields=fields)


def _causes(problems: list[Problem]) -> list[Problem]:
    implied = {kind for problem in problems for kind in _CONSEQUENCES.get(problem.kind, ())}
    return [problem for problem in problems if problem.kind not in implied]


def _digest(parts: list[str]) -> str:
    return sha256("\x1e".join(parts).encode(errors="replace")).hexdigest()[:32]


def _other_kind(leader: str, tags: list[str], contents: list[str]) -> str:
    if "245" not in tags:
        has_coded_100 = "100" in tags and _UNIMARC_100.match(contents[tags.index("100")])
        # UNIMARC has no 008, but some systems keep a few codes of their own there.
        has_008 = "008" in tags and len(contents[tags.index("008")]) > 14
        if has_coded_100 or ("200" in tags and not has_008):
            return "UNIMARC record"
    return standard.OTHER_TYPES.get(leader[6], "")


def _check_record(draft: Draft, leader: str, tags: list[str], contents: list[str]) -> None:
    if leader[6] not in standard.BIBLIOGRAPHIC_TYPES:
        message = "The type of record is unknown. It was read as a bibliographic record."
        draft.note(_UNKNOWN_TYPE, "LDR/06", leader[6], message)
    if "001" not in tags:
        draft.note("no 001", "001", "", "The record has no control number. Add a field 001.")
    single = list(filter(standard.NON_REPEATABLE_FIELDS.__contains__, tags))
    if len(single) != len(set(single)):
        _report_repeated_fields(draft, Counter(single), tags, contents)
    for tag, content in zip(tags, contents, strict=True):
        if tag in REPEATED_SUBFIELD and (match := REPEATED_SUBFIELD[tag].search(content)):
            message = f"${match[1]} may stand only once in {tag}. All were kept."
            draft.note("repeated subfield", f"{tag}${match[1]}", content[2:], message)


def _report_repeated_fields(
    draft: Draft, counts: Counter[str], tags: list[str], contents: list[str]
) -> None:
    if all(counts[tag] > 1 for tag in ("001", "008", "245")):
        raise DamageError("records run together", "it has 001, 008 and 245 twice")
    for tag, times in counts.items():
        if times > 1:
            second = contents[tags.index(tag, tags.index(tag) + 1)]
            message = f"{tag} may stand only once, but the record has {times}. All were kept."
            draft.note("repeated field", tag, second, message)
