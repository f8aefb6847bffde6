"""The viewer follows the desktop's settings, and takes what is dropped on it."""
from pathlib import Path

import pytest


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
