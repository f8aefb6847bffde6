"""The check of the graphics driver, from the menu."""
from pathlib import Path

from harness import command, wait_for


def test_it_can_be_stopped_and_ends_with_a_report_to_copy_or_save(launch):
    viewer = launch("fractal")
    viewer.press("Open, save and more")
    viewer.press("Check the graphics…")
    viewer.press("Stop", "check")
    assert not viewer.controls("check")

    viewer.keys("shift+F1")
    wait_for(lambda: viewer.find("Copy the report"), seconds=900, pause=1)
    assert viewer.texts("check")[1].startswith("All is well")
    viewer.press("Copy the report")
    report = command("xclip", "-o", "-sel", "clip", env=viewer.env).stdout
    assert "passed" in report and "Driver: llvmpipe" in report and "Flight at" in report
    viewer.press("Save the report…")
    viewer.press("Save", "file picker")
    wait_for(Path("starfield-check.txt").exists)
    assert Path("starfield-check.txt").read_text() == report
    viewer.keys("Escape")
    assert not viewer.controls("check")
