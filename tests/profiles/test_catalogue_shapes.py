"""A sound graph of the fennica and identifiers profiles, broken in each way that shapes forbid."""

import pyshacl
import pytest
import rdflib

import marc2tab
from marc2tab.project.profiles import Mappings
from support import ROOT, write

# rdflib's SPARQL parser uses names that pyparsing has deprecated.
pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning")

RECORD = r"""
    =LDR  00000nam\a2200000\i\4500
    =001  1
    =008  200101s2020\\\\enk\\\\\o\\\\\000\0\fin\d
    =020  \\$a0306406152$qpbk.
    =035  \\$a(OCoLC)12
    =037  \\$a7$bTide Office
    =041  1\$afin$heng
    =100  1\$aAkers, Ann,$d1901-1980.
    =245  10$aTides.
    =260  \\$aBath :$bSalt Press,$c2020.
    =300  \\$a12 p.
    =502  \\$oU 58
    =830  \0$aTide papers,$x9990-0017
    =852  0\$hGC301$p3901
"""
NAMES = {
    "WORK": "catalogue:W00000000100",
    "ORIGINAL": "catalogue:W00000000101",
    "SERIES": "catalogue:W00000000102",
    "BOOK": "catalogue:I00000000100",
    "ANN": "catalogue:P00000000101",
    "PRESS": "catalogue:O00000000101",
}
# "+" adds a triple, "-" removes those that fit, and "=" gives the property this value alone.
# A subject in brackets stands for each node of that class.
FENNICA = """
    - WORK a bf:Work | - WORK a schema:CreativeWork | + [bf:Work] schema:workExample PRESS
    + catalogue:X a bf:Work, schema:CreativeWork ; schema:name "X" | - WORK schema:name ?any
    + WORK schema:inLanguage "123" | + WORK schema:author PRESS | = WORK schema:author "Akers"
    + WORK schema:contributor BOOK | + WORK schema:about [] | + WORK rdau:P60049 content:txt
    + WORK schema:isPartOf BOOK | + WORK schema:translationOfWork issn:1
    - WORK schema:workExample ?any | - SERIES schema:hasPart ?any
    - ORIGINAL schema:workTranslation ?any | - SERIES a schema:CreativeWorkSeries
    - SERIES a schema:Periodical | - SERIES schema:issn ?any | + SERIES schema:issn "9990-0025"
    = SERIES schema:issn "99900017" | - SERIES schema:sameAs ?any | - BOOK a schema:CreativeWork
    + catalogue:I200 a bf:Instance, schema:CreativeWork; schema:name 1; schema:datePublished 2020
    + BOOK schema:exampleOfWork ORIGINAL . ORIGINAL schema:workExample BOOK
    + BOOK schema:description WORK | = BOOK schema:datePublished "[2020]"
    + BOOK schema:datePublished "2021" | = BOOK schema:publisher ANN
    = BOOK schema:numberOfPages "xi, 12" | + BOOK schema:numberOfPages 13
    + BOOK schema:url "https://example.org/" | + BOOK rdau:P60050 media:c
    + BOOK rdau:P60048 carrier:cr | + BOOK schema:publication [ a schema:PublicationEvent ]
    - [schema:PublicationEvent] a ?any | = [schema:PublicationEvent] schema:organizer ANN
    + [schema:PublicationEvent] schema:startDate "2021" | - [schema:Place] a ?any
    - [schema:Place] schema:name ?any | - BOOK a schema:Book | + BOOK schema:isbn "0-306-40615-2"
    + BOOK schema:bookFormat schema:Paperback | - PRESS schema:name ?any | + ANN schema:name "Ann"
    = ANN schema:name "Akers, Ann, 1950-" | = ANN schema:birthDate "ca. 1901"
    + ANN schema:deathDate "1981" | - ANN schema:deathDate ?any
"""
IDENTIFIERS = """
    - [bf:Isbn] a ?any | + [bf:Isbn] a bf:Issn | - [bf:StockNumber] rdf:value ?any
    + [bf:StockNumber] rdf:value "8" | - [bf:Barcode] bf:status ?any
    + [bf:Isbn] bf:status bib:invalid | = [bf:Isbn] bf:status "current"
    - [bf:Isbn] bf:identifies ?any | - BOOK bf:identifiedBy ?any
    + [bf:Isbn] bf:identifies WORK . WORK bf:identifiedBy ?node | + [bf:Isbn] bf:source "DLC"
    + [bf:Isbn] bf:qualifier WORK | - [bf:Agent] rdfs:label ?any | + BOOK owl:sameAs "12"
    + BOOK bf:hasItem WORK | = [bf:Isbn] rdf:value "0-306-40615-2"
    = [bib:OclcIdentifier] rdf:value "ocm12" | - BOOK bf:hasItem ?any
    = [bf:StockNumber] a bf:Barcode | = [bf:StockNumber] a bf:DissertationIdentifier
    - WORK bf:dissertation ?any
"""


def cases(profile, text):
    return [(profile, one.strip()) for one in text.strip().replace("\n", "|").split("|")]


@pytest.fixture(scope="module")
def sound(tmp_path_factory):
    records = write(tmp_path_factory.mktemp("records") / "in.mrk", RECORD)
    return marc2tab.to_graph(records, profiles=["fennica", "identifiers"])


def conforms(graph, profile):
    return pyshacl.validate(graph, shacl_graph=str(ROOT / "mappings" / profile / "shapes.ttl"))[0]


def as_update(change):
    sign, subject, rest = change.split(" ", 2)
    where = f"?node a {subject[1:-1]}" if subject.startswith("[") else f"BIND({subject} AS ?node)"
    old = f"?node {rest.split()[0]} ?any"
    update = {
        "+": f"INSERT {{ ?node {rest} }} WHERE {{ {where} }}",
        "-": f"DELETE {{ ?node {rest} }} WHERE {{ {where} . ?node {rest} }}",
        "=": f"DELETE {{ {old} }} INSERT {{ ?node {rest} }} WHERE {{ {where} . {old} }}",
    }[sign]
    for name, iri in NAMES.items():
        update = update.replace(name, iri)
    return update


@pytest.mark.parametrize("profile", ["fennica", "identifiers"])
def test_the_sound_graph_conforms(sound, profile):
    assert conforms(sound, profile)


def test_the_dissertation_of_a_merged_work_leads_to_it_and_conforms(here):
    records = write("in.mrk", RECORD + RECORD.replace("=001  1", "=001  2"))
    graph = marc2tab.to_graph(records, profiles=["fennica", "identifiers"])
    assert graph.query(
        "ASK { catalogue:W00000000200 bf:dissertation [] ; owl:sameAs catalogue:W00000000100 }"
    )
    assert conforms(graph, "fennica") and conforms(graph, "identifiers")


@pytest.mark.parametrize(
    ("profile", "change"), [*cases("fennica", FENNICA), *cases("identifiers", IDENTIFIERS)]
)
def test_a_broken_graph_does_not(sound, profile, change):
    graph = rdflib.Graph() + sound
    graph.update(as_update(change), initNs=Mappings(ROOT / "mappings").prefixes)
    assert not conforms(graph, profile)
