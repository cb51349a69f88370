"""A record with its rows and triples, as the page shows them."""

from collections.abc import Sequence
from functools import cache, lru_cache
from urllib.parse import unquote

from marc2tab.graph.terms import RDF_TYPE, Shortener, split_triple
from marc2tab.mapping.rules import Rule
from marc2tab.marc import Record
from marc2tab.mistakes import Location
from marc2tab.project.lineage import parts_of_rule
from marc2tab.tables.model import ClusterTable, Table
from marc2tab.tables.tags import LEADER
from marc2tab.web.studio.draft_copy import DraftCopy, Json
from marc2tab.workbench.coverage import codes_read
from marc2tab.workbench.preview import Origin, Preview


def bare_view(record: Record) -> Json:
    """The fields alone, for when the mappings cannot run."""
    fields = _fields(record, None)
    return {"fields": fields, "tables": [], "triples": [], "problems": [], "passed_over": None}


def full_view(shown: Preview, reading: Sequence[Table], copy: DraftCopy) -> Json:
    """A field is marked as unused if none of the tables in `reading` reads it."""
    shorten, subfields = Shortener(shown.prefixes), cache(_subfields)
    return {
        "fields": _fields(shown.record, _codes_read(reading)),
        "tables": [_table(table, shown, copy) for table in shown.tables],
        "triples": [
            {
                "id": triple,
                "terms": [
                    "a" if t == RDF_TYPE else shorten.display(t) for t in split_triple(triple)
                ],
                "origins": [_origin(one, subfields(one.rule), copy) for one in origins],
            }
            for triple, origins in shown.origins.items()
        ],
        "own_files": sorted(
            {copy.place(Location(path))["file"] for table in reading for path in table.files}
        ),
        "mergeable": _mergeable(shown, shorten),
        "problems": shown.sample.problems,
        "passed_over": shown.sample.passed_over[0],
    }


def with_changes(view: Json, saved: Json) -> Json:
    """Marks the triples that the saved mappings do not give, and adds those that only they give."""
    now, before = ({triple["id"] for triple in one["triples"]} for one in (view, saved))
    kept = [one if one["id"] in before else one | {"change": "added"} for one in view["triples"]]
    gone = [one | {"change": "removed"} for one in saved["triples"] if one["id"] not in now]
    return view | {"triples": sorted([*gone, *kept], key=lambda one: one["terms"][:2])}


def _codes_read(tables: Sequence[Table]) -> dict[str, set[str]]:
    read = codes_read([])
    for table in tables:
        for tag, codes in _codes_read_by(table).items():
            read.setdefault(tag, set()).update(codes)
    return read


@lru_cache(maxsize=500)
def _codes_read_by(table: Table) -> dict[str, set[str]]:
    """Cached, as a table that an edit has left alone is the same object as before."""
    return codes_read([table])


def _mergeable(shown: Preview, shorten: Shortener) -> dict[str, str] | None:
    """The IRIs of the subjects that a cluster table knows. None if there is no such table."""
    tables = [table for table in shown.sample.tables if isinstance(table, ClusterTable)]
    ends = tuple(
        row[column]
        for table in tables
        for row in shown.sample.rows.get(table.name, ())
        for column in (table.member, table.shared)
        if row[column]
    )
    subjects = {split_triple(triple)[0] for triple in shown.origins}
    known = (one for one in subjects if one[0] == "<" and unquote(one[1:-1]).endswith(ends))
    return {shorten.display(one): one[1:-1] for one in sorted(known)} if tables else None


def _fields(record: Record, read: dict[str, set[str]] | None) -> list[Json]:
    leader = {"tag": LEADER, "position": 0, "indicators": "", "data": record.leader}
    return [
        leader | {"subfields": [], "unused": False},
        *(
            field._asdict()
            | {
                "unused": read is not None and field.tag not in read,
                "subfields": [
                    {
                        "code": code,
                        "text": text,
                        "unused": read is not None and code not in read.get(field.tag, ()),
                    }
                    for code, text in field.subfields
                ],
            }
            for field in record.fields
        ),
    ]


def _table(table: Table, shown: Preview, copy: DraftCopy) -> Json:
    own = [column.name for column in table.own_columns or table.columns]
    return copy.place(table.location) | {
        "name": table.name,
        "about": table.about,
        "rows": [
            {
                "position": row.get("position"),
                "field": row.get("field"),
                "cells": [(name, row[name]) for name in own if row[name]],
            }
            for row in shown.sample.rows[table.name]
        ],
    }


def _subfields(rule: Rule) -> list[str]:
    return [part.tag + code for part in parts_of_rule(rule) for code in part.codes]


def _origin(origin: Origin, subfields: list[str], copy: DraftCopy) -> Json:
    return copy.place(origin.rule.location) | {
        "parts": origin.parts,
        "positions": origin.positions,
        "tables": [table.name for table in origin.rule.source.tables],
        "subfields": subfields,
    }
