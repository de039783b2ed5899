"""What a server has loaded and what it lacks, in sentences."""

from credlens.settings import Settings
from credlens.store import ratings, state
from credlens.store.database import Store


def shortcomings(settings: Settings, store: Store) -> list[str]:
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
    return notes
