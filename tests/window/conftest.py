import pytest
from harness import desktop
from viewer import Viewer, close_all


@pytest.fixture(scope="session")
def display():
    with desktop() as name:
        yield name


@pytest.fixture
def launch(display, tmp_path):
    """Starts viewers at 800x600, or with size=None at their own size."""
    viewers = []

    def start(*words, size="800x600", **variables):
        viewers.append(Viewer(display, tmp_path, *(["--size", size] if size else []), *words, **variables))
        # SDL reads the live state of the modifiers when it learns of the focus. If a later Ctrl were down by
        # then, it would be applied to the keys that came before it.
        viewers[-1].wait_for_keyboard()
        return viewers[-1]

    yield start
    close_all(viewers)
