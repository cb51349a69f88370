"""/search: finding resources by their words, and browsing them by kind."""

from urllib.parse import urlencode

from flask import Blueprint, redirect, render_template, request
from flask.typing import ResponseReturnValue

from marc2tab.web.site.index import MOST_RESULTS
from marc2tab.web.site.proxy import local
from marc2tab.web.site.visit import visit

RESULTS_ON_A_PAGE = 25
_LONGEST_SEARCH = 500
_LAST_PAGE = 10**9

routes = Blueprint("search", __name__)


@routes.get("/search")
def search() -> ResponseReturnValue:
    here = visit()
    text, kind = request.args.get("q", "").strip()[:_LONGEST_SEARCH], request.args.get("kind", "")
    if not (text or kind):
        return redirect(local("/"), 303)
    if node := here.described([text.strip("<>"), *here.pages.meant_by(text)]):
        return redirect(here.links.address(node), 303)
    page = min(max(request.args.get("page", 1, int), 1), _LAST_PAGE)
    skip = (page - 1) * RESULTS_ON_A_PAGE
    if text:
        kinds = here.index.totals(text)
        total = kinds.get(kind, 0) if kind else sum(kinds.values())
        nodes = here.index.search(text, kind, skip, RESULTS_ON_A_PAGE + 1)
    else:
        kinds, total = here.index.kinds(), here.index.size_of(kind)
        nodes = here.index.of_kind(kind, skip, RESULTS_ON_A_PAGE + 1)
    shown = nodes[:RESULTS_ON_A_PAGE]

    def address(kind: str, page: int = 0) -> str:
        asked = {"q": text, "kind": kind, "page": page}
        return local(f"/search?{urlencode({key: one for key, one in asked.items() if one})}")

    return render_template(
        "search.html",
        text=text,
        kind=kind,
        kinds=kinds,
        total=total,
        first=skip + 1,
        results=list(zip(here.links.links(shown), map(here.reading.kind_name, shown), strict=True)),
        is_at_the_limit=bool(text) and skip + len(nodes) == MOST_RESULTS < total,
        address=address,
        earlier=page > 1 and address(kind, page - 1),
        later=len(nodes) > RESULTS_ON_A_PAGE and address(kind, page + 1),
    )
