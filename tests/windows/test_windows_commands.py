"""The commands of the Windows build, under Wine, against those of this system."""
import os
import pty
import re
import select
import shutil
import subprocess
import termios
from pathlib import Path

import numpy as np
import pytest
from harness import ROOT, command, decoded, pixels, scene_of, starfield

FIXTURES = sorted((ROOT / "tests/fixtures").glob("format-*/*.toml"))
SYSTEM_LIBRARIES = set("advapi32 gdi32 imm32 kernel32 msvcrt ole32 oleaut32 setupapi shell32 user32 version"
                       " winmm".split())


def test_it_is_a_windowed_program_that_needs_nothing_installed(windows):
    for name, kind in (("starfield.exe", "GUI"), ("starfield.com", "CUI")):
        headers = command("x86_64-w64-mingw32-objdump", "-p", windows.folder / name).stdout
        assert f"(Windows {kind})" in headers
        assert set(re.findall(r"dll name: (.*)\.dll", headers.lower())) <= SYSTEM_LIBRARIES
    program = windows.program.read_bytes()
    assert b"PerMonitorV2" in program and (ROOT / "assets/starfield.ico").read_bytes()[-200:] in program


def test_the_zip_has_the_licence_of_every_library(windows):
    for line in (ROOT / "third_party/sources.txt").read_text().splitlines()[1:]:
        assert list((windows.folder / "licences" / line.split()[0]).iterdir())


@pytest.mark.parametrize("path", FIXTURES, ids=lambda path: path.stem)
def test_a_stored_scene_has_the_same_stars_and_sky(windows, path):
    words = ("stars", path, "--size", "256x144")
    theirs, ours = windows.starfield(*words).stdout, starfield(*words).stdout
    if path.stem == "camera":
        # One brightness lies so near a rounding boundary that its sixth digit differs on the two systems.
        theirs = theirs.replace("204.5422,41.6457,0.916604", "204.5422,41.6457,0.916605")
        ours = ours.replace("204.5422,41.6457,0.916604", "204.5422,41.6457,0.916605")
    assert theirs == ours
    picture = path.with_suffix(".png")
    windows.starfield("render", picture, "--size", "{1}x{0}".format(*pixels(picture).shape), "-o", "now.png")
    assert np.quantile(abs(pixels("now.png") - pixels(picture)), 0.99) <= 2


@pytest.mark.parametrize("words", [
    "presets", "--version", "scene surprise --seed Ωmega --vary 3", "scene random --seed 7",
    "map strategy-map --names", "map strategy-map --lanes", "sights voyage --json",
    "stars voyage --x 1e300 --zoom 2000"])
def test_a_command_prints_the_same_bytes(windows, words):
    printed = subprocess.run(["wine", windows.program, *words.split()], env=windows.env, capture_output=True)
    assert printed.stdout.decode() == starfield(*words.split()).stdout


@pytest.mark.parametrize("extension", ["png", "jpg", "webp"])
def test_paths_and_arguments_may_hold_any_letter(windows, extension):
    Path("星 空").mkdir()
    name = f"星 空\\é🌌.{extension}"
    for seed in ("old", "Ω \"quoted\" 🌌"):
        windows.starfield("render", "quiet", "--seed", seed, "--size", "32x18", "-o", name)
    assert [path.name for path in Path("星 空").iterdir()] == [f"é🌌.{extension}"]
    assert scene_of(name.replace("\\", "/"))["seed"] == seed
    assert "🌌" in windows.starfield("scene", name).stdout


def test_a_skybox_in_exr_is_the_same(windows):
    words = "render sunrise --projection panorama --size 64 -o".split()
    windows.starfield(*words, "theirs.exr")
    starfield(*words, "ours.exr")
    assert np.allclose(*(decoded(f"{name}.exr", "gbrpf32le", "<f4") for name in ("theirs", "ours")),
                       rtol=0.01, atol=1e-4)


def test_the_console_program_passes_on_words_and_status(windows):
    def run(*words, status):
        return command("wine", windows.folder / "starfield.com", *words, status=status, env=windows.env)

    assert "voyage" in run("presets", status=0).stdout
    assert "нет.toml" in run("scene", "нет.toml", status=2).stderr


def test_a_command_prints_in_a_console(windows):
    """Wine makes a console of a terminal."""
    ours, theirs = pty.openpty()
    termios.tcsetwinsize(theirs, (25, 200))
    status = subprocess.call(["wine", windows.folder / "starfield.com", "scene", "нет.toml"], env=windows.env,
                             stdin=theirs, stdout=theirs, stderr=theirs, start_new_session=True, timeout=60)
    shown = b""
    while "нет.toml".encode() not in shown:
        assert select.select([ours], [], [], 30)[0], shown
        shown += os.read(ours, 4096)
    assert status == 2


def test_ffmpeg_gets_its_arguments_and_frames_whole(windows, recorder):
    folder = Path("a & b %PATH% ^ é")
    folder.mkdir()
    words = "animate quiet --size 64x36 --frames 3 --pan 0.1,0 -o".split()
    windows.starfield(*words, folder / "film.gif")
    arguments, frames = (folder / "film.gif").read_bytes().split(b"\n\n", 1)
    *options, target = arguments.decode().split("\n")
    assert str(folder) in target and len(frames) == 3 * 64 * 36 * 4
    subprocess.run(["ffmpeg", *options, "theirs.gif"], input=frames, check=True)
    starfield(*words, "ours.gif")
    assert abs(pixels("theirs.gif") - pixels("ours.gif")).mean() < 1


def test_a_failed_film_says_why_and_leaves_the_old_file(windows, recorder):
    Path("film.mp4").write_text("old")
    done = windows.starfield(*"animate quiet --size 64x36 --frames 2 -o film.mp4".split(), status=1,
                             RECORDER_FAILS="1")
    assert "no such encoder" in done.stderr
    assert [path.read_text() for path in Path().iterdir()] == ["old"]


def test_an_ffmpeg_in_the_current_folder_is_not_run(windows):
    shutil.copy(ROOT / "build-windows/recorder.exe", "ffmpeg.exe")
    assert "put ffmpeg.exe beside" in windows.starfield("animate", "-o", "film.mp4", status=1).stderr


@pytest.mark.parametrize("share", ["\\\\nas\\share\\", "//nas/share/"])
def test_network_paths_are_read_and_written(windows, share):
    (windows.share / "two.hex").write_text("000020\nfff0c8\n")
    Path("scenes").mkdir()
    Path("scenes/sky.toml").write_text(f"[image]\npalette = '{share}two.hex'\n[[layer]]\ntype = 'sun'\n")
    windows.starfield("render", "Z:" + str(Path("scenes/sky.toml").resolve()), "--size", "32x18",
                      "-o", share + "sky.png")
    assert scene_of(windows.share / "sky.png")["image"]["palette"] == "#000020 #fff0c8"
    windows.starfield("render", share + "sky.png", "--size", "32x18", "--split-layers", "-o", share + "a/b")
    assert sorted(os.listdir(windows.share / "a/b")) == ["00-sun.png", "layers.json"]
    shutil.rmtree(windows.share / "a")
    os.remove(windows.share / "sky.png")
