"""The check with which every window test ends must be able to fail."""
import numpy as np
import pytest
from screen import assert_shows_its_sky


@pytest.mark.parametrize("spoil", [np.zeros_like, lambda screen: np.roll(screen, 2, axis=1),
                                   lambda screen: 0.7 * screen], ids=["black", "shifted", "dim"])
def test_it_refuses_a_wrong_screen_even_of_a_sky_that_is_mostly_black(launch, monkeypatch, spoil):
    viewer = launch("fractal")
    grab = viewer.grab
    with monkeypatch.context() as patch, pytest.raises(AssertionError, match="as its scene says"):
        patch.setattr(viewer, "grab", lambda: spoil(grab()))
        assert_shows_its_sky(viewer, seconds=0)
