"""Walking through the universe of cosmos from the command line."""
import csv
import io
import json

import numpy as np
import pytest
from harness import pixels, scene_of, starfield


def sights(*words):
    return json.loads(starfield("sights", "cosmos", *words, "--json").stdout)


def test_a_script_walks_from_a_galaxy_down_to_a_moon():
    galaxy = sights("--family", "galaxy", "--count", 1)[0]
    suns = sights("--within", galaxy["address"], "--family", "sun", "--count", 5)
    planets = [planet for sun in suns for planet in sights("--within", sun["address"])]
    moons = [moon for planet in planets[:8] for moon in sights("--within", planet["address"])]
    assert galaxy["parent"] == "" and {sun["parent"] for sun in suns} == {galaxy["address"]}
    assert moons and {moon["family"] for moon in moons} == {"moon"}
    assert {moon["parent"] for moon in moons} <= {planet["address"] for planet in planets}


@pytest.mark.parametrize("view", [[], ["--x", "1e300", "--zoom", -2000]])
def test_at_frames_a_sight_and_closer_zooms_on(view):
    planet = sights(*view, "--family", "planet", "--count", 1)[0]
    framed = scene_of("cosmos", "--at", planet["address"])["view"]
    assert framed["zoom"] == pytest.approx(planet["zoom"], abs=0.002)
    seen = sights("--at", planet["address"], "--closer", -1, "--in-view", "--size", "400x200")
    own = next(sight for sight in seen if sight["address"] == planet["address"])
    assert (own["px"], own["py"], own["radius"]) == pytest.approx((200, 100, 44), abs=0.1)


def test_classes_are_listed_alike_as_csv_and_as_json():
    listed = json.loads(starfield("classes", "--json").stdout)
    assert listed == list(csv.DictReader(io.StringIO(starfield("classes").stdout)))
    assert {"family": "planet", "class": "ice-giant", "title": "Ice giant"} in listed
    assert len({row["class"] for row in listed}) == len(listed)
    family_help = starfield("sights", "--help").stdout.split("--family")[1].split("--class")[0]
    assert all(row["family"] in family_help for row in listed)
    found = sights("--class", listed[-1]["class"], "--count", 1)[0]
    assert listed[-1].items() <= found.items()


def test_the_brightest_star_opens_into_a_sun():
    listed = starfield("stars", "cosmos", "--addresses", "--size", "320x180").stdout
    rows = list(csv.DictReader(io.StringIO(listed)))
    assert list(rows[0])[-1] == "address"
    assert all(bool(row["address"]) == (row["layer"] == "stars") for row in rows)
    star = max((row for row in rows if row["address"]), key=lambda row: float(row["brightness"]))
    starfield("render", "cosmos", "--at", star["address"], "--size", "160x90", "-o", "sun.png")
    assert np.median(pixels("sun.png")[38:52, 73:87].max(axis=2)) > 120


@pytest.mark.parametrize("words, message", [
    (["--at", "stars:1"], "expected an address such as"),
    (["--within", "planets:one"], "unknown layer of sights"),
    (["--family", "plant"], 'did you mean "planet"'),
    (["--class", "spirl"], 'did you mean "spiral"'),
    (["--family", "moon", "--class", "spiral"], "is a class of the family galaxy"),
    (["--closer", "far"], "--closer"),
])
def test_a_wrong_flag_is_explained(words, message):
    assert message in starfield("sights", "cosmos", *words, status=2).stderr


def test_a_tile_has_no_seam_and_a_skybox_no_empty_face():
    starfield("render", "cosmos", "--tileable", "--size", "256x256", "-o", "tile.png")
    tile = pixels("tile.png")
    for one in (tile, tile.transpose(1, 0, 2)):
        assert abs(one[0] - one[-1]).mean() < 2 * abs(np.diff(one, axis=0)).mean()
    starfield("render", "cosmos", "--projection", "cube", "--layout", "strip", "--size", "64x64",
              "-o", "cube.png")
    assert all(face.mean() > 5 for face in np.split(pixels("cube.png"), 6, axis=1))


@pytest.mark.parametrize("layer", ["stars", "nebula", "galaxies"])
def test_a_parallax_that_takes_a_layer_out_of_its_galaxies_gets_a_warning(layer):
    assert "another parallax" in starfield("scene", "cosmos", "--set", f"{layer}.parallax=0.5").stderr
    assert starfield("scene", "cosmos").stderr == ""
