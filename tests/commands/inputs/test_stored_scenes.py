"""The promise that a stored scene opens whole and shows the same sky. Never regenerate these fixtures."""
import csv
import io
import json
import tomllib

import numpy as np
import pytest
from harness import ROOT, pixels, scene_of, starfield

FIXTURES = ROOT / "tests/fixtures"
SCENES = sorted(FIXTURES.glob("format-*/*.toml"))


def test_every_layer_type_has_a_fixture():
    types = {entry["layer"] for entry in json.loads(starfield("params", "--json").stdout)}
    assert types - {"scene", "view", "image"} <= {path.stem for path in SCENES}


def test_every_key_is_in_a_fixture():
    stored = "".join(path.read_text() for path in SCENES)
    for entry in json.loads(starfield("params", "--json").stdout):
        assert f"\n{entry['key']} = " in stored


def assert_looks_like(picture, *words):
    starfield("render", *words, "--size", "{1}x{0}".format(*pixels(picture).shape), "-o", "now.png")
    gap = abs(pixels("now.png") - pixels(picture))
    assert np.quantile(gap, 0.99) <= 2 and gap.mean() <= 0.05 * pixels(picture).mean()


def holds(now, stored):
    if isinstance(stored, dict):
        return all(holds(now[key], value) for key, value in stored.items() if key != "format")
    if isinstance(stored, list):
        return len(now) == len(stored) and all(map(holds, now, stored))
    return now == stored


@pytest.mark.parametrize("path", SCENES, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_a_stored_scene_shows_the_same_sky(path):
    picture = path.with_suffix(".png")
    assert holds(scene_of(path), tomllib.loads(path.read_text()))
    assert scene_of(picture) == scene_of(path)

    def stars(text):
        return {(row[0], row[1]): row[2:] for row in list(csv.reader(io.StringIO(text)))[1:]}
    expected = stars(path.with_suffix(".csv").read_text())
    found = stars(starfield("stars", path, "--size", "256x144").stdout)
    assert found.keys() == expected.keys()
    assert np.allclose(np.array([found[key] for key in expected], float),
                       np.array(list(expected.values()), float), atol=1e-3)
    assert_looks_like(picture, path)


@pytest.mark.parametrize("picture", sorted(FIXTURES.glob("format-*/*.panorama.png")), ids=str)
def test_a_stored_scene_gives_the_same_skybox(picture):
    assert_looks_like(picture, picture, "--projection", "panorama")


@pytest.mark.parametrize("picture", sorted(FIXTURES.glob("presets/*.png")), ids=lambda path: path.stem)
def test_a_released_preset_keeps_its_picture(picture):
    stored = scene_of(picture)
    seed = ["--seed", stored["seed"]] if picture.stem in ("random", "surprise", "wonder") else []
    assert scene_of(picture.stem, *seed) == stored
    assert_looks_like(picture, picture.stem, *seed)


@pytest.mark.parametrize("table, flags", [("star_map.map", []), ("lanes.names", ["--names"]),
                                          ("lanes.lanes", ["--lanes"])])
def test_a_map_is_the_same_to_the_last_digit(table, flags):
    path = FIXTURES / "format-1" / table
    assert starfield("map", path.with_suffix(".toml"), *flags).stdout == open(f"{path}.csv").read()


@pytest.mark.parametrize("release", ["", "-1.1", "-1.2"])
def test_keys_left_out_keep_their_defaults(release):
    bare, whole = (FIXTURES / f"defaults/{name}{release}.toml" for name in ("bare", "whole"))
    assert holds(scene_of(bare), tomllib.loads(whole.read_text()))


def test_every_preset_is_pinned():
    assert set(starfield("presets").stdout.split()) <= {path.stem for path in FIXTURES.glob("presets/*.png")}


RELEASED_PICTURES = [(f"{path.parent.name}/{name}.png", words)
                     for path in sorted(FIXTURES.glob("release-*/pictures.txt"))
                     for name, *words in map(str.split, path.read_text().splitlines())]


@pytest.mark.parametrize("name, words", RELEASED_PICTURES)
def test_a_released_command_keeps_its_picture(name, words):
    picture = FIXTURES / name
    assert scene_of(*words) == scene_of(picture)
    assert_looks_like(picture, *words)


@pytest.mark.parametrize("table, view", [("near", []), ("far", ["--x", "1e300", "--y", -7, "--zoom", 100])])
def test_the_sights_of_release_1_1_keep_their_names_ids_and_places(table, view):
    stored = (FIXTURES / f"release-1.1/sights-{table}.csv").read_text()
    assert starfield("sights", "voyage", *view, "--count", stored.count("\n") - 1).stdout == stored


def test_an_address_of_release_1_2_names_the_same_sight():
    stored = list(csv.DictReader(open(FIXTURES / "release-1.2/addresses.csv")))
    assert len({row["family"] for row in stored}) == 9
    for row in stored:
        words = "cosmos", "--seed", row["seed"], "--at", row["address"]
        view = {"x": row["x"], "y": row["y"], "zoom": float(row["zoom"]), "roll": 0}
        assert scene_of(*words)["view"] == view
        seen = json.loads(starfield("sights", *words, "--in-view", "--json").stdout)
        sight = next(one for one in seen if one["address"] == row["address"])
        assert all(sight[key] == row[key] for key in ("name", "family", "class"))
