"""Checks that the screen shows the sky that the scene says. Every window and web test ends with this."""
import tempfile
import time
from functools import lru_cache
from pathlib import Path
from typing import Any, Protocol

import numpy as np
from control_list import ControlList
from harness import pixels, starfield, wait_for

# What a user would press to get from each state to the exact picture of the scene.
KEYS_TO_REST = {"preview": "Escape Escape Tab", "autopilot": "Escape", "drift": "Escape Escape space",
                "time": "Escape Escape p"}
LEVELS = 8  # By so many a pixel may differ, as it does between drivers.
LEAST_SHARE_ALIKE = 0.85  # Labels, handles and markers lie over the rest.
SECONDS_TO_SHOW = 10  # A frame may reach the screen after its list has been written.


class Screen(Protocol):
    """A viewer, in a window or in a page."""

    def control_list(self) -> ControlList: ...
    def grab(self) -> Any: ...
    def keys(self, keys: str) -> None: ...
    def nudge_pointer(self) -> None: ...


@lru_cache(maxsize=8)
def rendered(scene_text: str, width: int, height: int) -> Any:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "sky.toml").write_text(scene_text)
        starfield("render", "sky.toml", "--size", f"{width}x{height}", "-o", "sky.png", cwd=folder)
        return pixels(Path(folder, "sky.png"))


def open_sky(listed: ControlList, screen: Any) -> tuple[Any, Any]:
    """The pixels of the sky that no panel covers, as they are on the screen and as they should be."""
    density = screen.shape[1] / listed.sky.viewport[2]
    left, top, right, bottom = (round(density * side) for side in listed.sky.box)
    wanted = rendered(listed.scene_text, right - left, bottom - top)
    rows, columns = np.indices(screen.shape[:2])

    def inside(left: float, top: float, right: float, bottom: float) -> Any:
        return (left <= columns) & (columns < right) & (top <= rows) & (rows < bottom)

    bare = inside(left, top, right, bottom)
    for panel in listed.controls:
        if panel.kind == "panel":
            bare &= ~inside(*(density * (np.array(panel.box) + (-2, -2, 2, 2))))
    return screen[bare], wanted[rows[bare] - top, columns[bare] - left]


def share_alike(seen: Any, wanted: Any) -> float:
    """Of all pixels, or of the lit ones if that is less: most of a sky may be as black as a dead screen."""
    alike = abs(seen - wanted).max(axis=1) <= LEVELS
    lit = wanted.max(axis=1) > 3 * LEVELS
    return min((float(part.mean()) for part in (alike, alike[lit]) if part.size), default=1)


def come_to_rest(viewer: Screen) -> ControlList:
    def settled() -> ControlList | None:
        listed = viewer.control_list()
        if listed.sky.label in KEYS_TO_REST:
            viewer.keys(KEYS_TO_REST[listed.sky.label])
        return listed if listed.sky.label == "settled" else None

    listed = wait_for(settled, pause=0.1)
    assert listed
    return listed


def assert_shows_its_sky(viewer: Screen, seconds: float = SECONDS_TO_SHOW) -> None:
    def compare(moment: str) -> None:
        give_up = time.monotonic() + seconds
        while (share := share_alike(*open_sky(come_to_rest(viewer), viewer.grab()))) < LEAST_SHARE_ALIKE:
            assert time.monotonic() < give_up, f"{moment}, only {share:.0%} of the sky is as its scene says"

    compare("at rest")
    viewer.nudge_pointer()
    compare("after input")
