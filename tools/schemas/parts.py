"""What the schemas are built from."""

from collections.abc import Iterable, Mapping
from typing import Any

Schema = dict[str, Any]
TEXT: Schema = {"type": ["string", "number", "boolean"]}
YES_OR_NO: Schema = {"enum": ["yes", "no", True, False]}


def with_keys(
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


def either(*schemas: Schema) -> Schema:
    return {"anyOf": list(schemas)}


def one_or_more(schema: Schema) -> Schema:
    return either(schema, {"type": "array", "items": schema})


def named(schema: Schema) -> Schema:
    return {"type": "object", "additionalProperties": schema}


def ref(name: str) -> Schema:
    return {"allOf": [{"$ref": f"#/definitions/{name}"}]}
