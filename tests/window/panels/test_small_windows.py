"""All can be reached in the least window, and at the largest interface scale."""
from pathlib import Path

import pytest
from harness import pixels, wait_for


@pytest.mark.parametrize("scale, fitting", [(1, 1), (3, 2)])
def test_the_last_parameter_can_be_reached_and_dialogs_stay_inside(launch, scale, fitting):
    Path(".config/starfield").mkdir(parents=True)
    Path(".config/starfield/settings.toml").write_text(f'interface_scale = "{scale}"\nshow_hint = "false"\n')
    Path("suns.toml").write_text('[[layer]]\ntype = "sun"\nvisible = false\n' * 8)
    viewer = launch("suns.toml", size=f"{480 * fitting}x{320 * fitting}")

    viewer.press("Fine tuning")
    viewer.enter("Seed", "end")
    assert viewer.scene()["layer"][0]["seed"] == "end"

    for panel, opener in (("help", "Controls"), ("menu", "Open, save and more"), ("menu", "Settings")):
        viewer.press(opener)
        assert not viewer.panel(panel).clipped, opener
        viewer.keys("Escape")
    viewer.keys("ctrl+o")
    assert not any(control.clipped for control in [viewer.panel("file picker"), *viewer.find("Cancel")])


def test_no_tab_is_cut_short_in_the_least_window(launch):
    viewer = launch("fractal", size="480x320")
    viewer.press("Export")
    tabs = [viewer.control(label) for label in ("Gallery", "Picture", "Skybox")]
    assert not any(tab.cut_short or tab.clipped for tab in tabs)


def test_a_very_flat_window_shows_and_saves_a_view_of_bounded_width(launch):
    viewer = launch("default", "--no-ui", size="1200x4")
    picture = pixels(viewer.screenshot())
    assert picture.shape[:2] == (100, 1200)
    wait_for(lambda: abs(viewer.grab() - picture[48:52]).max() <= 1)


def test_the_window_has_a_least_size(launch):
    viewer = launch("fractal")
    viewer.do("windowsize", viewer.window, 100, 100)
    wait_for(lambda: pixels(viewer.screenshot()).shape[:2] != (600, 800))
    assert pixels(viewer.screenshot()).shape[:2] == (320, 480)


@pytest.mark.parametrize("size, folded", [("800x600", True), ("1200x600", False)])
def test_a_card_leaves_its_sight_in_view_until_the_user_unfolds_it(launch, size, folded):
    viewer = launch("voyage", size=size)
    viewer.keys("n")
    viewer.control("Keep")
    toggle = "Show the details" if folded else "Hide the details"
    wait_for(lambda: viewer.find(toggle) and viewer.panel("sight").box[0] < 20)
    _, _, right, bottom = viewer.panel("sight").box
    x, y = viewer.middle_of_open_sky()
    assert right < x or bottom < y
    assert bool(viewer.find("Copy the address")) != folded
    viewer.press(toggle)
    assert bool(viewer.find("Copy the address")) == folded
