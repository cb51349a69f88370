from contextlib import closing

import pyarrow as pa
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import marc2tab
from marc2tab.project.profiles import Mappings
from marc2tab.tables.database import Database
from support import EX, edit, mrk, run, small_project, strict_lines, succeed, write

GROUP = "about: Groups.\ncluster: thing\nmember: a\nkey: b\norder: c\nkeep_apart: apart\n"
MAPPING = """
    mappings:
      m: {sources: [[group.csv~csv]], s: ex:$(a), po: [[ex:in, $(cluster)]]}
"""
ROWS = ["$aA$bx", "$aB$bx", "$aB$by", "$aC$by$c1", "$aD$bz", "$aE"]


def make(folder, apart=""):
    small_project(folder, MAPPING, tables__group_yml=GROUP, codes__apart_csv=f"a,b,note\n{apart}")
    write(folder / "in.mrk", mrk(*([f"=900  \\\\{row}"] for row in ROWS)))
    return folder


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    """For pairs of member and key: each member's cluster, and the number of statements run."""
    table = Mappings(make(tmp_path_factory.mktemp("p")) / "mappings").registry.table("group", None)

    class Counting:
        def __init__(self, connection):
            self.connection, self.count = connection, 0

        def __getattr__(self, name):
            self.count += 1
            return getattr(self.connection, name)

    def found(pairs):
        cells = dict.fromkeys(table.source.column_names, pa.nulls(len(pairs), pa.string()))
        cells |= {"a": [f"{a:06}" for a, _ in pairs], "b": [str(b) for _, b in pairs]}
        with closing(Database()) as database:
            database.name_rows("thing", pa.table(cells))
            database.connection = counting = Counting(database.connection)
            database.define(table)
            rows = database.connection.execute('SELECT a::INT, cluster::INT FROM "group"')
            return dict(rows.fetchall()), counting.count

    return found


@settings(max_examples=25)
@given(st.lists(st.tuples(st.integers(0, 30), st.integers(0, 30)), min_size=1, max_size=45))
def test_clusters_are_those_of_a_plain_search(cluster, pairs):
    expected = {member: member for member, _ in pairs}
    for _ in pairs:
        for one, key in pairs:
            expected[one] = min(expected[other] for other, shared in pairs if shared == key)
    assert cluster(pairs)[0] == cluster(pairs[::-1])[0] == expected


@pytest.mark.parametrize("keys", [lambda n: (n, n + 1), lambda n: (0,)], ids=["chain", "star"])
def test_a_huge_cluster_takes_few_rounds(cluster, keys):
    found, statements = cluster([(n, key) for n in range(20_000) for key in keys(n)])
    assert (len(found), set(found.values())) == (20_000, {0})
    assert statements < 60


@pytest.mark.parametrize(
    ("apart", "clusters"),
    [("", "CCCDE"), (",Y,why", "AACDE"), ("b", "ABCDE"), ("B,x", "ACCDE"), (",,why", "CCCDE")],
)
def test_a_list_keeps_rows_apart_and_the_cache_notices(here, apart, clusters):
    succeed("materialize", make(here) / "in.mrk")
    succeed("materialize", make(here, apart) / "in.mrk")
    expected = [f'<{EX}{a}> <{EX}in> "{b}" .' for a, b in zip("ABCDE", clusters, strict=True)]
    assert strict_lines("graph.nt") == expected


def test_the_table_shows_which_keys_join(here):
    rows = marc2tab.flatten(make(here, "B,x") / "in.mrk")["group"].fillna({"shared_by": ""})
    assert rows.cluster_size.tolist() == ["1", "2", "2", "2", "1", "1"]
    assert rows.shared_by.tolist() == ["1", "", "2", "2", "1", ""]


def test_diff_blames_the_list(here):
    old, new = make(here / "old"), make(here / "new", ",y")
    result = run("diff", old / "mappings", new / "mappings", old / "in.mrk", "-p", "p")
    assert (result.exit_code, "codes/apart.csv" in result.stdout) == (1, True)


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("tables/group.yml", "thing", "thin", 'group.yml:2: error: There is no table "thin"'),
        ("tables/group.yml", "thing", "group", "group.yml:2: error: These tables read each other"),
        ("tables/group.yml", "cluster:", "clutser:", 'group.yml:2: error: Unknown key "clutser"'),
        ("tables/group.yml", "member: a", "member: e", "group.yml:3: error: There is no column"),
        ("tables/group.yml", "key: b\n", "", '"key" is missing'),
        ("tables/group.yml", "order: c", "order: record", 'group.yml:5: error: "record" changes'),
        ("tables/group.yml", ": apart", ": part", "group.yml:6: error: There is no code list"),
        ("tables/thing.yml", "  d:", "  cluster:", "group.yml:2: error: Clustering adds"),
        ("codes/apart.csv", "a,b", "a,bb", 'apart.csv:1: error: thing has no column "bb"'),
    ],
)
def test_mistakes_have_a_file_and_line(here, file, old, new, message):
    edit(make(here) / "mappings" / file, old, new)
    assert message in run("check").output
