"""All use of morph-kgc, which makes every triple.

Its public entry parses the mappings with SPARQL on every call, and reads and cleans the source
again for every rule. So we call the function beneath, with a parsed rule and a ready frame.
That function is private: the version is pinned, and tests compare us with the stock engine.
"""

import sys
from functools import cache, partial
from importlib import import_module
from types import ModuleType
from typing import Any

import pyarrow as pa

from marc2tab.mapping.compiler import Compiled, TermMap
from marc2tab.mapping.frames import TextColumn, TextFrame

_NEVER_CALLED = {
    "morph_kgc.data_source.data_file": "get_file_data",
    "morph_kgc.mapping.mapping_parser": "retrieve_mappings",
}


def _import_engine() -> ModuleType:
    """Import morph-kgc, but defer its file and mapping readers, which are slow to import."""

    def forward(module: str, *arguments: Any) -> Any:
        return getattr(import_module(module), _NEVER_CALLED[module])(*arguments)

    put_off = _NEVER_CALLED.keys() - sys.modules.keys()
    for name in put_off:
        sys.modules[name] = ModuleType(name)
        setattr(sys.modules[name], _NEVER_CALLED[name], partial(forward, name))
    try:
        return import_module("morph_kgc")
    finally:
        for name in put_off:
            del sys.modules[name]


_engine = _import_engine()
rml = _engine.constants
_FORMS = {
    "constant": rml.RML_CONSTANT,
    "reference": rml.RML_REFERENCE,
    "template": rml.RML_TEMPLATE,
}
_KINDS = {"iri": rml.RML_IRI, "blanknode": rml.RML_BLANK_NODE, "literal": rml.RML_LITERAL}


def make_triples(rule: Compiled, rows: pa.Table) -> pa.Array:
    """One triple for each row, in the same order. No cell that the rule reads may be empty."""
    cells = {cell.name: TextColumn(rows[cell.name].combine_chunks()) for cell in rule.cells}
    materialize = _engine.materializer._materialize_rml_rule
    made = materialize(_parsed(rule), None, None, _config(), data=TextFrame(cells))
    triples = made["triple"].values()
    return triples if cells else pa.repeat(triples, len(rows))


@cache
def _config() -> Any:
    config = _engine.config.Config()
    config.read_string("[CONFIGURATION]\n")
    config.complete_configuration_with_defaults()
    return config


def _parsed(rule: Compiled) -> dict[str, str | None]:
    """The rule as morph-kgc's own parser would have left it."""
    note = rule.language or rule.datatype
    note_kind = rml.RML_LANGUAGE_MAP if rule.language else rml.RML_DATATYPE_MAP
    return {
        **_position("subject", rule.subject),
        **_position("predicate", rule.predicate),
        **_position("object", rule.object),
        **_position("lang_datatype", note),
        **_position("graph", None),
        "lang_datatype": note_kind if note else None,
    }


def _position(name: str, term: TermMap | None) -> dict[str, str | None]:
    return {
        f"{name}_map_type": _FORMS[term.form] if term else None,
        f"{name}_map_value": term.value if term else None,
        f"{name}_termtype": _KINDS[term.kind] if term else None,
        f"{name}_join_conditions": None,
    }
