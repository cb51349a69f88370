"""Digests of content, from which cache keys are made."""

import hashlib
from pathlib import Path


def digest(*parts: object) -> str:
    """Parts must have a repr that shows all their content and is the same in every process."""
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:40]


def file_checksum(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
