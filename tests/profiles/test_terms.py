"""No shipped profile writes a class or property that its vocabulary lacks."""

import csv

import pytest

from marc2tab.mapping.syntax import RDF_TYPE
from marc2tab.project.profiles import Mappings
from marc2tab.workbench.example_files import read_examples
from marc2tab.workbench.examples import run_examples
from support import ROOT

SHIPPED = Mappings(ROOT / "mappings")
# What the ISSN profile defines, or takes from vocabularies that vocabulary.csv does not list.
OF_THE_ISSN_PROFILE = {
    "issnprop": "cancelledInFavorOf hasCancelledISSN hasCancelledISSN-L hasIncorrectISSN",
    "bfmarc": "regularity reproductionNote",
    "bfrel": "isb",
    "m2100x": "M00806 M008CR22 M008CR23 M008CR33",
    "m213xx": "M3620_a M3620_z M3621_a M3621_z",
}


def known(path):
    with path.open(encoding="utf-8", newline="") as file:
        kinds = {row["iri"]: row["kind"] for row in csv.DictReader(file)}
    for prefix, names in OF_THE_ISSN_PROFILE.items():
        kinds |= {SHIPPED.prefixes[prefix] + name: "property" for name in names.split()}
    return kinds


def written(profile):
    """Each term with its kind: as the rules spell it, or as the examples fill it in."""
    from_columns = set()
    for rule in profile.rules:
        is_class = rule.predicate.constant == RDF_TYPE
        term = rule.object if is_class else rule.predicate
        if term.constant:
            yield term.constant, "class" if is_class else "property"
        else:
            from_columns.add(rule.location)
    for outcome in run_examples(read_examples(profile, SHIPPED.mistakes) if from_columns else []):
        for made in outcome.sample.traced:
            if made.rule.location in from_columns:
                _, predicate, value = (term[1:-1] for term in made.triple.split(" ", 2))
                yield (value, "class") if predicate == RDF_TYPE else (predicate, "property")


@pytest.mark.parametrize("name", SHIPPED.profile_folders)
def test_every_class_and_property_is_a_known_one(name):
    # BIBFRAME also uses the values of LC's lists as classes, such as the types of note.
    listed = SHIPPED.prefixes["locvoc"]
    terms = {
        (term, kind)
        for term, kind in written(SHIPPED.profile(name))
        if not (kind == "class" and term.startswith(listed))
    }
    assert terms
    assert terms - known(ROOT / "mappings/vocabulary.csv").items() == set()
