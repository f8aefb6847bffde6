"""The viewer follows the desktop's settings, and takes what is dropped on it."""
from pathlib import Path

import pytest
from harness import command, environment


@pytest.mark.parametrize("line, folder", [
    ('XDG_PICTURES_DIR="$HOME"', "."),
    (r'  XDG_PICTURES_DIR="$HOME/My \"best\" \$5"  # "moved"', 'My "best" $5')])
def test_screenshots_go_to_the_desktops_pictures_folder(launch, line, folder):
    Path(".config").mkdir()
    Path(".config/user-dirs.dirs").write_text(f'XDG_MUSIC_DIR="$HOME/Music"\n{line}\n')
    viewer = launch("fractal")
    viewer.do("key", "F12")
    viewer.quit()
    assert [path.parent for path in Path().rglob("*.png")] == [Path(folder)]


def test_the_panels_take_the_desktops_scale(launch, display):
    def set_resources(*words):
        command("xprop", "-root", *words, env=environment(DISPLAY=display))

    set_resources("-f", "RESOURCE_MANAGER", "8s", "-set", "RESOURCE_MANAGER", "Xft.hinting:\t1\nXft.dpi:\t120\n")
    try:
        viewer = launch("fractal")
    finally:
        set_resources("-remove", "RESOURCE_MANAGER")
    viewer.click(177, 35)  # The toolbar's new seed, at 1.25 times its usual place.
    scene = viewer.scene()
    assert scene["seed"] != "andromeda" and len(scene["layer"]) == 1
