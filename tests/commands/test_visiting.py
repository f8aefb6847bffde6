"""A camera at a body, from the command line."""
import json
import tomllib
from pathlib import Path

import numpy as np
import pytest
from harness import decoded, pixels, scene_of, starfield

GIANT = "stars:2:-2:0/2"
VISIT = ("cosmos", "--visit", GIANT)


def in_view(*words):
    listed = json.loads(starfield("sights", *words, "--in-view", "--json").stdout)
    return {sight["address"]: sight for sight in listed}


def test_a_visit_frames_its_body_as_the_flat_view_does_and_a_picture_reopens():
    near, flat = in_view(*VISIT)[GIANT], in_view("cosmos", "--at", GIANT)[GIANT]
    assert (near["px"], near["py"]) == (960, 540)
    assert near["radius"] == pytest.approx(flat["radius"], rel=0.06)
    starfield("render", *VISIT, "--set", "camera.pitch=-80", "--size", "64x36", "-o", "first.png")
    starfield("render", "first.png", "--size", "64x36", "-o", "second.png")
    assert np.array_equal(pixels("first.png"), pixels("second.png"))
    assert scene_of(starfield("link", "first.png").stdout.strip())["camera"]["pitch"] == -80
    assert "camera" not in scene_of("first.png", "--at", GIANT)


def test_it_can_face_a_moon_and_the_sun_and_stated_values_come_last():
    for address in (GIANT + "/1", "stars:2:-2:0"):
        seen = in_view(*VISIT, "--set", "camera.latitude=60", "--look-at", address)[address]
        assert (seen["px"], seen["py"]) == (960, 540)
    usual = scene_of(*VISIT)["camera"]
    camera = scene_of(*VISIT, "--closer", 1, "--look-at", "stars:2:-2:0", "--set", "camera.roll=5")["camera"]
    assert camera["roll"] == 5 and camera["altitude"] == pytest.approx(usual["altitude"] / 2, rel=0.01)


def test_an_exr_skybox_has_its_sun_where_the_camera_faces_it():
    aimed = (*VISIT, "--look-at", "stars:2:-2:0")
    starfield("render", *aimed, "--projection", "panorama", "--size", "130x65", "-o", "sky.exr")
    green = decoded("sky.exr", "gbrpf32le", "<f4").reshape(3, 65, 130)[0]
    assert green[31:34, 63:67].sum() > 0.9 * green.sum()
    starfield("render", *aimed, "--projection", "cube", "--size", 32, "-o", "cube")
    assert pixels("cube/pz.png")[15:17, 15:17].min() > 240


def test_a_kept_body_can_be_visited_and_tuned():
    kept = ("cosmos", "--at", GIANT, "--keep", GIANT, "--visit", "kept:one", "--size", "48x27")
    starfield("render", *kept, "-o", "ringed.png")
    starfield("render", *kept, "--set", "kept.rings=none", "-o", "bare.png")
    assert abs(pixels("ringed.png") - pixels("bare.png")).mean() > 1


def test_a_film_circles_the_body():
    starfield("animate", *VISIT, "--pan", "0.5,0", "--frames", 2, "--fps", 1, "--size", "32x18",
              "-o", "%d.png")
    assert scene_of("0.png")["camera"] == scene_of(*VISIT)["camera"]
    assert scene_of("1.png")["camera"]["longitude"] - scene_of("0.png")["camera"]["longitude"] > 45


@pytest.mark.parametrize("words, cause", [
    (("--visit", "stars:2:-2:0/7"), "that sight has"),
    (("--visit", "nonsense"), "expected an address"),
    (("--visit", "galaxies:one"), "a camera can visit a sun"),
    (("--visit", "stars:2:-2:0/8"), "Asteroid belt"),
    (("--set", "camera.body=stars:2:-2:0/7"), "that sight has"),
    (("--visit", GIANT, "--set", "camera.altitude=-1"), "out of range"),
    (("--visit", GIANT, "--set", "camera.fov=180"), "out of range"),
    (("--visit", GIANT, "--set", "camera.pich=1"), '"pitch"'),
    (("--look-at", GIANT), "no camera to aim"),
    (("--visit", GIANT, "--tileable"), "neither tileable"),
])
def test_a_bad_address_or_value_is_refused(words, cause):
    assert cause in starfield("render", "cosmos", *words, "-o", "a.png", status=2).stderr
    assert not Path("a.png").exists()


def test_a_camera_whose_body_is_gone_falls_back_and_says_so():
    text = starfield("scene", *VISIT).stdout
    Path("orbit.toml").write_text(text)
    result = starfield("scene", "orbit.toml", "--set", "stars.planets=0")
    assert "body is gone" in result.stderr and "camera" not in tomllib.loads(result.stdout)
    Path("orbit.toml").write_text(text.replace(GIANT, "Saturn"))
    line = text[:text.index(GIANT)].count("\n") + 1
    refusal = starfield("scene", "orbit.toml", status=2).stderr
    assert f"orbit.toml:{line}: body: expected an address" in refusal
