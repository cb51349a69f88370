import errno
import io
import random
from pathlib import Path

import pyarrow as pa
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from marc2tab.errors import OutputError
from marc2tab.graph import sort, spill
from marc2tab.graph.sort import sorted_batches


@pytest.fixture(scope="module")
def little_memory():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(sort, "RUN_BYTES", 200)
        patch.setattr(sort, "RANGE_BYTES", 150)
        patch.setattr(sort, "MOST_RUNS", 4)
        patch.setattr(spill, "BLOCK_BYTES", 40)
        yield


def strings(batches):
    return [statement for batch in batches for statement in batch.to_pylist()]


def numbered_batches(count=30):
    numbers = random.Random(1)
    return [
        pa.array([f"<a:{numbers.randrange(300)}> <a:p> <a:o>" for _ in range(20)])
        for _ in range(count)
    ]


@settings(max_examples=60)
@given(
    st.lists(st.lists(st.text("ab\x00é😀", max_size=4), min_size=8, max_size=40), max_size=25),
    st.integers(1, 3),
)
def test_spilling_changes_nothing(little_memory, tmp_path_factory, lists, threads):
    batches = [pa.array(one, pa.string()) for one in lists]
    expected = sorted({text for one in lists for text in one}, key=str.encode)
    assert strings(sorted_batches(batches, tmp_path_factory.getbasetemp(), threads)) == expected


def test_more_runs_than_one_merge_takes(little_memory, tmp_path):
    batches = numbered_batches()
    result = list(sorted_batches(batches, tmp_path, 2))
    assert strings(result) == sorted(set(strings(batches)))
    assert max(map(len, result)) < 30
    assert list(tmp_path.iterdir()) == []


def test_stopping_early_clears_the_scratch_folder(little_memory, tmp_path):
    result = sorted_batches(numbered_batches(), tmp_path, 2)
    next(result)
    assert list(tmp_path.iterdir())
    result.close()
    assert list(tmp_path.iterdir()) == []


def test_a_full_scratch_disk_is_named(little_memory, tmp_path, monkeypatch):
    def full(*_):
        raise OSError(errno.ENOSPC, "")

    monkeypatch.setattr(Path, "open", full)
    with pytest.raises(OutputError, match=r"scratch files in .*the disk is full"):
        list(sorted_batches(numbered_batches(), tmp_path, 2))


@pytest.mark.parametrize("length", [0, 1])
def test_a_block_cut_from_many_statements_takes_only_its_own_room(length):
    many = pa.array([f"statement {number}" for number in range(100_000)])
    block = spill.packed_block(many[5 : 5 + length])
    assert len(block) < 500
    assert spill.read_block(io.BytesIO(block)).to_pylist() == ["statement 5"][:length]
