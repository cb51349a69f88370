"""Merging at ten times the records, with one name on a tenth; and a large authority file"""

import sys
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path

from benchmarks.bench import MARC2TAB, Bench, show, timed
from marc2tab.workbench.projects import start_project


def _name(number: int) -> str:
    letters = "".join(chr(ord("a") + int(digit)) for digit in str(number))
    return f"1\\$aSuo{letters}, Aune,$d{1800 + number % 200}-"


def _books(count: int) -> Iterator[str]:
    """The common name comes undated and with two years. Every fifth book is a translation."""
    for n in range(count):
        common = "1\\$aVirtanen, Matti" + (",$d1950-", ",$d1960-", ".")[n // 10 % 3]
        title = f"Tides of {n % (count // 2)}"
        translated = f"=041  1\\$aeng$hfin\n=240  10$aVuorovesi {n % 1000}.$lEnglish\n" * (
            n % 5 == 0
        )
        yield (
            f"=LDR  00000nam\\a2200000\\a\\4500\n=001  {n + 1}\n"
            f"=008  010101s{1950 + n % 70}\\\\\\\\fi\\{'|' * 17}eng\\d\n"
            f"=100  {_name(n % (count // 4)) if n % 10 else common}\n{translated}"
            f"=245  10$a{title}{' /$ctranslated by Bo Reed' * bool(translated)}.\n"
            f"=260  \\\\$aHelsinki :$bPress {n % 100},$c{1950 + n % 70}.\n"
            f"=490  0\\$aSeries {n % 500}\n=650  \\4$aTopic {n % 5000}\n"
            f"=700  {_name(n * 7 % count)}\n\n"
        )


def _authorities(count: int) -> Iterator[str]:
    for n in range(count):
        variant = "1\\$aVirtanen, Matti" if n % 100 == 0 else _name(n).replace("Aune", "A.")
        yield (
            f"=LDR  00000nz\\\\a2200000n\\\\4500\n=001  n{n:08}\n=003  DLC\n"
            f"=100  {_name(n)}\n=400  {variant}\n\n"
        )


def _run(label: str, scratch: Path, *inputs: Iterable[str]) -> float:
    """Shows the time and memory of a run, and returns its processor time."""
    with tempfile.TemporaryDirectory(dir=scratch) as name:
        start_project(folder := Path(name))
        with (folder / "in.mrk").open("w", encoding="utf-8") as file:
            for records in inputs:
                file.writelines(records)
        flags = ("-p", "fennica", "--no-cache", "--jobs", 1)
        run = timed(*MARC2TAB, "materialize", "in.mrk", *flags, folder=folder)
    show(label, f"{run.processor_seconds:.0f} s processor time, {run.peak_mb:,.0f} MB")
    return run.processor_seconds


def report(records: int, scratch: Path) -> None:
    few, many = (_run(f"{n:,} records", scratch, _books(n)) for n in (records, 10 * records))
    show("time of the larger ÷ time of the smaller", f"{many / few:.1f}")
    label = f"{records:,} records and {50 * records:,} authorities"
    _run(label, scratch, _books(records), _authorities(50 * records))


def measure(bench: Bench) -> None:
    report(bench.records * 2 // 5, bench.scratch)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        report(int(sys.argv[1]) if sys.argv[1:] else 20_000, Path(temporary))
