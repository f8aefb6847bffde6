"""The viewer as a Wayland client. Weston shows in a window of the X server, and gets its input there."""
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

import pytest
from harness import PROGRAM, desktop, environment, pixels, wait_for
from viewer import Viewer

WIDTH, HEIGHT = 800, 600  # Before scaling.


class WaylandViewer(Viewer):
    def _find_window(self):
        search = "xdotool search --onlyvisible --class Weston"
        return subprocess.run(search.split(), env=self.env, capture_output=True, text=True).stdout.strip()


@pytest.fixture(params=[1, 2])
def scale(request):
    return request.param


@contextmanager
def weston_session(scale, home, scene):
    """Gives Weston and a viewer, which fills Weston's screen and cannot fall back on X11."""
    with desktop("1920x1280") as display, tempfile.TemporaryDirectory() as sockets:
        flags = (f"--backend=x11-backend.so --shell=kiosk-shell.so --use-pixman --no-config --socket=sky "
                 f"--width={WIDTH} --height={HEIGHT} --scale={scale}").split()
        with subprocess.Popen(["weston", *flags], env=environment(DISPLAY=display, XDG_RUNTIME_DIR=sockets),
                              stderr=subprocess.DEVNULL) as weston:
            running = None
            try:
                wait_for(Path(sockets, "sky").exists)
                # SDL's Wayland driver does not free all that it has at the end.
                running = WaylandViewer(display, home, scene, XDG_RUNTIME_DIR=sockets,
                                        WAYLAND_DISPLAY="sky", program=("env", "-u", "DISPLAY", PROGRAM),
                                        LSAN_OPTIONS="detect_leaks=0")
                wait_for(lambda: running.grab().std() > 5)
                yield weston, running
            finally:
                if running:
                    running.process.kill()
                    running.process.wait()
                weston.terminate()


@pytest.fixture
def viewer(scale, tmp_path):
    with weston_session(scale, tmp_path, "default") as (_, running):
        yield running
        running.check_screen()
        running.quit()


def test_it_keeps_the_work_and_quits_when_the_compositor_dies(tmp_path):
    with weston_session(1, tmp_path, "fractal") as (weston, viewer):
        viewer.keys("r")
        seed = viewer.scene()["seed"]
        wait_for(lambda: not viewer.controls("notice 1"))  # Nothing is drawn after this.
        weston.kill()
        assert viewer.process.wait(90) == 0
    assert any(seed in path.read_text() for path in tmp_path.rglob("recovery-*.toml"))


def test_a_click_a_drag_a_scroll_and_a_screenshot_at_the_screens_own_resolution(viewer, scale):
    def on_screen(x, y):
        return x * scale, y * scale

    viewer.do(*viewer.at(5, 5), "sleep", 0.2)  # Weston does not follow the move that enters its window.
    seed = viewer.scene()["seed"]
    viewer.click(*on_screen(*viewer.control("Roll a new seed").centre))
    assert viewer.scene()["seed"] != seed
    viewer.keys("Tab")
    viewer.drag(on_screen(400, 300), on_screen(300, 300), on_screen(250, 360))
    view = viewer.scene()["view"]
    assert (float(view["x"]), float(view["y"])) == pytest.approx((0.25, 0.1), abs=0.005)
    viewer.do("click", 4)
    viewer.wait_until(lambda scene: scene["view"]["zoom"] > 0.1)
    assert pixels(viewer.screenshot()).shape[:2] == (HEIGHT * scale, WIDTH * scale)
    # Messages lie over the lower part.
    wait_for(lambda: abs(viewer.grab() - pixels(viewer.screenshot()))[:200 * scale].mean() < 0.5)
