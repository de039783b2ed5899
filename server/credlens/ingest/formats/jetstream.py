"""Events of Jetstream, Bluesky's firehose, in both its versions."""

from collections.abc import Iterator

from credlens.ingest.fields import Json, at, count_at, id_at, maybe_id_at, object_at, text_at, time_at
from credlens.ingest.formats.bluesky import POSTS, alias_of, post_id, post_of, repost_of
from credlens.ingest.replies import Reply
from credlens.records import Alias, Deletion, Record

REPOSTS = "app.bsky.feed.repost"
PROFILES = "app.bsky.actor.profile"


def cursor_of(event: Json) -> int | None:
    return count_at(event, "payload", "seq") or count_at(event, "time_us")


def records(event: Json) -> Iterator[Record]:
    # Version 2 wraps an event in `payload`, and puts a commit's fields at its top.
    event = object_at(event, "payload") or event
    if "did" not in event:
        return
    did = id_at(event, "did").lower()
    yield from alias_of(did, maybe_id_at(event, "identity", "handle") or maybe_id_at(event, "handle"))
    if (at(event, "account", "status") or event.get("status")) in ("deleted", "takendown"):
        yield Deletion("bluesky", "account", did)
    commit = object_at(event, "commit") or event
    collection, record = commit.get("collection"), object_at(commit, "record")
    if collection == PROFILES and "!no-unauthenticated" in str(at(record, "labels")):
        yield Deletion("bluesky", "account", did)
    if collection not in (POSTS, REPOSTS):
        return
    own_id = f"{did}/{id_at(commit, 'rkey')}"
    microseconds = count_at(event, "time_us")
    seen_at = microseconds / 1e6 if microseconds else time_at(event, "time")
    if commit.get("operation") == "delete":
        yield Deletion("bluesky", "post", own_id)
    elif collection == POSTS and record:
        yield post_of(own_id, record, seen_at)
    elif parent := post_id(text_at(record, "subject", "uri")):
        repost = repost_of(did, parent, seen_at)
        yield repost
        # Undoing a repost names only its own key, which the API never shows.
        yield Alias("bluesky", "post", own_id, repost.post_id)


REPLY = Reply(lambda event: cursor_of(event) is not None and ("did" in event or "payload" in event), records)
