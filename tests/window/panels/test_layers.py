"""The Layers panel."""
import json
from pathlib import Path

import pytest
from harness import starfield, wait_for


def test_a_duplicate_is_a_true_copy_until_its_die_is_rolled(viewer):
    viewer.press("Duplicate")
    assert viewer.layer("sun_2") == viewer.layer("sun") | {"name": "sun_2"}
    viewer.enter("Search all parameters", "2 seed")
    viewer.tab_to("Roll the die")
    viewer.keys("space")
    assert viewer.layer("sun_2")["seed"] != viewer.layer("sun")["seed"]


def test_a_new_sun_is_in_the_middle_of_the_sky_that_can_be_seen(viewer):
    viewer.choose("Add layer", "Sun")
    middle, _ = viewer.middle_of_open_sky()
    assert 400 + 600 * float(viewer.layer("sun_2")["x"]) == pytest.approx(middle, abs=1)


def test_reset_goes_back_to_the_scene_as_opened_and_the_default_is_on_offer(viewer):
    viewer.press("Radius", button=3)
    viewer.press("Use the default")
    assert viewer.layer("sun")["core_radius"] == 0.035
    viewer.press("Reset to 0.11", beside="Radius")
    assert viewer.layer("sun")["core_radius"] == 0.11


def test_a_heat_map_has_a_legend_in_its_own_colours(launch):
    Path("map.toml").write_text('[[layer]]\ntype = "star_map"\nheat_map = 1\nreplay = 0\nspan = 0.2\n')
    viewer = launch("map.toml")
    scale = next(text for text in viewer.controls("legend") if text.label == "Colour scale")

    def legend_ends_as_an_empty_map_looks():
        seen = viewer.grab()
        used_up, whole = seen[scale.centre[1], [scale.box[0] + 1, scale.box[2] - 2]]
        return used_up[2] > used_up[0] and whole[0] > 200 and abs(whole - seen[290, 370]).max() < 16

    wait_for(legend_ends_as_an_empty_map_looks)


def test_no_label_of_any_layer_is_cut_short(launch):
    types = {entry["layer"] for entry in json.loads(starfield("params", "--json").stdout)}
    Path("all.toml").write_text("".join(f'[[layer]]\ntype = "{name}"\nvisible = false\n'
                                        for name in types - {"scene", "view", "image", "camera"}))
    viewer = launch("all.toml")
    viewer.enter("Search all parameters", "e")  # Which lists nearly every row, in use or not.
    rows = viewer.controls("sidebar")
    assert len(rows) > 1000
    assert not {row.label for row in rows if row.cut_short}


def test_the_palette_is_named_after_the_region_in_view(launch):
    Path("far.toml").write_text('variety = 1\npalette_turn = 2.5\n[[layer]]\ntype = "nebula"\n')
    viewer = launch("far.toml")
    assert viewer.control("Palette").value == "This region's own"
    viewer.choose("Palette", "Gold")
    assert viewer.control("Palette").value == "Gold"


def test_a_new_planet_offers_the_controls_of_its_class_and_takes_a_palette(viewer):
    viewer.choose("Add layer", "Planets")
    viewer.choose("Placing", "Single")
    viewer.choose("Kind", "Ice giant")
    assert viewer.control("Palette").value == "Natural"
    viewer.choose("Palette", "Green")
    assert viewer.control("Palette").value == "Green"
    viewer.press("Fine tuning")
    assert viewer.find("Storms") and not viewer.find("Mountains")
    planet = viewer.layer("planets")
    assert planet.items() >= {"class": "ice-giant", "motion": 1, "lit_by_sun": True, "tint": 1}.items()
