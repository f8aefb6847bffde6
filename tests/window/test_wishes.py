"""Getting the picture that one has in mind, in the real window."""
from itertools import combinations
from pathlib import Path

from harness import pixels, scene_of, wait_for


def test_a_green_nebula_in_the_upper_left_and_quiet_on_the_right(launch):
    viewer = launch("default")
    viewer.choose("Palette", "Green")
    viewer.choose("Mask (where)", "Disc")
    viewer.drag(viewer.control("Move the mask").centre, (190, 240), (160, 170))
    picture = pixels(viewer.screenshot())
    red, green, blue = picture[:300, :400].mean((0, 1))
    assert green > 1.5 * red and green > 1.2 * blue and green > 15
    assert picture[:, 560:].mean() < 4


def test_like_this_but_in_other_colours(launch):
    viewer = launch("default")
    viewer.keys("v")
    wait_for(lambda: [picture.value for picture in viewer.find("Variation")] == ["drawn"] * 8)
    seen = viewer.grab()
    colours = [seen[picture.area].mean((0, 1)) for picture in viewer.find("Variation")]
    tints = [colour / colour.sum() for colour in colours]
    assert min(abs(one - other).sum() for one, other in combinations(tints, 2)) > 0.06
    viewer.press("Variation", nth=0)
    taken = pixels(viewer.screenshot()).mean((0, 1))
    assert min(range(8), key=lambda number: abs(tints[number] - taken / taken.sum()).sum()) == 0
    viewer.keys("ctrl+z")
    assert viewer.scene() == scene_of()


def test_one_layer_is_dragged_while_the_rest_stay(launch):
    viewer = launch("default")
    viewer.do("keydown", "ctrl", *viewer.at(100, 300), "mousedown", 1)
    viewer.sync()
    viewer.do("keyup", "ctrl", *viewer.at(190, 300), "mouseup", 1)
    scene = viewer.scene()
    assert [float(layer["shift_x"]) for layer in scene["layer"]] == [0, 0.25, 0]
    assert scene["view"] == scene_of()["view"]


def test_back_and_forward_through_the_views_and_saving_keeps_home(launch):
    Path("sky.toml").write_text('[[layer]]\ntype = "sun"\n')
    viewer = launch("sky.toml")
    home = viewer.scene()["view"]
    viewer.drag((100, 200), (150, 200), (200, 200))
    moved = viewer.scene()["view"]
    assert moved != home
    for words, view in (("key alt+Left", home), ("click 9", moved), ("key ctrl+s Home", home)):
        viewer.do(*words.split())
        viewer.wait_until(lambda scene: scene["view"] == view)
    assert scene_of("sky.toml")["view"] == moved


def test_layer_rows_take_keys_and_a_right_click(launch):
    viewer = launch("default")

    def names():
        return [layer["name"] for layer in viewer.scene()["layer"]]

    viewer.burst("ctrl+d", "F2", *"veil", "Return")
    assert names() == ["far_stars", "nebula", "veil", "stars"]
    viewer.keys("Delete")
    assert names() == ["far_stars", "nebula", "stars"]
    viewer.press("nebula", button=3)
    viewer.tab_to("Lock against variations", "Down")
    viewer.keys("Return")
    assert viewer.layer("nebula")["locked"]


def test_the_keyboard_alone_exports_into_a_new_folder_and_the_choices_are_remembered(launch):
    def work(viewer, label, keys, key="Tab"):
        viewer.tab_to(label, key)
        viewer.keys_slowly(keys)

    viewer = launch("fractal")
    viewer.keys("F6")
    work(viewer, "Export", "Return")
    work(viewer, "Width", "6 4")
    work(viewer, "Height", "4 8")
    work(viewer, "Export…", "Return")
    work(viewer, "New folder", "Return o u t Return Return")
    first = wait_for(lambda: list(Path().glob("out/*.png")))[0]
    assert first.name == "starfield-sky-andromeda-64x48.png"
    assert pixels(first).shape[:2] == (48, 64)
    viewer.quit()

    again = launch("fractal")
    again.keys("F6")
    work(again, "Export", "Return")
    work(again, "Export…", "Return o Tab b Return", "shift+Tab")
    wait_for(Path("out/b.png").exists)
    assert Path("out/b.png").read_bytes() == first.read_bytes()
