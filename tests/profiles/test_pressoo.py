import csv
import itertools
import random
import re
from collections import Counter
from pathlib import Path

import pytest
from rdflib import RDF, RDFS, SH, Graph, Literal, URIRef
from rdflib.collection import Collection

from marc2tab.marc import parse, read_batches
from marc2tab.pipeline.materialize import materialize
from marc2tab.pipeline.options import Options
from marc2tab.pipeline.sample import convert_sample
from marc2tab.project.config import load_config
from marc2tab.project.profiles import Mappings
from marc2tab.workbench.example_files import read_examples
from support import ROOT, mrk, problems, run, stock_engine, strict_lines, succeed, write

DATA = Path(__file__).parent / "data"
RECORDS = DATA / "pressoo-records.mrk"
EXPECTED = set(Graph().parse(DATA / "pressoo-expected.ttl"))
HISTORY_TERM = re.compile(r"/pressoo/(Z[1-4]|Y([1-9]|1[0-4]|29|3[0-6])i?)_")
SHIPPED = Mappings(ROOT / "mappings")


@pytest.fixture(scope="module")
def profile():
    return SHIPPED.checked(["pressoo"])[0]


def graph_of(records, profile):
    lines = "".join(f"{triple} .\n" for triple in convert_sample(records, [profile]).triples)
    return Graph().parse(data=lines, format="nt")


def history(graph):
    """The shortcuts, and all that is said of the events."""
    events = {s for s, o in graph.subject_objects(RDF.type) if HISTORY_TERM.search(o)}
    return {(s, p, o) for s, p, o in graph if s in events or HISTORY_TERM.search(p)}


def test_the_acceptance_records_give_exactly_the_expected_events(here):
    succeed("materialize", RECORDS, "-p", "pressoo", "--strict")
    assert history(Graph().parse("graph.nt")) == EXPECTED
    succeed("compile", RECORDS, "-p", "pressoo", "-o", "rml")
    assert stock_engine("rml") == sorted(strict_lines("graph.nt"))


def test_the_bytes_depend_on_neither_order_nor_jobs_nor_shard_size(here):
    succeed("materialize", RECORDS, "-p", "pressoo", "--jobs", 1)
    records = RECORDS.read_text(encoding="utf-8").strip().split("\n\n")
    config = load_config()
    for order, jobs, shard_size in [
        (records[::-1], 1, 1),
        (random.Random(0).sample(records, len(records)), 2, 5),
    ]:
        source = write("in.mrk", "\n\n".join(order) + "\n")
        options = Options(jobs=jobs, shard_size=shard_size, cache=False)
        materialize(config, [source], config.checked_profiles(["pressoo"]), Path("g.nt"), options)
        assert Path("g.nt").read_bytes() == Path("graph.nt").read_bytes()


@pytest.mark.parametrize(
    ("event", "tellers", "others"),
    [
        ("0300-9246#Continuation-1470-479X", [1, 2], []),
        ("0166-6622#Split", [3], [4, 5]),
        ("1751-7311#Merger", [6, 7, 8], []),
        ("0165-0513#Absorption", [12, 13], []),
        ("1064-8208#Separation", [14, 15], []),
    ],
)
def test_an_event_is_the_same_node_whichever_records_tell_of_it(profile, event, tellers, others):
    records = dict(enumerate(parse(next(read_batches([RECORDS], 100))), 1))
    numbers = tellers + others
    for size in range(1, len(numbers) + 1):
        for chosen in itertools.combinations(numbers, size):
            if set(chosen) & set(tellers):
                told = history(graph_of([records[number] for number in chosen], profile))
                assert told <= EXPECTED
                events = [str(s) for s, p, _ in told if p == RDF.type]
                assert events == [f"http://issn.org/resource/ISSN/{event}"]


def test_every_class_and_property_is_a_published_term(profile):
    with (ROOT / "mappings/vocabulary.csv").open(encoding="utf-8") as file:
        kinds = {row["iri"]: row["kind"] for row in csv.DictReader(file)}
    for rule in profile.rules:
        if rule.predicate.constant == str(RDF.type):
            assert kinds.get(rule.object.constant) == "class", rule.label
        elif rule.predicate.constant != str(RDFS.label):
            assert kinds.get(rule.predicate.constant) == "property", rule.label


def test_a_bad_link_is_reported_once_when_both_profiles_run(here):
    links = ["=780  00$x9990-0017", "=785  00$tTides$x9990-0026", "=785  09$x9990-0033"]
    write("in.mrk", mrk(["=022  \\\\$a9990-0017", *links]))
    for profiles in (["-p", "pressoo"], ["-p", "issn", "-p", "pressoo"]):
        succeed("materialize", "in.mrk", *profiles)
        kinds = sorted(row["kind"] for row in problems())
        assert kinds == ["link to itself", "unknown code", "wrong check digit"]


def test_real_serials_give_their_histories_in_any_order_and_validate(here, shared):
    serials = shared / "records/gpo/serials-utf8.mrc"
    both = ["-p", "issn", "-p", "pressoo"]
    succeed("materialize", serials, *both)
    terms = Counter(re.findall(r"> <\S*/pressoo/(Y\d+)_", "\n".join(strict_lines("graph.nt"))))
    assert terms["Y17"] == 1283
    assert terms["Y1"] == terms["Y2"] == terms["Y29"] > 500
    succeed("validate", "graph.nt", *both)
    text = Path("graph.nt").read_text(encoding="utf-8")
    publishers = [
        set(re.findall(rf"(?m)^(\S+#Publisher-\S+) \S+#type> <{namespace}", text))
        for namespace in ("http://www.cidoc-crm.org/", "http://schema.org/")
    ]
    assert publishers[0] == publishers[1] != set()

    records = serials.read_bytes().split(b"\x1d")[:-1]
    Path("reversed.mrc").write_bytes(b"\x1d".join(reversed(records)) + b"\x1d")
    succeed("materialize", "reversed.mrc", *both, "-o", "again.nt")
    assert Path("again.nt").read_bytes() == Path("graph.nt").read_bytes()


def test_the_examples_break_no_shape(here, profile):
    with Path("graph.nt").open("w", encoding="utf-8") as file:
        for number, example in enumerate(read_examples(profile, SHIPPED.mistakes)):
            for triple in convert_sample(example.records, [profile]).triples:
                # The examples use the same few serials, which must be kept apart.
                own = triple.replace("9990-", f"{9000 + number}-")
                file.write(own.replace(":work:", f":work:{number}:") + " .\n")
    succeed("validate", "graph.nt", "-p", "pressoo")


def path_of(graph, path):
    """A SHACL path as a property, or as its kind and parts."""
    if isinstance(path, URIRef):
        return path
    if inverse := graph.value(path, SH.inversePath):
        return ("inverse", inverse)
    choices = graph.value(path, SH.alternativePath)
    parts = [path_of(graph, part) for part in Collection(graph, choices or path)]
    return ("choice" if choices else "sequence", *parts)


class BrokenGraph:
    """A graph with a node for each way to break the shapes, and the results that are due."""

    def __init__(self, shapes):
        self.shapes, self.graph, self.due = shapes, Graph(), set()
        self.nodes = (URIRef(f"http://example.org/{number}") for number in itertools.count())
        for shape in shapes.subjects(RDF.type, SH.NodeShape):
            for node in self.targets(shape):
                if (shape, SH.pattern, None) in shapes:
                    self.due.add((node, None, SH.PatternConstraintComponent))
                if (shape, SH["class"], None) in shapes and (
                    node,
                    RDF.type,
                    None,
                ) not in self.graph:
                    self.due.add((node, None, SH.ClassConstraintComponent))
            for rule in shapes.objects(shape, SH.property):
                self.break_rule(shape, rule)

    def targets(self, shape):
        for kind in self.shapes.objects(shape, SH.targetClass):
            self.graph.add((node := next(self.nodes), RDF.type, kind))
            yield node
        for link in self.shapes.objects(shape, SH.targetSubjectsOf):
            self.graph.add((node := next(self.nodes), link, next(self.nodes)))
            yield node
        for link in self.shapes.objects(shape, SH.targetObjectsOf):
            self.graph.add((next(self.nodes), link, node := next(self.nodes)))
            yield node

    def break_rule(self, shape, rule):
        path = path_of(self.shapes, self.shapes.value(rule, SH.path))
        for constraint in self.shapes.predicates(rule):
            if constraint in (SH.path, SH.message, SH.severity):
                continue
            count = {SH.minCount: 0, SH.maxCount: 2}.get(constraint, 1)
            node = next(
                n for n in self.targets(shape) if count or (n, path, None) not in self.graph
            )
            for _ in range(count):
                value = Literal(1) if constraint == SH.datatype else next(self.nodes)
                self.link(node, path, value)
            name = constraint.fragment
            self.due.add((node, path, SH[f"{name[0].upper()}{name[1:]}ConstraintComponent"]))

    def link(self, node, path, value):
        match path:
            case ("inverse", link):
                self.graph.add((value, link, node))
            case ("choice", *_, last):
                self.link(node, last, value)
            case ("sequence", first, second):
                self.link(node, first, between := next(self.nodes))
                self.link(between, second, value)
            case _:
                self.graph.add((node, path, value))


def test_each_way_to_break_the_shapes_is_caught(here):
    broken = BrokenGraph(Graph().parse(ROOT / "mappings/pressoo/shapes.ttl"))
    broken.graph.serialize("graph.nt", format="nt", encoding="utf-8")
    result = run("validate", "graph.nt", "-p", "pressoo", "--format", "shacl")
    report = Graph().parse(data=result.stdout, format="turtle")
    found = set()
    for one, node in report.subject_objects(SH.focusNode):
        path = report.value(one, SH.resultPath)
        component = report.value(one, SH.sourceConstraintComponent)
        found.add((node, path and path_of(report, path), component))
    assert result.exit_code == 1
    assert len(broken.due) > 200
    assert broken.due - found == set()


@pytest.mark.parametrize(
    ("lost", "complaint"),
    [
        ("Y29_evolved_into", "its shortcut (Y29) must agree"),
        ("Y8_merged_into", "Y8_merged_into"),
        ("Y24_foresees_use_of_title", "must foresee exactly one thing"),
    ],
)
def test_a_graph_that_lost_a_triple_is_refused(here, profile, lost, complaint):
    graph = graph_of(list(parse(next(read_batches([RECORDS], 100)))), profile)
    graph.remove(min(triple for triple in graph if triple[1].endswith(lost)))
    graph.serialize("graph.nt", format="nt", encoding="utf-8")
    result = run("validate", "graph.nt", "-p", "pressoo")
    assert result.exit_code == 1
    assert complaint in result.stdout
