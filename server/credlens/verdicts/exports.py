"""Every score as rows. `score` and `level` are those that the badge and the API show."""

from collections.abc import Callable, Iterator
from itertools import islice

from credlens.links.ratings import Source
from credlens.records import DECIDED_SCORES
from credlens.store import decisions, scores
from credlens.verdicts.decisions import level_decided
from credlens.verdicts.judge import Judge
from credlens.verdicts.rankings import trending
from credlens.verdicts.tables import Export, Row
from credlens.verdicts.wording import timestamp

MOST_TRENDING = 1000
ACCOUNT_METHODS = """
    pagerank_trust personalised_pagerank_trust trustrank locred reputation_scaling hits co_hits bgrm birank cocred
    node2vec_reshare node2vec_coshare senad senad_base
""".split()  # noqa: SIM905
STORY_METHODS = """
    model_score model_level senad senad_band senad_printed sharers_score wording_score spread_score score_first_posts
    score_first_hour
""".split()  # noqa: SIM905
STRUCTURE = """
    f1_depth f2_accounts f3_max_outdegree f4_cascades f5_depth_of_max_outdegree f6_reshared_cascades
    f7_reshared_fraction f8_bot_resharers f9_bot_fraction
""".split()  # noqa: SIM905
SHAPE = """
    c1_internal_degree c2_average_odf c3_conductance c4_cut_ratio c5_edges_inside c6_expansion c7_over_median_degree
    c8_internal_density c9_max_odf c10_normalised_cut c11_scaled_density c12_size
""".split()  # noqa: SIM905


def _accounts(judge: Judge, platform: str | None) -> Export:
    def rows() -> Iterator[Row]:
        decided = {
            (made.platform, made.key): {"score": DECIDED_SCORES.get(made.value), "level": level_decided(made.value)}
            for made in judge.decisions.values()
            if made.subject == "account" and platform in (None, made.platform)
        }
        with judge.store.read() as connection:
            for (its, key), score, level, details in scores.everything(connection, "accounts", platform):
                published = {"platform": its, "account_id": key, "score": score, "level": level}
                yield details | published | decided.pop((its, key), {})
        yield from ({"platform": its, "account_id": key} | standing for (its, key), standing in decided.items())

    tallies = ["links_rated", "links_low", "links_high", "links_mean", "fake_shared", "real_shared"]
    company = ["bot_score", "community_id", "group_id", "reputation", "reputation_without_bots", "hub", "spreader"]
    return Export(["platform", "account_id", "score", "level", *company, *tallies, *ACCOUNT_METHODS], rows())


def _stories(judge: Judge, platform: str | None) -> Export:
    def rows() -> Iterator[Row]:
        decided = judge.decisions
        with judge.store.read() as connection, judge.store.read() as lookups:
            published = scores.everything(connection, "stories", platform)
            while part := list(islice(published, 500)):
                for story in judge.story_reports(lookups, part):
                    made = decided.get(("story", story.platform, story.id))
                    yield (
                        story.details
                        | ({"label": made.value, "label_origin": "decision"} if made else {})
                        | {"platform": story.platform, "story_id": story.id, "title": story.title}
                        | {"score": story.verdict.score, "level": story.verdict.level}
                    )

    about = ["label", "label_origin", "title", "url", "posts", "top_score", "impact", "priority"]
    return Export(["platform", "story_id", "score", "level", *about, *STORY_METHODS, *STRUCTURE], rows())


def _sources(judge: Judge, platform: str | None) -> Export:
    def rows() -> Iterator[Row]:
        with judge.store.read() as connection:
            shared = {scored.key[0]: scored for scored in scores.everything(connection, "sources")}
        for domain in sorted({*judge.ratings.domains(), *shared}):
            report = judge.source_report(judge.ratings.source_of(domain) or Source(domain), shared.get(domain))
            standing = {"score": report.verdict.score, "level": report.verdict.level, "inferred": report.inferred}
            yield (
                report.details
                | standing
                | {"domain": domain}
                | {rating.list: rating.score for rating in report.ratings}
            )

    methods = ["own", "lin2023", "mbfc", "cred1", "cocred"]
    return Export(["domain", "score", "level", "inferred", "shares", "accounts", *methods], rows())


def _clusters(kind: scores.Kind, key: str, columns: list[str]) -> Callable[[Judge, str | None], Export]:
    def export(judge: Judge, platform: str | None) -> Export:
        with judge.store.read() as connection:
            found = sorted(scores.everything(connection, kind, platform), key=lambda row: (row.key[0], int(row.key[1])))
        rows = (
            details | {"platform": its[0], key: int(its[1]), "score": score, "level": level}
            for its, score, level, details in found
        )
        return Export(["platform", key, "score", "level", "members", *columns], rows)

    return export


def _trending(judge: Judge, platform: str | None) -> Export:
    rows = (
        dict(post)
        | {"score": post.verdict.score, "level": post.verdict.level, "impact": post.impact and post.impact.score}
        | {"created_at": timestamp(post.created_at)}
        for post in trending(judge, platform, MOST_TRENDING)
    )
    scored = ["top_score", "authority", "hub", "weight", "originality", "interactions", "outlets", "impact"]
    return Export(
        ["platform", "post_id", "score", "level", *scored, "account_id", "story_id", "created_at", "text"], rows
    )


def _decisions(judge: Judge, platform: str | None) -> Export:
    with judge.store.read() as connection:
        history = [made for made in decisions.history(connection) if platform in (None, made.platform)]
    rows = (
        made._asdict() | {"created_at": timestamp(made.created_at), "undone_at": timestamp(made.undone_at)}
        for made in history
    )
    return Export(list(decisions.Decision._fields), rows)


_MALICE = ["maliciousness", "label", "maliciousness_without_bots", "label_without_bots"]
EXPORTS: dict[str, Callable[[Judge, str | None], Export]] = {
    "accounts": _accounts,
    "stories": _stories,
    "sources": _sources,
    "communities": _clusters("communities", "community_id", [*_MALICE, *SHAPE]),
    "groups": _clusters("groups", "group_id", ["stories", "fake_stories", "real_stories", "surprise"]),
    "trending": _trending,
    "decisions": _decisions,
}
