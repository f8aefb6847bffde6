"""Unsaved work, the last view and the window's size all outlive a restart."""
from pathlib import Path

import pytest
from harness import command, scene_of, wait_for
from Xlib import X
from Xlib.display import Display
from Xlib.protocol.event import ClientMessage


def test_work_that_another_scene_replaced_outlives_a_restart_with_its_name(launch):
    Path("green.toml").write_text('[[layer]]\ntype = "sun"\nhalo_color = "#00ff00"\nhalo_falloff = 4\n')
    viewer = launch("green.toml")
    viewer.keys("r")
    work = viewer.scene()
    viewer.keys("shift+r r")
    viewer.quit()

    again = launch()
    again.keys("Return ctrl+shift+o")
    again.press("green.toml")
    assert again.scene() == work != scene_of("green.toml")
    again.quit()

    last = launch()
    left, top, _, bottom = last.control("green.toml", "recovery").box

    def offer_is_green():
        red, green, _ = last.grab()[top:bottom, left:left + bottom - top].mean(axis=(0, 1))
        return green > red + 40

    wait_for(offer_is_green)
    last.keys("Return")
    wait_for(lambda: last.title() == "*green.toml - Starfield")


def test_the_view_that_was_left_comes_back_unless_flags_ask_for_another(launch):
    viewer = launch("fractal")
    viewer.keys("r")
    viewer.press("Gallery")
    viewer.press("Parallax")
    viewer.drag((100, 200), (150, 200), (200, 200))
    left = viewer.scene()
    viewer.quit()

    again = launch()
    assert again.scene() == left and not again.controls("recovery")
    again.quit()
    assert launch("--zoom", 3).scene() == scene_of("odyssey", "--zoom", 3)


def test_the_window_comes_back_at_its_size_and_maximised(launch):
    def size(viewer):
        return viewer.do("getwindowgeometry", viewer.window).split()[-1]

    def is_maximised(viewer):
        return "MAXIMIZED_VERT" in command("xprop", "-id", viewer.window, env=viewer.env).stdout

    def toggle_maximised(viewer):
        server = Display(viewer.env["DISPLAY"])
        state, *ways = (server.intern_atom("_NET_WM_STATE" + name)
                        for name in ("", "_MAXIMIZED_VERT", "_MAXIMIZED_HORZ"))
        event = ClientMessage(window=int(viewer.window), client_type=state, data=(32, [2, *ways, 1, 0]))
        server.screen().root.send_event(event, X.SubstructureRedirectMask)
        server.sync()
        server.close()

    viewer = launch("fractal", size=None)
    viewer.do("windowsize", "--sync", viewer.window, 700, 500)
    viewer.sync()
    toggle_maximised(viewer)
    wait_for(lambda: size(viewer).startswith("1280x"))
    viewer.sync()
    viewer.quit()

    again = launch(size=None)
    wait_for(lambda: is_maximised(again) and size(again).startswith("1280x"))
    toggle_maximised(again)
    wait_for(lambda: size(again) == "700x500")


@pytest.mark.parametrize("words", ["voyage --no-ui --autopilot", "--drift", "fractal"])
def test_a_run_that_nobody_touched_leaves_the_last_place_and_the_last_work_alone(launch, words):
    def leave_untouched():
        untouched = launch(*words.split(), size="480x320")
        start = untouched.scene()["view"]
        untouched.wait_until(lambda scene: "--" not in words or scene["view"] != start)
        untouched.quit()

    viewer = launch("parallax")
    viewer.drag((100, 200), (150, 200), (200, 200))
    left = viewer.scene()
    viewer.quit()
    leave_untouched()
    again = launch()
    assert again.scene()["view"] == left["view"]

    again.keys("r")
    seed = again.scene()["seed"]
    again.quit()
    leave_untouched()
    last = launch()
    last.press("Restore")
    assert last.scene()["seed"] == seed


def test_bookmarks_are_there_whenever_one_is_in_their_sky(launch):
    viewer = launch("fractal")
    viewer.keys("b")
    made = viewer.scene()["bookmark"]
    viewer.quit()

    other = launch("fractal", "--seed", "another")
    other.press("Places")
    assert not other.find("Place 1")
    other.quit()

    again = launch("fractal", "--zoom", 3, "--set", "fractal_stars.gain=3")
    again.press("Places")
    again.control("Place 1")
    again.press("Remove")
    assert not again.find("Place 1")
    again.keys("ctrl+z")
    again.press("Add to this scene and its tour")
    again.keys("ctrl+z")
    again.press("Add to this scene and its tour")
    assert again.scene()["bookmark"] == made


def test_discarding_can_be_undone_and_leaves_the_bookmarks(launch):
    viewer = launch()
    viewer.keys("b")
    name = viewer.scene()["bookmark"][0]["name"]
    viewer.quit()

    again = launch()
    again.press("Discard")
    again.press("Places")
    again.control(name)
    again.keys("ctrl+z")
    again.press("Restore")
    assert again.scene()["bookmark"][0]["name"] == name
