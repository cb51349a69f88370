"""Starts an editable project from the packaged mappings."""

import shutil
from pathlib import Path

from marc2tab.atomic import writing_to
from marc2tab.errors import OutputError
from marc2tab.project.config import packaged

_PARTS = ("mappings", "examples", "config.ini")
_IGNORED = "/.cache/\n/output/\n"


def start_project(folder: Path) -> None:
    with writing_to(folder):
        if taken := [name for name in _PARTS if (folder / name).exists()]:
            raise OutputError(
                f"{folder} already has {' and '.join(taken)}, and nothing is overwritten. "
                "Choose another folder."
            )
        for name in _PARTS:
            original = packaged(name)
            for path in sorted(original.rglob("*")) or [original]:
                if path.is_file():
                    copy = folder / path.relative_to(original.parent)
                    copy.parent.mkdir(parents=True, exist_ok=True)
                    # Not the permissions: an installed package may be read-only.
                    shutil.copyfile(path, copy)
        if not (folder / ".gitignore").exists():
            (folder / ".gitignore").write_text(_IGNORED, encoding="utf-8")
