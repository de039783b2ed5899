"""The parts of an address that name things."""

from werkzeug.routing import BaseConverter

from credlens.identity import MAX_ID_LENGTH, PLATFORM_PATTERN


class PlatformConverter(BaseConverter):
    regex = PLATFORM_PATTERN.strip("^$")


class IdConverter(BaseConverter):
    """An id may hold slashes, as a story's link does."""

    regex = rf"[^\x00]{{1,{MAX_ID_LENGTH}}}?"
    part_isolating = False
    weight = 200


class ImageConverter(BaseConverter):
    regex = "[0-9a-f]{32}"


CONVERTERS = {"image": ImageConverter, "platform": PlatformConverter, "id": IdConverter}
