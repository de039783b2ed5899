"""Checking an image. The client uploads its bytes: the server never fetches an address that it is given."""

from flask import Blueprint, abort, request
from pydantic import BaseModel, Field

from credlens.verdicts.images import ImageAnswer
from credlens.web.access import takes
from credlens.web.api.operations import operation
from credlens.web.capacity import slow
from credlens.web.server import server

routes = Blueprint("images", __name__, url_prefix="/api/v1/images")

MAX_UPLOAD_BYTES = 25 * 1024 * 1024 + 64 * 1024
"""An image at the limit, and the form around it."""


class Upload(BaseModel):
    image: bytes = Field(description="JPEG, PNG, WebP, GIF, AVIF, TIFF or BMP, of at most 25 MB and 50 megapixels.")
    fast: bool = Field(default=False, description="Reads no text and stores nothing, so the verdict has no page.")


def uploaded_image() -> bytes:
    if (file := request.files.get("image")) is None:
        abort(400, "Send the image as a file, in the multipart field `image`.")
    return file.stream.read()


@routes.post("/check")
@takes(MAX_UPLOAD_BYTES)
@slow
@operation(ImageAnswer, form=Upload)
def check() -> ImageAnswer:
    """The verdict on an image, with its signs of editing, provenance, earlier appearances and text."""
    return server().images.check(uploaded_image(), fast=request.form.get("fast", "").lower() in ("1", "true"))


@routes.get("/<image:id>")
@slow
@operation(ImageAnswer)
def report(id: str) -> ImageAnswer:
    """An earlier check, for as long as its upload is kept."""
    return server().images.report(id) or abort(404, "No such image was checked here, or its upload has expired.")
