"""Mesa is forgiving, so the reference compiler checks the very programs that Starfield gives it."""
import re
from pathlib import Path

import pytest
from harness import ROOT, command, environment, starfield

FILES = sorted((ROOT / "shaders").glob("*/*"))
SCENES = sorted((ROOT / "tests/fixtures").glob("format-*/*.toml")) + ["default", "classic", "kali"]
OUTPUTS = [["--tileable", "-o", "a.png"], ["--transparent", "-o", "a.exr"],
           ["--split-layers", "--depth", "16", "--blending", "linear", "-o", "layers"]]
FAST_LOOP = "--loop --pan 1,0 --shutter 1 --frames 2 -o %d.png".split()


@pytest.mark.parametrize("path", FILES, ids=lambda path: f"{path.parent.name}/{path.name}")
def test_a_shader_is_the_same_on_every_gpu(path):
    text = path.read_text()
    assert text.isascii()
    assert "\\\n" not in text, "GLSL 3.30 cannot continue a line"
    assert not re.search(r"\b(sin|cos|dFdx|dFdy|fwidth)\(", text), "these differ from one GPU to the next"
    if path.name != "safe_math.glsl":
        partial = r"\b(sqrt|inversesqrt|pow|log2?|asin|acosh?|atanh?|normalize)\("
        assert not re.search(partial, text), "these are undefined for some arguments; see safe_math.glsl"


def programs_of(*words, **variables):
    """Mesa writes each program that it links to a file."""
    Path("captured").mkdir(exist_ok=True)
    starfield(*words, "--size", "32x16", env=environment(MESA_SHADER_CAPTURE_PATH="captured", **variables))
    for path in Path("captured").iterdir():
        yield tuple(re.split(r"^\[\w+ shader\]\n", path.read_text(), flags=re.MULTILINE)[1:])
        path.unlink()


def test_every_shader_is_used_and_is_valid_glsl_330():
    programs = set()
    for scene in SCENES:
        programs.update(programs_of("render", scene, *OUTPUTS[0]))
        programs.update(programs_of("bench", scene, "--frames", 1, force_gl_renderer="GPU"))
    for output in OUTPUTS[1:]:
        programs.update(programs_of("render", "default", *output))
    programs.update(programs_of("render", "star-map", "--set", "map.heat_map=1", "-o", "a.png"))
    for scene in ("voyage", "classic", "star-nest"):
        programs.update(programs_of("animate", scene, *FAST_LOOP, force_gl_renderer="GPU"))
    programs.update(programs_of("render", "star-nest", "--set", "star_nest.mask=disc", "-o", "a.png"))
    for scene in ("voyage", "classic", "star-nest", "galactic-band", "pixel-art"):
        programs.update(programs_of("render", scene, "--projection", "panorama", "-o", "a.png"))

    for vertex, fragment in programs:
        Path("a.vert").write_text(vertex)
        Path("a.frag").write_text(fragment)
        command("glslangValidator", "-l", "a.vert", "a.frag")
    everything = re.sub(r"#line .*\n", "", "".join(map("".join, programs)))
    for path in FILES:
        assert re.split(r"#(?:include|version).*\n", path.read_text())[-1].strip() in everything, path
