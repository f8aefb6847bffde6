"""The Export panel, in the real window."""
import re
from pathlib import Path

from harness import wait_for


def test_a_checkerboard_shows_that_an_export_is_transparent_even_after_a_restart(launch):
    def shows_squares(viewer):
        sky = viewer.grab()[220:380, 40:400]
        return all((sky == grey).all(axis=2).mean() > 0.2 for grey in (48, 80))

    viewer = launch("parallax")
    viewer.press("Export")
    assert not shows_squares(viewer)
    viewer.press("Transparent")
    wait_for(lambda: shows_squares(viewer))
    viewer.quit()

    viewer = launch("parallax")
    viewer.press("Export")
    viewer.press("Tileable")
    wait_for(lambda: shows_squares(viewer))
    viewer.press("Transparent")
    wait_for(lambda: not shows_squares(viewer))


def test_a_gif_can_be_exported_at_once_and_is_as_large_as_the_panel_said(launch):
    viewer = launch("default")
    viewer.press("Export")
    viewer.press("Film")
    viewer.choose("Format", "GIF")
    assert viewer.control("Export…").enabled
    viewer.enter("Length", 0.5)
    least, most = re.search(r"will be about (\S+) to (\S+) MB", " ".join(viewer.texts())).groups()
    viewer.press("Export…")
    viewer.keys("a Return")
    wait_for(Path("a.gif").exists)
    assert float(least) < Path("a.gif").stat().st_size / 1e6 < float(most)

    viewer.enter("Length", 3000)
    assert not viewer.control("Export…").enabled and "million pixels" in " ".join(viewer.texts())


def test_nothing_under_a_film_is_clipped_when_solo_adds_a_line(launch):
    viewer = launch("default")
    viewer.press("Solo: show this layer alone", beside="nebula")
    viewer.press("Export")
    viewer.press("Film")
    assert any(text.startswith("Solo is on") for text in viewer.texts())
    for label in ("Preview", "Export…", "Keep the timeline on while I tune"):
        assert [control.clipped for control in viewer.find(label)] == [False], label


def test_every_tab_can_be_read_in_a_small_window(launch):
    viewer = launch("fractal", size="480x320")
    viewer.press("Export")
    for kind in ("Film", "Stars", "Skybox", "Picture"):
        viewer.press(kind)
        buttons = [one for one in viewer.controls("sidebar") if one.kind in ("button", "checkbox")]
        assert [control.label for control in buttons if control.cut_short] == []
        assert [control.label for control in buttons if control.box[2] > control.viewport[2]] == []
