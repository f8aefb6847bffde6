"""Orbiting a body, in the real window."""
from harness import wait_for

GIANT = "stars:2:-2:0/2"


def camera(viewer):
    return viewer.scene().get("camera", {})


def test_the_wheel_leads_into_orbit_and_out_again_and_the_mouse_and_keys_steer(launch):
    viewer = launch("cosmos", "--at", GIANT, "--no-ui", size="480x300")
    viewer.keys("p")
    viewer.do(*viewer.at(240, 150), "click", "--repeat", 6, "--delay", 5, 4)
    wait_for(lambda: camera(viewer).get("body") == GIANT)
    before = camera(viewer)
    viewer.drag((240, 150), (300, 150), (340, 150))
    wait_for(lambda: abs(camera(viewer)["longitude"] - before["longitude"]) > 10)
    viewer.do(*viewer.at(240, 100), "mousedown", 3, *viewer.at(240, 120), *viewer.at(240, 150), "mouseup", 3)
    wait_for(lambda: camera(viewer)["pitch"] > -80)
    pitch = camera(viewer)["pitch"]
    viewer.keys("ctrl+Up")
    wait_for(lambda: camera(viewer)["pitch"] > pitch + 1)
    viewer.do("click", "--repeat", 24, "--delay", 5, 5)
    wait_for(lambda: not camera(viewer))


def test_a_card_leads_into_orbit_and_out_again(launch):
    viewer = launch("cosmos", "--at", GIANT)
    viewer.keys("p")
    viewer.click(*map(round, viewer.middle_of_open_sky()))
    viewer.press("Orbit", "sight", nth=-1)
    wait_for(lambda: camera(viewer).get("body") == GIANT)
    viewer.press("Leave orbit", "sight")
    wait_for(lambda: not camera(viewer))
    viewer.keys("o")
    wait_for(lambda: camera(viewer).get("body") == GIANT)


def test_a_card_lands_and_on_the_ground_a_drag_looks_around_and_a_slider_sets_the_hour(launch):
    viewer = launch("cosmos", "--visit", "stars:5:-a:2/2", size="640x400")
    viewer.keys("p")
    viewer.press("Side panel")
    viewer.click(400, 200)
    viewer.press("Land", "sight")
    viewer.control("Another site", "sight")
    before = viewer.scene()
    assert before["camera"]["altitude"] < 0.3
    viewer.drag((500, 200), (450, 200), (400, 200))
    assert camera(viewer)["heading"] != before["camera"]["heading"]
    assert camera(viewer)["latitude"] == before["camera"]["latitude"]
    viewer.press("Time of day")
    wait_for(lambda: abs(float(viewer.control("Time of day").value) - 12) < 1)
