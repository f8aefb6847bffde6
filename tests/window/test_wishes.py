"""Getting the picture that one has in mind, in the real window at 800x600."""
from pathlib import Path

from harness import pixels, scene_of, wait_for

PALETTE, GREEN = (660, 412), (620, 151)
MASK, DISC = (660, 470), (620, 518)
OPEN_SKY = (219, 300)
FIRST_VARIATION = (90, 260)
NEBULA_ROW = (540, 148)


def test_a_green_nebula_in_the_upper_left_and_quiet_on_the_right(launch):
    viewer = launch("default")
    for place in (PALETTE, GREEN, MASK, DISC):
        viewer.click(*place)
        viewer.screenshot()
    viewer.drag(OPEN_SKY, (190, 240), (160, 170))
    picture = pixels(viewer.screenshot())
    red, green, blue = picture[:300, :400].mean((0, 1))
    assert green > 1.5 * red and green > 1.2 * blue and green > 15
    assert picture[:, 560:].mean() < 4


def test_like_this_but_a_bit_different(launch):
    viewer = launch("default")
    viewer.keys("v")
    viewer.screenshot()
    viewer.click(*FIRST_VARIATION)
    assert viewer.scene() == scene_of("--vary", 1)
    viewer.keys("ctrl+z")
    assert viewer.scene() == scene_of()


def test_one_layer_is_dragged_while_the_rest_stay(launch):
    viewer = launch("default")
    viewer.do("keydown", "ctrl", *viewer.at(100, 300), "sleep", 0.2, "mousedown", 1, "sleep", 0.2,
              "keyup", "ctrl", *viewer.at(190, 300), "sleep", 0.3, "mouseup", 1)
    scene = viewer.scene()
    assert [float(layer["shift_x"]) for layer in scene["layer"]] == [0, 0.25, 0]
    assert scene["view"] == scene_of()["view"]


def test_back_and_forward_through_the_views_and_saving_keeps_home(launch):
    Path("sky.toml").write_text('[[layer]]\ntype = "sun"\n')
    viewer = launch("sky.toml")
    home = viewer.scene()["view"]
    viewer.drag((100, 200), (150, 200), (200, 200))
    moved = viewer.scene()["view"]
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
    viewer.do(*viewer.at(*NEBULA_ROW), "click", 3, "sleep", 0.4)
    viewer.keys_slowly("Down Up Return")
    assert viewer.layer("nebula")["locked"]


def test_the_keyboard_alone_exports_into_a_new_folder_and_the_choices_are_remembered(launch):
    viewer = launch("fractal")
    viewer.keys_slowly("F6 Tab Tab Tab Return" + " Tab" * 7 + " 6 4 Tab 4 8 Return")
    viewer.keys_slowly("F6 shift+Tab shift+Tab Return Tab Tab Tab Return o u t Return Return")
    wait_for(Path("out/starfield-sky-andromeda-64x48.png").exists)
    assert pixels("out/starfield-sky-andromeda-64x48.png").shape[:2] == (48, 64)
    viewer.quit()

    again = launch("fractal")
    again.keys_slowly("F6 Tab Tab Tab Return" + " shift+Tab" * 5 + " Return o Tab b Return")
    wait_for(Path("out/b.png").exists)
    assert Path("out/b.png").read_bytes() == Path("out/starfield-sky-andromeda-64x48.png").read_bytes()
