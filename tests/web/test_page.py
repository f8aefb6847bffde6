"""The page around the viewer: loading, resting, losing its context, and being embedded."""
import gzip
import re
import time

import numpy as np
import pytest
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


def test_the_graphics_check_passes_and_names_the_browser_and_its_device(page):
    page.resize(640, 480)
    page.open("fractal")
    page.settle()
    page.press("Open, save and more", "Check the graphics…")
    wait_for(lambda: page.says("Flight at"), seconds=900, pause=2)
    assert all(map(page.says, ("All is well", "Chrome/", "llvmpipe")))


def test_a_page_scrolls_over_the_manuals_frame(page):
    frame = re.search(r"<iframe.*</iframe>", (ROOT / "docs/web.md").read_text(), re.S)[0]
    page.resize(320, 180)
    page.driver.get(page.site + "background.html")
    page.run("document.head.querySelector('style').remove(); document.body.innerHTML = arguments[0];",
             frame + '<p style="width: 20px; height: 2000px">')
    page.run("document.body.style.width = '20px'")
    wait_for(lambda: page.run("return frames[0].document.body?.dataset.state") == "moving")
    page.mouse("mouseMoved", 200, 90)
    page.mouse("mouseWheel", 200, 90, deltaX=0, deltaY=200)
    wait_for(lambda: page.run("return scrollY") > 100, seconds=20)


def test_a_background_fails_in_silence(page):
    page.resize(320, 180)
    page.open("no-such-sky", "embed&drift")
    wait_for(lambda: page.state == "moving")
    assert page.text.strip() == ""
    page.before_scripts("HTMLCanvasElement.prototype.getContext = () => null;")
    page.open("fractal", "embed&drift")
    wait_for(lambda: page.state == "failed")
    assert page.text.strip() == ""


def test_a_background_holds_still_for_those_who_ask_for_reduced_motion(page):
    page.send("Emulation.setEmulatedMedia", features=[{"name": "prefers-reduced-motion", "value": "reduce"}])
    page.before_scripts(COUNT_DRAWS)
    page.resize(320, 180)
    page.open("home-world", "embed&autopilot")
    page.settle()
    assert draws_in_a_second(page) == 0 and page.grab().std() > 5


def test_it_asks_for_the_first_vertex_and_again_after_a_lost_context(page):
    """Only Metal and Direct3D offer the extension, so this can check no more than that it is asked."""
    page.before_scripts("""
        window.asked = [];
        const {getExtension} = WebGL2RenderingContext.prototype;
        const offer = {FIRST_VERTEX_CONVENTION_WEBGL: 0x8E4D, provokingVertexWEBGL: (it) => asked.push(it)};
        WebGL2RenderingContext.prototype.getExtension = function (name) {
          return name === "WEBGL_provoking_vertex" ? offer : getExtension.call(this, name);
        };""")
    page.resize(320, 180)
    page.open("fractal", "embed")
    page.settle()
    page.run("window.loser = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');"
             "loser.loseContext();")
    wait_for(lambda: page.state == "lost")
    page.run("loser.restoreContext()")
    page.settle()
    assert page.run("return asked") == [0x8E4D] * 2
    assert all("CONTEXT_LOST_WEBGL" in line for line in page.complaints())


@pytest.mark.parametrize("rate", [30, 144])
def test_frames_are_due_at_the_rate_at_which_the_browser_draws(page, rate):
    page.before_scripts(f"""
        const request = requestAnimationFrame;
        let frames = 0, last = 0;
        window.requestAnimationFrame = (call) => request((time) => {{
          frames += time === last ? 0 : 1;
          last = time;
          call(frames * 1000 / {rate});
        }});""")
    page.open("fractal")
    page.settle()
    page.press("Settings", "Time each pass")
    wait_for(lambda: page.says(f"due every {1000 / rate:.1f} ms"))
