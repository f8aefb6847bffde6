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
