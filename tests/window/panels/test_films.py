"""The timeline and the preview of a film, and the viewer as a screensaver, in the real window."""
from pathlib import Path

from harness import pixels, scene_of, starfield, wait_for


def test_the_preview_shows_the_films_own_frames_and_leaves_the_scene_alone(launch):
    def shows(number):
        def blocks(picture):
            return picture[:232, :416].reshape(29, 8, 52, 8, 3).mean((1, 3))

        left, top, _, _ = viewer.control_list().sky.box
        return abs(blocks(viewer.grab()[top:, left:]) - blocks(pixels(f"{number}.png"))).mean() < 4

    for number in (0, 299):
        starfield(*"animate default --zoom-rate 0.15 --pan 0.02,0 --fps 30 --frames 300".split(),
                  "--size", "418x235", "--range", f"{number}:{number + 1}", "-o", "%d.png")
    viewer = launch("default")
    viewer.press("Export")
    viewer.press("Film")
    wait_for(lambda: shows(0))
    scrubber = viewer.control("Preview")
    viewer.drag(scrubber.centre, (scrubber.box[2] + 5, scrubber.centre[1]))
    wait_for(lambda: shows(299))
    viewer.press("Play this very film here")
    wait_for(lambda: not shows(299))
    assert viewer.scene() == scene_of("default") and not viewer.title().startswith("*")


def test_a_shot_is_directed_on_the_timeline_and_all_of_it_can_be_undone(launch):
    def seconds_of(key):
        return float(viewer.control(key).value)

    viewer = launch("fractal", size="1200x660")
    assert not viewer.controls("timeline")
    viewer.press("Export")
    viewer.press("Film")
    viewer.press("Add this view")
    for roll in (20, 50):
        viewer.enter("Roll", roll)
        viewer.press("Add this view")
    viewer.enter("Length of the film", 10)
    assert abs(seconds_of("Key 2") - 4) < 0.05 and seconds_of("Key 3") == 9.97
    viewer.press("Ease out")
    first, second, last = (viewer.control(f"Key {number}").centre for number in (1, 2, 3))
    wanted = seconds_of("Key 2") + 3
    viewer.drag(second, (second[0] + round(0.3 * (last[0] - first[0])), second[1]))
    assert abs(seconds_of("Key 2") - wanted) < 0.11 and seconds_of("Key 3") == 9.97
    viewer.press("Key 2")
    scene = viewer.scene()
    assert [key["roll"] for key in scene["bookmark"]] == [0, 20, 50] and scene["view"]["roll"] == 20
    assert scene["ease_out"] and scene["tour_seconds"] == 10

    plain = viewer.grab()
    viewer.press("Thirds")
    wait_for(lambda: ((viewer.grab() - plain)[100:450, :820].mean((0, 2)) > 50).sum() == 2)
    viewer.press("Thirds")
    viewer.keys_slowly("ctrl+z " * 6 + "Home")
    viewer.wait_until(lambda scene: scene == scene_of("fractal"))
    viewer.press("Layers", nth=0)
    assert not viewer.controls("timeline")


def test_a_stored_shot_opens_with_its_keys_on_the_timeline(launch):
    keys = "".join(f'[[bookmark]]\nx = "{x}"\nkeeps_settings = true\n' for x in (0, 1))
    Path("shot.toml").write_text(starfield("scene", "fractal").stdout + keys)
    viewer = launch(Path("shot.toml").resolve(), size="1200x660")
    viewer.press("Export")
    viewer.press("Film")
    assert float(viewer.control("Key 2").value) > 1


def test_a_key_and_a_drag_with_shift_roll_the_sky(launch):
    viewer = launch("fractal", "--no-ui", size="400x400")
    viewer.do("keydown", "shift")
    viewer.drag((350, 200), (300, 100), (202, 50))
    viewer.do("keyup", "shift")
    assert viewer.scene()["view"]["roll"] == 90
    viewer.keys("e")
    viewer.wait_until(lambda scene: scene["view"]["roll"] < 88)


def test_flags_start_it_as_a_screensaver(launch):
    viewer = launch("fractal", *"--fullscreen --no-ui --hide-pointer --drift --max-fps 20".split())
    wait_for(lambda: viewer.grab().shape[:2] == (720, 1280))
    viewer.wait_until(lambda scene: scene["view"] != scene_of("fractal")["view"])
    assert not viewer.controls("toolbar") and not viewer.controls("sidebar")


def test_a_flag_starts_the_autopilot(launch):
    viewer = launch("voyage", "--autopilot", "--no-ui", size="320x180")
    viewer.wait_until(lambda scene: scene["view"]["zoom"] > scene_of("voyage")["view"]["zoom"] + 0.2)
