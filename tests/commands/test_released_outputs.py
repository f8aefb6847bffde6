"""What a release wrote for a command, every later one writes too. Never regenerate these fixtures.

Each line of a release's commands.txt was run by that release, and its files are in the folder outputs.
Pictures are kept there as lossless WebP, which is half the size.
"""
import csv
import json
import re
from pathlib import Path

import numpy as np
import pytest
from harness import ROOT, pixels, starfield

RELEASE = ROOT / "tests/fixtures/release-1.2"
COMMANDS = {Path(words[-1]).parts[0].partition(".")[0]: words
            for words in map(str.split, (RELEASE / "commands.txt").read_text().splitlines())}


def premultiplied(path):
    picture = pixels(path, "RGBA")
    picture[..., :3] *= picture[..., 3:] / 255
    return picture


def looks_the_same(path, stored):
    now, then = premultiplied(path), premultiplied(stored)
    assert now.shape == then.shape
    return np.quantile(abs(now - then), 0.99) <= 2 and abs(now - then).mean() <= 0.3


def holds(now, stored):
    """Later releases may add keys."""
    if isinstance(stored, dict):
        return all(key in now and holds(now[key], value) for key, value in stored.items() if key != "version")
    return now == stored


def table(path):
    return list(csv.reader(path.read_text().splitlines()))


@pytest.mark.parametrize("name", COMMANDS)
def test_a_command_writes_what_it_wrote(name):
    starfield(*COMMANDS[name])
    stored_files = [*RELEASE.glob(f"outputs/{name}.*"), *RELEASE.glob(f"outputs/{name}/*")]
    assert stored_files
    for stored in stored_files:
        now = stored.relative_to(RELEASE / "outputs")
        if stored.suffix == ".webp":
            assert looks_the_same(now.with_suffix(".png"), stored), now
        elif stored.suffix == ".json":
            assert holds(json.loads(now.read_text()), json.loads(stored.read_text()))
        elif name == "classes":
            assert [row for row in table(stored) if row not in table(now)] == []
        else:
            assert table(now) == table(stored)


def test_every_class_is_pinned_large_both_in_the_universe_and_alone():
    for _, name, _ in table(RELEASE / "outputs/classes.csv")[1:]:
        _, *scene, _, _ = COMMANDS[f"cosmos-{name}"]
        address = scene[scene.index("--at") + 1]
        seen = json.loads(starfield("sights", *scene, "--in-view", "--class", name, "--json").stdout)
        assert next(sight["radius"] for sight in seen if sight["address"] == address) >= 24, name
        solid = pixels(RELEASE / f"outputs/sprite-{name}.webp", "RGBA")[..., 3] > 16
        assert max(solid.any(axis=0).sum(), solid.any(axis=1).sum()) >= 32, name


def test_the_comparison_tells_a_slightly_different_world_from_the_pinned_one():
    starfield(*COMMANDS["sprite-veiled"], "--set", "sprite.light_angle=136")
    assert not looks_the_same("sprite-veiled.png", RELEASE / "outputs/sprite-veiled.webp")


@pytest.mark.parametrize("line", (RELEASE / "flags.txt").read_text().splitlines(), ids=lambda line: line[:8])
def test_every_flag_is_still_taken(line):
    command = [word for word in line.split() if not word.startswith("-")]
    listed = ",".join(re.findall(r"^  (-\S+)", starfield(*command, "--help").stdout, re.M)).split(",")
    assert set(line.split()) - set(listed) == set(command)
