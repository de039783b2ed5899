"""Putting the demo's facts into a store. No score is written: the real refresh makes them."""

from credlens.demo.feed import RATINGS, news
from credlens.demo.history import history
from credlens.demo.pictures import red_sky_original
from credlens.images.decoding import preview
from credlens.images.fingerprint import fingerprint
from credlens.records import OWN_LIST, Rating
from credlens.store import facts, images
from credlens.store.database import Store


def stock(store: Store, now: float) -> None:
    ratings = [Rating(OWN_LIST, domain, *rated, "invented for the demo") for domain, rated in RATINGS.items()]
    picture = red_sky_original()
    known = images.StoredImage(
        images.id_of(picture),
        "fake",
        "https://checkdesk.example/2019/red-sky",
        "A sunset from 2019, since passed off as a wildfire",
        fingerprint(picture),
        preview(picture, images.THUMBNAIL_SIDE),
        now - 400 * 86_400,
    )
    with store.write() as connection:
        facts.save_all(connection, [*ratings, *news(now), *history(now)])
        images.save_known(connection, [known])
