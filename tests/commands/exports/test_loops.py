"""A loop's wrap is a step like any other, and a streak holds its star's light."""
from pathlib import Path

import numpy as np
import pytest
from harness import decoded, environment, pixels, scene_of, starfield

FRAMES = 20
LIVELY = {"default": ["nebula.drift=0.1", "stars.twinkle=0.8"],
          "voyage": ["nebula.drift=0.1", "stars.twinkle=0.8"],
          "classic": ["point_stars.twinkle=1"],
          "star-nest": ["star_nest.twinkle=1"]}
STOPS = '\n[[bookmark]]\nname = "a"\nhold = 0\n\n[[bookmark]]\nname = "b"\nx = 0.3\nzoom = 0.3\nhold = 0\n'


def film(*words, folder="film", **variables):
    starfield("animate", *words, "--frames", FRAMES, "--fps", 10, "--size", "128x72",
              "-o", f"{folder}/%02d.png", env=environment(**variables))
    return np.array([pixels(path) for path in sorted(Path(folder).iterdir())])


def steps_of(frames):
    """The last is the wrap."""
    return abs(np.roll(frames, -1, 0) - frames).mean((1, 2, 3))


def contrast_kept(frames):
    """Fine contrast in the loop's flattest quarter, over that at the wrap. A double exposure keeps 0.71."""
    contrast = np.diff(frames.mean(3), axis=2).std((1, 2))
    quarters = np.lib.stride_tricks.sliding_window_view(contrast, FRAMES // 4)
    return quarters.mean(1).min() / contrast[[0, 1, -1]].mean()


def words_for(preset, motion):
    if motion == "tour":
        Path("tour.toml").write_text(starfield("scene", preset).stdout + STOPS)
        return ["tour.toml", "--tour"]
    lively = [word for setting in LIVELY[preset] for word in ("--set", setting)]
    return [preset, *{"pan": ["--pan", "0.14,0"], "zoom": ["--zoom-rate", 0.3], "still": lively}[motion]]


@pytest.mark.parametrize("motion", ["pan", "zoom", "still", "tour"])
@pytest.mark.parametrize("preset", LIVELY)
def test_a_loop_has_no_jump_and_no_double_exposure(preset, motion):
    frames = film(*words_for(preset, motion), "--loop")
    steps = steps_of(frames)
    assert 0 < np.median(steps) and steps[-1] <= 1.5 * np.median(steps)
    assert steps.max() <= 2.5 * np.median(steps)
    assert contrast_kept(frames) > 0.8


def test_a_plain_film_and_a_dissolve_break_those_rules():
    frames = film(*words_for("star-nest", "pan"))
    assert steps_of(frames)[-1] > 1.5 * np.median(steps_of(frames))
    earlier = film(*words_for("star-nest", "pan"), "--x", -0.28)
    share = (np.arange(FRAMES) / FRAMES).reshape(-1, 1, 1, 1)
    assert contrast_kept((1 - share) * frames + share * earlier) < 0.8


@pytest.mark.parametrize("preset", LIVELY)
def test_a_loop_never_turns_back(preset):
    frames = film(*words_for(preset, "pan"), "--loop")
    following = np.roll(frames, -1, 0)
    onward = ((following[:, :, :-1] - frames[:, :, 1:]) ** 2).mean((1, 2, 3))
    backward = ((following[:, :, 1:] - frames[:, :, :-1]) ** 2).mean((1, 2, 3))
    assert (onward < backward).all()


def test_a_tour_holds_and_travels_for_as_long_as_its_stops_say():
    Path("tour.toml").write_text(starfield("scene", "fractal").stdout + '[[bookmark]]\nname = "a"\nhold = 1\n'
                                 '[[bookmark]]\nname = "b"\nx = 2\ntravel = 2\nhold = 2\n')
    starfield("animate", "tour.toml", "--tour", "--fps", 2, "--size", "16x16", "-o", "film/%d.png")
    places = [float(scene_of(path)["view"]["x"]) for path in sorted(Path("film").iterdir())]
    assert places[:2] == [0, 0] and places[6:] == [2] * 4 and 0 < places[3] < places[4] < 2


def test_machines_share_a_loop_frame_for_frame():
    words = ["voyage", "--loop", "--zoom-rate", 0.3, "--shutter", 0.5]
    film(*words, "--range", "13:20", folder="shared")
    assert (film(*words, "--range", "0:13", folder="shared") == film(*words)).all()


@pytest.mark.parametrize("variables", [{"force_gl_renderer": "GPU"}, {"GALLIUM_DRIVER": "softpipe"}])
def test_loops_and_streaks_are_alike_on_other_drivers(variables):
    words = ["voyage", "--loop", "--zoom-rate", 1, "--shutter", 1, "--range", "9:10"]
    assert abs(film(*words, folder="other", **variables) - film(*words)).mean() < 1


def test_a_streak_keeps_its_stars_light():
    def light(shutter):
        starfield("animate", "fractal", "--pan", "1,0", "--fps", 25, "--frames", 1, "--shutter", shutter,
                  "--size", "1280x720", "-o", "%d.exr")
        return decoded("0.exr", "gbrpf32le", "<f4").reshape(3, 720, 1280).mean(0)

    sharp, streaked = light(0), light(1)
    assert streaked.sum() == pytest.approx(sharp.sum(), rel=0.05)
    assert streaked.max() < 0.5 * sharp.max()
    assert np.diff(streaked, axis=1).std() < 0.5 * np.diff(streaked, axis=0).std()


def test_a_films_length_can_be_given_in_seconds():
    starfield("animate", "fractal", "--size", "8x8", "--seconds", 0.5, "--fps", 12, "-o", "%d.png")
    assert len(list(Path().glob("*.png"))) == 6


GALAXY = ["--x", "0.523188", "--y", "-0.559459", "--zoom", 2.222]


@pytest.mark.parametrize("motion", [["--pan", "0.002,0"], ["--pan", "0.2,0.1"], ["--zoom-rate", 0.5],
                                    ["--zoom-rate", -1, "--pan", "0.1,0", "--shutter", 1]], ids=str)
def test_a_prominent_sight_keeps_its_light_all_through_a_loop(motion):
    Path("galaxy.toml").write_text('format = 1\n[[layer]]\ntype = "galaxies"\n')
    frames = film("galaxy.toml", *GALAXY, "--loop", *motion)
    light = frames.mean((1, 2, 3))
    assert light[0] > 2 and light.min() > 0.95 * light[0] and light.max() < 1.1 * light[0]
    starfield("render", "galaxy.toml", *GALAXY, "--size", "128x72", "-o", "still.png")
    assert abs(frames[0] - pixels("still.png")).mean() < 0.1
