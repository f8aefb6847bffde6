"""`starfield screensaver`. tests/package runs it under XScreenSaver."""
import re
import xml.etree.ElementTree as ElementTree
from contextlib import closing
from pathlib import Path

import pytest
from harness import PROGRAM, ROOT, command, pixels, starfield, wait_for
from live_support import running
from Xlib.display import Display


def screenshot(env):
    command("import", "-window", "root", "screen.png", env=env)
    return pixels("screen.png")


@pytest.mark.parametrize("by_variable", [False, True])
def test_it_fills_the_window_that_it_is_given_and_ends_with_it(two_monitors, by_variable):
    with closing(Display(two_monitors["DISPLAY"])) as server:
        window = server.screen().root.create_window(0, 0, 200, 120, 0, 24, override_redirect=True)
        window.map()
        server.sync()
        env = two_monitors | ({"XSCREENSAVER_WINDOW": hex(window.id)} if by_variable else {})
        flags = ["-root"] if by_variable else ["--window-id", window.id]
        with running(PROGRAM, "screensaver", "default", "--still", *flags, env=env) as saver:
            for width in (200, 320):
                window.configure(width=width)
                server.sync()
                starfield("render", "default", "--size", f"{width}x120", "-o", "wanted.png")
                wait_for(lambda: abs(screenshot(env)[:120, :width] - pixels("wanted.png")).mean() < 0.01)
            window.destroy()
            server.sync()
            assert saver.wait(90) == 0
    assert list(Path("home").iterdir()) == []


def test_alone_it_covers_all_screens_until_a_key_is_pressed(two_monitors):
    starfield("render", "default", "--size", "800x300", "-o", "wanted.png")
    with running(PROGRAM, "screensaver", "default", "--still", env=two_monitors) as saver:
        wait_for(lambda: abs(screenshot(two_monitors) - pixels("wanted.png"))[100:].mean() < 0.01)
        wait_for(lambda: command("xdotool", "key", "space", env=two_monitors) and saver.poll() is not None)
        assert saver.returncode == 0


def test_it_registers_once_and_keeps_the_users_other_programs(two_monitors):
    mine = "timeout: 5\nprograms:\t\\\n  GL: maze --root \\n\\\n  pong --root \\n\n\nmode: one\n"
    Path("home/.xscreensaver").write_text(mine)
    for _ in range(2):
        starfield("screensaver", "--register", env=two_monitors)
    text = Path("home/.xscreensaver").read_text()
    assert text.replace(' \\\n  GL: "Starfield" starfield-screensaver --root \\n', "", 1) == mine


def test_each_choice_of_the_settings_page_is_a_flag_that_works(two_monitors):
    page = ElementTree.parse(ROOT / "packaging/xscreensaver/starfield-screensaver.xml")
    choices = [option.get("arg-set") for option in page.iter("option") if option.get("arg-set")]
    choices += [re.sub("%", one.get(end), one.get("arg"))
                for one in page.iter("number") for end in ("low", "high")]
    assert len(choices) == 9
    for choice in choices:
        # The window is looked for last, so all else has been accepted by then.
        refusal = starfield("screensaver", *choice.split(), "--window-id", 7, env=two_monitors, status=2)
        assert "no window with the id 0x7" in refusal.stderr
