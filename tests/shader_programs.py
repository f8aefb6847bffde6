"""Collects the very programs that Starfield gives the driver, for other compilers to check."""
import json
import re
from pathlib import Path

import numpy as np
from bodies import write_scenes_of_every_class
from harness import BUILD, PROGRAM, ROOT, environment, pixels, starfield

FIXTURES = sorted((ROOT / "tests/fixtures").glob("format-*/*.toml"))
SCENES = [path for path in FIXTURES if path.stem != "camera"] + ["default", "classic", "kali"]
BLACK_HOLES = ROOT / "tests/fixtures/format-1/black_holes.toml"
OUTPUTS = [["--tileable", "-o", "a.png"], ["--transparent", "-o", "a.exr"],
           ["--split-layers", "--depth", "16", "--blending", "linear", "-o", "layers"]]
START_OF_ES = "#version 300 es\nprecision highp float;\nprecision highp int;\nprecision highp sampler2D;"
FAST_LOOP = "--loop --pan 1,0 --shutter 1 --frames 2 -o %d.png".split()


def programs_of(*words, size="32x16", **variables):
    """Mesa writes each program that it links to a file."""
    Path("captured").mkdir(exist_ok=True)
    starfield(*words, "--size", size, env=environment(MESA_SHADER_CAPTURE_PATH="captured", **variables))
    for path in Path("captured").iterdir():
        yield tuple(re.split(r"^\[\w+ shader\]\n", path.read_text(), flags=re.MULTILINE)[1:])
        path.unlink()


def programs_of_every_class():
    """Softpipe draws them, as it is quick to compile. Each must show, on the flat sky and in a skybox."""
    for scene, places in write_scenes_of_every_class().items():
        yield from programs_of("render", scene, "-o", "flat.png", size="30x30", GALLIUM_DRIVER="softpipe")
        yield from programs_of("render", scene, "--projection", "panorama", "--fov", 60, "-o", "sphere.png",
                               size="180x90", GALLIUM_DRIVER="softpipe")
        # The middle of the panorama spans the same 60 degrees.
        flat, sphere = pixels("flat.png"), pixels("sphere.png")[30:60, 75:105]
        for name, (x, y) in places.items():
            row, column = round(10 - 30 * y), round(10 + 30 * x)
            light = [picture[row:row + 10, column:column + 10].mean() for picture in (flat, sphere)]
            assert light[0] > 1 and abs(np.log2(light[1] / light[0])) < 1, f"{name}: {light}"


def programs_of_cameras():
    """A body of each shape, under the sky of a universe and in a handover."""
    giant = ("cosmos", "--visit", "stars:2:-2:0/2")
    for body in ("stars:2:-2:0/2", "stars:2:-2:0/8/1", "stars:4:-5:1", "stars:2:-2:-1/9"):
        yield from programs_of("bench", "cosmos", "--visit", body, "--frames", 1, size="160x160")
    classic = ("home-world", "--set", "world.class=classic", "--visit", "world:one")
    yield from programs_of("bench", *classic, "--frames", 1, size="160x160")
    stops = '[[bookmark]]\n[[bookmark]]\nbody = "stars:2:-2:0/2"\n'
    Path("tour.toml").write_text(starfield("scene", *giant).stdout + stops)
    yield from programs_of("animate", "tour.toml", "--tour", "--frames", 41, "--range", "21:22",
                           "-o", "%d.png")


def programs_of_landscapes():
    for preset in ("fjord", "ring-light", "ice-moon", "mesa"):
        yield from programs_of("bench", preset, "--motion", "look", "--frames", 1)
    for name in ("barren", "lava", "veiled", "rock"):
        yield from programs_of("render", "home-world", "--set", f"world.class={name}", "--visit", "world:one",
                               "--set", "camera.altitude=10", "-o", "a.png")


def capture_every_program():
    programs = {*programs_of_every_class(), *programs_of_cameras(), *programs_of_landscapes()}
    for scene in SCENES:
        programs.update(programs_of("render", scene, *OUTPUTS[0]))
        programs.update(programs_of("bench", scene, "--frames", 1, force_gl_renderer="GPU"))
    programs.update(programs_of("bench", "home-world", "--frames", 1, size="320x240"))
    for form in ("nested", "filled", "bubble", "pillars", "dark-head", "nursery"):
        programs.update(programs_of("render", "veil", "--set", f"shells.form={form}", "-o", "a.png",
                                    GALLIUM_DRIVER="softpipe"))
    for name in ("veiled", "rock"):
        programs.update(programs_of("sprite", "--class", name, "--maps", "-o", "maps"))
    for output in OUTPUTS[1:]:
        programs.update(programs_of("render", "default", *output))
    programs.update(programs_of("render", "star-map", "--set", "map.heat_map=1", "-o", "a.png"))
    for scene in ("voyage", "classic", "star-nest"):
        programs.update(programs_of("animate", scene, *FAST_LOOP, force_gl_renderer="GPU"))
    programs.update(programs_of("render", "star-nest", "--set", "star_nest.mask=disc", "-o", "a.png"))
    for scene in ("voyage", "classic", "star-nest", "galactic-band", "pixel-art", BLACK_HOLES):
        programs.update(programs_of("render", scene, "--projection", "panorama", "-o", "a.png"))
    return sorted(programs)


def every_program():
    """Pairs of a vertex and a fragment shader. Two suites need them, so they are kept beside the binary."""
    kept = BUILD / "shader_programs.json"
    sources = [PROGRAM, Path(__file__)]
    if not kept.exists() or any(source.stat().st_mtime > kept.stat().st_mtime for source in sources):
        kept.write_text(json.dumps(capture_every_program()))
    return json.loads(kept.read_text())


def as_glsl_es(source):
    return source.replace("#version 330 core", START_OF_ES)
