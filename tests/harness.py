"""Runs the real program, and a desktop for its window. The tests and the benchmark report share this."""
import os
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
            if not key.startswith(("XDG_", "SDL_", "DBUS_")) and not key.endswith("DISPLAY")}
    # Mesa's cache would otherwise lie in each test's new home, and every shader would be compiled again.
    usual = {"XDG_RUNTIME_DIR": "/nonexistent", "MESA_SHADER_CACHE_DIR": str(ROOT / "build/shader-cache")}
    return usual | kept | {key: str(value) for key, value in more.items()}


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
