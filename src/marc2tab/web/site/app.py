"""The Flask application, and what every answer of it has in common."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path
from typing import Any
from wsgiref.types import WSGIApplication

from flask import Flask, Response, g, render_template, request
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import HTTPException

from marc2tab.project.pages import Pages
from marc2tab.project.query_vetting import Refusal
from marc2tab.web.server import LOOPBACK, STATIC
from marc2tab.web.site import fragments, routes, search
from marc2tab.web.site.access import Access
from marc2tab.web.site.editions import Edition
from marc2tab.web.site.formats import HTML, N_TRIPLES
from marc2tab.web.site.proxy import local, under_prefix
from marc2tab.web.site.sparql import routes as sparql
from marc2tab.web.site.sparql.engine import Limits
from marc2tab.web.site.sparql.pool import MOST_QUERIES
from marc2tab.web.site.visit import Visit, accepted_format

_THREADS_FOR_PAGES = 8
_LONGEST_REQUEST = 1_000_000
SERVER_SETTINGS: dict[str, Any] = {
    "threads": 2 * MOST_QUERIES + _THREADS_FOR_PAGES,
    "connection_limit": 200,
    "channel_timeout": 30,
    "max_request_body_size": _LONGEST_REQUEST,
    # A proxy on the same machine says under which name and scheme the site is public,
    # and whose sign-in attempts it passes on.
    "trusted_proxy": LOOPBACK,
    "trusted_proxy_headers": "x-forwarded-for x-forwarded-host x-forwarded-proto",
}
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; "
        "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    # With *, a browser lets no other site read an answer to a request that bore the cookie.
    "Access-Control-Allow-Origin": "*",
    "Access-Control-Allow-Methods": "GET, POST",
    "Access-Control-Allow-Headers": "Accept, Authorization, Content-Type, If-None-Match",
    "Access-Control-Expose-Headers": "ETag, Link, Retry-After",
}


@contextmanager
def site(
    graphs: Sequence[Path],
    pages: Pages,
    cache: Path,
    limits: Limits,
    tell: Callable[[str], None],
    full: Sequence[Path] = (),
    token: str = "",
    prefix: str = "",
) -> Iterator[WSGIApplication]:
    """Load the graphs and give the application. Without a token, nobody sees `full`."""
    with ExitStack() as stack:

        def edition(paths: Sequence[Path]) -> Edition:
            return stack.enter_context(closing(Edition(paths, pages, cache, limits, tell)))

        app = _application(pages, edition(graphs), edition(full) if full and token else None, token)
        yield under_prefix(app, prefix)


def _application(pages: Pages, free: Edition, full: Edition | None, token: str) -> Flask:
    app = Flask(__name__, static_folder=STATIC)
    app.config["MAX_FORM_MEMORY_SIZE"] = _LONGEST_REQUEST
    app.url_map.merge_slashes = False
    app.jinja_options = {"trim_blocks": True, "lstrip_blocks": True}
    app.jinja_env.globals.update(site=pages, has_full=bool(full), local=local)
    app.jinja_env.filters["grouped"] = "{:,}".format
    for module in (routes, search, sparql, fragments):
        app.register_blueprint(module.routes)
    app.register_error_handler(Refusal, _refused)
    app.register_error_handler(HTTPException, _failed)
    access = Access(token)
    if full:
        app.register_blueprint(access.routes())

    @app.before_request
    def choose_edition() -> None:
        g.sees_full = bool(full) and access.is_granted()
        g.visit = Visit(full if full and g.sees_full else free, pages)

    @app.teardown_request
    def end_visit(_: BaseException | None) -> None:
        if "visit" in g:
            g.visit.close()

    @app.after_request
    def add_headers(response: Response) -> Response:
        response.headers.update(_HEADERS)
        response.headers["Vary"] = "Accept, Authorization, Cookie" if full else "Accept"
        is_private = g.get("sees_full") or request.blueprint == "access"
        response.headers["Cache-Control"] = "private, no-store" if is_private else "no-cache"
        # A file, which is passed through, has an ETag already.
        is_whole = response.status_code == 200 and not response.direct_passthrough
        if is_whole and request.method in ("GET", "HEAD"):
            response.add_etag()
            response.make_conditional(request)
        return response

    return app


def _refused(refusal: Refusal) -> ResponseReturnValue:
    if accepted_format((N_TRIPLES, HTML)) == HTML:
        return render_template("refusal.html", refusal=refusal), refusal.status, refusal.headers
    return Response(f"{refusal.message}\n", refusal.status, refusal.headers, mimetype="text/plain")


def _failed(error: HTTPException) -> ResponseReturnValue:
    if error.code == 405:
        return error.get_response()
    return _refused(Refusal(error.code or 500, error.description or error.name))
