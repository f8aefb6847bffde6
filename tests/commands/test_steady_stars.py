"""Stars in a slow pan, as a film shows them: after the tone map."""
import numpy as np
import pytest
from harness import pixels, starfield

WIDTH, HEIGHT = 540, 1080


def flicker(*words):
    """For each bright star that stands alone, the range of its light over its mean, at 0.1 px a frame."""
    words = (*words, "--size", f"{WIDTH}x{HEIGHT}")
    starfield("animate", *words, "--frames", 10, "--fps", 1, "--pan", f"{0.1 / HEIGHT},{0.1 / HEIGHT}",
              "-o", "%d.png")
    shown = np.array([pixels(f"{frame}.png") for frame in range(10)]) / 255
    light = np.where(shown < 0.04045, shown / 12.92, ((shown + 0.055) / 1.055) ** 2.4)
    places = np.array([line.split(",")[2:4] for line in starfield("stars", *words).stdout.split()[1:]], float)
    ranges = []
    for x, y in places.astype(int):
        alone = (abs(places - (x, y)).max(axis=1) < 14).sum() == 1
        around = light[:, y - 6:y + 8, x - 7:x + 7]
        if alone and min(x, y, WIDTH - x, HEIGHT - y) > 10 and around.max() > 0.15:
            sums = around.sum(axis=(1, 2, 3))
            ranges.append(np.ptp(sums) / sums.mean())
    assert len(ranges) > 20
    return ranges


@pytest.mark.parametrize("tone_map", ["clip", "filmic"])
@pytest.mark.parametrize("scene", ["steady-parallax", "fractal --set fractal_stars.steadiness=1"])
def test_steady_stars_keep_their_light_within_three_percent(scene, tone_map):
    assert max(flicker(*scene.split(), "--set", f"image.tone_map={tone_map}")) < 0.03
