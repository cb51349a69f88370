"""Loading graphs into the cache folder, where they stay until their content changes."""

import json
import os
import secrets
import shutil
import sqlite3
import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc
from filelock import FileLock, Timeout

from marc2tab.atomic import writing_to
from marc2tab.digests import file_checksum
from marc2tab.errors import InputError, OutputError
from marc2tab.graph.formats import N_TRIPLES, format_for, write_graph
from marc2tab.graph.read import read_statements
from marc2tab.graph.sort import sorted_batches
from marc2tab.graph.spill import read_blocks, write_blocks
from marc2tab.pipeline.store import key_of
from marc2tab.project.pages import Pages
from marc2tab.web.site.index import index_name, write_index
from marc2tab.web.site.reading import Reading
from marc2tab.web.site.sparql.processes import loading_meanwhile
from marc2tab.web.site.triples import Triples, write_triples

DUMP = "dump.nt.gz"
MOST_IDLE = 2
"""Stores that no server uses are cleared, but for the latest few."""

_TRIPLES, _OXIGRAPH, _SIZES = "triples.sqlite", "oxigraph", "sizes.json"
# The labels that mappings give are digests, which mean the same node in every file.
_OUR_LABEL = "_:b[0-9a-f]{20}"


@dataclass(frozen=True)
class Stored:
    key: str
    triples: Path
    index: Path
    oxigraph: Path
    dump: Path


@contextmanager
def stored(
    graphs: Sequence[Path], pages: Pages, cache: Path, tell: Callable[[str], None]
) -> Iterator[Stored]:
    """The union of the graphs, loaded unless it already is, and kept for this block."""
    key, shelf = _key(graphs), cache / "served"
    with ExitStack() as stack:
        if not _is_writable(shelf):
            shelf = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="marc2tab-")))
        folder = shelf / key
        index = folder / index_name(pages)
        with _writing_in(shelf), FileLock(shelf / "lock"):
            if not _is_whole(folder):
                tell(f"Loading {', '.join(map(str, graphs))}. Later starts will reuse this work.")
                _load(graphs, folder, pages)
            if not index.exists():
                _write_index(folder, pages)
            claim = folder / f"{secrets.token_hex(8)}.lock"
            stack.callback(claim.unlink, missing_ok=True)
            stack.enter_context(FileLock(claim))
            _clear_idle(shelf)
        yield Stored(key, folder / _TRIPLES, index, folder / _OXIGRAPH, folder / DUMP)


def _key(graphs: Sequence[Path]) -> str:
    parts = []
    for path in graphs:
        name = path.name.lower().removesuffix(".gz")
        # In other formats, relative IRIs depend on where the file is.
        base = None if name.endswith(N_TRIPLES.extensions) else path.absolute()
        try:
            parts.append((file_checksum(path), base))
        except OSError as error:
            raise InputError(f"Cannot read {path}: {error.strerror}.") from None
    return key_of(parts)


def _is_writable(shelf: Path) -> bool:
    with suppress(OSError):
        # A full graph is not for the machine's other users either.
        shelf.mkdir(mode=0o700, parents=True, exist_ok=True)
    return os.access(shelf, os.W_OK)


@contextmanager
def _writing_in(shelf: Path) -> Iterator[None]:
    try:
        with writing_to(shelf):
            yield
    except sqlite3.OperationalError as error:
        raise OutputError(f"Cannot write {shelf}: {error}.") from error


def _is_whole(folder: Path) -> bool:
    with suppress(OSError, ValueError):
        sizes = json.loads((folder / _SIZES).read_text(encoding="utf-8"))
        return all((folder / name).stat().st_size == size for name, size in sizes.items())
    return False


def _load(graphs: Sequence[Path], folder: Path, pages: Pages) -> None:
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    try:
        _fill(graphs, folder, pages)
        if _key(graphs) != folder.name:
            raise InputError("A graph changed while it was being loaded. Start again.")
    except BaseException:
        shutil.rmtree(folder, ignore_errors=True)
        raise
    files = [folder / DUMP, folder / _TRIPLES, *(folder / _OXIGRAPH).iterdir()]
    sizes = {str(path.relative_to(folder)): path.stat().st_size for path in files}
    (folder / _SIZES).write_text(json.dumps(sizes), encoding="utf-8")


def _fill(graphs: Sequence[Path], folder: Path, pages: Pages) -> None:
    statements = sorted_batches(_statements(graphs), folder, os.cpu_count() or 1)
    ordered = write_blocks(statements, folder / "sorted")
    with (folder / DUMP).open("wb") as file:
        write_graph(read_blocks(ordered, keep=True), format_for(DUMP), file, {})
    with loading_meanwhile(folder / DUMP, folder / _OXIGRAPH):
        write_triples(folder / _TRIPLES, (block.to_pylist() for block in read_blocks(ordered)))
        _write_index(folder, pages)


def _statements(graphs: Sequence[Path]) -> Iterator[pa.Array]:
    """With several files, each one's blank node labels get its number in front."""
    for number, path in enumerate(graphs):
        for batch in read_statements(path):
            for before, after in [("^", " "), (r"^\S+ \S+ ", "$")] if len(graphs) > 1 else ():
                is_ours = pc.match_substring_regex(batch, before + _OUR_LABEL + after)
                renamed = pc.replace_substring_regex(
                    batch, f"({before}_:)", rf"\1f{number}x", max_replacements=1
                )
                batch = pc.if_else(is_ours, batch, renamed)
            yield batch


def _write_index(folder: Path, pages: Pages) -> None:
    draft = folder / "index.part"
    draft.unlink(missing_ok=True)
    if not _is_claimed(folder):
        for earlier in folder.glob("index-*"):
            earlier.unlink()
    with closing(Triples(folder / _TRIPLES)) as triples:
        write_index(draft, Reading(triples, pages))
    draft.replace(folder / index_name(pages))


def _is_claimed(folder: Path) -> bool:
    try:
        for claim in folder.glob("*.lock"):
            with FileLock(claim, timeout=0):
                pass
    except Timeout:
        return True
    return False


def _clear_idle(shelf: Path) -> None:
    """A folder's time is that of its latest use, as a claim comes and goes in it."""
    folders = sorted(filter(Path.is_dir, shelf.iterdir()), key=lambda one: -one.stat().st_mtime)
    idle = [folder for folder in folders if not _is_claimed(folder)]
    for folder in set(idle) - set(list(filter(_is_whole, idle))[:MOST_IDLE]):
        shutil.rmtree(folder, ignore_errors=True)
