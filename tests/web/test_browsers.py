"""The first things that a visitor does, in each browser engine."""
import pytest
from browsers import BROWSERS, browser_viewer
from harness import desktop, pixels, scene_of, starfield, wait_for


@pytest.mark.parametrize("name", BROWSERS)
def test_it_loads_and_takes_a_drag_a_scroll_a_slider_and_a_download(name, tmp_path):
    with desktop("800x500") as display, browser_viewer(name, display, tmp_path) as viewer:
        opened = viewer.scene()
        assert opened["layer"] == scene_of("odyssey")["layer"]
        viewer.check_screen()

        viewer.drag((300, 300), (250, 300), (175, 300))
        assert float(viewer.scene()["view"]["x"]) - float(opened["view"]["x"]) == pytest.approx(
            0.25 / 2 ** opened["view"]["zoom"], rel=0.05)
        viewer.do("click", 4)
        viewer.wait_until(lambda scene: scene["view"]["zoom"] > opened["view"]["zoom"] + 0.1)
        x, y = next(control for control in viewer.controls() if control.kind == "slider").centre
        viewer.drag((x, y), (x + 10, y), (x + 20, y))
        assert viewer.scene()["layer"] != opened["layer"]
        viewer.check_screen()

        viewer.press("Save a screenshot")
        saved = wait_for(lambda: [path for path in viewer.pictures.glob("*.png")
                                  if path.read_bytes()[-8:-4] == b"IEND"])[0]
        if name == "webkit":  # It opens a chooser only during the click.
            (viewer.pictures / "chosen.toml").write_text(starfield("scene", "fractal").stdout)
            viewer.press("Open, save and more")
            viewer.press("Open…")
            viewer.wait_until(lambda scene: scene["layer"] == scene_of("fractal")["layer"])
    starfield("render", saved, "--size", "800x500", "-o", "desktop.png")
    assert abs(pixels(saved) - pixels("desktop.png")).mean() < 1
