"""JPEG, WebP and GIF, as other programs read them."""
import json
import re
import shutil
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from harness import command, environment, pixels, scene_of, starfield
from PIL import Image, ImageSequence, JpegImagePlugin

SMALL = ["--size", "160x90"]


def probe(name):
    words = "ffprobe -v error -count_frames -show_streams -of json".split()
    return json.loads(command(*words, name).stdout)["streams"][0]


@pytest.mark.parametrize("name", ["a.jpg", "a.JPEG", "a.webp"])
def test_a_still_is_read_by_all_and_reopens(name):
    words = ["default", "--seed", "Ström <&> \"星\"", "--zoom", 3]
    starfield("render", *words, *SMALL, "-o", name)
    starfield("render", *words, *SMALL, "-o", "a.png")
    assert abs(pixels(name) - pixels("a.png")).mean() < 3
    assert command("identify", "-format", "%wx%h", name).stdout == "160x90"
    assert probe(name)["width"] == 160
    assert scene_of(name) == scene_of(*words)


def test_stars_keep_their_colours():
    for name in ("a.png", "a.webp", "a.jpg"):
        starfield("render", "fractal", *SMALL, "-o", name)
    assert (pixels("a.webp") == pixels("a.png")).all()
    assert JpegImagePlugin.get_sampling(Image.open("a.jpg")) == 0, "4:4:4"


def test_a_transparent_webp_has_the_pixels_of_the_png_even_where_they_are_clear():
    for name in ("a.png", "a.webp"):
        starfield("render", "quiet", "--only", "far_stars", "--transparent", *SMALL, "-o", name)
    png = pixels("a.png", "RGBA")
    assert png[png[..., 3] == 0].any() and (pixels("a.webp", "RGBA") == png).all()


@pytest.mark.parametrize("name", ["a.jpg", "a.webp"])
def test_a_scene_longer_than_a_jpeg_segment_reopens(name):
    Path("long.toml").write_text('[[layer]]\ntype = "sun"\n' + '[[bookmark]]\nname = "a far place"\n' * 1000)
    starfield("render", "long.toml", *SMALL, "-o", name)
    assert len(starfield("scene", name).stdout) > 65536
    assert scene_of(name) == scene_of("long.toml")


@pytest.mark.parametrize("name", ["a.jpg", "a.webp"])
def test_a_picture_from_elsewhere_or_cut_short_is_refused_by_name(name):
    Image.new("RGB", (8, 8)).save(name)
    assert re.search(f"{name}: this .* holds no Starfield scene", starfield("scene", name, status=2).stderr)
    starfield("render", *SMALL, "-o", name)
    Path(name).write_bytes(Path(name).read_bytes()[:200])
    assert f"{name}: the file is cut short" in starfield("scene", name, status=2).stderr


def photo_sphere_tags(name):
    with Image.open(name) as picture:
        segments = [data.split(b"\0", 1)[1] for _, data in getattr(picture, "applist", [])
                    if data.startswith(b"http://ns.adobe.com/xap/1.0/\0")]
        packet = picture.info.get("XML:com.adobe.xmp") or picture.info.get("xmp") or b"".join(segments)
    prefix = "{http://ns.google.com/photos/1.0/panorama/}"
    return {key.removeprefix(prefix): value for node in ElementTree.fromstring(packet or "<none/>").iter()
            for key, value in node.items() if key.startswith(prefix)}


@pytest.mark.parametrize("name", ["a.png", "a.jpg", "a.webp"])
def test_a_panorama_and_nothing_else_is_tagged_as_a_photo_sphere(name):
    starfield("render", "fractal", "--projection", "panorama", "--size", "64x32", "-o", name)
    assert photo_sphere_tags(name) == {
        "ProjectionType": "equirectangular", "UsePanoramaViewer": "True",
        "FullPanoWidthPixels": "64", "CroppedAreaImageWidthPixels": "64", "CroppedAreaLeftPixels": "0",
        "FullPanoHeightPixels": "32", "CroppedAreaImageHeightPixels": "32", "CroppedAreaTopPixels": "0"}
    assert scene_of(name) == scene_of("fractal")
    starfield("render", "fractal", "--size", "64x32", "-o", name)
    assert photo_sphere_tags(name) == {}


@pytest.mark.parametrize("name", ["a.gif", "a.webp"])
def test_an_animation_has_every_frame_and_repeats(name):
    words = ["animate", "default", "--pan", "0.2,0", "--frames", 5, "--fps", 25, *SMALL]
    starfield(*words, "-o", name)
    starfield(*words, "-o", "%d.png")
    film = Image.open(name)
    assert (film.n_frames, film.info["loop"]) == (5, 0)
    for number, frame in enumerate(frames_of(name)):
        differences = [abs(frame - pixels(f"{other}.png")).mean() for other in range(5)]
        assert np.argmin(differences) == number and min(differences) < 7
    assert command("identify", "-format", "%s", name).stdout == "01234"
    assert probe(name)["codec_name"] == name[2:]


def frames_of(name):
    with Image.open(name) as film:
        return [np.asarray(frame.convert("RGB"), float) for frame in ImageSequence.Iterator(film)]


FULL_PALETTE = " ".join(f"#{n:02x}{n // 2:02x}{n * 7 % 256:02x}" for n in range(256))


@pytest.mark.parametrize("name, quality, setting", [
    ("a.webp", 100, "pixel_size=0"), ("a.webp", 5, "pixel_size=2"), ("a.webp", 5, "palette=#000020 #ff8040"),
    ("a.gif", 5, "palette=cosmos"), pytest.param("a.gif", 90, f"palette={FULL_PALETTE}", id="256 colours")])
def test_pixel_art_and_the_best_webp_lose_nothing(name, quality, setting):
    scene = ["fractal" if quality == 100 else "default", "--set", f"image.{setting}", "--size", "96x54"]
    starfield("render", *scene, "-o", "a.png")
    starfield("animate", *scene, "--frames", 2, "--pan", "1,0", "--quality", quality, "-o", name)
    assert (frames_of(name)[0] == pixels("a.png")).all()
    starfield("render", *scene, "--quality", quality, "-o", "still.webp")
    assert (pixels("still.webp") == pixels("a.png")).all()


@pytest.mark.parametrize("size", ["2101x301", "901x31"])
def test_a_video_frame_of_several_tiles_is_the_still(size):
    starfield("render", "deep-field", "--size", size, "-o", "a.png")
    starfield("animate", "deep-field", "--size", size, "--frames", 2, "--pan", "1,0", "--quality", 100,
              "-o", "a.webp")
    assert abs(frames_of("a.webp")[0] - pixels("a.png")).max() <= 1


@pytest.mark.parametrize("words", ["render -o a.jpg", "animate --frames 1 -o a.mp4"])
def test_a_format_that_blurs_a_palette_says_so(words):
    assert "exact colours" in starfield(*words.split(), "pixel-art", "--size", "32x18").stderr


def test_the_fastest_webp_has_no_frame_that_a_browser_would_slow_down():
    starfield("animate", "fractal", "--size", "32x18", "--pan", "9,0", "--fps", 90, "--frames", 12,
              "-o", "a.webp")
    frames = ImageSequence.Iterator(Image.open("a.webp"))
    durations = [frame.convert("RGB").info["duration"] for frame in frames]
    assert len(durations) == 12 and min(durations) > 10


@pytest.mark.parametrize("name, encoder", [("a.mp4", "libx264"), ("a.webp", "libwebp_anim")])
def test_an_ffmpeg_that_lacks_an_encoder_gets_it_named_with_what_works(name, encoder):
    # Such a build stops at the first option that only the missing encoder has.
    Path("ffmpeg").write_text(f"""#!/bin/sh
case "$*" in
  *libx264* | *libwebp*) echo "Unrecognized option 'preset'." >&2; exit 1 ;;
  *) {shutil.which("ffmpeg")} "$@" | {shutil.which("grep")} -v -e libx264 -e libwebp; exit 0 ;;
esac
""")
    Path("ffmpeg").chmod(0o755)
    words = ["animate", "fractal", "--size", "32x18", "--frames", 2, "-o"]
    message = starfield(*words, name, status=1, env=environment(PATH=Path.cwd())).stderr
    assert f"without the {encoder} encoder" in message
    assert message.endswith(": WebM, ProRes, GIF, PNG frames\n")
    assert not Path(name).exists()


@pytest.mark.parametrize("verb, extension", [("render", "jpg"), ("render", "webp"), ("animate", "gif"),
                                             ("animate", "webp"), ("animate", "mp4"), ("animate", "webm")])
def test_quality_buys_bytes(verb, extension):
    def size_at(quality):
        more = ["--frames", 2, "--fps", 25] if verb == "animate" else []
        starfield(verb, "default", *more, *SMALL, "--quality", quality, "-o", f"a.{extension}")
        return Path(f"a.{extension}").stat().st_size

    assert size_at(10) < 0.8 * size_at(95)


@pytest.mark.parametrize("words, cause", [
    ("render --size 65501x16 -o a.jpg", "at most 65500 px"),
    ("render --size 16384x16 -o a.webp", "at most 16383 px"),
    ("render --transparent -o a.jpg", "no transparency"),
    ("render --depth 16 -o a.webp", "8 bits"),
    ("render --quality 50 -o a.png", "no quality"),
    ("render --quality 0 -o a.jpg", "--quality"),
    ("animate --fps 60 -o a.gif", "at most 50 frames"),
    ("animate --fps 91 -o a.webp", "at most 90 frames"),
    ("animate --fps 25 --frames 9000 -o a.gif", "million pixels"),
    ("animate --shutter 2 -o a.mp4", "--shutter"),
    ("animate --depth 16 -o a.mp4", "PNG frames for 16"),
    ("animate --depth 16 -o a.gif", "8 bits"),
    ("animate --depth 10 -o %d.png", "only MP4, WebM and ProRes"),
    ("animate --depth 8 -o a.mov", "always has 10"),
    ("animate --depth 10 --transparent -o a.webm", "use ProRes"),
    ("animate --depth 10 --draft -o a.mp4", "--draft"),
    ("animate --size 33x18 -o a.mov", "even"),
    ("animate --loop --autopilot -o a.mp4", "--loop"),
])
def test_what_a_format_cannot_hold_is_refused_at_once(words, cause):
    assert cause in starfield(*words.split(), status=2).stderr
    assert not list(Path().iterdir())


@pytest.mark.parametrize("written, exact", [("30000/1001", "30000/1001"), ("29.97", "30000/1001"),
                                            ("23.98", "24000/1001"), ("25/2", "25/2"), ("29.9", "299/10")])
def test_a_film_has_the_exact_rate_that_was_meant(written, exact):
    starfield("animate", "fractal", "--fps", written, "--frames", 3, "--size", "16x16", "-o", "a.mp4")
    probe = "ffprobe -v error -show_entries stream=r_frame_rate -of csv=p=0 a.mp4"
    assert command(*probe.split()).stdout.strip() == exact


@pytest.mark.parametrize("written", ["30/0", "0/0", "1/100", "30/"])
def test_a_fraction_that_is_no_rate_is_refused(written):
    assert "--fps" in starfield("animate", "--fps", written, "-o", "a.mp4", status=2).stderr
