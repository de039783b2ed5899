"""Whether a post shares something in order to dispute it."""

import re

from credlens.claims.cleaning import clean
from credlens.claims.cues import NOT_A_DENIAL

_THING = r"""(?:article|story|link|headline|post|report|claim|piece|site|website|source|video|photo|picture|image|tweet
    |quote|meme|one|news|rumou?r|thread|study|outlet)s?"""
_UNTRUE = r"""(?:fake(?:\ news)?|false|untrue|hoax|lies?|bogus|bs|bullshit|nonsense|rubbish|garbage|[md]isinformation
    |[md]isinfo|propaganda|fabricat(?:ed|ion)|made.up|debunked|misleading|scam|satire|photoshopped|doctored|ai.generated
    |incorrect|inaccurate|baseless|clickbait|unreliable|myth|conspiracy\ theory|not\ (?:true|real|accurate|credible
    |reliable|a\ (?:real|credible|reliable)\ \w+))"""
_DEGREE = r"""(?:(?:an?|all|so|just|such|total(?:ly)?|complete(?:ly)?|utter(?:ly)?|absolute(?:ly)?|pure|obvious(?:ly)?
    |clearly|simply|entirely|100%|already|been|more|another|yet|known|old|blatant(?:ly)?|full\ of|pack\ of|load\ of
    |probably|definitely|also|still|of\ course|actually|factually|thoroughly)\ ){0,4}"""
_CLAUSE_END = r"(?=\s*(?:$|[^\w\s])|\ (?:and|but|from|by|about|here|again|folks|lol)\b)"
_DISPUTE = re.compile(
    rf"""\b(?<!says\ )(?<!say\ )(?<!said\ )(?<!claim\ )(?<!claims\ )
        (?:this|that|these|it|(?:this|that|these|the)\ (?:\w+\ )?{_THING}(?:\ (?:below|above|going\ a?round))?)
        (?:'s|\ is|\ are|\ was|\ were|\ has|\ have|\ looks|\ seems)
        (?:\ {_DEGREE}{_UNTRUE}|n'?t\ (?:true|real|accurate|credible|reliable))\b(?!\ that\b)
    |(?:^|[.!?:,;(\-–—]\s*)(?:what\ )?{_DEGREE}{_UNTRUE}(?:\ {_THING})?(?:\ (?:alert|warning))?{_CLAUSE_END}
    |\b(?:don'?t|do\ not|stop|never|nobody\ should)\ (?:believe|believing|trust|share|sharing|spread|spreading|fall\ for
        |falling\ for|be\ fooled\ by)\ (?:this|it|these|that{_CLAUSE_END}|{_UNTRUE})\b
    |\b(?:this|that|it)\ (?:never|didn'?t|did\ not)\ happen|\b(?:debunking|debunked)\ (?:this|here)\b
    |\b(?:this|these)\ {_DEGREE}(?:{_UNTRUE})(?:\ {_THING}\b|{_CLAUSE_END})|\bnone\ of\ (?:this|it|that)\ is\ true
    |\b(?:spreading|peddling|pushing|publishing)\ {_DEGREE}(?:lies|fake\ news|[md]isinformation|nonsense)
    |\b(?:this|the)\ {_THING}\ is\ {_DEGREE}wrong|\bfalsely\ claim|\blying\ again|\b(?:fell|falling)\ for\ this
    |\b(?:es|é|è)\ (?:fals[oa]|mentira|un\ bulo)|\bc'est\ (?:faux|une\ intox)|\bist\ (?:falsch|fake|eine\ lüge)""",
    re.VERBOSE,
)

HINTS = r"""(?ix)fake|fals|true|hoax|lie|lying|bogus|bs\b|bullshit|nonsense|rubbish|garbage|isinfo|propaganda|fabricat
    |made.?up|debunk|mislead|scam|satire|photoshop|doctored|generated|incorrect|accurate|baseless|clickbait|myth|real
    |reliable|conspiracy|credible|trust|shar[ei]|spread|f[ae]ll|fooled|happen|wrong|mentira|bulo|faux|intox|lüge"""
"""Every disputing text matches this, so it can sift a whole column first. Polars reads it too."""


def disputes_link(text: str) -> bool:
    """Whether a post says that what it quotes or links to is untrue, as in "this is fake: <link>".

    Calling something else a hoax is a claim of the post's own, and does not count.
    """
    return bool(_DISPUTE.search(NOT_A_DENIAL.sub(" ", clean(text).lower())))
