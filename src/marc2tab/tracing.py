"""Which files a result was read from, so that it can be used again while they stay the same."""

import hashlib
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeVar

Result = TypeVar("Result")


@dataclass
class Trace:
    files: dict[str, str] = field(default_factory=dict)
    """The checksum of each file as it was read, by its path."""
    tables: dict[str, str] = field(default_factory=dict)
    """The `interface` of each table that was asked for, by its name. Its files are not listed."""
    has_mistakes: bool = False
    """If so, the result is not used again, so that they are reported again."""


_current: ContextVar[Trace | None] = ContextVar("trace", default=None)


@contextmanager
def tracing() -> Iterator[Trace]:
    """What is noted in the block counts for any block around it too."""
    token = _current.set(trace := Trace())
    try:
        yield trace
    finally:
        _current.reset(token)
        note(trace)


@contextmanager
def untraced() -> Iterator[None]:
    """What is read in the block counts for no block around it."""
    token = _current.set(None)
    try:
        yield
    finally:
        _current.reset(token)


def note(trace: Trace) -> None:
    if current := _current.get():
        if not trace.files.keys() <= current.files.keys():
            # Of a file that changed meanwhile, the checksum that no longer fits must stay.
            current.files = trace.files | current.files
        current.tables |= trace.tables
        current.has_mistakes |= trace.has_mistakes


def note_file(path: Path, data: bytes) -> None:
    note(Trace({str(path): hashlib.sha256(data).hexdigest()}))


def note_mistake() -> None:
    note(Trace(has_mistakes=True))


class Once:
    """Caches results by key. A cache hit adds the result's files to the current trace too."""

    def __init__(self) -> None:
        self.sound: dict[Hashable, tuple[Any, Trace]] = {}
        """What was read without mistakes."""
        self._flawed: dict[Hashable, tuple[Any, Trace]] = {}

    def get(self, key: Hashable, read: Callable[[], Result]) -> Result:
        result: Result
        if known := self.sound.get(key) or self._flawed.get(key):
            result, trace = known
            note(trace)
        else:
            with tracing() as trace:
                result = read()
            (self._flawed if trace.has_mistakes else self.sound)[key] = result, trace
        return result
