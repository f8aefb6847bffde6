"""--roll, in the exports that do more with it than draw a picture."""
import csv
import io
import json
import math

import numpy as np
from harness import pixels, scene_of, starfield


def stars(*words):
    table = starfield("stars", "fractal", "--size", "400x300", *words).stdout
    return {row["id"]: complex(float(row["x"]) - 200, 150 - float(row["y"]))
            for row in csv.DictReader(io.StringIO(table))}


def test_a_table_lists_the_stars_of_the_rolled_picture():
    level, rolled = stars(), stars("--roll", 30)
    turn = complex(math.cos(math.radians(30)), math.sin(math.radians(30)))
    in_both = {star for star, place in level.items()
               if abs((place * turn).real) < 199.9 and abs((place * turn).imag) < 149.9}
    assert len(in_both) > 100 and in_both < rolled.keys()
    assert max(abs(level[star] * turn - rolled[star]) for star in in_both) < 0.01
    assert all(abs(place.real) <= 200 and abs(place.imag) <= 150 for place in rolled.values())


def test_a_sight_in_view_has_its_rolled_pixel():
    def largest(*words):
        listed = starfield("sights", "ringed-giant", "--in-view", "--size", "400x400", "--json",
                           "--x", 0.2, "--y", 0.1, *words)
        return json.loads(listed.stdout)[0]

    level, rolled = largest(), largest("--roll", 90)
    assert (rolled["px"], rolled["py"]) == (level["py"], round(400 - level["px"], 2)) != (200, 200)


def test_a_film_pans_along_the_screen():
    starfield("animate", "fractal", "--roll", 40, "--pan", "0.25,0", "--fps", 1, "--frames", 2,
              "--size", "96x64", "-o", "%d.png")
    assert abs(pixels("0.png")[:, 16:] - pixels("1.png")[:, :-16]).max() <= 2


def test_a_sprite_is_rolled_and_still_fits():
    for roll in (0, 90, 45):
        starfield("sprite", "--at", "stars:2:-2:0/2", "--roll", roll, "--size", 64, "-o", f"{roll}.png")
    alphas = [pixels(f"{roll}.png", "RGBA")[..., 3] for roll in (0, 90, 45)]
    assert abs(np.rot90(alphas[0]) - alphas[1]).mean() < 1 < abs(alphas[0] - alphas[1]).mean()
    assert alphas[2][[0, -1]].max() == alphas[2][:, [0, -1]].max() == 0


def test_the_flag_wraps_and_reaches_a_camera_and_a_tile_says_that_it_is_level():
    assert scene_of("--roll", 270)["view"]["roll"] == -90
    assert scene_of("cosmos", "--visit", "stars:2:-2:0/2", "--roll", 15)["camera"]["roll"] == 15
    said = starfield("render", "fractal", "--roll", 5, "--tileable", "--size", "16x16", "-o", "tile.png")
    assert "not rolled" in said.stderr
