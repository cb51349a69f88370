"""What tests of whole commands share."""

import csv
import re
import shutil
import subprocess
import sys
import textwrap
from pathlib import Path

import pyoxigraph
import rdflib
from click.testing import CliRunner
from rdflib.compare import isomorphic

from marc2tab.cli import marc2tab

ROOT = Path(__file__).resolve().parents[1]
EXAMPLES = ROOT / "examples" / "serials.mrk"
LEADER = "=LDR  00000cas\\a2200000\\i\\4500"
EX = "http://example.org/"
COMMAND = [sys.executable, "-m", "marc2tab"]


def run(*arguments, stdin=None):
    """The command line, in this process. A traceback fails the test."""
    return CliRunner().invoke(marc2tab, list(map(str, arguments)), stdin, catch_exceptions=False)


def succeed(*arguments):
    result = run(*arguments)
    assert result.exit_code == 0, result.output
    return result


def write(path, text):
    path = Path(path)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
    return path


def edit(path, old, new):
    text = Path(path).read_text(encoding="utf-8")
    assert old in text
    Path(path).write_text(text.replace(old, new), encoding="utf-8")


def mrk(*records):
    """MarcEdit text from lists of lines. Each record gets a leader and an 001."""
    return "\n".join(
        "\n".join([LEADER, f"=001  r{number}", *lines, ""])
        for number, lines in enumerate(records, 1)
    )


def copy_project(folder):
    shutil.copytree(ROOT / "mappings", folder / "mappings")
    shutil.copytree(ROOT / "examples", folder / "examples")
    shutil.copy(ROOT / "config.ini", folder)
    return folder


def small_project(folder, mappings, **files):
    """One profile, "p", over a table "thing" with a row for each 900 and its $a to $d."""
    columns = "".join(f"  {c}: {{about: Subfield {c}., from: ${c}, take: all}}\n" for c in "abcd")
    write(
        folder / "config.ini", "[CONFIGURATION]\ninput = in.mrk\nprofiles = p\ncache_dir = .cache"
    )
    write(folder / "mappings/tables/thing.yml", f'about: Things.\nrows: "900"\ncolumns:\n{columns}')
    prefixes = f"prefixes:\n  ex: {EX}\n  xsd: http://www.w3.org/2001/XMLSchema#\n"
    write(folder / "mappings/prefixes.yml", prefixes)
    write(folder / "mappings/p/main.yml", mappings)
    for name, text in files.items():
        write(folder / "mappings" / re.sub("_(?=[a-z]+$)", ".", name).replace("__", "/"), text)
    return folder


def strict_lines(path):
    """The lines of an N-Triples file, once a strict parser has taken each for one triple."""
    lines = Path(path).read_bytes().decode().split("\n")[:-1]
    with Path(path).open("rb") as file:
        assert sum(1 for _ in pyoxigraph.parse(file, "application/n-triples")) == len(lines)
    return lines


def same_graph(one, other):
    return isomorphic(rdflib.Graph().parse(one), rdflib.Graph().parse(other))


def problems(path="graph.problems.csv"):
    with Path(path).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def stock_engine(folder):
    """The distinct lines that stock morph-kgc makes of what `compile` left in the folder."""
    command = [sys.executable, "-m", "morph_kgc", "config.ini"]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return sorted(set(strict_lines(Path(folder) / "graph.nt")))
