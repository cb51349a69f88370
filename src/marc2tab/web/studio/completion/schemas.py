"""The keys and fixed values that a schema in mappings/schemas allows, with their descriptions."""

import json
from collections.abc import Iterator
from functools import cache

from marc2tab.project.config import packaged
from marc2tab.web.studio.completion.caret import Caret
from marc2tab.web.studio.completion.names import Suggestion
from marc2tab.web.studio.draft_copy import Json


def from_schema(kind: str, caret: Caret) -> Iterator[Suggestion]:
    root = _schema(kind)
    here = list(_alternatives(root, root))
    for key in caret.keys:
        below = (
            one.get("properties", {}).get(key, one.get("additionalProperties")) for one in here
        )
        here = [one for schema in below if schema for one in _alternatives(schema, root)]
    about = next((one["description"] for one in here if "description" in one), "")
    for one in here:
        if caret.takes_value and "const" in one:
            yield Suggestion(one["const"], one.get("description", ""))
        for value in one.get("enum", ()) if caret.takes_value else ():
            if isinstance(value, str):
                yield Suggestion(value, about, f'"{value}"' if value in ("yes", "no") else "")
        for key, schema in one.get("properties", {}).items() if caret.takes_key else ():
            yield Suggestion(key, schema.get("description", ""), f"{key}: ")


@cache
def _schema(kind: str) -> Json:
    """The packaged one, as a project's own copy may be of an earlier release.

    The list of suggestions shows no Markdown, so backticks are dropped.
    """
    path = packaged("mappings") / "schemas" / f"{kind}.json"
    return dict(json.loads(path.read_bytes().replace(b"`", b""))) if path.is_file() else {}


def _alternatives(schema: object, root: Json) -> Iterator[Json]:
    """The schema, and all that it allows in its place or as items of a list."""
    if isinstance(schema, dict):
        yield schema
        inner = [*schema.get("anyOf", ()), *schema.get("allOf", ())]
        inner += (schema.get(key) for key in ("else", "then", "items"))
        if "$ref" in schema:
            inner.append(root["definitions"][schema["$ref"].rpartition("/")[2]])
        for one in inner:
            yield from _alternatives(one, root)
