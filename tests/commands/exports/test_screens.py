"""render --screens, and what the live wallpaper refuses."""
import pytest
from harness import pixels, scene_of, starfield


def test_the_parts_are_cut_from_one_picture():
    starfield("render", "--screens", "101x300-101-20, 160x91+0+33,40x40+170+-20", "-o", "parts")
    starfield("render", "--size", "311x300", "-o", "whole.png")
    whole = pixels("whole.png")
    for number, part in enumerate((whole[:, :101], whole[53:144, 101:261], whole[:40, 271:]), 1):
        assert (pixels(f"parts/{number}.png") == part).all()
    assert scene_of("parts/2.png") == scene_of()


def test_a_denser_screen_has_its_part_of_a_larger_picture():
    starfield("render", "--screens", "64x36+0+0,32x18+64+18@2", "--format", "webp", "--quality", 100,
              "-o", "parts")
    starfield("render", "--size", "192x72", "-o", "whole.png")
    assert (pixels("parts/2.webp") == pixels("whole.png")[36:, 128:]).all()
    assert pixels("parts/1.webp").shape[:2] == (36, 64)


@pytest.mark.parametrize("words, said, status", [
    ("render -o a --screens 10x10", "screen 1 is not WIDTHxHEIGHT+X+Y", 2),
    ("render -o a --screens 10x10+0+0,", "screen 2 is not", 2),
    ("render -o a --screens 0x10+0+0", "1 to 65536", 2),
    ("render -o a --screens 10x10+0+0,10x10+65530+0", "65540x10", 2),
    ("render -o a --screens " + ",".join(["8x8+0+0"] * 17), "from 1 to 16 screens", 2),
    ("render -o a.png --screens 10x10+0+0", "name a folder", 2),
    ("desktop", "no display", 1),
    ("desktop --detach --cpu 0", "--cpu", 2),
    ("desktop fractal --autopilot", "sights", 2),
    ("screensaver", "no display", 1),
    ("screensaver --window-id twelve", "expected a number", 2)])
def test_a_refusal_says_why(words, said, status):
    assert said in starfield(*words.split(), status=status).stderr
