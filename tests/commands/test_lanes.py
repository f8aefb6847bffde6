"""Names and lanes on star maps. tests/unit/sky/lanes_test.cpp has the geometry."""
import csv
import json
import math

from harness import pixels, starfield


def rows(*words):
    return list(csv.DictReader(starfield("map", *words).stdout.splitlines()))


def test_names_are_a_last_column_and_no_two_are_alike():
    words = ("star-map", "--set", "map.spacing=0.2", "--set", "map.width=4000")
    named = rows(*words, "--names")
    assert list(named[0])[-1] == "name"
    assert len({row.pop("name").lower() for row in named}) == len(named) > 30_000
    assert named == rows(*words)


def test_the_slider_only_adds_lanes_from_a_tree_to_a_web():
    places = {row["id"]: (float(row["x"]), float(row["y"])) for row in rows("star-map")}
    tree, some, web = ({tuple(row.values()) for row in rows("star-map", "--lanes", "--set", f"map.lanes={n}")}
                       for n in (0, 0.5, 1))
    assert tree < some < web
    assert len(tree) == len(places) - 1 and len(web) > 2.4 * len(places)
    for start, end, length in web:
        assert math.isclose(math.dist(places[start], places[end]), float(length))


def test_json_has_the_same_rows():
    for flag in ("--names", "--lanes"):
        listed = json.loads(starfield("map", "strategy-map", flag, "--json").stdout)
        for one, other in zip(listed, rows("strategy-map", flag), strict=True):
            assert one == {key: type(one[key])(value) for key, value in other.items()}


def test_names_with_lanes_give_the_whole_map_in_one_object():
    def listed(*flags):
        return json.loads(starfield("map", "star-map", "--set", "map.width=600", "--json", *flags).stdout)

    assert listed("--names", "--lanes") == {"width": 600, "height": 1000, "stars": listed("--names"),
                                            "lanes": listed("--lanes")}
    assert "needs --json" in starfield("map", "--names", "--lanes", "-o", "map.csv", status=2).stderr


def test_the_lanes_that_are_listed_are_drawn():
    words = ("strategy-map", "--only", "map", "--set", "map.glow=0")
    for shown in ("true", "false"):
        starfield("render", *words, "--set", f"map.show_lanes={shown}", "-o", f"{shown}.png")
    added = (pixels("true.png") - pixels("false.png"))[..., 2]
    stars = csv.DictReader(starfield("stars", *words).stdout.splitlines())
    places = {row["id"]: (float(row["x"]), float(row["y"])) for row in stars}

    def middles(*more):
        ends = {(places[row["from"]], places[row["to"]]) for row in rows(*words, "--lanes", *more)}
        return {(int((a[1] + b[1]) / 2), int((a[0] + b[0]) / 2)) for a, b in ends if math.dist(a, b) > 25}

    assert min(added[middle] for middle in middles()) > 30
    assert max(added[middle] for middle in middles("--set", "map.lanes=1") - middles()) < 3


def test_no_map_has_a_star_with_this_rude_name():
    for number in range(60):
        table = starfield("map", "strategy-map", "--names", "--seed", f"far{number}").stdout
        assert "hentai" not in table.lower()
