"""How a run uses the machine. Nothing here changes what it writes."""

import warnings
from dataclasses import dataclass, field


class Progress:
    """Is told of a run's progress. Subclasses show it; this one passes on only warnings."""

    def stage(self, name: str, total: int | None = None, unit: str = "") -> None:
        pass

    def advance(self, amount: int) -> None:
        pass

    def warn(self, message: str) -> None:
        warnings.warn(message, stacklevel=2)


@dataclass(frozen=True)
class Options:
    jobs: int | None = None
    """None is one for each core."""
    cache: bool = True
    scheduler: str | None = None
    shard_size: int = 5_000
    chunk_size: int = 32_768
    """Rows of a table that one task maps."""
    progress: Progress = field(default_factory=Progress)
