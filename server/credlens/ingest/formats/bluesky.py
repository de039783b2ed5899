"""Bluesky's API: feeds, threads, posts, profiles and lists of who reposted."""

from collections.abc import Iterator

from credlens.identity import reshare_key
from credlens.ingest.fields import (
    Json,
    at,
    count_at,
    id_at,
    joined,
    maybe_id_at,
    object_at,
    objects_at,
    text_at,
    time_at,
    written_links,
)
from credlens.ingest.replies import Reply
from credlens.records import Account, Alias, Deletion, Follow, Post, Record

POSTS = "app.bsky.feed.post"
_NO_HANDLE = "handle.invalid"


def records(reply: Json) -> Iterator[Record]:
    """Posts name their authors by DID here. The aliases beside them turn those into handles when they are stored."""
    for item in objects_at(reply, "feed"):
        yield from _feed_item(item)
    nodes = objects_at(reply, "thread")
    while nodes:
        node = nodes.pop()
        nodes += objects_at(node, "parent") + objects_at(node, "replies")
        yield from _view(object_at(node, "post"))
    for view in objects_at(reply, "posts"):
        yield from _view(view)
    for profile in objects_at(reply, "profiles") + ([reply] if "did" in reply else []):
        yield from _profile(profile)
    for profile in objects_at(reply, "repostedBy"):
        yield from _repost(profile, text_at(reply, "uri"), None)
    for key in ("followers", "follows"):
        for profile in objects_at(reply, key):
            yield from _profile(profile)
            pair = (id_at(profile, "did"), id_at(reply, "subject", "did"))
            yield Follow("bluesky", *(pair if key == "followers" else pair[::-1]))


def opted_out(reply: object) -> Iterator[Deletion]:
    """The accounts anywhere in a reply that ask not to be shown to those who are logged out."""
    values = [reply]
    while values:
        value = values.pop()
        if isinstance(value, dict):
            labels = (label.get("val") for label in objects_at(value, "labels"))
            if "!no-unauthenticated" in labels and (did := maybe_id_at(value, "did")):
                yield Deletion("bluesky", "account", did)
            values += value.values()
        elif isinstance(value, list):
            values += value


def post_id(uri: str | None) -> str | None:
    """at://<did>/app.bsky.feed.post/<rkey> is <did>/<rkey>. A feed or a list is no post."""
    parts = (uri or "").removeprefix("at://").split("/")
    return f"{parts[0].lower()}/{parts[2]}" if len(parts) == 3 and parts[1] == POSTS and len(uri or "") < 400 else None


def post_of(own_id: str, record: Json, indexed_at: float | None) -> Post:
    replied = post_id(text_at(record, "reply", "parent", "uri"))
    embed, words = object_at(record, "embed"), text_at(record, "text") or ""
    quoted = post_id(text_at(embed, "record", "uri") or text_at(embed, "record", "record", "uri"))
    urls = [
        text_at(feature, "uri") for facet in objects_at(record, "facets") for feature in objects_at(facet, "features")
    ]
    # Before facets there were entities, and a bot may mark no link at all.
    urls += [text_at(entity, "value") for entity in objects_at(record, "entities") if entity.get("type") == "link"]
    if not any(urls):
        # Beside a card, an address that was cut short is only the card's own.
        urls += [url for url in written_links(words) if not (embed and f"{url.partition('//')[2]}..." in words)]
    urls += [text_at(embed, "external", "uri"), text_at(embed, "media", "external", "uri")]
    # createdAt is whatever the client claims, and cannot be later than when the network saw the post.
    created_at = min(filter(None, (time_at(record, "createdAt"), indexed_at)), default=None)
    author = own_id.partition("/")[0]
    return Post(
        "bluesky",
        own_id,
        author,
        created_at,
        "reply" if replied else "post",
        replied or quoted,
        None,
        words or None,
        joined(urls),
    )


def repost_of(did: str, parent: str, when: float | None) -> Post:
    return Post("bluesky", reshare_key("bluesky", did, parent), did, when, "reshare", parent)


def alias_of(did: str, handle: str | None) -> list[Alias]:
    return [Alias("bluesky", "account", did.lower(), handle.lower())] if handle and handle != _NO_HANDLE else []


def _feed_item(item: Json) -> Iterator[Record]:
    for view in (object_at(item, "post"), object_at(item, "reply", "parent"), object_at(item, "reply", "root")):
        yield from _view(view)
    if resharer := object_at(item, "reason", "by"):
        yield from _repost(resharer, text_at(item, "post", "uri"), time_at(item, "reason", "indexedAt"))


def _view(view: Json) -> Iterator[Record]:
    # Posts that are blocked or not found are stubs with no record.
    record = object_at(view, "record") if "record" in view else object_at(view, "value")
    if record and (own_id := post_id(text_at(view, "uri"))):
        yield from _profile(object_at(view, "author"))
        post = post_of(own_id, record, time_at(view, "indexedAt"))
        yield post._replace(reshares=count_at(view, "repostCount"), likes=count_at(view, "likeCount"))
        quoted = object_at(view, "embed", "record")
        yield from _view(quoted if "uri" in quoted else object_at(quoted, "record"))


def _repost(profile: Json, uri: str | None, when: float | None) -> Iterator[Record]:
    yield from _profile(profile)
    if parent := post_id(uri):
        yield repost_of(id_at(profile, "did").lower(), parent, when)


def _profile(profile: Json) -> Iterator[Record]:
    did, handle = id_at(profile, "did").lower(), maybe_id_at(profile, "handle")
    yield from alias_of(did, handle)
    status = text_at(profile, "verification", "verifiedStatus")
    yield Account(
        "bluesky",
        did,
        None if handle == _NO_HANDLE else handle,
        text_at(profile, "displayName"),
        time_at(profile, "createdAt"),
        followers=count_at(profile, "followersCount"),
        following=count_at(profile, "followsCount"),
        posts=count_at(profile, "postsCount"),
        verified=status == "valid" if status else None,
        description=text_at(profile, "description"),
    )


def _recognises(reply: Json) -> bool:
    listed = [item for key in ("posts", "profiles", "followers", "follows") for item in objects_at(reply, key)[:1]]
    named = (str(at(item, "uri") or at(item, "did")) for item in [*listed, *([reply] if "handle" in reply else [])])
    whole = isinstance(reply.get("feed"), list) or "repostedBy" in reply or bool(object_at(reply, "thread"))
    return whole or any(name.startswith(("at://", "did:")) for name in named)


REPLY = Reply(_recognises, records)
