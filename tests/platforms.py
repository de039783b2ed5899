"""Small replies in the shapes of Bluesky's and Mastodon's APIs."""

XRPC = "/xrpc/app.bsky."
DID = "did:plc:ann"


def profile(handle="ann.example", did=DID, **more):
    return {"did": did, "handle": handle, "followersCount": 120} | more


def post_view(key, link="https://bad.example/a", author=None):
    author = author or profile()
    record = {
        "text": f"post {key}",
        "createdAt": f"2026-01-01T00:{key:02}:00Z",
        "embed": {"external": {"uri": f"{link}{key}"}},
    }
    return {"uri": f"at://{author['did']}/app.bsky.feed.post/k{key}", "author": author, "record": record}


def serve_account(service, keys=range(5), author=None, page_size=2):
    """Newest first, a few at a time."""
    author = author or profile()
    items = [{"post": post_view(key, author=author)} for key in sorted(keys, reverse=True)]

    def feed(request):
        start = int(request.args.get("cursor", 0))
        more = {"cursor": str(start + page_size)} if start + page_size < len(items) else {}
        return {"feed": items[start : start + page_size]} | more

    service.routes.update({f"{XRPC}actor.getProfile": author, f"{XRPC}feed.getAuthorFeed": feed})


def mastodon_account(acct="ann", home="home.example", **more):
    return {"id": "7", "acct": acct, "username": acct.partition("@")[0], "url": f"https://{home}/@ann"} | more


def status(number, account=None, local_id=None):
    return {
        "id": str(local_id or number),
        "uri": f"https://home.example/users/ann/statuses/{number}",
        "visibility": "public",
        "created_at": f"2026-01-01T00:{number:02}:00Z",
        "account": account or mastodon_account(),
        "content": f'<p>See <a href="https://bad.example/{number}">this</a></p>',
    }
