"""Bodies that turn and orbit, in the real window."""
import json
import os
import time
from pathlib import Path

import numpy as np
from harness import pixels, scene_of, starfield, wait_for


def at_a_moon(launch):
    moon = json.loads(starfield("sights", "cosmos", "--family", "moon", "--count", 1, "--json").stdout)[0]
    viewer = launch("cosmos", "--at", moon["address"], size="640x400")
    viewer.press("Side panel")
    return viewer, moon["address"]


def clock(viewer):
    return float(viewer.control("Time", "time").value)


def is_idle(viewer):
    """Whether it uses less than a twentieth of a core for half a second."""
    def seconds_used():
        fields = Path(f"/proc/{viewer.process.pid}/stat").read_text().rpartition(")")[2].split()
        return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")

    before = seconds_used()
    time.sleep(0.5)
    return seconds_used() - before < 0.025


def test_a_screenshot_of_a_moving_world_reopens_to_the_same_instant(launch):
    viewer, address = at_a_moon(launch)
    viewer.keys("bracketright bracketright bracketright")
    wait_for(lambda: clock(viewer) > 10)
    picture = viewer.screenshot()
    scene = scene_of(picture)
    assert scene["time"] > 10
    starfield("render", picture, "--size", "640x400", "-o", "again.png")
    assert np.array_equal(pixels("again.png"), pixels(picture))
    framing = scene_of("cosmos", "--time", scene["time"], "--at", address)["view"]
    for axis in "xy":
        assert abs(float(scene["view"][axis]) - float(framing[axis])) * 2 ** framing["zoom"] < 0.5


def test_time_can_be_stopped_and_scrubbed_and_the_viewer_then_rests(launch):
    viewer, _ = at_a_moon(launch)
    viewer.press("Stop time", "time")
    start = clock(viewer)
    viewer.keys("period period comma")
    assert abs(clock(viewer) - start - 5) < 1e-6
    x, y = viewer.control("Time", "time").centre
    viewer.drag((x, y), (x - 50, y), (x - 200, y))
    assert clock(viewer) < start - 20
    assert any(part.value == "moon" for part in viewer.controls("trail"))
    assert "unsaved" not in " ".join(viewer.texts("status"))
    wait_for(lambda: is_idle(viewer))


def test_the_viewer_rests_where_nothing_moves_and_while_it_is_hidden(launch):
    opening = launch("cosmos", size="480x320")
    wait_for(lambda: is_idle(opening))
    assert not opening.controls("time")
    opening.quit()
    viewer, _ = at_a_moon(launch)
    viewer.do("windowminimize", viewer.window)
    wait_for(lambda: is_idle(viewer))
