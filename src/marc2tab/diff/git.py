"""The files of a git revision. Neither the repository nor its working copy is touched."""

import io
import os
import subprocess
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from marc2tab.errors import InputError
from marc2tab.mistakes import printable, short_path

# A git hook sets these, and they would override the folder that we ask about.
_REPOSITORY_VARIABLES = ("GIT_DIR", "GIT_WORK_TREE", "GIT_PREFIX")


@dataclass(frozen=True)
class Revision:
    root: Path
    commit: str

    def inside(self, path: Path) -> Path | None:
        """The path relative to the root of the repository, or None if it is outside."""
        real = path.resolve()
        return real.relative_to(self.root) if real.is_relative_to(self.root) else None

    def export(self, folders: Sequence[Path], target: Path) -> None:
        """Copy folders to the same places under `target`. A link becomes the file it leads to."""
        paths = [folder.as_posix() for folder in folders]
        listing = self._output("ls-tree", "-r", "-z", "--name-only", self.commit, "--", *paths)
        names = [name for name in listing.split(b"\0") if name and b"\n" not in name]
        asked = b"".join(b"%s:%s\n" % (self.commit.encode(), name) for name in names)
        answers = io.BytesIO(self._output("cat-file", "--batch", "--follow-symlinks", given=asked))
        for name in names:
            *_, kind, size = answers.readline().split()
            content = answers.read(int(size) + 1)[:-1] if size.isdigit() else b""
            path = (target / os.fsdecode(name)).resolve()
            if size.isdigit() and kind == b"blob" and path.is_relative_to(target):
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_bytes(content)

    def _output(self, *arguments: str, given: bytes = b"") -> bytes:
        done = _git(self.root, *arguments, given=given)
        if done.returncode:
            raise InputError(f"git cannot read {self.commit[:10]}: {_complaint(done)}")
        return done.stdout


def find_revision(name: str, folder: Path) -> Revision:
    """Look a name such as HEAD~3 up in the repository around `folder`, which need not exist."""
    neither = f'"{printable(name)}" is no folder or file'
    existing = next(path for path in (folder, *folder.parents) if path.is_dir())
    try:
        top = _git(existing, "rev-parse", "--show-toplevel")
    except FileNotFoundError:
        raise InputError(f"{neither}. To compare with a revision, install git.") from None
    if top.returncode:
        raise InputError(
            f"{neither}, and it cannot be a revision, as {short_path(folder)} is in no git "
            f"repository. (git says: {_complaint(top)})"
        )
    root = Path(os.fsdecode(top.stdout.rstrip(b"\r\n"))).resolve()
    found = name
    # In two steps, as a name such as ":/fix titles" would swallow the suffix.
    for suffix in ("", "^{commit}"):
        if found and found.isprintable() and not found.startswith(("-", "^")):
            done = _git(root, "rev-parse", "--verify", "--quiet", found + suffix)
            found = "" if done.returncode else done.stdout.decode().strip()
        else:
            found = ""
    if not found:
        raise InputError(
            f"{neither}, and no revision of the git repository at {root}. "
            '"git log --oneline" lists the revisions.'
        )
    return Revision(root, found)


def _git(folder: Path, *arguments: str, given: bytes = b"") -> subprocess.CompletedProcess[bytes]:
    environment = {k: v for k, v in os.environ.items() if k not in _REPOSITORY_VARIABLES}
    command = ["git", "--literal-pathspecs", "-C", str(folder), *arguments]
    return subprocess.run(command, input=given, capture_output=True, env=environment, check=False)


def _complaint(done: subprocess.CompletedProcess[bytes]) -> str:
    return printable(done.stderr.decode(errors="replace").strip().split("\n")[0])
