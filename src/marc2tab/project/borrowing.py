"""Chooses the rules that a profile borrows from another, as its profile.yml says."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from marc2tab.mapping.rules import Rule
from marc2tab.mistakes import Mistakes, advice
from marc2tab.tables.model import CodeTable, Table
from marc2tab.yamlnodes import Node

BORROW_KEYS = ("from", "only", "rules", "except")


def named_rules(wanted: Node, offered: Sequence[Rule], mistakes: Mistakes) -> Iterator[Rule]:
    """The rules listed under `rules`, as in `{key_title: [rdf:value $(text)]}`.

    A line that fits no rule, or several, borrows nothing, so that no private data leaks.
    """
    by_mapping = _by_mapping(offered)
    for mapping, lines in wanted.entries().items():
        if mapping not in by_mapping:
            message = f'There is no mapping "{mapping}" to borrow from, so these are left out.'
            mistakes.warn(lines.key_location, message + advice(mapping, by_mapping))
            continue
        for line in lines.items():
            with mistakes.noting():
                if found := _named(line, mapping, by_mapping[mapping], mistakes):
                    yield found


def rules_except(exceptions: list[Node], offered: Sequence[Rule], mistakes: Mistakes) -> list[Rule]:
    """The offered rules without the files, mappings and rules listed under `except`.

    An exception that fits nothing is an error, since ignoring it could publish private data.
    """
    left_out: set[Rule] = set()
    for node in exceptions:
        with mistakes.noting():
            left_out.update(_excepted(node, offered))
    return [rule for rule in offered if rule not in left_out]


def restricted(rule: Rule, only: Table, node: Node) -> Rule:
    """A copy of the rule that maps only the records in the table `only`."""
    if rule.source.only and rule.source.only is not only:
        raise node.mistake(f"{rule.label} is already kept to {rule.source.only.name}. Remove one.")
    for table in rule.source.tables:
        if "record" not in table.provenance and not isinstance(table, CodeTable):
            raise node.mistake(f"To be kept to {only.name}, {table.name} needs the column record.")
    return replace(rule, source=replace(rule.source, only=only))


def _excepted(node: Node, offered: Sequence[Rule]) -> Iterator[Rule]:
    by_mapping = _by_mapping(offered)
    if not isinstance(node.value, dict):
        files = (rule.location.path.name for rule in offered)
        name = node.one_of({*by_mapping, *files}, "mapping or file")
        yield from (rule for rule in offered if name in (rule.mapping, rule.location.path.name))
        return
    for mapping, lines in node.value.items():
        key = Node(mapping, lines.key_location, lines.key_location)
        rules = by_mapping[key.one_of(by_mapping, "mapping")]
        for line in lines.items():
            name = _plain(line.text())
            if name not in rules:
                raise line.mistake(f"No rule of {mapping} reads like this.{advice(name, rules)}")
            yield from rules[name]


def _by_mapping(rules: Sequence[Rule]) -> dict[str, dict[str, list[Rule]]]:
    """The rules by mapping, then by text, as `found["key_title"]["rdf:value $(text)"]`."""
    found: dict[str, dict[str, list[Rule]]] = {}
    for rule in rules:
        found.setdefault(rule.mapping, {}).setdefault(_plain(rule.written), []).append(rule)
    return found


def _plain(written: str) -> str:
    return " ".join(re.sub(r"~(iri|blanknode|literal)\b", "", written).split())


def _named(
    line: Node, mapping: str, rules: dict[str, list[Rule]], mistakes: Mistakes
) -> Rule | None:
    name = _plain(line.text())
    matches = rules.get(name, [])
    if len({rule.fingerprint for rule in matches}) == 1:
        return matches[0]
    if matches:
        message = (
            f"Several rules of {mapping} read like this, so none is borrowed. See "
            f"{matches[-1].label}, and move all but one to a mapping of their own."
        )
    else:
        message = (
            f"No rule of {mapping} reads like this, so it is left out. If the rule was edited, "
            f"edit or remove this line.{advice(name, rules)}"
        )
    mistakes.warn(line.location, message)
    return None
