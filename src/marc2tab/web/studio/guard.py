"""Keeps other websites out, although they share the browser with the page."""

import secrets
from collections.abc import Iterable
from typing import Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment
from wsgiref.util import shift_path_info

from marc2tab.web.server import LOOPBACK

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
        "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
        "require-trusted-types-for 'script'"
    ),
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}
_REFUSAL = b'Open the whole address that "marc2tab studio" printed. It is new on each run.\n'


class Guard:
    """Every address starts with the token. A cookie would also go to other ports of this host."""

    def __init__(self, app: WSGIApplication, port: int) -> None:
        self._app, self._token = app, secrets.token_urlsafe(24)
        self.address = f"http://{LOOPBACK}:{port}/{self._token}/"
        # Browsers leave out the port if it is the usual one.
        self._hosts = [f"{host}:{port}".removesuffix(":80") for host in (LOOPBACK, "localhost")]

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        def start(status: str, headers: list[tuple[str, str]], error: Any = None, /) -> Any:
            return start_response(status, list((dict(headers) | _HEADERS).items()), error)

        if self._admits(environ):
            return self._app(environ, start)
        start("403 Forbidden", [("Content-Type", "text/plain; charset=utf-8")])
        return [_REFUSAL]

    def _admits(self, environ: WSGIEnvironment) -> bool:
        host, token = environ.get("HTTP_HOST"), shift_path_info(environ) or ""
        own = f"http://{host}"
        # Browsers name the origin of every request but a plain read.
        origin = environ.get("HTTP_ORIGIN", own if environ["REQUEST_METHOD"] == "GET" else None)
        has_token = secrets.compare_digest(token.encode(), self._token.encode())
        return has_token and host in self._hosts and origin == own
