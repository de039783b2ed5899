"""Pretrained models, into the Hugging Face cache."""

from credlens.claims.encoder import TOKENIZER_FILE, WEIGHT_FILES
from credlens.collect.http import ServiceError, refuse_offline
from credlens.inference.models import SOURCE_FILES, HubModel
from credlens.settings import Settings


def download_model(settings: Settings) -> None:
    """The sentence model. A copy that is there already must be damaged, and is fetched anew."""
    name = settings.sentence_model
    if not (_fetched(settings, name, TOKENIZER_FILE) and any(_fetched(settings, name, file) for file in WEIGHT_FILES)):
        raise ServiceError(f"{name} needs {TOKENIZER_FILE} and one of {', '.join(WEIGHT_FILES)}")


def download_sources(settings: Settings, model: HubModel, anew: bool) -> None:
    for file in SOURCE_FILES:
        if not _fetched(settings, model.name, file, anew):
            raise ServiceError(f"{model.name} has no {file}")


def _fetched(settings: Settings, name: str, file: str, anew: bool = True) -> bool:
    from huggingface_hub import hf_hub_download
    from huggingface_hub.errors import RemoteEntryNotFoundError

    refuse_offline(settings)
    try:
        hf_hub_download(name, file, endpoint=settings.model_url, token=False, force_download=anew)
    except RemoteEntryNotFoundError:
        return False
    except Exception as error:  # The hub's, its HTTP library's and the disk's errors share no base.
        cause = str(error).partition("\n")[0][:200] or type(error).__name__
        raise ServiceError(f"{name} could not be downloaded: {cause}") from None
    return True
