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
PRESETS = ["default", "classic", "sunrise", "star-nest", "kali", "galaxy-map"]


def pictures(preset):
    starfield("render", preset, "--size", "65x37", "-o", "settled.png")
    starfield("bench", preset, "--size", "65x37", "--frames", "2", "--last-frame", "moving.png")
    return np.array([pixels("settled.png"), pixels("moving.png")])


@pytest.mark.parametrize("preset", PRESETS)
def test_every_driver_draws_the_same_picture(preset, monkeypatch):
    usual = pictures(preset)
    for name, variables in DRIVERS.items():
        with monkeypatch.context() as patch:
            for key, value in variables.items():
                patch.setenv(key, value)
            gap = abs(pictures(preset) - usual)
        assert np.quantile(gap, 0.99) <= 1 and gap.max() <= 12, name
