"""The routes that the page calls. They are no API for other programs."""

import difflib
from functools import partial
from pathlib import Path
from typing import TypeVar

from flask import Blueprint, Flask, Response, abort, current_app, request, send_from_directory
from werkzeug.exceptions import HTTPException

from marc2tab.errors import Marc2TabError
from marc2tab.project.profiles import Mappings, Profile
from marc2tab.web.server import STATIC
from marc2tab.web.studio.draft_copy import Json
from marc2tab.web.studio.folder import ConflictError, Text
from marc2tab.web.studio.guard import Guard
from marc2tab.web.studio.live import Question
from marc2tab.web.studio.new_file import start_file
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
    files = {name: Text(text, versions.get(name)) for name, text in _texts("drafts").items()}
    return {"versions": _studio().save(files)}


@routes.post("/api/preview")
def preview() -> Json:
    wanted = _given("record", dict)
    record, card = _studio().records.find(wanted) if wanted else (None, None)
    question = Question(record, _given("profile", str), _texts("drafts"), _given("open", str))
    return _studio().live.answer(question) | {"card": card}


@routes.post("/api/new")
def new() -> Json:
    wish = _texts("wish")
    return _studio().live.new_file(
        _given("profile", str), _texts("drafts"), partial(start_file, wish=wish)
    )


@routes.post("/api/example")
def example() -> Json:
    record, _ = _studio().records.find(_given("record", dict))
    name, triples = _given("name", str), list(map(str, _given("triples", list)))

    def write(mappings: Mappings, profile: Profile) -> tuple[Path, str]:
        mappings.mistakes.raise_errors()
        return write_example(record, profile, name, triples)

    return _studio().live.new_file(_given("profile", str), _texts("drafts"), write)


@routes.post("/api/init")
def init() -> Json:
    _studio().start_project()
    return _studio().state()


@routes.post("/api/jobs")
def start_job() -> Json:
    kind, profile = _given("kind", str), _given("profile", str)
    return {"id": _studio().start_job(kind, profile, _texts("drafts"))}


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
