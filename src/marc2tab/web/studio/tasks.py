"""The process of a job. It reads an Order, and prints its progress and result as JSON lines."""

import json
import pickle
import signal
import sys
from collections import Counter, defaultdict
from contextlib import suppress
from dataclasses import asdict, replace

from marc2tab.diff.comparison import compare
from marc2tab.diff.page import as_html
from marc2tab.diff.sides import open_sides
from marc2tab.errors import Marc2TabError
from marc2tab.mapping.rules import Rule
from marc2tab.pipeline.conversion import converted
from marc2tab.pipeline.options import Options, Progress
from marc2tab.pipeline.report import Reporter
from marc2tab.pipeline.workers import local_jobs
from marc2tab.web.studio.draft_copy import DraftCopy, Drafts, Json
from marc2tab.web.studio.jobs import Order
from marc2tab.workbench.check import check
from marc2tab.workbench.coverage import coverage
from marc2tab.workbench.example_files import read_examples
from marc2tab.workbench.examples import run_examples, unexercised
from marc2tab.workbench.merges import Merge, find_merges

_MOST_OF_A_KIND = 1000


def _tell(news: Json) -> None:
    print(json.dumps(news), flush=True)


class _PrintedProgress(Progress):
    def stage(self, name: str, total: int | None = None, unit: str = "") -> None:
        self._news: Json = {"stage": name, "total": total, "done": 0}
        _tell(self._news)

    def advance(self, amount: int) -> None:
        self._news["done"] += amount
        _tell(self._news)


class Tasks:
    """A method for each of `jobs.KINDS`."""

    def __init__(self, order: Order) -> None:
        self._order = order
        self.edited = self._copy("edited", order.drafts)
        self._config = self.edited.config
        # One core is left for the typing.
        self._options = Options(jobs=max(1, local_jobs(None) - 1), progress=_PrintedProgress())

    def check(self) -> Json:
        # config.ini is not the studio's to edit, and may name profiles that are out of its reach.
        return {"mistakes": self.edited.told(check(replace(self._config, profiles=())).mistakes)}

    def changes(self) -> Json:
        order, saved = self._order, self._copy("saved", {})
        with (
            saved.hide_scratch_paths(),
            open_sides(
                str(saved.root), str(self.edited.root), self._config, [order.profile]
            ) as two,
            compare(*two, self._config, order.inputs, self._options) as comparison,
        ):
            report = replace(comparison.report, old="the saved mappings", new="the edited ones")
        return asdict(report) | {"page": as_html(report)}

    def problems(self) -> Json:
        profiles = self._config.checked_profiles([self._order.profile])
        counts: Counter[str] = Counter()
        first: defaultdict[str, list[Json]] = defaultdict(list)
        with converted(self._config, self._order.inputs, profiles, self._options) as conversion:
            self._options.progress.stage("Counting")
            reporter = Reporter(conversion.tables, conversion.made)
            reporter.count_records()
            for line in reporter.problems():
                problem = line._asdict()
                counts[problem["kind"]] += 1
                if counts[problem["kind"]] <= _MOST_OF_A_KIND:
                    first[problem["kind"]].append(problem)
        kinds = [
            {"kind": kind, "count": n, "first": first[kind]} for kind, n in counts.most_common()
        ]
        return {"records": reporter.report.records, "kinds": kinds}

    def coverage(self) -> Json:
        mappings = self._config.mappings()
        unmapped = mappings.unmentioned_tables()
        profiles = mappings.checked([self._order.profile])
        found = coverage(self._config, self._order.inputs, profiles, self._options, unmapped)
        return {
            "records": found.records,
            "unread": [one._asdict() for one in found.unread],
            "missing_codes": [one._asdict() for one in found.missing_codes],
            "unused_columns": [
                self.edited.place(column.location) | {"text": f"{table.name}.{column.name}"}
                for table, column in found.unused_columns
            ],
            "idle_rules": list(map(self._rule, found.idle_rules)),
        }

    def examples(self) -> Json:
        mappings, progress = self._config.mappings(), self._options.progress
        profile = mappings.profile(self._order.profile)
        examples = read_examples(profile, mappings.mistakes)
        mappings.mistakes.raise_errors()
        progress.stage("Running the examples", len(examples))
        outcomes, told = run_examples(examples), []
        for example, outcome in zip(examples, outcomes, strict=True):
            failure = "" if outcome.passed else outcome.explanation().partition("\n")[2]
            place = self.edited.place(example.location)
            told.append(place | {"text": example.name, "failure": failure})
            progress.advance(1)
        all_pass = all(outcome.passed for outcome in outcomes)
        idle = unexercised(profile, outcomes) if all_pass else []
        return {"examples": told, "unexercised": list(map(self._rule, idle))}

    def merges(self) -> Json:
        order = self._order
        profiles = self._config.checked_profiles([order.profile])
        found = find_merges(self._config, order.inputs, profiles, self._options, order.about)
        return {"merges": list(map(self._merge, found))}

    def _merge(self, merge: Merge) -> Json:
        lists = (self.edited.place(codes.location)["file"] for codes in merge.table.code_lists)
        return vars(merge) | {
            "table": merge.table.name,
            "list": next(lists, ""),
            "asked": asdict(merge.asked),
            "keys": list(map(asdict, merge.keys)),
        }

    def _rule(self, rule: Rule) -> Json:
        return self.edited.place(rule.location) | {"text": rule.written}

    def _copy(self, name: str, drafts: Drafts) -> DraftCopy:
        copy = DraftCopy(self._order.config, self._order.scratch / name)
        copy.update(copy.folder.listing().stamps, drafts)
        return copy


def main() -> None:
    order: Order = pickle.load(sys.stdin.buffer)
    try:
        tasks = Tasks(order)
        with tasks.edited.hide_scratch_paths():
            _tell({"result": getattr(tasks, order.kind)()})
    except (Marc2TabError, OSError) as error:
        _tell({"error": str(error)})


if __name__ == "__main__":
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with suppress(KeyboardInterrupt, BrokenPipeError):
        main()
