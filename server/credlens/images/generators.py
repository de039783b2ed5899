"""The marks that image generators leave in their files."""

import re
from collections.abc import Iterator, Sequence

import numpy as np
from PIL import Image

from credlens.images.findings import ContentCredentials, GeneratorMark, MetadataField
from credlens.images.metadata import AI_PROMPT, AI_SYSTEM, AIGC_LABEL, CREDIT, SOFTWARE, SOURCE_TYPE, exif_comment

# IPTC digital source types, and whether each covers only a part of the image.
_GENERATED = {
    "trainedalgorithmicmedia": False,
    "compositewithtrainedalgorithmicmedia": True,
    "compositesynthetic": True,
}
# A PNG text chunk's name, what it must hold, and who writes it.
_CHUNKS = (
    ("invokeai_metadata", "", "InvokeAI"),
    ("invokeai_graph", "", "InvokeAI"),
    ("sd-metadata", "", "InvokeAI"),
    ("Dream", " -S", "InvokeAI"),
    ("fooocus_scheme", "", "Fooocus"),
    ("parameters", "sui_image_params", "SwarmUI"),
    ("parameters", '"base_model"', "Fooocus"),
    ("Source", "Stable Diffusion", "Stable Diffusion"),
)
_WEB_UI_SETTINGS = re.compile(r"\bSteps: \d+, .{0,200}?\b(Sampler|CFG scale|Seed): ")
# ComfyUI also resizes and filters photos, so its graph counts only with a sampler in it.
_COMFY_SAMPLER = re.compile(r'"(class_)?type": ?"[^"]{0,60}Sampler')
_MIDJOURNEY_JOB = re.compile(r"\bJob ID: [0-9a-f]{8}-[0-9a-f]{4}-")
_TOOLS = re.compile(
    r"\b(Midjourney|DALL[-· ]E|Stable Diffusion|NovelAI|Adobe Firefly|Draw Things|Made with Google AI)\b", re.IGNORECASE
)
# China's GB 45438-2025, as JSON that may be quoted again. Labels 2 and 3 say only "may be" and "suspected".
_AIGC_GENERATED = re.compile(r'"Label\\?" ?: ?\\?"?1\b', re.IGNORECASE)
_HIDDEN_SIGNATURES = (b"stealth_pnginfo", b"stealth_pngcomp", b"stealth_rgbinfo", b"stealth_rgbcomp")


def generator_marks(
    image: Image.Image, metadata: Sequence[MetadataField], manifest: ContentCredentials
) -> list[GeneratorMark]:
    marks = [*_in_source_types(metadata, manifest), *_in_tool_names(metadata), *_in_settings(image, metadata)]
    marks += [*_in_ai_fields(metadata), *_in_aigc_labels(metadata)]
    if _has_hidden_settings(image):
        marks.append(GeneratorMark(generator=None, found_in="settings hidden in the pixels"))
    return list(dict.fromkeys(marks))


def _in_source_types(metadata: Sequence[MetadataField], manifest: ContentCredentials) -> Iterator[GeneratorMark]:
    stated = [(kind, manifest.tool, "Content Credentials") for kind in manifest.source_types]
    stated += [(field.value, None, f"{field.source} source type") for field in metadata if field.name == SOURCE_TYPE]
    for kind, tool, place in stated:
        if (partial := _GENERATED.get(kind.rpartition("/")[2].lower())) is not None:
            yield GeneratorMark(generator=tool, found_in=place, partial=partial)


def _in_tool_names(metadata: Sequence[MetadataField]) -> Iterator[GeneratorMark]:
    # Not captions: a news photo's caption may well name a generator.
    for field in metadata:
        if field.name in (SOFTWARE, CREDIT) and (tool := _TOOLS.search(field.value)):
            yield GeneratorMark(generator=tool[1], found_in=f"{field.source} {field.name.lower()}")


def _in_ai_fields(metadata: Sequence[MetadataField]) -> Iterator[GeneratorMark]:
    """IPTC's fields name the model and the prompt. A source type beside them says how much the model made."""
    stated = {field.name: field.value for field in metadata}
    if AI_SYSTEM in stated or AI_PROMPT in stated:
        partial = SOURCE_TYPE in stated and _GENERATED.get(stated[SOURCE_TYPE].rpartition("/")[2].lower(), True)
        yield GeneratorMark(
            generator=stated.get(AI_SYSTEM, "")[:200] or None, found_in="XMP AI fields", partial=partial
        )


def _in_aigc_labels(metadata: Sequence[MetadataField]) -> Iterator[GeneratorMark]:
    for field in metadata:
        # In EXIF the label has no field of its own, and stands in a comment.
        if (field.name == AIGC_LABEL or '"AIGC' in field.value) and _AIGC_GENERATED.search(field.value):
            yield GeneratorMark(generator=None, found_in=f"{field.source} AIGC label")


def _in_settings(image: Image.Image, metadata: Sequence[MetadataField]) -> Iterator[GeneratorMark]:
    chunks = {name: text for name, text in image.info.items() if isinstance(text, str)}
    generators = [generator for name, sign, generator in _CHUNKS if name in chunks and sign in chunks[name]]
    texts = [*chunks.values(), exif_comment(image), *(field.value for field in metadata)]
    patterns = {"Stable Diffusion web UI": _WEB_UI_SETTINGS, "ComfyUI": _COMFY_SAMPLER, "Midjourney": _MIDJOURNEY_JOB}
    generators += [generator for generator, pattern in patterns.items() if any(map(pattern.search, texts))]
    return (GeneratorMark(generator=generator, found_in="generation settings") for generator in generators)


def _has_hidden_settings(image: Image.Image) -> bool:
    """Some tools write their settings down the columns, in the lowest bit of alpha or of the colours."""
    if image.mode not in ("RGB", "RGBA"):
        return False
    bits = 8 * len(_HIDDEN_SIGNATURES[0])
    corner = image.crop((0, 0, min(image.width, bits), min(image.height, bits)))
    columns = np.asarray(corner).swapaxes(0, 1) & 1
    planes = columns[..., :3], columns[..., 3:]
    return any(np.packbits(plane.ravel()[:bits]).tobytes() in _HIDDEN_SIGNATURES for plane in planes)
