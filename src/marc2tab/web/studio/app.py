"""The routes that the page calls. They are no API for other programs."""

import difflib
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from flask import Blueprint, Flask, Response, abort, current_app, request, send_from_directory
from werkzeug.exceptions import HTTPException

from marc2tab.errors import Marc2TabError
from marc2tab.mistakes import Location
from marc2tab.project.profiles import Profile
from marc2tab.web.server import STATIC
from marc2tab.web.studio.draft_copy import Drafts, Json
from marc2tab.web.studio.folder import ConflictError, Edit
from marc2tab.web.studio.guard import Guard
from marc2tab.web.studio.live import Question
from marc2tab.web.studio.manual import manual_page
from marc2tab.web.studio.new_file import NewFile, map_field, start_file
from marc2tab.web.studio.renaming import readers, renamed
from marc2tab.web.studio.save_example import write_example
from marc2tab.web.studio.studio import Studio

_LARGEST_REQUEST = 32 << 20
# Windows takes these from its registry, where other programs often leave wrong ones.
_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
_Value = TypeVar("_Value")

routes = Blueprint("studio", __name__)


def create_app(studio: Studio, port: int) -> Guard:
    app = Flask(__name__, static_folder=None)
    app.config.update(STUDIO=studio, MAX_CONTENT_LENGTH=_LARGEST_REQUEST)
    app.register_blueprint(routes)
    return Guard(app, port)


@routes.get("/")
@routes.get("/static/<name>")
def static(name: str = "index.html") -> Response:
    folder = STATIC if name in ("base.css", "site.svg") else Path(__file__).with_name("static")
    return send_from_directory(folder, name, mimetype=_MEDIA_TYPES.get(Path(name).suffix))


@routes.get("/manual/<path:name>")
def manual(name: str) -> Response | str:
    return manual_page(name)


@routes.get("/api/state")
def state() -> Json:
    return _studio().state()


@routes.post("/api/search")
def search() -> Json:
    return {"found": _studio().records.search(_given("query", str))}


@routes.post("/api/read")
def read() -> Json:
    return _studio().folder.read(_given("name", str))._asdict()


@routes.post("/api/compare")
def compare() -> Json:
    """The file as it is on disk, and the lines in which the given text differs."""
    saved = _studio().folder.read(_given("name", str))
    lines = difflib.unified_diff(saved.text.split("\n"), _given("text", str).split("\n"), n=2)
    return saved._asdict() | {"lines": [line.rstrip("\n") for line in lines][2:]}


@routes.post("/api/save")
def save() -> Json:
    versions = _given("versions", dict)
    old_names = _texts("old_names") if "old_names" in request.get_json() else {}
    files = {
        name: Edit(text, versions.get(name), old_names.get(name))
        for name, text in _drafts().items()
    }
    return {"versions": _studio().save(files)}


@routes.post("/api/preview")
def preview() -> Json:
    wanted = _given("record", dict)
    record, card = _studio().records.find(wanted) if wanted else (None, None)
    question = Question(record, _given("profile", str), _drafts(), _given("open", str))
    return _studio().live.answer(question) | {"card": card}


@routes.post("/api/complete")
def complete() -> Json:
    name, before, after = (_given(key, str) for key in ("name", "before", "after"))
    own_files = list(map(str, _given("own_files", list)))
    return _studio().completer.complete(name, before, after, _drafts(), own_files)


@routes.post("/api/new")
def new() -> Json:
    return _proposed(lambda profile: start_file(profile, _texts("wish")))[0]


@routes.post("/api/map")
def map_unread() -> Json:
    tag, code = _given("tag", str), _given("code", str)
    return {"files": _proposed(lambda profile: map_field(profile, tag, code))}


@routes.post("/api/example")
def example() -> Json:
    record, _ = _studio().records.find(_given("record", dict))
    name, triples = _given("name", str), list(map(str, _given("triples", list)))

    def write(profile: Profile) -> list[NewFile]:
        profile.mappings.mistakes.raise_errors()
        return [NewFile(*write_example(record, profile, name, triples))]

    return _proposed(write)[0]


@routes.post("/api/readers")
def list_readers() -> Json:
    with _studio().live.edited(_drafts()) as (copy, mappings):
        return {"readers": readers(copy, mappings, _given("name", str))}


@routes.post("/api/rename")
def rename() -> Json:
    with _studio().live.edited(_drafts()) as (copy, mappings):
        return {"drafts": renamed(copy, mappings, _given("name", str), _given("to", str))}


@routes.post("/api/init")
def init() -> Json:
    _studio().start_project()
    return _studio().state()


@routes.post("/api/jobs")
def start_job() -> Json:
    kind, profile = _given("kind", str), _given("profile", str)
    about = _merged_thing() if kind == "merges" else ""
    return {"id": _studio().start_job(kind, profile, _drafts(), about)}


@routes.get("/api/jobs/<name>")
def job_status(name: str) -> Json:
    return _studio().jobs.status(name)


@routes.post("/api/jobs/<name>/stop")
def stop_job(name: str) -> Json:
    _studio().jobs.stop(name)
    return {}


@routes.app_errorhandler(Marc2TabError)
def refuse(error: Marc2TabError) -> tuple[Json, int]:
    return {"error": str(error)}, 409 if isinstance(error, ConflictError) else 400


@routes.app_errorhandler(OSError)
def fail(error: OSError) -> tuple[Json, int]:
    name = Path(error.filename).name if error.filename else "A file"
    return {"error": f"{name} cannot be used: {error.strerror or error}."}, 400


@routes.app_errorhandler(HTTPException)
def explain(error: HTTPException) -> tuple[Json, int]:
    return {"error": error.description}, error.code or 500


def _studio() -> Studio:
    studio: Studio = current_app.config["STUDIO"]
    return studio


def _given(key: str, kind: type[_Value]) -> _Value:
    body = request.get_json()
    value = body.get(key) if isinstance(body, dict) else None
    if not isinstance(value, kind):
        abort(400, f'The request needs "{key}".')
    return value


def _texts(key: str) -> dict[str, str]:
    texts = _given(key, dict)
    if not all(isinstance(text, str) for text in texts.values()):
        abort(400, f'"{key}" holds texts.')
    return texts


def _drafts() -> Drafts:
    drafts = _given("drafts", dict)
    if not all(isinstance(text, str | None) for text in drafts.values()):
        abort(400, '"drafts" holds texts.')
    return drafts


def _merged_thing() -> tuple[str, int] | str:
    if iri := _given("iri", str):
        return iri
    _, card = _studio().records.find(_given("record", dict))
    if "file" not in card:
        abort(400, "A pasted record is not in the input, so nothing is merged with it.")
    return card["file"], card["number"]


def _proposed(write: Callable[[Profile], list[NewFile]]) -> list[Json]:
    """The files that `write` proposes for the edited profile. Nothing is saved."""
    with _studio().live.edited(_drafts()) as (copy, mappings):
        files = write(mappings.profile(_given("profile", str)))
    proposed = []
    for path, before, selected, after in files:
        name = copy.place(Location(path))["file"]
        copy.folder.path(name)
        # A browser counts UTF-16 code units.
        ends = [
            len(text.encode("utf-16-le", "replace")) // 2 for text in (before, before + selected)
        ]
        proposed.append({"name": name, "text": before + selected + after, "selection": ends})
    return proposed
