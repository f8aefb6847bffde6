"""Mesa is forgiving, so the reference compiler checks each shader with its optional parts switched on."""
import re
from pathlib import Path

import pytest
from harness import ROOT, command

FOLDER = ROOT / "shaders"
ALWAYS = ["MAPPINGS 3", "SHEETS SHEET(0, 0, 0, true) SHEET(1, 1, 2, false) SHEET(2, 2, 3, false)",
          "SLICES SLICE(0)", "NEBULAE NEBULA(0)"]
VARIANTS = [["TONE_MAP 0", "FIRST"], ["TONE_MAP 1", "OUTPUT 2", "TRANSPARENT"],
            ["TONE_MAP 2", "OUTPUT 0", "TRANSPARENT", "TILED", "GRADED", "REPEATS", "LIT", "LAST",
             "DARK_MATTER", "SUPERSAMPLED"]]


@pytest.mark.parametrize("name", sorted(path.name for path in FOLDER.iterdir() if path.suffix != ".glsl"))
def test_shader_is_valid_glsl_330_and_the_same_on_every_gpu(name):
    text = (FOLDER / name).read_text()
    text = re.sub(r'#include "(.*)"', lambda found: (FOLDER / found[1]).read_text(), text)
    assert text.isascii()
    assert not re.search(r"\b(sin|dFdx|dFdy|fwidth)\(", text), "these differ from one GPU to the next"
    version, body = text.split("\n", 1)
    for variant in VARIANTS:
        Path(name).write_text("\n".join([version, *(f"#define {line}" for line in ALWAYS + variant), body]))
        command("glslangValidator", name)
