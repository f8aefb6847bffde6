"""The preview of a film, and the viewer as a screensaver, in the real window."""
from harness import pixels, scene_of, starfield, wait_for


def test_the_preview_shows_the_films_own_frames_and_leaves_the_scene_alone(launch):
    def shows(number):
        def blocks(picture):
            return picture[:232, :416].reshape(29, 8, 52, 8, 3).mean((1, 3))

        return abs(blocks(viewer.grab()[188:, 10:]) - blocks(pixels(f"{number}.png"))).mean() < 4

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


def test_flags_start_it_as_a_screensaver(launch):
    viewer = launch("fractal", *"--fullscreen --no-ui --hide-pointer --drift --max-fps 20".split())
    wait_for(lambda: viewer.grab().shape[:2] == (720, 1280))
    viewer.wait_until(lambda scene: scene["view"] != scene_of("fractal")["view"])
    assert not viewer.controls("toolbar") and not viewer.controls("sidebar")


def test_a_flag_starts_the_autopilot(launch):
    viewer = launch("voyage", "--autopilot", "--no-ui", size="320x180")
    viewer.wait_until(lambda scene: scene["view"]["zoom"] > scene_of("voyage")["view"]["zoom"] + 0.2)
