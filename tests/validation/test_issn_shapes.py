"""The shapes of the three ISSN profiles, on sound graphs and on broken ones."""

import random
import re

import pytest
from rdflib import SH, URIRef

from marc2tab.graph.rdflib_graphs import rdflib_term
from marc2tab.graph.terms import split_triple
from marc2tab.marc import parse_marcedit
from marc2tab.mistakes import Mistakes
from marc2tab.pipeline.options import Options
from marc2tab.pipeline.sample import convert_sample
from marc2tab.project.config import load_config
from marc2tab.project.profiles import Mappings
from marc2tab.validation.shapes import read_shapes
from marc2tab.validation.stored_graph import spelled
from marc2tab.validation.validate import validate
from marc2tab.validation.wording import constraint_name
from marc2tab.workbench.example_files import read_examples
from marc2tab.workbench.examples import run_examples
from support import ROOT, succeed, write

PROFILES = ("issn", "issn-free", "issn-reference")
SHIPPED = list(Mappings(ROOT / "mappings").profile_folders)
RECORDS = ROOT / "tests/profiles/data/issn-records.mrk"
SERIAL = "http://issn.org/resource/ISSN/9990-0017"
JUNK = (
    *('"junk"@en', "<urn:junk>", "<http://issn.org/resource/ISSN-L/junk>"),
    *(f"<http://issn.org/resource/ISSN/9990-9999#{name}>" for name in ("ISSN", "ISSN-L")),
)
MISSPELLINGS = (
    (r"#(Record|Publisher|PublicationPlace)", "#x"),
    ("ISSN/9990", "ISSN/x"),
    ("ISSN-L>", "ISSN-Lx>"),
    ("vocabularies/", "vocabularies/1"),
)
CONSTRAINTS = (
    *("class", "closed", "datatype", "equals", "in", "maxCount", "minCount", "node", "nodeKind"),
    *("not", "or", "pattern", "qualifiedMaxCount", "qualifiedMinCount"),
)


@pytest.fixture(scope="module")
def config():
    return load_config(mappings=ROOT / "mappings")


@pytest.fixture(scope="module")
def sound(config):
    """For each profile, triples that use all its shapes."""
    full, *others = config.checked_profiles(PROFILES)
    records = list(parse_marcedit(RECORDS.read_text(encoding="utf-8")))
    graphs = {full.name: convert_sample(records, [full]).triples}
    for profile in others:
        examples = [one for one in read_examples(profile, Mistakes()) if not one.problems]
        samples = (outcome.sample for outcome in run_examples(examples))
        graphs[profile.name] = sorted({triple for one in samples for triple in one.triples})
    return graphs


def broken_rules(config, name, triples):
    graph = write("graph.nt", "".join(f"{triple} .\n" for triple in triples))
    with validate(graph, config, [name], Options(jobs=1)) as report:
        return report.broken_rules


def violations(config, name, triples):
    found = broken_rules(config, name, triples)
    return {(one.path, one.message) for one in found if one.level == "violation"}


@pytest.mark.parametrize("name", PROFILES)
def test_a_sound_graph_has_no_violation(here, config, sound, name):
    assert violations(config, name, sound[name]) == set()


def breakages(triples, shapes):
    """Graphs in which much is wrong at once."""
    parts = [split_triple(triple) for triple in triples]
    said = sorted({(subject, predicate) for subject, predicate, _ in parts})
    subjects = sorted({subject for subject, _ in said})
    yield [*triples, *(f"{s} {p} {value}" for s, p in said for value in JUNK)]
    yield [*triples, *(f"<urn:junk> {p} {value}" for _, p, value in parts)]
    paths = {spelled(path) for path in shapes.objects(None, SH.path) if isinstance(path, URIRef)}
    yield [*triples, *(f"{s} {p} {JUNK[0]}" for s in subjects for p in (*paths, "<urn:junk>"))]
    for right, wrong in MISSPELLINGS:
        yield [re.sub(right, wrong, triple) for triple in triples]
    chance = random.Random(0)
    for _ in range(40):
        lost = {one for one in said if chance.random() < 0.25}
        yield [" ".join(one) for one in parts if one[:2] not in lost]


@pytest.mark.parametrize("name", PROFILES)
def test_every_constraint_catches_a_broken_graph(here, config, sound, name):
    read = read_shapes(ROOT / "mappings" / name, {}, Mistakes())
    shapes = read.graph
    # A shape that only serves sh:or, sh:not, sh:node or a count gives no result of its own.
    reported = {*shapes.objects(None, SH.property), *(check.shape for check in read.checks)}
    waiting = {
        (shape, constraint)
        for shape in reported
        for constraint in CONSTRAINTS
        if (shape, SH[constraint], None) in shapes
    }
    assert len(waiting) > 40
    for broken in breakages(sound[name], shapes):
        if waiting:
            rules = (one.constraint for one in broken_rules(config, name, broken))
            waiting -= {(rdflib_term(one.shape), constraint_name(one.component)) for one in rules}
    assert sorted(f"{shapes.value(s, SH.path) or s} {c}" for s, c in waiting) == []


@pytest.mark.parametrize(
    "leak",
    [
        f'<{SERIAL}> <http://schema.org/publisher> "Harbour Press"',
        f'<{SERIAL}#Publisher-Harbour> <http://schema.org/name> "Harbour Press"',
        f"<{SERIAL}> <http://schema.org/isPartOf> <http://issn.org/resource/ISSN/9990-0076>",
        f"<{SERIAL}> <http://id.loc.gov/ontologies/bibframe/note> _:note",
        f"<{SERIAL}#ReferencePublicationEvent> <http://schema.org/publishedBy> <urn:press>",
    ],
)
def test_what_is_not_free_is_a_violation(here, config, sound, leak):
    assert violations(config, "issn-free", [*sound["issn-free"], leak])


def test_every_warning_says_what_to_fill_in():
    for name in PROFILES:
        shapes = read_shapes(ROOT / "mappings" / name, {}, Mistakes()).graph
        for shape in shapes.subjects(SH.severity, SH.Warning):
            assert re.search(r"\b[0-9]{3}\b|leader|\.csv", shapes.value(shape, SH.message))


def test_no_profiles_shapes_fire_on_the_nodes_of_another(here):
    chosen = [word for name in SHIPPED if name != "issn-free" for word in ("-p", name)]
    succeed("materialize", RECORDS, ROOT / "examples", *chosen)
    succeed("validate", "graph.nt", *chosen)


@pytest.mark.parametrize("name", SHIPPED)
def test_real_serials_give_no_violation(here, shared, name):
    succeed("materialize", shared / "records/gpo/serials-utf8.mrc", "-p", name)
    assert "No shape" not in succeed("validate", "graph.nt", "-p", name).stderr
