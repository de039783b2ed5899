"""What a server has loaded and what it lacks, in sentences."""

from dataclasses import dataclass
from typing import Any

from credlens.settings import Settings
from credlens.store import facts, ratings, state
from credlens.store.database import Store
from credlens.store.ratings import RatingList


@dataclass(frozen=True)
class Inventory:
    counts: dict[str, int]
    lists: list[RatingList]
    services: dict[str, dict[str, Any]]
    refreshed_at: float | None
    is_stale: bool
    """Facts arrived after the last refresh."""


def inventory(store: Store) -> Inventory:
    with store.read() as connection:
        refresh = state.load(connection, "refresh")
        return Inventory(
            facts.counts(connection),
            ratings.lists(connection),
            state.load_all(connection, "service:"),
            refresh.get("at"),
            state.revisions(connection).get("facts", 0) != refresh.get("facts", 0),
        )


def shortcomings(settings: Settings, store: Store) -> list[str]:
    from credlens.claims.encoder import find_model
    from credlens.claims.models import model_faults

    with store.read() as connection:
        loaded = {listed.name for listed in ratings.lists(connection)}
        services = state.load_all(connection, "service:")
    notes = []
    for name in settings.rating_lists:
        if error := services.get(name, {}).get("error"):
            kept = " The last good copy is in use." if name in loaded else ""
            notes.append(f"The {name} rating list could not be downloaded: {error}.{kept}")
    if not loaded and settings.offline:
        notes.append(
            "No source ratings are loaded, and they cannot be downloaded because CREDLENS_OFFLINE is set. "
            "Load a list with: credlens import FILE"
        )
    elif not loaded:
        waiting = settings.ratings_every_hours and not notes
        advice = "They are being downloaded." if waiting else "Try: credlens collect ratings"
        notes.append(f"No source ratings are loaded yet. {advice}")
    if find_model(settings.sentence_model) is None:
        notes.append(
            "The sentence model is absent, so claims are matched by their words alone. Try: credlens collect model"
        )
    else:
        notes += [f"{fault} Try: credlens collect model" for fault in model_faults()]
    if settings.newsapi_key:
        notes.append("NewsAPI's free plan delivers articles a day late, and is licensed for development only.")
    return notes
