"""A report as one HTML page that needs no script and no other file."""

import re
from difflib import SequenceMatcher
from importlib.resources import files
from itertools import groupby

import jinja2

from marc2tab.diff.report import Change, ChangeExample, DiffReport, escaped_controls
from marc2tab.diff.text import blame, records_named
from marc2tab.mistakes import counted

_Pieces = list[tuple[str, bool]]


def as_html(report: DiffReport) -> str:
    environment = jinja2.Environment(
        autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    template = files(__package__).joinpath("page.html").read_text(encoding="utf-8")
    page = environment.from_string(template).render(
        report=report,
        blame=blame,
        counted=counted,
        marked=_marked,
        parts=_parts,
        records_named=records_named,
    )
    return escaped_controls(page) + "\n"


def _parts(example: ChangeExample) -> list[tuple[str, list[Change]]]:
    return [(part, list(own)) for part, own in groupby(example.changes, lambda one: one.part)]


def _marked(text: str, other: str | None) -> _Pieces:
    """ "a b" beside "a c" gives [("a ", False), ("b", True)]: True marks what differs."""
    if other is None or text == other:
        return [(text, False)]
    words, others = (re.findall(r"(?s)\w+|.", one) for one in (text, other))
    blocks = SequenceMatcher(None, words, others, autojunk=False).get_opcodes()
    return [("".join(words[i:j]), tag != "equal") for tag, i, j, _, _ in blocks if j > i]
