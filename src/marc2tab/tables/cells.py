"""The text that a selector gives for each row of a batch, from the row's own field."""

import unicodedata
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator
from functools import partial
from itertools import compress

from marc2tab.marc.record import Field
from marc2tab.marc.text import clean_text
from marc2tab.tables.batches import HIDDEN, RowBatch, Subfields, hide, once_per_batch
from marc2tab.tables.column_model import BLANK, Choice
from marc2tab.tables.nodes import field_ids
from marc2tab.tables.punctuation import joiner
from marc2tab.tables.scripts import language_tag, script_of
from marc2tab.tables.selectors import LETTERS, VALUE, Section, Selector
from marc2tab.tables.tags import ALTERNATE_SCRIPT, is_range

_PLAIN = Choice()
_PUNCTUATION_OMITTED = ("c", "n")


def each_distinct(values: list[str], convert: Callable[[str], str]) -> list[str]:
    """Converts each value but the empty ones. Codes and names repeat, so once is enough."""
    converted = {value: value and convert(value) for value in set(values)}
    return list(map(converted.__getitem__, values))


def own_values(
    batch: RowBatch,
    selector: Selector,
    choice: Choice = _PLAIN,
    rows: Collection[int] | None = None,
) -> list[str]:
    """One text for each row. Several subfields are taken and joined as the choice says.

    If `rows` are given, the others may be left empty.
    """
    if selector.kind == "column":
        return batch.cells[selector.name]
    if not (batch.tag and batch):
        return [""] * len(batch)
    if selector.kind == "positions" and selector.span:
        start, end = selector.span
        signs = [field.data[start:end] for field in batch.fields]
        return each_distinct(signs, _one_sign if end - start == 1 else _several_signs)
    if selector.kind == "positions":
        return [" ".join(field.data.split()) for field in batch.fields]
    if selector.kind == "word":
        return _word_values(narrowed(batch, selector), selector)
    if _is_own_subfield(batch, selector) and choice.take not in _REACHES:
        values = narrowed(batch, selector).values or []
    else:
        values = _subfield_values(batch, selector, choice, rows)
    if choice.non_filing:
        return list(map(_filing_form, values, _indicators(batch, choice.non_filing)))
    return values


@once_per_batch
def repeated_values(batch: RowBatch, selector: Selector) -> list[tuple[int, str]]:
    """Each subfield that the selector names, with its row."""
    if selector.kind != "subfields" or _is_own_subfield(batch, selector):
        values = own_values(batch, selector)
        return list(compress(enumerate(values), values))
    return [(row, text) for row, _, text in _find(batch, selector)]


def narrowed(batch: RowBatch, selector: Selector) -> RowBatch:
    """The rows, seeing only the section of the field and the positions that the selector names."""
    if selector.section:
        batch = _section_of(batch, selector.section)
    if selector.span:
        batch = batch.with_subfields(partial(_at_positions, selector.span))
    return batch


def _is_own_subfield(batch: RowBatch, selector: Selector) -> bool:
    return bool(batch.code) and batch.code in selector.codes


def _find(batch: RowBatch, selector: Selector) -> list[tuple[int, int, str]]:
    found = batch.find(selector.codes)
    is_narrow = selector.section or selector.span
    return narrowed(batch, selector).find(selector.codes) if found and is_narrow else found


@once_per_batch
def _section_of(batch: RowBatch, section: Section) -> RowBatch:
    return batch.with_subfields(partial(_in_section, section))


def _in_section(section: Section, subfields: Subfields) -> Subfields:
    end = len(subfields)
    border = next((at for at, (code, _) in enumerate(subfields) if code in section.codes), end)
    if section.side == "before":
        return subfields if border == end else hide(subfields, range(border))
    return hide(subfields, range(border + (section.side == "after"), end))


def _at_positions(span: tuple[int, int], subfields: Subfields) -> Subfields:
    start, end = span
    signs = _one_sign if end - start == 1 else _several_signs
    cut = ((code, signs(text[start:end])) for code, text in subfields)
    return [subfield if subfield[1] else HIDDEN for subfield in cut]


def _one_sign(sign: str) -> str:
    return {" ": BLANK, "|": ""}.get(sign, sign)


def _several_signs(signs: str) -> str:
    return clean_text(signs) if signs.strip(" |") else ""


@once_per_batch
def _word_values(batch: RowBatch, selector: Selector) -> list[str]:
    word = selector.name
    if word in ("ind1", "ind2"):
        return _indicators(batch, word)
    if word == "value" and batch.values is not None:
        return batch.values
    if word == "value":
        whole = Selector("", "positions" if batch.fields[0].data else "subfields", codes=LETTERS)
        return own_values(batch, whole)
    if word in ("tag", "field") and is_range(batch.tag):
        return [field.tag for field in batch.fields]
    if word in batch.moved_from and not selector.tag:
        return [batch.moved_from[word]] * len(batch)
    if word in ("tag", "field", "code"):
        tag = ALTERNATE_SCRIPT if batch.is_880 and word == "field" else batch.tag
        return [(batch.code or batch.span) if word == "code" else tag] * len(batch)
    if word == "whole_field":
        return [_as_text(field, selector.codes) for field in batch.fields_as_recorded()]
    if word == "language_tag":
        return list(_language_tags(batch, selector))
    return _OTHER_WORDS[word](batch)


def _scripts(batch: RowBatch) -> list[str]:
    return each_distinct(own_values(batch, VALUE), script_of)


_OTHER_WORDS: dict[str, Callable[[RowBatch], list[str]]] = {
    "field_id": field_ids,
    "script": _scripts,
    "position": lambda batch: [str(field.position) for field in batch.fields],
    "regular_position": lambda batch: [str(field.position) for field in batch.regular_fields()],
    "subfield_position": lambda batch: [str(at + 1) for at in batch.places] or [""] * len(batch),
}


def _indicators(batch: RowBatch, word: str) -> list[str]:
    place = slice(0, 1) if word == "ind1" else slice(1, 2)
    return [field.indicators[place].replace(" ", BLANK) for field in batch.fields]


def _as_text(field: Field, codes: str) -> str:
    """`1001 $aAusten, Jane`, with all subfields unless codes are given."""
    shown = [f"${c}{text}" for c, text in field.subfields if text and (c in codes or not codes)]
    body = field.data or "".join(shown)
    return body and field.tag + field.indicators + body


def _language_tags(batch: RowBatch, selector: Selector) -> Iterator[str]:
    """Only an 880 has one: nothing in a record says which language a regular field is in."""
    if not (batch.is_880 or batch.tag == ALTERNATE_SCRIPT):
        yield from [""] * len(batch)
        return
    fixed = batch.index.by_record("008")
    for record, field in zip(batch.records, batch.fields, strict=True):
        code = fixed[record][0].data[35:38].lower() if record in fixed else ""
        script = script_of("".join(text for c, text in field.subfields if c in LETTERS))
        yield language_tag(script, selector.languages.get(code, ()))


def _subfield_values(
    batch: RowBatch, selector: Selector, choice: Choice, rows: Collection[int] | None
) -> list[str]:
    values, found = [""] * len(batch), _find(batch, selector)
    if rows is not None and len(rows) < len(batch):
        found = [one for one in found if one[0] in rows]
    take, joined, punctuation = choice.take, joiner(choice.join), choice.punctuation
    reaches = _REACHES.get(take) if batch.code else None
    if not (reaches or punctuation):
        for row, _, text in found:
            values[row] = text
        if len(found) == len(values) - values.count(""):
            return values
    places_of = defaultdict(list)
    for row, place, _ in found:
        places_of[row].append(place)
    fields, picked = (
        narrowed(batch, selector).fields if found else [],
        _PICKS.get(take, slice(None)),
    )
    for row, places in places_of.items():
        tag, _, _, _, subfields = fields[row]
        if reaches:
            here = batch.places[row]
            if punctuation and take == "down to here":
                here = punctuation.end_of_qualifiers(tag, subfields, here)
            places = [place for place in places if reaches(place, here)]
        if not (places := places[picked]):
            continue
        if punctuation:
            is_bare = batch.index.leaders[batch.records[row]][18] in _PUNCTUATION_OMITTED
            values[row] = punctuation.join(tag, subfields, places, is_bare)
        else:
            values[row] = joined([subfields[place][1] for place in places])
    return values


_REACHES: dict[str, Callable[[int, int], bool]] = {
    "down to here": int.__le__,
    "above here": int.__lt__,
    "nearest above": int.__lt__,
    "nearest below": int.__gt__,
}
_PICKS = {
    **dict.fromkeys(("first", "nearest below"), slice(1)),
    **dict.fromkeys(("last", "nearest above"), slice(-1, None)),
}


def _filing_form(text: str, indicator: str) -> str:
    """`Tides` for `The Tides` and 4. A count that would cut a word in two is ignored."""
    count = int(indicator) if indicator in tuple("123456789") else 0
    # MARC counts an accent as a character of its own, but not every system does.
    for spelled in (unicodedata.normalize("NFD", text), text) if count else ():
        rest = spelled[count:]
        cuts_a_word = spelled[count - 1 : count].isalnum() and rest[:1].isalnum()
        if rest.strip() and not cuts_a_word and not unicodedata.combining(rest[0]):
            return unicodedata.normalize("NFC", rest).lstrip()
    return text
