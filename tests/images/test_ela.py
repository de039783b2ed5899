import numpy as np
import pytest

from credlens.errors import BadInputError
from credlens.images.ela import ela_image, error_levels
from tests.images.pictures import landscape, opened, saved


def test_error_levels_are_the_difference_from_a_resave_at_quality_90():
    pixels = landscape(1)
    assert np.abs(error_levels(pixels) - np.abs(pixels.astype(int) - opened(saved(pixels, quality=90)))).mean() < 0.1


def test_a_fresh_patch_stands_out_of_a_photo_that_was_already_saved():
    pixels = opened(saved(landscape(1), quality=90)).copy()
    pixels[64:128, 64:128] = landscape(2)[64:128, 64:128]
    shown = opened(ela_image(saved(pixels, "PNG")))
    assert shown[64:128, 64:128].mean() > 3 * shown[:, 192:].mean()


def test_a_lower_quality_gives_larger_errors():
    assert error_levels(landscape(1), 50).mean() > error_levels(landscape(1), 95).mean()


@pytest.mark.parametrize("quality", [0, 101])
def test_an_impossible_quality_is_refused(quality):
    with pytest.raises(BadInputError, match="1 to 100"):
        ela_image(saved(landscape(1)), quality)


def test_an_image_wider_than_jpeg_allows_still_has_error_levels():
    assert error_levels(np.full((2, 70_000, 3), 128, np.uint8)).shape == (2, 70_000, 3)
