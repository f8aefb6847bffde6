"""The Export panel, in the real window."""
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
