"""Checking and cleaning the fields of a draft."""

import re
import unicodedata
from itertools import compress

from marc2tab.marc import garbled, standard
from marc2tab.marc.charsets import REMEDY
from marc2tab.marc.draft import DELIMITER, DamageError, Draft, shown
from marc2tab.marc.standard import CONTROL_TAGS
from marc2tab.marc.text import (
    DIRECTION_MARKS,
    FORBIDDEN,
    clean_text,
    resolve_references,
    with_blanks,
)

CONTROL_CHARACTER = "control character"

# No group is possessive, because Python before 3.11.5 matches those wrongly.
_is_clean_subfield = re.compile(r"[!-~][!-;=-~]++(?: [!-;=-~]++)*").fullmatch


def clean_fields(draft: Draft, doubtful: list[int]) -> tuple[list[str], bytes]:
    """Cleans the draft's `doubtful_fields`. Gives the tags and contents of all that have any.

    The contents are in UTF-8, each followed by a field terminator.
    """
    draft.split_off(doubtful[-1] + 1 if doubtful else 0)
    tags, contents = draft.tags, draft.contents
    has_references = (draft.leader or "")[9:10] != "a"
    for index in doubtful:
        tag = tags[index]
        content = resolve_references(contents[index]) if has_references else contents[index]
        is_control = tag in CONTROL_TAGS or (DELIMITER not in content and not tag.isdigit())
        clean = _clean_control_field if is_control else _clean_data_field
        contents[index] = content = clean(draft, tag, content)
        if content and tag not in standard.NUMERIC_TAGS:
            _check_tag(tag)
    if not all(contents):
        tags = [*compress(tags, contents), *tags[len(contents) :]]
    return tags, "\x1e".join([*filter(None, contents), ""]).encode() + draft.unsplit


def _check_tag(tag: str) -> None:
    if not (len(tag) == 3 and tag.isascii() and tag.isalnum()):
        raise DamageError("faulty tag", f'"{shown(tag)}" is not a tag of three digits or letters')


def _clean_control_field(draft: Draft, tag: str, content: str) -> str:
    is_fixed = tag in ("006", "007", "008")
    if not (content.isascii() and content.isprintable()):
        _check_characters(draft, tag, content)
        if is_fixed:
            content = DIRECTION_MARKS.sub("", content[:1000])
            content = "".join(char if char.isprintable() else " " for char in content)
            content = unicodedata.normalize("NFC", content)
        else:
            content = clean_text(content)
    if not is_fixed:
        return content.strip() if tag in ("001", "003", "005") else content.rstrip()
    # Trimming can take a blank language (35-37) and the position before it, but hardly more.
    if tag == "008" and (len(content) < 34 or len(content) in (36, 37)):
        message = f"008 has {len(content)} characters, not 40. Check its dates, place and language."
        draft.note("short 008", tag, content, message)
    content = _without_hyphens(tag, with_blanks(content)).rstrip()
    if tag == "008" and len(content) > 40:
        message = f"008 has {len(content)} characters, not 40. Check its dates, place and language."
        draft.note("long 008", tag, content, message)
    return content


def _without_hyphens(tag: str, codes: str) -> str:
    """Some systems write every blank as `-`. Beside real blanks, and in a year, it is a code."""
    if "-" not in codes or tag == "007":
        return codes
    if " " in codes.rstrip():
        is_in_place = tag == "008" and re.fullmatch("[a-z]{2}-", codes[15:18])
        return f"{codes[:17]} {codes[18:]}" if is_in_place else codes
    blanked = codes.replace("-", " ")
    for start in (7, 11) if tag == "008" else ():
        if codes[start : start + 1].isdigit():
            blanked = blanked[:start] + codes[start : start + 4] + blanked[start + 4 :]
    return blanked


def _clean_data_field(draft: Draft, tag: str, content: str) -> str:
    if not content.isascii():
        content = DIRECTION_MARKS.sub("", content)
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
        if _is_clean_subfield(subfield) and not garbled.may_have_leftovers(subfield):
            parts.append(subfield)
            continue
        code = subfield[:1]
        if code and not "!" <= code <= "~":
            draft.note_faulty_code(tag, subfield)
            continue
        text = garbled.mend(draft, f"{tag}${code}", subfield[1:])
        _check_characters(draft, f"{tag}${code}", text)
        if text := clean_text(text):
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
    indicators = with_blanks(head[:2].ljust(2)).replace("_", " ")
    if not (indicators.isascii() and indicators.isprintable()):
        message = "An indicator that is no digit or letter was read as a blank."
        draft.note("faulty indicator", tag, indicators, message)
        return re.sub("[^ -~]", " ", indicators)
    return indicators


def _check_characters(draft: Draft, place: str, text: str) -> None:
    if FORBIDDEN.search(text):
        value = FORBIDDEN.sub("\N{SYMBOL FOR SUBSTITUTE FORM TWO}", text)
        draft.note(CONTROL_CHARACTER, place, value, "A control character was taken out.")
    if "\ufffd" in text:
        message = f"A damaged character stands as \ufffd. Type it again. If many do, {REMEDY}."
        draft.note("unreadable character", place, clean_text(text), message)
