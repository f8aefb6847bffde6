"""`starfield check` passes on a sound driver, and fails on one that is made to misbehave."""
import json
from pathlib import Path

import pytest
from harness import ROOT, environment, pixels, starfield


def check(*words, status=0, **variables):
    done = starfield("check", "--json", *words, status=status, env=environment(**variables))
    return json.loads(done.stdout)


def test_it_compiles_every_shader_draws_every_class_and_times_a_flight():
    manual = (ROOT / "docs/graphics-check.md").read_text()
    assert "    starfield check --json -o drawn\n" in manual
    report = check("-o", "drawn")
    assert [key for key in report if f"`{key}`" not in manual] == []
    assert report["passed"] and report["failures"] == [] and "llvmpipe" in report["renderer"]
    shaders = [path for path in (ROOT / "shaders").rglob("*") if path.suffix in (".vert", ".frag")]
    assert report["shaders"] == len(shaders)
    assert ROOT / "shaders" / report["slowest_compile"]["shader"] in shaders
    assert 0 < report["flight"]["median_ms"] <= report["flight"]["max_ms"]
    drawn = {path.stem for path in Path("drawn").iterdir()}
    assert len(drawn) == report["pictures"]
    for row in json.loads(starfield("classes", "--json").stdout):
        assert {row["class"], row["class"] + "-moving"} <= drawn
    for reference in (ROOT / "assets/references").iterdir():
        assert reference.stem in drawn and pixels(reference).max() > 60, "it is used, and shows something"


@pytest.mark.parametrize("fault, picture", [("no_blend", "planet-in-cosmos"), ("no_tex", "preset-sunrise"),
                                            ("no_linear", "picture")])
def test_it_fails_when_llvmpipe_leaves_out_part_of_its_work(fault, picture, tmp_path):
    assert check("--only", picture)["passed"]
    report = check("--only", picture, status=1, LP_PERF=fault, MESA_SHADER_CACHE_DIR=tmp_path)
    assert not report["passed"] and report["failures"][0]["what"].startswith(picture)


def test_the_text_names_the_driver_and_what_failed(tmp_path):
    broken = environment(LP_PERF="no_tex", MESA_SHADER_CACHE_DIR=tmp_path)
    text = starfield("check", "--only", "picture", status=1, env=broken).stdout
    for part in ("FAILED", "Driver: llvmpipe", "Slowest compile: ", "Failed: picture: "):
        assert part in text


def test_a_machine_without_opengl_3_3_gets_a_report_too():
    report = check(status=1, MESA_GL_VERSION_OVERRIDE="2.1")
    assert not report["passed"] and report["renderer"] == ""
    assert "OpenGL 3.3 is not available" in report["failures"][0]["cause"]


def test_an_unknown_picture_is_refused_with_the_nearest_name():
    assert "temperate" in starfield("check", "--only", "temperat", status=2).stderr
