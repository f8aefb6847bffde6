"""A picture's colour space is heeded as it is taken in. The answers follow from the spaces' definitions."""
import base64
import struct
from pathlib import Path

import numpy as np
import pytest
from harness import command, pixels, starfield
from PIL import Image, ImageCms, PngImagePlugin

COLORS = np.array([[40, 180, 70], [200, 60, 50], [60, 70, 190], [128, 128, 128], [20, 22, 24],
                   [230, 210, 90]])
D65, D50 = (0.3127, 0.3290), (0.3457, 0.3585)
SRGB = (0.64, 0.33), (0.30, 0.60), (0.15, 0.06)
P3 = (0.68, 0.32), (0.265, 0.69), (0.15, 0.06)
ADOBE = (0.64, 0.33), (0.21, 0.71), (0.15, 0.06)
REC_2020 = (0.708, 0.292), (0.170, 0.797), (0.131, 0.046)
BRADFORD = np.array([[0.8951, 0.2664, -0.1614], [-0.7502, 1.7135, 0.0367], [0.0389, -0.0685, 1.0296]])


def xyz(x, y):
    return np.array([x, y, 1 - x - y]) / y


def to_xyz(primaries):
    columns = np.array([xyz(*one) for one in primaries]).T
    return columns * np.linalg.solve(columns, xyz(*D65))


def decoded(values):
    return np.where(values <= 0.04045, values / 12.92, ((values + 0.055) / 1.055) ** 2.4)


def encoded(light, gamma):
    """With no gamma, by the sRGB curve."""
    if gamma:
        return light ** (1 / gamma)
    return np.where(light <= 0.0031308, 12.92 * light, 1.055 * light ** (1 / 2.4) - 0.055)


def samples(primaries, gamma):
    """COLORS in another space, from 0 to 1, as patches of 16 pixels."""
    light = decoded(COLORS / 255) @ (np.linalg.inv(to_xyz(primaries)) @ to_xyz(SRGB)).T
    return np.kron(encoded(light, gamma)[None], np.ones((16, 16, 1)))


def picture(primaries, gamma):
    return Image.fromarray((samples(primaries, gamma) * 255).round().astype("uint8"))


def fixed(values):
    return b"".join(struct.pack(">i", round(65536 * value)) for value in values)


def icc(space, tags, kind=b"mntr", connection=b"XYZ "):
    tags = {b"wtpt": b"XYZ \0\0\0\0" + fixed(xyz(*D50)), **tags}
    table, data = struct.pack(">I", len(tags)), b""
    for name, value in tags.items():
        table += name + struct.pack(">II", 132 + 12 * len(tags) + len(data), len(value))
        data += value + bytes(-len(value) % 4)
    header = struct.pack(">I4xI4s4s4s12x4s28x", 128 + len(table) + len(data), 0x02100000, kind, space,
                         connection, b"acsp") + fixed(xyz(*D50))
    return header.ljust(128, b"\0") + table + data


def curve(gamma):
    levels = np.linspace(0, 1, 1024)
    light = levels ** gamma if gamma else decoded(levels)
    return b"curv" + struct.pack(">4xI", 1024) + (light * 65535).round().astype(">u2").tobytes()


def rgb_profile(primaries, gamma):
    scale = np.diag(BRADFORD @ xyz(*D50) / (BRADFORD @ xyz(*D65)))
    columns = np.linalg.inv(BRADFORD) @ scale @ BRADFORD @ to_xyz(primaries)
    tags = {name + b"XYZ": b"XYZ \0\0\0\0" + fixed(column)
            for name, column in zip((b"r", b"g", b"b"), columns.T)}
    return icc(b"RGB ", {**tags, **{name + b"TRC": curve(gamma) for name in (b"r", b"g", b"b")}})


def shown(image):
    Path("sky.toml").write_text(f'[[layer]]\ntype = "picture"\nimage = "{image}"\nradius = 3\n')
    starfield("render", "sky.toml", "--size", "96x16", "-o", "out.png")
    return pixels("out.png")[8, 8::16]


def add_chunk(name, data):
    """After the header. Pillow leaves out the chunks that it does not know."""
    png = Path("p.png").read_bytes()
    with open("p.png", "wb") as file:
        file.write(png[:33])
        PngImagePlugin.putchunk(file, name, data)
        file.write(png[33:])


@pytest.mark.parametrize("name", ["p.jpg", "p.png", "p.webp"])
@pytest.mark.parametrize("primaries, gamma", [(P3, None), (ADOBE, 2.2), (REC_2020, 1.8)])
def test_a_profile_is_heeded(name, primaries, gamma):
    picture(primaries, gamma).save(name, icc_profile=rgb_profile(primaries, gamma), quality=100,
                                   subsampling=0, lossless=True)
    assert abs(shown(name) - COLORS).max() <= 4


def test_so_are_a_pngs_other_ways_to_say_it():
    picture(ADOBE, 1.8).save("p.png")
    add_chunk(b"gAMA", struct.pack(">I", round(1e5 / 1.8)))
    add_chunk(b"cHRM", (np.array([D65, *ADOBE]) * 1e5).round().astype(">u4").tobytes())
    assert abs(shown("p.png") - COLORS).max() <= 3
    picture(P3, None).save("p.png")
    add_chunk(b"cICP", bytes([12, 13, 0, 1]))
    assert abs(shown("p.png") - COLORS).max() <= 3


def test_linear_light_in_sixteen_bits_keeps_its_shadows():
    Path("p.rgb").write_bytes((samples(SRGB, 1) * 65535).round().astype("<u2").tobytes())
    command("ffmpeg", "-f", "rawvideo", "-pix_fmt", "rgb48le", "-s", "96x16", "-i", "p.rgb", "p.png")
    add_chunk(b"gAMA", struct.pack(">I", 100000))
    assert abs(shown("p.png") - COLORS).max() <= 1


@pytest.mark.parametrize("name", ["p.jpg", "p.png"])
def test_a_grey_profile_is_heeded(name):
    grey = picture(SRGB, 1.8).getchannel("R")
    grey.save(name, icc_profile=icc(b"GRAY", {b"kTRC": curve(1.8)}), quality=100)
    assert abs(shown(name) - COLORS[:, :1]).max() <= 2


def test_a_printers_profile_is_heeded():
    """In this one, cyan ink is neutral, and the others leave no mark."""
    table = b"".join(bytes([0 if corner & 8 else 255, 128, 128]) for corner in range(16))
    lut = b"mft1" + bytes([0, 0, 0, 0, 4, 3, 2, 0]) + fixed(np.eye(3).ravel()) + 4 * bytes(range(256)) + table
    profile = icc(b"CMYK", {b"A2B0": lut + 3 * bytes(range(256))}, b"prtr", b"Lab ")
    Image.new("CMYK", (96, 16), (128, 0, 60, 0)).save("p.jpg", icc_profile=profile, quality=100)
    assert abs(shown("p.jpg") - 118).max() <= 2  # Half the lightness.


@pytest.mark.parametrize("profile", [b"no profile at all" * 20, rgb_profile(P3, None)[:300],
                                     ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()],
                         ids=["nonsense", "cut", "srgb"])
def test_a_damaged_profile_or_that_of_srgb_changes_nothing(profile):
    picture(SRGB, None).save("p.webp", icc_profile=profile, lossless=True)
    assert (shown("p.webp") == COLORS).all()


def test_a_picture_within_a_scene_keeps_its_numbers():
    picture(SRGB, None).save("p.png", icc_profile=rgb_profile(P3, None))
    stored = "data:image/png;base64," + base64.b64encode(Path("p.png").read_bytes()).decode()
    assert (shown(stored) == COLORS).all()
