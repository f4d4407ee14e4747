"""The routes. They are the page's own, and no promise to other programs."""

import io
import re
import threading
import tomllib
from pathlib import Path
from typing import Any

from flask import Flask, Response, abort, jsonify, request, send_file
from werkzeug.exceptions import HTTPException

from calc.messages import Fault, InputError, Language, Message, refusal
from drawgen.access import admit, watching
from drawgen.calculation import calculate
from drawgen.editing import rewritten
from drawgen.kinds import KINDS
from drawgen.project import project_from
from drawgen.reading import LARGEST_TOML
from drawgen.results import checks_of
from drawgen.template import sample_folder, samples, template
from drawgen.web.folders import Folders, listed, store, zipped
from drawgen.web.forms import form_of
from drawgen.web.guards import guard
from drawgen.web.jobs import Jobs
from drawgen.web.projects import opened
from drawgen.web.replies import faults_of, outcome
from drawgen.writers.raster import page_png
from title_blocks.profiles import BUILT_IN

_HTTP = {
    403: Message("only drawgen's own page may ask this", "це може запитувати лише власна сторінка drawgen"),
    410: Message("the server no longer keeps this; do it again", "сервер цього вже не зберігає; повторіть дію"),
    413: Message(
        "is over the limit: 200 MB of files, or 2 MB of a project", "понад межу: 200 МБ файлів або 2 МБ проєкту"
    ),
}
_REPORT_POLICY = "sandbox; default-src 'none'; img-src data:; style-src 'unsafe-inline'; frame-ancestors 'self'"
_PIXELS = (1800, 6000)
_CALCULATING, _RENDERING = threading.Lock(), threading.Lock()  # neither CoolProp's states nor PDFium bear threads


def _language() -> Language:
    return "uk" if request.args.get("language") == "uk" else "en"


def _posted() -> dict[str, Any]:
    request.max_content_length = 2 * LARGEST_TOML
    posted = request.get_json()
    if not isinstance(posted, dict) or not isinstance(posted.get("data"), dict):
        abort(400)
    return posted


def _profile() -> str:
    return name if (name := request.form.get("profile", "eskd")) in BUILT_IN else abort(400)


def create_app(root: Path, port: int, jobs: Jobs, language: Language) -> Flask:
    app, folders = Flask(__name__), Folders(root)
    app.json.sort_keys = False  # type: ignore[attr-defined]
    guard(app, port)
    _errors(app)
    _starts(app, language)
    _designing(app, folders, jobs)
    _title_blocks(app, folders, jobs)
    _outputs(app, folders, jobs)
    return app


def _errors(app: Flask) -> None:
    @app.errorhandler(InputError)
    def refused(error: InputError) -> tuple[Response, int]:
        return jsonify(faults=faults_of(error.faults, _language())), 422

    @app.errorhandler(HTTPException)
    def failed(error: HTTPException) -> tuple[Response, int]:
        message = _HTTP.get(error.code or 0, Message(error.name, error.name))
        return jsonify(faults=faults_of([Fault("", message)], _language())), error.code or 500


def _starts(app: Flask, language: Language) -> None:
    @app.get("/")
    def page() -> Response:
        return app.send_static_file("index.html")

    @app.get("/api/start")
    def start() -> dict[str, Any]:
        titles = {
            name: tomllib.loads(_sample(name)[f"{name}.toml"].decode())["document"]["title"] for name in samples()
        }
        uk = _language() == "uk"
        return {
            "language": language,
            "kinds": {name: kind.title if uk else name.replace("-", " ").capitalize() for name, kind in KINDS.items()},
            "samples": {name: f"{title} ({name})" if uk else name for name, title in titles.items()},
        }

    @app.get("/api/forms/<kind>")
    def form(kind: str) -> list[dict[str, Any]]:
        return form_of(kind, _language()) if kind in KINDS else abort(404)

    @app.get("/api/kinds/<name>")
    def kind(name: str) -> Response:
        return (
            send_file(zipped({f"{name}.toml": template(name, _language()).encode()}), "application/zip")
            if name in KINDS
            else abort(404)
        )

    @app.get("/api/samples/<name>")
    def sample(name: str) -> Response:
        return send_file(zipped(_sample(name)), "application/zip") if name in samples() else abort(404)


def _sample(name: str) -> dict[str, bytes]:
    return sample_folder(name) or {f"{name}.toml": samples()[name].read_bytes()}


def _designing(app: Flask, folders: Folders, jobs: Jobs) -> None:
    def folder_of(posted: dict[str, Any]) -> Path:
        upload = folders[str(posted.get("folder"))]
        with watching(upload):
            folder = admit(upload / str(posted.get("path", "_"))).parent
        return folder if folder.is_dir() and folder.is_relative_to(upload) else abort(400)

    @app.post("/api/open")
    def open_project() -> dict[str, Any]:
        folder, slips = folders.new(), list[Fault]()
        store(request.files.getlist("files"), folder, unpack=True)
        return opened(folder, slips) | {
            "folder": folder.name,
            "files": list(listed(folder)),
            "slips": faults_of(slips, _language()),
        }

    @app.post("/api/calculate")
    def calculated() -> dict[str, Any]:
        posted, language = _posted(), _language()
        folder = folder_of(posted)
        try:
            with _CALCULATING, watching(folder):
                project = project_from(posted["data"], folder, documents=False)
                sheet = calculate(project).sheet
        except InputError as error:
            return {"faults": faults_of(error.faults, language, folder)}
        return outcome(project.kind, sheet, {"checks": checks_of(sheet.checks, language)}, language)

    @app.post("/api/save")
    def saved() -> Response:
        posted = _posted()
        return send_file(
            io.BytesIO(rewritten(str(posted.get("text", "")), posted["data"]).encode()), "application/toml"
        )

    @app.post("/api/build")
    def build() -> dict[str, str]:
        posted = _posted()
        source, output = folder_of(posted), folders.new()
        (output / "project.toml").write_text(rewritten(str(posted.get("text", "")), posted["data"]), "utf-8")
        order = {"task": "build", "data": posted["data"], "slides": bool(posted.get("slides"))}
        return {"job": jobs.start(order, source, output, _language())}


def _title_blocks(app: Flask, folders: Folders, jobs: Jobs) -> None:
    def started(order: dict[str, Any], most: int) -> dict[str, str]:
        if not (uploads := request.files.getlist("files")[:most]):
            raise refusal("", "choose a file first", "спершу виберіть файл")
        store(uploads, source := folders.new(), unpack=False)
        return {"job": jobs.start(order, source, folders.new(), _language())}

    def whole(name: str, default: int | None) -> int | None:
        typed = request.form.get(name, "").strip().replace("−", "-")
        if typed and not re.fullmatch(r"-?[0-9]{1,5}", typed):
            raise refusal(name, "expected a whole number", "очікується ціле число")
        return int(typed) if typed else default

    @app.post("/api/audit")
    def audit() -> dict[str, str]:
        return started({"task": "audit", "profile": _profile()}, 1000)

    @app.post("/api/frame")
    def frame() -> dict[str, str]:
        framing = {
            "first_page": whole("from_page", 1),
            "last_page": whole("to_page", None),
            "offset": whole("offset", 0),
            "form": request.form.get("form", "2"),
            "shrink": "shrink" in request.form,
        }
        fields = {
            name.removeprefix("field."): text
            for name, text in request.form.items()
            if name.startswith("field.") and text
        }
        return started({"task": "frame", "profile": _profile(), "framing": framing, "fields": fields}, 1)


def _outputs(app: Flask, folders: Folders, jobs: Jobs) -> None:
    def file_of(job: str, name: str) -> Path:
        folder = folders[job]
        return listed(folder).get(name) or abort(404) if "result" in jobs.states.get(job, ()) else abort(404)

    @app.get("/api/jobs/<job>")
    def state(job: str) -> dict[str, Any]:
        return jobs.states.get(folders[job].name, {})

    @app.get("/api/jobs/<job>/files/<path:name>")
    def file(job: str, name: str) -> Response:
        shown = name in ("audit.html", "preview.png") and "save" not in request.args
        response = send_file(file_of(job, name), as_attachment=not shown)
        response.headers["Content-Security-Policy"] = _REPORT_POLICY
        return response

    @app.get("/api/jobs/<job>/all.zip")
    def everything(job: str) -> Response:
        files = listed(file_of(job, "results.json").parent)
        return send_file(
            zipped({name: path.read_bytes() for name, path in files.items()}),
            as_attachment=True,
            download_name="drawgen.zip",
        )

    @app.get("/api/jobs/<job>/<any(note, drawings):document>/<int:number>.png")
    def picture(job: str, document: str, number: int) -> Response:
        content, result = file_of(job, f"{document}.pdf").read_bytes(), jobs.states[job]["result"]
        if not 1 <= number <= (result["pages"] if document == "note" else len(result["sheets"])):
            abort(404)
        with _RENDERING:
            png, _, _ = page_png(content, number - 1, _PIXELS["close" in request.args], grey=document == "drawings")
        return send_file(io.BytesIO(png), "image/png", max_age=3600)
