"""One record with the rows and triples that it gives, each traced to its field and its rule."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from marc2tab.graph.turtle import readable_turtle
from marc2tab.mapping.rules import Rule
from marc2tab.marc import Record, format_field
from marc2tab.mistakes import counted, printable
from marc2tab.pipeline.sample import Sample, SampleCache, Traced, convert_sample
from marc2tab.pipeline.shards import NumberedRecord
from marc2tab.project.lineage import parts_of_rule, row_parts
from marc2tab.project.profiles import Profile, prefixes_of
from marc2tab.tables.flatten import tags_read
from marc2tab.tables.model import FieldTable, Table
from marc2tab.tables.tags import LEADER

_ROW_WIDTH = 80


@dataclass(frozen=True)
class Origin:
    rule: Rule
    parts: tuple[str, ...]
    """The parts of the record that the rule read, such as `245$anp`."""
    positions: tuple[int, ...]
    """The positions of those fields in the record. The leader is 0."""

    def __str__(self) -> str:
        return " · ".join(filter(None, (", ".join(self.parts), self.rule.label)))


@dataclass(frozen=True)
class Preview:
    record: Record
    sample: Sample
    prefixes: dict[str, str]
    origins: dict[str, list[Origin]]
    """The origins of each triple."""
    tables: list[Table]
    """The tables with rows for this record that are mapped, asked for or made from fields."""
    tags_read: frozenset[str]

    def turtle(self) -> str:
        comments = {t: "; ".join(dict.fromkeys(map(str, o))) for t, o in self.origins.items()}
        return readable_turtle(self.origins, self.prefixes, comments)


def preview(
    record: Record,
    profiles: Sequence[Profile],
    more: Sequence[Table] = (),
    cache: SampleCache | None = None,
) -> Preview:
    """Convert one record. `more` are tables to show although no rule reads them."""
    sample = convert_sample([record], profiles, more, cache)
    origins: dict[str, list[Origin]] = {triple: [] for triple in sample.triples}
    for traced in sample.traced:
        origins[traced.triple].append(_origin(traced, record))
    mapped = {table for one in profiles for rule in one.rules for table in rule.source.tables}
    shown = [
        table
        for table in sample.tables
        if table.name in sample.rows
        and "record" in table.provenance
        and (table in mapped or table in more or (isinstance(table, FieldTable) and table.sources))
    ]
    read = tags_read(table for table in sample.tables if isinstance(table, FieldTable))
    shown.sort(key=lambda table: (sample.rows[table.name][0].get("position") or 0, table.name))
    return Preview(record, sample, prefixes_of(profiles), origins, shown, read | {"001"})


def describing(matches: Sequence[NumberedRecord], profiles: Sequence[Profile]) -> NumberedRecord:
    """Of records that share an id or an ISSN, the first that a run would describe."""
    if len(matches) == 1:
        return matches[0]
    reasons = convert_sample([one.record for one in matches], profiles).passed_over
    return next((one for one, why in zip(matches, reasons, strict=True) if not why), matches[0])


def _origin(traced: Traced, record: Record) -> Origin:
    parts = parts_of_rule(traced.rule)
    tags = {0: LEADER} | {field.position: field.tag for field in record.fields}
    if traced.position and not traced.rule.source.other:
        tag = tags[traced.position]
        own = [p for p in parts if p.tag == tag]
        own = own or [p for p in row_parts(traced.rule.source.table) if p.tag == tag]
        return Origin(traced.rule, tuple(map(str, own)) or (tag,), (traced.position,))
    if "position" in traced.rule.source.table.provenance and not traced.position:
        # Other rows of this table come from single fields, but this one is of the whole record.
        others = {part.tag for part in row_parts(traced.rule.source.table)}
        parts = [part for part in parts if part.tag not in others]
    present = [part for part in parts if part.tag in tags.values()]
    positions = (at for at, tag in tags.items() if any(part.tag == tag for part in present))
    return Origin(traced.rule, tuple(map(str, present)), tuple(positions))


def as_turtle_with_comments(shown: Preview, heading: str) -> str:
    """The whole preview is valid Turtle, so it can be saved or piped as it is."""
    comments = [heading, "", *_fields(shown), "", *_rows(shown), *_outcome(shown)]
    return commented(comments) + shown.turtle()


def without_a_record(profiles: Sequence[Profile]) -> str:
    """For profiles that read code lists alone: all their problems and triples."""
    sample = convert_sample([], profiles)
    labels = {one.triple: one.rule.label for one in sample.traced}
    comments = [
        *_problems(sample),
        f"{counted(len(labels), 'TRIPLE', 'TRIPLES')} from code lists; no record is read",
    ]
    turtle = readable_turtle(sample.triples, prefixes_of(profiles), labels)
    return commented(comments) + turtle


def commented(lines: list[str]) -> str:
    """The lines as Turtle comments."""
    return "".join(f"# {printable(line)}".rstrip() + "\n" for line in lines) + "\n"


def _fields(shown: Preview) -> Iterator[str]:
    yield "FIELDS (no table reads those marked -)"
    yield "       =LDR  " + shown.record.leader.replace(" ", "\\")
    for field in shown.record.fields:
        mark = " " if field.tag in shown.tags_read else "-"
        yield f"{field.position:>4} {mark} {format_field(field)}"


def _rows(shown: Preview) -> Iterator[str]:
    yield "ROWS (each after the number and tag of its field)"
    for table in shown.tables:
        yield f"  {table.name}"
        for row in shown.sample.rows[table.name]:
            place = f"{row.get('position') or '':>6} {row.get('field') or '':3}  "
            for index, line in enumerate(_cell_lines(table, row)):
                yield (" " * len(place) if index else place) + line
    yield ""


def _cell_lines(table: Table, row: dict[str, Any]) -> list[str]:
    lines: list[str] = []
    for column in table.own_columns:
        if row[column.name]:
            cell = f"{column.name}: {row[column.name]}"
            if lines and len(lines[-1]) + len(cell) < _ROW_WIDTH:
                lines[-1] += f"  |  {cell}"
            else:
                lines.append(cell)
    return lines


def _problems(sample: Sample) -> Iterator[str]:
    if sample.problems:
        yield "PROBLEMS"
        for problem in sample.problems:
            value = problem["value"] and f'"{problem["value"]}"'
            place = " ".join(filter(None, (problem["field"], value)))
            yield "  " + ": ".join(filter(None, (place, problem["message"])))
        yield ""


def _outcome(shown: Preview) -> Iterator[str]:
    yield from _problems(shown.sample)
    if reason := shown.sample.passed_over[0]:
        yield f"This record is passed over: {reason}."
    yield f"{counted(len(shown.origins), 'TRIPLE', 'TRIPLES')} (each with its field and its rule)"
