"""Writes files so that a failed or interrupted run leaves the previous ones intact."""

import errno
import io
import os
import secrets
import signal
import stat
import sys
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO

from marc2tab.errors import OutputError

if TYPE_CHECKING:
    from _typeshed import ReadableBuffer

if sys.platform != "win32":
    import fcntl

_MOST_BYTES_WAITING = 32 << 20
_CAUSES = {
    errno.ENOSPC: "the disk is full",
    errno.EDQUOT: "your disk quota is used up",
    errno.EFBIG: "the file is larger than this disk or account allows",
    errno.EACCES: "you do not have permission, or another program has it open",
    errno.EPERM: "you do not have permission",
    errno.EROFS: "the disk is read-only",
    errno.EISDIR: "it is a folder; give the name of a file",
    errno.ENOTDIR: "a part of the path is a file, not a folder",
    errno.EEXIST: "a part of the path is a file, not a folder",
    errno.ENAMETOOLONG: "the name is too long",
    errno.ELOOP: "its symbolic links go round in a circle",
}


@contextmanager
def writing_to(path: Path | str) -> Iterator[None]:
    """Turn an OSError into an OutputError that names the path. A closed pipe passes through."""
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        cause = _CAUSES.get(error.errno or 0) or error.strerror or str(error)
        raise OutputError(f"Cannot write {path}: {cause}.") from error


def refuse_overwriting(outputs: Iterable[Path], inputs: Iterable[Path]) -> None:
    """Raise OutputError if an output is one of the inputs, under whatever path or link."""
    output_of = {identity: path for path in outputs if (identity := _identity(path))}
    for path in inputs:
        if (identity := _identity(path)) and identity in output_of:
            raise OutputError(
                f"Cannot write {output_of[identity]}: it would overwrite the input {path}. "
                "Choose another name for the output."
            )


def _identity(path: Path) -> tuple[int, int] | Path | None:
    """A key that is equal for all paths to one file. None for a device or a missing file."""
    try:
        real = Path(os.path.realpath(path))
        status = real.stat()
    except OSError:
        return None
    if not stat.S_ISREG(status.st_mode):
        return None
    # Some network drives give every file the number 0.
    return (status.st_dev, status.st_ino) if status.st_ino else real


class _OutputFile(io.FileIO):
    """A file whose write errors name the path that the user gave."""

    def __init__(self, descriptor: int, path: Path) -> None:
        super().__init__(descriptor, "wb", closefd=False)
        self._path = path
        self._bytes_waiting = 0

    def write(self, data: "ReadableBuffer", /) -> int:
        with writing_to(self._path):
            written = super().write(data)
        self._bytes_waiting += written
        if self._bytes_waiting > _MOST_BYTES_WAITING:
            self._bytes_waiting = 0
            _start_syncing(self.fileno())
        return written


@dataclass
class _Output:
    path: Path
    target: Path
    temporary: Path | None
    # Kept apart from the stream, so that the lock holds even if a caller closes the stream.
    descriptor: int | None
    stream: BinaryIO

    def close(self) -> None:
        descriptor, self.descriptor = self.descriptor, None
        if descriptor is not None:
            os.close(descriptor)


class Replacement:
    """Output files that all replace their targets at the end of a `replacing` block."""

    def __init__(self) -> None:
        self._outputs: list[_Output] = []
        self._stale: list[Path] = []

    def open(self, path: Path) -> BinaryIO:
        """A stream for the new content of `path`. The caller may close it, but need not."""
        with writing_to(path):
            target = Path(os.path.realpath(path))
            mode = _mode(path)
            if mode is None or stat.S_ISREG(mode):
                if any(output.target == target for output in self._outputs):
                    raise OutputError(f"Cannot write {path}: two outputs would be the same file.")
                # Clear each folder only once: on some network drives our locks would not protect
                # our own temporary files from us.
                if all(output.target.parent != target.parent for output in self._outputs):
                    target.parent.mkdir(parents=True, exist_ok=True)
                    _clear_leftovers(target.parent)
                temporary, descriptor = _create_beside(target, mode)
            else:
                temporary, descriptor = None, _open(path, 0)
        stream = io.BufferedWriter(_OutputFile(descriptor, path), 1 << 16)
        self._outputs.append(_Output(path, target, temporary, descriptor, stream))
        return stream

    def remove(self, path: Path) -> None:
        """Delete `path`, if it is a file, once the new files are in place."""
        self._stale.append(path)

    def _commit(self) -> None:
        for output in self._outputs:
            with writing_to(output.path):
                output.stream.close()
                if output.temporary and output.descriptor is not None:
                    _sync(output.descriptor)
        with _uninterrupted():
            for output in self._outputs:
                with writing_to(output.path):
                    if sys.platform == "win32":
                        output.close()
                    if output.temporary:
                        output.temporary.replace(output.target)
            written = {output.target for output in self._outputs}
            for path in self._stale:
                with writing_to(path):
                    if path.is_file() and path.resolve() not in written:
                        path.unlink(missing_ok=True)

    def _release(self) -> None:
        for output in self._outputs:
            with suppress(OSError, OutputError):
                output.stream.close()
            with suppress(OSError):
                output.close()
            if output.temporary:
                with suppress(OSError):
                    output.temporary.unlink()


@contextmanager
def replacing() -> Iterator[Replacement]:
    """Files opened in this block replace their targets only if it raises no exception."""
    files = Replacement()
    try:
        yield files
        files._commit()
    finally:
        files._release()


def _mode(path: Path) -> int | None:
    try:
        mode = path.stat().st_mode
    except FileNotFoundError:
        return None
    if stat.S_ISDIR(mode):
        raise OSError(errno.EISDIR, "")
    # A rename would succeed, but whoever made the file read-only wanted it kept.
    if stat.S_ISREG(mode) and not os.access(path, os.W_OK):
        raise OutputError(f"Cannot write {path}: the file is read-only.")
    return mode


def _open(path: Path, flags: int) -> int:
    return os.open(path, flags | os.O_WRONLY | getattr(os, "O_BINARY", 0), 0o666)


def _start_syncing(descriptor: int) -> None:
    """Lets the disk work while a large file is still being made, so that `_sync` need not wait."""
    if sys.platform == "linux":
        with suppress(OSError):
            os.posix_fadvise(descriptor, 0, 0, os.POSIX_FADV_DONTNEED)


def _sync(descriptor: int) -> None:
    try:
        os.fsync(descriptor)
    except OSError as error:
        if error.errno not in (errno.EINVAL, errno.ENOTSUP):
            raise


def _create_beside(target: Path, mode: int | None) -> tuple[Path, int]:
    """A new temporary file, locked so that other runs can tell it from a leftover."""
    while True:
        temporary = target.with_name(f".marc2tab-{secrets.token_hex(8)}.tmp")
        descriptor = _open(temporary, os.O_CREAT | os.O_EXCL)
        if sys.platform != "win32":
            with suppress(OSError):
                fcntl.flock(descriptor, fcntl.LOCK_EX)
        # Another run may have cleared it away in the instant before it was locked.
        if temporary.exists():
            break
        os.close(descriptor)
    if mode is not None:
        with suppress(OSError):
            temporary.chmod(stat.S_IMODE(mode))
    return temporary, descriptor


def _clear_leftovers(folder: Path) -> None:
    for path in folder.glob(f".marc2tab-{'[0-9a-f]' * 16}.tmp"):
        with suppress(OSError):
            if sys.platform == "win32":
                # Windows refuses this while the file's writer lives.
                path.unlink()
            elif path.is_file():
                with path.open("r+b") as file:
                    fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
                    path.unlink()


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Put off Ctrl-C and SIGTERM, which could otherwise leave a new graph with an old report."""
    received: list[int] = []
    handlers = {}
    if threading.current_thread() is threading.main_thread():
        for number in (signal.SIGINT, signal.SIGTERM):
            if signal.getsignal(number) is not None:
                handlers[number] = signal.signal(number, lambda caught, _: received.append(caught))
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        if received:
            signal.raise_signal(received[0])
