"""A published graph, free or full, which is reloaded when its files are replaced."""

import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path

from marc2tab.errors import Marc2TabError
from marc2tab.project.pages import Pages
from marc2tab.web.site.sparql.engine import Limits
from marc2tab.web.site.sparql.pool import Pool
from marc2tab.web.site.stores import Stored, stored

SECONDS_BETWEEN_LOOKS = 1.0
_SECONDS_TO_STOP = 5


@dataclass
class _Version:
    store: Stored
    release: Callable[[], None]
    users: int = 1
    """The requests that read it, and one more while it is the current version."""


class Edition:
    """Loads the graphs now, and in the background whenever their files change."""

    def __init__(
        self,
        graphs: Sequence[Path],
        pages: Pages,
        cache: Path,
        limits: Limits,
        tell: Callable[[str], None],
    ) -> None:
        self._graphs, self._pages, self._cache, self._tell = graphs, pages, cache, tell
        self.pool = Pool(limits)
        self._lock, self._closing = threading.Lock(), threading.Event()
        state = self._file_states()
        self._current = self._load(None)
        self._watcher = threading.Thread(target=self._watch, args=[state], daemon=True)
        self._watcher.start()

    def close(self) -> None:
        self._closing.set()
        self.pool.close()
        self._watcher.join(_SECONDS_TO_STOP)
        self._leave(self._current)

    @contextmanager
    def current(self) -> Iterator[Stored]:
        """The latest store, which stays on disk for this block even if a newer one comes."""
        with self._lock:
            version = self._current
            version.users += 1
        try:
            yield version.store
        finally:
            self._leave(version)

    def _leave(self, version: _Version) -> None:
        with self._lock:
            version.users -= 1
            if not version.users:
                version.release()

    def _load(self, cancel: threading.Event | None) -> _Version:
        stack = ExitStack()
        store = stored(self._graphs, self._pages, self._cache, self._tell, cancel)
        return _Version(stack.enter_context(store), stack.close)

    def _file_states(self) -> list[tuple[int, int, int]] | None:
        try:
            found = [path.stat() for path in self._graphs]
        except OSError:
            return None
        return [(one.st_ino, one.st_size, one.st_mtime_ns) for one in found]

    def _watch(self, tried: object) -> None:
        before = tried
        while not self._closing.wait(SECONDS_BETWEEN_LOOKS):
            now = self._file_states()
            # A file that differs from one look to the next is still being written.
            if now and now == before != tried:
                tried = now
                self._take_up()
            before = now

    def _take_up(self) -> None:
        try:
            new = self._load(self._closing)
        except (Marc2TabError, OSError) as error:
            if not self._closing.is_set():
                self._tell(f"{error}\nThe earlier graph is still being served.")
            return
        with self._lock:
            old, self._current = self._current, new
        self._leave(old)
        if new.store.key != old.store.key:
            self._tell(f"Now serving the new {', '.join(map(str, self._graphs))}.")
