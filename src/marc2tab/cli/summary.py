"""The closing summary of a run."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from marc2tab.marc import DAMAGED, UNKNOWN_ENCODING
from marc2tab.mistakes import counted, printable, short_path
from marc2tab.pipeline.accounts import AUTHORITY_USED
from marc2tab.pipeline.output_files import Companions, part_path
from marc2tab.pipeline.report import RunReport


def summary(report: RunReport, output: Path | None) -> str:
    return "\n".join(map(printable, _lines(report, output)))


def _lines(report: RunReport, output: Path | None) -> Iterator[str]:
    companions = output and Companions.of(output)
    read, described, reasons = report.records.values()
    if report.profiles:
        yield _line(read, "record", "read")
        yield f"{described:>12,}   described"
    for reason, number in reasons.items():
        where = (
            f", set aside in {short_path(companions.rejects)}"
            if companions and reason == DAMAGED
            else ""
        )
        outcome = "read as authorities" if reason == AUTHORITY_USED else f"passed over: {reason}"
        yield f"{number:>12,}   {outcome}{where}"
    target = short_path(output) if output else "standard output"
    if output and report.parts:
        target = f"{counted(report.parts, 'part')}, from {short_path(part_path(output, 1))} on"
    yield _line(report.triples, "triple", f"written to {target}")
    total = report.problems.total()
    where = f"listed in {short_path(companions.problems)}" if companions and total else ""
    yield _line(total, "problem", where)
    for kind, number in report.as_dict()["problems"].items():
        yield f"{number:>12,}   {kind}"
    if unread := report.unread_problems.total():
        yield _line(unread, "fault", "in fields that are not read; --all-problems lists them")
    if companions and (first := report.first_of_kind.get(UNKNOWN_ENCODING)):
        yield problem_line(first)
    if total and not companions:
        yield from map(problem_line, report.first_problems)
        if total > len(report.first_problems) or DAMAGED in reasons:
            yield "Write to a file with -o to get all the problems, and any damaged records."
    if report.profiles and not described:
        yield _why_nothing(reasons, list(report.profiles))


def _line(number: int, noun: str, rest: str) -> str:
    figure, words = counted(number, noun).split(" ", 1)
    return f"{figure:>12} {words} {rest}".rstrip()


def _why_nothing(reasons: dict[str, int], profiles: list[str]) -> str:
    return (
        f"Nothing was described by {' or '.join(profiles)}. The commonest reason: "
        f"{next(iter(reasons))}. Is this the right input, and the right profile (-p)?"
    )


def problem_line(cells: Sequence[str]) -> str:
    file, number, record_id, field, value, _, message = cells
    record = number and f"record {number}" + (record_id and f" ({record_id})")
    place = ", ".join(filter(None, (file, record, field, value and f'"{value}"')))
    return f"{place}: {message}" if place else message
