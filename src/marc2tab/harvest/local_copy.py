"""The local copy of a repository: files of records, and a hidden database that indexes them.

An identifier always belongs to the same one of 256 files. What arrives is kept in the database,
page by page and with the place in the list, and is merged into the files when the list has ended.
Each file is replaced in one step, and merging twice does no harm, so a kill loses nothing.
"""

import heapq
import json
import sqlite3
import zlib
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import asdict, dataclass, field
from hashlib import sha256
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from marc2tab.atomic import replacing, writing_to
from marc2tab.errors import OutputError
from marc2tab.harvest.entries import entry_of, read_entries, write_entries
from marc2tab.harvest.locking import only_run_in
from marc2tab.harvest.responses import Item
from marc2tab.mistakes import short_path
from marc2tab.pipeline.options import Progress

_STATE_FOLDER = ".harvest"
_VERSION = 1
_SCHEMA = f"""
    PRAGMA auto_vacuum = FULL;
    BEGIN;
    CREATE TABLE state (json TEXT);
    INSERT INTO state VALUES ('{{}}');
    -- What the files hold. A record that is marked as deleted is held, but is not live.
    CREATE TABLE held (
        identifier TEXT PRIMARY KEY, file INTEGER, datestamp TEXT, digest BLOB, is_live INTEGER
    ) WITHOUT ROWID;
    -- What is yet to be merged. A row without an entry takes the record out.
    CREATE TABLE pending (
        identifier TEXT UNIQUE, file INTEGER, datestamp TEXT, digest BLOB, is_live INTEGER,
        entry BLOB
    );
    CREATE INDEX pending_by_file ON pending (file, identifier);
    -- What the present list has named so far.
    CREATE TABLE listed (identifier TEXT PRIMARY KEY) WITHOUT ROWID;
    -- What must be asked for singly. The problem is that of the last attempt.
    CREATE TABLE wanted (identifier TEXT PRIMARY KEY, problem TEXT) WITHOUT ROWID;
    PRAGMA user_version = {_VERSION};
    COMMIT;
"""
_LATEST = """
    SELECT identifier, file, datestamp, is_live FROM pending UNION ALL
    SELECT identifier, file, datestamp, is_live FROM held
    WHERE identifier NOT IN (SELECT identifier FROM pending)
"""


@dataclass
class State:
    """Dates are datestamps as the server takes them. An empty one means the very beginning."""

    source: list[str] = field(default_factory=list)
    """The `Repository.source` that the files came from."""
    pending_source: list[str] = field(default_factory=list)
    first_date: str = ""
    """Where the copy begins, if it holds only the changes since a dump."""
    merged: str = ""
    """The files hold every change before this date."""
    fetched: str = ""
    """The files and the pending rows together hold every change before this date."""
    listing: dict[str, str] = field(default_factory=dict)
    """The list under way: the dates `since` and `reaches`, and `from`, `until` and `token`."""
    is_merging: bool = False


class Counts(NamedTuple):
    """How many live records the files hold, and how many a merge will add, change and delete."""

    held: int
    added: int
    changed: int
    deleted: int


class LocalCopy:
    """Nothing is saved until `commit`, which saves `state` in the same transaction."""

    def __init__(self, folder: Path, database: sqlite3.Connection) -> None:
        self._folder, self._database = folder, database
        self.state = State(**json.loads(database.execute("SELECT json FROM state").fetchone()[0]))

    def commit(self) -> None:
        self._database.execute("UPDATE state SET json = ?", [json.dumps(asdict(self.state))])
        self._database.commit()

    def put(self, item: Item, *, is_live: bool) -> None:
        """Of two versions in one list, the one with the later datestamp is kept."""
        # A copy of the changes since a dump keeps deleted headers, to delete the dump's records.
        is_kept = not item.is_deleted or self.state.first_date
        self._database.execute(
            f"""
            INSERT OR REPLACE INTO pending SELECT :id, :file, :date, :digest, :is_live, :entry
            WHERE NOT EXISTS (
                SELECT 1 FROM pending JOIN listed USING (identifier)
                WHERE identifier = :id AND datestamp > :date AND {bool(self.state.listing)}
            )
            """,
            {
                "id": item.identifier,
                "file": sha256(item.identifier.encode()).digest()[0],
                "date": item.datestamp,
                "digest": sha256(item.metadata).digest()[:16],
                "is_live": is_live,
                "entry": zlib.compress(entry_of(item), 1) if is_kept else None,
            },
        )
        self._database.execute("DELETE FROM wanted WHERE identifier = ?", [item.identifier])

    def has(self, item: Item) -> bool:
        """Whether the copy has this version of the record, or already knows of its deletion."""
        query = f"SELECT datestamp, is_live FROM ({_LATEST}) WHERE identifier = ?"
        datestamp, is_live = self._database.execute(query, [item.identifier]).fetchone() or (0, 0)
        return not is_live if item.is_deleted else bool(datestamp == item.datestamp)

    def want(self, identifier: str, problem: str = "") -> None:
        self._database.execute("INSERT OR REPLACE INTO wanted VALUES (?, ?)", (identifier, problem))

    def wanted(self) -> dict[str, str]:
        """The records to fetch singly, untried ones first, each with why the last try failed."""
        return dict(self._database.execute("SELECT * FROM wanted ORDER BY problem != '', 1"))

    def start_list(self) -> None:
        self._database.execute("DELETE FROM listed")

    def note_listed(self, identifier: str) -> None:
        self._database.execute("INSERT OR IGNORE INTO listed VALUES (?)", [identifier])

    def count_listed(self) -> int:
        return int(self._database.execute("SELECT count(*) FROM listed").fetchone()[0])

    def delete_unlisted(self) -> None:
        unlisted = "identifier NOT IN (SELECT identifier FROM listed)"
        self._database.execute(f"DELETE FROM wanted WHERE {unlisted}")
        self._database.execute(f"""
            INSERT OR REPLACE INTO pending SELECT identifier, file, '', NULL, false, NULL
            FROM ({_LATEST}) WHERE {unlisted}
        """)

    def counts(self) -> Counts:
        query = """
            SELECT (SELECT total(is_live) FROM held),
                total(new.is_live AND old.is_live IS NOT true),
                total(new.is_live AND old.is_live AND new.digest != old.digest),
                total(old.is_live AND NOT new.is_live)
            FROM pending new LEFT JOIN held old USING (identifier)
        """
        return Counts(*map(int, self._database.execute(query).fetchone()))

    def discard_pending(self) -> None:
        self._database.execute("DELETE FROM pending")
        self._database.execute("DELETE FROM wanted WHERE problem = ''")
        self.state.fetched, self.state.listing = self.state.merged, {}
        self.commit()

    def recover(self, progress: Progress) -> list[Path]:
        """Finish an interrupted merge. Returns any missing files, which force a full harvest."""
        files = [file for (file,) in self._database.execute("SELECT DISTINCT file FROM held")]
        missing = [file for file in files if not self._path(file).exists()]
        for file in missing:
            self._database.execute("DELETE FROM held WHERE file = ?", [file])
            self.state.merged = self.state.fetched = self.state.first_date
            self.state.listing = {}
        if self.state.is_merging:
            self.merge(progress)
        self.commit()
        return [self._path(file) for file in missing]

    def merge(self, progress: Progress) -> None:
        self._database.execute("""
            DELETE FROM pending WHERE (entry IS NULL AND identifier NOT IN (
                SELECT identifier FROM held
            )) OR (entry NOTNULL AND EXISTS (
                SELECT 1 FROM held WHERE held.identifier = pending.identifier
                    AND held.digest = pending.digest AND held.datestamp = pending.datestamp
            ))
        """)
        self.state.source, self.state.is_merging = self.state.pending_source, True
        self.commit()
        files = [file for (file,) in self._database.execute("SELECT DISTINCT file FROM pending")]
        progress.stage("Storing", len(files), " files")
        for file in files:
            self._rewrite(file)
            progress.advance(1)
        for statement in (
            "DELETE FROM held WHERE identifier IN (SELECT identifier FROM pending)",
            "INSERT INTO held SELECT identifier, file, datestamp, digest, is_live FROM pending "
            "WHERE entry NOTNULL",
            "DELETE FROM pending",
            "DELETE FROM listed",
        ):
            self._database.execute(statement)
        self.state.merged, self.state.is_merging = self.state.fetched, False
        self.commit()

    def _rewrite(self, file: int) -> None:
        path, rows = self._path(file), "FROM pending WHERE file = ?"
        replaced = {one for (one,) in self._database.execute(f"SELECT identifier {rows}", [file])}
        kept = (pair for pair in read_entries(path) if pair[0] not in replaced)
        query = f"SELECT identifier, entry {rows} AND entry NOTNULL ORDER BY identifier"
        new = ((one, zlib.decompress(data)) for one, data in self._database.execute(query, [file]))
        entries = (entry for _, entry in heapq.merge(kept, new))
        with replacing() as files:
            if first := next(entries, None):
                write_entries(chain([first], entries), files.open(path))
            else:
                files.remove(path)

    def _path(self, file: int) -> Path:
        return self._folder / f"records-{file:02x}.xml.gz"


@contextmanager
def open_copy(folder: Path) -> Iterator[LocalCopy]:
    hidden, name = folder / _STATE_FOLDER, short_path(folder)
    with writing_to(name):
        folder.mkdir(parents=True, exist_ok=True)
        is_new = not (hidden / "state.sqlite").exists()
        if is_new and any(not path.name.startswith(".") for path in folder.iterdir()):
            raise OutputError(f"{name} holds other files. Harvest into a new or empty folder.")
    try:
        with (
            only_run_in(hidden, f"Another harvest into {name} is running."),
            closing(sqlite3.connect(hidden / "state.sqlite")) as database,
        ):
            (version,) = database.execute("PRAGMA user_version").fetchone()
            if version > _VERSION:
                raise OutputError(f"{name} was harvested by a later release of marc2tab.")
            if not version:
                database.executescript(_SCHEMA)
            yield LocalCopy(folder, database)
    except sqlite3.DatabaseError as error:
        raise OutputError(f"Cannot use {short_path(hidden)}: {error}.") from error
