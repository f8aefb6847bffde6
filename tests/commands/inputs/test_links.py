"""Links and --keep on the command line."""
import json
from pathlib import Path

import pytest
from harness import ROOT, pixels, scene_of, starfield

STORED = [line.split(maxsplit=1)
          for line in (ROOT / "tests/fixtures/links/version-1.txt").read_text().splitlines()]


@pytest.mark.parametrize("link, words", STORED, ids=[words for _, words in STORED])
def test_a_stored_link_opens_its_scene(link, words):
    assert scene_of(link) == scene_of(*words.replace("FIXTURES", str(ROOT / "tests/fixtures")).split())


def test_a_link_is_taken_wherever_a_scene_is():
    words = ["cosmos", "--seed", "orion", "--closer", 3]
    link = starfield("link", *words).stdout.strip()
    assert scene_of(f"https://example.org/sky/index.html?embed#{link}") == scene_of(*words)
    assert scene_of(link, "--zoom", 1) == scene_of(*words[:3], "--zoom", 1)
    assert "cut short" in starfield("render", link[:-3], "-o", "a.png", status=2).stderr


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])  # PowerShell's > writes the second.
def test_a_link_that_was_saved_to_a_file_opens(encoding):
    link = starfield("link", "cosmos", "--seed", "orion").stdout.strip()
    Path("link.txt").write_text(f"Look at this:\r\n{link[:20]}\r\n{link[20:]}\r\n", encoding)
    assert scene_of("link.txt") == scene_of(link)
    Path("link.txt").write_text(link[:-3], encoding)
    assert "link.txt: the link is cut short" in starfield("scene", "link.txt", status=2).stderr


def test_a_scene_that_mentions_a_link_is_still_that_scene():
    link = starfield("link", "cosmos").stdout.strip()
    Path("sky.toml").write_text(f"{starfield('scene', 'quiet').stdout}#{link}\n")
    assert scene_of("sky.toml") == scene_of("quiet")


def test_a_kept_sight_can_be_set_and_shown_alone_and_leaves_its_place():
    (galaxy,) = json.loads(starfield("sights", "voyage", "--family", "galaxy", "--count", 1, "--json").stdout)
    words = ["voyage", "--at", galaxy["address"], "--keep", galaxy["address"], "--size", "64x64"]
    (kept,) = json.loads(starfield("sights", *words, "--only", "kept", "--json").stdout)
    assert (kept["name"], kept["class"], kept["address"]) == (galaxy["name"], galaxy["class"], "kept:one")
    starfield("render", *words, "--only", "kept", "-o", "kept.png")
    starfield("render", *words, "--only", "kept", "--only", galaxy["layer"], "--set", "kept.opacity=0",
              "-o", "rest.png")
    assert pixels("rest.png").mean() < 0.2 * pixels("kept.png").mean()
