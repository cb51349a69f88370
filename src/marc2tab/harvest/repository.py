"""An OAI-PMH repository: what it says of itself, its lists and its single records."""

import re
from collections.abc import Iterator
from datetime import UTC, datetime, timedelta

from marc2tab.digests import digest
from marc2tab.harvest.client import Client, parse_time
from marc2tab.harvest.responses import HarvestError, Item, ProtocolError, Response
from marc2tab.marc.draft import shown
from marc2tab.mistakes import advice, printable

_USUAL_PREFIXES = ("marc21", "marcxml", "marc21-xml")
_MARCXML_SCHEMA = re.compile("MARC21/?slim")
_MOST_RESTARTS = 3


class LostPlaceError(HarvestError):
    """A list cannot be continued from its resumption token."""


class Repository:
    """Creating one sends Identify. An empty `prefix` chooses the server's MARCXML format."""

    def __init__(self, client: Client, prefix: str, set_spec: str) -> None:
        self._client, self.set_spec = client, set_spec
        identity = client.ask("Identify", {})
        self.now = client.server_time(identity)
        """The time by the server's clock, before anything was listed."""
        self.keeps_deletions = identity.text("deletedRecord") == "persistent"
        self.unit = timedelta(seconds=1) if "T" in identity.text("granularity") else timedelta(1)
        epoch = datetime(1970, 1, 1, tzinfo=UTC)
        self.earliest = parse_time(identity.text("earliestDatestamp")) or epoch
        self.prefix = prefix or self._marcxml_prefix()

    @property
    def source(self) -> list[str]:
        """Identifies the harvest: address, prefix, set and query, without scheme or API key."""
        query = sorted(pair for pair in self._client.own_query if pair[0].lower() != "apikey")
        place = self._client.address.partition("://")[2].rstrip("/")
        return [place, self.prefix, self.set_spec, digest(query)]

    def datestamp(self, moment: datetime) -> str:
        """`2026-03-01` or `2026-03-01T02:30:00Z`, whichever the server takes."""
        day = moment.date().isoformat()
        return day if self.unit.days else f"{day}T{moment:%H:%M:%S}Z"

    def pages(self, verb: str, since: str, until: str = "", token: str = "") -> Iterator[Response]:
        """The pages of a list, resumed at `token` if given. An expired token restarts the list."""
        period = {"metadataPrefix": self.prefix, "set": self.set_spec, "from": since}
        used: set[str] = set()
        restarts = 0
        while token not in used:
            used.add(token)
            arguments = {"resumptionToken": token} if token else period | {"until": until}
            try:
                page = self._client.ask(verb, arguments)
            except ProtocolError as error:
                if token and error.code == "badResumptionToken" and restarts < _MOST_RESTARTS:
                    token, used, restarts = "", set(), restarts + 1
                    continue
                if token:
                    raise LostPlaceError(f"{error} The list is not complete.") from None
                if error.code == "noRecordsMatch":
                    return
                if error.code == "cannotDisseminateFormat":
                    hint = printable(advice(self.prefix, self._formats()))
                    raise HarvestError(f"{error}{hint}") from None
                raise
            yield page
            if not (token := page.token):
                return
        raise LostPlaceError(f'The server repeats the resumption token "{shown(token)}".')

    def record(self, identifier: str) -> Item:
        """Fetch one record. If the server does not know it, it counts as deleted."""
        arguments = {"metadataPrefix": self.prefix, "identifier": identifier}
        try:
            items = self._client.ask("GetRecord", arguments).items()
        except ProtocolError as error:
            if error.code == "idDoesNotExist":
                return Item(identifier, self.datestamp(self.now), is_deleted=True)
            raise
        if [item.identifier for item in items] != [identifier]:
            raise HarvestError("The server did not send the record that was asked for.")
        return items[0]

    def _formats(self) -> dict[str, str]:
        return self._client.ask("ListMetadataFormats", {}).formats()

    def _marcxml_prefix(self) -> str:
        formats = self._formats()
        by_name = [name for usual in _USUAL_PREFIXES for name in formats if name.lower() == usual]
        by_schema = [name for name, schema in formats.items() if _MARCXML_SCHEMA.search(schema)]
        if not (found := [*by_name, *by_schema]):
            offered = printable(", ".join(formats)) or "nothing"
            raise HarvestError(f"The server offers {offered}. Name its MARCXML with --prefix.")
        return found[0]
