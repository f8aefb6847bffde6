"""Finding sights in the real window, at 800x600."""
import json

import pytest
from harness import scene_of, starfield, wait_for

GALAXY = (270, 282)
FLY_THERE = (70, 207)
PLACES_TAB = (660, 33)
SECOND_NEARBY = (700, 140)


def nearest(*words):
    return [{key: sight[key] for key in ("x", "y", "zoom")}
            for sight in json.loads(starfield("sights", *words, "--json").stdout)]


def arrives(viewer, view):
    viewer.wait_until(lambda scene: scene["view"] == view)


def test_it_opens_on_voyage_and_n_flies_to_sights_not_yet_seen(launch):
    viewer = launch()
    assert viewer.scene() == scene_of("voyage")
    first = nearest("voyage")[0]
    viewer.keys("n")
    arrives(viewer, first)
    second = nearest(viewer.screenshot())[1]
    viewer.keys("n")
    arrives(viewer, second)
    third = next(view for view in nearest(viewer.screenshot()) if view not in (first, second))
    viewer.keys("n")
    arrives(viewer, third)


def test_a_click_shows_a_card_that_flies_there(launch):
    viewer = launch()
    viewer.screenshot()
    viewer.click(*GALAXY)
    viewer.screenshot()
    viewer.click(*FLY_THERE)
    arrives(viewer, nearest("voyage")[0])


def test_places_lists_the_sights_nearby(launch):
    viewer = launch()
    viewer.click(*PLACES_TAB)
    wait_for(lambda: viewer.grab()[110:170, 660:760].std() > 15)
    viewer.click(*SECOND_NEARBY)
    arrives(viewer, nearest("voyage")[1])


def test_labels_show_in_the_window_and_not_in_screenshots(launch):
    viewer = launch("--no-ui")
    plain = viewer.screenshot().read_bytes()
    wait_for(lambda: (viewer.grab() == viewer.grab()).all())
    before = viewer.grab()
    viewer.keys("l")
    wait_for(lambda: (abs(viewer.grab() - before)[430:490, 220:350] > 100).sum() > 100)
    assert viewer.screenshot().read_bytes() == plain


@pytest.mark.parametrize("touch", [("key", "x"), ("click", 4), ("click", 1)], ids=["key", "wheel", "click"])
def test_the_autopilot_stops_at_any_input(launch, touch):
    viewer = launch(size="400x320")
    viewer.do(*viewer.at(60, 150), "key", "shift+space")
    viewer.wait_until(lambda scene: scene["view"]["zoom"] > 0.25)
    viewer.do(*touch, "sleep", 1)
    resting = viewer.scene()["view"]
    viewer.do("sleep", 1)
    assert viewer.scene()["view"] == resting


def test_a_single_sight_is_dragged_by_its_handle(launch):
    viewer = launch("ringed-giant")
    viewer.drag((400, 300), (370, 330), (340, 360))
    giant = viewer.layer("giant")
    assert (float(giant["x"]), float(giant["y"])) == pytest.approx((-0.1, -0.1))
