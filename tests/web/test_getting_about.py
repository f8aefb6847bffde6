"""Mouse, touchpad and touch, and the address that follows them."""
import time

import pytest
from harness import scene_of, starfield, wait_for


def place(scene):
    return float(scene["view"]["x"]), float(scene["view"]["y"]), scene["view"]["zoom"]


def test_a_drag_pans_and_back_returns(page):
    page.open("quiet")
    assert page.scene() == scene_of("quiet")
    page.drag((400, 300), (130, 300))
    first = place(page.scene())
    assert first == pytest.approx((0.5, 0, 0), abs=0.01)
    page.mouse("mouseWheel", 480, 270, deltaX=0, deltaY=-200)
    wait_for(lambda: place(page.scene())[2] > 0.1)
    for expected in (first, (0, 0, 0)):
        page.driver.back()
        wait_for(lambda: place(page.scene()) == expected)
    page.driver.forward()
    wait_for(lambda: place(page.scene()) == first)


def test_a_pinch_on_a_touchpad_zooms_the_sky_and_not_the_page(page):
    page.open("fractal")
    page.settle()
    page.mouse("mouseMoved", 300, 270)
    for _ in range(10):
        page.mouse("mouseWheel", 300, 270, deltaX=0, deltaY=-5, modifiers=2)
    wait_for(lambda: place(page.scene())[2] > 0.4)
    assert page.run("return [visualViewport.scale, devicePixelRatio]") == [1, 1]


def test_fingers_drag_pinch_tap_and_scroll_on_a_phone(page):
    page.resize(390, 760, ratio=2, phone=True)
    page.open("fractal")
    page.settle()
    assert page.run("return [canvas.width, canvas.height]") == [780, 1520]
    assert not any(one.panel == "sidebar" or one.box[2] > 390 for one in page.controls())
    assert page.says("pinch to zoom")
    page.touch([(200, 500)], [(200, 310)])
    assert place(page.scene()) == pytest.approx((0, -0.25, 0), abs=0.01)
    page.touch([(155, 380), (235, 380)], [(115, 380), (275, 380)])
    assert place(page.scene()) == pytest.approx((0, -0.25, 1), abs=0.02)

    def tap(label):
        centre = page.control(label).centre
        page.touch([centre], [centre])
    tap("Side panel")
    tap("Gallery")
    before = page.control("cosmos")
    page.touch([(before.centre[0], 600)], [(before.centre[0], 400)])
    assert page.control("cosmos").box[1] < before.box[1] - 100
    assert page.scene()["layer"] == scene_of("fractal")["layer"]


def test_a_slider_edits_the_scene_and_the_edit_survives_a_reload(page):
    page.open("quiet")
    page.settle()
    x, y = page.control("How much", "slider").centre
    page.drag((x, y), (x + 40, y))
    edited = page.scene()
    assert edited["layer"] != scene_of("quiet")["layer"]
    page.driver.refresh()
    assert page.scene() == edited


def test_work_that_was_not_saved_is_offered_at_the_next_visit(page):
    page.open("quiet")
    page.settle()
    page.press("Roll a new seed")
    edited = page.scene()
    time.sleep(2)  # The recovery copy is written once a second.
    page.open()
    page.settle()
    page.press("Restore")
    wait_for(lambda: page.scene()["seed"] == edited["seed"])


def test_links_are_copied_and_pasted(page):
    page.open("quiet")
    page.settle()
    page.key("k", ord("K"), control=True)
    copied = wait_for(lambda: page.run("return navigator.clipboard.readText()"))
    assert copied.startswith(page.site) and scene_of(copied) == scene_of("quiet")
    link = starfield("link", "fractal", "--zoom", 3).stdout
    page.run("return navigator.clipboard.writeText(arguments[0])", "Look at this: " + link)
    page.key("v", ord("V"), control=True, commands=["paste"])
    wait_for(lambda: page.scene() == scene_of("fractal", "--zoom", 3))


def test_a_damaged_link_says_so_and_stays_in_the_address(page):
    page.resize(320, 180)
    cut = starfield("link", "quiet", "--seed", "another", "--zoom", 3).stdout.strip()[:-6]
    page.open(cut)
    page.settle()
    assert "cut short" in page.text and page.driver.current_url.endswith(cut)
    page.run("location.hash = '<img src=x>'")
    wait_for(lambda: "<img src=x>" in page.text)
    page.run("location.hash = 'quiet'")
    wait_for(lambda: "cannot be opened" not in page.text)
    assert page.scene() == scene_of("quiet")


def test_cmd_works_as_ctrl_does_though_a_mac_reports_no_release_under_it(page):
    command = {"key": "Meta", "code": "MetaLeft", "windowsVirtualKeyCode": 91, "location": 1}

    def press_under_command(key, code, number):
        page.send("Input.dispatchKeyEvent", type="rawKeyDown", modifiers=4, **command)
        page.send("Input.dispatchKeyEvent", type="rawKeyDown", modifiers=4, key=key, code=code,
                  windowsVirtualKeyCode=number)
        page.send("Input.dispatchKeyEvent", type="keyUp", **command)

    page.before_scripts("addEventListener('keydown', (event) => (window.lastKey = event), true);")
    page.open("fractal")
    page.settle()
    press_under_command("=", "Equal", 187)
    wait_for(lambda: page.control_list().scene["view"]["zoom"] > 0)
    page.settle()  # It would zoom for ever.
    press_under_command("s", "KeyS", 83)
    assert page.run("return lastKey.defaultPrevented"), "or the browser would open its own dialog"
    page.download("sky.toml")


def test_fingers_lead_into_orbit_turn_the_globe_and_look_around(page):
    page.resize(480, 300)
    page.open(starfield("link", "cosmos", "--at", "stars:3:-2:0/3").stdout.strip())
    page.settle()
    page.keys("Tab")
    page.touch([(220, 150), (260, 150)], [(200, 150), (280, 150)])
    page.settle()
    first = page.scene()["camera"]
    assert first["body"] == "stars:3:-2:0/3"
    page.touch([(240, 150)], [(300, 150)])
    assert page.scene()["camera"]["longitude"] != pytest.approx(first["longitude"], abs=3)
    page.touch([(200, 100), (280, 100)], [(200, 170), (280, 170)])
    assert page.scene()["camera"]["pitch"] > -75
