"""Communities from label propagation, and the groups that act together beyond chance."""

from flask import Blueprint, Response, abort, request

from credlens.store import scores, state
from credlens.verdicts.rankings import Cluster, cluster_of, clusters
from credlens.verdicts.tables import Row
from credlens.verdicts.wording import page_of
from credlens.web.console.accounts import ACCOUNT_COLUMNS, account_rows, cluster_stories
from credlens.web.console.drawings import account_network, box_plot
from credlens.web.console.pages import Column, Listing, facts_listing, page
from credlens.web.server import server

routes = Blueprint("communities", __name__)

COMPARED, LISTED = 2000, 100
_SHAPE = {
    "c1_internal_degree": ("C1 internal degree", "A member's mean number of ties inside"),
    "c2_average_odf": ("C2 mean out-fraction", "The mean share of a member's ties that lead outside"),
    "c3_conductance": ("C3 conductance", "The share of all its ties that lead outside"),
    "c4_cut_ratio": ("C4 cut ratio", "Ties outside, of all that could be"),
    "c5_edges_inside": ("C5 edges inside", "Ties between members"),
    "c6_expansion": ("C6 expansion", "Ties outside, for each member"),
    "c7_over_median_degree": ("C7 over median degree", "The share of members with more ties than the median"),
    "c8_internal_density": ("C8 internal density", "Ties inside, of all that could be"),
    "c9_max_odf": ("C9 largest out-fraction", "The largest share of one member's ties that lead outside"),
    "c10_normalised_cut": ("C10 normalised cut", "Conductance, seen from both sides"),
    "c11_scaled_density": ("C11 scaled density", "Its density against the whole network's"),
    "c12_size": ("C12 size", "Its members"),
}
_MEASURES = {
    "members": ("Members", "Accounts in it"),
    "maliciousness": ("Maliciousness", "The members' mean reputation; the method says malicious above 0.5"),
    "maliciousness_without_bots": ("Without bot scores", "The same, from story labels alone"),
    "stories": ("Stories", "Joined together, early"),
    "fake_stories": ("False stories", "Among those"),
    "real_stories": ("True stories", "Among those"),
    "surprise": ("Surprise", "Higher is less likely by chance"),
} | _SHAPE


@routes.get("/communities")
def overview() -> Response:
    held = server()
    with held.store.read() as connection:
        platforms = scores.platforms(connection, "communities")
        summaries = state.load(connection, "refresh").get("communities", {})
    platform = request.args["platform"] if request.args.get("platform") in platforms else next(iter(platforms), None)
    found = clusters(held.judge, "communities", platform, COMPARED)
    tests = {test["feature"]: test["p"] for test in summaries.get(platform, {}).get("t_tests", ())}
    plots = [
        {
            "heading": heading,
            "p": tests.get(key),
            "boxes": box_plot({label: _values(found, label, key) for label in ("malicious", "benign")}),
        }
        for key, (heading, _) in _SHAPE.items()
    ]
    return page(
        "communities.html",
        "Communities",
        _listing(
            "groups",
            "Coordinated groups",
            clusters(held.judge, "groups", platform, LISTED),
            ["stories", "fake_stories", "real_stories", "surprise"],
        ),
        _listing(
            "communities",
            "Largest communities",
            found[:LISTED],
            ["label", "maliciousness", "maliciousness_without_bots"],
        ),
        filters={"platform": platforms},
        chosen={"platform": platform},
        plots=plots if found else [],
    )


@routes.get("/<any(communities,groups):kind>/<platform:platform>/<int:id>")
def one(kind: scores.Kind, platform: str, id: int) -> Response:
    judge = server().judge
    with judge.store.read() as connection:
        scored = scores.find(connection, kind, platform, [str(id)]).get(str(id))
    cluster = cluster_of(scored or abort(404, "There is none with this number. Each refresh numbers them anew."))
    facts = cluster.details
    edges = [(edge["source"], edge["target"], edge["weight"]) for edge in facts.get("edges", ())]
    drawn = account_rows(judge, platform, sorted({name for edge in edges for name in edge[:2]}))
    shown = f"The first {len(facts['member_ids']):,}." if len(facts["member_ids"]) < cluster.members else ""
    return page(
        "community.html",
        f"{'Group' if kind == 'groups' else 'Community'} {id} on {platform}",
        cluster_stories(judge, platform, facts.get("top_stories", ()), "Shared stories"),
        Listing("members", "Members", ACCOUNT_COLUMNS, account_rows(judge, platform, facts["member_ids"]), note=shown),
        facts_listing("measures", "Measures", _MEASURES, facts),
        kind=kind,
        members=cluster.members,
        network=account_network(edges, {row["account_id"]: row["level"] for row in drawn}) if edges else None,
    )


def _values(found: list[Cluster], label: str, key: str) -> list[float]:
    return [each.details[key] for each in found if each.details["label"] == label and key in each.details]


def _listing(kind: str, title: str, found: list[Cluster], keys: list[str]) -> Listing:
    rows: list[Row] = [
        {key: each.details.get(key) for key in keys}
        | {"id": each.id, "id_page": page_of(kind, each.platform, str(each.id)), "members": each.members}
        for each in found
    ]
    measures = [
        Column(key, _MEASURES[key][0], "number") if key in _MEASURES else Column(key, "The method says")
        for key in ["members", *keys]
    ]
    empty = "None. They are found at a refresh, among accounts with dated posts in the first hours of the same stories."
    return Listing(kind, title, [Column("id", "Number"), *measures], rows, empty)
