"""Starts an editable project from the packaged mappings."""

import re
import shutil
from collections.abc import Sequence
from pathlib import Path

from marc2tab.atomic import writing_to
from marc2tab.errors import OutputError
from marc2tab.workbench.upgrade.merge_entries import with_profile_sections
from marc2tab.workbench.upgrade.needs import files_for
from marc2tab.workbench.upgrade.versions import (
    BASE,
    CONFIG,
    PARTS,
    Base,
    pack,
    packaged_files,
    profiles_in,
)

_IGNORED = "/.cache/\n/output/\n"


def start_project(folder: Path, profiles: Sequence[str] = ()) -> None:
    """Copy the packaged files to a folder: all, or only those that the named profiles need."""
    with writing_to(folder):
        if taken := [name for name in PARTS if (folder / name).exists()]:
            adding = "".join(f" --add {name}" for name in profiles)
            raise OutputError(
                f"{folder} already has {' and '.join(taken)}, and nothing is overwritten. "
                f'Choose another folder, or run "marc2tab upgrade{adding}" in this one.'
            )
        files = files_for(packaged_files(), profiles) if profiles else packaged_files()
        for file in files.values():
            (folder / file.name).parent.mkdir(parents=True, exist_ok=True)
            # Not the permissions: an installed package may be read-only.
            shutil.copyfile(file.path, folder / file.name)
        if profiles:
            text = with_profile_sections(files[CONFIG].text, profiles_in(files))
            chosen = f"profiles = {' '.join(dict.fromkeys(profiles))}"
            (folder / CONFIG).write_bytes(re.sub("(?m)^profiles =.*", chosen, text).encode())
        (folder / BASE).parent.mkdir(exist_ok=True)
        (folder / BASE).write_bytes(pack(Base(files, is_small=bool(profiles))))
        if not (folder / ".gitignore").exists():
            (folder / ".gitignore").write_text(_IGNORED, encoding="utf-8")
