"""YAML as cataloguers write it. Every value is text, as spelled, and knows its line."""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import yaml

from marc2tab.mistakes import AlreadyReported, Location, MistakeError, Mistakes, advice, read_text

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_DEEPEST = 50
_MOST_VALUES = 200_000
_HALF_A_CHARACTER = re.compile("[\ud800-\udfff]")
_RESPELLED_ELSEWHERE = re.compile(r"0\d+|\d+\.\d*0|(?i:yes|no|on|off)")


@dataclass(frozen=True)
class Node:
    value: "str | list[Node] | dict[str, Node]"
    location: Location
    key_location: Location
    """Where the key of this value stands, which may be a line above it."""
    size: int = 1

    def mistake(self, message: str) -> MistakeError:
        return MistakeError(self.location, message)

    def text(self) -> str:
        if isinstance(self.value, str):
            return self.value
        raise self.mistake(
            "A single value is expected here. If it is meant as text, put it in quotes."
        )

    def items(self) -> "list[Node]":
        """The items of a list. Anything else counts as a list of one."""
        return self.value if isinstance(self.value, list) else [self]

    def entries(self) -> "dict[str, Node]":
        if isinstance(self.value, dict):
            return self.value
        raise self.mistake(
            'Lines of the form "key: value" are expected here. '
            "Check the indentation, and that a space follows each colon."
        )

    def is_yes(self) -> bool:
        return self.one_of(("yes", "no", "true", "false"), "answer") in ("yes", "true")

    def line_in_text(self, number: int) -> Location:
        """Where a line of this text stands. After "|", the text starts on the next line."""
        is_block = "\n" in self.text()
        return Location(self.location.path, self.location.line + (number if is_block else 0))

    def one_of(self, choices: Collection[str], what: str) -> str:
        if self.text() not in choices:
            raise self.mistake(f'There is no {what} "{self.text()}".{advice(self.text(), choices)}')
        return self.text()

    def keys(
        self,
        mistakes: Mistakes,
        known: Collection[str],
        synonyms: Mapping[str, str] | None = None,
        refused: Mapping[str, str] | None = None,
    ) -> "Keys":
        """The entries with a known key, under that key's main spelling. Others are reported."""
        synonyms, refused = synonyms or {}, refused or {}
        found = Keys(self)
        for key, node in self.entries().items():
            name = synonyms.get(key, key)
            if name in found:
                mistakes.error(node.key_location, f'"{key}" says "{name}" again. Keep one.')
            elif name in known:
                found[name] = node
            elif key in refused:
                found.has_unknown = True
                mistakes.error(node.key_location, f'"{key}" is not supported. {refused[key]}')
            else:
                spellings = [*known, *(word for word in synonyms if synonyms[word] in known)]
                found.has_unknown = True
                mistakes.error(node.key_location, f'Unknown key "{key}".{advice(key, spellings)}')
        return found

    def plain(self) -> Any:
        if isinstance(self.value, dict):
            return {key: node.plain() for key, node in self.value.items()}
        if isinstance(self.value, list):
            return [node.plain() for node in self.value]
        return self.value


class Keys(dict[str, Node]):
    def __init__(self, parent: Node) -> None:
        super().__init__()
        self.parent = parent
        self.has_unknown = False

    def need(self, key: str, purpose: str) -> Node:
        if key in self and self[key].value not in ("", [], {}):
            return self[key]
        if self.has_unknown and key not in self:
            raise AlreadyReported
        raise MistakeError(self.parent.key_location, f'"{key}" is missing here. It {purpose}.')

    def listed(self, key: str) -> list[Node]:
        return self[key].items() if key in self and self[key].value != "" else []


def load_yaml(path: Path, mistakes: Mistakes, text: str | None = None) -> Node:
    # Text copied from a web page or a word processor has no-break spaces that look like any other.
    text = (read_text(path) if text is None else text).replace("\xa0", " ")
    try:
        return _Builder(path, mistakes, yaml.parse(text, Loader=_LOADER)).document()
    except yaml.MarkedYAMLError as error:
        raise _syntax_mistake(path, text, error) from error
    except yaml.YAMLError as error:
        control = re.search(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]", text)
        line = text.count("\n", 0, control.start()) + 1 if control else 1
        message = "This line holds an invisible control character. Type it again."
        raise MistakeError(Location(path, line), message) from error


class _Builder:
    def __init__(self, path: Path, mistakes: Mistakes, events: Iterator[Any]) -> None:
        self._path, self._mistakes, self._events = path, mistakes, events
        self._anchors: dict[str, Node] = {}
        self._latest = Location(path)

    def document(self) -> Node:
        top = Location(self._path)
        documents = [
            self._node(next(self._events), None, 0)
            for event in self._events
            if isinstance(event, yaml.DocumentStartEvent)
        ]
        documents = [node for node in documents if node.value != ""]
        if len(documents) > 1:
            raise documents[1].mistake('A second YAML document starts here. Remove the "---".')
        return documents[0] if documents else Node({}, top, top)

    def _node(self, event: Any, key_location: Location | None, depth: int) -> Node:
        if (line := event.start_mark.line + 1) != self._latest.line:
            self._latest = Location(self._path, line)
        location = self._latest
        key_location = key_location or location
        if depth > _DEEPEST:
            raise MistakeError(location, f"This is nested more than {_DEEPEST} levels deep.")
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                message = f"No &{event.anchor} stands above. If this is text, put it in quotes."
                raise MistakeError(location, message)
            return self._anchors[event.anchor]
        if event.tag:
            raise MistakeError(location, "A value that starts with ! must be in quotes.")
        if isinstance(event, yaml.ScalarEvent):
            node = self._scalar(event, location, key_location)
        else:
            is_list = isinstance(event, yaml.SequenceStartEvent)
            value = self._list(depth) if is_list else self._entries(depth)
            children = value if isinstance(value, list) else value.values()
            node = Node(value, location, key_location, 1 + sum(child.size for child in children))
        if node.size > _MOST_VALUES:
            raise MistakeError(location, f"This holds more than {_MOST_VALUES:,} values.")
        if event.anchor:
            self._anchors[event.anchor] = node
        return node

    def _scalar(self, event: Any, location: Location, key_location: Location) -> Node:
        if not event.style and _RESPELLED_ELSEWHERE.fullmatch(event.value):
            self._mistakes.warn(
                location,
                f"marc2tab reads {event.value} as you spelled it, but editors and other YAML "
                f'tools take it for a number or a truth value. Write "{event.value}" in quotes.',
            )
        if _HALF_A_CHARACTER.search(event.value):
            raise MistakeError(
                location, "This escape names half a character. Type the character itself."
            )
        return Node(event.value, location if event.value else key_location, key_location)

    def _list(self, depth: int) -> list[Node]:
        items = []
        while not isinstance(event := next(self._events), yaml.SequenceEndEvent):
            items.append(self._node(event, None, depth + 1))
        return items

    def _entries(self, depth: int) -> dict[str, Node]:
        entries: dict[str, Node] = {}
        while not isinstance(event := next(self._events), yaml.MappingEndEvent):
            key = self._node(event, None, depth + 1)
            value = self._node(next(self._events), key.location, depth + 1)
            if key.text() in entries:
                first = entries[key.text()].key_location.line
                message = f'"{key.text()}" is already on line {first}. Rename or remove one.'
                self._mistakes.error(key.location, message)
            elif value.key_location is key.location:
                entries[key.text()] = value
            else:
                entries[key.text()] = replace(value, key_location=key.location)
        return entries


def _syntax_mistake(path: Path, text: str, error: yaml.MarkedYAMLError) -> MistakeError:
    lines = text.split("\n")
    problem, context = error.problem or "", error.context or ""
    # An unclosed bracket or quote is noticed far below the line that needs mending.
    opened_above = any(word in context for word in ("flow", "quoted scalar", "simple key"))
    mark = error.context_mark if opened_above and error.context_mark else error.problem_mark
    number = min(mark.line + 1, len(lines)) if mark else 1
    if re.match(r"[ -]*\t", lines[number - 1]):
        hint = "This line is indented with a tab. Use spaces."
    elif "escape" in problem:
        hint = "In double quotes a backslash starts an escape. Use single quotes."
    elif "quoted scalar" in context:
        hint = "A quotation mark on this line is never closed. Add the closing one."
    elif "flow" in context:
        hint = (
            "A bracket on this line is not closed, or a comma is missing. "
            "Inside brackets, put text that holds any of [ ] { } , # in quotes."
        )
    elif "simple key" in context:
        hint = 'This line is not of the form "key: value". Is the colon missing?'
    elif "block" in context or "not allowed" in problem:
        hint = (
            "The indentation does not fit here. Line it up with its neighbours, "
            'and put text that holds ": " or starts with a quotation mark in quotes.'
        )
    else:
        hint = f"This is not valid YAML ({problem}). If it is meant as text, put it in quotes."
    return MistakeError(Location(path, number), hint)
