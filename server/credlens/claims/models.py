"""The converted models that claim checks use beside the English sentence model. A process loads each once."""

import threading
from pathlib import Path

from credlens.errors import BadInputError
from credlens.inference.models import HubModel
from credlens.inference.network import Network, is_whole

WEIGHTS = Path(__file__).parent / "weights"
ENGLISH_STANCE = HubModel("cross-encoder/nli-deberta-v3-xsmall", WEIGHTS / "stance-english.npz")
MULTILINGUAL = HubModel("sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2")
MULTILINGUAL_STANCE = HubModel(
    "MoritzLaurer/mDeBERTa-v3-base-xnli-multilingual-nli-2mil7", WEIGHTS / "stance-multilingual.npz"
)
ROLES = {
    ENGLISH_STANCE: ("English stance model", "only a post that repeats a claim almost word for word is flagged"),
    MULTILINGUAL: ("multilingual sentence model", "other languages are matched by their spelling alone"),
    MULTILINGUAL_STANCE: ("multilingual stance model", "outside English only a near-verbatim repeat is flagged"),
}
"""What each model is called, and what follows when it is missing."""

_lock = threading.RLock()
_networks: dict[Path, Network] = {}
# By folder: the state of the files when they were last checked, and what was wrong with them.
_checked: dict[Path, tuple[object, str | None]] = {}


def network_of(model: HubModel) -> Network | None:
    """None where the model is absent or damaged; `fault_of` says which."""
    if (folder := model.folder) not in _networks:
        with _lock:
            if folder not in _networks and is_ready(model):
                try:
                    _networks[folder] = Network(folder)
                except BadInputError as error:
                    _checked[folder] = _state(model), str(error)
    return _networks.get(folder)


def is_ready(model: HubModel) -> bool:
    return model.folder in _networks or fault_of(model) is None


def fault_of(model: HubModel) -> str | None:
    """Why the model cannot be used. Files in the Hugging Face cache are converted now, if they have not been."""
    with _lock:
        if model.folder not in _checked or _checked[model.folder][0] != _state(model):
            fault = _prepare(model)
            _checked[model.folder] = _state(model), fault
        return _checked[model.folder][1]


def model_faults() -> list[str]:
    return [fault_in_words(model) for model in ROLES if not is_ready(model)]


def fault_in_words(model: HubModel) -> str:
    """For a model that cannot be used: why, and what follows from it."""
    role, loss = ROLES[model]
    return f"The {role} cannot be used, because {fault_of(model)}. So {loss}."


def _prepare(model: HubModel) -> str | None:
    if is_whole(model.folder):
        return None
    if model.sources() is None:
        return f"its copy in {model.folder} is damaged" if model.folder.exists() else "it has not been downloaded"
    from credlens.inference.conversion import convert

    try:
        convert(model)
    except (BadInputError, OSError) as error:
        return str(error)
    return None


def _state(model: HubModel) -> object:
    files = [*(model.sources() or ()), *sorted(model.folder.glob("*"))]
    try:
        return [(file, status.st_size, status.st_mtime_ns) for file in files if (status := file.stat())]
    except OSError:  # Another process is replacing them.
        return None
