"""ProRes and ten-bit video, as ffmpeg reads them back."""
import json

import numpy as np
import pytest
from harness import command, decoded, starfield

SMALL = ["--size", "160x96"]


def stream_of(name):
    words = "ffprobe -v error -count_frames -show_streams -of json".split()
    return json.loads(command(*words, name).stdout)["streams"][0]


def first_frame(name):
    """RGBA, on a scale of 0 to 255."""
    return decoded(name, "rgba64le", "<u2").reshape(-1, 96, 160, 4)[0] / 257


@pytest.mark.parametrize("flags, name, profile, layout", [
    ("", "a.mov", "HQ", "yuv422p10le"),
    ("--quality 26", "a.mov", "LT", "yuv422p10le"),
    ("--draft", "a.mov", "Proxy", "yuv422p10le"),
    ("--depth 10", "a.mp4", "High 10", "yuv420p10le"),
    ("--depth 10", "a.webm", "Profile 2", "yuv420p10le"),
])
def test_a_film_has_its_profile_and_the_colours_of_the_still(flags, name, profile, layout):
    starfield("animate", "emission", *SMALL, "--frames", 3, *flags.split(), "-o", name)
    stream = stream_of(name)
    assert (stream["profile"], stream["pix_fmt"], stream["nb_read_frames"]) == (profile, layout, "3")
    assert (stream["color_space"], stream["color_primaries"]) == ("bt709", "bt709")
    starfield("render", "emission", *SMALL, "--depth", 16, "-o", "still.png")
    assert abs((first_frame(name) - first_frame("still.png")).mean((0, 1))).max() < 1.5


def test_prores_keeps_the_straight_alpha_of_the_still():
    starfield("animate", "emission", *SMALL, "--frames", 1, "--transparent", "-o", "a.mov")
    starfield("render", "emission", *SMALL, "--depth", 16, "--transparent", "-o", "still.png")
    film, still = first_frame("a.mov"), first_frame("still.png")
    assert stream_of("a.mov")["profile"] == "4444" and np.ptp(still[..., 3]) > 100
    assert abs(film - still)[..., 3].max() < 1 and abs(film - still).mean() < 2


@pytest.mark.parametrize("flags, name", [("", "a.mov"), ("--depth 10", "a.mp4"), ("--depth 10", "a.webm")])
def test_a_faint_glow_has_finer_steps_than_eight_bits_can_hold(flags, name):
    faint = ["classic", *SMALL, "--only", "sun", "--set", "image.exposure=-5"]
    starfield("render", *faint, "--depth", 16, "-o", "still.png")
    starfield("animate", *faint, "--frames", 1, *flags.split(), "-o", name)
    starfield("animate", *faint, "--frames", 1, "-o", "eight.mp4")

    def error(film):
        return (first_frame(film) - first_frame("still.png"))[..., :3].std((0, 1)).mean()

    assert error(name) < 0.7 * error("eight.mp4")
