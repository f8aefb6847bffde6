"""Every command that the manual gives works as it is written, at a small size."""
import os
import re
from pathlib import Path

import pytest
from harness import PROGRAM, ROOT, command, environment, starfield
from PIL import Image

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
LINE = re.compile(r"^    (.*(?:starfield|scripts/run) (?:render|animate|stars|map|sights|scene) .*)", re.M)
LINES = [line for page in PAGES for line in LINE.findall(page.read_text())]

# Of a flag that is given twice, the last counts.
SMALL = f"""#!/bin/sh
case "$*" in
  *cube*) exec {PROGRAM} "$@" --size 16 ;;
  animate*) exec {PROGRAM} "$@" --size 64x32 --range 0:2 ;;
  *) exec {PROGRAM} "$@" --size 64x32 ;;
esac
"""
TOUR = "".join(f'[[bookmark]]\nname = "{x}"\nx = "{x}"\n' for x in (0, 1))


def test_the_commands_are_found():
    assert len(LINES) > 25


@pytest.mark.parametrize("line", LINES)
def test_a_command_of_the_manual_makes_something(line, tmp_path):
    Path("scripts").mkdir()
    for program in (Path("scripts/run"), Path("scripts/starfield")):
        program.write_text(SMALL)
        program.chmod(0o755)
    # The files that the manual takes the reader to have.
    Path("mine.toml").write_text(starfield("scene").stdout + TOUR)
    Image.new("L", (8, 8), 255).save("continent.png")
    if "screenshot.png" in line:
        starfield("render", "--size", "8x8", "-o", "screenshot.png")

    def files():
        return {path: path.read_bytes() for path in Path().rglob("*") if path.is_file()}

    before = files()
    done = command("bash", "-ec", line, env=environment(PATH=f"{tmp_path}/scripts:{os.environ['PATH']}"))
    assert done.stdout or any(content != before.get(path, b"") for path, content in files().items())
