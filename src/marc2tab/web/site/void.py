"""Descriptions of the dataset (VoID) and of the endpoint (SPARQL 1.1 Service Description)."""

from collections.abc import Mapping

from marc2tab.graph.parsing import Speller, parse
from marc2tab.graph.terms import spell_literal
from marc2tab.project.pages import Pages, fill_in

DATASET = "void#dataset"
"""After the site's address, the IRI of the one graph that it serves."""

# Turtle is read with this base, so that </sparql> can be put under a path prefix afterwards.
_STAND_IN = "http://site.invalid/"
_SERVICE = """
    PREFIX formats: <http://www.w3.org/ns/formats/>
    PREFIX sd: <http://www.w3.org/ns/sparql-service-description#>
    PREFIX void: <http://rdfs.org/ns/void#>
    </sparql> a sd:Service ;
      sd:endpoint </sparql> ;
      sd:supportedLanguage sd:SPARQL11Query ;
      sd:resultFormat formats:SPARQL_Results_JSON, formats:SPARQL_Results_XML,
        formats:SPARQL_Results_CSV, formats:SPARQL_Results_TSV,
        formats:Turtle, formats:JSON-LD, formats:RDF_XML, formats:N-Triples ;
      sd:defaultDataset [ a sd:Dataset ; sd:defaultGraph </$(dataset)> ] .
    </$(dataset)> a sd:Graph ; void:triples $(triples) .
"""


def void_triples(pages: Pages, root: str, triples: int, classes: Mapping[str, int]) -> list[str]:
    """From the Turtle in pages.yml. `root` is the site's address; `classes` counts members."""
    values = {
        "title": spell_literal(pages.title),
        "about": spell_literal(pages.about),
        "triples": str(triples),
        "classes": str(len(classes)),
    }
    parts = [
        fill_in(turtle, values | {"class": class_, "members": str(members)})
        for turtle, each in ((pages.void, {"<>": 0}), (pages.void_class, classes))
        for class_, members in each.items()
    ]
    return _triples("\n".join(parts), root)


def service_triples(root: str, triples: int) -> list[str]:
    return _triples(fill_in(_SERVICE, {"dataset": DATASET, "triples": str(triples)}), root)


def _triples(turtle: str, root: str) -> list[str]:
    parsed = parse([turtle.encode()], "text/turtle", f"{_STAND_IN}void")
    return [one.replace(f"<{_STAND_IN}", f"<{root}") for one in map(Speller().triple, parsed)]
