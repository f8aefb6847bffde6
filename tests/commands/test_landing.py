"""Landing on a world, from the command line."""
import json
from pathlib import Path

import numpy as np
import pytest
from harness import pixels, scene_of, starfield

WORLD = "stars:5:-a:2/2"
LAND = ("cosmos", "--land", WORLD)


def test_each_site_is_another_place_on_the_ground_and_its_picture_reopens():
    first, second = scene_of(*LAND), scene_of(*LAND, "--site", 2)
    assert first["camera"]["body"] == WORLD and 0.03 < first["camera"]["altitude"] < 0.3
    assert first["camera"]["longitude"] != second["camera"]["longitude"]
    starfield("render", *LAND, "--size", "64x36", "-o", "first.png")
    assert scene_of("first.png") == first
    starfield("render", starfield("link", "first.png").stdout.strip(), "--size", "64x36", "-o", "second.png")
    assert np.array_equal(pixels("first.png"), pixels("second.png")) and pixels("first.png").std() > 5


def test_the_sun_stands_as_high_as_is_asked():
    sun = scene_of("fjord")["camera"]["body"].split("/")[0]
    for height in (12, -6):
        camera = scene_of("fjord", "--sun", height, "--look-at", sun)["camera"]
        assert camera["pitch"] == pytest.approx(height, abs=0.01)


def test_a_landscape_is_composed_from_its_seed_for_any_shape():
    wide, tall = (scene_of("landscape", "--seed", 7, "--size", size) for size in ("160x90", "90x160"))
    assert wide["seed"] == "7" and wide["camera"]["altitude"] < 0.3
    assert tall["camera"]["fov"] > wide["camera"]["fov"]


def test_a_descent_ends_at_the_site_and_a_time_lapse_loops():
    starfield("animate", "fjord", "--descend", "--frames", 3, "--size", "32x18", "-o", "%d.png")
    assert scene_of("0.png")["camera"]["altitude"] > 5000 and scene_of("2.png") == scene_of("fjord")
    starfield("animate", "fjord", "--loop", "--frames", 10000, "--fps", 100, "--range", "9999:",
              "--size", "32x18", "-o", "%d.png")
    assert abs(pixels("9999.png") - pixels("2.png")).mean() < 2


def test_the_strips_wrap_and_together_show_the_ground():
    starfield("render", "fjord", "--split-layers", "--size", "384x64", "-o", "strips")
    listed = json.loads(Path("strips/layers.json").read_text())
    assert [entry["name"] for entry in listed] == ["sky", "far", "middle", "near"]
    speeds = [entry["parallax"] for entry in listed]
    assert speeds == sorted(set(speeds))
    strips = [pixels(Path("strips") / entry["file"], "RGBA") for entry in listed]
    assert strips[0][..., 3].min() == 255
    for strip in strips[1:]:
        assert strip[0, :, 3].max() == 0 and strip[-1, :, 3].min() == 255
    for strip in strips:
        steps = abs(strip - np.roll(strip, 1, axis=1)).mean(axis=(0, 2))
        assert steps[0] < 2 * np.quantile(steps, 0.9)


def test_a_skybox_has_a_level_horizon_whatever_the_pitch():
    for pitch in (-30, 20):
        starfield("render", "fjord", "--set", f"camera.pitch={pitch}", "--projection", "panorama",
                  "--size", "64x32", "-o", f"sky{pitch}.png")
    assert np.array_equal(pixels("sky-30.png"), pixels("sky20.png"))


@pytest.mark.parametrize("words, cause", [
    (("render", "cosmos", "--land", "stars:2:-2:0/2"), "no ground to land on"),
    (("render", "cosmos", "--land", "stars:2:-2:0"), "no ground to land on"),
    (("render", "cosmos", "--land", "nonsense"), "expected an address"),
    (("render", *LAND, "--site", 0), "out of range"),
    (("render", "cosmos", "--site", 2), "--land"),
    (("render", "cosmos", "--sun", 3), "no camera"),
    (("render", "fjord", "--sun", 91), "out of range"),
    (("render", "fjord", "--set", "camera.latitude=90", "--sun", 89), "does not sink"),
    (("render", "fjord", "--set", "stars.motion=0", "--sun", 3), "does not turn"),
    (("animate", "cosmos", "--descend"), "land first"),
])
def test_a_bad_request_is_refused(words, cause):
    assert cause in starfield(*words, "-o", "%d.png", status=2).stderr
    assert not list(Path().glob("*.png"))
