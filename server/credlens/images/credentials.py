"""Content Credentials (C2PA), verified from the file's own bytes."""

import io
import json
from collections.abc import Iterator
from typing import Any

import c2pa

from credlens.errors import BadInputError
from credlens.images.findings import ContentCredentials, Credentials

# Only these show that signed content changed. Any other failure, such as an unknown or expired signer or a bad time
# stamp, limits how far the signature can be relied on, and accuses nobody.
_CHANGES = {
    "claimSignature.mismatch": "The signature does not match what was signed.",
    "assertion.dataHash.mismatch": "The image changed after it was signed.",
    "assertion.boxesHash.mismatch": "The image changed after it was signed.",
    "assertion.bmffHash.mismatch": "The image changed after it was signed.",
    "assertion.hashedURI.mismatch": "A signed statement changed after it was signed.",
    "assertion.missing": "A signed statement was removed.",
    "ingredient.hashedURI.mismatch": "The history changed after it was signed.",
    "ingredient.manifest.mismatch": "The history changed after it was signed.",
    "ingredient.claimSignature.mismatch": "The history changed after it was signed.",
}
_LIMITS = {
    "signingCredential.untrusted": "The signer is not on the trust list.",
    "signingCredential.expired": "The signer's certificate has expired.",
}
_LONGEST_VALUE = 200


def read_credentials(data: bytes, image_format: str, trust_anchors: str | None = None) -> ContentCredentials:
    """`trust_anchors` holds PEM certificates; without them no signer is `trusted`."""
    with _offline_context(trust_anchors) as context:
        try:
            with c2pa.Reader(f"image/{image_format.lower()}", io.BytesIO(data), context=context) as reader:
                store = json.loads(reader.json())
        except (c2pa.C2paError.ManifestNotFound, c2pa.C2paError.NotSupported):
            return ContentCredentials()
        except c2pa.C2paError as error:
            if isinstance(error, c2pa.C2paError.RemoteManifest) or str(error).startswith("Remote"):
                return ContentCredentials(notes=["The file names credentials kept elsewhere, which are not fetched."])
            return ContentCredentials(notes=["The file could not be read for credentials."])
    return summarise(store)


def summarise(store: dict[str, Any]) -> ContentCredentials:
    """The findings in a manifest store, as c2pa reports it."""
    manifests = store.get("manifests", {})
    active = manifests.get(store.get("active_manifest"))
    if active is None:
        return ContentCredentials()
    failures = _failures(store)
    inherited = [code for m in manifests.values() for part in m.get("ingredients", []) for code in _failures(part)]
    problems = [_CHANGES[code] for code in failures if code in _CHANGES]
    problems += [f"In an image that this one was made from: {_CHANGES[code]}" for code in inherited if code in _CHANGES]
    notes = [_LIMITS.get(code, f"A check did not pass: {code}.") for code in failures if code not in _CHANGES]
    state: Credentials = "trusted" if store.get("validation_state") == "Trusted" else "intact"
    signature = active.get("signature_info", {})
    tools = active.get("claim_generator_info") or [{}]
    actions = [action for manifest in manifests.values() for action in _actions(manifest)]
    return ContentCredentials(
        state="broken" if problems else state,
        signer=_text(signature.get("issuer") or signature.get("common_name")),
        signed_at=_text(signature.get("time")),
        tool=_text(tools[0].get("name") or active.get("claim_generator")),
        actions=_distinct([str(action.get("action", "")).removeprefix("c2pa.") for action in actions]),
        source_types=_distinct(list(_source_types(manifests, store["active_manifest"]))),
        problems=_distinct(problems),
        notes=_distinct(notes),
    )


def _offline_context(trust_anchors: str | None) -> Any:
    # Only a Context stops the library from requesting an address named inside the image; load_settings does not.
    settings: dict[str, Any] = {
        "verify": {"remote_manifest_fetch": False, "ocsp_fetch": False},
        # An identity's issuer can be a web host, and some versions ask it for its key whatever hosts are allowed.
        "core": {"decode_identity_assertions": False, "allowed_network_hosts": []},
    }
    if trust_anchors:
        settings["trust"] = {"trust_anchors": trust_anchors}
    try:
        return c2pa.Context.from_dict(settings)
    except c2pa.C2paError as error:
        raise BadInputError(f"The Content Credentials trust list is not a file of PEM certificates: {error}") from error


def _failures(report: dict[str, Any]) -> list[str]:
    results = report.get("validation_results", {}).get("activeManifest", {})
    return [status["code"] for status in (*report.get("validation_status", []), *results.get("failure", []))]


def _actions(manifest: dict[str, Any]) -> Iterator[dict[str, Any]]:
    for assertion in manifest.get("assertions", []):
        content = assertion.get("data")
        if assertion.get("label", "").startswith("c2pa.actions") and isinstance(content, dict):
            listed = content.get("actions")
            yield from (action for action in listed if isinstance(action, dict)) if isinstance(listed, list) else ()


def _source_types(manifests: dict[str, Any], active: str) -> Iterator[str]:
    """IPTC source types. A generated image counts as a whole only if it is this one or an earlier version of it."""
    versions = [active]
    for label in versions:
        parts = manifests.get(label, {}).get("ingredients", [])
        parents = [part.get("active_manifest") for part in parts if part.get("relationship") == "parentOf"]
        versions += [parent for parent in parents if parent not in versions]
    for label, manifest in manifests.items():
        for stated, of_all in _stated_types(manifest):
            kind, whole = str(stated or "").rpartition("/")[2], of_all and label in versions
            yield "compositeWithTrainedAlgorithmicMedia" if kind == "trainedAlgorithmicMedia" and not whole else kind


def _stated_types(manifest: dict[str, Any]) -> Iterator[tuple[object, bool]]:
    """Each source type, and whether it is said of all that the manifest began with."""
    for action in _actions(manifest):
        begins = action.get("action") in ("c2pa.created", "c2pa.opened")
        yield action.get("digitalSourceType"), begins
        # Adobe's apps state it here for another maker's model.
        if isinstance(parameters := action.get("parameters"), dict):
            yield parameters.get("com.adobe.digitalSourceType"), begins
    for part in manifest.get("ingredients", []):
        yield part.get("digital_source_type"), part.get("relationship") == "parentOf"


def _text(value: object) -> str | None:
    return str(value)[:_LONGEST_VALUE] if value else None


def _distinct(values: list[str]) -> list[str]:
    return [value[:_LONGEST_VALUE] for value in dict.fromkeys(values) if value][:50]
