"""The page around the viewer: loading, resting, losing its context, and being embedded."""
import gzip
import time

import numpy as np
from harness import ROOT, scene_of, wait_for

SITE = ROOT / "build-web/site"
COUNT_DRAWS = """
    window.draws = 0;
    const {drawArrays} = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.drawArrays = function (...words) {
      ++draws;
      drawArrays.apply(this, words);
    };"""


def draws_in_a_second(page):
    before = page.run("return draws")
    time.sleep(1)
    return page.run("return draws") - before


def test_the_site_is_small_and_asks_no_other_host(page):
    assert sum(len(gzip.compress(path.read_bytes())) for path in SITE.rglob("*") if path.is_file()) < 3e6
    page.open("fractal")
    page.settle()
    fetched = page.run("return performance.getEntriesByType('resource').map((entry) => entry.name)")
    assert len(fetched) > 3 and all(name.startswith(page.site) for name in fetched)
    assert page.run("return progress.value") == (SITE / "starfield.wasm").stat().st_size
    assert (SITE / "licences/sdl2/LICENSE.txt").exists()


def test_it_says_when_webgl_2_is_missing(page):
    page.before_scripts("HTMLCanvasElement.prototype.getContext = () => null;")
    page.open()
    wait_for(lambda: page.state == "failed")
    assert "needs WebGL 2" in page.text


def test_a_lost_context_loses_neither_the_sky_nor_the_history(page):
    page.open("quiet")
    page.settle()
    page.press("Roll a new seed")
    page.mouse("mouseMoved", 300, 300)
    edited, before = page.scene(), page.grab()
    page.run("window.loser = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');"
             "loser.loseContext();")
    wait_for(lambda: page.state == "lost")
    assert "Your work is safe" in page.text
    page.run("loser.restoreContext()")
    assert page.scene() == edited
    assert np.array_equal(page.grab()[80:400, :560], before[80:400, :560])
    page.press("Undo")
    wait_for(lambda: page.scene() == scene_of("quiet"))
    assert all("CONTEXT_LOST_WEBGL" in line for line in page.complaints())


def test_a_still_view_and_a_hidden_tab_rest(page):
    page.before_scripts(COUNT_DRAWS)
    page.resize(320, 180)
    page.open("fractal", "embed")
    page.settle()
    assert draws_in_a_second(page) == 0
    page.open("fractal", "embed&drift")
    wait_for(lambda: draws_in_a_second(page) > 2)
    page.run("Object.defineProperty(document, 'hidden', {value: true, configurable: true});"
             "document.dispatchEvent(new Event('visibilitychange'));")
    wait_for(lambda: draws_in_a_second(page) == 0)
    page.run("delete document.hidden; document.dispatchEvent(new Event('visibilitychange'));")
    wait_for(lambda: draws_in_a_second(page) > 2)


def test_an_embedded_autopilot_flies_on_through_a_click(page):
    page.resize(320, 180)
    page.open("distant-galaxies", "embed&autopilot")
    wait_for(lambda: page.state == "moving")
    page.drag((100, 100), (100, 100))
    for _ in range(3):
        before = page.grab()
        wait_for(lambda: abs(page.grab() - before).mean() > 0.5)
    assert page.state == "moving" and page.driver.current_url.endswith("#distant-galaxies")


def test_the_example_has_a_moving_sky_behind_its_words(page):
    page.resize(480, 270)
    page.driver.get(page.site + "background.html")
    wait_for(lambda: page.run("return frames[0].document.body.dataset.state") == "moving")
    before = page.grab()
    assert "Your page here" in page.text and before[:60].std() > 5
    wait_for(lambda: abs(page.grab() - before).mean() > 0.5)
