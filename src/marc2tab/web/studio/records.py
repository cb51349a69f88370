"""The input, read in the background into a scratch database that can be searched meanwhile."""

import pickle
import re
import sqlite3
import threading
import zlib
from collections.abc import Callable, Sequence
from contextlib import closing
from pathlib import Path
from typing import Any

from marc2tab.errors import InputError, Marc2TabError
from marc2tab.folding import folded_words
from marc2tab.marc import DAMAGED, Batch, Record, parse, parse_marcedit, read_batches
from marc2tab.mistakes import counted, printable
from marc2tab.tables.steps.identifiers import issn_spelling
from marc2tab.web.studio.draft_copy import Json

_BATCH_SIZE = 100
_MOST_FOUND = 50
_MOST_WORDS = 20
_CARD = ("n", "file", "number", "id", "issn", "title")
_NAMING_TAGS = frozenset(("022", "222", "245"))


class Records:
    """A record's `n` counts through all the input, and its `number` through its file."""

    def __init__(
        self,
        inputs: Sequence[str | Path],
        encoding: str,
        database: Path,
        give_way: Callable[[], None],
    ) -> None:
        """`give_way` is called between batches, and returns once nothing more urgent runs."""
        self.inputs, self._encoding, self._database = inputs, encoding, database
        self.count, self.is_loading, self.error = 0, True, ""
        with closing(sqlite3.connect(database)) as connection:
            connection.executescript("""
                PRAGMA journal_mode = WAL;
                CREATE TABLE card (n INTEGER PRIMARY KEY, file, number, id, issn, title, words);
                CREATE INDEX place ON card (number);
                CREATE TABLE content (n INTEGER PRIMARY KEY, batch);
            """)
        self._stopping = False
        self._loader = threading.Thread(target=self._load, args=[give_way], daemon=True)
        self._loader.start()

    def close(self) -> None:
        self._stopping = True
        self._loader.join()

    def search(self, query: str) -> list[Json]:
        """Those with every word in their title, 001 or ISSN. An exact name comes first."""
        query = printable(query).strip()
        words = folded_words(query)[:_MOST_WORDS]
        if not words:
            return self._cards("instr(title, ?) ORDER BY n", query)
        number = int(query) if re.fullmatch("[0-9]{1,12}", query) else 0
        exact = self._cards(
            "n = ? OR id = ? OR issn = ? ORDER BY n", number, query, issn_spelling(query)
        )
        holds_all = " AND ".join(["instr(words, ?)"] * len(words))
        starting = " ".join(words)
        others = self._cards(f"{holds_all} ORDER BY instr(words, ?) <> 1, n", *words, starting)
        return [*exact, *(card for card in others if card not in exact)][:_MOST_FOUND]

    def find(self, wanted: Json) -> tuple[Record, Json]:
        """The record and its card, by `n`, by `file` and `number`, or from pasted `text`."""
        match wanted:
            case {"text": str(text)}:
                record = _pasted(text)
                return record, dict(zip(_CARD[3:], _names(record), strict=False))
            case {"n": int(n)} if 0 < n <= self.count:
                cards = self._cards("n = ?", n)
            case {"file": str(file), "number": int(n)} if 0 < n <= self.count:
                cards = self._cards("number = ? AND file = ?", n, printable(file))
            case _:
                cards = []
        if not cards:
            reason = "has not been read yet" if self.is_loading else "is not in the input"
            raise InputError(f"That record {reason}.")
        [(packed,)] = self._rows("SELECT batch FROM content WHERE n = ?", cards[0]["n"])
        return next(parse(pickle.loads(zlib.decompress(packed)))), cards[0]

    def _cards(self, condition: str, *values: object) -> list[Json]:
        query = f"SELECT {', '.join(_CARD)} FROM card WHERE {condition} LIMIT {_MOST_FOUND}"
        return [dict(zip(_CARD, row, strict=True)) for row in self._rows(query, *values)]

    def _rows(self, query: str, *values: object) -> list[Any]:
        with closing(sqlite3.connect(self._database)) as connection:
            return connection.execute(query, values).fetchall()

    def _load(self, give_way: Callable[[], None]) -> None:
        try:
            with closing(sqlite3.connect(self._database)) as connection:
                connection.execute("PRAGMA synchronous = OFF")
                for batch in read_batches(self.inputs, _BATCH_SIZE, encoding=self._encoding):
                    if self._stopping:
                        break
                    with connection:
                        self._add(connection, batch)
                    self.count += len(batch.records)
                    give_way()
        except (Marc2TabError, sqlite3.Error) as error:
            self.error = f"Reading stopped after {counted(self.count, 'record')}. {error}"
        finally:
            self.is_loading = False

    def _add(self, connection: sqlite3.Connection, batch: Batch) -> None:
        cards, contents = [], []
        for index, record in enumerate(parse(batch, _NAMING_TAGS)):
            n, place = self.count + index + 1, (batch.file, batch.first_number + index)
            cards.append((n, *place, *_names(record)))
            contents.append((n, zlib.compress(pickle.dumps(batch.only([index])), 1)))
        connection.executemany("INSERT INTO card VALUES (?, ?, ?, ?, ?, ?, ?)", cards)
        connection.executemany("INSERT INTO content VALUES (?, ?)", contents)


def _names(record: Record) -> tuple[str, str, str, str]:
    """Its 001, its ISSN, its title, and all the words that find it."""

    def texts(tag: str, codes: str) -> list[str]:
        fields = (field for field in record.fields if field.tag == tag)
        return [text for field in fields for code, text in field.subfields if code in codes]

    issns, key_title = list(map(issn_spelling, texts("022", "a"))), texts("222", "ab")
    title = " ".join(texts("245", "abnp") or key_title).rstrip(" /:;=,")
    words = " ".join(folded_words(" ".join([title, *key_title, record.id, *issns])))
    return record.id, issns[0] if issns else "", title, words


def _pasted(text: str) -> Record:
    records = parse_marcedit(text)
    if len(records) != 1:
        raise InputError(f"Paste one record. This text holds {len(records) or 'none'}.")
    if records[0].passed_over == DAMAGED:
        raise InputError(records[0].problems[0].message)
    return records[0]
