"""The package for Lively Wallpaper, in Chromium, which is given settings as Lively gives them."""
import json
import zipfile

from harness import ROOT, pixels, starfield, wait_for


def test_the_package_shows_the_scene_that_its_settings_name(page):
    with zipfile.ZipFile(next((ROOT / "build-web").glob("*-lively.zip"))) as package:
        about = json.loads(package.read("LivelyInfo.json"))
        settings = json.loads(package.read("LivelyProperties.json"))
        assert {about["FileName"], about["Thumbnail"], "starfield.wasm"} <= set(package.namelist())
        assert package.read("wallpaper.js") == (ROOT / "build-web/lively/wallpaper.js").read_bytes()
    page.resize(320, 180)
    page.driver.get(page.site.replace("/site/", "/lively/") + about["FileName"])
    chosen = {"scene": "https://example.org/#" + starfield("link", "emission").stdout, "motion": 2}
    for name, setting in settings.items():
        page.run("livelyPropertyListener(...arguments)", name, chosen.get(name, setting["value"]))
    starfield("render", "emission", "--size", "320x180", "-o", "wanted.png")
    wait_for(lambda: abs(page.grab() - pixels("wanted.png")).mean() < 6)
