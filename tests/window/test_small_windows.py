"""All can be reached in the least window, and at the largest interface scale."""
from pathlib import Path

import pytest
from harness import pixels, wait_for

LAST_ROW = (360, 289)  # In a 480x320 window, as are these.
MENU, SETTINGS = (29, 29), (376, 29)


@pytest.mark.parametrize("scale, fitting", [(1, 1), (3, 2)])
def test_the_last_parameter_can_be_reached_and_dialogs_stay_inside(launch, scale, fitting):
    Path(".config/starfield").mkdir(parents=True)
    Path(".config/starfield/settings.toml").write_text(f'interface_scale = "{scale}"\nshow_hint = "false"\n')
    Path("suns.toml").write_text('[[layer]]\ntype = "sun"\nvisible = false\n' * 8)
    viewer = launch("suns.toml", size=f"{480 * fitting}x{320 * fitting}")

    def place(x, y):
        return x * fitting, y * fitting

    viewer.screenshot()
    viewer.do(*viewer.at(*place(*LAST_ROW)), "click", "--repeat", 20, "--delay", 10, 5)
    viewer.screenshot()
    viewer.click(*place(*LAST_ROW))  # Which opens the fold.
    viewer.do("click", "--repeat", 30, "--delay", 10, 5)
    viewer.screenshot()
    viewer.click(*place(*LAST_ROW))
    viewer.burst("ctrl+a", *"end", "Return")
    assert viewer.scene()["layer"][0]["seed"] == "end"

    for opening in (("key", "F1"), (*viewer.at(*place(*MENU)), "click", 1),
                    (*viewer.at(*place(*SETTINGS)), "click", 1), ("key", "ctrl+o")):
        viewer.do(*opening)
        viewer.screenshot()
        seen = viewer.grab()
        assert max(edge.max() for edge in (seen[0], seen[-1], seen[:, 0], seen[:, -1])) < 8, opening
        viewer.keys("Escape")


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
