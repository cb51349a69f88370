"""Brings a local copy up to date: what to ask for, in which order, and when to move the date."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from datetime import datetime
from itertools import islice
from pathlib import Path

from marc2tab.errors import OutputError
from marc2tab.harvest.client import Client, TooManyRecordsError, parse_time
from marc2tab.harvest.entries import is_marked_deleted, why_unreadable
from marc2tab.harvest.local_copy import Counts, LocalCopy, open_copy
from marc2tab.harvest.repository import LostPlaceError, Repository
from marc2tab.harvest.responses import HarvestError, Item
from marc2tab.mistakes import counted, printable, short_path
from marc2tab.pipeline.options import Progress

MAX_LOSS = 50
_MOST_PROBLEMS_SHOWN = 100
_MOST_FAILURES_IN_A_ROW = 3
_MARC_MARKUP = re.compile(rb"<(?:[\w.-]+:)?(?:leader|\w+field|record\s*/?>)|MARC21")


@dataclass(frozen=True)
class Request:
    url: str
    folder: Path
    prefix: str = ""
    set_spec: str = ""
    since: datetime | None = None
    compare: bool = False
    full: bool = False
    max_loss: float = MAX_LOSS
    """The percentage of its records that one run may delete from the copy."""


@dataclass(frozen=True)
class HarvestReport:
    counts: Counts
    problems: dict[str, str]
    """Why a record could not be had, by its identifier."""
    may_miss_deletions: bool

    def as_text(self) -> str:
        held, added, changed, deleted = self.counts
        lines = [
            f"The copy has {counted(held + added - deleted, 'record')}: "
            f"{added:,} added, {changed:,} changed and {deleted:,} deleted."
        ]
        if self.problems:
            lines.append(
                f"{counted(len(self.problems), 'record')} could not be had. Any older copy is "
                "kept, and the next run asks again:"
            )
        for identifier, problem in islice(self.problems.items(), _MOST_PROBLEMS_SHOWN):
            lines.append(f"  {identifier}: {problem or 'not yet asked for'}")
        if len(self.problems) > _MOST_PROBLEMS_SHOWN:
            lines.append(f"  … and {len(self.problems) - _MOST_PROBLEMS_SHOWN:,} more")
        if self.may_miss_deletions:
            lines.append("This server may not tell of deletions. Add --compare now and then.")
        return "\n".join(map(printable, lines))


def harvest(request: Request, progress: Progress, tell: Callable[[str], None]) -> HarvestReport:
    client = Client(request.url, tell)
    prefix = request.prefix or client.pasted_arguments.get("metadataPrefix", "")
    set_spec = request.set_spec or client.pasted_arguments.get("set", "")
    with open_copy(request.folder) as copy:
        if missing := copy.recover(progress):
            tell(f"{short_path(missing[0])} is missing, so everything is fetched again.")
        if (source := copy.state.source) and not request.full:
            prefix, set_spec = prefix or source[1], set_spec or source[2]
        try:
            repository = Repository(client, prefix, set_spec)
            return _Harvester(request, repository, copy, progress, tell).run()
        except HarvestError as error:
            raise HarvestError(
                f"{printable(client.address)}: {error}\nThe records in "
                f"{short_path(request.folder)} are as they were. The next run goes on from here."
            ) from error


@dataclass
class _Harvester:
    request: Request
    repository: Repository
    copy: LocalCopy
    progress: Progress
    tell: Callable[[str], None]

    def run(self) -> HarvestReport:
        self._prepare()
        state = self.copy.state
        if state.listing:
            self._finish_list()
        wanted_earlier = self.copy.wanted()
        # List the changes after a resumed list too: a record on its earlier pages may have changed
        # since.
        since = self._first_date()
        self._list_changes(since)
        is_whole = not since
        if self.request.compare and not is_whole:
            self._compare(state.first_date)
            is_whole = not state.first_date
        wanted = self.copy.wanted().items()
        self._fetch([one for one, problem in wanted if not problem or one in wanted_earlier])
        counts = self.copy.counts()
        self._refuse_great_loss(counts)
        self.copy.merge(self.progress)
        may_miss_deletions = not (self.repository.keeps_deletions or is_whole)
        return HarvestReport(counts, self.copy.wanted(), may_miss_deletions)

    def _prepare(self) -> None:
        """Check that the copy is of this repository, and see whether it must be made anew."""
        copy, state, source = self.copy, self.copy.state, self.repository.source
        is_empty = not copy.counts().held
        if state.source != source and not (is_empty or self.request.full):
            place, prefix, set_spec, _ = map(printable, state.source)
            raise OutputError(
                f"{short_path(self.request.folder)} is a copy of {place} (prefix {prefix}, "
                f"{f'set {set_spec}' if set_spec else 'no set'}). Choose another folder, or "
                "replace the copy with --full."
            )
        if state.pending_source != source:
            state.pending_source = source
            copy.discard_pending()
        if self.request.full or state.source != source:
            since = self.request.since if is_empty else None
            # A first harvest that is resumed keeps the date that it was given.
            if since or self.request.full or not state.listing:
                state.first_date = self.repository.datestamp(since) if since else ""
            state.fetched = state.first_date
            if state.listing.get("since") != state.first_date:
                state.listing = {}

    def _first_date(self) -> str:
        dates = filter(None, [parse_time(self.copy.state.fetched), self.request.since])
        return self.copy.state.fetched and self.repository.datestamp(min(dates))

    def _list_changes(self, since: str) -> None:
        reaches = self.repository.datestamp(self.repository.now - self.repository.unit)
        self.copy.state.listing = {"since": since, "from": since, "reaches": reaches}
        self.copy.start_list()
        self._finish_list()

    def _finish_list(self) -> None:
        """Fetch the rest of the current list, in shorter periods if the server refuses it whole."""
        state, announced = self.copy.state, 0
        listing = state.listing
        while True:
            try:
                announced += self._fetch_period(listing)
            except TooManyRecordsError:
                self._halve_period(listing)
            except LostPlaceError:
                listing["token"] = ""
                self.copy.commit()
                raise
            else:
                if not (until := listing.pop("until", "")):
                    break
                listing["from"] = until
        if (received := self.copy.count_listed()) < announced:
            self.tell(f"The server announced {announced:,} records and sent {received:,}.")
            self._compare(listing["since"])
        elif not listing["since"]:
            self.copy.delete_unlisted()
        state.fetched, state.listing = listing["reaches"], {}
        self.copy.commit()

    def _fetch_period(self, listing: dict[str, str]) -> int:
        """Fetch one period of the list. Returns the server's completeListSize, or else 0."""
        period = (listing.get(name, "") for name in ("from", "until", "token"))
        announced = 0
        for number, page in enumerate(self.repository.pages("ListRecords", *period)):
            announced = page.list_size or announced
            if not number:
                self.progress.stage("Harvesting", page.list_size, " records")
                self.progress.advance(self.copy.count_listed())
            items = page.items()
            self._refuse_other_formats(items)
            for item in items:
                self._take(item)
                self.copy.note_listed(item.identifier)
            listing["token"] = page.token
            self.copy.commit()
            self.progress.advance(len(items))
        return announced

    def _halve_period(self, listing: dict[str, str]) -> None:
        repository = self.repository
        start = parse_time(listing["from"]) or repository.earliest
        end = parse_time(listing.get("until", "")) or repository.now
        if end - start < 2 * repository.unit:
            raise HarvestError(f"The server will not list all that changed on {start.date()}.")
        listing.update(until=repository.datestamp(start + (end - start) / 2), token="")

    def _refuse_other_formats(self, items: Iterable[Item]) -> None:
        sent = [item.metadata for item in items if item.metadata]
        if sent and not any(map(_MARC_MARKUP.search, sent)) and not self.copy.counts().held:
            raise HarvestError(
                f'The records under "{printable(self.repository.prefix)}" are not MARCXML. '
                "Name another format with --prefix."
            )

    def _take(self, item: Item) -> None:
        """Store a record, or note it for another try if it is unreadable.

        One that is marked as deleted in its MARC is stored too, as the tables decide what that
        means.
        """
        if item.is_deleted:
            self.copy.put(item, is_live=False)
        elif not (problem := why_unreadable(item)):
            self.copy.put(item, is_live=not is_marked_deleted(item))
        elif is_marked_deleted(item):
            self.copy.put(replace(item, is_deleted=True), is_live=False)
        else:
            self.copy.want(item.identifier, problem)

    def _compare(self, since: str) -> None:
        """List identifiers. A list of all of them also shows which records have gone."""
        self.progress.stage("Comparing", None, " identifiers")
        self.copy.start_list()
        for page in self.repository.pages("ListIdentifiers", since):
            for item in (items := page.items()):
                is_news = not self.copy.has(item)
                if is_news and item.is_deleted:
                    self._take(item)
                elif is_news:
                    self.copy.want(item.identifier)
                self.copy.note_listed(item.identifier)
            self.progress.advance(len(items))
        if not since:
            self.copy.delete_unlisted()
        self.copy.commit()

    def _fetch(self, identifiers: list[str]) -> None:
        self.progress.stage("Fetching", len(identifiers), " records")
        failures = 0
        for identifier in identifiers:
            try:
                self._take(self.repository.record(identifier))
                failures = 0
            except HarvestError as error:
                self.copy.want(identifier, str(error))
                failures += 1
            self.copy.commit()
            self.progress.advance(1)
            if failures == _MOST_FAILURES_IN_A_ROW:
                break

    def _refuse_great_loss(self, counts: Counts) -> None:
        if 100 * counts.deleted > self.request.max_loss * counts.held:
            self.copy.discard_pending()
            raise OutputError(
                f"This harvest would delete {counts.deleted:,} of the "
                f"{counted(counts.held, 'record')} in {short_path(self.request.folder)}, so "
                "nothing was changed. If that is right, run it again with --max-loss 100."
            )
