"""The sentence model, into the Hugging Face cache."""

from credlens.claims.encoder import TOKENIZER_FILE, WEIGHT_FILES
from credlens.collect.http import ServiceError, refuse_offline
from credlens.settings import Settings


def download_model(settings: Settings) -> None:
    from huggingface_hub import hf_hub_download
    from huggingface_hub.errors import RemoteEntryNotFoundError

    def fetched(file: str) -> bool:
        try:
            hf_hub_download(settings.sentence_model, file, endpoint=settings.model_url, token=False)
        except RemoteEntryNotFoundError:
            return False
        except Exception as error:  # The hub's, its HTTP library's and the disk's errors share no base.
            cause = str(error).partition("\n")[0][:200] or type(error).__name__
            raise ServiceError(f"{settings.sentence_model} could not be downloaded: {cause}") from None
        return True

    refuse_offline(settings)
    if not (fetched(TOKENIZER_FILE) and any(map(fetched, WEIGHT_FILES))):
        raise ServiceError(f"{settings.sentence_model} needs {TOKENIZER_FILE} and one of {', '.join(WEIGHT_FILES)}")
