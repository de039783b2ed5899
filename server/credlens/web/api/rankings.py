"""What is trending, what to check first, and the communities."""

from flask import Blueprint
from pydantic import BaseModel, Field

from credlens.verdicts import rankings
from credlens.verdicts.answers import StoryReport
from credlens.verdicts.questions import Platform
from credlens.verdicts.rankings import Cluster, TrendingPost
from credlens.web.api.operations import operation
from credlens.web.server import server

routes = Blueprint("rankings", __name__, url_prefix="/api/v1")


class Selection(BaseModel):
    platform: Platform | None = None
    limit: int = Field(default=50, ge=1, le=200)


class Trending(BaseModel):
    posts: list[TrendingPost]


class Queue(BaseModel):
    stories: list[StoryReport]


class Communities(BaseModel):
    communities: list[Cluster] = Field(description="From label propagation, the largest first.")
    groups: list[Cluster] = Field(description="Accounts that act together beyond chance, the least likely first.")


@routes.get("/trending")
@operation(Trending, query=Selection)
def trending(query: Selection) -> Trending:
    """The posts of the day before the last refresh, by E-HITS top score."""
    return Trending(posts=rankings.trending(server().judge, query.platform, query.limit))


@routes.get("/queue")
@operation(Queue, query=Selection)
def queue(query: Selection) -> Queue:
    """The stories to check first, by top score, impact and doubt."""
    return Queue(stories=rankings.queue(server().judge, query.platform, query.limit))


@routes.get("/communities")
@operation(Communities, query=Selection)
def communities(query: Selection) -> Communities:
    """Communities and coordinated groups, with some of their members and stories."""
    judge = server().judge
    return Communities(
        communities=rankings.clusters(judge, "communities", query.platform, query.limit),
        groups=rankings.clusters(judge, "groups", query.platform, query.limit),
    )
