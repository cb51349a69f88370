"""From a draft to a pymarc record: the checks and repairs that are the same in every format."""

import re
from collections import Counter
from hashlib import sha256
from itertools import compress, repeat

import pymarc

from marc2tab.marc import garbled, standard
from marc2tab.marc.draft import DELIMITER, UNKNOWN_ENCODING, DamageError, Draft
from marc2tab.marc.fields import CONTROL_CHARACTER, clean_fields
from marc2tab.marc.leader import NO_LEADER, repaired_leader
from marc2tab.marc.pymarc_fields import MakeFields, built_fields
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


def assemble(
    draft: Draft,
    doubtful: list[int],
    wanted: frozenset[str] | None = None,
    make_fields: MakeFields = built_fields,
) -> Record:
    """The record, cut to the fields with the wanted tags. The digest and checks cover them all.

    `doubtful` is the draft's part of `doubtful_fields`.
    """
    if draft.passed_over:
        digest = _digest([draft.passed_over, draft.id])
        return Record(id=clean_text(draft.id), digest=digest, passed_over=draft.passed_over)
    leader = repaired_leader(draft)
    tags, contents = clean_fields(draft, doubtful)
    if not tags:
        raise DamageError("empty record", "it has no fields")
    passed_over = _other_kind(leader, tags, contents)
    if not passed_over:
        _check_record(draft, leader, tags, contents)
        _check_subfields(draft, doubtful)
    is_kept = list(map(wanted.__contains__, tags)) if wanted is not None else repeat(True)
    marc = pymarc.Record(leader=leader)
    marc.fields = make_fields(list(compress(tags, is_kept)), list(compress(contents, is_kept)))
    return Record(
        marc=marc,
        positions=list(compress(range(1, len(tags) + 1), is_kept)),
        id=clean_text(contents[tags.index("001")]) if "001" in tags else "",
        digest=_digest([leader, *tags, *contents]),
        problems=_causes(draft.problems) if passed_over in ("", AUTHORITY) else [],
        passed_over=passed_over,
    )


def _causes(problems: list[Problem]) -> list[Problem]:
    if len(problems) < 2:
        return problems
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


def _check_subfields(draft: Draft, doubtful: list[int]) -> None:
    for index in doubtful:
        tag, content = draft.tags[index], draft.contents[index]
        once = NON_REPEATABLE_SUBFIELDS.get(tag)
        if repeated := once and [code for code in once if content.count(DELIMITER + code) > 1]:
            code = min(repeated, key=lambda code: content.index(DELIMITER + code))
            message = f"${code} may stand only once in {tag}. All were kept."
            draft.note("repeated subfield", f"{tag}${code}", content[2:], message)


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
