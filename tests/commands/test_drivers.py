"""One scene gives one picture on every OpenGL that can run here."""
import numpy as np
import pytest
from harness import pixels, starfield

DRIVERS = {
    "gpu-path": {"force_gl_renderer": "GPU", "MESA_GL_VERSION_OVERRIDE": "3.3",
                 "MESA_GLSL_VERSION_OVERRIDE": "330"},
    "softpipe": {"GALLIUM_DRIVER": "softpipe"},
    "zink": {"LIBGL_ALWAYS_SOFTWARE": "1", "GALLIUM_DRIVER": "zink", "force_gl_renderer": "GPU"},
}
PRESETS = ["default", "classic", "sunrise", "star-nest", "kali", "strategy-map", "pixel-art"]


def pictures(preset):
    starfield("render", preset, "--size", "65x37", "-o", "settled.png")
    starfield("bench", preset, "--size", "65x37", "--frames", "2", "--last-frame", "moving.png")
    starfield("render", preset, "--size", "32x16", "--projection", "panorama", "-o", "sphere.png")
    starfield("render", preset, "--size", "17x9", "--transparent", "--blending", "linear", "-o", "clear.png")
    clear = pixels("clear.png", "RGBA")
    opaque = [pixels(f"{name}.png").ravel() for name in ("settled", "moving", "sphere")]
    return np.concatenate([*opaque, (clear[..., :3] * clear[..., 3:] / 255).ravel()])


@pytest.mark.parametrize("preset", PRESETS)
def test_every_driver_draws_the_same_picture(preset, monkeypatch):
    usual = pictures(preset)
    for name, variables in DRIVERS.items():
        with monkeypatch.context() as patch:
            for key, value in variables.items():
                patch.setenv(key, value)
            gap = abs(pictures(preset) - usual)
        # A pixel on the brink between two colours of a palette may fall either way.
        assert np.quantile(gap, 0.99) <= 1 and (gap.max() <= 12 or preset == "pixel-art"), name
