"""`starfield desktop` under openbox, with two monitors."""
import re
import shlex
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest
from harness import ROOT, command, pixels, starfield, wait_for
from live_support import QUICK, running, wallpaper
from viewer import Viewer
from Xlib import X, Xatom
from Xlib.display import Display


def screenshot(env):
    command("import", "-window", "root", "screen.png", env=env)
    return pixels("screen.png")


def gap_on_monitors(screen, whole):
    return max(abs(screen - whole)[:, :480].mean(), abs(screen - whole)[100:, 480:].mean())


def open_window(server, width, height, kind="NORMAL", depth=24):
    root = server.screen().root
    visual = next(one for one in server.screen().allowed_depths if one.depth == depth).visuals[0].visual_id
    window = root.create_window(0, 0, width, height, 0, depth, X.InputOutput, visual, border_pixel=0,
                                background_pixel=0xFF00FF00,
                                colormap=root.create_colormap(visual, X.AllocNone))
    window.change_property(server.intern_atom("_NET_WM_WINDOW_TYPE"), Xatom.ATOM, 32,
                           [server.intern_atom(f"_NET_WM_WINDOW_TYPE_{kind}")])
    window.map()
    server.sync()
    return window


@pytest.mark.parametrize("words, most", [(("--still",), 0.01), (("--drift", "--speed", 0.05), 2.5),
                                         (("--still", "--visit", "stars:2:-2:0/2"), 0.05),
                                         (("--turn", "--speed", 0.05, "--visit", "stars:2:-2:0/2"), 2.5)])
def test_the_monitors_join_into_one_render(two_monitors, words, most):
    with wallpaper(two_monitors, "cosmos", *words, *QUICK) as sky:
        whole = sky.whole_render("800x300")
        assert gap_on_monitors(whole[:, ::-1], whole) > 2 * most
        wait_for(lambda: gap_on_monitors(screenshot(two_monitors), whole) < most)


def test_it_lies_under_everything_rests_while_hidden_and_leaves_no_trace(two_monitors):
    env = two_monitors
    command("xsetroot", "-solid", "red", env=env)
    with closing(Display(env["DISPLAY"])) as server:
        open_window(server, 60, 60, "DESKTOP", depth=32)  # As a file manager draws its icons.
        with wallpaper(env, "fractal", *QUICK) as sky:
            wait_for(lambda: (screen := screenshot(env))[..., 0].mean() < 99 and screen[150, 240, 1] == 255)
            half = open_window(server, 480, 300, "DOCK")
            sky.assert_draws()
            half.configure(width=800)
            server.sync()
            sky.assert_draws_nothing("cannot be seen")
            half.destroy()
            server.sync()
            sky.assert_draws()
            command("xset", "s", "activate", env=env)
            sky.assert_draws_nothing("cannot be seen")
            command("xset", "s", "reset", env=env)
            sky.assert_draws()
            sky.stop()
    wait_for(lambda: (screenshot(env) == (255, 0, 0)).all())
    assert list(Path("home").iterdir()) == []


def test_a_monitor_can_be_unplugged_and_plugged_in(two_monitors):
    with wallpaper(two_monitors, "default", "--still") as sky:
        command("xrandr", "--delmonitor", "right", env=two_monitors)
        sky.wait_until_it_says("screens: 1")
        alone = sky.whole_render("480x300")
        wait_for(lambda: abs(screenshot(two_monitors)[:, :480] - alone).mean() < 0.01)
        command("xrandr", "--setmonitor", "right", "320/80x200/50+480+100", "none", env=two_monitors)
        whole = sky.whole_render("800x300")
        wait_for(lambda: gap_on_monitors(screenshot(two_monitors), whole) < 0.01)


def test_a_renewed_still_fits_the_monitors_that_there_are_by_then(two_monitors):
    still = Path(two_monitors["HOME"], ".local/state/starfield/live/wallpaper.png")
    with wallpaper(two_monitors, "fractal", "--as-stills", "--every", 0.01):
        assert pixels(still).shape[:2] == (300, 800)
        command("xrandr", "--delmonitor", "right", env=two_monitors)
        wait_for(lambda: pixels(still).shape[:2] == (300, 480))


def test_the_commands_of_the_manual_start_it_describe_it_and_stop_it(two_monitors):
    lines = re.findall(r"^    starfield (desktop .*)", (ROOT / "docs/desktop.md").read_text(), re.MULTILINE)
    _, status, _ = (starfield(*line.split(), env=two_monitors).stdout for line in lines)
    assert "screens: 2" in status
    starfield("desktop", "--status", env=two_monitors, status=1)
    assert not any(Path(two_monitors["HOME"], ".config/autostart").iterdir())


def test_it_pauses_while_locked_and_rests_on_battery(two_monitors):
    bus = ["dbus-daemon", "--session", "--nofork", "--print-address", f"--address=unix:dir={Path.cwd()}"]
    with running(*bus, env=two_monitors, stdout=subprocess.PIPE, text=True) as daemon:
        env = two_monitors | {"DBUS_SYSTEM_BUS_ADDRESS": daemon.stdout.readline().strip()}
        with running(sys.executable, Path(__file__).with_name("system_bus.py"), env=env,
                     stdout=subprocess.PIPE) as services:
            services.stdout.readline()
            with wallpaper(env, "fractal", "--on-battery", "rest", *QUICK) as sky:
                Path("locked").touch()
                sky.assert_draws_nothing("locked")
                Path("locked").rename("battery")
                sky.assert_draws_nothing("resting on battery")
                Path("battery").unlink()
                sky.assert_draws()


def test_a_desktop_that_paints_its_own_wallpaper_gets_stills_unless_told_otherwise(two_monitors):
    with closing(Display(two_monitors["DISPLAY"])) as server:
        open_window(server, 800, 300, "DESKTOP")
        wait_for(lambda: screenshot(two_monitors)[150, 400, 1] == 255)
        with wallpaper(two_monitors, "fractal") as sky:
            assert "wallpaper.png as the wallpaper" in sky.process.stderr.readline()
            # A new one takes the place of the old.
            with wallpaper(two_monitors, "fractal", "--over-icons", *QUICK):
                assert sky.process.wait(90) == 0
                wait_for(lambda: screenshot(two_monitors)[:, :480, 1].mean() < 99)


def test_the_menu_starts_it_also_at_login_and_stops_it(two_monitors):
    env, home = two_monitors, Path(two_monitors["HOME"])
    viewer = Viewer(env["DISPLAY"], home, "fractal", "--size", "780x280")
    try:
        viewer.wait_for_keyboard()
        viewer.press("Export")
        viewer.choose("Size", "All my screens")
        assert (viewer.control("Width").value, viewer.control("Height").value) == ("800", "300")
        viewer.press("Settings")
        viewer.press("Start it at login", "menu")
        viewer.keys("Escape")
        viewer.press("Open, save and more")
        viewer.press("Make this my live wallpaper")
        wait_for(lambda: any("now your live wallpaper" in text for text in viewer.texts()))
        assert "screens: 2" in starfield("desktop", "--status", env=env).stdout

        entry = home / ".config/autostart/starfield-desktop.desktop"
        command("desktop-file-validate", entry)
        at_login = shlex.split(entry.read_text().split("Exec=")[1])
        command(*at_login, "--detach", env=env)
        link = starfield("desktop", "--status", env=env).stdout.split("\n")[1]
        assert "fractal_stars" in starfield("scene", link).stdout

        viewer.press("Open, save and more")
        viewer.press("Stop the live wallpaper")
        wait_for(lambda: any("has stopped" in text for text in viewer.texts()))
        assert "no live wallpaper" in starfield("desktop", "--status", env=env, status=1).stderr
        assert not entry.exists()
    finally:
        viewer.kill()
        starfield("desktop", "--stop", env=env)
