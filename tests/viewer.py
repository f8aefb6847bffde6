"""Drives the viewer's real window, with real input."""
import signal
import subprocess
import time
from collections.abc import Callable
from contextlib import closing
from pathlib import Path
from typing import Any

import numpy as np
from control_list import Control, ControlList
from harness import PROGRAM, command, environment, wait_for
from screen import assert_shows_its_sky
from Xlib import X
from Xlib.display import Display

RIGHT_SHIFT = 62  # As an X key code. It makes the viewer list its controls.
DOUBLE_CLICK_SECONDS = 0.5  # SDL's limit.


class Viewer:
    """One running viewer, driven through xdotool."""

    def __init__(self, display: str, home: Path, *words: object,
                 program: tuple[object, ...] = (PROGRAM,), **more: object) -> None:
        self.home = home
        self.pictures = home / "Pictures"
        # Relative, so that it means the same under Wine.
        self.list_name = Path(f".controls-{time.monotonic_ns()}.tsv")
        self.env = environment(DISPLAY=display, HOME=home, STARFIELD_CONTROLS=self.list_name, **more)
        self.log = home / f"viewer-{time.monotonic_ns()}.log"
        with self.log.open("w") as log:
            self.process = subprocess.Popen(list(map(str, program + words)), env=self.env, cwd=home,
                                            stderr=log)
        self._last_click = 0.0, 0, 0
        self.window = wait_for(self._find_window)
        self.do("windowactivate", "--sync", self.window)

    def _find_window(self) -> str:
        assert self.process.poll() is None, self.log.read_text()
        search = f"xdotool search --all --onlyvisible --pid {self.process.pid} --name Starfield"
        return subprocess.run(search.split(), env=self.env, capture_output=True, text=True).stdout.strip()

    def do(self, *words: object) -> str:
        return command("xdotool", *words, env=self.env).stdout.strip()

    def at(self, x: int, y: int) -> tuple[object, ...]:
        return "mousemove", "--window", self.window, x, y

    def control_list(self) -> ControlList:
        """Of the window as it is once all earlier input has been handled."""
        path = self.home / self.list_name
        path.unlink(missing_ok=True)
        self.do("key", "--delay", 1, RIGHT_SHIFT)
        wait_for(lambda: path.exists() or self.process.poll() is not None, pause=0.01)
        assert path.exists(), self.log.read_text()
        return ControlList.parse(path.read_text(encoding="utf-8", errors="replace"))

    def controls(self, panel: str | None = None) -> list[Control]:
        """The controls and texts in the window."""
        return [control for control in self.control_list().controls if panel in (None, control.panel)]

    def wait_for_keyboard(self) -> None:
        """A key that is sent to a new window before its program is listening is lost, so this tries again."""
        path = self.home / self.list_name
        path.unlink(missing_ok=True)

        def answers() -> bool:
            self.do("key", RIGHT_SHIFT)
            give_up = time.monotonic() + 8
            wait_for(lambda: path.exists() or time.monotonic() > give_up, pause=0.01)
            return path.exists()
        wait_for(answers)

    def sync(self) -> None:
        """Waits until all earlier input has been handled."""
        self.controls()

    def texts(self, panel: str | None = None) -> list[str]:
        return [control.label for control in self.controls(panel) if control.kind == "text"]

    def find(self, label: str, panel: str | None = None, beside: str | None = None) -> list[Control]:
        """The controls with a label, on the row of the text or control `beside` if that is given. While a
        menu or a dialog is open, only its own can be used."""
        listed = self.controls(panel)
        for topmost in ("menu", "file picker"):
            listed = [control for control in listed if control.panel == topmost] or listed
        rows = [control for control in listed if control.label == beside]
        return [control for control in listed
                if control.label == label and control.kind not in ("text", "panel")
                and (beside is None or any(map(control.is_beside, rows)))]

    def control(self, label: str, panel: str | None = None, beside: str | None = None,
                nth: int | None = None) -> Control:
        """Waits for a control, and scrolls to it. If several have the label, `nth` says which."""
        def in_view() -> Control | None:
            found = self.find(label, panel, beside)
            assert nth is not None or len(found) < 2, f"{label} is ambiguous: {found}"
            if len(found) <= (nth or 0):
                return None
            control = found[nth or 0]
            left, top, _, bottom = control.viewport
            y = control.centre[1]
            if top < y < bottom:
                return control
            notches = 1 + max(top - y, y - bottom) // 100
            self.do(*self.at(left + 4, (top + bottom) // 2), "click", "--repeat", notches, "--delay", 1,
                    4 if y <= top else 5)
            return None

        try:
            control = wait_for(in_view)
        except AssertionError as error:
            raise AssertionError(f"no {label} among {[one.label for one in self.controls()]}") from error
        assert control
        return control

    def press(self, label: str, panel: str | None = None, beside: str | None = None, nth: int | None = None,
              button: int = 1) -> None:
        """Clicks the middle of a control."""
        self.click(*self.control(label, panel, beside, nth).centre, button=button)

    def choose(self, label: str, choice: str) -> None:
        """From a drop-down list."""
        self.press(label)
        self.press(choice, "menu")

    def enter(self, label: str, text: object) -> None:
        """Types over the value of a field or a slider."""
        self.press(label)
        self.do("key", "ctrl+a", "type", "--", text)
        self.do("key", "Return")
        self.sync()

    def panel(self, name: str) -> Control:
        """The outline of an open panel."""
        return next(control for control in self.controls(name) if control.kind == "panel")

    def middle_of_open_sky(self) -> tuple[float, float]:
        """Of the part of the window that the side panel leaves free."""
        height = int(self.do("getwindowgeometry", self.window).rpartition("x")[2])
        return self.panel("sidebar").box[0] / 2, height / 2

    def tab_to(self, label: str, key: str = "Tab") -> None:
        """Presses a key until a control has the keyboard."""
        for _ in range(100):
            if any(control.keyboard and control.label == label for control in self.controls()):
                return
            self.do("key", key)
        raise AssertionError(f"{key} does not lead to {label}")

    def click(self, x: int, y: int, button: int = 1) -> None:
        """One click, which is never the second of a double-click."""
        since, last_x, last_y = self._last_click
        if max(abs(x - last_x), abs(y - last_y)) < 40:
            time.sleep(max(since + DOUBLE_CLICK_SECONDS - time.monotonic(), 0))
        self.do(*self.at(x, y), "click", "--delay", 1, button)
        self.sync()
        self._last_click = time.monotonic(), x, y

    def drag(self, *points: tuple[int, int]) -> None:
        """Rests before it lets go, so that the sky does not glide."""
        self.do(*self.at(*points[0]), "mousedown", 1)
        for point in points[1:]:
            self.do(*self.at(*point), "sleep", 0.05)
        self.sync()
        self.do("sleep", 0.2, "mouseup", 1)

    def keys(self, keys: str) -> None:
        self.do("key", *keys.split())

    def burst(self, *keys: str) -> None:
        """All the keys arrive within one frame, as on a slow machine."""
        self.process.send_signal(signal.SIGSTOP)
        self.do("key", "--delay", 4, *keys)
        self.process.send_signal(signal.SIGCONT)

    def keys_slowly(self, keys: str) -> None:
        """Each key gets frames of its own, as a person's would."""
        for key in keys.split():
            self.sync()
            self.do("key", key)

    def wait_until(self, holds: Callable[[dict[str, Any]], object]) -> None:
        wait_for(lambda: holds(self.scene()))

    def layer(self, name: str) -> dict[str, Any]:
        return next(layer for layer in self.scene()["layer"] if layer["name"] == name)

    def title(self) -> str:
        return self.do("getwindowname", self.window)

    def screenshot(self) -> Path:
        """Presses F12. Events are handled in order, so this also waits for all earlier input."""
        before = set(self.pictures.glob("*.png"))
        self.do("key", "F12")
        return wait_for(lambda: set(self.pictures.glob("*.png")) - before).pop()

    def scene(self) -> dict[str, Any]:
        """What is on show, as a screenshot would store it."""
        return self.control_list().scene

    def grab(self) -> Any:
        """What is really in the window."""
        with closing(Display(self.env["DISPLAY"])) as server:
            window = server.create_resource_object("window", int(self.window))
            size = window.get_geometry()
            image = window.get_image(0, 0, size.width, size.height, X.ZPixmap, 0xFFFFFF)
        bgra = np.frombuffer(image.data, np.uint8).reshape(size.height, size.width, 4)
        return bgra[..., 2::-1].astype(float)

    def nudge_pointer(self) -> None:
        self.do(*self.at(1, 1), *self.at(2, 2))

    def check_screen(self) -> None:
        """It may stop what moves, and close what is open."""
        self.do("windowmove", self.window, 0, 0, "windowactivate", "--sync", self.window)
        assert_shows_its_sky(self)

    def kill(self) -> None:
        self.process.kill()
        self.process.wait()

    def quit(self) -> None:
        self.do("key", "ctrl+q")
        assert self.process.wait(90) == 0, self.log.read_text()


def close_all(viewers: list[Viewer]) -> None:
    """Each that still runs must show its sky, and none may have reported a GL error."""
    try:
        for viewer in reversed(viewers):
            if viewer.process.poll() is None:
                viewer.check_screen()
                viewer.kill()
    finally:
        for viewer in viewers:
            viewer.kill()
    for viewer in viewers:
        assert "OpenGL" not in viewer.log.read_text()
