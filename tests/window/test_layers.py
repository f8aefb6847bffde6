"""The Layers panel. Places are those of an 800x600 window at the usual scale."""
from pathlib import Path

import pytest

DUPLICATE = (742, 150)


@pytest.fixture
def viewer(launch):
    """A scene that is quick to draw."""
    Path("sun.toml").write_text('[[layer]]\ntype = "sun"\ncore_radius = 0.11\n')
    return launch("sun.toml")


def test_a_duplicate_is_a_true_copy_until_its_die_is_rolled(viewer):
    viewer.click(*DUPLICATE)
    assert viewer.layer("sun_2") == viewer.layer("sun") | {"name": "sun_2"}
    viewer.burst("ctrl+f", *"2", "space", *"seed", "Tab", "Tab", "space")
    assert viewer.layer("sun_2")["seed"] != viewer.layer("sun")["seed"]
