"""Samples that are converted in one go give what each gives alone."""

import random
from collections import Counter

import pytest

from marc2tab.marc import parse_marcedit
from marc2tab.mistakes import MistakeError
from marc2tab.pipeline.sample import convert_sample, convert_samples
from marc2tab.project.profiles import Mappings
from support import mrk, small_project

QUERIES = {
    "counted": "SELECT count(*) + 1 AS x FROM thing WHERE a = 'p'",
    "listed": "SELECT coalesce(string_agg(record || a, ' ' ORDER BY record, a), '-') x FROM thing",
    "by_key": "SELECT max(record) AS record, a || count(*) AS x FROM thing GROUP BY a",
    "ranked": "SELECT record, row_number() OVER (ORDER BY a, record, position) AS x FROM thing",
    "limited": "SELECT record, b AS x FROM thing ORDER BY b, record LIMIT 2 OFFSET 1",
    "firsts": "SELECT DISTINCT ON (a) record, a AS x FROM thing ORDER BY a, record DESC",
    "unmatched": "SELECT one.record, one.a AS x FROM thing one ANTI JOIN thing t ON one.a = t.b",
    "lacking": "SELECT record, a AS x FROM thing t WHERE NOT EXISTS (FROM thing WHERE b = t.a)",
    "left_side": "SELECT t.record, code AS x FROM codes.words LEFT JOIN thing t ON a = code",
    "right_side": "SELECT t.record, code AS x FROM thing t RIGHT JOIN codes.words ON a = code",
    "both_sides": "SELECT t.record, u.b AS x FROM thing t FULL JOIN thing u ON t.a = u.b",
    "unused": "SELECT code AS x FROM codes.words EXCEPT SELECT a FROM thing",
    "constant": "SELECT 'k' AS x UNION ALL SELECT a FROM thing",
    "scalar": "SELECT record, (SELECT count(*) FROM thing WHERE a < t.a) AS x FROM thing t",
    "twice": "WITH w AS (SELECT record, a FROM thing) SELECT w.record, v.a x FROM w, w AS v",
    "reached": "WITH RECURSIVE r(x) AS (SELECT 'p' UNION SELECT b FROM r, thing WHERE a = x)"
    " FROM r",
    "starred": "SELECT * FROM by_key NATURAL JOIN (SELECT record FROM input)",
}
TABLES = {
    "asking": """
        rows: "900"
        columns:
          own: {about: A., from: $a}
          x: {about: X., from: unused.x, same: {x: own}}
        """,
    "following": 'for: by_key\nrows: "900"\nkey: [record]\ncolumns: {y: {about: Y., from: $b}}',
    "coded": "rows: [left_side]\ncolumns: {y: {about: Y., from: x, lookup: few.code}}",
    "grouped": "cluster: thing\nmember: a\nkey: b",
}
MAPPINGS = """
mappings:
  thing:
    sources: [[thing.csv~csv]]
    s: ex:$(a)
    po:
      - [ex:number, $(b), xsd:integer]
      - [ex:all, $(b), rdf:List]
      - p: ex:next
        o:
          mapping: thing
          condition: {function: equal, parameters: [[str1, $(b), s], [str2, $(a), o]]}
  numbered:
    sources: [[by_key.csv~csv]]
    s: ex:r$(record)
    po: [[ex:x, $(x), xsd:integer]]
  without_records:
    sources: [[unused.csv~csv]]
    s: ex:unused
    po: [[ex:x, $(x)], [ex:y, $(x), xsd:date]]
"""


def sql(query):
    return f"-- about: A table.\n-- columns:\n--   x: A value.\n{query}"


def told(sample):
    return sample.rows, Counter(sample.traced), sample.problems, sample.passed_over


def test_no_sample_sees_another(tmp_path):
    files = {f"tables__{name}_sql": sql(query) for name, query in QUERIES.items()}
    for name, text in TABLES.items():
        files[f"tables__{name}_yml"] = "about: A table.\n" + text.replace("\n        ", "\n")
    files |= {"codes__words_csv": "code\np\nq\nz", "codes__few_csv": "code\np"}
    mappings = Mappings(small_project(tmp_path, MAPPINGS, **files) / "mappings")
    tables, profiles = mappings.registry.all_tables(), mappings.checked(["p"])
    pick = random.Random(1).choice

    def record():
        return [f"=900  00$a{pick('pqr')}$b{pick('pqr1')}" for _ in range(pick([1, 2, 3]))]

    texts = [mrk(*(record() for _ in range(size))) for size in (3, 1, 4)]
    samples = [[], *map(parse_marcedit, [*texts, mrk(["=245  00$aNo thing"])])]
    together = convert_samples(samples, profiles, tables)
    assert set(together[1].rows) >= {"counted", "grouped", "coded", "following"}
    assert len({problem["kind"] for one in together for problem in one.problems}) >= 3
    for records, sample in zip(samples, together, strict=True):
        assert told(sample) == told(convert_sample(records, profiles, tables))


def test_sql_that_fails_on_one_sample_is_reported_at_its_file(tmp_path):
    files = {"tables__cast_sql": sql("SELECT a::INT AS x FROM thing")}
    mappings = Mappings(small_project(tmp_path, "mappings: {}", **files) / "mappings")
    samples = [parse_marcedit(mrk([f"=900  00$a{value}"])) for value in ("1", "one")]
    with pytest.raises(MistakeError, match=r"cast.sql:1: error: This fails on the records.*'one'"):
        convert_samples(samples, mappings.checked(["p"]), mappings.registry.all_tables())
