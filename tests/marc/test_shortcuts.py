"""Checks that are made on many records at once must agree with those made on one."""

from copy import deepcopy

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from marc2tab.marc import Batch, iso2709, parse
from marc2tab.marc.assembly import assemble
from marc2tab.marc.charsets import Charset
from marc2tab.marc.directories import tags_if_regular
from marc2tab.marc.draft import DamageError, Draft
from marc2tab.marc.screening import doubtful_fields

LEADER = "00000cas  2200000 i 4500"
SOUND = iso2709.write(LEADER, ["001", "FMT", "245"], [b"1", b"SE", b"10\x1faTides"])
ODD_TEXTS = [*" \x1f\x1e\t\x7fé\ud800#1a", "<<The>> ", "&amp;", "&#xe9;", "\\U+00e9\\", "(Nab(B"]
SOUND_FIELDS = ["10\x1faTides & co. <1999->\x1fbnotes", "  \x1faOne\x1fxTwo\x1fxThree"]


@st.composite
def fields(draw):
    content = draw(st.sampled_from(SOUND_FIELDS))
    at, cut = draw(st.integers(0, len(content))), draw(st.sampled_from([0, 1, 3, 99]))
    added = draw(st.sampled_from(["", "\x1faTwice", *ODD_TEXTS]))
    tag = draw(st.sampled_from(["001", "008", "245", "650", "CAT", "2 5"]))
    return tag, content[:at] + added + content[at + cut :]


def outcome(function, *arguments):
    try:
        return function(*arguments)
    except DamageError as damage:
        return damage.cause


@settings(max_examples=500)
@given(st.lists(st.lists(fields(), max_size=3), max_size=3))
def test_a_field_that_is_not_doubtful_needs_no_cleaning(records):
    drafts = [Draft(LEADER, [f[0] for f in one], [f[1] for f in one]) for one in records]
    for draft, doubtful in zip(drafts, doubtful_fields(drafts), strict=True):
        everything = list(range(len(draft.tags)))
        quick = outcome(assemble, deepcopy(draft), doubtful)
        assert quick == outcome(assemble, draft, everything)
        if not isinstance(quick, str):
            assert quick.contents.count(b"\x1e") * 4 == len(quick.tags)


def test_only_control_fields_and_faults_are_doubtful():
    contents = ["1", *SOUND_FIELDS, "10\x1faOne\x1faTwo", "10\x1faTwo  spaces"]
    draft = Draft(LEADER, ["001", "245", "650", "246", "500"], contents)
    assert doubtful_fields([draft, Draft(), draft]) == [[0, 3, 4], [], [0, 3, 4]]


@settings(max_examples=500)
@given(
    st.integers(0, len(SOUND) - 1),
    st.sampled_from([b"", *b"0 1 9 : \x1e \x1d \0 \xff".split(b" ")]),
)
def test_a_record_is_regular_only_if_a_close_reading_agrees(at, byte):
    changed = SOUND[:at] + byte + SOUND[at + 1 :]
    before, tags, after = tags_if_regular([SOUND, changed, SOUND])
    assert before == after == ["001", "FMT", "245"]
    assert outcome(read_whole, changed, tags) == outcome(read_whole, changed, None)


def read_whole(raw, tags):
    draft = iso2709.read(raw, Charset(), tags)
    draft.split_off(len(draft.tags))
    return draft


@settings(max_examples=200)
@given(
    st.lists(st.lists(fields(), max_size=6), max_size=4),
    st.frozensets(st.sampled_from(["001", "245", "650", "CAT", "008CR"])),
)
def test_a_record_reads_the_same_alone_in_a_batch_and_cut_to_some_tags(records, wanted):
    raws = [
        iso2709.write(LEADER, [f[0] for f in one], [f[1].encode(errors="ignore") for f in one])
        for one in records * 2
    ]
    batch = Batch("", 1, raws, positions=[0] * len(raws))
    for index, cut in enumerate(parse(batch, wanted)):
        (whole,) = parse(batch.only([index]))
        assert cut.fields == [field for field in whole.fields if field.tag in wanted]
        assert (cut.id, cut.digest, cut.problems) == (whole.id, whole.digest, whole.problems)


@pytest.mark.parametrize("length", [1, 700, 9_994, 9_995])
@pytest.mark.parametrize("wanted", [None, frozenset({"500"})])
def test_a_batch_may_have_more_fields_than_one_record_can_hold(length, wanted):
    texts = [f"{number:x>{length}}" for number in range(200_000 // (length + 17))]
    raws = [iso2709.write(LEADER, ["500"], [f"  \x1fa{text}".encode()]) for text in texts]
    records = parse(Batch("", 1, raws, positions=[0] * len(raws)), wanted)
    assert [record.marc["500"]["a"] for record in records] == texts
