"""A post's impact, with each of its three parts in words."""

from credlens.claims.items import Findings
from credlens.links.ratings import Ratings
from credlens.scoring.impact import NEWS_TOPICS, impact
from credlens.verdicts.answers import Impact, ImpactPart
from credlens.verdicts.wording import counted


def impact_of(matched: Findings, ratings: Ratings, followers: int | None, reach: int | None) -> Impact:
    outlets = len(ratings.sources_of(match.item.url for match in matched.agreeing_headlines))
    scored = impact(matched.topic, outlets, followers, reach)
    is_news = matched.topic in NEWS_TOPICS
    topic = f"Its topic is {matched.topic}, where falsehood does harm." if is_news else "Its topic is not hard news."
    coverage = f"Carried by {counted(outlets, 'outlet')}." if outlets else "No headline that we hold carries it."
    audience = {
        "followers": f"Its author has {counted(followers or 0, 'follower')}.",
        "reach": f"Followers are not shown, so its {counted(reach or 0, 'reaction')} stand in for them.",
        "unknown": "Its audience is unknown, and taken as typical.",
    }
    parts = [
        ImpactPart(name="topic", value=scored.scope, text=topic),
        ImpactPart(name="coverage", value=round(scored.coverage, 4), text=coverage),
        ImpactPart(name="reach", value=round(scored.popularity, 4), text=audience[scored.popularity_basis]),
    ]
    newsworthy = matched.makes_a_claim or outlets > 0
    return Impact(level=scored.level, score=round(scored.score, 4), newsworthy=newsworthy, parts=parts)
