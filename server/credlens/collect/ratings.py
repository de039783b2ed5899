"""The published rating lists."""

from collections.abc import Mapping

from credlens.collect.http import Client, ServiceError
from credlens.errors import BadInputError
from credlens.ingest import formats
from credlens.ingest.source import Source
from credlens.records import Rating
from credlens.settings import Settings


def list_addresses(settings: Settings) -> dict[str, str]:
    return {"lin2023": settings.lin2023_url, "cred1": settings.cred1_url, "mbfc": settings.mbfc_url}


def fetch_list(client: Client, name: str, validators: Mapping[str, str]) -> tuple[list[Rating], dict[str, str]] | None:
    """A list and its new validators, or None where it has not changed."""
    with client.download(list_addresses(client.settings)[name], validators) as download:
        if download is None:
            return None
        try:
            records = [record for batch in formats.read(Source(download.path)) for record in batch.records]
        except BadInputError:
            records = []
    ratings = [record for record in records if isinstance(record, Rating) and record.list_name == name]
    if not ratings:
        raise ServiceError(f"the reply is not the {name} list")
    return ratings, download.validators
