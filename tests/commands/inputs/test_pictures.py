"""The user's own pictures, in the sky and on a planet."""
import base64
import sys
from pathlib import Path

import numpy as np
import pytest
from harness import PROGRAM, command, environment, pixels, scene_of, starfield
from PIL import Image, ImageOps

NOISE = np.random.default_rng(1).integers(0, 256, (24, 32, 3), dtype="uint8")
NOISE[0, :8] = [[0] * 3, [255] * 3, [255, 0, 0], [0, 255, 0], [0, 0, 255], [1] * 3, [254] * 3, [255, 255, 0]]
QUARTERS = np.kron([[[200, 40, 40], [40, 200, 40]], [[40, 40, 200], [220, 220, 60]]], np.ones((12, 16, 1)))
GPU = {"force_gl_renderer": "GPU"}
# A child's peak memory counts that of its parent, so a small process must start it.
PRINT_PEAK_KB = """import resource, subprocess, sys
status = subprocess.call(sys.argv[1:], stdout=subprocess.DEVNULL)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
sys.exit(status)"""


def write_scene(image, behind="", keys="", in_front=""):
    """In a picture of 64x48, the image lies pixel for pixel on the middle."""
    start = starfield("scene", behind).stdout if behind else ""
    Path("sky.toml").write_text(f'{start}[[layer]]\ntype = "picture"\nimage = "{image}"\n'
                                f"radius = {16 / 48}\n{keys}\n{in_front}")


def rendered(*words, mode="RGB", **variables):
    starfield("render", "sky.toml", "--size", "64x48", *words, "-o", "out.png", env=environment(**variables))
    return pixels("out.png", mode)


def middle(picture):
    return picture[12:36, 16:48]


@pytest.mark.parametrize("driver", [{}, GPU, {"GALLIUM_DRIVER": "softpipe"}])
def test_it_keeps_its_exact_colours_under_any_grading(driver):
    Image.fromarray(NOISE).save("ship.png")
    write_scene("ship.png", "default")
    graded = ["--set", "image.exposure=2", "--set", "image.saturation=0"]
    assert (middle(rendered(*graded, **driver)) == NOISE).all()
    assert abs(middle(rendered(*graded, "--set", "picture.exact_colors=no", **driver)) - NOISE).mean() > 30


@pytest.mark.parametrize("driver", [{}, GPU])
def test_layers_in_front_hide_it_however_many_there_are(driver):
    Image.fromarray(NOISE).save("ship.png")
    planets = "".join(f'[[layer]]\ntype = "planets"\narrangement = "single"\nrings = "none"\nradius = 0.12\n'
                      f'brightness = 0\nx = "{x}"\n' for x in (0, *range(5, 12)))
    write_scene("ship.png", in_front=planets)
    picture = middle(rendered(**driver))
    assert picture[10:14, 14:18].max() == 0 and (picture[:, :8] == NOISE[:, :8]).all()


def test_it_is_stored_in_the_scene_and_in_a_link_without_its_metadata():
    exif = Image.Exif()
    exif[0x010E] = "taken at home"
    Image.fromarray(NOISE).save("ship.jpg", exif=exif, comment="taken at home")
    expected = pixels("ship.jpg")
    write_scene("ship.jpg")
    link = starfield("link", "sky.toml").stdout.strip()
    rendered()
    Path("ship.jpg").unlink()
    assert b"home" not in base64.b64decode(scene_of("out.png")["layer"][0]["image"].split(",")[1])
    for source in ("out.png", link):
        starfield("render", source, "--size", "64x48", "-o", "again.png")
        assert (middle(pixels("again.png")) == expected).all()


def test_its_alpha_lets_the_sky_through_with_no_fringe():
    disc = np.hypot(*np.ogrid[-11.5:12, -15.5:16]) < 9
    Image.fromarray(np.dstack([disc * 255, ~disc * 255, 0 * disc, disc * 255]).astype("uint8")).save("a.png")
    write_scene("a.png", keys="angle = 20")
    picture = rendered("--transparent", "--closer", 0.6, mode="RGBA")
    assert (picture[..., 1] * picture[..., 3] / 255).max() < 1, "the green of the clear pixels never shows"
    assert (picture[..., 3] > 127).sum() == pytest.approx(disc.sum() * 2 ** 1.2, rel=0.1)


@pytest.mark.parametrize("name, mode", [("a.jpg", "CMYK"), ("a.jpg", "L"), ("a.png", "LA"), ("a.png", "P"),
                                        ("a.webp", "RGB"), ("a.bmp", "RGB"), ("a.gif", "P")])
def test_a_file_of_any_usual_kind_shows_as_other_programs_show_it(name, mode):
    Image.fromarray(QUARTERS.astype("uint8")).convert(mode).save(name)
    write_scene(name)
    assert abs(middle(rendered()) - pixels(name)).max() <= 2


def test_16_bits_are_read():
    Image.fromarray(NOISE).save("plain.png")
    command("convert", "plain.png", "PNG48:deep.png")
    write_scene("deep.png")
    assert (middle(rendered()) == NOISE).all()


@pytest.mark.parametrize("orientation", [3, 4, 6, 7])
@pytest.mark.parametrize("name", ["a.jpg", "a.png", "a.webp"])
def test_exif_turns_it_upright(name, orientation):
    exif = Image.Exif()
    exif[0x0112] = orientation
    stored = QUARTERS if orientation < 5 else QUARTERS.transpose(1, 0, 2)
    Image.fromarray(stored.astype("uint8")).save(name, exif=exif)
    write_scene(name)
    upright = np.asarray(ImageOps.exif_transpose(Image.open(name)).convert("RGB"), float)
    assert abs(middle(rendered()) - upright).max() <= 2


def test_a_large_one_is_scaled_down_and_one_past_the_limit_is_refused():
    Image.new("RGB", (9000, 30), (10, 120, 240)).save("wide.png")
    write_scene("wide.png")
    stored = base64.b64decode(scene_of("sky.toml")["layer"][0]["image"].split(",")[1])
    Path("stored.png").write_bytes(stored)
    assert Image.open("stored.png").size == (3000, 10) and (pixels("stored.png") == (10, 120, 240)).all()
    Image.new("1", (20000, 20000)).save("huge.png")
    write_scene("huge.png")
    error = starfield("scene", "sky.toml", status=2).stderr
    assert "huge.png" in error and "150 million pixels" in error


def test_it_can_be_scattered_without_end():
    Image.new("RGB", (8, 8), (255, 0, 0)).save("rock.png")
    write_scene("rock.png", keys='arrangement = "scattered"')
    for view in (["--x", "0"], ["--x", "1e300", "--zoom", 900]):
        picture = rendered(*view, "--size", "320x180")
        assert 0.005 < (picture[..., 0] > 200).mean() < 0.8 and picture[..., 1:].max() <= 1


def test_an_equirectangular_picture_is_a_planets_ground():
    Image.fromarray(QUARTERS.astype("uint8")).resize((64, 32)).save("map.png")
    Path("sky.toml").write_text('[[layer]]\ntype = "planets"\narrangement = "single"\nground = "map.png"\n'
                                'rings = "none"\ntilt = 0\nangle = 0\nphase = 0\nradius = 0.5\n')
    picture = rendered()
    for row, column in np.ndindex(2, 2):
        expected = QUARTERS[12 * row, 16 * column]
        assert picture[16 + 16 * row, 24 + 16 * column] == pytest.approx(expected, abs=25)


@pytest.mark.parametrize("key", ["image", "mask_image"])
@pytest.mark.parametrize("before, status", [(b"IDAT", 2), (b"IEND", 0)])
def test_a_chunk_that_states_a_huge_length_gets_no_memory(key, before, status):
    """Damage after the pixels does them no harm."""
    Image.fromarray(NOISE).save("ship.png")
    png = Path("ship.png").read_bytes()
    start = png.index(before) - 4
    Path("ship.png").write_bytes(png[:start] + b"\x7f\xff\xff\x00iTXt" + png[start:])
    Path("sky.toml").write_text(f'[[layer]]\ntype = "picture"\n{key} = "ship.png"\n')
    done = command(sys.executable, "-c", PRINT_PEAK_KB, PROGRAM, "scene", "sky.toml", status=status)
    assert int(done.stdout) < 1_000_000


OTHER_FORMATS = {"a HEIC": b"\0\0\0\x18ftypheic\0\0\0\0mif1heic", "an AVIF": b"\0\0\0\x1cftypavif\0\0\0\0",
                 "a TIFF": b"II*\0\x08\0\0\0", "a PDF": b"%PDF-1.7\n",
                 "an SVG": b'\xef\xbb\xbf<?xml version="1.0"?>\n<svg width="4" fill="#fff"/>'}


@pytest.mark.parametrize("name", OTHER_FORMATS)
def test_a_picture_in_another_format_is_named_with_what_would_work(name):
    Path("still.dat").write_bytes(OTHER_FORMATS[name])
    Path("sky.toml").write_text('[[layer]]\ntype = "picture"\n')
    for words in (["still.dat"], ["sky.toml", "--set", "picture.image=still.dat"]):
        message = starfield("scene", *words, status=2).stderr
        assert all(part in message for part in ("still.dat", f"it is {name}", "PNG, JPEG, WebP")), message


@pytest.mark.parametrize("driver", [{}, GPU, {"GALLIUM_DRIVER": "softpipe"}])
@pytest.mark.parametrize("behind", ["", "default"])
def test_soft_edges_blend_as_in_a_browser(driver, behind):
    alpha = np.random.default_rng(2).integers(0, 256, (24, 32, 1), dtype="uint8")
    alpha[0, 1] = 8
    Image.fromarray(np.dstack([NOISE, alpha])).save("ship.png")
    write_scene("ship.png", behind)
    graded = ["--set", "image.exposure=1"]
    sky = middle(rendered(*graded, "--set", "picture.visible=no", **driver))
    assert abs(middle(rendered(*graded, **driver)) - (sky + (NOISE - sky) * (alpha / 255))).max() <= 2


def test_a_transparent_export_gives_soft_edges_back():
    Image.new("RGBA", (32, 24), (200, 90, 30, 100)).save("ship.png")
    write_scene("ship.png")
    assert abs(middle(rendered("--transparent", mode="RGBA")) - [200, 90, 30, 100]).max() <= 2


def test_a_stored_picture_blends_as_it_did_when_it_was_stored():
    Image.new("RGBA", (32, 24), (255, 255, 255, 26)).save("ship.png")
    write_scene("data:image/png;base64," + base64.b64encode(Path("ship.png").read_bytes()).decode())
    assert abs(middle(rendered()) - 91).max() <= 1
    write_scene("ship.png")
    starfield("render", starfield("link", "sky.toml").stdout.strip(), "--size", "64x48", "-o", "linked.png")
    starfield("render", "linked.png", "--size", "64x48", "-o", "again.png")
    assert abs(middle(pixels("again.png")) - 26).max() <= 1
