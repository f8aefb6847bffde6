"""The browser shows the sky that the desktop shows."""
import json
import tomllib

import numpy as np
import pytest
from harness import ROOT, pixels, scene_of, starfield
from page import ON_SWIFTSHADER
from shader_programs import as_glsl_es, every_program

BACKEND = ON_SWIFTSHADER
SIZE = (320, 180)
SCENES = [
    "cosmos", "cosmos --at stars:2:-2:0/2", "cosmos --x 1e300 --zoom -3", "voyage", "home-world", "red-giant",
    "great-comet", "event-horizon", "pillars", "globular", "orrery", "classic", "sunrise", "star-nest",
    "parallax", "pixel-art", "galaxy-map", "tests/fixtures/format-1/picture.toml",
    "odyssey", "odyssey --zoom -17.5", "cosmos --at stars:2:-2:0/2/1", "cosmos --at stars:2:-2:0/8/1",
    "cosmos --visit stars:2:-2:0/2 --look-at stars:2:-2:0 --set camera.fov=120", "fjord", "ice-moon"]
WITHOUT_EXTENSIONS = """
    const missing = /float_linear$|float_blend|timer_query|parallel_shader/;
    const {getExtension, getSupportedExtensions} = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.getExtension = function (name) {
      return missing.test(name) ? null : getExtension.call(this, name);
    };
    WebGL2RenderingContext.prototype.getSupportedExtensions = function () {
      return getSupportedExtensions.call(this).filter((name) => !missing.test(name));
    };"""

# Steps to a view a little aside. The canvas can be read until the frame is over.
FIRST_MOVING_FRAME = """
    location.hash = arguments[0];
    return new Promise((done) => addEventListener("hashchange", () => requestAnimationFrame(() => {
      const canvas = document.getElementById("canvas"), copy = new OffscreenCanvas(320, 180).getContext("2d");
      copy.drawImage(canvas, 0, 0);
      done([...copy.getImageData(0, 0, 320, 180).data]);
    })));"""


def words_of(scene):
    return [str(ROOT / word) if word.startswith("tests/") else word for word in scene.split()]


def psnr_against_desktop(page, scene):
    link = starfield("link", *words_of(scene)).stdout.strip()
    page.resize(*SIZE)
    page.open(link, "embed&paused")
    page.settle()
    starfield("render", link, "--size", "{}x{}".format(*SIZE), "-o", "desktop.png")
    desktop = pixels("desktop.png")
    assert desktop.std() > 2
    return 10 * np.log10(255 ** 2 / max(np.mean((page.grab() - desktop) ** 2), 1e-3))


@pytest.mark.parametrize("scene", SCENES)
def test_the_settled_picture_is_that_of_the_desktop(page, scene):
    assert psnr_against_desktop(page, scene) > 38


def test_those_scenes_have_every_layer_type_and_family():
    types = {layer["type"] for scene in SCENES for layer in scene_of(*words_of(scene))["layer"]}
    fixtures = (ROOT / "tests/fixtures/format-1").glob("*.toml")
    assert types == {layer["type"] for path in fixtures for layer in tomllib.loads(path.read_text())["layer"]}
    seen = {sight["family"] for scene in SCENES
            for sight in json.loads(starfield("sights", *words_of(scene), "--in-view", "--json").stdout)}
    assert seen >= {row["family"] for row in json.loads(starfield("classes", "--json").stdout)}


@pytest.mark.parametrize("scene", ["cosmos", "event-horizon", "kali", "home-world --visit world:one"])
def test_half_floats_stand_in_for_missing_extensions(page, scene):
    page.before_scripts(WITHOUT_EXTENSIONS)
    assert psnr_against_desktop(page, scene) > 38
    before = page.grab()
    page.mouse("mouseWheel", 160, 90, deltaX=0, deltaY=-100)
    page.settle()
    assert page.grab().mean() > before.mean() / 2 and np.any(page.grab() != before)


def test_the_stars_are_the_same_far_from_the_origin(page):
    words = "voyage", "--x", "1e300", "--zoom", 700
    page.open(starfield("link", *words).stdout.strip())
    page.settle()
    page.press("Export", "Stars", "Export…")
    table = page.download("*.csv").read_text()
    assert table.count("\n") > 1000 and table == starfield("stars", *words).stdout


def test_webgl_accepts_every_program(page):
    """It is stricter than GLSL ES. For one, it has no ?: between structs."""
    programs = [[as_glsl_es(source) for source in program] for program in every_program()]
    logs = page.run("""
        const gl = document.createElement("canvas").getContext("webgl2");
        return arguments[0].flatMap((sources) => sources.map((source, index) => {
          const shader = gl.createShader(index === 0 ? gl.VERTEX_SHADER : gl.FRAGMENT_SHADER);
          gl.shaderSource(shader, source);
          gl.compileShader(shader);
          return gl.getShaderInfoLog(shader);
        }));""", programs)
    assert len(logs) > 200 and set(logs) == {""}


@pytest.mark.parametrize("scene", ["star-nest", "kali"])
def test_star_nest_moves_rightly_in_half_floats(page, scene):
    def moving_frame():
        page.resize(*SIZE)
        page.open(scene, "embed&paused")
        page.settle()
        page.before_scripts(WITHOUT_EXTENSIONS)  # For the second time.
        return page.run(FIRST_MOVING_FRAME, starfield("link", scene, "--x", 0.01).stdout.strip())

    full, half = (np.reshape(moving_frame(), (9, 20, 16, 20, 4)).mean((1, 3))[..., :3] for _ in range(2))
    assert full.std() > 5 and abs(full - half).max() < 3
