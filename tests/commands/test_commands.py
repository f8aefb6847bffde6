"""The command line: its data, its refusals, and the documents that describe it."""
import csv
import io
import json
import re
import resource
from pathlib import Path

import pytest
from harness import PROGRAM, ROOT, command, environment, scene_of, starfield
from PIL import Image

COMMANDS = ("render animate sprite desktop screensaver stars map sights eclipses classes scene link presets "
            "params bench check").split()


def test_every_preset_and_random_scene_prints_as_a_file_that_reads_back_the_same():
    names = starfield("presets").stdout.split()
    assert {"default", "fractal", "parallax", "classic", "star-nest", "kali", "star-map"} <= set(names)
    assert set(names) == {path.stem for path in (ROOT / "assets/presets").iterdir()}
    for name in [*names, "random"]:
        printed = starfield("scene", name)
        assert printed.stderr == ""
        Path("copy.toml").write_text(printed.stdout)
        assert starfield("scene", "copy.toml").stdout == Path("copy.toml").read_text()
    assert scene_of("random", "--seed", "星") == scene_of("random", "--seed", "星") != scene_of("random")


def test_flags_follow_the_rules_of_scene_files():
    scene = scene_of("--x", "-1e300", "--y", "0,25", "--zoom", "-1000", "--set", "NEBULA.Scale=2,5",
                     "--set", "nebula.color=255, 0, 0", "--only", "nebula", "--only", "stars")
    assert scene["view"] == {"x": "-1e300", "y": "0.25", "zoom": -1000, "roll": 0}
    assert (scene["layer"][1]["scale"], scene["layer"][1]["color"]) == (2.5, "#ff0000")
    assert [layer["visible"] for layer in scene["layer"]] == [False, True, True]


@pytest.mark.parametrize("words, cause", [
    ("scene defualt", 'did you mean "default"'),
    ("scene missing.toml", "missing.toml: cannot be read"),
    ("scene --zoom 4001", "from -4000 to 4000"),
    ("scene --time nan", "not a finite number"),
    ("scene --set nebula.scael=1", 'did you mean "scale"'),
    ("scene --only nebulo", 'did you mean "nebula"'),
    ("scene --frobnicate", "--frobnicate"),
    ("rendr emission -o a.png", '"rendr", which is not a command'),
    ("render -o a.png --tilable", '"--tilable" was not expected; see `starfield render --help`'),
    ("animate -o a.mp4 --tileable", '"--tileable" was not expected'),
    ("map fractal", "no visible star_map"),
    ("render -o a.png --size 65537x10", "from 1 to 65536"),
    ("render -o a.bmp", "unknown extension"),
    ("render -o missing/a.png", "folder does not exist"),
    ("render -o /proc/a.png", "cannot be written"),
    ("render classic -o a.png --set point_stars.density=0.25 --size 65536x1", "limit on work"),
    ("animate -o a.png", "one place for its number"),
    ("animate -o a.mp4 --size 33x32", "must be even"),
    ("animate -o a.mp4 --tour", "two bookmarks"),
    ("animate -o %d.png --frames 3 --range 2:4", "not within"),
])
def test_bad_input_is_refused_in_one_line_before_gl_is_touched(words, cause):
    done = starfield(*words.split(), status=2, env=environment(SDL_VIDEO_EGL_DRIVER="missing.so"))
    assert cause in done.stderr and done.stderr.count("\n") == 1 and done.stdout == ""
    assert not list(Path().iterdir())


def test_a_name_that_is_also_a_type_means_one_layer_and_says_how_to_mean_all():
    Path("two.toml").write_text('[[layer]]\ntype = "nebula"\n' * 2)
    for target, scales in (("nebula", [3, 2]), ("all:nebula", [3, 3])):
        words = ["two.toml", "--set", f"{target}.scale=3"]
        assert [layer["scale"] for layer in scene_of(*words)["layer"]] == scales
        assert ("write all:nebula" in starfield("scene", *words).stderr) == (target == "nebula")
    assert "write all:nebula" in starfield("scene", "two.toml", "--only", "nebula").stderr
    assert all(layer["visible"] for layer in scene_of("two.toml", "--only", "all:nebula")["layer"])


@pytest.mark.parametrize("kind", ["parallax_stars", "fractal_stars", "point_stars", "halo_stars"])
def test_layers_that_double_each_others_stars_get_a_warning(kind):
    Path("two.toml").write_text(f'[[layer]]\ntype = "{kind}"\n' * 2)
    warning = starfield("scene", "two.toml").stderr
    assert f'"{kind}" and "{kind}_2"' in warning and "a seed of its own" in warning
    assert starfield("scene", "two.toml", "--set", f"{kind}_2.seed=near").stderr == ""


def test_help_is_a_command():
    general, render = starfield("help").stdout, starfield("help", "render").stdout
    assert general == starfield("--help").stdout and render == starfield("render", "--help").stdout
    assert re.findall(r"^  (\w+)  ", general.split("Commands:")[1].split("Examples:")[0], re.M) == COMMANDS
    assert "--tileable" in render and "--fullscreen" not in render


def test_a_png_without_a_scene_says_so():
    Image.new("RGB", (4, 4)).save("plain.png")
    assert "plain.png: this PNG holds no scene" in starfield("scene", "plain.png", status=2).stderr


def test_an_endless_file_is_refused_under_a_cap_on_time():
    def cap():
        resource.setrlimit(resource.RLIMIT_CPU, (20, 20))
    assert "larger than the limit" in starfield("scene", "/dev/zero", status=2, preexec_fn=cap).stderr


def test_no_display_and_no_opengl_each_get_one_sentence():
    assert re.fullmatch(r"starfield: there is no display.*\n", starfield(status=1).stderr)
    old_gl = environment(MESA_GL_VERSION_OVERRIDE="2.1")
    assert "OpenGL 3.3 is not available" in starfield("render", "-o", "a.png", status=1, env=old_gl).stderr
    assert not list(Path().iterdir())


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_any_encoding_gives_the_same_scene(encoding, line_end):
    text = 'format = 1\n# für Zoë\n[[layer]]\ntype = "nebula"\nname = "nébuleuse €"\n'
    Path("clean.toml").write_text(text)
    Path("небо 空.toml").write_bytes(text.replace("\n", line_end).encode(encoding))
    assert scene_of("небо 空.toml") == scene_of("clean.toml")


@pytest.mark.parametrize("name, cell", [
    ("plain", "plain"), ('a,"b"', 'a,"b"'), ("星", "星"), ("=1+1", "'=1+1"), ("@x", "'@x"), ("007", "'007"),
    ("TRUE", "'TRUE"), ("mar-1", "'mar-1"),
])
def test_layer_names_stay_text_in_tables(name, cell):
    words = ["stars", "fractal", "--size", "400x300", "--set", f"fractal_stars.name={name}"]
    rows = list(csv.DictReader(io.StringIO(starfield(*words).stdout)))
    objects = json.loads(starfield(*words, "--json").stdout)
    assert list(rows[0]) == ["layer", "id", "x", "y", "brightness"]
    assert {row["layer"] for row in rows} == {cell} and {star["layer"] for star in objects} == {name}
    assert [row["id"] for row in rows] == [star["id"] for star in objects]
    assert all(0 <= star["x"] <= 400 and 0 <= star["y"] <= 300 for star in objects)


def test_a_map_takes_its_shape_from_a_png_that_the_scene_then_holds():
    shape = Image.new("L", (2, 2))
    shape.putpixel((0, 0), 255)
    shape.save("shape.png")
    words = ["star-map", "--set", "map.shape=image", "--set", "map.image=shape.png"]
    Path("map.toml").write_text(starfield("scene", *words).stdout)
    assert 'only with shape = "image"' in starfield("map", "map.toml", "--set", "map.shape=full").stderr
    Path("shape.png").unlink()
    starfield("map", "map.toml", "-o", "map.json")
    stars = json.loads(Path("map.json").read_text())
    assert len(stars) > 50 and all(star["x"] <= 500 <= star["y"] for star in stars)


def test_a_map_that_hits_its_limit_says_so():
    done = starfield("map", "--set", "map.max_stars=10")
    assert done.stdout.startswith("x,y") and done.stdout.count("\n") == 11 and "limit of 10" in done.stderr


def test_bench_reports_its_figures_and_saves_its_last_frame():
    report = json.loads(starfield("bench", "--size", "160x80", "--frames", 5, "--json",
                                  "--last-frame", "last.png").stdout)
    assert 0 < report["median_ms"] <= report["p99_ms"] <= report["max_ms"]
    assert report["mean_ms"] > 0 and report["renderer"]
    assert scene_of("last.png")["view"]["x"] == "0.5"


def test_bench_flies_as_a_film_does_and_traces_each_frame():
    words = "voyage", "--size", "64x36", "--frames"
    starfield("bench", *words, 30, "--motion", "flight", "--last-frame", "last.png", "--trace", "trace.csv")
    starfield("animate", *words, 31, "--autopilot", "--fps", 60, "--range", "30:31", "-o", "%d.png")
    assert scene_of("last.png")["view"] == scene_of("30.png")["view"]
    rows = [line.split(",") for line in Path("trace.csv").read_text().splitlines()]
    assert rows[0] == ["frame", "zoom", "pass", "soft", "ms"]
    assert [row[0] for row in rows if row[2] == "whole frame"][-30:] == [str(n) for n in range(1, 31)]


def test_bench_watches_with_only_the_time_running():
    starfield("bench", "home-world", "--size", "64x36", "--frames", 30, "--motion", "watch",
              "--last-frame", "last.png")
    starfield("render", "home-world", "--size", "64x36", "--time", 0.5, "-o", "later.png")
    assert scene_of("last.png") == scene_of("later.png")


@pytest.mark.parametrize("preset", ["default", "star-nest", "voyage"])
@pytest.mark.parametrize("size", ["1x1", "1x300"])
def test_moving_frames_survive_a_tiny_window(preset, size):
    assert json.loads(starfield("bench", preset, "--size", size, "--frames", 1, "--json").stdout)["mean_ms"]


def test_the_parameter_reference_matches_the_declarations():
    assert (ROOT / "docs/parameters.md").read_text() == starfield("params", "--markdown").stdout
    entries = json.loads(starfield("params", "--json").stdout)
    listed = {(entry["layer"], entry["key"]): entry for entry in entries}
    assert {"type": "int", "default": 5, "min": 1}.items() <= listed["fractal_stars", "depth"].items()


def test_the_man_page_names_every_command_and_flag():
    page = (ROOT / "packaging/starfield.1").read_text().replace("\\-", "-")
    for words in [[], *([name] for name in COMMANDS)]:
        for word in [*words, *re.findall(r"--[a-z-]+", starfield(*words, "--help").stdout)]:
            assert re.search(rf"{word}(?![a-z-])", page), word


def test_completion_offers_presets_flags_and_classes():
    script = 'source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _starfield "$1"; echo "${COMPREPLY[@]}"'
    for words, expected in (("render emi", "emission"), ("render --til", "--tileable"), ("classe", "classes"),
                            ("sights --family ast", "asteroid"), ("sights --class pul", "pulsar")):
        done = command("bash", "-c", script, ROOT / "packaging/completion.bash", PROGRAM, *words.split())
        assert done.stdout.split() == [expected]


def test_links_in_the_manual_lead_somewhere_and_pictures_stay_small():
    for page in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]:
        for link, anchor in re.findall(r"\]\(([^)#:]*)(?:#([^)]+))?\)", page.read_text()):
            target = page.parent / (link or page.name)
            assert target.exists(), f"{page.name}: {link}"
            if anchor:
                headings = re.findall(r"^#+ (.*)", target.read_text().lower(), re.M)
                anchors = [re.sub(r"[^\w -]", "", heading).replace(" ", "-") for heading in headings]
                assert anchor in anchors, f"{page.name}: {link}#{anchor}"
    pictures = [*(ROOT / "docs/images").rglob("*.*"), *(ROOT / "tests").rglob("*.png")]
    assert sum(path.stat().st_size for path in pictures) < 6e6
