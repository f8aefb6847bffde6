"""Runs `starfield desktop`, and asks it what it is doing."""
import re
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from harness import PROGRAM, pixels, starfield, wait_for

QUICK = ("--cpu", 60)  # So that a test need not wait long for a frame.


class Wallpaper:
    def __init__(self, env: dict[str, str], *words: object) -> None:
        self.env = env
        self.process = subprocess.Popen([str(word) for word in (PROGRAM, "desktop", *words)], env=env,
                                        stderr=subprocess.PIPE, text=True)
        wait_for(lambda: self.frames() > 0)

    def errors(self) -> str:
        return str(self.process.communicate()[1])

    def status(self) -> str:
        assert self.process.poll() is None, self.errors()
        asked = subprocess.run([PROGRAM, "desktop", "--status"], env=self.env, capture_output=True, text=True)
        return asked.stdout

    def frames(self) -> int:
        counted = re.search(r"frames drawn: (\d+)", self.status())
        return int(counted[1]) if counted else 0

    def wait_until_it_says(self, words: str) -> None:
        wait_for(lambda: words in self.status())

    def assert_draws_nothing(self, reason: str) -> None:
        self.wait_until_it_says(reason)
        # Each answer takes one turn of its loop, in which it would have drawn a frame.
        assert len({self.frames() for _ in range(4)}) == 1

    def assert_draws(self) -> None:
        before = self.frames()
        wait_for(lambda: self.frames() > before + 1)

    def whole_render(self, size: str) -> Any:
        """The still of what it shows now."""
        starfield("render", self.status().split("\n")[1], "--size", size, "-o", "whole.png")
        return pixels(Path("whole.png"))

    def stop(self) -> None:
        starfield("desktop", "--stop", env=self.env)
        assert self.process.wait(90) == 0, self.errors()


@contextmanager
def running(*words: object, env: dict[str, str], **options: Any) -> Iterator[subprocess.Popen[Any]]:
    with subprocess.Popen([str(word) for word in words], env=env, **options) as process:
        try:
            yield process
        finally:
            process.terminate()
            try:
                process.wait(30)
            finally:
                process.kill()


@contextmanager
def wallpaper(env: dict[str, str], *words: object) -> Iterator[Wallpaper]:
    started = Wallpaper(env, *words)
    try:
        yield started
    finally:
        started.process.kill()
        started.process.communicate()
