"""Fact-checkers' free-text ratings as false, mixed, true or unrated.

Only a label that is known as a whole counts. In a sentence, "false" may be said of the claim or of its denial, so a
sentence is unrated unless it opens with a label, and the reader is shown the publisher's own words.
"""

import html
import re
import unicodedata
from typing import Literal

Rating = Literal["false", "mixed", "true", "unrated"]

_LABELS: dict[Rating, str] = {
    "false": """
        false, fake, fake news, hoax, scam, fraud, incorrect, wrong, untrue, not true, not correct, not real, bogus,
        inaccurate, mostly false, largely false, mainly false, mostly incorrect, pants on fire, pants fire, lie,
        four pinocchios, 4 pinocchios, fabricated, fabricated content, fabrication, made up, fiction, debunked, myth,
        altered, doctored, manipulated, morphed, photoshopped, deepfake, ai generated, digitally altered, faked,
        miscaptioned, misattributed, incorrect attribution, false attribution, misinformation, disinformation,
        falso, falsa, es falso, e falso, bulo, mentira, errado, boato, montagem, montaje, notizia falsa, bufala, faux,
        fausse, infox, intox, c est faux, falsch, frei erfunden, grosstenteils falsch, falschung, manipuliert, onwaar,
        niet waar, nep, onjuist, falskt, falsk, feil, fałsz, nieprawda, nepravda, netocno, neistina, lazna vijest,
        yanlıs, salah, hoaks, keliru, palsu, hindi totoo, ψευδες, ложь, фейк, неправда, брехня, خطأ, زائف, كاذب, مزيف,
        غلط, جھوٹ, نادرست, गलत, झूठ, फर्जी, फेक, মিথ্যা, ভুয়া, 錯誤, 错误, 誤り, 虚偽, 거짓, 전혀 사실 아님""",
    "mixed": """
        mixed, mixture, half true, half false, half right, half truth, partly true, partly false, partially true,
        partially false, partly correct, partially correct, partially incorrect, barely true, misleading, mislead,
        misleads, missing context, lacks context, needs context, out of context, false context, false headline,
        exaggerated, exaggerates, exaggeration, overstated, distorts the facts, distorted, cherry picks,
        spins the facts, cherry picked, not the whole story, outdated, imprecise, misrepresented,
        flawed reasoning, two pinocchios,
        three pinocchios, 2 pinocchios, 3 pinocchios, true but, enganoso, enganosa, enganador, exagerado, impreciso,
        distorcido, fuera de contexto, fora de contexto, sin contexto, sem contexto, falta contexto, verdad a medias,
        parcialmente falso, verdadero pero, verdadeiro mas, trompeur, partiellement faux, contexte manquant,
        irrefuhrend, teilweise falsch, fehlender kontext, teils teils, fuorviante, fuori contesto, misleidend,
        half waar, manipulacja, kısmen yanlıs, menyesatkan, sesat, манипуляция, полуправда, مضلل, भ्रामक,
        বিভ্রান্তিকর, 部分錯誤, ミスリード""",
    "true": """
        true, correct, accurate, mostly true, largely true, mostly correct, mostly accurate, largely accurate,
        correct attribution, legit, authentic, geppetto checkmark, verdadero, verdadeiro, cierto, verdade, vrai,
        c est vrai, richtig, wahr, grosstenteils richtig, vero, waar, prawda, pravda, dogru, benar, правда, صحيح, सच,
        सही, 正確, 사실""",
}
_FILLER = re.compile(
    r"^(?:(?:our|rating|verdict|this|that|it|the|claim|is|s|totally|completely|entirely|absolutely|simply) )+"
    r"|(?: (?:claims?|information|photos?|images?|videos?|audio|media|quote|story))+$"
)
_PREFIX = re.compile(r"^\s*(?:our )?(?:rating|verdict|fact.?check)\s*:", re.IGNORECASE)
_OPENING = re.compile(r"[.:!;]\s|\s[-–—]\s")
_QUALIFIED = re.compile(r"\b(?:but|however|although|though|partly|partially|except)\b")


def _normal(text: str) -> str:
    letters = (
        c for c in unicodedata.normalize("NFKD", text.casefold().replace("ı", "i")) if not "\u0300" <= c <= "\u036f"
    )
    spaced = "".join(c if unicodedata.category(c)[0] in "LMN" else " " for c in letters)
    return _FILLER.sub("", " ".join(spaced.split()))


_RATINGS = {_normal(label): rating for rating, labels in _LABELS.items() for label in labels.split(",")}


def classify_rating(text: str | None) -> Rating:
    """Satire, "unproven", "no evidence", bare numbers and anything unfamiliar are unrated."""
    text = _PREFIX.sub("", html.unescape((text or "")[:500]))
    opening = _OPENING.split(text, maxsplit=1)[0]
    if "?" in opening:
        return "unrated"
    if whole := _RATINGS.get(_normal(text)):
        return whole
    rating = _RATINGS.get(_normal(opening), "unrated")
    return "mixed" if rating != "unrated" and _QUALIFIED.search(text.lower()) else rating
