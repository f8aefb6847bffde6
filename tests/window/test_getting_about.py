"""Getting about in a universe, in the real window."""
import json

from harness import scene_of, starfield, wait_for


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


def trail(viewer):
    return {part.value: part.label for part in viewer.controls("trail") if part.kind == "button"}


def test_a_stars_card_leads_to_its_planets_and_their_moons(launch, tmp_path):
    moon, sun = first_moon()
    planet = next(one for one in sights("cosmos", "--within", sun) if one["address"] == moon["parent"])
    viewer = launch(centred_on(sun, -10, tmp_path))
    viewer.click(402, 301)
    assert sun in viewer.texts("sight")
    for label in ("Fly there", "Fly to the sun", "Show its planets", "Show the details", planet["name"],
                  moon["name"]):
        viewer.press(label, "sight")
    assert moon["address"] in viewer.texts("sight")


def test_the_wheel_arrives_at_a_sun_and_the_trail_leads_back(launch, tmp_path):
    _, sun = first_moon()
    viewer = launch(centred_on(sun, -9, tmp_path), size="640x400")
    viewer.press("Side panel")
    assert list(trail(viewer)) == ["galaxy"]
    star = sights("cosmos", "--at", sun, "--family", "sun", "--count", 1)[0]
    viewer.do(*viewer.at(326, 195), "click", "--repeat", 26, "--delay", 5, 4)
    wait_for(lambda: trail(viewer).get("sun") == star["name"])
    viewer.press(trail(viewer)["galaxy"], "trail")
    wait_for(lambda: list(trail(viewer)) == ["galaxy"])
    viewer.keys("Tab")
    assert not trail(viewer)


def test_the_trail_fits_the_smallest_window(launch):
    moon, _ = first_moon()
    viewer = launch("cosmos", "--at", moon["address"], size="480x320")
    wait_for(lambda: len(trail(viewer)) == 4)
    assert viewer.panel("trail").box[2] <= viewer.panel("sidebar").box[0]


def test_orbits_show_with_the_names(launch):
    viewer = launch("cosmos", "--at", first_moon()[1], "--closer", -3.5, "--no-ui", size="480x320")
    assert not viewer.texts("sky")
    viewer.keys("l")
    assert "Orbit" in viewer.texts("sky")


def test_places_finds_an_address_and_after_a_restart_its_name(launch):
    moon, _ = first_moon()
    viewer = launch("cosmos")
    viewer.press("Places")
    viewer.enter("Find a sight", "stars:nonsense")
    assert any("expected an address" in text for text in viewer.texts("sidebar"))
    viewer.enter("Find a sight", moon["address"])
    wait_for(lambda: trail(viewer).get("moon") == moon["name"])
    viewer.press("Stop time", "time")
    wait_for(lambda: viewer.scene() == viewer.scene())
    viewer.quit()

    again = launch("cosmos")
    again.press("Places")
    again.enter("Find a sight", moon["name"][:5].lower())
    assert again.control(moon["name"], "sidebar").value == moon["title"]


def test_it_opens_on_odyssey_with_a_hint_to_scroll_at_a_star(launch):
    viewer = launch()
    assert viewer.scene() == scene_of("odyssey")
    assert viewer.texts("hint")[0].startswith("Scroll at")
    viewer.press("Gallery")
    assert viewer.texts("sidebar")[0] == "Skies to travel through"
