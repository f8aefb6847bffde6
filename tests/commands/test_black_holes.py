"""What becomes of a black hole's bending in each kind of export."""
import json
from pathlib import Path

import numpy as np
import pytest
from harness import pixels, starfield

BARE = "event-horizon --set hole.form=bare --set hole.radius=0.4 --set nebula.coverage=0.8".split()


def test_the_listed_shadow_is_the_one_in_the_picture():
    words = [*BARE, "--size", "320x180"]
    (hole,) = json.loads(starfield("sights", *words, "--in-view", "--json").stdout)
    assert hole["shadow"] / hole["radius"] == pytest.approx(27 ** 0.5 / 2 / 13, rel=0.01)
    starfield("render", *words, "--only", "hole", "--transparent", "-o", "hole.png")
    picture = pixels("hole.png", "RGBA")
    shadow = (picture[..., 3] > 127) & (picture[..., :3].max(axis=2) < 128)
    assert np.sqrt(shadow.sum() / np.pi) == pytest.approx(hole["shadow"], abs=0.5)


def test_a_hole_on_the_edge_of_a_tile_bends_both_sides_with_no_seam():
    words = ["render", *BARE, "--only", "hole", "--only", "nebula", "--size", "128x128", "--tileable",
             "--set", "hole.x=0.42", "--set", "hole.radius=0.25"]
    starfield(*words, "-o", "bent.png")
    starfield(*words, "--set", "hole.bending=0", "-o", "straight.png")
    bent = pixels("bent.png")
    assert abs(bent - pixels("straight.png"))[:, :12].mean() > 2, "the far side is bent too"
    steps = abs(np.roll(bent, 1, axis=1) - bent).mean(axis=(0, 2))
    assert steps[0] < 1.25 * max(steps[1], steps[-1])


def test_split_layers_are_each_bent_and_stack_back():
    words = ["render", "event-horizon", "--size", "192x108"]
    starfield(*words, "-o", "flat.png")
    starfield(*words, "--split-layers", "-o", "sky")
    stacked = 0
    for entry in json.loads(Path("sky/layers.json").read_text()):
        colour, alpha = np.split(pixels(f"sky/{entry['file']}", "RGBA"), [3], 2)
        stacked = stacked * (1 - alpha / 255) + colour * alpha / 255
    assert abs(stacked - pixels("flat.png")).mean() < 2


def test_a_swirling_disc_closes_its_loop():
    starfield("animate", "event-horizon", "--loop", "--seconds", 12, "--fps", 2, "--size", "96x54",
              "-o", "film/%02d.png")
    frames = np.array([pixels(path) for path in sorted(Path("film").iterdir())])
    steps = abs(np.roll(frames, -1, 0) - frames).mean((1, 2, 3))
    assert 0.1 < np.median(steps) and steps[-1] <= 1.5 * np.median(steps)


def test_no_far_hole_shows_before_a_planet_or_bends_it():
    words = "cosmos --x -0.39594618 --y 0.11503085 --zoom 17.83 --time 77 --size 320x180".split()

    def holes(*more):
        listed = starfield("sights", *words, *more, "--in-view", "--family", "black-hole", "--json")
        return json.loads(listed.stdout)

    assert len(holes("--set", "stars.visible=false")) > len(holes()), "there are holes behind the planet"
    starfield("render", *words, "-o", "with.png")
    starfield("render", *words, "--set", "black_holes.visible=false", "-o", "without.png")
    assert abs(pixels("with.png") - pixels("without.png")).max() <= 2


def test_nor_does_one_in_a_skybox():
    words = ("render cosmos --x -0.39594618 --y 0.11503085 --zoom 17.83 --time 77 --projection panorama"
             " --size 512 --only black_holes --transparent").split()
    starfield(*words, "-o", "alone.png")
    assert pixels("alone.png", "RGBA")[40:216, 140:340, 3].max() > 30, "there are holes behind the planet"
    starfield(*words, "--only", "stars", "-o", "with.png")
    starfield(*words[:-3], "--transparent", "--only", "stars", "-o", "without.png")
    assert abs(pixels("with.png") - pixels("without.png"))[40:216, 140:340].max() <= 2


@pytest.mark.parametrize("words", ["--size 36x64", "--size 8x64", "--size 64x36 --closer 1.5"])
def test_a_tile_that_is_small_beside_its_hole_is_finished(words):
    """Each overlap of its lenses would double the work."""
    starfield("render", "event-horizon", *words.split(), "--tileable", "-o", "tile.png")
    assert pixels("tile.png").std() > 20
