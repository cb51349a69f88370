"""JSON Schemas, with which editors complete and underline. "marc2tab check" has the last word."""

import inspect
import json
from collections.abc import Iterable, Mapping
from typing import Any

from marc2tab.mapping import terms, yarrrml
from marc2tab.mapping.profiles import PROFILE_KEYS
from marc2tab.tables.field_files import CHOICE_KEYS, STEP_KEYS, TABLE_KEYS, TAKES
from marc2tab.tables.steps import STEPS
from marc2tab.workbench import example_files

Schema = dict[str, Any]
TEXT: Schema = {"type": ["string", "number", "boolean"]}
YES_OR_NO: Schema = {"enum": ["yes", "no", True, False]}


def schema_files() -> dict[str, str]:
    schemas = {"table": _table, "yarrrml": _yarrrml, "profile": _profile, "examples": _examples}
    header = {"$schema": "http://json-schema.org/draft-07/schema#"}
    return {
        f"{name}.json": json.dumps(header | make(), indent=1) + "\n"
        for name, make in schemas.items()
    }


def _keys(
    known: Iterable[str],
    meanings: Mapping[str, tuple[Schema, str]],
    required: Iterable[str] = (),
    synonyms: Mapping[str, str] | None = None,
) -> Schema:
    """`known` comes from the code that reads the file, so a key without a meaning fails here."""
    properties = {key: {"description": meanings[key][1], **meanings[key][0]} for key in known}
    properties |= {word: properties[key] for word, key in (synonyms or {}).items() if key in known}
    schema = {"type": "object", "properties": properties, "additionalProperties": False}
    return schema | ({"required": list(required)} if required else {})


def _either(*schemas: Schema) -> Schema:
    return {"anyOf": list(schemas)}


def _one_or_more(schema: Schema) -> Schema:
    return _either(schema, {"type": "array", "items": schema})


def _named(schema: Schema) -> Schema:
    return {"type": "object", "additionalProperties": schema}


def _ref(name: str) -> Schema:
    return {"allOf": [{"$ref": f"#/definitions/{name}"}]}


def _table() -> Schema:
    about_steps = {
        name: " ".join(inspect.getdoc(one.function).split()) for name, one in STEPS.items()
    }
    plain = [{"const": n, "description": about_steps[n]} for n in STEPS if not STEPS[n].parameters]
    meanings = {
        **{name: (_one_or_more(TEXT), about) for name, about in about_steps.items()},
        "about": (TEXT, "A sentence that says what this is."),
        "for": (TEXT, "Keep only the records of this table, and take over its columns."),
        "rows": (_one_or_more(_ref("rows")), 'What makes a row: "246", 260$b, a list, or record.'),
        "where": (_ref("tests"), "Only if these tests hold. In a list, one item must hold."),
        "unless": (_ref("tests"), "Not if these tests hold."),
        "split": (TEXT, "A pattern. Each match in the value makes a row."),
        "needs": (_one_or_more(TEXT), "A row is left out if one of these columns is empty."),
        "one_per_record": (YES_OR_NO, "Keep each record's first row, and report the others."),
        "columns": (_named(_ref("column")), "The columns, each under its name."),
        "from": (_one_or_more(_either(TEXT, _ref("choice"))), "As $anp, 008/15-17 or ind2."),
        "combine": (_one_or_more(TEXT), "Several parts of the record, joined."),
        "text": (TEXT, "A fixed text."),
        "take": ({"enum": list(TAKES)}, "Which of several subfields. Default: all."),
        "join": (TEXT, "What goes between subfields. Default: a space."),
        "steps": (_one_or_more(_ref("step")), "What is done to the value, in order."),
        "lookup": (TEXT, "A code list and one of its columns, as countries.name."),
        "by": (_one_or_more(TEXT), "The list's columns to search. Default: its first."),
    }
    with_arguments = [name for name in STEPS if STEPS[name].parameters]
    return _keys((*TABLE_KEYS, "columns"), meanings, ("about", "rows", "columns")) | {
        "definitions": {
            "rows": _either(TEXT, _keys(("from", "where", "unless"), meanings, ["from"])),
            "tests": _one_or_more(_named(_one_or_more(TEXT))),
            "column": _keys(("about", *CHOICE_KEYS, *STEP_KEYS), meanings, ["about"]),
            "choice": _keys((*CHOICE_KEYS, *STEP_KEYS), meanings),
            "step": _either(*plain, _keys((*with_arguments, "lookup", "by"), meanings)),
        }
    }


def _yarrrml() -> Schema:
    functions = [prefix + name for prefix in ("", "idlab-fn:") for name in terms.CONDITIONS]
    meanings = {
        "prefixes": (_named(TEXT), "Prefixes for this file, beside those of prefixes.yml."),
        "authors": ({}, "Who wrote this file."),
        "sources": ({}, "The table to read, as [[note.csv~csv]]."),
        "mappings": (_named(_ref("mapping")), "The mappings, each under a name of its own."),
        "s": (_ref("terms"), "The subject: an IRI, or a blank node as $(node)~blanknode."),
        "po": ({"type": "array", "items": _ref("pair")}, "What is said of the subject."),
        "condition": (_one_or_more(_ref("condition")), "Only the rows for which all these hold."),
        "p": (_ref("terms"), 'The predicate. "a" gives a class.'),
        "o": (_ref("terms"), "The object: text, an IRI with ~iri, or another mapping."),
        "inversepredicates": (_ref("terms"), "A predicate from the object back to the subject."),
        "function": ({"enum": functions}, "What is tested."),
        "parameters": ({"type": "array"}, "As [[str1, $(kind)], [str2, cover]]."),
        "value": (TEXT, "Text, with columns as $(name)."),
        "type": ({"enum": list(terms.KINDS)}, "What sort of term this is."),
        "datatype": (TEXT, "As xsd:date."),
        "language": (TEXT, "A language tag, or a column that holds one."),
        "mapping": (TEXT, "The object is the subject of this mapping."),
    }
    term_keys = ("value", "type", "datatype", "language", "mapping", "condition")
    term = _keys(term_keys, meanings, (), terms.SYNONYMS | yarrrml.PAIR_SYNONYMS)
    short_pair = {"type": "array", "minItems": 2, "maxItems": 3}
    return _keys(yarrrml.FILE_KEYS, meanings, (), yarrrml.FILE_SYNONYMS) | {
        "definitions": {
            "mapping": _keys(yarrrml.MAPPING_KEYS, meanings, (), yarrrml.MAPPING_SYNONYMS),
            "pair": _either(
                short_pair, _keys(yarrrml.PAIR_KEYS, meanings, (), yarrrml.PAIR_SYNONYMS)
            ),
            "terms": _one_or_more(_either(TEXT, term, {"type": "array"})),
            "condition": _keys(("function", "parameters"), meanings, (), terms.SYNONYMS),
        }
    }


def _profile() -> Schema:
    meanings = {
        "about": (TEXT, "A sentence that says what the profile is."),
        "records": (TEXT, "The table that says why a record is passed over."),
        "problems": (_one_or_more(TEXT), "Tables whose rows are reported as problems."),
    }
    return _keys(PROFILE_KEYS, meanings)


def _examples() -> Schema:
    meanings = {
        "marc": (TEXT, "MarcEdit lines. A blank line starts another record."),
        "expect": (TEXT, "Triples that must be made, as Turtle. [] stands for anything."),
        "forbid": (TEXT, "Triples that must not be made."),
        "nothing_else": (YES_OR_NO, "Whether every triple that is not expected is forbidden."),
        "problems": (_one_or_more(TEXT), "All the kinds of problem that the records have."),
        "passed_over": (_one_or_more(TEXT), "All the reasons for which records are passed over."),
        "every_record": (TEXT, "MarcEdit lines for each record that lacks their tags."),
        "base": (TEXT, "The IRI that <> and <#Fragment> are relative to."),
    }
    example = _keys(example_files.EXAMPLE_KEYS, meanings)
    meanings["examples"] = (_named(example), "The examples, each under a sentence.")
    return _keys(example_files.FILE_KEYS, meanings, ["examples"])
