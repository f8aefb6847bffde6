"""Mesa is forgiving, so the reference compiler checks the very programs that Starfield gives it."""
import re
from pathlib import Path

import pytest
from harness import ROOT, command
from shader_programs import as_glsl_es, every_program

FILES = sorted((ROOT / "shaders").glob("*/*"))


@pytest.mark.parametrize("path", FILES, ids=lambda path: f"{path.parent.name}/{path.name}")
def test_a_shader_is_the_same_on_every_gpu(path):
    text = path.read_text()
    assert text.isascii()
    assert "\\\n" not in text, "GLSL 3.30 cannot continue a line"
    assert not re.search(r"\b(sin|cos|dFdx|dFdy|fwidth)\(", text), "these differ from one GPU to the next"
    if path.name != "safe_math.glsl":
        partial = r"\b(sqrt|inversesqrt|pow|log2?|asin|acosh?|atanh?|normalize)\("
        assert not re.search(partial, text), "these are undefined for some arguments; see safe_math.glsl"


def test_every_shader_is_used_and_is_valid_glsl_330_and_es_300():
    programs = every_program()
    for vertex, fragment in programs:
        for dialect in (str, as_glsl_es):
            Path("a.vert").write_text(dialect(vertex))
            Path("a.frag").write_text(dialect(fragment))
            command("glslangValidator", "-l", "a.vert", "a.frag")
    everything = re.sub(r"#line .*\n", "", "".join(map("".join, programs)))
    for path in FILES:
        assert re.split(r"#(?:include|version).*\n", path.read_text())[-1].strip() in everything, path
