"""The text that a selector gives for each row of a batch, from the row's own field."""

import unicodedata
from collections.abc import Callable, Iterator
from functools import partial
from operator import attrgetter, itemgetter

import numpy as np

from marc2tab.marc.text import clean_text
from marc2tab.tables.batches import HIDDEN, RowBatch, hide, once_per_batch
from marc2tab.tables.column_model import BLANK, Choice
from marc2tab.tables.field_arrays import Content, Excerpt, indicators_of
from marc2tab.tables.nodes import field_ids
from marc2tab.tables.punctuation import joiner, trimmed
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
    ends_run,
    has_any,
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
    return _find(batch, selector)[0]


def narrowed(batch: RowBatch, selector: Selector) -> RowBatch:
    """The rows, seeing only the section of the field and the positions that the selector names."""
    if selector.section:
        batch = _section_of(batch, selector.section)
    if selector.span:
        batch = batch.with_contents(partial(_at_positions, selector.span))
    return batch


def _is_own_subfield(batch: RowBatch, selector: Selector) -> bool:
    return bool(batch.code) and batch.code in selector.codes


def _find(batch: RowBatch, selector: Selector) -> tuple[Found, Numbers]:
    """The subfields that the selector names, and the place of each in its field."""
    found, places = batch.fields.find(selector.codes)
    is_narrower = len(places) and (selector.section or selector.span)
    return narrowed(batch, selector).fields.find(selector.codes) if is_narrower else (found, places)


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
    subfields = [one if one[1] else HIDDEN for one in cut]
    return Excerpt(content.tag, content.indicators, content.data, subfields)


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
    return body and field.tag + indicators_of(field) + body


def _language_tags(batch: RowBatch, selector: Selector) -> Iterator[str]:
    fixed = batch.index.first_data("008")
    for record, field in batch.fields:
        script = script_of("".join(text for c, text in field.subfields if c in LETTERS))
        yield language_tag(script, selector.languages.get(fixed[record][35:38].lower(), ()))


def _subfield_values(
    batch: RowBatch, selector: Selector, choice: Choice, wanted: Mask | None
) -> Texts:
    values, (found, places) = constant("", len(batch)), _find(batch, selector)
    if not len(places):
        return values
    seen = narrowed(batch, selector)
    is_taken = _is_within_reach(seen, choice, found.rows, places)
    (taken,) = (is_taken if wanted is None else is_taken & wanted[found.rows]).nonzero()
    firsts, lasts = taken[starts_run(found.rows[taken])], taken[ends_run(found.rows[taken])]
    firsts, lasts = (
        lasts if choice.take in _TAKES_LAST else firsts,
        firsts if choice.take in _TAKES_FIRST else lasts,
    )
    rows, alone = found.only(firsts[firsts == lasts])
    values[rows] = texts(map(trimmed, alone.tolist())) if choice.punctuation else alone
    if has_any(is_several := firsts != lasts):
        firsts, lasts = firsts[is_several], lasts[is_several]
        fields = seen.fields.take(found.rows[firsts])
        values[found.rows[firsts]] = fields.each(
            _combiner(selector.codes, choice),
            places[firsts],
            places[lasts],
            batch.index.lacks_punctuation[fields.records],
        )
    return values


def _is_within_reach(batch: RowBatch, choice: Choice, rows: Numbers, places: Numbers) -> Mask:
    """For the subfields at these places: whether their rows may take them, from where they are."""
    if not (batch.code and choice.take in _REACHES):
        return np.ones(len(rows), bool)
    here = batch.subfield_positions - 1
    if (punctuation := choice.punctuation) and choice.take == "down to here":
        has_later = marked(rows[places > here[rows]], len(batch))
        here[has_later] = batch.fields.take(has_later).each(
            lambda field, place: punctuation.end_of_qualifiers(field.tag, field.subfields, place),
            here[has_later],
        )
    return _REACHES[choice.take](places, here[rows])


def _combiner(codes: str, choice: Choice) -> Callable[[Content, int, int, bool], str]:
    """A function that joins a field's subfields with these codes, from one place to another."""
    joined, punctuation = joiner(choice.join), choice.punctuation

    def combined(field: Content, first: int, last: int, is_bare: bool) -> str:
        subfields = field.subfields
        places = [place for place in range(first, last + 1) if subfields[place][0] in codes]
        if punctuation:
            return punctuation.join(field.tag, subfields, places, is_bare)
        return joined([subfields[place][1] for place in places])

    return combined


_REACHES: dict[str, Callable[[Numbers, Numbers], Mask]] = {
    "down to here": np.less_equal,
    "above here": np.less,
    "nearest above": np.less,
    "nearest below": np.greater,
}
_TAKES_FIRST = ("first", "nearest below")
_TAKES_LAST = ("last", "nearest above")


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
