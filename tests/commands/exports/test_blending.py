"""Transparent pictures for engines that blend in linear light."""
import json
from pathlib import Path

import numpy as np
import pytest
from harness import pixels, starfield


def blended_in_light(paths):
    light = 0
    for path in paths:
        colour, alpha = np.split(pixels(path, "RGBA") / 255, [3], 2)
        decoded = np.where(colour <= 0.04045, colour / 12.92, ((colour + 0.055) / 1.055) ** 2.4)
        light = light * (1 - alpha) + decoded * alpha
    return 255 * np.where(light <= 0.0031308, light * 12.92, 1.055 * light ** (1 / 2.4) - 0.055)


def test_over_black_it_is_the_opaque_picture():
    words = "render quiet --only nebula --size 64x36".split()
    starfield(*words, "-o", "opaque.png")
    starfield(*words, "--transparent", "--blending", "linear", "-o", "clear.png")
    shown = blended_in_light(["clear.png"])
    assert shown[18, 50] == pytest.approx((20, 56, 84), abs=1)
    assert abs(shown - pixels("opaque.png")).max() < 1.5


@pytest.mark.parametrize("preset", ["quiet", "default", "classic"])
def test_split_layers_say_what_they_were_made_for_and_stack_back(preset):
    def layers(*words):
        starfield("render", preset, "--size", "192x108", "--split-layers", *words, "-o", "sky")
        return json.loads(Path("sky/layers.json").read_text())

    assert {entry["blending"] for entry in layers()} == {"srgb"}
    entries = layers("--blending", "linear")
    assert {entry["blending"] for entry in entries} == {"linear"}
    starfield("render", preset, "--size", "192x108", "-o", "flat.png")
    assert abs(blended_in_light(f"sky/{entry['file']}" for entry in entries) - pixels("flat.png")).mean() < 2
