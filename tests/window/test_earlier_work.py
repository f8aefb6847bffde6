"""Unsaved work can be found again. Places are those of an 800x600 window at the usual scale."""
from pathlib import Path

from harness import scene_of, wait_for

OFFERED_PICTURE = (slice(105, 150), slice(65, 150))
FIRST_LISTED = (600, 150)


def test_work_that_another_scene_replaced_outlives_a_restart_with_its_name(launch):
    Path("green.toml").write_text('[[layer]]\ntype = "sun"\nhalo_color = "#00ff00"\nhalo_falloff = 4\n')
    viewer = launch("green.toml")
    viewer.keys("r")
    work = viewer.scene()
    viewer.keys("shift+r r")
    viewer.quit()

    again = launch()
    again.keys("Return ctrl+shift+o")
    again.screenshot()
    again.click(*FIRST_LISTED)
    assert again.scene() == work != scene_of("green.toml")
    again.quit()

    def offer_is_green():
        red, green, _ = last.grab()[OFFERED_PICTURE].mean(axis=(0, 1))
        return green > red + 40

    last = launch()
    wait_for(offer_is_green)
    last.keys("Return")
    wait_for(lambda: last.title() == "*green.toml - Starfield")
