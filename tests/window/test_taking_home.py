"""Keeping, sending and exporting a sight, and making a wallpaper, in the real window."""
import json
import subprocess
import sys
from pathlib import Path

import pytest
from harness import command, environment, pixels, scene_of, starfield, wait_for


def clipboard(viewer):
    viewer.sync()
    return command("xclip", "-o", "-selection", "clipboard", env=viewer.env).stdout


def notice(viewer, words):
    return wait_for(lambda: [text for text in viewer.texts() if words in text])[0]


def open_at_a_galaxy(launch):
    (galaxy,) = json.loads(starfield("sights", "voyage", "--family", "galaxy", "--count", 1, "--json").stdout)
    viewer = launch("voyage", "--at", galaxy["address"], "--closer", -2.5, "--only", "galaxies",
                    size="1100x640")
    viewer.click(550, 320)
    return viewer, galaxy


def test_a_galaxy_is_kept_moved_and_copied_into_another_scene(launch):
    viewer, galaxy = open_at_a_galaxy(launch)
    viewer.press("Keep")
    before = viewer.layer(galaxy["name"])
    assert before["id"] == galaxy["id"]
    x, y = viewer.control("Move the layer").centre
    viewer.drag((x, y), (x + 20, y), (x + 64, y))
    moved = float(viewer.layer(galaxy["name"])["x"]) - float(before["x"])
    assert moved * 2 ** viewer.scene()["view"]["zoom"] == pytest.approx(0.1, abs=0.002)
    viewer.keys_slowly("ctrl+shift+c shift+r ctrl+v")
    scene = viewer.scene()
    assert scene["layer"][-1]["id"] == galaxy["id"] and scene["seed"] != scene_of("voyage")["seed"]


def test_a_cards_link_leads_to_its_sight_even_amid_other_text(launch):
    viewer, galaxy = open_at_a_galaxy(launch)
    viewer.press("Copy link")
    link = clipboard(viewer)
    assert scene_of(link)["view"]["zoom"] == pytest.approx(galaxy["zoom"], abs=0.002)
    for text, outcome in ((f"Look: {link[:-9]}", "cut short"),
                          (f"Look at this: {link}. Lovely!", "Opened the link")):
        subprocess.run(["xclip", "-selection", "clipboard"], input=text, text=True, env=viewer.env,
                       check=True)
        viewer.keys_slowly("ctrl+v")
        notice(viewer, outcome)
    assert viewer.scene() == scene_of(link)


def test_a_cards_sprite_is_previewed_and_exported_as_the_command_makes_it(launch):
    viewer, galaxy = open_at_a_galaxy(launch)
    viewer.press("Sprite", "sight")
    viewer.enter("Size", 32)
    viewer.enter("Frames", 4)
    wait_for(lambda: [one for one in viewer.controls() if one.kind == "picture" and one.value == "4 frames"])
    viewer.press("Export…")
    viewer.keys_slowly("Return")
    wait_for(Path(galaxy["name"] + ".json").exists)
    starfield("sprite", "voyage", "--at", galaxy["address"], "--size", 32, "--frames", 4, "-o", "ours.png")
    assert abs(pixels(galaxy["name"] + ".png", "RGBA") - pixels("ours.png", "RGBA"))[..., 3].max() <= 2


def test_a_ringed_planet_with_a_moon_lit_by_a_sun_before_green_gas(launch):
    viewer = launch("default", size="1100x700")
    viewer.choose("Palette", "Green")
    for layer, place in (("Sun", (120, 150)), ("Planets", (520, 520))):
        viewer.press("Add layer")
        viewer.press(layer, "menu")
        viewer.drag(viewer.control("Move the layer").centre, (300, 300), place)
    viewer.choose("Rings", "All")
    viewer.enter("Moons", 1)
    x, y = viewer.control("Aim the light").centre
    assert x < 520 and y < 520, "the planet is lit from the sun"
    seen = json.loads(starfield("sights", viewer.screenshot(), "--in-view", "--json").stdout)
    assert sorted(sight["family"] for sight in seen) == ["moon", "planet"]


def test_a_phones_shape_keeps_the_subject_in_the_frame(launch):
    Path("sky.toml").write_text('[[layer]]\ntype = "planets"\narrangement = "single"\n'
                                'x = "-0.6"\nradius = 0.2\n')
    viewer = launch("sky.toml")
    viewer.press("Export")
    viewer.choose("Size", "Phone")

    def is_in_frame():
        seen = json.loads(starfield("sights", viewer.screenshot(), "--in-view", "--size", "144x312",
                                    "--json").stdout)
        return seen and seen[0]["radius"] <= seen[0]["px"] <= 144 - seen[0]["radius"]
    wait_for(is_in_frame)


@pytest.fixture
def portal(tmp_path):
    """Starts a private bus, and on it a portal that gives a response. Gives the bus's address."""
    processes = []

    def start(response):
        Path("bus.conf").write_text(f"<busconfig><listen>unix:dir={tmp_path.parent}</listen>"
                                    "<policy context='default'>"
                                    "<allow own='*'/><allow send_destination='*'/><allow receive_sender='*'/>"
                                    "</policy></busconfig>")
        processes.append(subprocess.Popen(["dbus-daemon", "--config-file=bus.conf", "--print-address"],
                                          stdout=subprocess.PIPE, text=True))
        address = processes[0].stdout.readline().strip()
        if response is not None:
            words = [sys.executable, Path(__file__).with_name("portal.py"), str(response), "taken.png"]
            processes.append(subprocess.Popen(words, stdout=subprocess.PIPE,
                                              env=environment(DBUS_SESSION_BUS_ADDRESS=address)))
            assert processes[1].stdout.readline() == b"ready\n"
        return address

    yield start
    for process in reversed(processes):
        process.terminate()
        process.wait()


@pytest.mark.parametrize("response, desktop, words", [
    (0, "ubuntu:GNOME", "is set"), (0, "sway", "If nothing has changed"), (1, "GNOME", "left as it was"),
    (2, "GNOME", "chose Deny"), (None, "GNOME", "did not take")])
def test_a_wallpaper_has_the_screens_size_and_its_file_is_named(launch, portal, response, desktop, words):
    viewer = launch("fractal", DBUS_SESSION_BUS_ADDRESS=portal(response), XDG_CURRENT_DESKTOP=desktop)
    viewer.keys("shift+F12")
    saved = Path(notice(viewer, words).split()[-1])
    assert saved.parent == viewer.pictures and pixels(saved).shape[:2] == (720, 1280)
    assert response is None or Path("taken.png").read_bytes() == saved.read_bytes()


def test_a_sun_with_a_surface_is_one_choice_in_the_menu(launch):
    viewer = launch("fractal", size="1100x640")
    viewer.choose("Add layer", "Sun, close up")
    (sun,) = json.loads(starfield("sights", viewer.screenshot(), "--in-view", "--json").stdout)
    assert sun["class"] == "yellow" and 120 < sun["radius"] < 300


def test_a_set_of_sprites_goes_into_a_folder_that_the_notice_names(launch):
    viewer = launch("fractal", size="1100x640")
    viewer.press("Export")
    viewer.press("Sprite")
    viewer.enter("How many", 2)
    viewer.press("Export…")
    viewer.press("Save")
    wait_for(lambda: any(text.startswith("Saved") and text.endswith("sprites") for text in viewer.texts()))
    assert sorted(path.name for path in viewer.home.glob("*/*.png")) == ["sprite-01.png", "sprite-02.png"]


def test_a_typed_shape_keeps_the_subject_in_the_frame_too(launch):
    Path("sky.toml").write_text('[[layer]]\ntype = "planets"\narrangement = "single"\n'
                                'x = "-0.6"\nradius = 0.2\n')
    viewer = launch("sky.toml")
    viewer.press("Export")
    viewer.enter("Width", 500)
    viewer.wait_until(lambda scene: float(scene["view"]["x"]) < -0.5)


def test_a_short_loop_at_a_planet_offers_a_calm_length(launch):
    viewer = launch("home-world", "--set", "all:planets.motion=1", size="1100x700")
    viewer.press("Export")
    viewer.press("Film")
    viewer.press("Loop")
    offer = wait_for(lambda: [one.label for one in viewer.controls() if "own pace" in one.label])[0]
    viewer.press(offer)
    wait_for(lambda: not any("spin fast" in text for text in viewer.texts()))
