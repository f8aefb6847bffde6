"""What is typed is what is meant."""
from pathlib import Path

from harness import scene_of, wait_for


def test_typing_the_value_that_is_there_keeps_all_of_it(viewer):
    viewer.press("Radius")
    viewer.keys_slowly("0 period 1 1 Return")
    assert viewer.layer("sun")["core_radius"] == 0.11
    viewer.press("Radius")
    viewer.keys_slowly("0 period 1 2 Return")
    assert viewer.layer("sun")["core_radius"] == 0.12


def test_escape_takes_back_what_was_typed(viewer):
    before = viewer.scene()
    for field in ("Radius", "Name"):
        viewer.press(field)
        viewer.keys("0")
        assert viewer.control(field).value == "0"
        viewer.keys("Escape")
        assert viewer.scene() == before


def test_letters_go_to_the_search_box_at_once_and_keys_lead_through_its_results(viewer):
    seed = viewer.scene()["seed"]
    for key, falloff in (("Down", 11), ("Tab", 22), ("Return", 33)):
        viewer.burst("ctrl+f", *"brrr", "ctrl+a", *"tightness", key, *str(falloff), "Return", "Escape")
        scene = viewer.scene()
        assert (scene["seed"], scene["layer"][0]["halo_falloff"]) == (seed, falloff)
    viewer.burst("ctrl+f", *"tone", "Down", "Right", "Up", "Escape")
    assert viewer.scene()["image"]["tone_map"] == "soft"
    viewer.press("Name")  # It is back, since Esc has ended the search.
    viewer.burst(*"sol", "Tab", "0", "Tab", "9", "shift+Tab", *"0", "period", "2", "Return")
    sun = viewer.layer("sol")
    assert (sun["core_radius"], sun["halo_falloff"]) == (0.2, 9)


def test_saving_takes_what_is_being_typed(viewer):
    viewer.press("Radius")
    viewer.keys("0 ctrl+s")
    viewer.sync()
    assert scene_of("sun.toml")["layer"][0]["core_radius"] == 0


def test_the_file_dialog_needs_no_mouse(viewer):
    Path("old.toml").write_text("seed = 'old'")
    Path("other.toml").write_text("seed = 'other'")
    viewer.burst("ctrl+shift+s", *"old", "Return")
    viewer.sync()
    assert Path("old.toml").read_text() == "seed = 'old'"
    viewer.keys("KP_Enter")
    viewer.sync()
    assert scene_of("old.toml") == scene_of("sun.toml")

    viewer.keys("ctrl+o")
    viewer.control("other.toml")
    wait_for(lambda: viewer.keys("Down") or viewer.control("File name").value == "other.toml")
    viewer.keys("Return")
    assert viewer.scene()["seed"] == "other"
