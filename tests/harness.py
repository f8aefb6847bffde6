"""Runs the real program, with and without a window. The tests and the benchmark report share this."""
import csv
import os
import signal
import subprocess
import time
import tomllib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
from PIL import Image

ROOT = Path(__file__).resolve().parent.parent
BUILD = Path(os.environ.get("STARFIELD_BUILD", ROOT / "build"))
PROGRAM = BUILD / "starfield"

RIGHT_SHIFT = 62  # As an X key code. It makes the viewer list its controls.
DOUBLE_CLICK_SECONDS = 0.5  # SDL's limit.

Result = TypeVar("Result")
Environment = dict[str, str]


def environment(**more: object) -> Environment:
    """Ours, with no display and none of the user's folders."""
    kept = {key: value for key, value in os.environ.items()
            if not key.startswith(("XDG_", "SDL_", "DBUS_")) and not key.endswith("DISPLAY")}
    return kept | {"XDG_RUNTIME_DIR": "/nonexistent"} | {key: str(value) for key, value in more.items()}


def command(*words: object, status: int = 0, **options: Any) -> "subprocess.CompletedProcess[str]":
    options.setdefault("env", environment())
    done = subprocess.run([str(word) for word in words], capture_output=True, text=True, timeout=900,
                          **options)
    assert done.returncode == status, done.stdout[-2000:] + done.stderr
    return done


def starfield(*words: object, status: int = 0, **options: Any) -> "subprocess.CompletedProcess[str]":
    return command(PROGRAM, *words, status=status, **options)


def scene_of(*words: object) -> dict[str, Any]:
    return tomllib.loads(starfield("scene", *words).stdout)


def pixels(path: Path, mode: str = "RGB") -> Any:
    return np.asarray(Image.open(path).convert(mode), dtype=float)


def decoded(path: Path, layout: str, kind: str) -> Any:
    """The samples of a picture that Pillow cannot read in full, through ffmpeg."""
    command("ffmpeg", "-y", "-i", path, "-f", "rawvideo", "-pix_fmt", layout, "raw")
    return np.fromfile("raw", kind)


def wait_for(probe: Callable[[], Result], seconds: float = 90, pause: float = 0.05) -> Result:
    """Polls until the probe gives something. The limit only ends a hang."""
    deadline = time.monotonic() + seconds
    while not (result := probe()):
        assert time.monotonic() < deadline, "what was waited for never happened"
        time.sleep(pause)
    return result


@contextmanager
def desktop(size: str = "1280x720", *flags: str) -> Iterator[str]:
    """An X server with a window manager. Gives its DISPLAY."""
    quiet = subprocess.DEVNULL
    server = subprocess.Popen(["Xvfb", "-displayfd", "1", "-noreset", "-screen", "0", f"{size}x24", *flags],
                              stdout=subprocess.PIPE, stderr=quiet, text=True)
    assert server.stdout
    display = ":" + server.stdout.readline().strip()
    env = environment(DISPLAY=display)
    manager = subprocess.Popen(["openbox"], env=env, stdout=quiet, stderr=quiet, text=True)
    try:
        wait_for(lambda: not subprocess.call(["xdotool", "get_desktop"], env=env, stdout=quiet, stderr=quiet))
        yield display
    finally:
        for process in (manager, server):
            process.terminate()
            process.wait()


@dataclass(frozen=True)
class Control:
    """One row of the viewer's list of controls (src/ui/widgets/control_list.hpp), in window units."""
    panel: str  # Such as toolbar, sidebar, sight, variations, menu, file picker or sky.
    kind: str
    label: str
    value: str
    box: tuple[int, ...]  # Left, top, right and bottom.
    viewport: tuple[int, ...]  # The part of its panel that shows.
    clipped: bool
    cut_short: bool
    enabled: bool
    keyboard: bool

    @staticmethod
    def parse(row: dict[str, str]) -> "Control":
        def box(prefix: str) -> tuple[int, ...]:
            return tuple(int(row[prefix + side]) for side in ("left", "top", "right", "bottom"))

        flags = (row[key] == "1" for key in ("clipped", "cut_short", "enabled", "keyboard"))
        return Control(row["panel"], row["kind"], row["label"], row["value"], box(""), box("viewport_"),
                       *flags)

    @property
    def centre(self) -> tuple[int, int]:
        return (self.box[0] + self.box[2]) // 2, (self.box[1] + self.box[3]) // 2

    @property
    def area(self) -> tuple[slice, slice]:
        """Its rows and columns in a picture of the window."""
        return slice(self.box[1], self.box[3]), slice(self.box[0], self.box[2])

    def is_beside(self, other: "Control") -> bool:
        return self.panel == other.panel and self.box[1] <= other.centre[1] < self.box[3]


class Viewer:
    """One running viewer, driven through xdotool."""

    def __init__(self, display: str, home: Path, *words: object,
                 program: tuple[object, ...] = (PROGRAM,), **more: object) -> None:
        self.home = home
        self.pictures = home / "Pictures"
        # Relative, so that it means the same under Wine.
        self.control_list = Path(f".controls-{time.monotonic_ns()}.tsv")
        self.env = environment(DISPLAY=display, HOME=home, STARFIELD_CONTROLS=self.control_list, **more)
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

    def controls(self, panel: str | None = None) -> list[Control]:
        """The controls and texts in the window, once all earlier input has been handled."""
        path = self.home / self.control_list
        path.unlink(missing_ok=True)
        self.do("key", RIGHT_SHIFT)
        wait_for(lambda: path.exists() or self.process.poll() is not None, pause=0.01)
        assert path.exists(), self.log.read_text()
        with path.open(encoding="utf-8", errors="replace", newline="") as file:
            rows = csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE)
            return [Control.parse(row) for row in rows if panel in (None, row["panel"])]

    def wait_for_keyboard(self) -> None:
        """A key that is sent to a new window before its program is listening is lost, so this tries again."""
        path = self.home / self.control_list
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
        return scene_of(self.screenshot())

    def grab(self) -> Any:
        """What is really in the window."""
        path = self.home / "grab.png"
        command("ffmpeg", "-y", "-f", "x11grab", "-draw_mouse", 0, "-window_id", self.window,
                "-i", self.env["DISPLAY"], "-frames:v", 1, path)
        return pixels(path)

    def quit(self) -> None:
        self.do("key", "ctrl+q")
        assert self.process.wait(90) == 0, self.log.read_text()
