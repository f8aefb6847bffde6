"""starfield.scr, under Wine."""
import subprocess

from harness import ROOT, command, pixels, starfield, wait_for
from live_support import running


def screen_of(windows):
    command("import", "-window", "root", "screen.png", env=windows.env)
    return pixels("screen.png")


def test_it_shows_the_chosen_sky_until_a_key_is_pressed_and_previews_it_in_a_window(windows):
    chosen = windows.user / "AppData/Roaming/Starfield/screensaver.toml"
    chosen.parent.mkdir(parents=True, exist_ok=True)
    chosen.write_text(starfield("scene", "sunrise").stdout)
    starfield("render", "sunrise", "--size", "1280x720", "-o", "wanted.png")
    program = windows.folder / "starfield.scr"
    try:
        with running("wine", program, "/S", env=windows.env) as saver:
            wait_for(lambda: abs(screen_of(windows) - pixels("wanted.png")).mean() < 6)
            wait_for(lambda: command("xdotool", "key", "a", env=windows.env) and saver.poll() is not None)
            assert saver.returncode == 0

        starfield("render", "sunrise", "--size", "320x180", "-o", "small.png")
        host = ROOT / "build-windows/preview_host.exe"
        with running("wine", host, env=windows.env, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as dialog:
            with running("wine", program, "/p", int(dialog.stdout.readline()), env=windows.env) as saver:
                wait_for(lambda: abs(screen_of(windows)[100:280, 100:420] - pixels("small.png")).mean() < 6)
                dialog.stdin.close()
                assert saver.wait(90) == 0
    finally:
        chosen.unlink()


def test_the_live_wallpaper_points_to_lively(windows):
    assert "Lively" in windows.starfield("desktop", status=1).stderr
