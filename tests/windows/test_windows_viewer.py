"""The real window of the Windows build, under Wine."""
import shutil

import pytest
from harness import pixels, scene_of, wait_for
from viewer import Viewer, close_all


@pytest.fixture
def launch(windows, tmp_path):
    viewers = []

    def start(*words):
        viewers.append(Viewer(windows.display, tmp_path, "--size", "800x600", *words,
                              program=("wine", windows.program), **windows.variables))
        viewers[-1].pictures = windows.user / "Pictures"
        viewers[-1].wait_for_keyboard()
        return viewers[-1]

    yield start
    close_all(viewers)
    for kind in ("Local", "Roaming"):
        shutil.rmtree(windows.user / "AppData" / kind / "Starfield", ignore_errors=True)


def test_a_drag_a_scroll_and_a_screenshot(launch, windows):
    viewer = launch("default", "--no-ui")
    viewer.drag((400, 300), (300, 300), (250, 360))
    view = viewer.scene()["view"]
    assert (float(view["x"]), float(view["y"])) == pytest.approx((0.25, 0.1), abs=0.005)
    viewer.do("click", 4)
    viewer.wait_until(lambda scene: scene["view"]["zoom"] > 0.1)
    # Messages lie over the lower part.
    wait_for(lambda: abs(viewer.grab() - pixels(viewer.screenshot()))[:400].mean() < 0.5)
    viewer.quit()
    assert (windows.user / "AppData/Roaming/Starfield/settings.toml").exists()


def test_unsaved_work_comes_back_after_a_crash(launch, windows):
    viewer = launch("fractal")
    viewer.keys("r")
    seed = viewer.scene()["seed"]
    copies = windows.user / "AppData/Local/Starfield"
    wait_for(lambda: any(seed in path.read_text() for path in copies.glob("*.toml")))
    viewer.process.kill()
    viewer.process.wait()
    viewer = launch()
    viewer.keys_slowly("Return")
    viewer.wait_until(lambda scene: scene["seed"] == seed)


def test_a_save_replaces_the_file(launch, tmp_path):
    path = tmp_path / "небо.toml"
    path.write_text('[[layer]]\ntype = "fractal_stars"\n')
    viewer = launch(path.name)
    viewer.keys_slowly("r ctrl+s")
    seed = viewer.scene()["seed"]
    wait_for(lambda: scene_of(path)["seed"] == seed != "andromeda")
    assert not list(tmp_path.glob("*.part"))


def test_a_shortcut_takes_the_keyboard_to_a_field(launch):
    viewer = launch("default")
    viewer.keys_slowly("F2")
    viewer.screenshot()
    viewer.keys("v e i l Return")
    assert viewer.layer("veil")["type"] == "nebula"


def test_a_scene_and_a_screenshot_are_saved_on_a_network_share(launch, windows):
    path = windows.share / "shared.toml"
    path.write_text('[[layer]]\ntype = "fractal_stars"\n')
    viewer = launch(r"\\nas\share\shared.toml", "--screenshot-dir", r"\\nas\share\Pictures")
    viewer.pictures = windows.share / "Pictures"
    viewer.keys_slowly("r ctrl+s")
    seed = viewer.scene()["seed"]
    wait_for(lambda: scene_of(path)["seed"] == seed != "andromeda")
