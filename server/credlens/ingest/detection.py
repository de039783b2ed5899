"""Which kind a table is, by all of its columns and the values in its first rows."""

import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from itertools import islice

from credlens.errors import BadInputError
from credlens.ingest import values
from credlens.ingest.layouts import Layout
from credlens.ingest.source import Source, UnknownFormatError
from credlens.ingest.tables import Table
from credlens.records import Headline, Post, Rating

SAMPLE_ROWS = 1000
CLEAR_LEAD = 2
"""One kind wins over another that also fits if it explains this many more columns."""
_CHOOSE = "Name the kind with --as, and its columns with --map (such as --as posts --map post_id=id)"

_OF_POSTS = re.compile(r"(post|tweet|status|comment|message)_?id|subreddit(_id)?|selftext|created_utc|num_comments")
# `url, title` and `domain, score` are in many tables, so less is enough to cast doubt on headlines and ratings.
_ENGAGEMENT = re.compile(
    r"(\w+_)?(score|points|ups|upvotes?|like|retweet|repost|share|comment|replie|reply|reaction)s?(_count|_ratio)?"
)
_POSTER = re.compile(r"by|user(_?name|_id)?|screen_name|handle|(account|author|channel)_id|poster|is_self|over_18")
_NOT_OF_SITES = re.compile(r"author|title|text|body|permalink")
_POST_VALUE = re.compile(r"/?[ur]/[\w-]+$|t[13]_[a-z0-9]+$|\S{0,200}(/r/\w+/comments/|/status(es)?/\d|/item\?id=\d)")
# Reddit's ids, and a handle where a journalist would have a name.
_TELLING = {"id": re.compile(r"(?=.*\d)(?=.*[a-z])[a-z0-9]{5,8}"), "author": re.compile(r"(?=.*[\d_])@?[\w-]+")}

Sample = Mapping[str, Sequence[str]]


def layout_of(table: Table, source: Source, layouts: Sequence[Layout]) -> Layout:
    """Refuses a table that fits two kinds, and names both."""
    columns = table.columns
    whole = [layout for layout in layouts if not layout.missing(columns) and layout.is_marked(columns)]
    sample = _sample(table, source) if whole else {}
    # Where no kind's values fit, reading the table as its columns say will name the faults.
    fitting = [layout for layout in whole if _values_fit(layout, sample)] or [one for one in whole if not one.expand]
    # A tool's table is known by columns that nothing else has, unless it was given credlens's own.
    if not any(layout.record is Post and not layout.expand for layout in fitting) and (
        tool := next((layout for layout in fitting if layout.expand), None)
    ):
        return tool
    fitting = [layout for layout in fitting if not layout.expand]
    fitting = [one for one in fitting if not any(_is_part(one, other, columns) for other in fitting)]
    best = max(fitting, key=lambda layout: layout.fit(columns), default=None)
    others = [layout for layout in fitting if layout is not best]
    nearest = max(
        (layout for layout in layouts if not (layout.expand or layout.marks)), key=lambda layout: layout.fit(columns)
    )
    if best and (rival := next((one for one in others if best.fit(columns) - one.fit(columns) < CLEAR_LEAD), None)):
        raise BadInputError(f"this table could be {best.name} or {rival.name}. {_CHOOSE}")
    found = _listed(table)
    # Posts without post_id have all that accounts require, and must not be read as accounts.
    if nearest.missing(columns) and nearest.fit(columns) > (best.fit(columns) if best else 1):
        lacks = f"this looks like a table of {nearest.name}, but lacks {' and '.join(nearest.missing(columns))}"
        if best or 2 * nearest.fit(columns) >= len(columns):
            raise BadInputError(f"{lacks}{f', and could be {best.name}' if best else ''} (columns: {found}). {_CHOOSE}")
    if best is None:
        needs = "; ".join(f"{one.name}: {', '.join(one.required)}" for one in layouts if not one.published)
        raise UnknownFormatError(
            f"not a known kind of file (columns: {found}). A table needs one of these sets. {needs}. {_CHOOSE}"
        )
    if sign := _sign_of_posts(best, sample):
        raise BadInputError(f"this table could be {best.name} or, by {sign}, posts. {_CHOOSE}")
    return best


def named_layout(table: Table, layouts: Sequence[Layout]) -> Layout:
    """Of the layouts of the kind that the user named, the first that has its columns."""
    layout = min(layouts, key=lambda layout: (len(layout.missing(table.columns)), not layout.is_marked(table.columns)))
    if lacking := layout.missing(table.columns):
        raise UnknownFormatError(
            f"as {layout.name}, this lacks {' and '.join(lacking)} (columns: {_listed(table)}). "
            f"Name the column with --map {lacking[0]}=COLUMN"
        )
    return layout


def _listed(table: Table) -> str:
    return ", ".join([name[:30] for name in table.columns if name][:20]) or "none"


def _sample(table: Table, source: Source) -> Sample:
    rows: list[list[str]] = []
    # What ends the sample early is for the real reading to report.
    with source.unreported(), suppress(BadInputError):
        rows.extend(cells for _, cells in islice(table.rows(), SAMPLE_ROWS))
    places = {name: at for at, name in enumerate(table.columns)}
    return {name: [cell for row in rows if (cell := row[at].strip())] for name, at in places.items()}


def _spelled(layout: Layout, sample: Sample) -> Sample:
    return dict(zip(layout.spelled(list(sample)), sample.values(), strict=True))


def _values_fit(layout: Layout, sample: Sample) -> bool:
    cells = _spelled(layout, sample)
    return not any(sample.values()) or all(_mostly(parse, cells[name]) for name, parse in layout.required.items())


def _mostly(holds: Callable[[str], object], cells: Sequence[str]) -> bool:
    held = 0
    for cell in cells:
        with suppress(ValueError):
            held += holds(cell) is not None
    return 2 * held >= len(cells) > 0


def _is_part(one: Layout, other: Layout, columns: Sequence[str]) -> bool:
    """Posts name an account and a story, and a story has a title and an address."""
    return one.required.keys() <= other.known(columns) and not other.required.keys() <= one.known(columns)


def _sign_of_posts(layout: Layout, sample: Sample) -> str | None:
    if layout.record is Post or layout.published:
        return None
    sample = _spelled(layout, sample)
    for name, cells in sample.items():
        if not cells or name in layout.required or name in layout.optional:
            continue
        is_sign = bool(_OF_POSTS.fullmatch(name)) and "claim" not in layout.required
        if layout.record in (Headline, Rating):
            # A rating list may well have further scores.
            counts = _ENGAGEMENT.fullmatch(name) and not ("score" in name and layout.record is Rating)
            is_sign |= bool(counts and _mostly(values.number, cells))
            is_sign |= bool(_POSTER.fullmatch(name)) or _mostly(_POST_VALUE.match, cells)
            is_sign |= name in _TELLING and _mostly(_TELLING[name].fullmatch, cells)
        if layout.record is Rating:
            is_sign |= bool(_NOT_OF_SITES.fullmatch(name))
        if is_sign:
            return f"its column {name}"
    return _sign_of_votes(sample["domain"], sample["score"]) if layout.record is Rating else None


def _sign_of_votes(domains: Sequence[str], scores: Sequence[str]) -> str | None:
    """A list rates each site about once, from 0 to 100."""
    if any(re.fullmatch(r"self\.\w+|[iv]\.redd\.it", domain) for domain in domains[:20]):
        return "its domains, which are Reddit's"
    if len(domains) - len(set(domains)) > max(2, len(domains) / 3):
        return "its repeated domains"
    beyond = sum(bool(re.fullmatch(r"-\d+|(?!100$)[1-9]\d{2,}", score)) for score in scores)
    return "its scores outside 0 to 100" if beyond > max(1, len(scores) / 10) else None
