import shutil
from pathlib import Path

import pytest

from marc2tab.project.config import load_config, packaged
from support import EXAMPLES, run, succeed, write


def test_paths_are_relative_to_the_file(here):
    text = """
        [CONFIGURATION]
        input = a 100%.mrc
          more/
        output_file = out/g.ttl
        cache_size = '1.5\xa0GB'
    """
    config = load_config(write("project/config.ini", text))
    assert config.input == (here / "project/a 100%.mrc", here / "project/more")
    assert (config.output_file, config.cache_size) == (here / "project/out/g.ttl", 1_500_000_000)


def test_without_a_config_the_packaged_mappings_are_used(here):
    assert load_config().mappings_dir == packaged("mappings")
    succeed("materialize", EXAMPLES)
    assert "The lighthouse keeper" in Path("graph.nt").read_text(encoding="utf-8")


def test_a_profile_folder_follows_the_mappings_flag(project):
    Path("mappings").rename("other")
    shutil.rmtree("other/pressoo")
    assert "pressoo" not in load_config(mappings="other").mappings().profile_folders
    assert succeed("materialize", "--mappings", "other", "-o", "-").stdout


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("input = x", "config.ini:1: error: Start with [CONFIGURATION]"),
        ("[CONFIGURATION]\n\nouput_file = x", ':3: error: Unknown key "ouput_file" in [CONFIG'),
        ("[CONFIGURATION]\nouput_file = x", 'Did you mean "output_file"?'),
        ("[CONFIGURATION]\ninput = a\ninput = b", "config.ini:3: error: This is already given"),
        ("[CONFIGURATION]\nwords", 'config.ini:2: error: Write this line as "key = value"'),
        ("[CONFIGURATION]\ncache_size = big", "config.ini:2: error: Give a size"),
        ("[CONFIGURATION]\nmax_loss = 200%", "config.ini:2: error: Give a percentage"),
        ("[issn]\ninput = x", "It belongs under [CONFIGURATION]"),
        ("[issn]\ngraph = my graph", "config.ini:2: error: Give the graph an IRI"),
        ("[CONFIGURATION]\nprofiles = isn", 'Did you mean "issn"?'),
    ],
)
def test_mistakes(here, text, message):
    write("config.ini", text)
    result = run("materialize", EXAMPLES)
    assert (result.exit_code, message in result.stderr) == (2, True), result.stderr
    assert run("check").exit_code == 1
