import pytest
from harness import command, desktop, environment


@pytest.fixture
def two_monitors(tmp_path):
    """The environment of a desktop with a monitor of 480x300, and to its right a lower one of 320x200."""
    with desktop("800x300") as display:
        env = environment(DISPLAY=display, HOME=tmp_path / "home", DBUS_SYSTEM_BUS_ADDRESS="unix:path=/none")
        (tmp_path / "home").mkdir()
        command("xrandr", "--setmonitor", "left", "480/120x300/75+0+0", "screen", env=env)
        command("xrandr", "--setmonitor", "right", "320/80x200/50+480+100", "none", env=env)
        yield env
