"""The parallax examples, run by their engines. The tile is smaller than the window, so gaps would show."""
import json
from pathlib import Path

import numpy as np
import pytest
from godot import godot_screenshot
from harness import pixels, starfield
from love import love_screenshot

SCENE = ("quiet --tileable --size 256x144 --set far_stars.parallax=0.25 --set nebula.parallax=0.5"
         " --set stars.parallax=1").split()
MOVED = (1300, -420)  # Each layer moves by whole pixels.


def love_parallax_screenshot(display, camera):
    return love_screenshot(display, "love", f"camera.x, camera.y = {camera[0]}, {camera[1]}")


def godot_parallax_screenshot(display, camera):
    return godot_screenshot(display, "parallax.tscn", f"scene.camera.position = Vector2{camera}")


def repeated(tile, camera=(0, 0), parallax=1):
    rows, columns = np.ogrid[:360, :640]
    return tile[(rows + int(camera[1] * parallax)) % 144, (columns + int(camera[0] * parallax)) % 256]


def stacked(camera):
    picture = 0
    for layer in json.loads(Path("sky/layers.json").read_text()):
        colour, alpha = np.split(repeated(pixels(f"sky/{layer['file']}", "RGBA"), camera, layer["parallax"]),
                                 [3], 2)
        over = colour * picture / 255 if layer["blend"] == "multiply" else colour
        picture = picture + (over - picture) * alpha / 255
    return picture


@pytest.mark.parametrize("screenshot, blending", [(love_parallax_screenshot, "srgb"),
                                                  (love_parallax_screenshot, "linear"),
                                                  (godot_parallax_screenshot, "srgb")])
def test_the_engine_shows_our_flat_picture(display, screenshot, blending):
    starfield("render", *SCENE, "--split-layers", "--blending", blending, "-o", "sky")
    starfield("render", *SCENE, "-o", "flat.png")
    gap = abs(screenshot(display, (0, 0)) - repeated(pixels("flat.png")))
    assert gap.mean() < 1 and np.quantile(gap, 0.99) <= 4  # Godot rounds its screenshot down.


@pytest.mark.parametrize("blend", ["normal", "multiply"])
@pytest.mark.parametrize("screenshot", [love_parallax_screenshot, godot_parallax_screenshot])
def test_each_layer_moves_by_its_parallax(display, screenshot, blend):
    starfield("render", *SCENE, "--set", f"stars.blend={blend}", "--split-layers", "-o", "sky")
    assert abs(screenshot(display, MOVED) - stacked(MOVED)).max() <= 3
