"""Serving under a path such as /catalogue, behind a proxy."""

import re
from collections.abc import Iterable
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from flask import request

from marc2tab.web.server import LOOPBACK


def path_prefix(text: str) -> str | None:
    """`catalogue/` gives `/catalogue`, and `/` gives nothing. None if it is no plain path."""
    path = f"/{text.strip('/')}".rstrip("/")
    return path if re.fullmatch(r"(/(?!\.+(/|$))[\w.~-]+)*", path, re.ASCII) else None


def under_prefix(app: WSGIApplication, given: str) -> WSGIApplication:
    """The proxy may pass the prefix on or take it off, and may name it in X-Forwarded-Prefix."""

    def answer(environ: WSGIEnvironment, start: StartResponse) -> Iterable[bytes]:
        # waitress keeps X-Forwarded-For only from a local proxy, and then shows that address.
        is_proxied = environ.get("REMOTE_ADDR") == LOOPBACK or "HTTP_X_FORWARDED_FOR" in environ
        named = environ.get("HTTP_X_FORWARDED_PREFIX", "") if is_proxied else ""
        if prefix := given or path_prefix(named):
            environ["SCRIPT_NAME"], path = prefix, environ["PATH_INFO"]
            if f"{path}/".startswith(f"{prefix}/"):
                environ["PATH_INFO"] = path.removeprefix(prefix) or "/"
        return app(environ, start)

    return answer


def local(path: str) -> str:
    """`/sparql` gives `/catalogue/sparql` if this request came under the prefix `/catalogue`."""
    return request.script_root + path
