"""The manual that is packaged with marc2tab, as web pages."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import pairwise
from pathlib import Path
from urllib.parse import urljoin, urlsplit

from flask import Response, abort, render_template, send_file
from markdown_it import MarkdownIt

from marc2tab.project.config import packaged

_MARKDOWN = MarkdownIt("commonmark", {"html": False}).enable("table")
_SUFFIXES = (".md", ".png", ".csv", ".yml", ".sql", ".ttl")
_READ_FIRST = ("studio", "tutorial", "recipes", "tables", "mappings", "glossary")


def manual_page(name: str) -> Response | str:
    """`name` is as in the repository, such as "docs/tables.md", so that all links hold."""
    if not (path := _files().get(name)):
        abort(404, "The manual has no such page.")
    if path.suffix != ".md":
        return send_file(path, "image/png" if path.suffix == ".png" else "text/plain")
    return render_template(
        "manual.html",
        name=name,
        title=_title(path),
        up="../" * name.count("/"),
        contents=list(_contents()),
        body=_as_html(name),
    )


@cache
def _files() -> dict[str, Path]:
    """The pages, and the packaged files that they link to. Nothing else is served."""
    root = packaged("docs").parent
    found = (path for folder in ("docs", "mappings") for path in (root / folder).rglob("*"))
    return {
        path.relative_to(root).as_posix(): path
        for path in sorted(found)
        if path.suffix in _SUFFIXES and path.resolve() == path
    }


def _contents() -> Iterator[tuple[str, str, str]]:
    """The folder, name and title of each page."""
    first = [name for stem in _READ_FIRST if (name := f"docs/{stem}.md") in _files()]
    pages = [name for name in _files() if name.startswith("docs/") and name.endswith(".md")]
    for name in dict.fromkeys([*first, *sorted(pages, key=lambda one: one.count("/"))]):
        yield "".join(name.split("/")[1:-1]), name, _title(_files()[name])


def _title(path: Path) -> str:
    found = re.search("^# (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
    return found[1].replace("`", "") if found else path.stem


def _as_html(name: str) -> str:
    """Headings get the ids that GitHub gives them, which the pages link to.

    A link to a file that is not packaged, such as README.md, becomes plain text.
    """
    text = _files()[name].read_text(encoding="utf-8")
    tokens = _MARKDOWN.parse(re.sub(r"(?m)^<!--.*-->$", "", text))
    for token, inline in pairwise(tokens):
        if token.type == "heading_open":
            token.attrSet("id", re.sub(r"[^\w -]", "", inline.content.lower()).replace(" ", "-"))
        for link in (one for one in inline.children or () if one.type == "link_open"):
            target = urlsplit(urljoin(f"/{name}", str(link.attrs["href"])))
            if not target.scheme and target.path[1:] not in _files():
                del link.attrs["href"]
    return str(_MARKDOWN.renderer.render(tokens, _MARKDOWN.options, {}))
