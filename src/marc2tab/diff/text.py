"""A report for the terminal."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from marc2tab.diff.report import Change, ChangeExample, DiffReport, RecordLocation, escaped_controls
from marc2tab.mistakes import counted

NO_CHANGES = "no changes"
_MOST_EXAMPLES = 6
_MOST_NAMED = 4


def as_text(report: DiffReport) -> str:
    lines = _lines(report) if report.differs else [NO_CHANGES]
    return "".join(escaped_controls(line).replace("\n", "\\n") + "\n" for line in lines)


def blame(rules: Sequence[str], edited: Sequence[str]) -> str:
    return _listed(rules) + (f", through the edit of {_listed(edited)}" if edited else "")


def records_named(records: Sequence[RecordLocation]) -> str:
    return _listed(
        [f"record {r.number} of {r.file}" + (f" (001 {r.id})" if r.id else "") for r in records]
    )


def _listed(names: Sequence[str]) -> str:
    more = len(names) - _MOST_NAMED
    return ", ".join(names[:_MOST_NAMED]) + (f" and {more:,} more" if more > 0 else "")


def _lines(report: DiffReport) -> Iterator[str]:
    yield (
        f"{report.old} → {report.new}: {counted(report.added, 'triple')} added and "
        f"{report.removed:,} removed, on {counted(report.resources, 'resource')}"
    )
    yield from ("", "What changed")
    for pattern in report.patterns:
        yield f"  {pattern.text}"
        yield from (f"      {old} → {new}" for old, new in pattern.values)
        if pattern.rules:
            yield f"      by {blame(pattern.rules, pattern.edited)}"
    yield from _more(report.patterns_left_out, "smaller pattern")
    yield from ("", "By property", f"{'added':>11} {'removed':>10} {'resources':>10}")
    for row in report.properties:
        yield f"{row.added:>11,} {row.removed:>10,} {row.resources:>10,}  {row.property}"
    yield from _more(report.properties_left_out, "property", "properties")
    yield from ("", "Examples")
    for example in report.examples[:_MOST_EXAMPLES]:
        yield from (*_example(example), "")
    left_out = report.resources - len(report.examples[:_MOST_EXAMPLES])
    yield from _more(left_out, "resource")
    yield "--format patch lists every triple; --format html makes a page to pass on."


def _example(example: ChangeExample) -> Iterator[str]:
    yield f"  {example.resource}  {example.title or ''}".rstrip()
    if example.records:
        yield f"  {records_named(example.records)}"
    for part, changes in groupby(example.changes, lambda change: change.part):
        if part:
            yield f"    {part}"
        for change in changes:
            yield from (("      " if part else "    ") + line for line in _change(change))
    yield from _more(example.changes_left_out, "change", indent="    ")


def _change(change: Change) -> Iterator[str]:
    old, new = change.old, change.new
    for sign, one in (("-", old), ("+", new)):
        if one:
            subject = f"{one.subject} " if old and new and old.subject != new.subject else ""
            edited = change.edited if one is (new or old) else []
            cause = f"   [{', '.join([one.rule, *edited])}]" if one.rule else ""
            yield f"{sign} {subject}{one.property} {one.value}{cause}"


def _more(number: int, noun: str, plural: str = "", indent: str = "  ") -> Iterator[str]:
    if number:
        yield f"{indent}… and {counted(number, noun, plural)} not shown"
