"""Finding sights in the real window."""
import json

import pytest
from harness import scene_of, starfield, wait_for


def nearest(*words):
    return json.loads(starfield("sights", *words, "--json").stdout)


def place_in_window(sight, view):
    """Where an 800x600 window shows a sight whose layer has a parallax of 1."""
    pixels_a_unit = 600 * 2 ** view["zoom"]
    return (400 + (float(sight["x"]) - float(view["x"])) * pixels_a_unit,
            300 - (float(sight["y"]) - float(view["y"])) * pixels_a_unit)


def arrives(viewer, sight):
    """In the middle of the sky that shows."""
    middle = pytest.approx(viewer.middle_of_open_sky(), abs=1)
    wait_for(lambda: place_in_window(sight, view := viewer.scene()["view"]) == middle
             and viewer.scene()["view"] == view)


def test_n_flies_to_sights_not_yet_seen(launch):
    viewer = launch("voyage")
    assert viewer.scene() == scene_of("voyage")
    seen, flags = [], []
    for _ in range(3):
        sight = next(sight for sight in nearest("voyage", *flags) if sight["name"] not in seen)
        viewer.keys("n")
        arrives(viewer, sight)
        assert sight["name"] in viewer.texts("sight")
        seen.append(sight["name"])
        flags = [f"--{key}={sight[key]}" for key in ("x", "y", "zoom")]


def test_a_click_chooses_a_sights_layer_and_shows_a_card_that_flies_there(launch):
    viewer = launch("voyage")
    galaxy = nearest("voyage")[0]
    viewer.press("Whole scene")
    viewer.click(*map(round, place_in_window(galaxy, viewer.scene()["view"])))
    assert viewer.control("Name").value == "galaxies"
    viewer.press("Fly there")
    arrives(viewer, galaxy)
    assert not viewer.find("Fly there")

    viewer.choose("Placing", "Single")
    assert [sight["name"] for sight in nearest(viewer.screenshot()) if sight["layer"] == "galaxies"] \
        == [galaxy["name"]]

    viewer.press("Export")
    view = viewer.scene()["view"]
    assert view == {key: galaxy[key] for key in ("x", "y", "zoom")} | {"roll": 0}  # It is in the middle.


def test_a_long_label_on_a_card_keeps_clear_of_its_fact(launch):
    viewer = launch("event-horizon", size="1260x680")
    hole = nearest("event-horizon", "--family", "black-hole")[0]
    viewer.keys("n")
    wait_for(lambda: "Approaching side" in viewer.texts("sight"))
    boxes = {control.label: control.box for control in viewer.controls("sight")}
    for label, fact in hole["facts"].items():
        assert boxes[label][2] <= boxes[fact][0], label


def test_places_lists_the_sights_nearby_and_scrolls_to_a_new_bookmark(launch):
    viewer = launch("voyage")
    sight = nearest("voyage")[1]
    viewer.press("Places")
    wait_for(lambda: viewer.control(sight["name"]).value == "drawn")
    viewer.press(sight["name"])
    arrives(viewer, sight)
    viewer.keys("b")
    newest = viewer.find("Bookmark's name")[-1]
    assert newest.value.startswith(sight["name"] + ", a") and not newest.clipped


def test_labels_show_in_the_window_and_not_in_screenshots(launch):
    viewer = launch("voyage", "--no-ui")
    plain = viewer.screenshot().read_bytes()
    viewer.keys("l")
    label = next(text for text in viewer.controls("sky") if text.label == nearest("voyage")[0]["name"])
    assert viewer.screenshot().read_bytes() == plain
    named = viewer.grab()[label.area]
    viewer.keys("l")
    wait_for(lambda: (named - viewer.grab()[label.area] > 100).sum() > 100)


@pytest.mark.parametrize("touch", [("key", "x"), ("click", 4), ("click", 1)], ids=["key", "wheel", "click"])
def test_the_autopilot_stops_at_any_input(launch, touch):
    viewer = launch("voyage", size="1000x320")
    viewer.do(*viewer.at(60, 150), "key", "shift+space")
    assert viewer.control("Autopilot", "toolbar").value == "on"
    viewer.wait_until(lambda scene: scene["view"]["zoom"] > 0.25)
    viewer.do(*touch)
    assert viewer.control("Autopilot", "toolbar").value == "off"
    wait_for(lambda: viewer.scene()["view"] == viewer.scene()["view"])


def test_the_gallery_has_headings_and_draws_its_pictures_under_the_autopilot(launch):
    viewer = launch("voyage", size="1000x400")
    viewer.keys("F6")
    viewer.tab_to("Gallery")
    viewer.burst("Return", "Escape", "shift+space")
    wait_for(lambda: viewer.find("Voyage")[0].value == "drawn")
    assert viewer.control("Autopilot").value == "on"
    assert {"Nebulae and stars", "For games"} < set(viewer.texts("sidebar"))


def test_a_preset_opens_clear_of_the_panel_and_its_sight_is_dragged_and_resized_by_handles(launch):
    viewer = launch("ringed-giant")
    x, y = viewer.control("Move the layer").centre
    assert (x, y) == pytest.approx(viewer.middle_of_open_sky(), abs=1)
    viewer.drag((x, y), (x + 30, y + 30), (x + 60, y + 60))
    scene = viewer.scene()
    giant = scene["layer"][-1]
    step = 0.1 / 2 ** scene["view"]["zoom"]
    assert (float(giant["x"]), float(giant["y"])) == pytest.approx((step, -step))

    x, y = viewer.control("Move the layer").centre
    edge_x, edge_y = viewer.control("Resize the layer").centre
    viewer.drag((edge_x, edge_y), (2 * edge_x - x, 2 * edge_y - y))
    assert viewer.layer("giant")["radius"] == pytest.approx(2 * giant["radius"], rel=0.04)
