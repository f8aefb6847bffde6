"""The Layers panel. Places are those of an 800x600 window at the usual scale."""
from pathlib import Path

import pytest
from harness import wait_for

ADD_LAYER = (490, 150)
ADD_SUN = (490, 264)
PANEL_EDGE = 438
CORE_RADIUS = (650, 217)
ITS_ARROW = (766, 217)
LEGEND_ROW = 520
DUPLICATE = (742, 150)


@pytest.fixture
def viewer(launch):
    """A scene that is quick to draw."""
    Path("sun.toml").write_text('[[layer]]\ntype = "sun"\ncore_radius = 0.11\n')
    return launch("sun.toml")


def test_a_duplicate_is_a_true_copy_until_its_die_is_rolled(viewer):
    viewer.click(*DUPLICATE)
    assert viewer.layer("sun_2") == viewer.layer("sun") | {"name": "sun_2"}
    viewer.burst("ctrl+f", *"2", "space", *"seed", "Tab", "Tab", "space")
    assert viewer.layer("sun_2")["seed"] != viewer.layer("sun")["seed"]


def test_a_new_sun_is_in_the_middle_of_the_sky_that_can_be_seen(viewer):
    viewer.click(*ADD_LAYER)
    viewer.click(*ADD_SUN)
    assert 400 + 600 * float(viewer.layer("sun_2")["x"]) == pytest.approx(PANEL_EDGE / 2, abs=1)


def test_reset_goes_back_to_the_scene_as_opened_and_the_default_is_on_offer(viewer):
    x, y = CORE_RADIUS
    viewer.do(*viewer.at(x - 150, y), "click", 3, "sleep", 0.4)
    viewer.click(x - 100, y + 40)
    assert viewer.layer("sun")["core_radius"] == 0.035
    viewer.click(*ITS_ARROW)
    assert viewer.layer("sun")["core_radius"] == 0.11


def test_a_heat_map_has_a_legend_in_its_own_colours(launch):
    Path("map.toml").write_text('[[layer]]\ntype = "star_map"\nheat_map = 1\nreplay = 0\nspan = 0.2\n')
    viewer = launch("map.toml")

    def legend_ends_as_an_empty_map_looks():
        seen = viewer.grab()
        used_up, whole = seen[LEGEND_ROW, 23], seen[LEGEND_ROW, 219]
        return used_up[2] > used_up[0] and whole[0] > 200 and abs(whole - seen[290, 370]).max() < 16

    wait_for(legend_ends_as_an_empty_map_looks)
