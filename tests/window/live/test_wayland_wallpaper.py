"""`starfield desktop` under sway, which has a layer shell, and under Weston, which like GNOME has none."""
import os
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

import numpy as np
from harness import PROGRAM, command, environment, pixels, starfield, wait_for
from live_support import QUICK, running, wallpaper

OUTPUTS = """
output HEADLESS-1 mode 480x300 position 0 0
output HEADLESS-2 mode 640x400 position 480 100 scale 2
swaybg_command -
xwayland disable
"""


@contextmanager
def sway(outputs):
    """It refuses to run as root."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "config").write_text(OUTPUTS)
        nobody = {"user": 65534, "group": 65534} if os.geteuid() == 0 else {}
        if nobody:
            os.chown(folder, 65534, 65534)
        env = environment(XDG_RUNTIME_DIR=folder, HOME=folder, WLR_BACKENDS="headless", WLR_RENDERER="pixman",
                          WLR_HEADLESS_OUTPUTS=outputs, WLR_LIBINPUT_NO_DEVICES=1)
        with running("sway", "--config", f"{folder}/config", env=env, cwd=folder, stderr=subprocess.DEVNULL,
                     **nobody):
            control = wait_for(lambda: next(Path(folder).glob("sway-ipc*"), None))
            wait_for(Path(folder, "wayland-1").exists)
            yield env | {"WAYLAND_DISPLAY": "wayland-1", "SWAYSOCK": str(control), "HOME": str(Path.cwd()),
                         "DBUS_SYSTEM_BUS_ADDRESS": "unix:path=/none"}


def grab(env, number):
    command("grim", "-o", f"HEADLESS-{number}", "output.png", env=env)
    return pixels("output.png")


def test_outputs_of_mixed_scales_show_the_parts_of_one_picture_and_can_be_added():
    starfield("render", "default", "--screens", "480x300+0+0,320x200+480+100@2", "-o", "parts")
    with sway(2) as env, wallpaper(env, "default", "--still") as sky:
        for number in (1, 2):
            wait_for(lambda: abs(grab(env, number) - pixels(f"parts/{number}.png")).mean() < 0.01)
        command("swaymsg", "create_output; output HEADLESS-3 mode 200x300 position 800 0 transform 90",
                env=env)
        sky.wait_until_it_says("screens: 3")
        whole = sky.whole_render("1100x300")
        wait_for(lambda: abs(grab(env, 3) - whole[:200, 800:]).mean() < 0.01)
        sky.stop()
        wait_for(lambda: len(np.unique(grab(env, 1))) < 4)


def test_it_draws_nothing_under_a_full_screen_window_and_ends_with_the_compositor():
    with sway(1) as env, wallpaper(env, "fractal", *QUICK) as sky:
        with running(PROGRAM, "screensaver", "fractal", "--still", env=env):
            sky.assert_draws_nothing("cannot be seen")
        sky.assert_draws()
        subprocess.run(["swaymsg", "exit"], env=env, capture_output=True)
        assert sky.process.wait(90) == 0


def test_with_no_layer_shell_it_renews_gnomes_wallpaper_and_brings_the_old_one_back():
    def setting(*words):
        return command("gsettings", words[0], "org.gnome.desktop.background", *words[1:], env=env).stdout

    with tempfile.TemporaryDirectory() as sockets:
        env = environment(XDG_RUNTIME_DIR=sockets, HOME=Path.cwd() / "my home", XDG_CURRENT_DESKTOP="GNOME",
                          GSETTINGS_BACKEND="keyfile", DBUS_SYSTEM_BUS_ADDRESS="unix:path=/none")
        setting("set", "picture-uri", "file:///old.png")
        before = setting("list-recursively")
        flags = ("--backend=headless-backend.so --shell=kiosk-shell.so --no-config --socket=sky "
                 "--width=160 --height=90")
        with running("weston", *flags.split(), env=env, stderr=subprocess.DEVNULL):
            wait_for(Path(sockets, "sky").exists)
            env["WAYLAND_DISPLAY"] = "sky"
            with wallpaper(env, "default", "--every", 0.01) as sky:
                assert "a still that is renewed every 0.01 minutes" in sky.process.stderr.readline()
                shown = setting("get", "picture-uri")
                assert shown.endswith("my%20home/.local/state/starfield/live/wallpaper.png'\n")
                picture = Path("my home/.local/state/starfield/live/wallpaper.png")
                first = pixels(picture)
                wait_for(lambda: abs(pixels(picture) - first).mean() > 3)
                assert first.shape[:2] == (90, 160)
            # It has been killed, and so could not clear up.
            assert setting("list-recursively") != before
            starfield("desktop", "--stop", env=env)
            assert setting("list-recursively") == before
