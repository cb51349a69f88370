"""Digests of content, from which cache keys are made."""

import hashlib


def digest(*parts: object) -> str:
    """Parts must have a repr that shows all their content and is the same in every process."""
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:40]
