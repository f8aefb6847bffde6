"""What is typed is what is meant. Places are those of an 800x600 window at the usual scale."""
from pathlib import Path

import pytest

NAME_FIELD = (650, 188)
CORE_RADIUS = (650, 280)


@pytest.fixture
def viewer(launch):
    """A scene that is quick to draw."""
    Path("sun.toml").write_text('[[layer]]\ntype = "sun"\ncore_radius = 0.11\n')
    return launch("sun.toml")


def test_typing_the_value_that_is_there_keeps_all_of_it(viewer):
    viewer.click(*CORE_RADIUS)
    viewer.keys_slowly("0 period 1 1 Return")
    assert viewer.layer("sun")["core_radius"] == 0.11
    viewer.click(*CORE_RADIUS)
    viewer.keys_slowly("0 period 1 2 Return")
    assert viewer.layer("sun")["core_radius"] == 0.12


def test_escape_takes_back_what_was_typed(viewer):
    before = viewer.scene()
    for field in (CORE_RADIUS, NAME_FIELD):
        viewer.click(*field)
        viewer.keys_slowly("0 Escape")
        assert viewer.scene() == before
