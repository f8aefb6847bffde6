import pytest
from harness import Viewer, desktop


@pytest.fixture(scope="session")
def display():
    with desktop() as name:
        yield name


@pytest.fixture
def launch(display, tmp_path):
    """Starts viewers at 800x600, or with size=None at their own size. No viewer may report a GL error."""
    viewers = []

    def start(*words, size="800x600", **variables):
        viewers.append(Viewer(display, tmp_path, *(["--size", size] if size else []), *words, **variables))
        # SDL reads the live state of the modifiers when it learns of the focus. If a later Ctrl were down by
        # then, it would be applied to the keys that came before it.
        viewers[-1].wait_for_keyboard()
        return viewers[-1]

    yield start
    for viewer in viewers:
        viewer.process.kill()
        viewer.process.wait()
        assert "OpenGL" not in viewer.log.read_text()
