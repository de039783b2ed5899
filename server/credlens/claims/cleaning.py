"""A post as plain prose: no links, no embed signature, hashtags and handles spelled as words."""

import html
import re
import unicodedata

# A claim is made early; the rest of an essay only costs time.
MAX_CHARACTERS = 2000

_SIGNATURE = re.compile(r"[—–][^—–\n]{0,80}\(@\w{1,30}\)\s*\w{3,9} \d{1,2}, \d{2,4}\s*$")
_LINK = re.compile(
    r"https?://\S+|pic\.twitter\.com/\w+|\bwww\.\S+|\b[a-z0-9-]{1,63}(?:\.[a-z]{2,12}){1,3}/\S*",
    re.IGNORECASE,
)
_ADDRESSEES = re.compile(r"^(?:\s*(?:RT\s+)?@[\w.@-]+:?\s)+")
_CREDIT = re.compile(r"\b(?:via|h/t|cc) @[\w.@-]+|@user\b", re.IGNORECASE)
_TAG = re.compile(r"[#@](\w+)")
_WORD_START = re.compile(r"(?<=[a-z])(?=[A-Z0-9])|(?<=[A-Z])(?=[A-Z][a-z]{2})|(?<=[0-9])(?=[A-Z][a-z])|_")
_PUNCTUATION = str.maketrans("‘’ʼ`“”„«»", '\'\'\'\'"""""')
_QUOTATION_MARK = re.compile(r"\"|(?<!\w)'|'(?!\w)")
_UNSPOKEN = re.compile(
    r"[\x00-\x08\x0e-\x1f\u200b\u2060-\u2069\u2190-\u2bff\ud800-\udfff\ufe0f\ufeff\U0001f000-\U0001faff]+"
)


def clean(text: str) -> str:
    """The words that a reader would say aloud, on one line."""
    text = text[:MAX_CHARACTERS]
    if "&" in text:
        text = html.unescape(text)
    if not text.isascii():
        text = _SIGNATURE.sub("", text)
        text = _UNSPOKEN.sub(" ", unicodedata.normalize("NFKC", text)).translate(_PUNCTUATION)
    if "/" in text or "www." in text:
        text = _LINK.sub(" ", text)
    if "@" in text:
        text = _CREDIT.sub(" ", _ADDRESSEES.sub("", text))
    text = _TAG.sub(lambda tag: " " + _WORD_START.sub(" ", tag[1]), text)
    return " ".join(text.split())


def unquoted(text: str) -> str:
    """Clean text for the sentence model. Without quotation marks, copies that differ only in them score alike."""
    return _QUOTATION_MARK.sub("", text)
