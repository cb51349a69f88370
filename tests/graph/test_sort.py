import errno
import random
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from marc2tab.errors import OutputError
from marc2tab.graph import sort, spill
from marc2tab.graph.sort import sorted_batches, sorted_statements


@pytest.fixture(scope="module")
def little_memory():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(sort, "RUN_BYTES", 200)
        patch.setattr(sort, "RANGE_BYTES", 150)
        patch.setattr(sort, "MOST_RUNS", 4)
        patch.setattr(spill, "BLOCK_BYTES", 40)
        yield


def parquet(path, triples, type=None):
    column = pa.array(triples, type or pa.string())
    pq.write_table(pa.table({"rule": [1] * len(triples), "triple": column}), path)
    return path


def strings(batches):
    return [statement for batch in batches for statement in batch.to_pylist()]


def numbered_batches(count=30):
    numbers = random.Random(1)
    return [
        pa.array([f"<a:{numbers.randrange(300)}> <a:p> <a:o>" for _ in range(20)])
        for _ in range(count)
    ]


def test_files_become_one_list_in_byte_order_without_duplicates(tmp_path):
    a, z, fullwidth, emoji = (f'<a:s> <a:p> "{text}"' for text in "azｚ😀")
    files = [
        parquet(tmp_path / "[1].parquet", [emoji, z, a, z]),
        parquet(tmp_path / "2.parquet", [fullwidth, a], pa.large_string()),
    ]
    assert strings(sorted_statements([(files, None)], tmp_path, 2)) == [a, z, fullwidth, emoji]


def test_a_triple_stands_once_in_each_named_graph(tmp_path):
    file = parquet(tmp_path / "1.parquet", ["<a:s> <a:p> <a:o>"] * 2)
    assert strings(sorted_statements([([file], "g:2"), ([file], "g:1")], tmp_path, 1)) == [
        "<a:s> <a:p> <a:o> <g:1>",
        "<a:s> <a:p> <a:o> <g:2>",
    ]


def test_no_input_gives_no_statements(tmp_path):
    empty = parquet(tmp_path / "1.parquet", [])
    for sources in ([], [([], None)], [([empty], "g:1")]):
        assert list(sorted_statements(sources, tmp_path, 2)) == []


@settings(max_examples=60)
@given(
    st.lists(st.lists(st.text("ab\x00é😀", max_size=4), min_size=8, max_size=40), max_size=25),
    st.integers(1, 3),
)
def test_spilling_changes_nothing(little_memory, tmp_path_factory, lots, threads):
    batches = [pa.array(lot, pa.string()) for lot in lots]
    expected = sorted({text for lot in lots for text in lot}, key=str.encode)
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
