"""The index of a graph's resources: by the path of their IRIs, by title and by word.

Entries are numbered in alphabetical order and come back in it. Ranking by relevance would have
to read every match, and take longer the larger the graph.
"""

import re
from collections.abc import Iterator
from contextlib import closing
from itertools import chain, islice
from pathlib import Path
from urllib.parse import unquote

from marc2tab.digests import digest
from marc2tab.folding import folded
from marc2tab.project.pages import Pages, Step
from marc2tab.web.site.reading import Reading
from marc2tab.web.site.triples import document_of, new_database, read_database

MOST_RESULTS = 1000
_MOST_WORDS = 20
_SHORTEST_BEGINNING = 3
_SCHEMA = """
    CREATE TABLE paths (path TEXT PRIMARY KEY, node TEXT) WITHOUT ROWID;
    CREATE TEMP TABLE found (node TEXT, kind TEXT, rank INTEGER, title TEXT, texts TEXT);
    CREATE TABLE entries (id INTEGER PRIMARY KEY, node TEXT, kind TEXT, title TEXT);
    CREATE TEMP TABLE found_wholes (text TEXT, node TEXT);
    CREATE TABLE wholes (text TEXT, id INTEGER, PRIMARY KEY (text, id)) WITHOUT ROWID;
    CREATE VIRTUAL TABLE words USING fts5(
        title, texts, content='', tokenize='ascii', prefix='3 4 5 6', columnsize=0);
"""
_FINISH = """
    CREATE TEMP TABLE ordered AS SELECT * FROM found ORDER BY title = '', title, rank DESC, node;
    INSERT INTO entries SELECT rowid, node, kind, iif(texts = '', NULL, title) FROM ordered;
    INSERT INTO words (rowid, title, texts) SELECT rowid, title, texts FROM ordered
        WHERE texts != '';
    INSERT INTO words (words) VALUES ('optimize');
    INSERT OR IGNORE INTO wholes SELECT text, id FROM found_wholes JOIN entries USING (node)
        ORDER BY 1, 2;
    CREATE INDEX by_title ON entries (title);
    CREATE INDEX by_kind ON entries (kind);
    CREATE TABLE kinds AS SELECT kind, count(*) AS members FROM found
        WHERE (rank > 0) = (SELECT max(rank) > 0 FROM found) GROUP BY kind;
"""


def index_name(pages: Pages) -> str:
    """It changes with those parts of pages.yml that decide what the index holds."""
    kinds = [(k.name, sorted(k.classes), k.namespace, k.title, k.search) for k in pages.kinds]
    return f"index-{digest(kinds, pages.labels, sorted(pages.hidden))}.sqlite"


def path_of(node: str) -> str | None:
    """The decoded path of a web address, if a browser would ask for just that."""
    found = re.fullmatch(r"<https?://[^/?#]*(/[^?#]*)>", node)
    path = unquote(found[1]) if found else ""
    is_plain = path.isprintable() and "\ufffd" not in path and not path.startswith("//")
    return path if path and is_plain and not {".", ".."} & set(path.split("/")) else None


def write_index(path: Path, reading: Reading) -> None:
    with closing(new_database(path)) as database:
        database.executescript(_SCHEMA)
        last = ""
        for node in reading.triples.named_subjects():
            document = document_of(node)
            if document != last and (address := path_of(last := document)):
                database.execute("INSERT OR IGNORE INTO paths VALUES (?, ?)", (address, document))
            if not reading.is_part(node) and (entry := _entry(reading, node)):
                kind, rank, title, texts = entry
                row = (node, kind, rank, title, " ".join(texts))
                database.execute("INSERT INTO found VALUES (?, ?, ?, ?, ?)", row)
                wholes = ((text.replace(" ", ""), node) for text in texts)
                database.executemany("INSERT INTO found_wholes VALUES (?, ?)", wholes)
        database.executescript(_FINISH)


def _entry(reading: Reading, node: str) -> tuple[str, int, str, list[str]] | None:
    """Its kind, its rank among equal titles, its title, and the texts that find it.

    The kinds that pages.yml gives first rank highest, and a mere class has 0.
    """
    kinds = reading.kinds(node)
    title = reading.title(node, kinds)
    if kinds:
        trails = [trail for kind in kinds for trail in kind.search]
    elif title or "#" not in node:
        trails = [(Step(predicate),) for predicate in reading.triples.predicates_from(node)]
    else:
        return None
    texts = [title] if trails else []
    for value in reading.follow(node, trails):
        if value[0] == '"':
            texts.append(reading.text(value))
        elif kinds or reading.is_part(value):
            texts.append(reading.title(value))
    name = kinds[0].name if kinds else reading.kind_name(node)
    rank = len(reading.pages.kinds) - reading.pages.kinds.index(kinds[0]) if kinds else 0
    return name, rank, folded(title), list(filter(None, dict.fromkeys(map(folded, texts))))


class Index:
    """A connection for one thread."""

    def __init__(self, path: Path) -> None:
        self._database = read_database(path)

    def close(self) -> None:
        self._database.close()

    def _nodes(self, sql: str, *values: object) -> Iterator[str]:
        for (node,) in self._database.execute(sql, values):
            yield node

    def at(self, path: str) -> str | None:
        return next(self._nodes("SELECT node FROM paths WHERE path = ?", path), None)

    def kinds(self) -> dict[str, int]:
        """The declared kinds with their sizes, or if there are none, the classes."""
        return dict(self._database.execute("SELECT * FROM kinds ORDER BY members DESC, kind"))

    def of_kind(self, kind: str, skip: int, limit: int) -> list[str]:
        sql = "SELECT node FROM entries WHERE kind = ? ORDER BY id LIMIT ? OFFSET ?"
        return list(self._nodes(sql, kind, limit, skip))

    def search(self, text: str, skip: int, limit: int) -> list[str]:
        seen: set[str] = set()

        def distinct() -> Iterator[str]:
            for node in chain.from_iterable(self._tiers(text)):
                if node not in seen:
                    seen.add(node)
                    yield node

        return list(islice(distinct(), skip, min(skip + limit, MOST_RESULTS)))

    def _tiers(self, text: str) -> Iterator[Iterator[str]]:
        """Ever looser matches. A tier is read only if those before it leave room."""
        phrases = list(filter(None, map(folded, text.split())))[:_MOST_WORDS]
        if not phrases:
            return
        whole = folded(text)
        sql = "SELECT node FROM wholes CROSS JOIN entries USING (id) WHERE text = ?"
        yield self._nodes(sql, whole.replace(" ", ""))
        sql = "SELECT node FROM entries WHERE title >= ? AND title < ? ORDER BY title"
        yield self._nodes(sql, whole, f"{whole}!")
        words = " ".join(f'"{phrase}"' for phrase in phrases)
        matches = [f"title: ({words})", words]
        if len(whole.split()[-1]) >= _SHORTEST_BEGINNING:
            matches.append(f"{words}*")
        sql = "SELECT node FROM words(?) CROSS JOIN entries ON id = words.rowid"
        for match in matches:
            yield self._nodes(sql, match)
