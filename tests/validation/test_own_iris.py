import re
from pathlib import Path

from support import edit, mrk, succeed, write


def test_the_shipped_shapes_check_serials_under_another_base(project):
    edit("mappings/prefixes.yml", "http://issn.org/", "https://library.example/")
    write("in.mrk", mrk(["=022  \\\\$a9990-0017"]))
    succeed("materialize", "in.mrk", "-p", "issn", "-o", "graph.nt")
    assert "issn.org" not in Path("graph.nt").read_text(encoding="utf-8")
    report = succeed("validate", "graph.nt", "-p", "issn").stdout
    assert re.search(r"No title proper.*\n +issn:9990-0017\n", report)
    assert "0 violations" in report
