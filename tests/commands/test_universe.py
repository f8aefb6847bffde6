"""Walking through the universe of cosmos from the command line."""
import csv
import io
import json
from pathlib import Path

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


@pytest.mark.parametrize("place", ["galaxies:one --closer 2", "galaxies:one --closer 4",
                                   "galaxies:-4:0:2 --closer 2"])
def test_a_tile_at_a_galaxys_core_is_about_as_bright_as_the_view(place):
    words = ["render", "cosmos", "--at", *place.split(), "--size", "128x72"]
    starfield(*words, "-o", "view.png")
    starfield(*words, "--tileable", "-o", "tile.png")
    assert pixels("tile.png").mean() == pytest.approx(pixels("view.png").mean(), rel=0.25)


@pytest.mark.parametrize("place", ["stars:3:-1:-2/2 --closer 3.5", "stars:2:-2:0/2/1 --closer 4"])
def test_a_world_covers_at_most_half_of_a_skybox(place):
    starfield("render", "cosmos", "--at", *place.split(), "--time", 198, "--only", "stars", "--transparent",
              "--projection", "panorama", "--size", 96, "-o", "sky.png")
    solid = pixels("sky.png", "RGBA")[..., 3] == 255
    areas = np.cos((np.arange(48) + 0.5) / 48 * np.pi - np.pi / 2)
    assert 0.35 < np.average(solid.mean(1), weights=areas) <= 0.5


def test_in_a_loop_the_space_between_galaxies_stays_black():
    starfield(*"animate cosmos --at galaxies:one --zoom-rate 1.5 --loop --frames 6 --fps 1 --range 2:4"
              " --size 192x108 --only stars -o %d.png".split())
    for frame in ("2.png", "3.png"):
        assert pixels(frame)[:, :40].max() <= 1 and pixels(frame)[:, 70:120].max() > 10


def test_a_loop_that_would_spin_a_planet_offers_a_length_that_does_not():
    def warning(seconds):
        return starfield("animate", "cosmos", "--at", "stars:3:-1:-2/2", "--loop", "--seconds", seconds,
                         "--range", "0:1", "--size", "8x8", "-o", "%d.png").stderr

    offered = int(warning(10).partition("--seconds ")[2].split()[0])
    assert 60 < offered < 180 and "spin" not in warning(offered)


@pytest.mark.parametrize("address", ["black_holes:4:-ai:-1u", "stars:2:-2:0/2/1", "shells:5:-8:3"])
def test_a_variation_keeps_the_sight_in_view(address):
    link = starfield("link", "cosmos", "--at", address).stdout.strip()
    for number in range(1, 5):
        for scene in (["cosmos", "--at", address], [link]):
            seen = json.loads(starfield("sights", *scene, "--vary", number, "--in-view", "--json").stdout)
            assert address in [sight["address"] for sight in seen]
        assert scene_of(link, "--vary", number)["layer"] != scene_of(link)["layer"]


def test_layers_at_a_planet_come_apart_with_speeds_that_give_depth():
    words = "render cosmos --at stars:2:-2:0/2 --size 192x108".split()
    starfield(*words, "--split-layers", "-o", "sky")
    layers = json.loads(Path("sky/layers.json").read_text())
    assert [layer["name"] for layer in layers] == ["nebula", "stars", "stars bodies"]
    assert sorted(path.name for path in Path("sky").glob("*.png")) == [layer["file"] for layer in layers]
    assert [layer["parallax"] for layer in layers] == [0.2, 0.45, 1]
    pictures = [pixels(Path("sky", layer["file"]), "RGBA") for layer in layers]
    globe = np.s_[46:62, 88:104, 3]
    assert pictures[2][globe].min() == 255 and np.median(pictures[1][globe]) < 20 < pictures[1][globe].max()
    stacked = 0
    for picture in pictures:
        stacked += (picture[..., :3] - stacked) * picture[..., 3:] / 255
    starfield(*words, "-o", "flat.png")
    assert abs(stacked - pixels("flat.png")).mean() < 1.5


@pytest.mark.parametrize("words", [
    "--set black_holes.form=bare --class jet-hole", "--set stars.class=lava --class eyeball",
    "--set stars.sun_class=yellow --class pulsar --within galaxies:one", "--family comet --in-view"])
def test_a_search_for_what_is_not_there_ends_and_says_so(words):
    done = starfield("sights", "cosmos", *words.split(), "--json")
    assert json.loads(done.stdout) == [] and "there is none" in done.stderr


def test_a_search_at_the_last_zoom_finds_what_is_larger():
    found = sights("--zoom", 4000, "--class", "eyeball", "--count", 2)
    assert [(sight["class"], sight["zoom"] <= 4000) for sight in found] == [("eyeball", True)] * 2


def test_orbits_are_in_the_radii_of_the_globe_as_rings_are():
    planet = "stars:2:-2:0/2"
    starfield("sprite", "cosmos", "--at", planet, "--maps", "--size", 16, "-o", "maps")
    rings = json.loads(Path("maps/maps.json").read_text())["rings"]["outer"]
    moons = sights("--within", planet)
    assert len(moons) == 3
    for moon in moons:
        assert rings < moon["orbit"] and moon["facts"]["Distance"].startswith(f"{moon['orbit']:.1f} ")


def test_a_search_from_an_elliptical_finds_young_nebulae_in_a_spiral():
    found = sights("--at", "galaxies:-4:0:2", "--closer", 8, "--class", "nursery", "--count", 2)
    assert [sight["class"] for sight in found] == ["nursery"] * 2 and found[0]["parent"] != "galaxies:-4:0:2"
