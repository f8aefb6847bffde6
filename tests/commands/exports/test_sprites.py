"""One sight alone, for a game."""
import json
from pathlib import Path

import numpy as np
import pytest
from harness import decoded, environment, pixels, scene_of, starfield
from PIL import Image, ImageSequence


def sprite(*words, size=48, name="a.png", **variables):
    starfield("sprite", *words, "--size", size, "-o", name, env=environment(**variables))
    return pixels(name, "RGBA")


def over_black(picture):
    return picture[..., :3] * picture[..., 3:] / 255


def frames_of_sheet(name):
    sheet = pixels(name, "RGBA")
    boxes = [entry["frame"] for entry in json.loads(Path(name).with_suffix(".json").read_text())["frames"]]
    return np.array([sheet[box["y"]:box["y"] + box["h"], box["x"]:box["x"] + box["w"]] for box in boxes])


@pytest.mark.parametrize("name", ["spiral", "open", "pillars", "red-giant", "banded-giant", "rock", "belt",
                                  "comet", "jet-hole"])
def test_it_fills_its_picture_and_is_not_cut_by_the_edge(name):
    alpha = sprite("--class", name, size=64)[..., 3]
    assert max(alpha[[0, -1]].max(), alpha[:, [0, -1]].max()) <= 8
    assert max((alpha > 16).any(axis).sum() for axis in (0, 1)) > 0.6 * 64


@pytest.mark.parametrize("size", [32, 200])
def test_a_body_has_no_fringe_and_its_night_side_is_opaque(size):
    picture = sprite("--class", "cratered", "--phase", 90, "--light", 180, size=size)
    alpha, level = picture[..., 3], picture[..., :3].mean(2)
    radii = np.hypot(*(np.mgrid[:size, :size] - (size - 1) / 2))
    assert alpha[radii < size / 2 - 2].min() == 255
    assert alpha.sum() / 255 == pytest.approx(np.pi * (size / 2 - 1) ** 2, rel=0.02)
    # Pixels at the edge, and the clear ones beyond it, have the colours of those just inside.
    for side in (np.s_[:, :size // 4], np.s_[:, -size // 4:]):
        inside = level[side][(abs(radii - size / 2 + 2.5) < 1)[side]].mean()
        for pixels_there in ((alpha > 0) & (alpha < 255), (alpha == 0) & (radii < size / 2 + 1)):
            assert level[side][pixels_there[side]].mean() == pytest.approx(inside, abs=8 + 0.15 * inside)


@pytest.mark.parametrize("angle", [0, 90, 225])
def test_the_light_comes_from_where_it_is_asked_to(angle):
    light = over_black(sprite("--class", "veiled", "--light", angle, "--phase", 90)).sum(2)
    down, right = (np.mgrid[:48, :48] - 23.5) * light
    found = np.degrees(np.arctan2(-down.sum(), right.sum()))
    assert (found - angle + 180) % 360 == pytest.approx(180, abs=10)


@pytest.mark.parametrize("name", ["desert", "yellow", "spiral", "disc-hole"])
def test_a_sheet_holds_one_whole_turn(name):
    still = sprite("--class", name, size=32)
    sprite("--class", name, "--frames", 24, size=32)
    frames = frames_of_sheet("a.png")
    assert len(frames) == 24 and (frames[0] == still).all()
    assert json.loads(Path("a.json").read_text())["meta"]["sight"]["class"] == name
    steps = abs(over_black(np.roll(frames, -1, 0)) - over_black(frames)).mean((1, 2, 3))
    assert steps.min() > 0.1 and steps[-1] < 1.5 * np.median(steps)
    if name == "desert":
        assert abs(over_black(frames[1:]) - over_black(frames[0])).mean((1, 2, 3)).argmin() in (0, 22)


@pytest.mark.parametrize("name", ["a.webp", "a.gif"])
def test_an_animation_has_the_frames_of_the_sheet(name):
    words = ["--class", "lava", "--frames", 6, "--colors", 8]
    sprite(*words)
    sprite(*words, name=name)
    frames = np.array([np.asarray(frame.convert("RGBA"), float)
                       for frame in ImageSequence.Iterator(Image.open(name))])
    assert (frames[..., 3] == frames_of_sheet("a.png")[..., 3]).all()
    assert abs(over_black(frames) - over_black(frames_of_sheet("a.png"))).max() <= 1


def test_an_exr_holds_light_beyond_white():
    starfield("sprite", "--class", "blue-giant", "--size", 32, "-o", "a.exr")
    planes = decoded(Path("a.exr"), "gbrapf32le", "<f4").reshape(4, 32, 32)
    assert planes[:3].max() > 1 and planes[3, 16, 16] == 1 and planes[:, 0].max() < 0.01


@pytest.mark.parametrize("size", [16, 32, 64])
def test_pixel_art_has_hard_edges_and_only_its_colours_in_every_frame(size):
    Path("mine.hex").write_text("101020\n3050a0\n60a050\nf0f0e0\n")
    for words, most in ((["--colors", 7], 7), (["--palette", "mine.hex"], 4)):
        sheet = sprite("--class", "temperate", "--frames", 4, *words, size=size).astype(int)
        assert set(np.unique(sheet[..., 3])) == {0, 255}
        colours = {bytes(color[:3].tolist()).hex() for color in sheet[sheet[..., 3] > 0]}
        assert 3 <= len(colours) <= most
    assert colours <= set(Path("mine.hex").read_text().split())


def test_a_set_is_varied_and_each_sprite_opens_as_its_scene():
    starfield("sprite", "--family", "moon", "--count", 6, "--size", 24, "-o", "moons/moon.png")
    names = sorted(Path("moons").iterdir())
    assert [name.name for name in names] == [f"moon-0{number}.png" for number in range(1, 7)]
    layers = [scene_of(name)["layer"][0] for name in names]
    assert len({layer["class"] for layer in layers}) == 5 and len({layer["id"] for layer in layers}) == 6
    assert abs(over_black(sprite(names[2], size=24)) - over_black(pixels(names[2], "RGBA"))).max() <= 2


def test_every_planet_of_a_set_spins():
    starfield("sprite", "--family", "planet", "--count", 16, "--frames", 2, "--size", 16, "-o", "set/a.png")
    classes = {json.loads(name.read_text())["meta"]["sight"]["class"] for name in Path("set").glob("*.json")}
    assert len(classes) > 8 and "eyeball" not in classes


def test_the_sprite_of_an_address_is_that_very_sight():
    (moon,) = json.loads(starfield("sights", "cosmos", "--family", "moon", "--count", 1, "--json").stdout)
    alone = sprite("cosmos", "--at", moon["address"], size=96)
    starfield("render", "cosmos", "--at", moon["address"], "--set", f"view.zoom={moon['zoom']}",
              "--size", "96x96",
              "--closer", scene_of("a.png")["view"]["zoom"], "-o", "sky.png")
    inside = alone[..., 3] == 255
    assert inside.mean() > 0.5 and abs(alone[..., :3] - pixels("sky.png"))[inside].mean() < 5


def test_a_classic_planet_is_given_a_far_side_to_turn():
    done = starfield("sprite", "ringed-giant", "--frames", 2, "--size", 32, "-o", "a.png")
    assert "classic body" in done.stderr and np.ptp(frames_of_sheet("a.png"), axis=0).mean() > 0.05


@pytest.mark.parametrize("words, cause", [
    ("-o a.png", "say what to draw"), ("--class temprate -o a.png", "temperate"),
    ("--class ocean -o a.jpg", ".png, .webp, .gif or .exr"), ("--class ocean --size 4097 -o a.png", "4096"),
    ("--class ocean --size 4096 --frames 25 -o a.png", "16384"),
    ("--class yellow --maps -o m", "only a planet"),
    ("--class ocean --maps --size 64x64 -o m", "twice as wide"), ("quiet -o a.png", "no sights")])
def test_what_cannot_be_made_is_refused(words, cause):
    assert cause in starfield("sprite", *words.split(), status=2).stderr
    assert not list(Path().iterdir())


def maps_of(*words, size=256, **variables):
    starfield("sprite", *words, "--maps", "--size", size, "-o", "maps", env=environment(**variables))
    listed = json.loads(Path("maps/maps.json").read_text())["maps"]
    assert {path.name for path in Path("maps").glob("*.png")} == set(listed.values())
    return {name: pixels(Path("maps") / file, "RGBA") for name, file in listed.items()}


def test_a_body_has_just_its_own_maps_with_no_seam_and_no_pinch():
    for words, names in (("--class lava", "albedo normal height roughness emission clouds"),
                         ("--class banded-giant --set sprite.rings=all", "albedo roughness rings"),
                         ("--class rock", "albedo normal height roughness")):
        maps = maps_of(*words.split())
        assert set(maps) == set(names.split())
        for name in set(maps) & {"albedo", "height", "emission", "clouds"}:
            steps = abs(np.roll(maps[name], 1, axis=1) - maps[name]).mean((0, 2))
            assert steps[0] <= 1.1 * steps[1:].max()
            # The rows at the poles are each almost one point.
            assert maps[name][[0, -1]].std(axis=1).max() <= 0.5 * maps[name].std(axis=(0, 1)).max() + 1


def test_the_normal_map_has_red_to_the_east_and_green_to_the_north():
    maps = maps_of("--class", "cratered", size=512)
    height, normal = maps["height"][64:192, :, 0], maps["normal"][64:192]
    southward, eastward = np.gradient(height)
    assert np.corrcoef(-eastward.ravel(), normal[..., 0].ravel())[0, 1] > 0.7
    assert np.corrcoef(southward.ravel(), normal[..., 1].ravel())[0, 1] > 0.7
    assert np.linalg.norm(normal[..., :3] / 127.5 - 1, axis=2) == pytest.approx(1, abs=0.02)


@pytest.mark.parametrize("driver", [{"force_gl_renderer": "GPU"}, {"GALLIUM_DRIVER": "softpipe"}])
def test_every_driver_gives_the_same_sprite_and_maps(driver):
    words = ["--class", "ice-giant", "--set", "sprite.rings=all"]
    assert abs(over_black(sprite(*words, size=16, **driver)) - over_black(sprite(*words, size=16))).max() <= 3
    assert abs(maps_of(*words, size=32, **driver)["albedo"] - maps_of(*words, size=32)["albedo"]).max() <= 3


@pytest.mark.parametrize("own", ['{"enemies": 3}', "[1]", "not JSON", "", '{"meta": {"app": "Aseprite"}}'])
def test_a_sheet_replaces_only_the_list_of_a_sheet(own):
    words = "sprite --class rock --frames 2 --size 8 -o level.png".split()
    Path("level.json").write_text(own)
    assert "level.json: " in starfield(*words, status=2).stderr
    assert [path.name for path in Path().iterdir()] == ["level.json"]
    assert Path("level.json").read_text() == own
    Path("level.json").unlink()
    starfield(*words)
    starfield(*words, "--frames", 3)
    assert len(json.loads(Path("level.json").read_text())["frames"]) == 3


@pytest.mark.parametrize("output, written", [("new/x.png", "new/x.png"), ("new/%02d.png", "new/01.png")])
def test_a_set_that_comes_to_one_sprite_still_gets_its_folder(output, written):
    done = starfield("sprite", "home-world", "--family", "planet", "--count", 5, "--size", 8, "-o", output)
    assert "only 1" in done.stderr and list(Path("new").iterdir()) == [Path(written)]


@pytest.mark.parametrize("seed", range(1, 5))
def test_the_arms_of_a_turning_spiral_trail(seed):
    sheet = over_black(sprite("--class", "barred-spiral", "--seed", seed, "--set", "sprite.tilt=0",
                              "--set", "sprite.arms=2", "--frames", 12, "--columns", 12, size=96)).sum(axis=2)
    y, x = np.indices((96, 96)) - 47.5

    def pair_of_arms(frame, radius):
        """Its argument is twice their angle."""
        ring = abs(np.hypot(x, y) - radius) < 1
        return (sheet[:, 96 * frame:96 * frame + 96] * np.exp(2j * np.arctan2(y, x)))[ring].sum()

    radii = range(14, 34, 2)
    outward = sum(pair_of_arms(0, radius + 2) * pair_of_arms(0, radius).conj() for radius in radii)
    onward = sum(pair_of_arms(1, radius) * pair_of_arms(0, radius).conj() for radius in radii)
    assert np.angle(outward) * np.angle(onward) < 0
