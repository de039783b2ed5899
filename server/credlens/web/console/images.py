"""An image's report."""

from collections.abc import Callable

from flask import Blueprint, Response, abort, request
from werkzeug.wrappers import Response as AnyResponse

from credlens.store import images
from credlens.web.access import takes
from credlens.web.api.images import MAX_UPLOAD_BYTES, uploaded_image
from credlens.web.capacity import slow
from credlens.web.console.decisions import history_listing
from credlens.web.console.pages import Column, Listing, go_to, page
from credlens.web.server import server

routes = Blueprint("images_page", __name__, url_prefix="/images")

QUALITIES = (70, 75, 80, 85, 90, 95)
REVERSE_SEARCHES = {
    "Google Lens": "https://lens.google.com/",
    "TinEye": "https://tineye.com/",
    "Bing": "https://www.bing.com/visualsearch",
    "Yandex": "https://yandex.com/images/",
}
_GONE = "No such image was checked here, or its upload has expired."


@routes.post("")
@takes(MAX_UPLOAD_BYTES)
@slow
def upload() -> AnyResponse:
    return go_to(f"/images/{server().images.check(uploaded_image()).id}")


@routes.get("/<image:id>")
@slow
def report(id: str) -> Response:
    held = server()
    answer = held.images.report(id) or abort(404, _GONE)
    with held.store.read() as connection:
        stored = images.find(connection, [id])[id]
    columns = [Column("source", "In"), Column("name", "Field"), Column("value", "Value")]
    rows = [dict(field) for field in answer.provenance.metadata]
    return page(
        "image.html",
        "Image report",
        Listing("metadata", "Metadata", columns, rows, "None. Platforms remove it, so that is no evidence."),
        history_listing(("image", "", id)),
        image=answer,
        checked_at=stored.first_seen_at,
        expires_at=stored.expires_at,
        quality=_quality(),
        qualities=QUALITIES,
        reverse_searches=REVERSE_SEARCHES,
    )


@routes.get("/<image:id>/preview.jpg")
def preview(id: str) -> Response:
    from credlens.images.decoding import preview

    return _rendered(id, preview)


@routes.get("/<image:id>/ela.jpg")
def ela(id: str) -> Response:
    from credlens.images.ela import ela_image

    return _rendered(id, lambda content: ela_image(content, _quality()))


@routes.get("/<image:id>/thumbnail.jpg")
def thumbnail(id: str) -> Response:
    with server().store.read() as connection:
        return _jpeg((images.find(connection, [id]).get(id) or abort(404, _GONE)).thumbnail)


def _quality() -> int:
    return min(max(request.args.get("quality", 90, int), 1), 100)


@slow
def _rendered(image_id: str, render: Callable[[bytes], bytes]) -> Response:
    """The upload itself is never served: a browser might take it for something else."""
    with server().store.read() as connection:
        content = images.content_of(connection, image_id) or abort(404, _GONE)
    return _jpeg(render(content))


def _jpeg(content: bytes) -> Response:
    return Response(content, mimetype="image/jpeg", headers={"Cache-Control": "private, max-age=3600"})
