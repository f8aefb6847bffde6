"""One palette, in each form that paint programs and palette sites save it in."""
import io
import struct
from pathlib import Path

import pytest
from harness import scene_of, starfield
from PIL import Image

DARK, PALE, CLEAR = (0, 0, 32), (255, 240, 200), (255, 0, 255)
TABLE = bytes(DARK + PALE)


def palette(name, content):
    Path(name).write_bytes(content)
    return scene_of("--set", f"image.palette={name}")["image"]["palette"]


def swatches(colours, scale=1, mode="RGBA", kind="PNG", **options):
    picture = Image.new("RGBA", (len(colours), 1))
    picture.putdata(colours)
    file = io.BytesIO()
    picture.resize((len(colours) * scale, scale), Image.NEAREST).convert(mode).save(file, kind, **options)
    return file.getvalue()


def adobe_ase(*colours):
    def block(kind, body):
        return struct.pack(">HI", kind, len(body)) + body

    name = struct.pack(">H", 2) + "a\0".encode("utf-16-be")
    entries = [block(1, name + model + struct.pack(f">{len(values)}fH", *values, 2))
               for model, *values in colours]
    blocks = [block(0xC001, name), *entries, block(0xC002, b"")]
    return b"ASEF" + struct.pack(">HHI", 1, 0, len(blocks)) + b"".join(blocks)


def adobe_aco(*colours):
    return struct.pack(">HH", 1, len(colours)) + b"".join(struct.pack(">5H", *colour) for colour in colours)


def aseprite(kind, body):
    chunk = struct.pack("<IH", len(body) + 6, kind) + body
    frame = struct.pack("<IHHHHI", len(chunk) + 16, 0xF1FA, 1, 100, 0, 1) + chunk
    return struct.pack("<IH", 128 + len(frame), 0xA5E0).ljust(128, b"\0") + frame


TEXTS = {
    "lospec.pal": "JASC-PAL\n0100\n2\n0 0 32\n255 240 200\n",
    "alpha.pal": "JASC-PAL\n0100\n3\n255 0 255 0\n0 0 32 255\n255 240 200 255\n",
    "lospec.txt": ";paint.net Palette File\n;Colors: 2\nFF000020\nFFfff0c8\n",
    "bare.txt": "00FF00FF\nFF000020\nFFFFF0C8\n",
    "css.hex": "#000020ff\n#ff00ff00\n#fff0c8ff\n",
    "clear.gpl": "GIMP Palette\nChannels: RGBA\n#\n255 0 255 0 Clear\n0 0 32 255\n255 240 200 255 Pale\n",
    "numbered.gpl": "GIMP Palette\n0 0 32 0\n255 240 200 1\n",
    "repeats.gpl": "GIMP Palette\n" + "0 0 32\n255 240 200\n" * 200,
    "lospec.json": '{"name": "Two [v2]", "author": "", "colors": ["000020", "fff0c8"]}',
    "lospec.csv": "Two Tones,Zoe,000020,fff0c8\n",
    "semicolons.csv": '"Two; Tones";Zoe;000020;fff0c8\r\n',
    "tabs.csv": "Two Tones\tZoe\t000020\tfff0c8\n",
    "headings.csv": 'name,hex\n"Deep, dark blue",#000020\nDecade,#fff0c8\n',
    "excel.csv": "sep=;\nHex code;Colour\n000020;Night\n;\nFFF0C8;Cream\n",
    "channels.csv": "Name,R,G,B\nNight,0,0,32\nCream,255,240,200\n",
    "names.csv": "Night,#000020\nCream,#fff0c8\n",
    "nameless.csv": "000020;fff0c8\n",
}
BINARIES = {
    "lospec-1x.png": swatches([DARK, PALE], mode="RGB"),
    "lospec-32x.png": swatches([DARK, PALE], 32),
    "clear.png": swatches([(*CLEAR, 0), DARK, PALE], 8, mode="P"),
    "two.gif": swatches([DARK, PALE], kind="GIF"),
    "two.webp": swatches([DARK, PALE], kind="WEBP", lossless=True),
    "lospec.ase": adobe_ase(*((b"RGB ", *(part / 255 for part in colour)) for colour in (DARK, PALE))),
    "two.aco": adobe_aco(*((0, *(part * 257 for part in colour), 0) for colour in (DARK, PALE))),
    "riff.pal": b"RIFF\x18\0\0\0PAL data\x0c\0\0\0\0\3\2\0" + bytes((*DARK, 0, *PALE, 0)),
    "bare.pal": TABLE * 128,
    "full.act": TABLE * 128,
    "counted.act": (bytes(CLEAR) + TABLE).ljust(768, b"\0") + struct.pack(">HH", 3, 0),
    "sprite.ase": aseprite(0x2019, struct.pack("<III8x", 3, 0, 2) + bytes(
        (0, 0, *CLEAR, 0, 1, 0, *DARK, 255, 1, 0, 65, 0, 0, *PALE, 255))),
    "sprite.aseprite": aseprite(4, b"\1\0\0\2" + TABLE),
}


@pytest.mark.parametrize("name", TEXTS)
def test_a_palette_in_text_loads_in_any_encoding(name):
    for encoding, line_end in (("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n")):
        assert palette(name, TEXTS[name].replace("\n", line_end).encode(encoding)) == "#000020 #fff0c8"


@pytest.mark.parametrize("name", BINARIES)
def test_a_binary_palette_loads(name):
    assert palette(name, BINARIES[name]) == "#000020 #fff0c8"


def test_swatches_in_other_colour_models_are_converted():
    # sRGB's red is 54.29, 80.80, 69.89 in CIELAB under D50.
    ase = adobe_ase((b"LAB ", 0.5429, 80.80, 69.89), (b"CMYK", 1, 0, 0, 0.2), (b"Gray", 0.2))
    assert palette("a.ase", ase) == "#ff0000 #00cccc #333333"
    aco = adobe_aco((7, 5429, 8080, 6989, 0), (2, 0, 65535, 65535, 52428), (1, 21845, 65535, 65535, 0))
    assert palette("a.aco", aco) == "#ff0000 #00cccc #00ff00"


REFUSED = {
    "half.ase": (BINARIES["lospec.ase"][:40], "cut short"),
    "half.pal": (b"JASC-PAL\n0100\n16\n0 0 32\n", "cut short"),
    "photo.png": (swatches([(n % 256, n // 256, 0) for n in range(300)]), "more than 256 colours"),
    "wrong.csv": (b"name,hex\nNight,#000020\nCream,#fff0c\n", "3: "),
    "a.kpl": (b"PK\3\4\0\0\1", "a palette may be a .hex, .gpl, .pal"),
    "a.xml": (b"<palette/>", "a palette may be a .hex, .gpl, .pal"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_any_other_file_is_refused_with_its_name_and_the_cause(name):
    content, cause = REFUSED[name]
    Path(name).write_bytes(content)
    message = starfield("scene", "--set", f"image.palette={name}", status=2).stderr
    assert cause in message and message.count(name) == 2
