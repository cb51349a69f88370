"""Reads the function calls that YARRRML uses for conditions and joins."""

import re
from dataclasses import replace
from typing import NamedTuple

from marc2tab.mistakes import Mistakes, advice
from marc2tab.yamlnodes import Keys, Node

CONDITIONS = {
    "equal": ("str1", "str2"),
    "notEqual": ("str1", "str2"),
    "isNull": ("str",),
    "isNotNull": ("str",),
}
ALL_OF = "boolean_and"
CALL_SYNONYMS = {"fn": "function", "f": "function", "pms": "parameters"}
NO_FUNCTIONS = 'Values are cleaned in tables: add a column with "steps", and use that here.'
_PARAMETER_SYNONYMS = {"valueParameter": "str1", "valueParameter2": "str2"}
_ONE_LINE = re.compile(r"([^()]+)\((.*)\)\s*", re.DOTALL)
_ARGUMENT = re.compile(r"""\s*([\w:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^,]*?))\s*(?:,|$)""")


class Argument(NamedTuple):
    value: Node
    side: str
    """In a join, "s" for the mapping's own table and "o" for the other. Empty if not said."""


class Call(NamedTuple):
    node: Node
    function: str
    arguments: list[Argument]


def read_calls(node: Node, mistakes: Mistakes) -> list[Call]:
    """The calls that must all hold: one, or those that `grel:boolean_and` joins."""
    keys = node.keys(mistakes, ("function", "parameters"), CALL_SYNONYMS)
    function = keys.need("function", f"is one of {', '.join(CONDITIONS)}")
    one_line = None if "parameters" in keys else _ONE_LINE.fullmatch(function.text())
    name = _local(one_line[1] if one_line else function.text())
    if name == ALL_OF and not one_line:
        inner = (value for _, (value, _) in _listed(keys, "lists conditions", mistakes))
        return [call for value in inner for call in read_calls(value, mistakes)]
    if name not in CONDITIONS:
        hint = advice(name, CONDITIONS)
        raise function.mistake(f'There is no condition "{name}".{hint} {NO_FUNCTIONS}')
    wanted = CONDITIONS[name]
    usage = "[" + ", ".join(f"[{parameter}, ...]" for parameter in wanted) + "]"
    given = _in_line(function, one_line[2]) if one_line else _listed(keys, f"is {usage}", mistakes)
    given = [(_PARAMETER_SYNONYMS.get(_local(key), _local(key)), value) for key, value in given]
    if sorted(key for key, _ in given) != list(wanted):
        raise keys.get("parameters", function).mistake(f"The parameters of {name} are {usage}.")
    return [Call(node, name, [dict(given)[parameter] for parameter in wanted])]


def _local(name: str) -> str:
    return re.split("[:#]", name.strip())[-1]


def _listed(keys: Keys, purpose: str, mistakes: Mistakes) -> list[tuple[str, Argument]]:
    """The parameters by name. A malformed one gets the name "", which the caller then refuses."""
    given = []
    for item in keys.need("parameters", purpose).items():
        parts = item.items()
        if isinstance(item.value, dict):
            known = ("parameter", "value", "from")
            named = item.keys(mistakes, known, {"v": "value", "pm": "parameter"})
            parts = [named[key] for key in known if key in named]
        if len(parts) in (2, 3):
            side = parts[2].one_of(("s", "o", "subject", "object"), "side") if parts[2:] else ""
            given.append((parts[0].text(), Argument(parts[1], side[:1])))
        else:
            given.append(("", Argument(item, "")))
    return given


def _in_line(node: Node, text: str) -> list[tuple[str, Argument]]:
    """Reads `str1 = $(kind), str2 = "cover, spine"`."""
    if _ARGUMENT.sub("", text):
        raise node.mistake(
            "On one line, a condition is written equal(str1 = $(kind), str2 = cover)."
        )
    return [
        (name, Argument(replace(node, value="".join(value)), ""))
        for name, *value in _ARGUMENT.findall(text)
    ]
