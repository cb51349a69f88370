"""Reads the rows of a rule's source from a Parquet file, one chunk at a time."""

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq


def read_chunk(file: pq.ParquetFile, chunk: int, *, whole_records: bool) -> pa.Table:
    """The rows of one row group.

    With `whole_records`, the file is in order of records, and the rows of a record all go with
    the row group that has its first.
    """

    def read(number: int, columns: list[str] | None = None) -> pa.Table:
        return file.read_row_group(number, columns, use_threads=False)

    rows = read(chunk)
    if whole_records and chunk:
        rows = rows.filter(pc.not_equal(_records(rows), _records(read(chunk - 1, ["record"]))[-1]))
    if whole_records and len(rows):
        last = _records(rows)[-1]
        for later in map(read, range(chunk + 1, file.num_row_groups)):
            rows = pa.concat_tables([rows, later.filter(pc.equal(_records(later), last))])
            if _records(later)[-1] != last:
                break
    return rows.combine_chunks()


def _records(rows: pa.Table) -> pa.ChunkedArray:
    return rows["record"].fill_null(0)
