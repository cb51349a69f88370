"""From a draft to a pymarc record: the checks and repairs that are the same in every format."""

import re
from collections import Counter
from hashlib import sha256
from typing import NamedTuple

import pymarc

from marc2tab.marc import garbled, standard
from marc2tab.marc.draft import DELIMITER, UNKNOWN_ENCODING, DamageError, Draft
from marc2tab.marc.fields import CONTROL_CHARACTER, clean_fields
from marc2tab.marc.leader import NO_LEADER, repaired_leader
from marc2tab.marc.record import AUTHORITY, Problem, Record
from marc2tab.marc.standard import NON_REPEATABLE_SUBFIELDS
from marc2tab.marc.text import clean_text

_UNIMARC_100 = re.compile(r"..\x1fa[\d ]{8}.{12}")
_UNKNOWN_TYPE = "unknown record type"
# Problems that only follow from another, by its kind.
_CONSEQUENCES = {
    UNKNOWN_ENCODING: {CONTROL_CHARACTER, garbled.GARBLED, garbled.ENCODED_TWICE},
    NO_LEADER: {_UNKNOWN_TYPE},
}


class Assembled(NamedTuple):
    """A record that `add_fields` has yet to give its fields."""

    record: Record
    tags: bytes = b""
    contents: bytes = b""
    """In UTF-8. Each content, like each tag, is followed by a field terminator."""


def assemble(draft: Draft, doubtful: list[int]) -> Assembled:
    """`doubtful` is the draft's part of `doubtful_fields`."""
    if draft.passed_over:
        digest = _digest(f"{draft.passed_over}\x1e{draft.id}".encode(errors="replace"))
        return Assembled(
            Record(id=clean_text(draft.id), digest=digest, passed_over=draft.passed_over)
        )
    leader = repaired_leader(draft)
    tags, contents = clean_fields(draft, doubtful)
    if not tags:
        raise DamageError("empty record", "it has no fields")
    passed_over = _other_kind(leader, tags, contents)
    if not passed_over:
        _check_record(draft, leader, tags, contents)
        _check_subfields(draft, doubtful)
    packed_tags = "\x1e".join([*tags, ""]).encode()
    record = Record(
        marc=pymarc.Record(leader=leader),
        id=clean_text(_first("001", tags, contents)),
        digest=_digest(b"%b\x1e%b%b" % (leader.encode(), packed_tags, contents[:-1])),
        problems=_causes(draft.problems) if passed_over in ("", AUTHORITY) else [],
        passed_over=passed_over,
    )
    return Assembled(record, packed_tags, contents)


def _first(tag: str, tags: list[str], contents: bytes, start: int = 0) -> str:
    """The content of the first field with this tag from index `start` on, or "" if none has it."""
    if tag not in tags:
        return ""
    index = tags.index(tag, start)
    return contents.split(b"\x1e", index + 1)[index].decode()


def _causes(problems: list[Problem]) -> list[Problem]:
    implied = {kind for problem in problems for kind in _CONSEQUENCES.get(problem.kind, ())}
    return [problem for problem in problems if problem.kind not in implied]


def _digest(data: bytes) -> str:
    return sha256(data).hexdigest()[:32]


def _other_kind(leader: str, tags: list[str], contents: bytes) -> str:
    if "245" not in tags:
        has_coded_100 = _UNIMARC_100.match(_first("100", tags, contents))
        # UNIMARC has no 008, but some systems keep a few codes of their own there.
        has_008 = len(_first("008", tags, contents)) > 14
        if has_coded_100 or ("200" in tags and not has_008):
            return "UNIMARC record"
    return standard.OTHER_TYPES.get(leader[6], "")


def _check_record(draft: Draft, leader: str, tags: list[str], contents: bytes) -> None:
    if leader[6] not in standard.BIBLIOGRAPHIC_TYPES:
        message = "The type of record is unknown. It was read as a bibliographic record."
        draft.note(_UNKNOWN_TYPE, "LDR/06", leader[6], message)
    if "001" not in tags:
        draft.note("no 001", "001", "", "The record has no control number. Add a field 001.")
    single = list(filter(standard.NON_REPEATABLE_FIELDS.__contains__, tags))
    if len(single) != len(set(single)):
        _report_repeated_fields(draft, Counter(single), tags, contents)


def _check_subfields(draft: Draft, doubtful: list[int]) -> None:
    for index in doubtful:
        tag, content = draft.tags[index], draft.contents[index]
        once = NON_REPEATABLE_SUBFIELDS.get(tag, "")
        if repeated := [code for code in once if content.count(DELIMITER + code) > 1]:
            code = min(repeated, key=lambda code: content.index(DELIMITER + code))
            message = f"${code} may stand only once in {tag}. All were kept."
            draft.note("repeated subfield", f"{tag}${code}", content[2:], message)


def _report_repeated_fields(
    draft: Draft, counts: Counter[str], tags: list[str], contents: bytes
) -> None:
    if all(counts[tag] > 1 for tag in ("001", "008", "245")):
        raise DamageError("records run together", "it has 001, 008 and 245 twice")
    for tag, times in counts.items():
        if times > 1:
            second = _first(tag, tags, contents, tags.index(tag) + 1)
            message = f"{tag} may stand only once, but the record has {times}. All were kept."
            draft.note("repeated field", tag, second, message)
