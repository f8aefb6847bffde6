"""Mesa is forgiving, so the reference compiler checks the very programs that Starfield gives it."""
import re
from pathlib import Path

from harness import ROOT, command
from shader_programs import as_glsl_es, every_program

FILES = sorted((ROOT / "shaders").glob("*/**/*.*"))
PARTIAL = "it is undefined for some arguments; see safe_math.glsl"


def test_no_shader_is_written_with_what_differs_between_gpus():
    """This only reads the text. test_drivers.py compares what drivers draw."""
    rules = {r"[^\0-\x7f]": "some drivers take only ASCII",
             r"\\\n": "GLSL 3.30 cannot continue a line",
             r"\b(sin|cos|dFdx|dFdy|fwidth)\(": "it differs from one GPU to the next",
             r"\b(sqrt|inversesqrt|pow|log2?|asin|acosh?|atanh?|normalize)\(": PARTIAL}
    assert [(path.name, found[0], reason) for path in FILES for pattern, reason in rules.items()
            if (found := re.search(pattern, path.read_text()))
            and (path.name, reason) != ("safe_math.glsl", PARTIAL)] == []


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
