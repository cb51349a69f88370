"""What a comparison found, in a form of bounded size. Terms are spelled as in Turtle."""

import json
from dataclasses import asdict, dataclass, field


@dataclass(frozen=True)
class Statement:
    subject: str
    property: str
    value: str
    rule: str | None
    """The mapping's file and line, on the side that has the triple."""


@dataclass(frozen=True)
class Change:
    """A removed triple, an added one, or one that became another."""

    old: Statement | None
    new: Statement | None
    part: str
    """The blank node or #fragment that it concerns, or nothing for the resource itself."""
    edited: list[str]
    """The edited tables, code lists and prefixes that its rule reads."""


@dataclass(frozen=True)
class RecordLocation:
    file: str
    number: int
    id: str | None


@dataclass(frozen=True)
class ChangeExample:
    resource: str
    title: str | None
    records: list[RecordLocation]
    changes: list[Change]
    changes_left_out: int


@dataclass(frozen=True)
class Pattern:
    kind: str
    """property, swap, class, direction, language, datatype, iri, value, added or removed."""
    text: str
    property: str | None
    was: str | None
    now: str | None
    resources: int
    changes: int
    values: list[tuple[str, str]]
    """For changed values: a few, old beside new."""
    rules: list[str]
    edited: list[str]


@dataclass(frozen=True)
class PropertyCount:
    property: str
    added: int
    removed: int
    resources: int


@dataclass
class DiffReport:
    old: str
    new: str
    added: int = 0
    removed: int = 0
    resources: int = 0
    patterns: list[Pattern] = field(default_factory=list)
    patterns_left_out: int = 0
    properties: list[PropertyCount] = field(default_factory=list)
    properties_left_out: int = 0
    examples: list[ChangeExample] = field(default_factory=list)
    resources_left_out: int = 0
    prefixes: dict[str, str] = field(default_factory=dict)

    @property
    def differs(self) -> bool:
        return bool(self.added or self.removed)

    def as_json(self) -> str:
        text = json.dumps(asdict(self), ensure_ascii=False, indent=2)
        return escaped_controls(text) + "\n"


# Characters that a terminal obeys or that reorder a line, except the line feed.
_CONTROLS = (
    *range(10),
    *range(11, 32),
    *range(0x7F, 0xA0),
    *range(0x2028, 0x202F),
    *range(0x2066, 0x206A),
)
_ESCAPES = {code: f"\\u{code:04X}" for code in _CONTROLS}


def escaped_controls(text: str) -> str:
    """Control characters become escapes, as JSON, Turtle and RDF Patch all write them."""
    return text.translate(_ESCAPES)
