"""Find, cards and the clock, in the real window."""
from harness import wait_for


def first_match(viewer):
    return wait_for(lambda: [one for one in viewer.controls("sidebar") if one.value == "drawn"])[0].label


def test_a_suggestion_leads_to_a_moon_of_a_ringed_giant(launch):
    viewer = launch(size="800x500")
    viewer.keys("p F3")
    viewer.press("Ringed giant's moon")
    name = first_match(viewer)
    viewer.press(name, "sidebar")
    viewer.press("Land", "sight")
    viewer.control("Another site", "sight")
    assert name in viewer.texts("sight") and viewer.scene()["camera"]["altitude"] < 1


def test_typed_words_lead_to_an_eclipse_and_the_clock_takes_a_typed_hour(launch):
    viewer = launch("odyssey", size="800x500")
    viewer.keys("F3")
    viewer.do("type", "teapot")
    wait_for(lambda: any("Nothing is called that" in text for text in viewer.texts("sidebar")))
    viewer.enter("Find a sight", "eclipse")
    viewer.control("See its next eclipse", "sight")
    assert viewer.scene()["camera"]["altitude"] < 1
    viewer.keys("p")
    viewer.enter("Type the hour", "6:30 pm")
    wait_for(lambda: viewer.control("Type the hour").value == "18:30")


def test_a_card_has_figures_and_the_clock_takes_a_typed_time(launch):
    viewer = launch("--at", "stars:2:-2:0/2", size="1100x500")  # An address with no scene is one of cosmos.
    viewer.keys("p")
    viewer.click(*map(round, viewer.middle_of_open_sky()))
    wait_for(lambda: {"Size", "Gravity", "Temperature", "Day", "Air"} <= set(viewer.texts("sight")))
    assert "Layer" not in viewer.texts("sight")
    viewer.enter("Time", "1:00:05")
    wait_for(lambda: viewer.scene()["time"] == 3605)
