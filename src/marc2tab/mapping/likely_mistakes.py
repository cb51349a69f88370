"""Warnings for YARRRML that is valid, but probably not what its author meant."""

import re
from collections.abc import Collection, Iterator

from marc2tab.mapping.rules import JOINED, Condition, Reference, Rule, Term
from marc2tab.mistakes import Mistakes
from marc2tab.tables.model import FieldTable

_TURTLE_HABITS = (
    (
        r'\)"?@[a-z]{2,3}(-\w+)*$',
        "A language is an item of its own: [rdfs:label, $(name), en~lang]",
    ),
    (r"\^\^\w*:", "A datatype is an item of its own: [dct:date, $(day), xsd:date]"),
    (r"^<\w+:\S+>$", "An IRI has no angle brackets, and ends in ~iri"),
    (r"^_:\S+$", "A blank node is written $(node)~blanknode"),
    (r"^(\d{3} ?)?\$[a-z0-9]+$", "A mapping reads columns, as in $(title), not subfields"),
    (r"^[\w-]+:\w+\(.*\$\(.*\)$", 'Values are cleaned in tables, with "steps"'),
)


def doubt_about_text(text: str, columns: Collection[str], prefixes: Collection[str]) -> str | None:
    """A warning if an object that will be text looks like something else, as `$title` does."""
    reasons = [reason for pattern, reason in _TURTLE_HABITS if re.search(pattern, text)]
    names = [text, *re.findall(r"(?:\{|(?<!\\)\$(?: \()?)(\w+)", text)]
    reasons += (f"A column is written $({name})" for name in names if name in columns)
    prefixed = re.match(r"([a-z][\w.-]*):\S", text)
    if prefixed and (prefixed[1] in prefixes or not re.search(r"\s", text)):
        reasons.append("Add ~iri if it is meant as an IRI, which has no space and no datatype")
    if not reasons:
        return None
    return f'"{text}" is written as text. {reasons[0]}. If it is right as it is, add ~literal.'


def warn_of_rule(rule: Rule, mistakes: Mistakes) -> None:
    for doubt in _about_rule(rule):
        mistakes.warn(rule.location, doubt)
    in_iris = (name for term in rule.terms if term.kind == "iri" for name in term.columns)
    for column in map(rule.source.column, in_iris):
        if column and column.joins_repeats:
            mistakes.warn(
                column.location,
                f"This joins the values of a repeated subfield, and {rule.location.path.name} "
                'puts it in an IRI. Add "take: each" for an IRI from each value, or "take: all" '
                "to keep them joined.",
            )


def _about_rule(rule: Rule) -> Iterator[str]:
    for term in rule.terms:
        yield from _about_term(term)
    if rule.object.members and _has_ties(rule):
        yield (
            'Values that "split" or "take: each" give for one row have no order, so this list has '
            "them by the alphabet. Make a row for each subfield, as with rows: 650$avxyz."
        )
    yield from _about_conditions(rule.conditions)
    joined = {column for pair in rule.source.on for column in pair}
    if joined and joined <= {"field", "position", "subfield_position"}:
        yield "This joins the fields of different records. Compare $(record) too."


def _has_ties(rule: Rule) -> bool:
    table = rule.source.other or rule.source.table
    columns = filter(None, map(rule.source.column, rule.object.columns))
    is_split = isinstance(table, FieldTable) and table.split
    return bool(is_split) or any(column.has_several for column in columns)


def _about_term(term: Term) -> Iterator[str]:
    columns = [name.removeprefix(JOINED) for name in term.columns]
    if term.kind == "blanknode":
        if term.constant:
            yield (
                f'"{term.constant}" is one blank node for all records. For a node of each row, '
                f"write {term.constant} $(node)~blanknode."
            )
    elif "record" in columns:
        yield "$(record) changes with the order of the input. Use a column that holds the 001."
    elif columns == ["node"] and len(term.template) == 1:
        yield "$(node) is a name for a blank node. Write $(node)~blanknode."


def _about_conditions(conditions: tuple[Condition, ...]) -> Iterator[str]:
    demanded: dict[str, str] = {}
    for condition in conditions:
        match (condition.left, condition.right):
            case ([Reference(column)], [str(text)]) | ([str(text)], [Reference(column)]):
                if re.search(r"\w\*$|~(iri|literal)$", text):
                    yield (
                        f'This compares with "{text}" letter for letter. A condition knows '
                        "no * and no ~; a test in the table knows *."
                    )
                if condition.equal and demanded.setdefault(column, text) != text:
                    yield (
                        f'{column} is never both "{demanded[column]}" and "{text}", and all '
                        "conditions must hold. Write the item once for each."
                    )
