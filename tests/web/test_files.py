"""What is exported is downloaded, and files come in by a drop or through the browser's dialog."""
import json
import zipfile
from pathlib import Path

import numpy as np
from harness import decoded, pixels, scene_of, starfield, wait_for
from PIL import Image
from selenium.webdriver.common.by import By


def test_a_screenshot_and_a_scene_file_open_on_the_desktop(page):
    page.open("quiet")
    page.settle()
    page.key("F12", 123)
    screenshot = page.download("starfield-*.png")
    starfield("render", screenshot, "--size", "960x540", "-o", "desktop.png")
    assert abs(pixels(screenshot) - pixels("desktop.png")).mean() < 1
    page.key("s", ord("S"), control=True)
    assert scene_of(page.download("sky.toml")) == scene_of("quiet") == scene_of(screenshot)


def test_a_still_has_sixteen_true_bits(page):
    page.open("quiet")
    page.settle()
    page.press("Export", "Size", "216p", "Format", "PNG, 16 bits", "Export…")
    ours = decoded(page.download("*.png"), "rgb48le", "<u2").astype(float)
    starfield("render", "quiet", "--size", "384x216", "--depth", 16, "-o", "desktop.png")
    assert abs(ours - decoded("desktop.png", "rgb48le", "<u2")).mean() < 20


def test_a_sheet_and_a_skybox_come_as_zips(page):
    page.resize(800, 800)
    page.open("blue-world")
    page.settle()
    page.press("Export", "Sprite", "Make", "a sheet of one turn", "Export…")
    with zipfile.ZipFile(page.download("*.zip")) as archive:
        table, sheet = sorted(archive.namelist())
        assert len(json.loads(archive.read(table))["frames"]) > 1
        alpha = pixels(archive.extract(sheet), "RGBA")[..., 3]
        assert alpha.min() == 0 and alpha.max() == 255
    page.press("Skybox", "Shape", "cube, six files")
    x, y = page.control("Face size", "slider").centre
    page.drag((x, y), (x - 30, y))
    page.press("Export…")
    with zipfile.ZipFile(page.download("*skybox.zip")) as archive:
        assert [pixels(archive.extract(name)).std() > 1 for name in archive.namelist()] == [True] * 6


def test_what_needs_the_desktop_says_so(page):
    page.open("fractal")
    page.settle()
    page.press("Export", "Format", "EXR")
    assert page.says("EXR needs the desktop") and not page.control("Export…").enabled
    page.press("Film")
    assert page.says("GIF need the desktop") and not page.control("Export…").enabled


def test_files_are_dropped_in_and_opened(page):
    page.open("fractal")
    page.settle()
    starfield("render", "quiet", "--size", "32x18", "-o", "небо.png")
    page.drop("небо.png")
    wait_for(lambda: page.scene() == scene_of("quiet"))

    noise = np.random.default_rng(1).integers(0, 255, (24, 24, 3), dtype=np.uint8)
    for name in ("ship.png", "ship.jpg"):
        Image.fromarray(noise).save(name)
        whole = Path(name).read_bytes()
        Path("broken-" + name).write_bytes(whole[:30] + bytes(len(whole) - 30))
        page.drop("broken-" + name)
        wait_for(lambda: page.says("broken-" + name))
    page.drop("ship.jpg")
    wait_for(lambda: page.scene()["layer"][-1]["type"] == "picture")

    Path("mine.toml").write_text(starfield("scene", "fractal", "--seed", "mine").stdout)
    page.send("Page.setInterceptFileChooserDialog", enabled=True)
    page.key("o", ord("O"), control=True)
    page.controls()
    page.driver.find_element(By.ID, "upload").send_keys(str(Path("mine.toml").resolve()))
    wait_for(lambda: page.scene()["seed"] == "mine")


def test_a_message_names_a_dropped_file_as_the_user_knows_it(page):
    page.open("fractal")
    page.settle()
    Path("still.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg"/>')
    page.drop("still.svg")
    wait_for(lambda: any(one.label.startswith("still.svg: it is an SVG") for one in page.controls()))


def test_the_chooser_and_the_clipboard_are_asked_during_the_gesture_as_webkit_requires(page):
    page.before_scripts("""
        window.asked = [];
        HTMLInputElement.prototype.click = function () { asked.push([window.event?.type, this.accept]); };
        if (navigator.clipboard)
            navigator.clipboard.writeText = async () => asked.push([window.event?.type]);""")
    page.open("fractal")
    page.settle()
    page.press("Open, save and more", "Open…")
    page.key("k", ord("K"), control=True)
    page.controls()
    assert page.run("return asked") == [["mouseup", ""], ["keydown"]]
