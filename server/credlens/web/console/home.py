"""The first page, the status, what was learned from feeds, and the extension's files."""

import io
import zipfile
from pathlib import Path

from flask import Blueprint, Response, request, send_file, send_from_directory
from werkzeug.wrappers import Response as AnyResponse

import credlens
from credlens.identity import platform_name
from credlens.store import forgetting
from credlens.verdicts.status import inventory, shortcomings
from credlens.verdicts.wording import page_of
from credlens.web.api import feed
from credlens.web.console.pages import Column, Listing, go_to, page
from credlens.web.server import server

routes = Blueprint("home", __name__)

_PACKAGE = Path(credlens.__file__).parent
EXTENSION = _PACKAGE / "extension" if (_PACKAGE / "extension").is_dir() else _PACKAGE.parents[1] / "extension"
"""Inside an installed package, and beside the source in a checkout."""


@routes.get("/")
def home() -> Response:
    held = server()
    loaded = inventory(held.store)
    counts = {"source_ratings": sum(listed.size for listed in loaded.lists)} | loaded.counts
    notes = shortcomings(held.settings, held.store)
    return page(
        "home.html", "credlens", counts=counts, notes=notes, refreshed_at=loaded.refreshed_at, is_stale=loaded.is_stale
    )


@routes.get("/status")
def status() -> Response:
    held = server()
    loaded = inventory(held.store)
    lists = Listing(
        "lists",
        "Rating lists",
        [Column("name", "List"), Column("size", "Ratings", "number"), Column("dated", "As of", "time")],
        [listed._asdict() for listed in loaded.lists],
        "None yet. Run `credlens collect ratings`, or import a file.",
    )
    services = Listing(
        "services",
        "Outside services",
        [
            Column("name", "Service"),
            Column("state", "State"),
            Column("result", "Result"),
            Column("tried_at", "Tried", "time"),
            Column("succeeded_at", "Last success", "time"),
        ],
        [
            {
                "name": name,
                "state": "failing" if "error" in last else "fine",
                "result": last.get("error") or last.get("message"),
            }
            | {key: last.get(key) for key in ("tried_at", "succeeded_at")}
            for name, last in loaded.services.items()
        ],
        "None has been asked yet." + (" CREDLENS_OFFLINE is set." if held.settings.offline else ""),
    )
    return page("tables.html", "Status", lists, services, notes=shortcomings(held.settings, held.store))


@routes.get("/observed")
def observed() -> Response:
    kept = feed.what_is_kept()
    rows = [
        dict(account) | {"account_id_page": page_of("observed", account.platform, account.account_id)}
        for account in kept.accounts
    ]
    columns = [
        Column("account_id", "Account"),
        Column("platform", "Platform"),
        Column("posts", "Posts", "number"),
        Column("last_seen", "Last seen", "time"),
    ]
    listing = Listing("accounts", "Accounts", columns, rows, "Nothing. Turn on “Learn from my feed” in the extension.")
    return page("observed.html", "Learned from feeds", listing, days=kept.days, account=None)


@routes.get("/observed/<platform:platform>/<id:id>")
def observed_account(platform: str, id: str) -> Response:
    feed.require_trust()
    held = server()
    with held.store.read() as connection:
        posts = forgetting.kept_posts(connection, platform, held.judge.account_key(platform, id))
    columns = [
        Column("post_id", "Post"),
        Column("kind", "Kind"),
        Column("text", "Text"),
        Column("urls", "Links"),
        Column("remembered_at", "Seen", "time"),
    ]
    listing = Listing("posts", "Posts", columns, [post._asdict() for post in posts], "No post of this account is kept.")
    return page("observed.html", f"Learned of {id}", listing, days=held.settings.remember_days, account=(platform, id))


@routes.post("/observed/forget")
def forget() -> AnyResponse:
    account = request.form.get("id", "").replace("\0", "")
    feed.forget((platform_name(request.form.get("platform", "")), account) if account else None)
    return go_to("/observed")


@routes.get("/extension.zip")
def extension_zip() -> Response:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        for file in sorted(EXTENSION.rglob("*.*")):
            archive.write(file, file.relative_to(EXTENSION))
    packed.seek(0)
    return send_file(packed, "application/zip", as_attachment=True, download_name="credlens-extension.zip")


@routes.get("/extension/<path:name>")
def extension_file(name: str) -> Response:
    """For the demo, which runs the extension's own badges. Windows may not know a script's media type."""
    return send_from_directory(EXTENSION, name, mimetype="text/javascript" if name.endswith(".js") else None)
