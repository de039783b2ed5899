"""Small platforms to score. A site's name gives its rating: `20.example` is rated 20, `new.example` is unrated."""

import numpy as np
import polars as pl

from credlens.scoring.activity import Activity


def world(links=(), reshares=(), kind="reshare"):
    """From (account, site) pairs and (resharer, author) pairs."""
    links, reshares = list(links), list(reshares)
    accounts = sorted({account for account, _ in links} | {account for pair in reshares for account in pair})
    posts = [(f"by-{account}", account, "post", None) for account in accounts]
    posts += [(f"r{n}", resharer, kind, f"by-{author}") for n, (resharer, author) in enumerate(reshares)]
    columns = dict.fromkeys(["post_id", "account_id", "kind", "parent_id"], pl.String)
    shares = pl.DataFrame(
        [(account, f"{site}.example", _rating(str(site))) for account, site in links],
        schema={"account_id": pl.String, "domain": pl.String, "rating": pl.Float64},
        orient="row",
    )
    return Activity.from_frames(pl.DataFrame(posts, schema=columns, orient="row")), shares


def _rating(site):
    return float(site.partition("-")[0]) if site[0].isdigit() else None


def two_camps(size=60, seed=0, sites=6, links_each=8):
    """`bad…` and `good…` accounts, which nine times in ten share their own camp's sites and reshare their own camp."""
    random = np.random.default_rng(seed)
    ratings = {"bad": 15, "good": 85}

    def camp(own):
        return own if random.random() < 0.9 else {"bad": "good", "good": "bad"}[own]

    members = [(own, f"{own}{n}") for own in ratings for n in range(size)]
    links = [
        (name, f"{ratings[camp(own)]}-{random.integers(sites)}") for own, name in members for _ in range(links_each)
    ]
    reshares = [(name, f"{camp(own)}{random.integers(size)}") for own, name in members for _ in range(4)]
    return links, reshares


def random_world(seed):
    """A few accounts with anything or nothing between them."""
    random = np.random.default_rng(seed)
    names = [f"a{n}" for n in range(random.integers(1, 12))]
    sites = [0, 20, 39.9, 40, 59.9, 60, 85, 100, "new", "newer"]
    sites = [sites[n] for n in random.integers(len(sites), size=random.integers(1, 5))]
    links = [(str(random.choice(names)), sites[random.integers(len(sites))]) for _ in range(random.integers(60))]
    return links, [tuple(map(str, random.choice(names, 2))) for _ in range(random.integers(40))]
