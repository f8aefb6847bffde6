"""animate --tour --flow, from the command line. tests/unit/tours has its geometry."""
from pathlib import Path

from harness import pixels, scene_of, starfield

KEYS = """
[[bookmark]]
[[bookmark]]
x = "0.4"
zoom = 2
roll = 30
travel = 1
set = ["image.exposure=1"]
[[bookmark]]
y = "0.3"
zoom = 3
travel = 2
"""
FILM = "animate tour.toml --tour --flow --fps 3 --frames 10 --size 64x36".split()


def test_a_key_is_the_very_still_and_a_range_is_a_part_of_the_whole():
    Path("tour.toml").write_text(starfield("scene", "fractal").stdout + KEYS)
    starfield(*FILM, "-o", "whole/%d.png")
    starfield(*FILM, "--range", "2:5", "-o", "part/%d.png")
    starfield(*"render fractal --x 0.4 --zoom 2 --roll 30 --time 1 --size 64x36 -o key.png".split(),
              "--set", "image.exposure=1")
    assert (pixels("whole/3.png") == pixels("key.png")).all()
    assert sorted(path.name for path in Path("part").iterdir()) == ["2.png", "3.png", "4.png"]
    assert all((pixels(f"part/{number}.png") == pixels(f"whole/{number}.png")).all() for number in (2, 3, 4))


def test_the_roll_flag_turns_a_whole_tour_and_the_scene_can_state_its_length():
    Path("tour.toml").write_text(starfield("scene", "fractal", "--set", "scene.tour_seconds=2").stdout + KEYS)
    starfield(*"animate tour.toml --tour --flow --roll 10 --fps 2 --size 16x16 -o %d.png".split())
    assert [scene_of(f"{number}.png")["view"]["roll"] for number in (0, 1, 3)] == [10, 40, 10]
    assert not Path("4.png").exists()


def test_flow_needs_a_tour_and_a_bookmark():
    assert "--tour" in starfield("animate", "--flow", "-o", "a.mp4", status=2).stderr
    assert "one bookmark" in starfield("animate", "--tour", "--flow", "-o", "a.mp4", status=2).stderr
