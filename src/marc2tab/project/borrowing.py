"""Rules that a profile takes from another, each named in its profile.yml."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from marc2tab.mapping.rules import Rule
from marc2tab.mistakes import Mistakes, advice
from marc2tab.tables.model import CodeTable, Table
from marc2tab.yamlnodes import Node

BORROW_KEYS = ("from", "only", "rules")


def borrowed_rules(
    wanted: Node, offered: Sequence[Rule], only: Table | None, mistakes: Mistakes
) -> Iterator[Rule]:
    """`wanted` lists, under the name of each mapping, predicates with their objects.

    When in doubt, nothing is borrowed: what is left out may have to stay private.
    """
    by_mapping: dict[str, dict[str, list[Rule]]] = {}
    for rule in offered:
        by_mapping.setdefault(rule.mapping, {}).setdefault(_plain(rule.written), []).append(rule)
    for mapping, lines in wanted.entries().items():
        if mapping not in by_mapping:
            message = f'There is no mapping "{mapping}" to borrow from, so these are left out.'
            mistakes.warn(lines.key_location, message + advice(mapping, by_mapping))
            continue
        for line in lines.items():
            with mistakes.noting():
                if found := _named(line, mapping, by_mapping[mapping], mistakes):
                    yield _restricted(found, only, line)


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


def _restricted(rule: Rule, only: Table | None, line: Node) -> Rule:
    if only is None:
        return rule
    for table in rule.source.tables:
        if "record" not in table.provenance and not isinstance(table, CodeTable):
            raise line.slip(f"To be kept to {only.name}, {table.name} needs the column record.")
    return replace(rule, source=replace(rule.source, only=only))
