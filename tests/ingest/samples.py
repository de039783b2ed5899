"""Model-written files in the shapes that other tools write, with invented people."""

import csv
import io
import json
import zipfile

from tests.platforms import post_view, status

BAD, GOOD = "https://bad.example/2024/ferry-spies", "https://good.example/2024/ferry-returns"
NOON = 1_714_564_800  # 2024-05-01 12:00 UTC
SECRET = "whisper"
"""In everything that is not public."""
PUBLIC = "https://www.w3.org/ns/activitystreams#Public"


def lines(*values):
    return "".join(f"{json.dumps(value)}\n" for value in values)


def table(header, *rows, separator=","):
    csv.writer(text := io.StringIO(), delimiter=separator).writerows([header.split(","), *rows])
    return text.getvalue()


def zipped(files, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(content := io.BytesIO(), "w", method) as archive:
        for name, inside in files.items():
            archive.writestr(zipfile.ZipInfo(name), inside, method)
    return content.getvalue()


def scraped(number, handle, words="Look", protected=False, **more):
    user = {"id": len(handle), "username": handle, "followersCount": 7, "protected": protected}
    post = {"id": number, "date": "2024-05-01 12:00:00+00:00", "rawContent": words, "user": user}
    return post | {"_type": "snscrape.modules.twitter.Tweet"} | more


def web(number, handle, part="core", words="Look", link=None, **more):
    legacy = {"id_str": str(number), "created_at": "Wed May 01 12:00:00 +0000 2024", "full_text": words}
    legacy |= {"entities": {"urls": [{"expanded_url": link}]} if link else {}} | more
    user = {"rest_id": str(len(handle)), part: {"screen_name": handle}}
    return {"rest_id": str(number), "core": {"user_results": {"result": user}}, "legacy": legacy}


def zeeschuimer(item, site="twitter.com"):
    return {"source_platform": site, "source_platform_url": f"https://{site}/home", "data": item}


def archived(name, *items, part=0):
    return f"window.YTD.{name}.part{part} = {json.dumps(items, indent=1)}"


def activity(number, to, words, kind="Create", **more):
    actor = "https://town.example/ap/users/5"
    note = {"id": f"{actor}/statuses/{number}", "url": f"https://town.example/@Ida/{number}", "content": words} | to
    return {"type": kind, "actor": actor, "published": "2024-05-01T12:00:00Z", "object": note} | to | more


def chat(kind, number, *texts):
    sent = {"type": "message", "date": "2024-05-01T15:00:00", "date_unixtime": str(NOON), "from_id": "user8"}
    messages = [sent | {"id": n, "text": words} for n, words in enumerate(texts, 1)]
    return {"name": "Harbour News", "type": kind, "id": number, "messages": messages}


def notes(*rows):
    """Each row is a note's id, its post's, its words, its status and its classification."""
    written = "".join(f"{row[0]}\t{row[1]}\t{row[4]}\t{row[2]}\t0\n" for row in rows)
    return {
        "notes-00000.tsv": f"noteId\ttweetId\tclassification\tsummary\tisMediaNote\n{written}",
        "noteStatusHistory-00000.tsv": table("noteId,currentStatus", *(row[::3] for row in rows), separator="\t"),
    }


HELPFUL, MISLEADING = "CURRENTLY_RATED_HELPFUL", "MISINFORMED_OR_POTENTIALLY_MISLEADING"
_SCRAPED = scraped(11, "Ida", links=[{"url": BAD}])
_WEB = web(11, "Ida", "legacy", link=BAD)
_WEB_RESHARE = web(12, "Jonas", retweeted_status_result={"result": {"tweet": _WEB}})
_ON_X = [("11", "ida", "post", None, BAD), ("12", "jonas", "reshare", "11", None)]
_ANCHOR = f'<p><a href="{BAD}">Look</a></p>'
_TWEET = {"id_str": "11", "created_at": "Wed May 01 12:00:00 +0000 2024", "full_text": "Look", "entities": {}}
_LINKED = {"entities": {"urls": [{"expanded_url": BAD}]}}
_REDDIT = {"author": "Ida", "subreddit": "harbour", "created_utc": str(NOON), "score": -2}
_OWN = "did:plc:ida/3k"
_VIEW = post_view(1) | {"uri": "at://did:plc:ida/app.bsky.feed.post/3k", "author": {"did": "did:plc:ida"}}
_VIEW = {key: _VIEW[key] for key in ("uri", "author")} | {"indexedAt": NOON}
_IDA = {"acct": "ida", "url": "https://town.example/@ida"}


def toot(number, words, **more):
    own = {"id": str(number), "uri": f"https://town.example/objects/{number}", "account": _IDA, "card": None}
    return status(number) | own | {"content": words, "created_at": "2024-05-01T12:00:00Z"} | more


X_ARCHIVE = {
    "Your archive.html": "<html></html>",
    "assets/js/app.js": b"\xe9\xff\x81\x8d" * 9,
    "data/account.js": archived(
        "account", {"account": {"username": "Ida", "accountId": "3", "email": f"{SECRET}@mail.example"}}
    ),
    "data/direct-messages.js": archived("direct_messages", {"dmConversation": {"text": SECRET}}),
    "data/direct_messages_media/list.csv": f"post_id,account_id\n1,{SECRET}\n",
    "data/twitter-circle-tweet.js": archived("twitter_circle_tweet", {"tweet": _TWEET | {"full_text": SECRET}}),
    "data/note-tweet.js": archived(
        "note_tweet", {"noteTweet": {"createdAt": NOON, "core": {"text": "Look on", "urls": [{"expandedUrl": GOOD}]}}}
    ),
    "data/tweet.js": archived("tweet", _TWEET),
    "data/tweets-part1.js": archived(
        "tweets", {"tweet": _LINKED | {"id_str": "12", "full_text": "RT @jonas: Look"}}, part=1
    ),
}
TELEGRAM = {
    "personal_information": {"user_id": 8, "phone_number": SECRET},
    "chats": {
        "about": "Your chats",
        "list": [
            chat("personal_chat", 4, SECRET),
            chat("public_channel", 5, ["See ", {"type": "link", "text": BAD.removeprefix("https://")}]),
            chat("private_channel", 6, SECRET),
            chat("public_supergroup", 7, [{"type": "text_link", "text": "this", "href": GOOD}]),
        ],
    },
}

# Each tool's files, its platform, and each post's id, author, kind, parent and links.
TOOLS = {
    "snscrape": (
        {"a": lines(_SCRAPED, scraped(12, "Jonas", retweetedTweet=_SCRAPED), scraped(13, "Kim", SECRET, True))},
        "x",
        _ON_X,
    ),
    "old snscrape": (
        {"a": lines({"id": 11, "date": NOON, "content": "Look", "username": "Ida", "outlinks": [BAD]})},
        "x",
        _ON_X[:1],
    ),
    "twscrape": (
        {"a": lines(_SCRAPED | {"id": 1.1e18, "id_str": "11", "inReplyToTweetId": 9.0})},
        "x",
        [("11", "ida", "reply", "9", BAD)],
    ),
    "Zeeschuimer": (
        {
            "a": lines(
                zeeschuimer(_WEB_RESHARE),
                zeeschuimer(web(13, "Kim", words=SECRET) | {"trusted_friends_info_result": {}}),
            )
        },
        "x",
        _ON_X,
    ),
    "4CAT": ({"a": lines(_WEB_RESHARE | {"__import_meta": {"source_platform": "x.com"}})}, "x", _ON_X),
    "X's API": (
        {
            "a": lines(
                {
                    "data": [
                        {"id": "11", "author_id": "3", "text": "Look", "created_at": NOON} | _LINKED,
                        {"id": "13", "author_id": "4", "text": SECRET},
                        {"id": "14", "event_type": "MessageCreate", "text": SECRET},
                    ],
                    "includes": {
                        "users": [{"id": "3", "username": "Ida"}, {"id": "4", "username": "Kim", "protected": True}]
                    },
                }
            )
        },
        "x",
        _ON_X[:1],
    ),
    "X's archive": (X_ARCHIVE, "x", [("11", "ida", "post", None, GOOD), ("12", "ida", "reshare", None, BAD)]),
    "twarc-csv": (
        {
            "a": table(
                "id,referenced_tweets.retweeted.id,author_id,author.id,author.username,author.protected,created_at,"
                "text,entities.urls",
                (
                    11,
                    "",
                    3,
                    3,
                    "Ida",
                    False,
                    "2024-05-01T12:00:00.000Z",
                    r"Look\nhere",
                    json.dumps([BAD, "pic.x.com/a"]),
                ),
                (12, 11, 5, 5, "Jonas", False, "", "Look", json.dumps([{"expanded_url": BAD}])),
                (13, "", 6, 6, "Kim", True, "", SECRET, ""),
            )
        },
        "x",
        _ON_X,
    ),
    "Hoaxy": (
        {
            "a": table(
                "canonical_url,title,from_user_screen_name,to_user_screen_name,is_mention,tweet_created_at,tweet_id,"
                "tweet_type",
                (BAD, "Ferry", "Ida", "Jonas", "false", "2024-05-01T12:00:00.000Z", 12, "retweet"),
                (BAD, "Ferry", "Jonas", "Kim", "true", "2024-05-01T12:00:00.000Z", 12, "retweet"),
                (GOOD, "Ferry", "Kim", "Ida", "false", "", 13, "reply"),
            )
        },
        "x",
        [
            ("12", "jonas", "reshare", "link:ida:HASH", BAD),
            ("13", "kim", "reply", None, GOOD),
            ("link:ida:HASH", "ida", "post", None, BAD),
        ],
    ),
    "Reddit's dump": (
        {
            "a": lines(
                _REDDIT | {"id": "a1", "title": "Ferry", "url": BAD, "domain": "bad.example"},
                _REDDIT | {"id": "b2", "body": f"No: {GOOD}", "parent_id": "t3_a1"},
                _REDDIT | {"id": "c3", "title": SECRET, "subreddit_type": "private"},
                _REDDIT | {"id": "d4", "name": "t4_d4", "body": SECRET},
            )
        },
        "reddit",
        [("t1_b2", "ida", "reply", "t3_a1", GOOD), ("t3_a1", "ida", "post", None, BAD)],
    ),
    "Reddit's columns": (
        {"a": table("id,author,created_utc,domain,score", ("a1", "Ida", NOON, "bad.example", 97))},
        "reddit",
        [("t3_a1", "ida", "post", None, None)],
    ),
    "Reddit's permalinks": (
        {
            "a": table(
                "author,score,created,link,body",
                ("u/Ida", 3, "2024-05-01 12:00", "https://www.reddit.com/r/harbour/comments/a1/ferry/b2/", BAD),
            )
        },
        "reddit",
        [("t1_b2", "ida", "reply", None, BAD)],
    ),
    "mastodon-archive": (
        {
            "a": json.dumps(
                {
                    "account": _IDA,
                    "statuses": [toot(1, _ANCHOR), toot(2, SECRET, visibility="private")],
                    "mentions": [toot(3, SECRET, visibility="direct")],
                }
            )
        },
        "mastodon",
        [("town.example/1", "ida@town.example", "post", None, BAD)],
    ),
    "Akkoma": (
        {"a": lines(toot(2, "Yes", quote=toot(1, _ANCHOR)), toot(3, SECRET, local_only=True))},
        "mastodon",
        [
            ("town.example/1", "ida@town.example", "post", None, BAD),
            ("town.example/2", "ida@town.example", "post", "town.example/1", None),
        ],
    ),
    "Mastodon's export": (
        {
            "outbox.json": json.dumps(
                {
                    "@context": ["https://www.w3.org/ns/activitystreams", {"schema": "http://schema.org#"}],
                    "orderedItems": [
                        activity(1, {"to": [], "cc": [PUBLIC]}, _ANCHOR),
                        activity(2, {"to": ["https://town.example/ap/users/5/followers"]}, SECRET),
                        activity(
                            3, {"to": "as:Public"}, "", "Announce", object="https://far.example/users/jo/statuses/9"
                        ),
                    ],
                }
            ),
            "bookmarks.json": json.dumps({"orderedItems": [f"https://far.example/{SECRET}"]}),
        },
        "mastodon",
        [
            ("reshare:ida@town.example:far.example/9", "ida@town.example", "reshare", "far.example/9", None),
            ("town.example/1", "ida@town.example", "post", None, BAD),
        ],
    ),
    "a Bluesky bot": (
        {"a": lines({"posts": [_VIEW | {"record": {"text": f"Look ({BAD})."}}]})},
        "bluesky",
        [(_OWN, "did:plc:ida", "post", None, BAD)],
    ),
    "Bluesky in 2023": (
        {"a": lines({"posts": [_VIEW | {"record": {"text": "Look", "entities": [{"type": "link", "value": BAD}]}}]})},
        "bluesky",
        [(_OWN, "did:plc:ida", "post", None, BAD)],
    ),
    "Telegram": (
        {"result.json": json.dumps(TELEGRAM), "chats/chat_1/files/a.csv": f"post_id,account_id\n1,{SECRET}\n"},
        "telegram",
        [("5/1", "channel5", "post", None, BAD), ("7/1", "user8", "post", None, GOOD)],
    ),
    "CrowdTangle": (
        {
            "a": table(
                "Group Name,User Name,Facebook Id,Followers at Posting,Post Created,Likes,URL,Message,Link,Final Link",
                (
                    *("Harbour", "", 44, "N/A", "2024-05-01 14:00:00 CEST", "1,024"),
                    *("https://www.facebook.com/groups/44/permalink/21/", f"https://bit.ly/b:=:{GOOD}"),
                    *("https://bit.ly/a", BAD),
                ),
            )
        },
        "facebook",
        [("21", "44", "post", None, f"{BAD} {GOOD}")],
    ),
    "CrowdTangle's Instagram": (
        {
            "a": table(
                "Account,User Name,Followers at Posting,Post Created,URL,Link,Title,Description",
                ("Ida", "Ida", 9, "2024-05-01 08:00:00 EDT", *["https://www.instagram.com/p/Cx-1/"] * 2, "", BAD),
            )
        },
        "instagram",
        [("Cx-1", "ida", "post", None, BAD)],
    ),
    "Meta Content Library": (
        {
            "a": table(
                "creation_time,id,link_attachment.link,post_owner.id,post_owner.username,shared_post_id,text",
                ("2024-05-01T12:00:00+00:00", 21, BAD, 44, "Harbour", "", "Look"),
                ("2024-05-01T12:00:00+00:00", 22, "", 45, "", 21, ""),
            )
        },
        "facebook",
        [("21", "harbour", "post", None, BAD), ("22", "45", "reshare", "21", None)],
    ),
}
