"""Finding sights, and the country that they are in, with no window."""
import csv
import io
import json
from pathlib import Path

import numpy as np
import pytest
from harness import pixels, scene_of, starfield

KINDS = {"galaxies", "clusters", "shells", "systems", "planets"}


def sights(*words):
    return json.loads(starfield("sights", *words, "--json").stdout)


def view_of(sight):
    return "--x", sight["x"], "--y", sight["y"], "--zoom", sight["zoom"]


def test_the_list_is_the_same_as_csv_and_json_and_holds_every_kind():
    listed = sights("voyage")
    rows = list(csv.DictReader(io.StringIO(starfield("sights", "voyage").stdout)))
    assert len(listed) == 20 and listed[0]["name"] == "Lirondekes"
    for sight, row in zip(listed, rows, strict=True):
        assert all(sight[key] == row[key] for key in ("name", "kind", "layer", "x", "y"))
        assert sight["zoom"] == float(row["zoom"])
    assert {sight["kind"] for sight in sights("voyage", "--count", 200)} == KINDS


@pytest.mark.parametrize("kind", sorted(KINDS))
def test_the_listed_view_shows_the_sight_in_its_middle(kind):
    sight = sights("voyage", "--only", kind, "--x", "1e300", "--count", 1)[0]
    assert sights("voyage", *view_of(sight))[0] == sight
    starfield("render", "voyage", "--only", kind, *view_of(sight), "--size", "240x120", "-o", "framed.png")
    picture = pixels("framed.png")
    assert picture[:, 60:180].mean() > 3 * np.concatenate([picture[:, :60], picture[:, 180:]]).mean()
    assert picture[:, 60:180].mean() > 4


def test_a_scene_without_sights_says_so():
    listed = starfield("sights", "--json")
    assert json.loads(listed.stdout) == [] and "voyage" in listed.stderr
    assert "no sights" in starfield("animate", "--autopilot", "-o", "%d.png", status=2).stderr
    assert "--count" in starfield("sights", "voyage", "--count", 0, status=2).stderr


def test_machines_can_share_an_autopilot_film():
    film = "animate", "voyage", "--autopilot", "--fps", 0.2, "--frames", 8, "--size", "64x36"
    starfield(*film, "-o", "whole/%d.png")
    starfield(*film, "--range", "6:7", "-o", "part/%d.png")
    assert Path("part/6.png").read_bytes() == Path("whole/6.png").read_bytes()
    assert scene_of("whole/0.png")["view"] == scene_of("voyage")["view"] != scene_of("whole/6.png")["view"]


def test_views_far_apart_differ_in_hue_and_some_are_nearly_empty():
    leads, lit = set(), []
    for step in range(1, 25):
        starfield("render", "voyage", "--x", step * 137, "--y", step * step * 31,
                  "--zoom", step * 7 % 40 - 10,
                  "--size", "160x90", "-o", "view.png")
        hue, saturation, value = pixels("view.png", "HSV").reshape(-1, 3).T
        lit.append((value > 40).mean())
        if lit[-1] > 0.1:
            leads.add(np.bincount((hue * 12 / 256).astype(int), saturation * value).argmax())
    assert len(leads) >= 6
    assert 2 <= sum(share < 0.1 for share in lit) <= 8


@pytest.mark.parametrize("kind", sorted(KINDS))
def test_a_sight_on_the_edge_of_a_tile_comes_in_on_the_other_side(kind):
    scene = "voyage", "--only", kind, "--x", 0, "--y", 0, "--zoom", 0, "--set", f"{kind}.arrangement=single"
    tile = "--tileable", "--size", "160x120", "--transparent"
    starfield("render", *scene, *tile, "-o", "middle.png")
    starfield("render", *scene, *tile, "--set", f"{kind}.x=0.5", "--set", f"{kind}.y=0.25", "-o", "edge.png")
    middle, edge = (pixels(name, "RGBA") for name in ("middle.png", "edge.png"))
    assert middle[..., 3].mean() > 1
    assert abs(np.roll(middle, (-30, 60), (0, 1)) - edge)[..., 3].max() <= 2


@pytest.mark.parametrize("size", ["180x390", "100x400", "300x400"])
def test_wonder_is_composed_for_an_upright_picture(size):
    width = int(size.partition("x")[0])
    for seed in range(1, 21):
        seen = json.loads(starfield("sights", "wonder", "--seed", seed, "--size", size, "--in-view",
                                    "--json").stdout)
        assert 0 < next(sight for sight in seen if sight["layer"] == "subject")["px"] < width, seed
        assert any(sight["layer"] == "companion" for sight in seen), seed
