"""The list of controls, by which the other tests find their way."""
from pathlib import Path


def test_it_says_what_is_out_of_view_disabled_and_typed_in(launch):
    Path("sun.toml").write_text('[[layer]]\ntype = "sun"\n')
    viewer = launch("sun.toml")
    assert not viewer.control("Undo").enabled
    viewer.press("Fine tuning")
    assert [control.clipped for control in viewer.find("Seed") + viewer.find("Name")] == [True, False]
    viewer.enter("Seed", "typed")
    assert viewer.layer("sun")["seed"] == viewer.control("Seed").value == "typed"
    assert viewer.control("Undo").enabled
    viewer.choose("Mask (where)", "Disc")
    assert viewer.layer("sun")["mask"] == "disc"
    viewer.keys("ctrl+f")
    assert [control.label for control in viewer.controls() if control.keyboard] == ["Search all parameters"]
