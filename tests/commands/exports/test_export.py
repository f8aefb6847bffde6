"""Stills, layers and films, checked by independent readers."""
import json
import resource
import signal
import subprocess
from pathlib import Path

import numpy as np
import pytest
from harness import PROGRAM, command, decoded, environment, pixels, scene_of, starfield, wait_for

SMALL = ("--size", "320x180")


def test_every_still_format_holds_the_same_picture():
    words = ["render", "classic", "--size", "600x300"]
    starfield(*words, "-o", "8.png")
    starfield(*words, "-o", "16.PNG", "--depth", 16)
    starfield(*words, "-o", "clear.png", "--transparent")
    starfield(*words, "-o", "light.exr")
    for name, kind in (("8.png", "24-bit RGB"), ("16.PNG", "48-bit RGB"), ("clear.png", "32-bit RGB+alpha")):
        report = command("pngcheck", "-v", name).stdout
        assert kind in report and "sRGB" in report
        assert scene_of(name) == scene_of("classic")
    assert "16-bit floating-point" in command("exrheader", "light.exr").stdout

    eight = pixels("8.png")
    deep = decoded("16.PNG", "rgb48le", "<u2").reshape(300, 600, 3) / 257
    light = decoded("light.exr", "gbrpf32le", "<f4").reshape(3, 300, 600)[[2, 0, 1]].transpose(1, 2, 0)
    encoded = 255 * np.where(light < 0.0031308, 12.92 * light, 1.055 * light.clip(0, 1) ** (1 / 2.4) - 0.055)
    assert abs(deep - eight).max() <= 1 and len(np.unique(deep)) > 5000
    assert abs(encoded - deep).max() < 0.3 and light.max() > 1


def test_one_pixel_past_the_texture_limit_is_exact_and_seamless():
    starfield("render", "--size", "16385x96", "-o", "wide.png")
    starfield("render", "--size", "1501x96", "-o", "middle.png")
    wide = pixels("wide.png")
    assert wide.shape == (96, 16385, 3) and wide[:, -500:].mean() > 2
    assert abs(wide[:, 7442:7442 + 1501] - pixels("middle.png")).max() <= 1


@pytest.mark.parametrize("size", ["1x1", "3x700", "700x3"])
@pytest.mark.parametrize("flags", [[], ["--tileable"]])
def test_odd_sizes_come_out_exact(size, flags):
    starfield("render", "--size", size, "-o", "odd.png", *flags)
    assert "{1}x{0}".format(*pixels("odd.png").shape) == size


@pytest.mark.parametrize("preset, most",
                         [("default", 0.6), ("classic", 2.5), ("parallax", 0.1), ("sunrise", 1)])
def test_split_layers_stack_back_into_the_flat_picture(preset, most):
    starfield("render", preset, *SMALL, "-o", "flat.png")
    starfield("render", preset, *SMALL, "--split-layers", "-o", "new/layers")
    manifest = json.loads(Path("new/layers/layers.json").read_text())
    assert [(entry["name"], entry["parallax"]) for entry in manifest] == [
        (layer["name"], layer["parallax"]) for layer in scene_of(preset)["layer"]]
    stacked = 0
    for entry in manifest:
        assert entry["blend"] == "normal"
        layer = pixels(Path("new/layers") / entry["file"], "RGBA")
        stacked += (layer[..., :3] - stacked) * layer[..., 3:] / 255
    assert abs(stacked - pixels("flat.png")).mean() < most


def test_a_sun_behind_gas_stays_white_and_leaves_no_white_disc_in_the_gas():
    starfield("render", "sunrise", "--size", "640x360", "--split-layers", "-o", "out")
    stacked = 0
    for path in sorted(Path("out").glob("*.png")):
        layer = pixels(path, "RGBA")
        stacked += (layer[..., :3] - stacked) * layer[..., 3:] / 255
    assert abs(stacked[161, 208] - (253, 252, 251)).max() < 2

    gas = pixels("out/03-clouds.png", "RGBA")
    slid_off = (gas[..., :3] * gas[..., 3:] / 255)[stacked.min(axis=2) > 240]
    assert len(slid_off) > 300 and np.quantile(slid_off.min(axis=1), 0.9) < 140


def test_a_layers_name_cannot_steer_its_file():
    starfield("render", "fractal", *SMALL, "--split-layers", "-o", "out", "--set", "fractal_stars.name=../x")
    assert sorted(map(str, Path().rglob("*"))) == ["out", "out/00-x.png", "out/layers.json"]


def test_a_frame_depends_on_its_number_alone():
    words = ["animate", *SMALL, "--frames", 4, "--fps", 2, "--pan", "-0.5,0", "--set", "nebula.drift=0.1"]
    starfield(*words, "-o", "all/%04d.png")
    starfield(*words, "--range", "2:4", "-o", "part/%04d.png")
    assert sorted(path.name for path in Path("part").iterdir()) == ["0002.png", "0003.png"]
    assert Path("part/0003.png").read_bytes() == Path("all/0003.png").read_bytes()
    last = scene_of("all/0003.png")
    assert (last["view"]["x"], last["time"]) == ("-0.75", 1.5)


def test_a_tour_runs_from_the_first_bookmark_to_the_last():
    Path("tour.toml").write_text('[[layer]]\ntype = "fractal_stars"\n[[bookmark]]\nzoom = 900\n'
                                 '[[bookmark]]\nx = "1e50"\nzoom = 3\n')
    starfield("animate", "tour.toml", *SMALL, "--tour", "--frames", 9, "-o", "%d.png")
    views = [scene_of(f"{frame}.png")["view"] for frame in range(9)]
    assert views[0]["zoom"] == 900 and views[-1] == {"x": "1e50", "y": "0", "zoom": 3, "roll": 0}
    assert min(view["zoom"] for view in views) < -100


@pytest.mark.parametrize("name, codec", [("-$(touch x); a:b.mp4", "h264"), ("film.webm", "vp9")])
def test_videos_play(name, codec):
    starfield("animate", "quiet", *SMALL, "--frames", 5, "--fps", 24, "--zoom-rate", 1, f"--output={name}")
    assert [path.name for path in Path().iterdir()] == [name]
    stream = json.loads(command("ffprobe", "-count_frames", "-show_streams", "-of", "json",
                                f"./{name}").stdout)["streams"][0]
    assert (stream["codec_name"], stream["nb_read_frames"], stream["r_frame_rate"]) == (codec, "5", "24/1")
    frames = decoded(f"./{name}", "rgb24", "u1").reshape(5, 180, 320, 3)
    for number in (0, 4):
        starfield("render", "quiet", *SMALL, "--zoom", number / 24, "-o", "still.png")
        differences = abs(frames - pixels("still.png")).mean((1, 2, 3))
        assert differences.argmin() == number and differences.min() < 3


def test_without_ffmpeg_it_says_how_to_get_it():
    done = starfield("animate", *SMALL, "-o", "a.mp4", status=1, env=environment(PATH="/nonexistent"))
    assert "apt install ffmpeg" in done.stderr and not list(Path().iterdir())


@pytest.mark.parametrize("how", [signal.SIGINT, signal.SIGKILL])
@pytest.mark.parametrize("words", ["render --size 30000x30000 -o old.png",
                                   "animate --size 320x180 --frames 99999 -o old.mp4"])
def test_an_interrupted_export_leaves_the_old_file(words, how):
    old = Path(words.split()[-1])
    old.write_text("precious")
    with subprocess.Popen([PROGRAM, *words.split()], env=environment(), stderr=subprocess.PIPE) as process:
        wait_for(lambda: b" left" in process.stderr.readline())
        process.send_signal(how)
        assert process.wait(90) == (1 if how == signal.SIGINT else -how)
    assert old.read_text() == "precious"
    if how == signal.SIGKILL:
        assert list(Path().glob(".*.part"))
        starfield("stars", "--size", "8x8", "-o", "next.csv")
    assert [path for path in Path().iterdir() if path.name != "next.csv"] == [old]


def test_an_export_spares_the_unfinished_file_of_one_that_still_runs():
    words = [PROGRAM, *"render --size 30000x30000 -o slow.png".split()]
    with subprocess.Popen(words, env=environment(), stderr=subprocess.DEVNULL) as process:
        unfinished = wait_for(lambda: next(Path().glob(".*.part"), None))
        starfield("stars", "--size", "8x8", "-o", "next.csv")
        is_spared = unfinished.exists()
        process.kill()
    assert is_spared


@pytest.mark.parametrize("words", ["render -o old.png", "render -o old.exr", "stars -o old.csv",
                                   "animate --frames 3 -o old.mp4"])
def test_a_full_disk_leaves_the_old_file(words):
    old = Path(words.split()[-1])
    old.write_text("precious")
    done = starfield(*words.split(), *SMALL, status=1, env=environment(MESA_SHADER_CACHE_DISABLE="true"),
                     preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (4000, 4000)))
    assert f"{old}: writing failed" in done.stderr
    assert old.read_text() == "precious" and list(Path().iterdir()) == [old]


def test_a_draft_and_a_video_that_shares_its_nebula_show_the_same_film():
    film = "animate", "--size", "320x180", "--frames", 7, "--zoom-rate", 0.5, "--pan", "0.2,0"
    starfield(*film, "--range", "6:7", "-o", "exact%d.png")
    for name, flags in (("full", []), ("draft", ["--draft"])):
        starfield(*film, *flags, "-o", f"{name}.mp4")
        command("ffmpeg", "-i", f"{name}.mp4", "-start_number", 0, f"{name}%d.png")
        assert abs(pixels(f"{name}6.png") - pixels("exact6.png")).mean() < (4 if name == "full" else 7)
    assert "opaque" in starfield(*film, "--draft", "--transparent", "-o", "a.webm", status=2).stderr
