"""The examples that play a sheet and wrap a planet's maps, against our own pictures."""
from pathlib import Path

import numpy as np
import pytest
from godot import godot_screenshot
from harness import pixels, starfield
from love import love_screenshot
from PIL import Image
from three import chromium_screenshot, served_examples


def love_frame(display, number):
    return love_screenshot(display, "love-sprite", f"love.update = nil seconds = {0.067 * (number + 0.5)}")


def godot_frame(display, number):
    return godot_screenshot(display, "sprite.tscn", f"scene.stop(); scene.frame = {number}")


@pytest.mark.parametrize("screenshot", [love_frame, godot_frame])
def test_the_engine_plays_our_sheet(display, screenshot):
    starfield("sprite", "--class", "temperate", "--size", 64, "--frames", 12, "-o", "planet.png")
    for number in (0, 6):
        row, column = divmod(number, 4)
        frame = pixels("planet.png", "RGBA")[64 * row:, 64 * column:][:64, :64]
        shown = screenshot(display, number)[52:308:4, 192:448:4]
        assert abs(shown - frame[..., :3] * frame[..., 3:] / 255).max() <= 2


def test_three_js_shows_the_maps_as_our_globe():
    """The two light a globe by different laws, so their pictures are compared by correlation."""
    planet = ["--class", "cratered", "--set", "sprite.tilt=0", "--set", "sprite.angle=0"]
    starfield("sprite", *planet, "--maps", "--size", 1024, "-o", "planet")
    starfield("sprite", *planet, "--light", 180, "--phase", 45, "--size", 202, "--frames", 4, "--columns", 4,
              "-o", "ours.png")

    def details(picture):
        """What is left of the lit side when its broad shading is taken away."""
        grey = Image.fromarray(picture.mean(2).astype("uint8")).resize((100, 100), Image.LANCZOS)
        blurred = grey.reduce(10).resize((100, 100), Image.BICUBIC)
        return (np.asarray(grey, float) - np.asarray(blurred))[25:75, 20:70]

    with served_examples(Path.cwd()) as site:
        for quarter in (0, 1):
            shown = chromium_screenshot(f"{site}globe.html?turns={quarter / 4}")
            # Chromium leaves white rows below the page.
            height = len(shown) - (shown[:, 0].min(1) == 255).sum()
            radius = height / 2.2
            top, left = round(height / 2 - radius), round(320 - radius)
            globe = shown[top:top + round(2 * radius), left:left + round(2 * radius)]
            for frame in range(4):
                ours = pixels("ours.png")[1:201, 202 * frame + 1:202 * frame + 201]
                likeness = np.corrcoef(details(globe).ravel(), details(ours).ravel())[0, 1]
                assert likeness > 0.8 if frame == quarter else likeness < 0.4


def test_phaser_and_pixi_each_play_two_sheets():
    with served_examples(Path.cwd(), "tests/engines/sheets") as site:
        for engine in ("phaser", "pixi"):
            for name, kind in (("earth", "temperate"), ("mars", "desert")):
                starfield("sprite", "--class", kind, "--size", 64, "--frames", 4, "--columns", 4,
                          "--sheet-for", engine, "-o", f"{name}.png")
            third = np.hstack([pixels(f"{name}.png", "RGBA")[:, 128:192] for name in ("earth", "mars")])
            shown = chromium_screenshot(f"{site}{engine}.html")[:64, :128]
            assert abs(shown - third[..., :3] * third[..., 3:] / 255).max() <= 2, engine
