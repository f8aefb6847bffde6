import pytest
from harness import Viewer, desktop


@pytest.fixture(scope="session")
def display():
    with desktop() as name:
        yield name


@pytest.fixture
def launch(display, tmp_path):
    """Starts viewers at 800x600. None may report a GL error."""
    viewers = []

    def start(*words):
        viewers.append(Viewer(display, tmp_path, "--size", "800x600", *words))
        return viewers[-1]

    yield start
    for viewer in viewers:
        viewer.process.kill()
        viewer.process.wait()
        assert "OpenGL" not in viewer.log.read_text()
