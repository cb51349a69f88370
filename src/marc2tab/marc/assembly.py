"""From a draft to a record: the checks and repairs that are the same in every format."""

import re
import unicodedata
from collections import Counter
from hashlib import sha256
from itertools import compress, count

from marc2tab.marc import standard
from marc2tab.marc.draft import DELIMITER, DamageError, Draft, shown
from marc2tab.marc.record import Field, Record
from marc2tab.marc.standard import CONTROL_TAGS, REPEATED_SUBFIELD
from marc2tab.marc.text import FORBIDDEN, clean_text, resolve_references

# Most fields are ASCII that needs no cleaning; one match proves it.
# No group is possessive, because Python before 3.11.5 matches those wrongly.
_CLEAN_SUBFIELD = r"[!-~][!-;=-~]++(?: [!-;=-~]++)*"
_is_clean = re.compile(rf"[ 0-9][ 0-9](?:\x1f{_CLEAN_SUBFIELD})+").fullmatch
_is_clean_subfield = re.compile(_CLEAN_SUBFIELD).fullmatch
_split_subfields = re.compile(r"\x1f(.)([^\x1f]+)").findall
_new = tuple.__new__  # Twice as quick as calling Field.
_LEADER = re.compile(r".{5}[a-z ]{2}.{3}(?:22|  |00).{12}|.{5}[acdnp][a-z].{17}", re.DOTALL)
_SHIFTED_LEADER = re.compile(
    r"[\d ]{0,6}([acdnp][a-z][a-z ])[a ]{0,3}22[\d ]{5}(.{0,4}?)(?:450.?)?"
)
_UNIMARC_100 = re.compile(r"..\x1fa[\d ]{8}.{12}")


def assemble(draft: Draft, wanted: frozenset[str] | None) -> Record:
    if draft.passed_over:
        digest = _digest([draft.passed_over, draft.id])
        return Record(" " * 24, [], clean_text(draft.id), digest, [], draft.passed_over)
    leader = _leader(draft)
    if (draft.leader or "")[9:10] != "a":
        draft.contents = [resolve_references(content) for content in draft.contents]
    tags, contents = _clean_fields(draft)
    if not tags:
        raise DamageError("empty record", "it has no fields")
    passed_over = _other_kind(leader, tags, contents)
    if not passed_over:
        _check_record(draft, leader, tags, contents)
    fields = [
        _new(Field, (tag, position, content[:2], "", _split_subfields(content)))
        if DELIMITER in content
        else _new(Field, (tag, position, "", content, []))
        for position, tag, content in zip(count(1), tags, contents)
        if wanted is None or tag in wanted
    ]
    return Record(
        leader,
        fields,
        clean_text(contents[tags.index("001")]) if "001" in tags else "",
        _digest([leader, *tags, *contents]),
        [] if passed_over else draft.notices,
        passed_over,
    )


def _digest(parts: list[str]) -> str:
    return sha256("\x1e".join(parts).encode(errors="replace")).hexdigest()[:32]


def _with_blanks(codes: str) -> str:
    return codes.replace("#", " ").replace("^", " ").replace("\\", " ").replace("\xa0", " ")


def _leader(draft: Draft) -> str:
    """The leader, with fixed values at the positions that describe the file and not the record."""
    if draft.leader is None:
        raise DamageError("no leader", "it has no leader, so its kind is unknown")
    leader = _with_blanks(draft.leader)
    if len(leader) != 24 or not _LEADER.fullmatch(leader):
        leader = _realign_leader(draft, leader)
    kept = leader[5:9] + leader[17:20]
    if not (kept.isascii() and kept.isprintable()):
        draft.note("faulty leader", "LDR", leader, "Stray bytes in the leader were read as blanks.")
        kept = re.sub("[^ -~]", " ", kept)
    return f"00000{kept[:4]}a2200000{kept[4:]}4500"


def _realign_leader(draft: Draft, leader: str) -> str:
    if _LEADER.fullmatch(leader.ljust(24)[:24]) and (
        leader[20:23] == "450" or (leader[10:12] == "22" and "450" not in leader[17:])
    ):
        repaired = leader.ljust(24)[:24]
    elif match := _SHIFTED_LEADER.fullmatch(leader.strip()):
        # If a character is missing among positions 17-19, nothing tells which.
        levels = match[2] if len(match[2]) == 3 else "   "
        repaired = f"00000{match[1]} a2200000{levels}4500"
    elif len(leader) == 24:
        return leader
    elif 8 <= len(leader) < 26 and re.match(r"[\d ]{5}[acdnp][a-z]", leader):
        repaired = leader[:8].ljust(24)
    else:
        raise DamageError("faulty leader", f'"{shown(leader)}" is not a leader')
    if len(leader) != 24:
        message = f'The leader has {len(leader)} characters, not 24. It was read as "{repaired}".'
        draft.note("wrong leader length", "LDR", leader, message)
    elif repaired != leader:
        draft.note("faulty leader", "LDR", leader, f'The leader was read as "{repaired}".')
    return repaired


def _clean_fields(draft: Draft) -> tuple[list[str], list[str]]:
    """The tags and contents of the fields that have any content."""
    tags, contents = draft.tags, draft.contents
    for index, tag in enumerate(tags):
        if tag in CONTROL_TAGS:
            contents[index] = _clean_control_field(draft, tag, contents[index])
        elif not _is_clean(contents[index]):
            is_local_control = DELIMITER not in contents[index] and not tag.isdigit()
            clean = _clean_control_field if is_local_control else _clean_data_field
            contents[index] = clean(draft, tag, contents[index])
    if not all(contents):
        tags, contents = list(compress(tags, contents)), list(filter(None, contents))
    if not standard.NUMERIC_TAGS.issuperset(tags):
        _check_tags(tags)
    return tags, contents


def _check_tags(tags: list[str]) -> None:
    for tag in tags:
        if not (len(tag) == 3 and tag.isascii() and tag.isalnum()):
            raise DamageError(
                "faulty tag", f'"{shown(tag)}" is not a tag of three digits or letters'
            )


def _clean_control_field(draft: Draft, tag: str, content: str) -> str:
    is_fixed = tag in ("006", "007", "008")
    if not (content.isascii() and content.isprintable()):
        _check_characters(draft, tag, content)
        if is_fixed:
            content = "".join(char if char.isprintable() else " " for char in content[:1000])
            content = unicodedata.normalize("NFC", content)
        else:
            content = clean_text(content)
    if not is_fixed:
        return content.strip() if tag in ("001", "003", "005") else content.rstrip()
    # Trimming can take a blank language (35-37) and the position before it, but hardly more.
    if tag == "008" and (len(content) < 34 or len(content) in (36, 37)):
        message = f"008 has {len(content)} characters, not 40. Check its dates, place and language."
        draft.note("short 008", tag, content, message)
    content = _with_blanks(content).rstrip()
    if tag == "008" and len(content) > 40:
        message = f"008 has {len(content)} characters, not 40. Check its dates, place and language."
        draft.note("long 008", tag, content, message)
    return content


def _clean_data_field(draft: Draft, tag: str, content: str) -> str:
    head, *subfields = content.split(DELIMITER)
    if not subfields:
        if head[2:].strip():
            message = "The field was left out because its text has no subfield code. Add one."
            draft.note("no subfield code", tag, head, message)
        else:
            draft.note("empty field", tag, "", "The field is empty. Fill it in or delete it.")
        return ""
    parts = [_indicators(draft, tag, head)]
    for subfield in subfields:
        if _is_clean_subfield(subfield):
            parts.append(subfield)
            continue
        code, text = subfield[:1], clean_text(subfield[1:])
        if code and not "!" <= code <= "~":
            draft.note_faulty_code(tag, subfield)
            continue
        _check_characters(draft, f"{tag}${code}", subfield[1:])
        if text:
            parts.append(code + text)
        else:
            message = "The subfield is empty. Fill it in or delete it."
            draft.note("empty subfield", f"{tag}${code}", "", message)
    return DELIMITER.join(parts) if len(parts) > 1 else ""


def _indicators(draft: Draft, tag: str, head: str) -> str:
    if len(head) < 2:
        message = "A missing indicator was read as a blank."
        if head.strip():
            message = "The field has one indicator, which was read as the first."
        draft.note("missing indicators", tag, head, message)
    elif len(head) > 2:
        message = "What stands between the indicators and the first subfield was left out."
        draft.note("stray text after indicators", tag, head[2:], message)
    indicators = _with_blanks(head[:2].ljust(2)).replace("_", " ")
    if not (indicators.isascii() and indicators.isprintable()):
        message = "An indicator that is no digit or letter was read as a blank."
        draft.note("faulty indicator", tag, indicators, message)
        return re.sub("[^ -~]", " ", indicators)
    return indicators


def _check_characters(draft: Draft, place: str, text: str) -> None:
    if FORBIDDEN.search(text):
        value = FORBIDDEN.sub("\N{SYMBOL FOR SUBSTITUTE FORM TWO}", text)
        draft.note("control character", place, value, "A control character was taken out.")
    if "\ufffd" in text:
        message = "A character is damaged and stands as \ufffd. Type it again."
        draft.note("unreadable character", place, clean_text(text), message)


def _other_kind(leader: str, tags: list[str], contents: list[str]) -> str:
    if "008" not in tags and "245" not in tags:
        coded_100 = "100" in tags and _UNIMARC_100.match(contents[tags.index("100")])
        if coded_100 or "200" in tags:
            return "UNIMARC record"
    return standard.OTHER_TYPES.get(leader[6], "")


def _check_record(draft: Draft, leader: str, tags: list[str], contents: list[str]) -> None:
    if leader[6] not in standard.BIBLIOGRAPHIC_TYPES:
        message = "The type of record is unknown. It was read as a bibliographic record."
        draft.note("unknown record type", "LDR/06", leader[6], message)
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
