"""The index of a graph's resources: by the path of their IRIs, by title and by word.

Entries are numbered in alphabetical order and come back in it. Ranking by relevance would have
to read every match, and take longer the larger the graph.
"""

import re
from collections import Counter
from collections.abc import Iterator
from contextlib import closing
from itertools import chain, islice
from pathlib import Path
from urllib.parse import unquote

from marc2tab.digests import digest
from marc2tab.folding import folded
from marc2tab.project.pages import Kind, Pages, PathStep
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
    CREATE TABLE kind_sizes (place INTEGER, members INTEGER);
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
    CREATE TABLE kinds AS SELECT kind, count(*) AS members, max(rank) > 0 AS is_declared
        FROM found GROUP BY kind;
"""


def index_name(pages: Pages) -> str:
    """The index's file name, which changes with the parts of pages.yml that it depends on."""
    kinds = [
        (kind.name, sorted(kind.classes), kind.namespace, kind.fragments, kind.title, kind.search)
        for kind in pages.kinds
    ]
    values = {predicate: vars(names) for predicate, names in pages.values.items()}
    parts = (kinds, pages.labels, values, sorted(pages.hidden), sorted(pages.moved))
    return f"index-{digest(*parts)}.sqlite"


def path_of(node: str) -> str | None:
    """`<http://example.org/a%20b>` gives `/a b`. None if no request could have that path."""
    found = re.fullmatch(r"<https?://[^/?#]*(/[^?#]*)>", node)
    path = unquote(found[1]) if found else ""
    is_plain = path.isprintable() and "\ufffd" not in path and not path.startswith("//")
    return path if path and is_plain and not {".", ".."} & set(path.split("/")) else None


def write_index(path: Path, reading: Reading) -> None:
    with closing(new_database(path)) as database:
        database.executescript(_SCHEMA)
        last, sizes = "", Counter[int]()
        for node in reading.triples.named_subjects():
            document = document_of(node)
            if document != last and (address := path_of(last := document)):
                database.execute("INSERT OR IGNORE INTO paths VALUES (?, ?)", (address, document))
            kinds = reading.kinds(node)
            sizes.update(map(reading.pages.kinds.index, kinds))
            is_listed = kinds or not (reading.is_part(node) or reading.moved_to(node))
            if is_listed and (entry := _entry(reading, node, kinds)):
                kind, rank, title, texts = entry
                row = (node, kind, rank, title, " ".join(texts))
                database.execute("INSERT INTO found VALUES (?, ?, ?, ?, ?)", row)
                wholes = ((text.replace(" ", ""), node) for text in texts)
                database.executemany("INSERT INTO found_wholes VALUES (?, ?)", wholes)
        database.executemany("INSERT INTO kind_sizes VALUES (?, ?)", sizes.items())
        database.executescript(_FINISH)


def _entry(
    reading: Reading, node: str, kinds: list[Kind]
) -> tuple[str, int, str, list[str]] | None:
    """Its kind, its rank among equal titles, its title, and the texts that find it.

    The kinds that pages.yml gives first rank highest, and a mere class has 0.
    """
    title = reading.title(node, kinds)
    if kinds:
        paths = [path for kind in kinds for path in kind.search]
    elif title or "#" not in node:
        paths = [(PathStep(predicate),) for predicate in reading.triples.predicates_from(node)]
    else:
        return None
    texts = [title] if paths else []
    for value in reading.follow(node, paths):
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
        sql = """SELECT kind, members FROM kinds
            WHERE is_declared = (SELECT max(is_declared) FROM kinds) ORDER BY members DESC, kind"""
        return dict(self._database.execute(sql))

    def size_of(self, kind: str) -> int:
        sql = "SELECT total(members) FROM kinds WHERE kind = ?"
        return int(self._database.execute(sql, [kind]).fetchone()[0])

    def sizes_by_place(self) -> dict[int, int]:
        """How many resources fit each kind, by its place in `Pages.kinds`."""
        return dict(self._database.execute("SELECT place, members FROM kind_sizes"))

    def of_kind(self, kind: str, skip: int, limit: int) -> list[str]:
        sql = "SELECT node FROM entries WHERE kind = ? ORDER BY id LIMIT ? OFFSET ?"
        return list(self._nodes(sql, kind, limit, skip))

    def totals(self, text: str) -> dict[str, int]:
        """How many resources of each kind the text finds, the commonest kind first."""
        if not (matches := _matches(text)):
            return {}
        sql = """SELECT kind, count(*) FROM entries
            WHERE id IN (SELECT rowid FROM words(?) UNION ALL SELECT id FROM wholes WHERE text = ?)
            GROUP BY +kind ORDER BY 2 DESC, 1"""
        return dict(self._database.execute(sql, (matches[-1], folded(text).replace(" ", ""))))

    def search(self, text: str, kind: str, skip: int, limit: int) -> list[str]:
        """The best matches first. An empty `kind` stands for any."""
        seen: set[str] = set()

        def distinct() -> Iterator[str]:
            for node in chain.from_iterable(self._tiers(text, kind)):
                if node not in seen:
                    seen.add(node)
                    yield node

        return list(islice(distinct(), skip, min(skip + limit, MOST_RESULTS)))

    def _tiers(self, text: str, kind: str) -> Iterator[Iterator[str]]:
        """Groups of matches, from exact to loose. Each is queried only when it is needed."""
        if not (matches := _matches(text)):
            return
        whole, of_kind = folded(text), "WHERE ? IN ('', +kind)"
        sql = f"SELECT node FROM wholes CROSS JOIN entries USING (id) {of_kind} AND text = ?"
        yield self._nodes(sql, kind, whole.replace(" ", ""))
        sql = f"SELECT node FROM entries {of_kind} AND title >= ? AND title < ? ORDER BY title"
        yield self._nodes(sql, kind, whole, f"{whole}!")
        sql = f"SELECT node FROM words(?) CROSS JOIN entries ON id = words.rowid {of_kind}"
        for match in matches:
            yield self._nodes(sql, match, kind)


def _matches(text: str) -> list[str]:
    """Full-text queries for the words. Each finds all that those before it find."""
    phrases = list(filter(None, map(folded, text.split())))[:_MOST_WORDS]
    if not phrases:
        return []
    words = " ".join(f'"{phrase}"' for phrase in phrases)
    may_be_begun = len(phrases[-1].split()[-1]) >= _SHORTEST_BEGINNING
    return [f"title: ({words})", words, *[f"{words}*"] * may_be_begun]
