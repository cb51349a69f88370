import os
import shutil
import subprocess
import sys

import pytest

from support import EXAMPLES, ROOT, strict_lines

PIP = [sys.executable, "-m", "pip", "-q"]
OFFLINE = ["--no-deps", "--no-build-isolation", "--no-index"]


def call(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.mark.parametrize("way", ["wheel", "git"])
def test_an_installed_copy_works_with_its_packaged_mappings(here, way):
    source = here / "source"
    for name in ("src", "mappings", "examples", "docs"):
        shutil.copytree(ROOT / name, source / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "config.ini", ".gitignore"):
        shutil.copy(ROOT / name, source)
    if way == "wheel":
        call(*PIP, "wheel", *OFFLINE, "-w", here, source)
        (requirement,) = here.glob("*.whl")
    else:
        identity = ["-c", "user.name=Test", "-c", "user.email=test@example.org"]
        for command in (["init"], ["add", "."], [*identity, "commit", "-m", "All"]):
            call("git", *command, cwd=source)
        requirement = f"git+{source.as_uri()}"
    call(*PIP, "install", *OFFLINE, "--target", here / "site", requirement)
    shutil.rmtree(source)
    installed = {"env": os.environ | {"PYTHONPATH": str(here / "site")}}
    where = "from marc2tab.project.config import packaged; print(packaged('mappings'))"
    assert call(sys.executable, "-c", where, **installed).startswith(str(here / "site"))

    call(here / "site/bin/marc2tab", "materialize", EXAMPLES, "-o", "out.nt", **installed)
    call(here / "site/bin/marc2tab", "init", "mine", **installed)
    call(here / "site/bin/marc2tab", "materialize", cwd="mine", **installed)
    assert strict_lines("out.nt") == strict_lines("mine/output/graph.nt") != []
