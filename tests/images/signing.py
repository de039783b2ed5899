"""Content Credentials from a signer that the tests make up."""

import io
import json
from datetime import UTC, datetime, timedelta

import c2pa
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.x509.oid import ExtendedKeyUsageOID

SOURCE_TYPES = "http://cv.iptc.org/newscodes/digitalsourcetype/"


def signed(jpeg, *assertions):
    created = {"action": "c2pa.created", "digitalSourceType": f"{SOURCE_TYPES}digitalCapture"}
    manifest = {"assertions": [{"label": "c2pa.actions", "data": {"actions": [created]}}, *assertions]}
    key, result = ec.generate_private_key(ec.SECP256R1()), io.BytesIO()

    def sign(data):
        return key.sign(data, ec.ECDSA(hashes.SHA256()))

    with (
        c2pa.Context.from_dict({"verify": {"verify_after_sign": False}}) as context,
        c2pa.Signer.from_callback(sign, c2pa.C2paSigningAlg.ES256, _certificate(key), None) as signer,
        c2pa.Builder(manifest, context=context) as builder,
    ):
        builder.sign(signer, "image/jpeg", io.BytesIO(jpeg), result)
    return result.getvalue()


def web_identity():
    """A CAWG identity whose issuer keeps its key on the web. A validator asks for the key first."""
    payload = {"referenced_assertions": [], "sig_type": "cawg.identity_claims_aggregation"}
    provider = {"id": "https://social.example", "name": "Social"}
    person = {"type": "cawg.social_media", "username": "ann", "verifiedAt": "2025-01-01T00:00:00Z"}
    credential = {
        "@context": ["https://www.w3.org/ns/credentials/v2", "https://cawg.io/identity/1.1/ica/context/"],
        "type": ["VerifiableCredential", "IdentityClaimsAggregationCredential"],
        "issuer": "did:web:issuer.example",
        "credentialSubject": {"verifiedIdentities": [person | {"provider": provider}], "c2paAsset": payload},
    }
    header = b"\xa2\x01\x27\x03\x6eapplication/vc"  # CBOR: the algorithm is EdDSA, and the content type.
    cose = b"\xd2\x84" + _cbor(header) + b"\xa0" + _cbor(json.dumps(credential).encode()) + _cbor(bytes(64))
    return {"label": "cawg.identity", "data": {"signer_payload": payload, "signature": list(cose), "pad1": []}}


def _cbor(data):
    return b"\x59" + len(data).to_bytes(2) + data


def _certificate(key):
    issuer, now = ec.generate_private_key(ec.SECP256R1()), datetime.now(UTC)
    return (
        x509.CertificateBuilder(
            x509.Name.from_rfc4514_string("CN=Test root,O=Tests"),
            x509.Name.from_rfc4514_string("CN=Test signer,O=Tests"),
            key.public_key(),
            serial_number=1,
            not_valid_before=now - timedelta(days=1),
            not_valid_after=now + timedelta(days=1),
        )
        .add_extension(x509.BasicConstraints(ca=False, path_length=None), critical=True)
        .add_extension(x509.KeyUsage(True, *[False] * 8), critical=True)
        .add_extension(x509.ExtendedKeyUsage([ExtendedKeyUsageOID.EMAIL_PROTECTION]), critical=True)
        .add_extension(x509.AuthorityKeyIdentifier.from_issuer_public_key(issuer.public_key()), critical=False)
        .sign(issuer, hashes.SHA256())
        .public_bytes(serialization.Encoding.PEM)
        .decode()
    )
