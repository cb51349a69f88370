from marc2tab.project.lineage import column_parts
from marc2tab.project.profiles import Mappings
from marc2tab.workbench.coverage import codes_read
from support import ROOT, mrk, small_project, succeed, write

TABLE = """
    about: T.
    rows: ["100", "110", "700"]
    columns:
      name:
        about: N.
        from:
          - {from: $ab, where: {tag: "*10"}}
          - {from: $aq, unless: {tag: ["110", "700"]}}
"""
GROUP = "about: G.\ncluster: t\nmember: name\nkey: name"


def test_a_test_of_the_tag_rules_other_fields_out(here):
    small_project(here, "mappings:", tables__t_yml=TABLE, tables__g_yml=GROUP)
    group = Mappings(here / "mappings").registry.table("g", None)
    assert list(map(str, column_parts(group, "cluster"))) == ["100$aq", "110$ab"]
    read = codes_read([group.source])
    assert (read["100"], read["110"], read["700"]) == (set("aq"), set("ab"), set())


def test_a_row_of_the_whole_record_is_not_traced_to_the_fields_of_other_rows(here):
    write("in.mrk", mrk(["=245  00$aTides.", "=830  \\0$aPapers."]))
    shown = succeed("preview", "in.mrk", "-p", "fennica", "--mappings", ROOT / "mappings").stdout
    names = [line for line in shown.split("\n") if 'schema:name "Tides"' in line]
    assert names and all("245$a" in line and "830" not in line for line in names)
