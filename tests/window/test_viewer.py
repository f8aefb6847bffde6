"""The real binary in a real window."""
import random
import subprocess
from pathlib import Path

import pytest
from harness import command, pixels, scene_of, starfield, wait_for
from PIL import Image


def nebula(scene):
    return next(layer for layer in scene["layer"] if layer["type"] == "nebula")


def slide(viewer):
    x, y = viewer.control("Fineness").centre
    viewer.drag((x, y), (x + 15, y), (x + 30, y), (x + 45, y))


def answer_picker(viewer, name):
    viewer.control("File name")
    viewer.do("type", name)
    viewer.do("key", "Return")


def test_drag_scroll_slide_and_the_screenshot_returns_to_the_same_picture(launch):
    viewer = launch("default")
    viewer.drag((100, 300), (180, 260), (250, 240))
    view = viewer.scene()["view"]
    assert (float(view["x"]), float(view["y"])) == pytest.approx((-0.25, -0.1))
    viewer.do("click", "--repeat", 4, 4)
    wait_for(lambda: viewer.scene()["view"]["zoom"] == pytest.approx(1, abs=1e-9))
    view = viewer.scene()["view"]
    assert (float(view["x"]), float(view["y"])) == pytest.approx((-0.375, -0.05))

    slide(viewer)
    viewer.do(*viewer.at(*viewer.control("Gallery").centre), "click", 4)  # Over a panel, it must not zoom.
    shot = viewer.screenshot()
    assert nebula(scene_of(shot))["scale"] > 3 and scene_of(shot)["view"] == view
    viewer.quit()
    assert not list(Path().glob("*.ini"))

    again = launch(shot, "--no-ui")
    wait_for(lambda: abs(again.grab() - pixels(shot)).max() <= 1)
    assert (pixels(again.screenshot()) == pixels(shot)).all()
    starfield("render", shot, "--size", "800x600", "-o", "rendered.png")
    assert (pixels("rendered.png") == pixels(shot)).all()


def test_keys_pan_zoom_reseed_go_home_drift_and_fill_the_screen(launch):
    viewer = launch("fractal")
    viewer.do("key", "d", "Up", "plus", "r")
    wait_for(lambda: all(float(view[key]) > 0 for view in [viewer.scene()["view"]]
                         for key in ("x", "y", "zoom")))
    assert viewer.scene()["seed"] != "andromeda"
    viewer.do("key", "Home")
    wait_for(lambda: viewer.scene()["view"] == {"x": "0", "y": "0", "zoom": 0, "roll": 0})
    viewer.do("key", "space", "F11")
    wait_for(lambda: viewer.scene()["view"]["zoom"] > 0 and pixels(viewer.screenshot()).shape[1] == 1280)


def test_two_screenshots_in_a_second_are_two_files_even_when_quitting(launch):
    viewer = launch("default", "--screenshot-dir", "new/shots")
    viewer.do("key", "F12", "F12")
    viewer.quit()
    assert len(list(Path("new/shots").iterdir())) == 2


def test_a_screenshot_folder_that_cannot_be_written_gets_one_sentence(launch):
    viewer = launch("default", "--screenshot-dir", "/proc/shots")
    viewer.do("key", "F12")
    viewer.quit()
    [message] = [line for line in viewer.log.read_text().splitlines() if line.startswith("starfield:")]
    assert "choose another folder with --screenshot-dir" in message


def test_undo_save_kill_and_recover(launch):
    viewer = launch("default")
    slide(viewer)
    slid = viewer.scene()
    assert viewer.title().startswith("*")
    viewer.do("key", "ctrl+z")
    assert viewer.scene() == scene_of() and not viewer.title().startswith("*")
    viewer.do("key", "ctrl+shift+z")
    viewer.keys("ctrl+s")
    answer_picker(viewer, "mine")
    wait_for(lambda: viewer.title() == "mine.toml - Starfield")
    assert scene_of("mine.toml") == slid

    viewer.do("key", "r")
    work = viewer.scene()
    wait_for(lambda: any(work["seed"] in path.read_text() for path in Path(".local").rglob("*.toml")))
    viewer.process.kill()
    viewer.process.wait()
    again = launch()
    assert again.scene() == scene_of("odyssey")
    again.do("key", "Return")
    assert again.scene() == work and scene_of("mine.toml") == slid


def test_open_reload_copy_and_paste(launch):
    # Letters beyond Latin-1 make the viewer rebuild its fonts.
    Path("sky.toml").write_text('seed = "Łódź 星"\n')
    viewer = launch("fractal")
    viewer.keys("ctrl+o")
    answer_picker(viewer, "sky.toml")
    wait_for(lambda: viewer.scene()["seed"] == "Łódź 星")
    Path("sky.toml").write_text('seed = "edited outside"\n')
    wait_for(lambda: viewer.scene()["seed"] == "edited outside")
    Path("sky.toml").write_text('seed = "broken"\nzoon = 1\n')
    wait_for(lambda: "sky.toml:2" in viewer.log.read_text())

    viewer.do("key", "ctrl+c")
    viewer.screenshot()
    assert 'seed = "edited outside"' in command("xclip", "-o", "-sel", "clip", env=viewer.env).stdout
    subprocess.run(["xclip", "-sel", "clip"], input=b'seed = "pasted"', env=viewer.env, check=True,
                   stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    wait_for(lambda: viewer.do("key", "ctrl+v") or viewer.scene()["seed"] == "pasted")


def test_open_adds_a_picture_that_holds_no_scene(launch):
    Image.new("RGB", (8, 8), "red").save("ship.png")
    viewer = launch("fractal")
    viewer.keys("ctrl+o")
    answer_picker(viewer, "ship.png")
    viewer.wait_until(lambda scene: len(scene["layer"]) == 2 and scene["layer"][1]["type"] == "picture")


def test_the_export_panel_takes_typed_sizes_and_asks_before_it_overwrites(launch):
    Path("old.png").write_text("precious")
    viewer = launch("fractal")
    viewer.press("Export")
    viewer.enter("Width", 320)
    viewer.enter("Height", 200)
    viewer.press("Export…")
    answer_picker(viewer, "old.png")
    assert "old.png already exists. Replace it?" in viewer.texts("file picker")
    viewer.keys("Escape")
    viewer.press("Export…")
    answer_picker(viewer, "new.png")
    wait_for(Path("new.png").exists)
    starfield("render", "fractal", "--size", "320x200", "-o", "command.png")
    assert Path("new.png").read_bytes() == Path("command.png").read_bytes()
    assert Path("old.png").read_text() == "precious"


@pytest.mark.parametrize("at_launch", [True, False])
def test_a_tile_opens_with_its_settings_and_exports_as_itself(launch, at_launch):
    starfield("render", "quiet", "--tileable", "--transparent", "--size", "96x64", "-o", "tile.png")
    viewer = launch("tile.png" if at_launch else "fractal")
    if not at_launch:
        viewer.keys("ctrl+o")
        answer_picker(viewer, "tile.png")
    viewer.press("Export…")
    answer_picker(viewer, "again.png")
    wait_for(Path("again.png").exists)
    assert Path("again.png").read_bytes() == Path("tile.png").read_bytes()


def test_a_double_click_on_save_does_not_answer_the_question_about_overwriting(launch):
    Path("sky.toml").write_text("precious")
    viewer = launch("fractal")
    viewer.do("key", "ctrl+s")
    viewer.do(*viewer.at(*viewer.control("Save").centre), "click", "--repeat", 2, 1)
    assert viewer.find("Replace") and Path("sky.toml").read_text() == "precious"
    viewer.press("Replace")
    wait_for(lambda: viewer.title() == "sky.toml - Starfield")


def random_action(viewer, chance, width, height):
    """Two to four events."""
    # No key here can type a path that leads out of the scratch folder.
    keys = ("Tab F1 Escape Escape Home space r b p w plus minus Left 1 9 e comma BackSpace Delete "
            "ctrl+z ctrl+shift+z ctrl+c ctrl+v ctrl+f shift+r").split()
    # The menu at the top left holds Quit.
    start, end = (viewer.at(chance.randrange(min(45, width - 1), width), chance.randrange(height))
                  for _ in range(2))
    press = ("key", "--delay", 1, chance.choice(keys))
    actions = [press, (*press, "Escape")]
    if width > 100 and height > 50:
        actions += [(*start, "click", "--delay", 1, button) for button in (1, 1, chance.randint(3, 5))]
        actions += [(*start, "mousedown", 1, *end, "mouseup", 1)]
    return chance.choice(actions)


def test_over_a_thousand_random_actions_end_with_no_crash_and_no_gl_error(launch):
    chance = random.Random(1)
    viewer = launch("galaxy-map", size="1x1")  # Which lifts the least size.
    sizes = [(640, 480), (1, 1), (560, 400), (900, 2), (640, 480), (3, 500), (900, 60), (120, 90), (600, 500)]
    for width, height in sizes:
        viewer.do("windowsize", viewer.window, width, height, "windowmove", viewer.window, 100, 100)
        for _ in range(4 if min(width, height) > 100 else 1):
            viewer.do(*(word for _ in range(50) for word in random_action(viewer, chance, width, height)))
            viewer.screenshot()
    viewer.process.terminate()
    assert viewer.process.wait(90) == 0, viewer.log.read_text()
