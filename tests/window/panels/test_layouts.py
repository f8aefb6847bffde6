"""Keys on other keyboard layouts. They are pressed by X key code, as fingers would press them."""
from pathlib import Path

import pytest
from harness import command, environment

SHIFT, CTRL = 50, 37
US = dict(a=38, c=54, q=24, r=27, v=55, x=53, z=52, minus=20, plus=f"{SHIFT}+21")
LAYOUTS = {
    "fr": US | dict(a=24, q=38, z=25, minus=15),
    "de": US | dict(z=29, minus=61, plus=35),
    "ch": US | dict(z=29, minus=61, plus=f"{SHIFT}+10"),
    "us -variant dvorak": US | dict(c=31, q=53, r=32, v=60, x=56, z=61, minus=48, plus=f"{SHIFT}+35"),
    "ru": US,
    "gr": US,
}


@pytest.fixture(params=LAYOUTS)
def keys(request, display):
    env = environment(DISPLAY=display)
    command("xdotool", "key", SHIFT, env=env)  # The first key from xdotool resets the layout.
    command("setxkbmap", *request.param.split(), env=env)
    yield LAYOUTS[request.param]
    command("setxkbmap", "us", "-variant", "", env=env)


def test_shortcuts_and_text_fields(keys, launch):
    def ctrl(letters):
        return [f"{CTRL}+{keys[letter]}" for letter in letters]

    Path("sun.toml").write_text('[[layer]]\ntype = "sun"\nname = "sol"\n')
    viewer = launch("sun.toml")
    viewer.do("key", keys["minus"], keys["r"])
    viewer.wait_until(lambda scene: scene["view"]["zoom"] < 0 and scene["seed"] != "andromeda")
    viewer.do("key", *ctrl("z"))
    viewer.wait_until(lambda scene: viewer.do("key", keys["plus"]) or scene["view"]["zoom"] > 0)
    assert viewer.scene()["seed"] == "andromeda"

    viewer.press("Name")
    viewer.do("key", "End", *ctrl("ac"), "End", *ctrl("vaxvvvz"), "Return")
    assert viewer.scene()["layer"][0]["name"] == "sol" * 4
    viewer.do("key", *ctrl("q"))
    assert viewer.process.wait(90) == 0
