"""The shipped mappings in the reference parser: npm install --global @rmlio/yarrrml-parser."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

from marc2tab.project.profiles import Mappings
from support import ROOT, write


@pytest.fixture(scope="module")
def parse():
    if not (shutil.which("node") and shutil.which("npm")):
        pytest.skip("Node.js is not installed")
    modules = os.environ.get("NODE_PATH") or subprocess.getoutput("npm root --global")
    if not Path(modules, "@rmlio", "yarrrml-parser").is_dir():
        pytest.skip("@rmlio/yarrrml-parser is not installed")
    command = ["node", Path(__file__).with_name("reference_parser.js")]
    environment = os.environ | {"NODE_PATH": modules}
    return lambda *files: subprocess.run(
        [*command, *files], env=environment, capture_output=True, text=True
    )


def test_every_shipped_file_parses(parse):
    folders = Mappings(ROOT / "mappings").profile_folders.values()
    done = parse(*(path for folder in folders for path in folder.glob("*.yml")))
    assert (done.stdout + done.stderr, done.returncode) == ("", 0)


def test_a_list_parses_and_an_unknown_prefix_does_not(parse, tmp_path):
    text = """
    mappings:
      m:
        sources: [[part.csv~csv]]
        s: schema:$(id)
        po:
          - [schema:a, $(node)~blanknode, rdf:List]
          - [schema:b, [[$(text), en~lang]], rdf:List]
          - {p: unknown:c, o: $(text), as: rdf:List}
    """
    path = write(tmp_path / "p/main.yml", text)
    assert parse(path).stdout == f'{path}: prefix "unknown" was not found.\n'
