"""Pictures as the shape of a star map or a mask, in the many ways that programs save them."""
import base64
import io
import json
from pathlib import Path

import numpy as np
import pytest
from harness import command, pixels, scene_of, starfield
from PIL import Image, ImageOps

MAP = ("star-map", "--set", "map.shape=image", "--set", "map.max_stars=150")
# The top left quarter of a wide picture, so that any turn or mirroring shows.
SHAPE = np.zeros((32, 64), np.uint8)
SHAPE[:16, :32] = 255


def stars(name):
    return json.loads(starfield("map", *MAP, "--set", f"map.image={name}", "--json").stdout)


def assert_top_left_quarter(name):
    places = np.array([(star["x"], star["y"]) for star in stars(name)])
    inside = (places[:, 0] <= 500) & (places[:, 1] >= 500)
    assert len(places) > 50 and inside.mean() > 0.97


def cut_out(colour, hidden=(0, 0, 0), alpha=SHAPE):
    return Image.fromarray(np.dstack([np.where(alpha[..., None] > 0, colour, hidden), alpha]).astype("u1"))


def held_png(name):
    layer = next(layer for layer in scene_of(*MAP, "--set", f"map.image={name}")["layer"] if "image" in layer)
    return base64.b64decode(layer["image"].split(",")[1])


@pytest.mark.parametrize("name, options", [
    ("PNG32:a.png", ""), ("PNG64:a.png", ""), ("PNG8:a.png", ""), ("PNG32:a.png", "-interlace PNG"),
    ("a.png", "-define png:color-type=4"), ("a.png", "-define png:color-type=4 -define png:bit-depth=16"),
    ("a.gif", ""), ("a.bmp", ""), ("a.webp", ""), ("a.webp", "-define webp:lossless=true")])
def test_a_black_logo_has_the_shape_of_its_alpha(name, options):
    cut_out((0, 0, 0), hidden=(255, 255, 255)).save("logo.png")
    command("convert", "logo.png", *options.split(), name)
    assert_top_left_quarter(name.split(":")[-1])


@pytest.mark.parametrize("mode, key", [("L", 255), ("RGB", (255, 255, 255))])
def test_one_transparent_colour_makes_a_cut_out(mode, key):
    Image.fromarray(255 - SHAPE).convert(mode).save("logo.png", transparency=key)
    assert_top_left_quarter("logo.png")


def test_a_logo_with_soft_edges_gives_the_same_map_in_any_colour():
    ramp = np.tile(np.arange(0, 256, 4), (32, 1))
    maps = []
    for colour in ((255, 255, 255), (0, 0, 0), (200, 0, 30)):
        cut_out(colour, alpha=ramp).save("logo.png")
        maps.append(stars("logo.png"))
    assert maps[0] == maps[1] == maps[2] and len(maps[0]) == 150


def test_transparent_corners_do_not_hide_a_shape_in_white_on_black():
    picture = Image.fromarray(SHAPE).convert("RGBA")
    picture.putpixel((63, 31), (0, 0, 0, 0))
    picture.save("shot.png")
    assert_top_left_quarter("shot.png")


@pytest.mark.parametrize("name, mode, options", [
    ("a.jpg", "L", {}), ("a.jpg", "RGB", {"progressive": True}), ("a.jpg", "CMYK", {}), ("a.bmp", "RGB", {}),
    ("a.webp", "RGB", {}), ("misnamed.png", "RGB", {"format": "JPEG"})])
def test_an_opaque_picture_has_the_shape_of_its_brightness(name, mode, options):
    Image.fromarray(SHAPE).convert("RGB").convert(mode).save(name, quality=95, **options)
    assert_top_left_quarter(name)


@pytest.mark.parametrize("name, orientation", [*(("a.jpg", number) for number in range(1, 9)),
                                               ("a.webp", 6), ("a.png", 8)])
def test_a_picture_is_turned_as_its_exif_says(name, orientation):
    exif = Image.Exif()
    exif[0x0112] = orientation
    exif.endian = "<>"[orientation % 2]
    Image.fromarray(SHAPE).save(name, exif=exif.tobytes(), quality=95)
    expected = np.asarray(ImageOps.exif_transpose(Image.open(name)).convert("L"), float)
    held = pixels(io.BytesIO(held_png(name)), "L")
    assert held.shape == expected.shape and abs(held - expected).max() < 8


def test_a_picture_too_large_for_a_scene_is_scaled_down():
    Image.fromarray(SHAPE).resize((6000, 300), Image.NEAREST).save("poster.png")
    assert Image.open(io.BytesIO(held_png("poster.png"))).size == (2000, 100)
    assert_top_left_quarter("poster.png")


def test_a_logo_masks_a_layer():
    cut_out((0, 0, 0)).save("logo.png")
    done = starfield("render", "--only", "nebula", "--set", "nebula.mask=image",
                     "--set", "nebula.mask_image=logo.png", "--size", "64x36", "-o", "sky.png")
    sky = pixels("sky.png")
    assert sky[:18, :32].mean() > 5 > sky[20:].max() and done.stderr == ""


@pytest.mark.parametrize("colour", [(0, 0, 0, 255), (255, 255, 255, 0)])
@pytest.mark.parametrize("words", ["star-map --set map.shape=image --set map.image=a.png",
                                   "default --set nebula.mask=image --set nebula.mask_image=a.png"])
def test_a_picture_that_leaves_nothing_gets_a_warning(colour, words):
    Image.new("RGBA", (8, 8), colour).save("a.png")
    assert "leaves nothing" in starfield("scene", *words.split()).stderr


def test_a_picture_inside_a_stored_scene_is_still_read_by_its_brightness():
    logo = cut_out((0, 0, 0), alpha=np.where(np.arange(64) < 48, 255, 0) * np.ones((32, 1)))
    logo.paste((255, 255, 255, 255), (0, 0, 32, 16))
    logo.save("logo.png")
    stored = base64.b64encode(Path("logo.png").read_bytes()).decode()
    assert_top_left_quarter("data:image/png;base64," + stored)


@pytest.mark.parametrize("name", ["a.png", "a.jpg", "a.webp"])
def test_a_picture_that_is_cut_short_is_refused_by_name(name):
    Image.fromarray(np.random.default_rng(1).integers(0, 256, (64, 64), np.uint8)).save(name)
    Path(name).write_bytes(Path(name).read_bytes()[:1200])
    message = starfield("map", "--set", f"map.image={name}", status=2).stderr
    assert f"{name}: " in message and "cut short" in message


def test_another_kind_of_file_is_refused_with_the_formats_that_work():
    Path("logo.svg").write_text("<svg/>")
    assert "PNG, JPEG, WebP" in starfield("map", "--set", "map.image=logo.svg", status=2).stderr
