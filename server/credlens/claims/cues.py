"""The wording by which a text denies, doubts or merely reports. Patterns read cleaned text in lower case."""

import re


def _any_of(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"(?<!\w)(?:{pattern})(?!\w)", re.VERBOSE)


NEGATION = _any_of(
    r"""not(?!\ (?:only|just)\b)|no(?!\.\ ?\d|\ (?:doubt|joke|wonder|matter)\b)|never|none|nobody|nothing|neither|nor
    |cannot|free\ of(?!\ charge)|\w+n't|(?:did|does|is|was|do|are|were|has|have|wo|ca|ai)nt
    |nicht|kein\w{0,2}|niemals|nao|não|nunca|jamais|ne(?=\ .*\bpas\b)|n'\w+|non(?!-)|niet|geen|nie|inte|ikke|değil|tidak
    |bukan|не|нет|ні|لا|ليس|لم|नहीं"""
)
# "I can't believe that ..." goes on to assert it.
NOT_A_DENIAL = _any_of(
    r"""(?:can'?t|cannot|won'?t|couldn'?t|wouldn'?t|will\ not|can\ not)\ (?:believe|wait|make\ (?:this|it)\ \w*\ ?up)
    |(?:not|no|isn'?t|ain'?t)\ (?:a\ )?(?:fake(?:\ news)?|hoax|joke|satire|drill|lie|photoshop\w*|kidding|surpris\w+
        |making\ (?:this|it)\ up|made\ up|the\ onion)
    |fake\ news\ (?:media|won'?t|will|doesn'?t|cnn)|false\ flag|(?:never|don'?t)\ forget
    |wrong\ with|(?:goes|went|gone)\ (?:\w+\ )?wrong|ever\ doubt\w*
    |no\ (?:idea|clue)|(?:not|isn'?t)\ sure\ (?:how|why)|so\ \w+\ (?:won'?t|doesn'?t|wouldn'?t|can'?t)
    |(?:media|msm|they)\ (?:won'?t|will\ not|doesn'?t|don'?t)\ (?:tell|report|show|cover|want\ you\ to)"""
)
# Says that a claim is untrue.
DEBUNK = _any_of(
    r"""hoax\w*|debunk\w*|false(?:ly|hoods?)?|untrue|bogus|fabricat\w+|den(?:y|ies|ied|ying|ials?)|refut\w+|disprov\w+
    |(?:is|are|was|were|'s|a|as|totally|probably|completely)\ faked?(?=\W*$|\s*[^\w\s]|\ (?:and|but|news)\b)
    |fake\ (?:news|stor(?:y|ies)|reports?|quotes?|claims?)|(?:not|isn'?t|wasn'?t|aren'?t)\ (?:true|real|accurate)
    |baseless|unfounded|(?:never|didn'?t|did\ not)\ happen\w*|no\ (?:evidence|proof|truth)|nope|doctored|photoshopped
    |(?:dismiss|reject|quash|squash|slam|rubbish)\w*\ (?:\w+\ ){0,3}(?:claims?|reports?|rumou?rs?|allegations?)
    |sh(?:oots?|ot)\ down\ (?:\S+\ ){0,3}(?:claims?|reports?|rumou?rs?)|contrary\ to|made\ (?:it|this)\ (?:all\ )?up
    |(?:is|was|'s)\ (?:just\ )?an?\ (?:\w+\ )?(?:lie|myth)|(?:the|a)\ (?:lie|myth)\ that
    |fals[oa]s?|bulo|mentira|boato|desm(?:i?ent|int)\w*|faux|fausses?|intox|infox|dément\w*|falsch\w*|dementier\w+
    |bufala|smenti\w+|nepnieuws|hoaks|фейк|ложь|опроверг\w*|फर्जी"""
)
# The same in more languages. Some join small words on, so a cue may stand inside a word.
JOINED_DEBUNK = re.compile(
    "ينفي|تنفي|نفى|نفت|صحة ل|غير صحيح|عار[يٍ]?ة? (?:تماما )?(?:عن|من) الصحة|كاذب|مفبرك|[إا]شاع|شائع|خراف|تكذيب|شایعه"
    "|खंडन|अफवाह|गलत है|झूठ|デマ|谣言|謠言|辟谣|가짜|ข่าวปลอม|yalanla|asılsız|nieprawd|tidak benar"
    "|inventad[oa]|inventé|erfunden|erlogen"
)
# "He said that he helped. He didn't."
BARE_DENIAL = re.compile(
    r"(?<=[.!?:;,] )(?:but |except |spoiler: )?(?:he|she|it|they|there|we|i)"
    r"(?: (?:did|does|do|is|was|are|were|has|have|will|can|wo|ca)|'s|'re)(?:n'?t| \*?not\*?)(?= ?(?:[.!,]|$))"
)
# Scripts without spaces have no word boundaries to match on.
UNSPACED_DENIAL = re.compile(
    "デマ|誤り|否定|ない|ません|谣言|謠言|辟谣|否认|否認|没有|沒有|不是|并未|假的|거짓|가짜|않"
)
OPENING_DENIAL = re.compile(r"\W*(?:no|nope|sorry|wrong|false|fake|not true)\s*(?:[,:!.]|[-–—] )")
OPENING_CHECK = re.compile(r"\W*fact.?check")
# May be a denial, or may be part of the story.
DOUBT = _any_of(
    r"""fak(?:e[sd]?|ing)|myths?|satir\w+|parody|prank\w*|lie[sd]?|lying|liars?|misleading|mi(?:sinformation|squot\w+)
    |disinformation|doubt\w*|s[ck]eptic\w*|unlikely|dubious|wrong(?:ly)?|incorrect\w*|erroneous\w*|mistaken\w*
    |rubbish|nonsense|bullshit|bs|made.up|fool(?:s|ed)|duped|tricked|f[ae]lls?\ for|staged|fiction\w*|conspiracy
    |retract\w*|correction|disput(?:ed|es)|dismiss\w*|fact.?check\w*|snopes|scam|photoshop|urban\ legend|too\ good\ to
    |troll(?:s|ed)|if\ only|phony|yeah,?\ (?:right|sure)|sarcas\w+|/s|thinks|believes|(?:idea|notion|belief)\ that
    |(?<!\bi\ )(?<!\bwe\ )(?:who|still|actually|really|seriously|people|some|they|anyone|if\ you)\ (?:think|believe)
    |(?:stop|quit|don'?t)\ (?:shar(?:e|ing)|spread(?:ing)?|post(?:ing)?|saying|claiming|repeating|believing)"""
)
# Passes a claim on as someone's talk.
HEARSAY = _any_of(
    r"rumou?r\w*|unconfirmed|unverified|unproven|purported\w*|supposedly|speculat\w+|if\ true|going\ a?round"
)
# A headline that hedges so does not vouch for the story, though a post that does still spreads it.
HEDGE = _any_of(
    r"""reportedly|alleged\w*|alleg(?:es?|ing|ations?)|claim(?:s|ed|ing)?|might|could|may(?=\ (?:be|have|not|[a-z]{2,}))
    |possibl[ye]|probably|apparently|said\ to|believed|whether|insists?|despite|turns\ out|actually|questions?"""
)
ASKING = re.compile(
    r"\W*(?:is|are|was|were|did|does|do|has|have|can|could|will|would|should|anyone|any)\b"
    r"(?! (?:you|u) (?:know|believe))"
)
ASKING_IF_TRUE = _any_of(
    r"""is\ (?:this|it|that)\ (?:\w+\ )?(?:true|real|legit|accurate|fake)
    |(?:anyone|someone)\ (?:\w+\ )?(?:confirm|verify)
    |true\ or\ false|real\ or\ fake|(?:wonder\w*|not\ sure|don'?t\ know)\ (?:if|whether)"""
)
