"""Getting about in a universe, in the real window."""
import json

from harness import starfield


def sights(*words):
    return json.loads(starfield("sights", *words, "--json").stdout)


def first_moon():
    """The moon nearest to the start of cosmos, and the address of its sun."""
    moon = sights("cosmos", "--family", "moon", "--count", 1)[0]
    return moon, moon["address"].split("/")[0]


def centred_on(address, closer, folder):
    """A scene file, since the viewer would move a preset's subject clear of the side panel."""
    path = folder / "centred.toml"
    path.write_text(starfield("scene", "cosmos", "--at", address, "--closer", closer).stdout)
    return path


def test_a_stars_card_leads_to_its_planets_and_their_moons(launch, tmp_path):
    moon, sun = first_moon()
    planet = next(one for one in sights("cosmos", "--within", sun) if one["address"] == moon["parent"])
    viewer = launch(centred_on(sun, -10, tmp_path))
    viewer.click(402, 301)
    assert sun in viewer.texts("sight")
    for label in "Fly there", "Fly to the sun", "Show its planets", planet["name"], moon["name"]:
        viewer.press(label, "sight")
    assert moon["address"] in viewer.texts("sight")
