"""An account's page."""

from collections.abc import Sequence

from flask import Blueprint, Response

from credlens.store import scores, social
from credlens.verdicts.judge import Judge
from credlens.verdicts.questions import AccountQuestion
from credlens.verdicts.tables import Row
from credlens.verdicts.wording import page_of
from credlens.web.console.decisions import history_listing
from credlens.web.console.pages import VERDICT_COLUMNS, Column, Listing, facts_listing, page, standing
from credlens.web.console.queue import STORY_COLUMNS, story_rows
from credlens.web.console.stories import posts_listing
from credlens.web.server import server

routes = Blueprint("accounts", __name__)

ACCOUNT_COLUMNS = (Column("account_id", "Account"), *VERDICT_COLUMNS, Column("basis", "Rests on"))
_MORE, _LESS = "Higher is more credible", "Higher is less credible"
_METHODS = {
    "links_mean": ("Own links", "The mean rating of the rated links that it shared"),
    "prior": ("Network estimate", "The rating expected from its neighbours and stories"),
    "senad": ("SENAD", "From 1 to 100, by the stories that it joined and how early"),
    "pagerank_trust": ("PageRank Trust", _MORE),
    "personalised_pagerank_trust": ("Personalised PageRank Trust", _MORE),
    "trustrank": ("TrustRank", _MORE),
    "locred": ("LoCred", _LESS),
    "reputation_scaling": ("Reputation Scaling", _MORE),
    "hits": ("HITS", _MORE),
    "co_hits": ("Co-HITS", _LESS),
    "bgrm": ("BGRM", _LESS),
    "birank": ("BiRank", _LESS),
    "cocred": ("CoCred", _LESS),
    "node2vec_reshare": ("node2vec on reshares", "The share of its nearest accounts that are labelled low"),
    "node2vec_coshare": ("node2vec on co-shares", "The share of its nearest accounts that are labelled low"),
    "reputation": ("Community reputation", "From 0 to 1; higher means that more of its early stories were false"),
    "bot_score": ("Bot score", "From 0 to 1, validated on X only; automated is not malicious"),
    "hub": ("E-HITS hub score", "Its share of the last day's interactions, in percent"),
    "spreader": ("E-HITS spreader", "Very active on posts that no headline backs; no evidence against it"),
}


def account_rows(judge: Judge, platform: str, ids: Sequence[str]) -> list[Row]:
    reports = judge.accounts(platform, [AccountQuestion.model_construct(id=name) for name in ids])
    return [
        {"account_id": report.id, "account_id_page": report.verdict.page} | standing(report.verdict)
        for report in reports
    ]


def cluster_stories(judge: Judge, platform: str, top_stories: Sequence[Row], title: str) -> Listing:
    """The stories of a community or a group, with how many of its members joined each."""
    turnout = {story["story_id"]: story["members"] for story in top_stories}
    with judge.store.read() as connection:
        reports = judge.story_reports(connection, list(scores.find(connection, "stories", platform, turnout).values()))
    rows = [row | {"members": turnout[report.id]} for report, row in zip(reports, story_rows(reports), strict=True)]
    rows.sort(key=lambda row: -row["members"])
    return Listing("stories", title, [*STORY_COLUMNS, Column("members", "Members who joined early", "number")], rows)


@routes.get("/accounts/<platform:platform>/<id:id>")
def account(platform: str, id: str) -> Response:
    judge = server().judge
    key, report = judge.account_key(platform, id), judge.account(platform, id)
    facts = report.details
    with judge.store.read() as connection:
        profile = social.find_accounts(connection, platform, [key]).get(key)
        latest = social.latest_posts(connection, platform, key, 30)
        group = next(iter(scores.find(connection, "groups", platform, [str(facts.get("group_id"))]).values()), None)
    reshared = [*facts.get("reshares_top_low", ()), *facts.get("reshares_top_high", ())]
    return page(
        "account.html",
        key,
        _sources(judge, platform, key),
        Listing(
            "neighbours", "Accounts that it reshares most", ACCOUNT_COLUMNS, account_rows(judge, platform, reshared)
        ),
        cluster_stories(
            judge, platform, group.details.get("top_stories", ()) if group else (), "Stories that its group joined"
        ),
        facts_listing(
            "methods",
            "Each method's view",
            _METHODS,
            facts,
            "The network methods' values rank accounts, and mean little alone.",
        ),
        posts_listing("Latest posts", latest),
        history_listing(("account", platform, key)),
        account=report,
        profile=profile and profile._asdict(),
    )


def _sources(judge: Judge, platform: str, key: str) -> Listing:
    from credlens.refresh.live import shares_by

    ratings = judge.ratings
    with judge.store.read() as connection:
        counts = (
            shares_by(connection, ratings, platform, {key})["domain"]
            .value_counts()
            .sort("count", "domain", descending=[True, False])
        )
    rows = [
        {
            "domain": domain,
            "domain_page": page_of("sources", domain),
            "level": source.level,
            "score": source.score,
            "links": links,
        }
        for domain, links in counts.head(100).rows()
        if (source := ratings.source_of(domain))
    ]
    return Listing(
        "sources",
        "Sources shared",
        [Column("domain", "Source"), *VERDICT_COLUMNS, Column("links", "Links", "number")],
        rows,
    )
