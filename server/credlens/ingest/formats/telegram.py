"""Telegram Desktop's export, of one chat or of a whole account. Only public channels and groups are read."""

import re
from collections import defaultdict
from collections.abc import Iterator

from credlens.ingest.fields import Json, at, id_at, joined, maybe_id_at, objects_at, text_at, time_at, written_links
from credlens.ingest.json_values import is_json, json_fields
from credlens.ingest.replies import batches_of
from credlens.ingest.source import Source
from credlens.ingest.values import text
from credlens.records import Account, Batch, Post, Record

_CHATS = ("", "chats.list.item", "left_chats.list.item")
_PUBLIC = ("public_channel", "public_supergroup")
_OF_A_CHAT = r'"date_unixtime"|"type"\s*:\s*"(?:(?:public|private)_(?:channel|\w*group)|\w+_chat|saved_messages)"'
_OF_AN_ACCOUNT = r'"(?:personal_information|frequent_contacts|chats|left_chats)"\s*:\s*\{\s*"(?:about|user_id|list)"'


def recognises(source: Source) -> bool:
    is_chat = re.search(r'"messages"\s*:\s*\[', source.head) and re.search(_OF_A_CHAT, source.head)
    return is_json(source) and bool(is_chat or re.search(_OF_AN_ACCOUNT, source.head))


def read(source: Source) -> Iterator[Batch] | None:
    if not recognises(source):
        return None
    chats: dict[int, Json] = defaultdict(dict)
    for number, name, value in json_fields(source, _CHATS, ("id", "type", "name")):
        chats[number][name] = value
    messages = json_fields(source, _CHATS, ("messages.item",))
    paired = ((None, (chats[number], message)) for number, _, message in messages)
    return batches_of(source, paired, lambda pair: _records(source, *pair))


def _records(source: Source, chat: Json, message: Json) -> Iterator[Record]:
    if chat.get("type") not in _PUBLIC or at(message, "type") != "message":
        return
    chat_id = id_at(chat, "id")
    # A channel that signs its posts names the admin in `from`, and they are the channel's all the same.
    sender = maybe_id_at(message, "from_id") if chat["type"] != "public_channel" else None
    author = sender or f"channel{chat_id}"
    yield Account("telegram", author, name=text_at(message, "from") if sender else text_at(chat, "name"))
    parts = message["text"] if isinstance(message.get("text"), list) else [message.get("text")]
    pieces = (part.get("text") if isinstance(part, dict) else part for part in parts)
    words = text("".join(piece for piece in pieces if isinstance(piece, str)))
    targets = [text_at(part, "text" if part.get("type") == "link" else "href") for part in objects_at(message, "text")]
    links = joined(url if "://" in url else f"https://{url}" for url in targets if url) or joined(written_links(words))
    if "date_unixtime" not in message:
        source.note("this export is an older one, with local times only, which were read as UTC")
    replied = None if "reply_to_peer_id" in message else maybe_id_at(message, "reply_to_message_id")
    yield Post(
        "telegram",
        f"{chat_id}/{id_at(message, 'id')}",
        author,
        time_at(message, "date_unixtime") or time_at(message, "date"),
        "reply" if replied else "post",
        replied and f"{chat_id}/{replied}",
        text=words,
        urls=links,
    )
