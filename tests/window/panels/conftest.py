from pathlib import Path

import pytest


@pytest.fixture
def viewer(launch):
    """A scene that is quick to draw."""
    Path("sun.toml").write_text('[[layer]]\ntype = "sun"\ncore_radius = 0.11\n')
    return launch("sun.toml")
