"""The routes of the permits. Only the browser that holds this launch's token reaches them."""

import hashlib
import json
from collections.abc import Callable, Mapping
from dataclasses import replace
from urllib.parse import quote

from flask import Blueprint, Response, abort, request

from frpcheck.basics.errors import InputError, Place, Problem
from frpcheck.permits.arrival import copy_to_type_over
from frpcheck.permits.carried import carry
from frpcheck.permits.keeping.archive import ENDING, exported, take_in
from frpcheck.permits.keeping.record import Permit
from frpcheck.permits.office import Office
from frpcheck.permits.reviewing.documents import cycle_of, decisions_file, design_file, file_name
from frpcheck.reading.files.source import Upload, refusal
from frpcheck.reading.schedules.template import starter_workbook
from frpcheck.reporting.options import Format
from frpcheck.reporting.render import render
from frpcheck.results.model import VERDICTS
from frpcheck.takeoff.markup import marked_up
from frpcheck.takeoff.submittal import SIGNED, open_submittal
from frpcheck.web import views
from frpcheck.web.bodies import Json, changes_in, key_in, malformed, part, request_body, submission_in, uploads
from frpcheck.web.checking import excused
from frpcheck.web.importing import Import, Uploads, sorted_files
from frpcheck.web.roles import by_role

_REPORTS = {"pdf": Format.PDF, "xlsx": Format.XLSX, "html": Format.HTML}
_LETTERS = {"letter-pdf": Format.PDF, "letter-docx": Format.DOCX, "letter-xlsx": Format.XLSX}


def permit_routes(office: Office, examples: Mapping[str, Upload]) -> Blueprint:
    routes = Blueprint("permits", __name__, url_prefix="/api/permits")
    _add_listing(routes, office)
    _add_opening(routes, office, examples)
    _add_reviewing(routes, office)
    _add_downloads(routes, office)
    return routes


def _add_listing(routes: Blueprint, office: Office) -> None:
    @routes.post("/list")
    def listing() -> Json:
        body = request_body()
        search = part(body, "search", str, "").encode(errors="replace").decode()
        shelf = part(body, "shelf", str, "").encode(errors="replace").decode()
        return office.store.listing(search, shelf, min(abs(part(body, "page", int, 0)), 10**6))

    @routes.get("/<permit_id>")
    def whole(permit_id: str) -> Json:
        return views.permit_view(office, office.permit(permit_id))

    @routes.get("/<permit_id>/revision")
    def revision(permit_id: str) -> Json:
        return {"revision": office.permit(permit_id).revision}

    @routes.get("/<permit_id>/history")
    def history(permit_id: str) -> Json:
        return views.history_view(office.permit(permit_id))

    @routes.post("/<permit_id>/verdict")
    def verdict(permit_id: str) -> Json:
        body = request_body()
        found = body["verdict"] if body.get("verdict") in VERDICTS else malformed("verdict")
        office.store.note_verdict(permit_id, min(abs(part(body, "revision", int)), 10**9), found)
        return {}


def _add_opening(routes: Blueprint, office: Office, examples: Mapping[str, Upload]) -> None:
    waiting, vocabulary = Uploads(), office.book.vocabulary

    def files_in(body: Json) -> dict[str, Upload]:
        if "example" in body:
            return {"design": examples.get(part(body, "example", str)) or malformed("example")}
        return sorted_files(waiting.named_in(body), vocabulary)

    @routes.post("/uploads/<key>")
    def upload(key: str) -> Json:
        waiting.add(key, request.get_data())
        return {}

    @routes.post("/step")
    def step() -> Json:
        body = request_body()
        permit = office.permit(part(body, "permit", str)) if body.get("permit") else None
        return Import(office, files_in(body), body, permit).step()

    @routes.post("/new")
    def new() -> Json:
        body = request_body()
        taken, permit_id, outcome = Import(office, files_in(body), body), key_in(body), "new"
        if "permit" in taken.files:
            permit_id, outcome = take_in(taken.files["permit"], office.store)
        else:
            arrival, named = taken.arrival(), {path[1]: text for path, text in changes_in(body) if path[0] == "project"}
            project = {name: text for name, text in (arrival.design["project"] | named).items() if text}
            office.open_permit(replace(arrival, design={**arrival.design, "project": project}), permit_id)
            taken.remember()
        waiting.forget(body)
        return {"id": permit_id, "outcome": outcome}

    @routes.post("/<permit_id>/<any(resubmit, attach):purpose>")
    def add(permit_id: str, purpose: str) -> Json:
        body = request_body()
        files = files_in(body)
        responses = {"responses": files.pop("responses")} if "responses" in files else {}
        with office.editing(permit_id) as permit:
            taken = Import(office, files, body, permit)
            if purpose == "attach":
                if "forces" in files:
                    office.add_forces(permit, taken.arrival())
                office.attach(permit, files)
            elif files.keys() & {"design", "forces"}:
                office.resubmit(permit, taken.arrival(), key_in(body))
            else:
                office.resubmit(permit, copy_to_type_over(permit, files), key_in(body))
            if responses:
                office.attach(permit, responses)
            taken.remember()
        waiting.forget(body)
        return {"id": permit_id}

    @routes.post("/carried")
    def carried() -> Json:
        work = request_body()
        permit_id = hashlib.sha256(json.dumps(work).encode()).hexdigest()[:32]
        try:
            carry(office, permit_id, work, by_role(uploads(part(work, "sources", dict, {})), vocabulary))
        except (LookupError, TypeError, ValueError, AttributeError):
            malformed("work")
        return {"id": permit_id}

    @routes.get("/template/<any(US, SI):units>")
    def template(units: str) -> Response:
        types = vocabulary.quantities["type"].choices
        content = starter_workbook(vocabulary, types, "SI" if units == "SI" else "US")
        return _attachment(Upload(f"schedule-template-{units}.xlsx", content))


def _add_reviewing(routes: Blueprint, office: Office) -> None:
    acts: Mapping[str, Callable[[Permit, Json], None]] = {
        "issue": lambda permit, body: office.issue(permit, suggest=bool(body.get("suggest"))),
        "approve": lambda permit, body: office.approve(permit, _reason(body)),
        "reopen": lambda permit, body: office.reopen(permit, _reason(body)),
        "renumber": lambda permit, _: office.renumber(permit),
        "delete": lambda permit, _: office.delete(permit),
        "restore": lambda permit, _: office.restore(permit),
    }

    @routes.post("/<permit_id>/changes")
    def change(permit_id: str) -> Json:
        body = request_body()
        with office.editing(permit_id) as permit:
            before = permit.revision
            refused = office.change(permit, changes_in(body), _reason(body), key_in(body), part(body, "cycle", int))
        return {"before": before, "refused": refused, **views.progress_view(office, permit)}

    @routes.post(f"/<permit_id>/<any({', '.join(acts)}):act>")
    def act_on(permit_id: str, act: str) -> Json:
        body = request_body()
        with office.editing(permit_id) as permit:
            if act in ("issue", "approve") and body.get("revision") != permit.revision:
                raise refusal("", "the permit was changed in another tab. Look it over, and try again.")
            acts[act](permit, body)
        return {}

    @routes.post("/<permit_id>/review")
    def review(permit_id: str) -> Json:
        with office.editing(permit_id) as permit:
            before, found = permit.revision, office.review(permit)
        return {"before": before, "revision": permit.revision, **views.review_view(office, permit, found)}

    @routes.post("/excused")
    def excuse() -> Json:
        body = request_body()
        return excused(submission_in(body), part(body, "check", str), office.book)


def _reason(body: Json) -> str:
    return " ".join(part(body, "reason", str, "").encode(errors="replace").decode().split())


def _add_downloads(routes: Blueprint, office: Office) -> None:
    as_it_stands: Mapping[str, tuple[str, Callable[[Permit], bytes]]] = {
        "permit": (ENDING, exported),
        "design": ("-design.yaml", lambda permit: design_file(permit, office.book)),
        "decisions": ("-decisions.yaml", decisions_file),
    }

    @routes.post(f"/<permit_id>/download/<any{(*as_it_stands, *_REPORTS, *_LETTERS, 'checklist', 'marked')}:kind>")
    def download(permit_id: str, kind: str) -> Response:
        body = request_body()
        suggest = bool(body.get("suggest"))
        if kind in as_it_stands:
            permit, (ending, write) = office.permit(permit_id), as_it_stands[kind]
            return _attachment(Upload(file_name(permit, ending), write(permit)))
        with office.editing(permit_id) as permit:
            if kind in _LETTERS:
                return _attachment(office.draft(permit, _LETTERS[kind], suggest=suggest))
            review = office.review(permit, suggest=suggest)
        result, name = review.standing.result, file_name(permit, f"-cycle-{cycle_of(permit)}")
        if kind in _REPORTS:
            return _attachment(Upload(f"{name}.{kind}", render(result, _REPORTS[kind], review.options)))
        if kind == "checklist":
            checklist = render(result, Format.PDF, replace(review.options, checklist=True))
            return _attachment(Upload(f"{name}-checklist.pdf", checklist))
        with open_submittal(office.file(permit, "submittal") or abort(404)) as submittal:
            if submittal.is_signed and not body.get("signed"):
                raise InputError(Problem(Place(submittal.name), SIGNED, field="signed"))
            marked = marked_up(result, review.options, submittal, office.book.vocabulary)
        return _attachment(Upload(f"{name}-marked.pdf", marked))

    @routes.get("/<permit_id>/files/<sha256>")
    def stored(permit_id: str, sha256: str) -> Response:
        permit = office.permit(permit_id)
        file = next((each for cycle in permit.cycles for each in cycle.files if each.sha256 == sha256), None)
        return _attachment(Upload(file.name, permit.read(sha256))) if file else abort(404)


def _attachment(file: Upload) -> Response:
    headers = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(file.name, safe='')}"}
    return Response(file.data, mimetype="application/octet-stream", headers=headers)
