"""Writes compiled rules as RML, for stock morph-kgc or any other RML engine."""

from collections.abc import Callable, Iterable, Sequence

from marc2tab.mapping.compiler import Compiled, TermMap

RML_FILE = "mapping.rml.ttl"
STANDARD_RML_FILE = "standard.rml.ttl"
RML_FOLDER_FILES = (RML_FILE, STANDARD_RML_FILE, "config.ini")
ENGINE_CONFIG = f"""\
# Run "python -m morph_kgc config.ini" in this folder.
[CONFIGURATION]
output_file = graph.nt
# Only an empty cell has no value. By default "nan" would have none either.
na_values =
# Several processes would append to the one file at once, and could mix their lines.
number_of_processes = 1

[marc2tab]
mappings = {RML_FILE}
"""
_KINDS = {"iri": "rml:IRI", "blanknode": "rml:BlankNode", "literal": "rml:Literal"}
_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "\n": "\\n", "\r": "\\r"})


def rml_files(maps: Sequence[tuple[Compiled, str, str]]) -> dict[str, str]:
    """The text of each file. A map is a rule, its CSV file, and where the rule was written."""
    texts = (rml_document(maps), rml_document(maps, _standard_source), ENGINE_CONFIG)
    return dict(zip(RML_FOLDER_FILES, texts, strict=True))


def _standard_source(path: str) -> str:
    """A source as RML-IO describes it. morph-kgc does not accept this form."""
    root = "rml:root rml:MappingDirectory"
    return f'[ a rml:FilePath ; {root} ; rml:path {_string(path)} ; rml:null "" ]'


def _string(text: str) -> str:
    return f'"{text.translate(_ESCAPES)}"'


def rml_document(
    maps: Iterable[tuple[Compiled, str, str]], describe_source: Callable[[str], str] = _string
) -> str:
    blocks = ["@prefix rml: <http://w3id.org/rml/> .\n"]
    blocks.append("@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .\n")
    for number, (rule, source, origin) in enumerate(maps, 1):
        notes = ""
        if rule.datatype:
            notes = f" ; rml:datatypeMap [ {_value(rule.datatype)} ]"
        if rule.language:
            notes = f" ; rml:languageMap [ {_value(rule.language)} ]"
        blocks.append(
            f"\n<urn:marc2tab:rule:{number}> a rml:TriplesMap ;\n"
            f"    rdfs:comment {_string(origin)} ;\n"
            f"    rml:logicalSource [ rml:source {describe_source(source)} ;"
            " rml:referenceFormulation rml:CSV ] ;\n"
            f"    rml:subjectMap [ {_term_map(rule.subject)} ] ;\n"
            "    rml:predicateObjectMap [\n"
            f"        rml:predicateMap [ {_term_map(rule.predicate)} ] ;\n"
            f"        rml:objectMap [ {_term_map(rule.object)}{notes} ]\n"
            "    ] .\n"
        )
    return "".join(blocks)


def _term_map(term: TermMap) -> str:
    return f"{_value(term)} ; rml:termType {_KINDS[term.kind]}"


def _value(term: TermMap) -> str:
    is_iri = term.form == "constant" and term.kind == "iri"
    return f"rml:{term.form} {f'<{term.value}>' if is_iri else _string(term.value)}"
