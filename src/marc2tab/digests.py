"""Digests of content, from which cache keys are made."""

import hashlib
from pathlib import Path


def digest(*parts: object) -> str:
    """A hash of the parts. Each needs a repr that is complete and the same in every process."""
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:40]


def file_checksum(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
