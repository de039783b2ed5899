"""Every setting. Flags win over CREDLENS_* variables, which win over credlens.toml in the data folder."""

import os
import tomllib
from importlib.resources import files
from pathlib import Path
from typing import Annotated, Any

from platformdirs import user_data_path
from pydantic import AfterValidator, AliasChoices, BeforeValidator, Field, SecretStr, ValidationError, field_validator
from pydantic_core import from_json
from pydantic_settings import BaseSettings, NoDecode, PydanticBaseSettingsSource, SettingsConfigDict

from credlens.errors import BadInputError
from credlens.languages import default_languages, language_code

SETTINGS_FILE = "credlens.toml"
GITHUB = "https://raw.githubusercontent.com"


def _listed(value: object) -> object:
    """A variable may give a list as JSON, or separated by commas or spaces."""
    if not isinstance(value, str):
        return value
    return from_json(value) if value.lstrip().startswith("[") else value.replace(",", " ").split()


Words = Annotated[list[str], NoDecode, BeforeValidator(_listed)]
Languages = Annotated[Words, AfterValidator(lambda tags: list(dict.fromkeys(map(language_code, tags))))]
Hours = Annotated[float, Field(ge=0)]


def _shipped(name: str, languages: list[str]) -> list[str]:
    lines = (files("credlens") / "defaults" / f"{name}.txt").read_text(encoding="utf-8").splitlines()
    feeds = [words for line in lines if (words := line.partition("#")[0].split())]
    return [url for wanted in languages for language, url in feeds if language == wanted]


class Settings(BaseSettings):
    model_config = SettingsConfigDict(
        env_prefix="CREDLENS_", env_ignore_empty=True, extra="forbid", frozen=True, validate_by_name=True
    )

    home: Path = Field(default_factory=lambda: user_data_path("credlens", appauthor=False))
    database_url: SecretStr | None = None
    offline: bool = False

    host: str = "127.0.0.1"
    port: int = Field(default=8642, ge=0, le=65535)
    allowed_hosts: Words = Field(default_factory=list)
    require_token: bool = False
    threads: int = Field(default=8, ge=2)
    admin_token: SecretStr | None = None
    requests_a_minute: int = Field(default=600, ge=1)
    waiting_requests: int = Field(default=64, ge=1)
    embedded_worker: bool = True

    rating_lists: Words = Field(default_factory=lambda: ["lin2023", "cred1"])
    lin2023_url: str = f"{GITHUB}/hauselin/domain-quality-ratings/main/data/domain_pc1.csv"
    cred1_url: str = f"{GITHUB}/aloth/cred-1/main/data/cred1_current.csv"
    mbfc_url: str = f"{GITHUB}/drmikecrowe/mbfcext/main/docs/v5/data/combined.json"

    languages: Languages = Field(default_factory=default_languages)
    news_feeds: Words = Field(default_factory=lambda given: _shipped("news-feeds", given["languages"]))
    newsapi_key: SecretStr | None = Field(
        default=None, validation_alias=AliasChoices("newsapi_key", "credlens_newsapi_key")
    )
    newsapi_url: str = "https://newsapi.org"
    newsapi_daily_requests: int = Field(default=100, ge=0)
    newsapi_country: str = "us"
    newsapi_categories: Words = Field(default_factory=lambda: ["general", "business", "health"])
    headline_days: float = Field(default=90, gt=0)
    factcheck_feeds: Words = Field(default_factory=lambda given: _shipped("factcheck-feeds", given["languages"]))
    factcheck_publishers: Words = Field(default_factory=list)
    claimreview_url: str = "https://storage.googleapis.com/datacommons-feeds/claimreview/latest/data.json"
    google_factcheck_key: SecretStr | None = None
    google_factcheck_url: str = "https://factchecktools.googleapis.com/v1alpha1/claims:search"
    sentence_model: str = "Xenova/all-MiniLM-L6-v2"
    model_folder: Path | None = None
    model_url: str | None = None

    notes_url: str = "https://ton.twimg.com/birdwatch-public-data"
    bluesky_url: str = "https://public.api.bsky.app"
    jetstream_url: str = "wss://jetstream2.us-east.bsky.network/subscribe"
    bluesky_accounts: Words = Field(default_factory=list)
    mastodon_servers: Words = Field(default_factory=list)
    mastodon_accounts: Words = Field(default_factory=list)
    mastodon_tags: Words = Field(default_factory=list)
    lookups: bool = True
    expand_links: bool = False
    shorteners: Words = Field(default_factory=list)
    remember_days: float = Field(default=30, gt=0)

    early_hours: float = Field(default=3, gt=0)
    min_account_links: int = Field(default=5, ge=0)
    min_source_shares: int = Field(default=5, ge=0)
    label_cut: float = Field(default=40, ge=0, le=100)
    label_confidence: float = Field(default=0, ge=0, le=1)
    label_links: int = Field(default=1, ge=1)
    node2vec: bool = False

    upload_days: float = Field(default=30, gt=0)
    trust_anchors: Path | None = None

    request_timeout: float = Field(default=20, gt=0)

    ratings_every_hours: Hours = 168
    news_every_hours: Hours = 1
    factchecks_every_hours: Hours = 24
    model_every_hours: Hours = 24
    notes_every_hours: Hours = 0
    watch_every_hours: Hours = 1
    refresh_every_hours: Hours = 0.25
    job_timeout: float = Field(default=60, ge=2)

    @field_validator("home")
    @classmethod
    def _absolute(cls, home: Path) -> Path:
        return home.expanduser().absolute()

    @classmethod
    def settings_customise_sources(
        cls,
        settings_cls: type[BaseSettings],
        init_settings: PydanticBaseSettingsSource,
        env_settings: PydanticBaseSettingsSource,
        dotenv_settings: PydanticBaseSettingsSource,
        file_secret_settings: PydanticBaseSettingsSource,
    ) -> tuple[PydanticBaseSettingsSource, ...]:
        return init_settings, env_settings


def load_settings(**flags: Any) -> Settings:
    """The settings in force. A flag that is None was not given."""
    given = {name: value for name, value in flags.items() if value is not None}
    try:
        outer = Settings(**given)
        saved = _read_file(outer.home / SETTINGS_FILE)
        return Settings(**saved | {name: getattr(outer, name) for name in outer.model_fields_set})
    except ValidationError as error:
        causes = [fault for fault in error.errors() if fault["type"] != "default_factory_not_called"]
        faults = "; ".join(f"{fault['loc'][0]}: {_explain(fault['type'], fault['msg'])}" for fault in causes)
        raise BadInputError(f"bad setting, in {SETTINGS_FILE}, a CREDLENS_ variable or a flag: {faults}") from None


def _explain(fault: str, message: str) -> str:
    return "no such setting" if fault == "extra_forbidden" else message.removeprefix("Value error, ")


def _read_file(path: Path) -> dict[str, Any]:
    if not os.path.isfile(path):  # noqa: PTH113 - Path.is_file raises where the folder cannot be entered
        return {}
    try:
        raw = path.read_bytes()
        return tomllib.loads(raw.decode("utf-16" if raw.startswith((b"\xff\xfe", b"\xfe\xff")) else "utf-8-sig"))
    except (OSError, ValueError) as error:
        raise BadInputError(f"{path} cannot be read: {error}") from None
