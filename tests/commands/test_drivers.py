"""One scene gives one picture on every OpenGL that can run here."""
import numpy as np
import pytest
from harness import environment, pixels, starfield

DRIVERS = {
    "gpu-path": {"force_gl_renderer": "GPU", "MESA_GL_VERSION_OVERRIDE": "3.3",
                 "MESA_GLSL_VERSION_OVERRIDE": "330"},
    "softpipe": {"GALLIUM_DRIVER": "softpipe"},
    "zink": {"LIBGL_ALWAYS_SOFTWARE": "1", "GALLIUM_DRIVER": "zink", "force_gl_renderer": "GPU"},
}
PRESETS = ["default", "classic", "sunrise", "star-nest", "kali", "strategy-map", "pixel-art"]
WITH_BODIES = ["quasar", "cosmos", "cosmos --at galaxies:one", "cosmos --at stars:2:-2:0/2 --time 50",
               "cosmos --visit stars:2:-2:0/2 --set camera.longitude=-70 --set camera.fov=80"]
# Each shader of the sphere. A whole sky of faint stars would take softpipe minutes.
SPHERES = ["sunrise --only sun --only clouds --only stars", "classic --only nebula --only halo_stars",
           "default --only far_stars --set image.exposure=5", "star-nest", "pixel-art --only giant",
           "event-horizon --only hole --only nebula"]


def flat_pictures(preset):
    starfield("render", preset, "--size", "65x37", "-o", "settled.png")
    starfield("bench", preset, "--size", "65x37", "--frames", "2", "--last-frame", "moving.png")
    starfield("render", preset, "--size", "17x9", "--transparent", "--blending", "linear", "-o", "clear.png")
    clear = pixels("clear.png", "RGBA")
    over_black = clear[..., :3] * clear[..., 3:] / 255
    return np.concatenate([pixels("settled.png"), pixels("moving.png"), over_black], axis=None)


def settled(scene):
    """For a scene with bodies, whose moving frames are finer on a GPU than on a software renderer."""
    starfield("render", *scene.split(), "--size", "65x37", "-o", "settled.png")
    return pixels("settled.png")


def panorama(scene):
    starfield("render", *scene.split(), "--size", "32x16", "--projection", "panorama", "--fov", 120,
              "-o", "sphere.png")
    return pixels("sphere.png")


@pytest.mark.parametrize("draw, scene", [*((flat_pictures, preset) for preset in PRESETS),
                                         *((settled, scene) for scene in WITH_BODIES),
                                         *((panorama, scene) for scene in SPHERES)])
def test_every_driver_draws_the_same_picture(draw, scene, monkeypatch):
    usual = draw(scene)
    assert usual.max() > usual.min() + 2
    for name, variables in DRIVERS.items():
        with monkeypatch.context() as patch:
            for key, value in variables.items():
                patch.setenv(key, value)
            gap = abs(draw(scene) - usual)
        # A pixel on the brink between two colours of a palette may fall either way.
        assert np.quantile(gap, 0.99) <= 1 and (gap.max() <= 12 or "pixel-art" in scene), name


def test_every_driver_draws_the_same_landscape(monkeypatch):
    """Each octave of erosion follows the last, so the finest forms show how a driver rounds."""
    scene = "fjord --set camera.altitude=3"
    usual = settled(scene)
    for name, variables in DRIVERS.items():
        with monkeypatch.context() as patch:
            for key, value in variables.items():
                patch.setenv(key, value)
            assert abs(settled(scene) - usual).mean() < 1, name


@pytest.mark.parametrize("driver", ["gpu-path", "zink"])  # Softpipe takes three minutes over it.
def test_every_driver_passes_the_check(driver):
    starfield("check", env=environment(**DRIVERS[driver]))
