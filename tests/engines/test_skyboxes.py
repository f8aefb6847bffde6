"""The skybox examples, run by their engines, against what a camera inside our panorama sees."""
import shutil

import numpy as np
import pytest
from godot import godot_screenshot
from harness import pixels, starfield
from PIL import Image
from three import chromium_screenshot, served_examples

# Degrees to the right and up: ahead, a corner of the cube, the seam at the back, and near each pole.
GAZES = [(0, 0), (45, 35), (180, 0), (-100, 80), (-60, -75)]


@pytest.fixture(scope="module")
def skies(tmp_path_factory):
    folder = tmp_path_factory.mktemp("skies")
    starfield("render", "voyage", "--projection", "panorama", "--size", 2048, "-o", folder / "sky.png")
    starfield("render", "voyage", "--projection", "cube", "--size", 640, "-o", folder / "sky")
    return folder


@pytest.fixture(scope="module")
def site(skies):
    with served_examples(skies) as address:
        yield address


def seen_from_inside(panorama, right, up, height, width):
    """Through a lens that spans 60 degrees from top to bottom."""
    rows, columns = np.mgrid[:height, :width] + 0.5
    x, y = np.array([columns - width / 2, height / 2 - rows]) * 2 * np.tan(np.pi / 6) / height
    tilt = np.radians(up)
    y, z = y * np.cos(tilt) + np.sin(tilt), np.cos(tilt) - y * np.sin(tilt)
    turns = (np.arctan2(x, z) + np.radians(right)) / (2 * np.pi) + 0.5
    down = 0.5 - np.arctan2(y, np.hypot(x, z)) / np.pi
    return panorama[(down * len(panorama)).astype(int), (turns % 1 * 2 * len(panorama)).astype(int)]


def assert_shows(screenshot, skies, gaze):
    def softened(picture):
        return np.asarray(Image.fromarray(picture.astype("uint8")).reduce(8), float)

    ours = softened(seen_from_inside(pixels(skies / "sky.png"), *gaze, *screenshot.shape[:2]))
    assert abs(softened(screenshot) - ours).mean() < 0.1 * ours.mean()


@pytest.mark.parametrize("gaze", GAZES)
def test_godot_shows_the_panorama(display, skies, gaze):
    shutil.copy(skies / "sky.png", ".")
    turn = f"scene.rotation_degrees = Vector3({gaze[1]}, {-gaze[0]}, 0)"
    assert_shows(godot_screenshot(display, "panorama.tscn", turn), skies, gaze)


@pytest.mark.parametrize("gaze", GAZES)
def test_three_js_shows_the_cube(site, skies, gaze):
    assert_shows(chromium_screenshot(f"{site}?right={gaze[0]}&up={gaze[1]}"), skies, gaze)
