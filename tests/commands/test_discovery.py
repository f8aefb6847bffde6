"""Finding worlds and their eclipses, from the command line."""
import json

import pytest
from harness import pixels, scene_of, starfield


def listed(*words):
    return json.loads(starfield(*words, "--json").stdout)


@pytest.mark.parametrize("trait", ["rings", "seas", "air", "cities", "large-moon", "two-suns"])
def test_each_trait_can_be_searched_for(trait):
    worlds = listed("sights", "odyssey", "--with", trait, "--with", "ground", "--count", 3)
    assert len(worlds) == 3
    for world in worlds:
        assert {trait, "ground"} <= set(world["traits"])
        assert world["gravity"] == pytest.approx(world["mass"] * (6371 / world["radius_km"]) ** 2, rel=1e-3)
        assert world["temperature"] > 0 and world["day_hours"] > 0


@pytest.mark.parametrize("preset", ["odyssey", "cosmos"])
def test_a_moon_is_dark_when_its_eclipse_is_greatest(preset):
    def light(moon, time):
        starfield("render", preset, "--at", moon, "--time", time, "--size", "32x32", "-o", "moon.png")
        return pixels("moon.png")[6:26, 6:26, 1].mean()

    for found in listed("sights", preset, "--find", "eclipse on a cratered moon", "--count", 3):
        moon = found["address"]
        first, second = listed("eclipses", preset, "--at", moon, "--count", 2)
        assert first["kind"] == "lunar" and 0 < first["time"] < first["ends"] < second["begins"]
        assert light(moon, first["time"]) < 0.5 * light(moon, first["ends"] + 1)


def test_an_eclipse_is_watched_from_its_start():
    moon = listed("sights", "odyssey", "--find", "eclipse on a cratered moon", "--count", 1)[0]["address"]
    watched = scene_of("odyssey", "--eclipse", moon)["time"]
    assert any(one["begins"] <= watched + 1 < one["time"] for one in listed("eclipses", "--at", moon))


@pytest.mark.parametrize("words, complaint", [
    (("sights", "odyssey", "--with", "ring"), "rings"),
    (("sights", "odyssey", "--find", "teapot"), "no word names"),
    (("eclipses", "odyssey"), "--at"),
    (("eclipses", "--at", "galaxies:one"), "only planets and moons"),
    (("eclipses", "cosmos", "--at", "stars:2:-2:0/2", "--count", 10001), "10000")])
def test_a_wrong_question_gets_its_reason(words, complaint):
    assert complaint in starfield(*words, status=2).stderr
