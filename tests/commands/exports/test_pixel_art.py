"""Large pixels, palettes, and a dither that stays on the sky."""
from pathlib import Path

import numpy as np
import pytest
from harness import pixels, scene_of, starfield

COLOURS = {(0, 0, 0), (16, 32, 96), (255, 136, 0), (255, 255, 255)}
HEX = "000000\n102060\nff8800\nffffff\n"
GIMP = "GIMP Palette\nName: Été\nColumns: 4\n#\n  0   0   0\tBlack\n16 32 96\n255 136 0 x y\n255 255 255"


def picture(*words, size="320x180", mode="RGB"):
    starfield("render", *words, "--size", size, "-o", "art.png")
    return pixels("art.png", mode)


def colours(image):
    return {tuple(colour) for colour in image.reshape(-1, image.shape[2])}


@pytest.mark.parametrize("palette", ["none", "dusk"])
def test_large_pixels_are_whole_across_tiles_and_from_the_top_left(palette):
    art = picture("default", "--set", "image.pixel_size=7", "--set", f"image.palette={palette}",
                  size="601x301")
    assert (art == art[::7, ::7].repeat(7, 0).repeat(7, 1)[:301, :601]).all()
    assert len(colours(art)) > 8


def test_a_large_picture_is_the_small_one_enlarged():
    small = picture("pixel-art", "--set", "image.pixel_size=1")
    assert (picture("pixel-art", size="1280x720")[::4, ::4] != small).any(2).mean() < 0.002


def test_stars_are_single_bright_pixels_that_keep_their_level_in_a_pan():
    levels = []
    for x in (0, 0.0013, 0.0031):
        art = picture("parallax", "--set", "image.pixel_size=1", "--x", x).max(2)
        lit = art > 0
        assert art.max() == 255 and lit.sum() > 100
        assert (lit & (np.roll(lit, 1, 0) | np.roll(lit, 1, 1))).sum() < 0.05 * lit.sum()
        levels.append(art.sum())
    assert max(levels) < 1.03 * min(levels)


@pytest.mark.parametrize("start", ["0", "1" + "0" * 300])
@pytest.mark.parametrize("pixels_come", [1, 2.3, 7])
def test_the_dither_moves_with_the_sky(start, pixels_come):
    words = ("pixel-art", "--only", "nebula", "--set", "image.pixel_size=1", "--set", "nebula.parallax=1")
    step = f"{pixels_come / 180:.9f}"[1:]
    before = picture(*words, "--x", start, "--y", start)
    after = picture(*words, "--x", start + step, "--y", start + step)
    shift = round(pixels_come)
    assert (after[shift:, :-shift] != before[:-shift, shift:]).any(2).mean() < 0.002


def test_with_no_dither_there_are_flat_bands():
    def changes(dither):
        art = picture("pixel-art", "--only", "nebula", "--set", f"image.dither={dither}", size="1280x720")
        return (art[:, 4:] != art[:, :-4]).any(2).mean()

    assert changes(0) < 0.7 * changes(1)


@pytest.mark.parametrize("name, content", [
    ("a.hex", HEX.encode()), ("a.HEX", HEX.upper().replace("\n", "\r\n").encode("utf-8-sig")),
    ("a.hex", ("; mine\n# dark first\n#" + HEX.strip().replace("\n", "\n\n#")).encode("utf-16")),
    ("mein blau.gpl", GIMP.encode()), ("a.gpl", GIMP.replace("\n", "\r").encode("cp1252"))])
def test_a_palette_file_is_copied_into_the_scene(name, content):
    Path(name).write_bytes(content)
    art = picture("default", "--set", f"image.palette={name}", size="96x54")
    assert len(colours(art)) > 2 and colours(art) <= COLOURS
    Path(name).unlink()
    assert scene_of("art.png")["image"]["palette"] == "#000000 #102060 #ff8800 #ffffff"
    assert (picture("art.png", size="96x54") == art).all()


@pytest.mark.parametrize("name, content, cause", [
    ("a.hex", "000000\nfff00\n", "a.hex, line 2"), ("a.gpl", "GIMP Palette\n0 0 0\n1 300 1", "a.gpl, line 3"),
    ("a.hex", "", "has 0 colours"), ("a.hex", "".join(f"{n:06x}\n" for n in range(257)), "has 257 colours"),
    ("lost.hex", None, "no palette file"), ("duks", None, "dusk")])
def test_a_bad_palette_is_refused_with_its_place(name, content, cause):
    if content is not None:
        Path(name).write_text(content)
    assert cause in starfield("scene", "--set", f"image.palette={name}", status=2).stderr


def test_a_transparent_picture_has_whole_pixels_of_the_palette():
    opaque, clear = picture("pixel-art"), picture("pixel-art", "--transparent", mode="RGBA")
    assert set(np.unique(clear[..., 3])) == {0, 255}
    assert (clear[..., :3] != opaque).any(2).mean() < 0.01
    two = picture("pixel-art", "--transparent", "--set", "image.palette=#000020 #fff0c8", mode="RGBA")
    assert {colour[:3] for colour in colours(two) if colour[3] > 0} - {(0, 0, 32)} == {(255, 240, 200)}
