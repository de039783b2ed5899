"""Google's Fact Check Tools API. Its terms are read as forbidding a stored copy, so it is only asked on demand."""

from credlens.collect.http import Client
from credlens.collect.paced import PacedApi
from credlens.ingest.formats.google_factcheck import factchecks
from credlens.records import FactCheck


def search(client: Client, key: str, keywords: str) -> list[FactCheck]:
    reply, _ = PacedApi(client, patience=0).get(client.settings.google_factcheck_url, {"query": keywords, "key": key})
    return list(factchecks(reply))
