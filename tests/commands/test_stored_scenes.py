"""The promise that a stored scene opens whole and shows the same sky. Never regenerate these fixtures."""
import csv
import io
import json
import tomllib

import numpy as np
import pytest
from harness import ROOT, pixels, scene_of, starfield

SCENES = sorted((ROOT / "tests/fixtures").glob("format-*/*.toml"))


def test_every_layer_type_has_a_fixture():
    types = {entry["layer"] for entry in json.loads(starfield("params", "--json").stdout)}
    assert types - {"scene", "view", "image"} <= {path.stem for path in SCENES}


def holds(now, stored):
    if isinstance(stored, dict):
        return all(holds(now[key], value) for key, value in stored.items() if key != "format")
    if isinstance(stored, list):
        return len(now) == len(stored) and all(map(holds, now, stored))
    return now == stored


@pytest.mark.parametrize("path", SCENES, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_a_stored_scene_shows_the_same_sky(path, tmp_path):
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

    starfield("render", path, "--size", "256x144", "-o", "now.png")
    gap = abs(pixels(tmp_path / "now.png") - pixels(picture))
    assert np.quantile(gap, 0.99) <= 2 and gap.mean() < 0.05 * pixels(picture).mean()


@pytest.mark.parametrize("path", sorted((ROOT / "tests/fixtures").glob("format-*/*.map.csv")), ids=str)
def test_a_map_is_the_same_to_the_last_digit(path):
    assert starfield("map", str(path).replace(".map.csv", ".toml")).stdout == path.read_text()


def test_keys_left_out_keep_their_defaults():
    folder = ROOT / "tests/fixtures/defaults"
    assert holds(scene_of(folder / "bare.toml"), tomllib.loads((folder / "whole.toml").read_text()))
