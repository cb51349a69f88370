"""Sends OAI-PMH requests to one address, and retries when the server is busy or fails."""

import re
from base64 import b64encode
from collections.abc import Callable, Mapping
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from email.message import Message
from email.utils import parsedate_to_datetime
from http import HTTPStatus
from http.client import HTTPException
from importlib.metadata import version
from itertools import count
from time import sleep
from urllib import request
from urllib.error import HTTPError
from urllib.parse import parse_qsl, quote, unquote, urlencode, urljoin, urlsplit

from marc2tab.harvest.responses import BrokenResponseError, HarvestError, Response
from marc2tab.mistakes import printable

PAUSES = (1, 3, 9)
"""Seconds before each further attempt at a request that failed."""
LONGEST_WAIT = 1800
"""Seconds that a busy server may keep one request waiting, in all."""
LARGEST_RESPONSE = 500_000_000
_TIMEOUT = 300
_MOST_REDIRECTS = 5
_BUSY = (HTTPStatus.TOO_MANY_REQUESTS, HTTPStatus.SERVICE_UNAVAILABLE)
_ARGUMENTS = ("verb", "metadataPrefix", "set", "from", "until", "resumptionToken", "identifier")
_LOOPBACK = re.compile(r"localhost|127(\.\d+){3}|::1")


class TooManyRecordsError(HarvestError):
    """The server will not list so many records at once."""


class _BusyError(BrokenResponseError):
    def __init__(self, seconds: float) -> None:
        super().__init__(f"The server is busy, and asks for a wait of {seconds:,.0f} s.")
        self.seconds = seconds


class _NoRedirects(request.HTTPRedirectHandler):
    def redirect_request(self, *_: object, **__: object) -> None:
        return None


class Client:
    def __init__(self, url: str, tell: Callable[[str], None]) -> None:
        try:
            parts = urlsplit(url.strip())
            is_sound = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
        except ValueError:
            is_sound = False
        if not is_sound:
            raise HarvestError("Give the repository's address, such as https://example.org/oai.")
        self._origin = f"{parts.scheme}://{parts.netloc.rpartition('@')[2]}"
        self.address = self._origin + quote(parts.path, safe="/%:@!$&'()*+,;=~")
        """The URL without its password and its query, which may hold a key."""
        query = parse_qsl(parts.query, keep_blank_values=True)
        self.own_query = [(name, value) for name, value in query if name not in _ARGUMENTS]
        self.pasted_arguments = {name: value for name, value in query if name in _ARGUMENTS}
        self._headers = {"User-Agent": f"marc2tab/{version('marc2tab')}"}
        if parts.username:
            login = unquote(f"{parts.username}:{parts.password or ''}")
            self._headers["Authorization"] = f"Basic {b64encode(login.encode()).decode()}"
        proxies = request.ProxyHandler({} if _LOOPBACK.fullmatch(parts.hostname or "") else None)
        self._opener = request.build_opener(proxies, _NoRedirects)
        self._tell = tell
        self._http_date: datetime | None = None
        self._has_answered = False

    def ask(self, verb: str, arguments: Mapping[str, str]) -> Response:
        """Send one request, with retries. Arguments with an empty value are left out."""
        given = [(name, value) for name, value in arguments.items() if value]
        query = urlencode([*self.own_query, ("verb", verb), *given], quote_via=quote)
        pauses, waited = iter(PAUSES), 0.0
        while True:
            try:
                response = self._get(f"{self.address}?{query}", verb)
            except _BusyError as busy:
                if (waited := waited + busy.seconds) > LONGEST_WAIT:
                    raise HarvestError(f"{busy} Try again later.") from None
                self._tell(str(busy))
                sleep(busy.seconds)
            except BrokenResponseError as error:
                if (pause := next(pauses, None)) is None:
                    raise
                self._tell(f"{error} Trying again.")
                sleep(pause)
            else:
                self._has_answered = True
                return response

    def server_time(self, response: Response) -> datetime:
        """The server's time in UTC when it sent `response`, which must be the latest one."""
        stated = parse_time(response.date)
        if stated and self._http_date:
            # Some servers give their local time as UTC. It is then ahead of the HTTP Date.
            is_local = timedelta(minutes=25) < stated - self._http_date < timedelta(hours=14.1)
            return self._http_date if is_local else stated
        if not (found := stated or self._http_date):
            raise HarvestError("The server does not tell the time, so changes cannot be followed.")
        return found

    def _get(self, url: str, verb: str) -> Response:
        for redirects in count():
            status, headers, body = self._fetch(url)
            if status // 100 != 3 or "Location" not in headers or redirects == _MOST_REDIRECTS:
                break
            url = self._redirected(url, headers["Location"])
        self._http_date = _http_time(headers.get("Date", ""))
        if status == HTTPStatus.OK:
            return Response(body, verb)
        if status in _BUSY and (seconds := self._retry_after(headers)):
            raise _BusyError(seconds)
        message = f"The server answers with HTTP status {status}."
        if status in (HTTPStatus.UNAUTHORIZED, HTTPStatus.FORBIDDEN):
            raise HarvestError(f"{message} Ask its owner for access from this machine.")
        if status == HTTPStatus.REQUEST_ENTITY_TOO_LARGE:
            raise TooManyRecordsError(message)
        # FOLIO gives protocol errors an HTTP error status.
        with suppress(BrokenResponseError):
            Response(body, verb)
        if status >= HTTPStatus.INTERNAL_SERVER_ERROR or status in _BUSY:
            raise BrokenResponseError(message)
        raise HarvestError(f"{message} Check the address.")

    def _fetch(self, url: str) -> tuple[int, Message, bytes]:
        try:
            try:
                answer = self._opener.open(
                    request.Request(url, None, self._headers), None, _TIMEOUT
                )
            except HTTPError as error:
                answer = error
            with answer:
                body = answer.read(LARGEST_RESPONSE + 1)
        except (OSError, HTTPException, ValueError) as error:
            cause = getattr(error, "reason", error)
            message = printable(f"The request failed: {getattr(cause, 'strerror', 0) or cause}.")
            # Until the server has answered once, a wrong address is the likelier cause.
            raise (BrokenResponseError if self._has_answered else HarvestError)(message) from None
        if len(body) > LARGEST_RESPONSE:
            raise HarvestError(f"The server's answer is longer than {LARGEST_RESPONSE:,} bytes.")
        return answer.status, answer.headers, body

    def _redirected(self, url: str, location: str) -> str:
        with suppress(ValueError):
            if (location := urljoin(url, location)).startswith(f"{self._origin}/"):
                return location
        raise HarvestError(
            f"The server redirects to {printable(location.partition('?')[0])}, which was not "
            "contacted. If the repository has moved there, give that address."
        )

    def _retry_after(self, headers: Message) -> float | None:
        text = headers.get("Retry-After", "").strip()
        if re.fullmatch("[0-9]{1,12}", text):
            return max(int(text), 1)
        if until := _http_time(text):
            return max((until - (self._http_date or datetime.now(UTC))).total_seconds(), 1)
        return None


def parse_time(text: str) -> datetime | None:
    """A day or a time in ISO 8601. Without a zone, it is UTC."""
    with suppress(ValueError, OverflowError):
        return _in_utc(datetime.fromisoformat(text))
    return None


def _http_time(text: str) -> datetime | None:
    with suppress(ValueError, OverflowError):
        return _in_utc(parsedate_to_datetime(text))
    return None


def _in_utc(moment: datetime) -> datetime:
    return moment.astimezone(UTC) if moment.tzinfo else moment.replace(tzinfo=UTC)
