"""A progress bar for each stage of a run, shown only on a terminal."""

import sys
from typing import Any

from marc2tab.pipeline.options import Progress


class ProgressBar(Progress):
    def __init__(self) -> None:
        self._bar: Any = None

    def stage(self, name: str, total: int | None = None, unit: str = "") -> None:
        self.close()
        if sys.stderr.isatty():
            from tqdm import tqdm

            self._bar = tqdm(
                desc=name,
                total=total,
                unit=unit,
                unit_scale=total is None or unit == "B",
                bar_format=None if unit else "{desc}",
                leave=False,
            )

    def advance(self, amount: int) -> None:
        if self._bar is not None:
            self._bar.update(amount)

    def warn(self, message: str) -> None:
        self.close()
        print(message, file=sys.stderr)

    def close(self) -> None:
        if self._bar is not None:
            self._bar.close()
            self._bar = None
