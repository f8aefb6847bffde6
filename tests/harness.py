"""Runs the real program, with and without a window. The tests and the benchmark report share this."""
import os
import signal
import subprocess
import time
import tomllib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
from PIL import Image

ROOT = Path(__file__).resolve().parent.parent
BUILD = Path(os.environ.get("STARFIELD_BUILD", ROOT / "build"))
PROGRAM = BUILD / "starfield"

Result = TypeVar("Result")
Environment = dict[str, str]


def environment(**more: object) -> Environment:
    """Ours, with no display and none of the user's folders."""
    kept = {key: value for key, value in os.environ.items()
            if not key.startswith(("XDG_", "SDL_")) and not key.endswith("DISPLAY")}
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


def wait_for(probe: Callable[[], Result], seconds: float = 90) -> Result:
    """Polls until the probe gives something. The limit only ends a hang."""
    deadline = time.monotonic() + seconds
    while not (result := probe()):
        assert time.monotonic() < deadline, "what was waited for never happened"
        time.sleep(0.05)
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


class Viewer:
    """One running viewer, driven through xdotool."""

    def __init__(self, display: str, home: Path, *words: object,
                 program: tuple[object, ...] = (PROGRAM,), **more: object) -> None:
        self.home = home
        self.pictures = home / "Pictures"
        self.env = environment(DISPLAY=display, HOME=home, **more)
        self.log = home / f"viewer-{time.monotonic_ns()}.log"
        with self.log.open("w") as log:
            self.process = subprocess.Popen(list(map(str, program + words)), env=self.env, cwd=home,
                                            stderr=log)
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

    def click(self, x: int, y: int) -> None:
        self.do(*self.at(x, y), "click", 1, "sleep", 0.4)

    def drag(self, *points: tuple[int, int]) -> None:
        """Rests before it lets go, so that the sky does not glide."""
        self.do(*self.at(*points[0]), "mousedown", 1)
        for point in points[1:]:
            self.do(*self.at(*point), "sleep", 0.05)
        self.screenshot()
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
            self.screenshot()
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
