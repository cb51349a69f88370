"""Keeps loaded graphs in the cache folder, where they are reused until their content changes."""

import json
import secrets
import shutil
import tempfile
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

from filelock import FileLock, Timeout

from marc2tab.atomic import writing_to
from marc2tab.caches import is_writable
from marc2tab.digests import file_checksum
from marc2tab.errors import InputError
from marc2tab.graph.formats import N_TRIPLES
from marc2tab.pipeline.store import key_of
from marc2tab.project.pages import Pages
from marc2tab.web.site.index import index_name
from marc2tab.web.site.loading import DUMP, OXIGRAPH, TRIPLES, add_index, fill
from marc2tab.web.site.sparql import engine
from marc2tab.web.site.workers import Worker

MOST_IDLE = 2
"""How many stores that no server uses are kept."""

_SIZES = "sizes.json"


@dataclass(frozen=True)
class Stored:
    key: str
    triples: Path
    index: Path
    oxigraph: Path
    dump: Path


@contextmanager
def stored(
    graphs: Sequence[Path],
    pages: Pages,
    cache: Path,
    tell: Callable[[str], None],
    cancel: threading.Event | None = None,
) -> Iterator[Stored]:
    """The union of the graphs, loaded unless it already is, and kept for this block.

    With `cancel`, loading runs at a low priority, and stops when that is set.
    """
    key, root = _key(graphs), cache / "served"
    with ExitStack() as stack:
        # A full graph is not for the machine's other users either.
        if not is_writable(root, 0o700):
            root = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="marc2tab-")))
        folder = root / key
        index = folder / index_name(pages)
        with writing_to(root), FileLock(root / "lock"):
            if not _is_whole(folder):
                tell(f"Loading {', '.join(map(str, graphs))}. Later starts will reuse this work.")
                _load(graphs, folder, pages, cancel)
            if not index.exists():
                for earlier in () if _is_claimed(folder) else folder.glob("index-*"):
                    earlier.unlink()
                _in_worker(cancel, add_index, folder, pages)
            claim = folder / f"{secrets.token_hex(8)}.lock"
            stack.callback(claim.unlink, missing_ok=True)
            # The thread of the last request that reads the store releases it.
            stack.enter_context(FileLock(claim, thread_local=False))
            _clear_idle(root)
        yield Stored(key, folder / TRIPLES, index, folder / OXIGRAPH, folder / DUMP)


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
    return key_of(parts, engine.version())


def _is_whole(folder: Path) -> bool:
    with suppress(OSError, ValueError):
        sizes = json.loads((folder / _SIZES).read_text(encoding="utf-8"))
        return all((folder / name).stat().st_size == size for name, size in sizes.items())
    return False


def _load(
    graphs: Sequence[Path], folder: Path, pages: Pages, cancel: threading.Event | None
) -> None:
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    try:
        _in_worker(cancel, fill, folder, pages, graphs)
        if _key(graphs) != folder.name:
            raise InputError("A graph changed while it was being loaded. Start again.")
    except BaseException:
        shutil.rmtree(folder, ignore_errors=True)
        raise
    files = [folder / DUMP, folder / TRIPLES, *(folder / OXIGRAPH).glob("*/*")]
    sizes = {str(path.relative_to(folder)): path.stat().st_size for path in files}
    (folder / _SIZES).write_text(json.dumps(sizes), encoding="utf-8")


def _in_worker(cancel: threading.Event | None, job: Callable[..., None], *values: object) -> None:
    """Run a job in another process, which unlike a thread can be stopped and frees its memory."""
    with closing(Worker(is_nice=cancel is not None)) as worker:
        try:
            worker.call(job, *values, until=cancel.is_set if cancel else lambda: False)
        except EOFError:
            raise InputError("Loading stopped, perhaps for lack of memory.") from None


def _is_claimed(folder: Path) -> bool:
    try:
        for claim in folder.glob("*.lock"):
            with FileLock(claim, timeout=0):
                pass
    except Timeout:
        return True
    return False


def _clear_idle(root: Path) -> None:
    """Delete unused stores but the latest. Taking a lock in a folder updates its time."""
    folders = sorted(filter(Path.is_dir, root.iterdir()), key=lambda one: -one.stat().st_mtime)
    idle = [folder for folder in folders if not _is_claimed(folder)]
    for folder in set(idle) - set(list(filter(_is_whole, idle))[:MOST_IDLE]):
        shutil.rmtree(folder, ignore_errors=True)
