"""Every command that the manual gives makes the file that it names, when it is run at a small size."""
import csv
import json
import os
import re
import tomllib
from pathlib import Path

import numpy as np
import pytest
from harness import PROGRAM, ROOT, command, decoded, environment, pixels, starfield
from PIL import Image

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
COMMANDS = "render|animate|stars|map|sights|scene|sprite|link"
LINE = re.compile(rf"^    (.*(?:starfield|scripts/run) (?:{COMMANDS}) .*)", re.M)
LINES = [line for page in PAGES for line in LINE.findall(page.read_text())]

# Of a flag that is given twice, the last counts.
SMALL = f"""#!/bin/sh
case "$*" in
  *cube*) exec {PROGRAM} "$@" --size 16 ;;
  *--screens*) exec {PROGRAM} "$@" --screens 64x32+0+0,32x16+64+0@2 ;;
  sprite*--frames*) exec {PROGRAM} "$@" --size 32 --frames 2 ;;
  animate*) exec {PROGRAM} "$@" --size 64x32 --range 0:2 ;;
  *) exec {PROGRAM} "$@" --size 64x32 ;;
esac
"""
TOUR = "".join(f'[[bookmark]]\nname = "{x}"\nx = "{x}"\n' for x in (0, 1))


def columns_of(line):
    if " sights " in line:
        return "name,kind,layer,x,y,zoom,title,id"
    if " stars " in line:
        return "layer,id,x,y,brightness" + (",address" if "--addresses" in line else "")
    if "--lanes" in line:
        return "from,to,length"
    return "x,y,id,brightness,temperature" + (",name" if "--names" in line else "")


def check_table(text, line):
    header, *rows = csv.reader(text.splitlines())
    assert ",".join(header) == columns_of(line)
    assert {len(row) for row in rows} == {len(header)}
    if count := re.search(r"--count (\d+)", line):
        assert len(rows) == int(count[1])


def check_json(data, line):
    for table, flags in (("stars", "--names"), ("lanes", "--lanes")):
        rows = data[table] if isinstance(data, dict) else data
        expected = columns_of(flags if isinstance(data, dict) else line).split(",")
        assert rows and set(expected) <= set(rows[0])


def check_picture(path, line):
    width, height = (16, 16) if "cube" in line else (64, 32)
    if "--layout" in line:
        width, height = (64, 48) if "cross" in line else (96, 16)
    if path.suffix == ".png" and "--frames" in line and " sprite " in line:
        assert len(json.loads(path.with_suffix(".json").read_text())["frames"]) == 2
    elif "--frames" in line and " sprite " in line:
        width = 32
    if path.name == "rings.png":
        height = 16
    if path.suffix == ".exr":
        samples = decoded(path, "gbrpf32le", "<f4")
        assert samples.size == 3 * width * height
    else:
        samples = pixels(path, "RGBA")
        assert samples.shape[:2] == (height, width)
        assert Image.open(path).format == Image.registered_extensions()[path.suffix]
    assert len(np.unique(samples)) > 2 or path.stem == "roughness", "it is not blank"


def check_folder(folder, line):
    if "--split-layers" in line:
        names = [entry["file"] for entry in json.loads((folder / "layers.json").read_text())]
    elif "--screens" in line:
        names = ["1.png", "2.png"]
    elif "--maps" in line:
        names = json.loads((folder / "maps.json").read_text())["maps"].values()
    else:
        names = [f"{sign}{axis}.png" for sign in "pn" for axis in "xyz"]
    assert names and set(os.listdir(folder)) - {"layers.json", "maps.json"} == set(names)
    for name in names:
        check_picture(folder / name, line)


def check_output(path, line):
    if path.is_dir():
        check_folder(path, line)
    elif path.suffix == ".csv":
        check_table(path.read_text(), line)
    elif path.suffix == ".json":
        check_json(json.loads(path.read_text()), line)
    elif path.suffix == ".toml":
        scene = tomllib.loads(path.read_text())
        seed = re.search(r"--seed (\w+)", line)
        assert scene["layer"] and (not seed or scene["seed"] == seed[1])
    elif path.suffix == ".gif" and " sprite " in line:
        assert (Image.open(path).n_frames, Image.open(path).size) == (2, (32, 32))
    elif path.suffix in (".mp4", ".webm", ".mov", ".gif"):
        frames = decoded(path, "rgb24", "u1")
        assert frames.size == 2 * 32 * 64 * 3 and len(np.unique(frames)) > 2
    else:
        check_picture(path, line)


def outputs_of(line):
    """The files that a line names after -o or >, with a shell loop or a frame's number filled in."""
    names = re.findall(r"(?:-o|>) ([^\s;]+)", line)
    if loop := re.match(r"for (\w+) in ([^;]+);", line):
        names = [name.replace("$" + loop[1], value) for name in names for value in loop[2].split()]
    if count := re.search(r" sprite .*--count (\d+)", line):
        names = [names[0].replace(".", f"-{number + 1:02}.") for number in range(int(count[1]))]
    return [Path(each) for name in names for each in ([name % 0, name % 1] if "%" in name else [name])]


def test_the_commands_are_found():
    assert len(LINES) > 25


@pytest.mark.parametrize("line", LINES)
def test_a_command_of_the_manual_makes_what_it_names(line, tmp_path):
    Path("scripts").mkdir()
    for program in (Path("scripts/run"), Path("scripts/starfield")):
        program.write_text(SMALL)
        program.chmod(0o755)
    # The files that the manual takes the reader to have.
    Path("mine.toml").write_text(starfield("scene").stdout + TOUR)
    for name in ("continent.png", "ship.png", "mars.jpg"):
        Image.new("L", (8, 8), 255).save(name)
    if "screenshot.png" in line:
        starfield("render", "--size", "8x8", "-o", "screenshot.png")

    done = command("bash", "-ec", line, env=environment(PATH=f"{tmp_path}/scripts:{os.environ['PATH']}"))
    assert "starfield:" not in done.stderr, "an example draws no warning"
    for path in outputs_of(line):
        check_output(path, line)
    if not outputs_of(line) and " link " in line:
        assert tomllib.loads(starfield("scene", done.stdout.strip()).stdout)["layer"]
    elif not outputs_of(line):
        check_json(json.loads(done.stdout), line) if "--json" in line else check_table(done.stdout, line)


def section(page, heading):
    return (ROOT / "docs" / page).read_text().split(f"# {heading}\n")[1].split("\n#")[0]


def test_the_manual_names_each_column_that_a_spreadsheet_would_round():
    paragraphs = section("games.md", "Tables").split("\n\n")
    warning = next(paragraph for paragraph in paragraphs if "spreadsheet rounds" in paragraph)
    rounded = set()
    for words in ("sights voyage --x 0.3 --y 0.3 --zoom 60 --count 3", "map --lanes"):
        for row in csv.DictReader(starfield(*words.split()).stdout.splitlines()):
            # A double has at most 17 digits, so a longer number is one that has to be exact.
            rounded |= {key for key, cell in row.items() if re.match(r"(\d\.?){18}", cell.lstrip("-0."))}
    assert rounded >= {"id", "x", "y", "from", "to"}
    assert [column for column in rounded if f"`{column}`" not in warning] == []


def test_the_engine_recipes_name_the_import_settings_that_spoil_a_sky():
    unity = section("games.md", "A skybox in Unity")
    assert all(setting in unity for setting in ("Max Size", "Mipmaps", "**Rotation** to 90", "HDRP"))
    assert "Fix Alpha Border" in section("games.md", "Parallax layers in Godot 4.3 or later")
