"""The text that a selector gives for each row of a batch, from the row's own field."""

import unicodedata
from collections.abc import Callable, Iterator
from functools import partial
from operator import attrgetter, itemgetter

from marc2tab.marc.text import clean_text
from marc2tab.tables.batches import HIDDEN, RowBatch, hide, once_per_batch
from marc2tab.tables.column_model import BLANK, Choice
from marc2tab.tables.field_arrays import Content
from marc2tab.tables.nodes import field_ids
from marc2tab.tables.punctuation import joiner
from marc2tab.tables.scripts import language_tag, script_of
from marc2tab.tables.selectors import LETTERS, VALUE, Section, Selector
from marc2tab.tables.tags import ALTERNATE_SCRIPT, is_range
from marc2tab.tables.vectors import (
    Found,
    Mask,
    Numbers,
    Texts,
    constant,
    each_distinct,
    marked,
    starts_run,
    texts,
)

_PLAIN = Choice()


def own_values(
    batch: RowBatch, selector: Selector, choice: Choice = _PLAIN, wanted: Mask | None = None
) -> Texts:
    """One text for each row. Several subfields are taken and joined as the choice says.

    Rows that are not `wanted` may be left empty. The array may be shared, and must not be changed.
    """
    if selector.kind == "column":
        return batch.cells[selector.name]
    if not (batch.tag and batch):
        return constant("", len(batch))
    if selector.kind == "positions":
        return _position_values(batch, selector)
    if selector.kind == "word":
        return _word_values(narrowed(batch, selector), selector)
    if _is_own_subfield(batch, selector) and choice.take not in _REACHES:
        values = _word_values(narrowed(batch, selector), VALUE)
    else:
        values = _subfield_values(batch, selector, choice, wanted)
    if choice.non_filing:
        return texts(map(_filing_form, values, batch.fields.indicator(choice.non_filing)))
    return values


@once_per_batch
def repeated_values(batch: RowBatch, selector: Selector) -> Found:
    """Each subfield that the selector names, with its row."""
    if selector.kind != "subfields" or _is_own_subfield(batch, selector):
        return Found.in_cells(own_values(batch, selector))
    return _find(batch, selector)


def narrowed(batch: RowBatch, selector: Selector) -> RowBatch:
    """The rows, seeing only the section of the field and the positions that the selector names."""
    if selector.section:
        batch = _section_of(batch, selector.section)
    if selector.span:
        batch = batch.with_contents(partial(_at_positions, selector.span))
    return batch


def _is_own_subfield(batch: RowBatch, selector: Selector) -> bool:
    return bool(batch.code) and batch.code in selector.codes


def _find(batch: RowBatch, selector: Selector) -> Found:
    found, _ = batch.fields.find(selector.codes)
    if len(found.rows) and (selector.section or selector.span):
        found, _ = narrowed(batch, selector).fields.find(selector.codes)
    return found


@once_per_batch
def _section_of(batch: RowBatch, section: Section) -> RowBatch:
    return batch.with_contents(partial(_in_section, section))


def _in_section(section: Section, content: Content) -> Content:
    subfields, end = content.subfields, len(content.subfields)
    border = next((at for at, (code, _) in enumerate(subfields) if code in section.codes), end)
    if section.side == "before":
        return hide(content, range(border))
    return hide(content, range(border + (section.side == "after"), end))


def _at_positions(span: tuple[int, int], content: Content) -> Content:
    start, end = span
    signs = _one_sign if end - start == 1 else _several_signs
    cut = ((code, signs(text[start:end])) for code, text in content.subfields)
    return content._replace(subfields=[one if one[1] else HIDDEN for one in cut])


@once_per_batch
def _position_values(batch: RowBatch, selector: Selector) -> Texts:
    if not selector.span:
        return each_distinct(batch.fields.data, lambda data: " ".join(data.split()))
    start, end = selector.span
    signs = texts(map(itemgetter(slice(start, end)), batch.fields.data.tolist()))
    return each_distinct(signs, _one_sign if end - start == 1 else _several_signs)


def _one_sign(sign: str) -> str:
    return {" ": BLANK, "|": ""}.get(sign, sign)


def _several_signs(signs: str) -> str:
    return clean_text(signs) if signs.strip(" |") else ""


@once_per_batch
def _word_values(batch: RowBatch, selector: Selector) -> Texts:
    word = selector.name
    if word in ("ind1", "ind2"):
        return batch.fields.indicator(word)
    if word == "value" and batch.values is not None:
        return batch.values
    if word == "value":
        whole = Selector("", "positions" if batch.fields.data[0] else "subfields", codes=LETTERS)
        return own_values(batch, whole)
    if word in ("tag", "field") and is_range(batch.tag):
        return batch.fields.each(attrgetter("tag"))
    if word in batch.moved_from and not selector.tag:
        return constant(batch.moved_from[word], len(batch))
    if word in ("tag", "field", "code"):
        tag = ALTERNATE_SCRIPT if batch.is_880 and word == "field" else batch.tag
        return constant((batch.code or batch.span) if word == "code" else tag, len(batch))
    if word == "whole_field":
        return batch.fields_as_recorded().each(partial(_as_text, selector.codes))
    if word == "language_tag" and (batch.is_880 or batch.tag == ALTERNATE_SCRIPT):
        return texts(_language_tags(batch, selector))
    return _OTHER_WORDS[word](batch)


_OTHER_WORDS: dict[str, Callable[[RowBatch], Texts]] = {
    "field_id": field_ids,
    # Nothing in a record says which language a regular field is in.
    "language_tag": lambda batch: constant("", len(batch)),
    "script": lambda batch: each_distinct(own_values(batch, VALUE), script_of),
    "position": lambda batch: _numerals(batch.fields.positions),
    "regular_position": lambda batch: _numerals(batch.regular_fields().positions),
    "subfield_position": lambda batch: _numerals(batch.subfield_positions, zero=""),
}


def _numerals(numbers: Numbers, zero: str = "0") -> Texts:
    return texts([zero, *map(str, range(1, numbers.max() + 1))])[numbers]


def _as_text(codes: str, field: Content) -> str:
    """`1001 $aAusten, Jane`, with all subfields unless codes are given."""
    shown = [f"${c}{text}" for c, text in field.subfields if text and (c in codes or not codes)]
    body = field.data or "".join(shown)
    return body and field.tag + field.indicators + body


def _language_tags(batch: RowBatch, selector: Selector) -> Iterator[str]:
    fixed = batch.index.first_data("008")
    for record, field in batch.fields:
        script = script_of("".join(text for c, text in field.subfields if c in LETTERS))
        yield language_tag(script, selector.languages.get(fixed[record][35:38].lower(), ()))


def _subfield_values(
    batch: RowBatch, selector: Selector, choice: Choice, wanted: Mask | None
) -> Texts:
    values, found = constant("", len(batch)), _find(batch, selector)
    if wanted is not None:
        found = found.only(wanted[found.rows])
    rows = found.rows
    if not (choice.punctuation or (batch.code and choice.take in _REACHES)):
        values[rows] = found.values
        rows = rows[~starts_run(rows)]
    if len(rows):
        is_combined = marked(rows, len(batch))
        fields = narrowed(batch, selector).fields.take(is_combined)
        values[is_combined] = fields.each(
            _combiner(selector.codes, choice, is_subfield=bool(batch.code)),
            batch.subfield_positions[is_combined],
            batch.index.lacks_punctuation[fields.records],
        )
    return values


def _combiner(
    codes: str, choice: Choice, *, is_subfield: bool
) -> Callable[[Content, int, bool], str]:
    """A function that takes and joins a field's subfields, for the row at a subfield position."""
    take, joined, punctuation = choice.take, joiner(choice.join), choice.punctuation
    reaches, picked = _REACHES.get(take) if is_subfield else None, _PICKS.get(take, slice(None))

    def combined(field: Content, position: int, is_bare: bool) -> str:
        subfields, here = field.subfields, position - 1
        places = [place for place, subfield in enumerate(subfields) if subfield[0] in codes]
        if reaches:
            if punctuation and take == "down to here":
                here = punctuation.end_of_qualifiers(field.tag, subfields, here)
            places = [place for place in places if reaches(place, here)]
        if punctuation:
            return punctuation.join(field.tag, subfields, places[picked], is_bare)
        return joined([subfields[place][1] for place in places[picked]])

    return combined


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
