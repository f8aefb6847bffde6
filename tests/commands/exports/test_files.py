"""Files as they come back from other programs, and places that are awkward to write to."""
import base64
import json
import os
import resource
import shutil
import struct
import tempfile
import zlib
from pathlib import Path

import numpy as np
import pytest
from harness import PROGRAM, command, environment, pixels, scene_of, starfield
from PIL import Image, PngImagePlugin

TINY = ("--size", "64x36")


def data_uri(name):
    return "data:image/png;base64," + base64.b64encode(Path(name).read_bytes()).decode()


@pytest.mark.parametrize("line", ["\u00a0", "\u00a0# a = b"])
def test_a_huge_file_of_no_break_spaces_does_not_hang(line):
    Path("big.toml").write_text('seed = "found"\n' + f"{line}\n" * (8_000_000 // (len(line) + 2)))
    done = starfield("scene", "big.toml",
                     preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_CPU, (20, 20)))
    assert 'seed = "found"' in done.stdout


@pytest.mark.parametrize("name, encoding, status", [("Туман", "cp1251", 0), ("ソラ", "cp932", 2)])
def test_a_legacy_code_page_is_named_as_the_cause(name, encoding, status):
    Path("old.toml").write_text(f'[[layer]]\ntype = "sun"\nname = "{name}"\n', encoding)
    message = starfield("scene", "old.toml", status=status).stderr
    assert "old.toml:3:" in message and "save the file as UTF-8" in message


@pytest.mark.parametrize("edit", ["-resize 50%", "-crop 8x8+0+0", "-interlace PNG"])
def test_a_scene_survives_imagemagick(edit):
    starfield("render", *TINY, "--seed", "Zoë 星 🌌", "-o", "a.png")
    assert b"iTXtstarfield" in Path("a.png").read_bytes()
    command("convert", "a.png", *edit.split(), "b.png")
    assert scene_of("b.png") == scene_of("--seed", "Zoë 星 🌌")


@pytest.mark.parametrize("packed", [False, True])
def test_plain_text_chunks_are_latin_1(packed):
    chunks = PngImagePlugin.PngInfo()
    chunks.add_text("starfield", 'seed = "Zoë"', zip=packed)
    Image.new("RGB", (4, 4)).save("edited.png", pnginfo=chunks)
    assert scene_of("edited.png")["seed"] == "Zoë"


def test_a_scene_with_four_of_the_largest_pictures_opens_again():
    noise = np.random.default_rng(1).integers(0, 256, (2030, 2030), np.uint8)
    Image.fromarray(noise).save("shape.png")
    layer = '[[layer]]\ntype = "star_map"\nshape = "image"\nimage = "shape.png"\nmax_stars = 9\nseed = "{}"\n'
    Path("maps.toml").write_text("".join(map(layer.format, range(4))))
    starfield("render", "maps.toml", *TINY, "-o", "maps.png")
    assert [layer["image"] for layer in scene_of("maps.png")["layer"]] == [data_uri("shape.png")] * 4


def png_of(samples, colour_type, interlaced):
    """Rows of 16-bit pixels. The passes are those of Adam7."""
    passes = [(0, 0, 8, 8), (4, 0, 8, 8), (0, 4, 4, 8), (2, 0, 4, 4), (0, 2, 2, 4), (1, 0, 2, 2),
              (0, 1, 1, 2)]
    rows = [row for x, y, across, down in (passes if interlaced else [(0, 0, 1, 1)])
            for row in samples[y::down, x::across]]
    header = struct.pack(">IIBBBBB", samples.shape[1], samples.shape[0], 16, colour_type, 0, 0, interlaced)
    data = zlib.compress(b"".join(b"\0" + row.astype(">u2").tobytes() for row in rows))
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk))
        for chunk in (b"IHDR" + header, b"IDAT" + data, b"IEND"))


@pytest.mark.parametrize("colour_type, channels", [(0, 1), (4, 2), (2, 3), (6, 4)])
@pytest.mark.parametrize("stored", [False, True])
def test_interlacing_does_not_change_a_maps_shape(colour_type, channels, stored):
    samples = np.random.default_rng(1).integers(0, 65536, (19, 21, channels))
    maps = []
    for interlaced in (0, 1):
        Path("shape.png").write_bytes(png_of(samples, colour_type, interlaced))
        image = data_uri("shape.png") if stored else "shape.png"
        maps.append(starfield("map", "--set", "map.shape=image", "--set", f"map.image={image}",
                              "--set", "map.max_stars=200").stdout.split())
    assert maps[0] == maps[1] and len(maps[0]) == 201


def test_a_tiles_png_opens_as_that_tile():
    starfield("render", "quiet", "--size", "96x64", "--tileable", "--transparent", "--depth", 16,
              "-o", "a.png")
    starfield("render", "a.png", "-o", "b.png")
    assert Path("a.png").read_bytes() == Path("b.png").read_bytes()
    starfield("render", "a.png", *TINY, "--no-tileable", "-o", "c.png")
    starfield("render", "quiet", *TINY, "-o", "d.png")
    assert Path("c.png").read_bytes() == Path("d.png").read_bytes()


def test_a_dangling_link_gets_its_target_written():
    Path("links").mkdir()
    Path("links/first.png").symlink_to("second.png")
    Path("links/second.png").symlink_to("../target.png")
    starfield("render", *TINY, "-o", "links/first.png")
    assert Path("links/first.png").is_symlink() and pixels("target.png").shape == (36, 64, 3)


def test_a_writable_file_in_a_read_only_folder_gets_the_folder_named():
    with tempfile.TemporaryDirectory() as name:
        program, old = shutil.copy(PROGRAM, name), Path(name) / "old.csv"
        old.write_text("precious")
        old.chmod(0o666)
        os.chmod(name, 0o555)
        nobody = {"user": 65534, "group": 65534} if os.geteuid() == 0 else {}
        done = command(program, "map", "-o", old, status=2, cwd=name, **nobody)
        assert f"its folder, {name}," in done.stderr and old.read_text() == "precious"


def test_split_layers_clear_away_those_of_the_old_manifest_and_nothing_else():
    starfield("render", "sunrise", *TINY, "--split-layers", "-o", "out")
    manifest = json.loads(Path("out/layers.json").read_text())
    Path("out/layers.json").write_text(json.dumps([*manifest, {"file": "../mine.png"}, {"file": 7}, 3]))
    for name in ("mine.png", "out/09-mine.png"):
        Path(name).write_text("precious")
    starfield("render", "quiet", "--only", "far_stars", *TINY, "--split-layers", "-o", "out")
    assert sorted(os.listdir("out")) == ["00-far_stars.png", "09-mine.png", "layers.json"]
    assert Path("mine.png").exists()


def test_a_split_cube_clears_away_the_faces_of_the_old_manifest_and_nothing_else():
    cube = ["--projection", "cube", "--size", 8, "--split-layers", "-o", "out"]
    starfield("render", "default", *cube)
    manifest = json.loads(Path("out/layers.json").read_text())
    Path("out/layers.json").write_text(json.dumps([*manifest, {"folder": ".."}, {"folder": "link"}]))
    Path("out/link").symlink_to("..")
    for name in ("px.png", "out/01-nebula/notes.txt"):
        Path(name).write_text("precious")
    starfield("render", "default", "--only", manifest[0]["name"], "--format", "webp", *cube)
    kept = manifest[0]["folder"]
    assert sorted(os.listdir("out")) == [kept, "01-nebula", "layers.json", "link"]
    assert sorted(os.listdir(f"out/{kept}")) == [f"{sign}{axis}.webp" for sign in "np" for axis in "xyz"]
    assert os.listdir("out/01-nebula") == ["notes.txt"] and Path("px.png").exists()


def test_colours_are_tagged_even_by_an_ffmpeg_that_takes_them_from_the_frames_alone():
    # From 7.1 on, ffmpeg ignores these two output options.
    Path("ffmpeg").write_text('#!/bin/bash\nfor ((; $#; )); do\n'
                              'case $1 in -color_trc | -color_primaries) shift ;; *) kept+=("$1") ;; esac\n'
                              f'shift; done\nexec {shutil.which("ffmpeg")} "${{kept[@]}}"\n')
    Path("ffmpeg").chmod(0o755)
    starfield("animate", *TINY, "--frames", 1, "-o", "a.mp4", env=environment(PATH=Path.cwd()))
    stream = json.loads(command("ffprobe", "-show_streams", "-of", "json", "a.mp4").stdout)["streams"][0]
    assert (stream.get("color_transfer"), stream.get("color_primaries")) == ("iec61966-2-1", "bt709")


def test_a_scene_copied_from_markdown_opens_with_its_fence():
    text = starfield("scene", "quiet").stdout
    Path("copied.toml").write_text(f"```toml\n{text}```\n")
    assert scene_of("copied.toml") == scene_of("quiet")
    Path("copied.toml").write_text('```toml\nseed = """\n```"""\n```\n')
    assert scene_of("copied.toml")["seed"] == "```"


def test_split_layers_spare_a_list_that_is_the_users_own():
    Path("layers.json").write_text('{"ground": 1}')
    done = starfield("render", "quiet", *TINY, "--split-layers", "-o", ".", status=2)
    assert "did not write" in done.stderr and Path("layers.json").read_text() == '{"ground": 1}'
