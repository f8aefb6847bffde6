"""The whole sphere. x is to the right, y is up, and z is straight ahead."""
import json
from pathlib import Path

import numpy as np
import pytest
from harness import decoded, pixels, starfield
from PIL import Image

# From the table of cube map faces in the OpenGL 3.3 specification: the major axis, then those of s and t.
FACES = {"px": ((1, 0, 0), (0, 0, -1), (0, -1, 0)), "nx": ((-1, 0, 0), (0, 0, 1), (0, -1, 0)),
         "py": ((0, 1, 0), (1, 0, 0), (0, 0, 1)), "ny": ((0, -1, 0), (1, 0, 0), (0, 0, -1)),
         "pz": ((0, 0, 1), (1, 0, 0), (0, -1, 0)), "nz": ((0, 0, -1), (-1, 0, 0), (0, -1, 0))}


def layer(kind, *keys):
    Path("one.toml").write_text(f'[[layer]]\ntype = "{kind}"\n' + "\n".join(keys))
    return "one.toml"


def panorama(*words, width=256):
    starfield("render", *words, "--projection", "panorama", "--size", width, "-o", "all.png")
    return pixels("all.png")


def light(*words, width=256):
    starfield("render", *words, "--projection", "panorama", "--size", width, "-o", "all.exr")
    return decoded("all.exr", "gbrpf32le", "<f4").reshape(3, width // 2, width).mean(0)


def cube(*words, side=64):
    starfield("render", *words, "--projection", "cube", "--size", side, "-o", "cube")
    return {name: pixels(f"cube/{name}.png") for name in FACES}


def directions(height):
    latitude, longitude = (np.mgrid[:height, :2 * height] + 0.5) * np.pi / height
    latitude, longitude = np.pi / 2 - latitude, longitude - np.pi
    level = np.cos(latitude)
    return np.stack([level * np.sin(longitude), np.sin(latitude), level * np.cos(longitude)], -1)


def solid_angles(height):
    return np.sqrt(1 - directions(height)[..., 1] ** 2)


def blocks(picture, side):
    return picture.reshape(len(picture) // side, side, -1, side, 3).mean((1, 3))


@pytest.mark.parametrize("preset", ["default", "voyage", "classic", "star-nest"])
def test_a_cube_read_as_opengl_reads_it_is_the_panorama(preset):
    faces, rays = cube(preset, side=96), directions(160)
    seen = np.zeros(rays.shape)
    for name, axes in FACES.items():
        major, s, t = (rays @ np.array(axis) for axis in axes)
        own = major >= abs(rays).max(-1)
        column, row = (np.minimum((part[own] / major[own] + 1) * 48, 95).astype(int) for part in (s, t))
        seen[own] = faces[name][row, column]
    wanted = blocks(panorama(preset, width=320), 8)
    assert abs(blocks(seen, 8) - wanted).mean() < 0.35 * abs(wanted - wanted[:, ::-1]).mean()


@pytest.mark.parametrize("kind, keys", [("nebula", ["coverage = 0.8"]), ("nebula", ['style = "classic"']),
                                        ("star_nest", [])])
def test_there_is_no_seam_between_faces_or_at_the_back(kind, keys):
    scene = layer(kind, *keys)
    starfield("render", scene, "--projection", "cube", "--layout", "cross", "--size", 128, "-o", "cross.png")
    cross = pixels("cross.png")
    for ring in (cross[128:256], np.concatenate([cross[:, 128:256], cross[255:127:-1, :383:-1]])
                 .swapaxes(0, 1), panorama(scene, width=512)):
        steps = abs(ring - np.roll(ring, 1, 1)).mean((0, 2))
        for edge in range(0, 512, 64):
            assert steps[edge] < 1.5 * max(steps[edge - 2], steps[edge + 2])


def test_gas_is_as_fine_and_as_strong_where_faces_meet_and_at_the_poles():
    rays = directions(64)
    second = np.sort(abs(rays), -1)[..., 1] / abs(rays).max(-1)
    skies = np.array([light(layer("nebula", "scale = 9", "coverage = 0.8", "dust = 0"), "--seed", seed,
                            width=128) for seed in range(8)])
    middle = skies[:, second < 0.5]
    for part in (second > 0.9, abs(rays[..., 1]) > 0.9):
        assert skies[:, part].mean() == pytest.approx(middle.mean(), rel=0.2)
        assert skies[:, part].std() == pytest.approx(middle.std(), rel=0.25)


def test_no_face_repeats_or_mirrors_another():
    faces = [face.mean(2) for face in cube(layer("nebula", "scale = 9", "coverage = 0.8")).values()]
    for index, face in enumerate(faces):
        for other in faces[:index]:
            for turned in (np.rot90(side, turn) for side in (other, other.T) for turn in range(4)):
                assert np.corrcoef(face.ravel(), turned.ravel())[0, 1] < 0.5


@pytest.mark.parametrize("kind", ["point_stars", "parallax_stars"])
def test_starlight_is_even_by_solid_angle(kind):
    sky, rays, weights = light(layer(kind), "--fov", 40), directions(128), solid_angles(128)
    second = np.sort(abs(rays), -1)[..., 1] / abs(rays).max(-1)
    whole = np.average(sky, weights=weights)
    for part in (rays[..., 1] > 0.85, rays[..., 1] < -0.85, abs(rays[..., 1]) < 0.2, second > 0.9):
        assert np.average(sky[part], weights=weights[part]) == pytest.approx(whole, rel=0.15)


@pytest.mark.parametrize("x, y", [(0, 0), (0.75, 0), (-2.5, 0), (0, 1.5), (0.5, 0.9)])
def test_a_sun_has_a_direction_and_is_round_there(x, y):
    sky, rays = light(layer("sun", f"x = {x}", f"y = {y}"), width=512), directions(256)
    core = sky > 0.5 * sky.max()
    weights = solid_angles(256)[core]
    centre = np.average(rays[core], 0, weights)
    longitude, latitude = np.radians([60 * x, 60 * y])
    wanted = np.array([np.sin(longitude), np.tan(latitude), np.cos(longitude)]) * np.cos(latitude)
    assert np.dot(centre, wanted) / np.linalg.norm(centre) > np.cos(np.radians(1))
    narrow, wide = np.linalg.eigvalsh(np.cov(rays[core].T, aweights=weights))[1:]
    assert narrow > 0.8 * wide


def test_a_band_is_a_great_circle():
    sky, rays = light("galactic-band", "--only", "nebula"), directions(128)
    weights = (sky * solid_angles(128)).ravel()
    points = rays.reshape(-1, 3)
    thin, one, other = np.linalg.eigvalsh((points.T * weights) @ points / weights.sum())
    assert thin < 0.05 and one > 0.6 * other


def test_a_narrower_field_of_view_makes_a_planet_smaller():
    scene = layer("planets", 'arrangement = "single"', 'rings = "none"', "radius = 0.3")
    areas = []
    for fov in (30, 60):
        panorama(scene, "--fov", fov, "--transparent")
        areas.append((pixels("all.png", "RGBA")[..., 3] > 250).sum())
    assert areas[1] / areas[0] == pytest.approx(4, rel=0.2)


@pytest.mark.parametrize("layout, cells", [("strip", [(index, 0) for index in range(6)]),
                                           ("cross", [(2, 1), (0, 1), (1, 0), (1, 2), (1, 1), (3, 1)])])
def test_one_file_holds_the_very_faces(layout, cells):
    faces = cube("sunrise", side=37)
    starfield("render", "sunrise", "--projection", "cube", "--layout", layout, "--size", 37, "-o", "one.png")
    for face, (x, y) in zip(faces.values(), cells):
        assert (pixels("one.png")[37 * y:, 37 * x:][:37, :37] == face).all()


def test_split_layers_stack_back_into_the_panorama():
    whole = Image.new("RGBA", (128, 64), "black")
    starfield("render", "--projection", "panorama", "--size", 128, "--split-layers", "-o", "sky")
    for entry in json.loads(Path("sky/layers.json").read_text()):
        whole.alpha_composite(Image.open(f"sky/{entry['file']}"))
    assert abs(np.asarray(whole)[..., :3] - panorama("default", width=128)).mean() < 1


def test_a_split_cube_in_exr_is_a_folder_for_each_layer_and_leaves_maps_out():
    done = starfield(*"render galaxy-map --projection cube --size 8 --split-layers --format exr -o s".split())
    assert "a skybox leaves out" in done.stderr
    entries = json.loads(Path("s/layers.json").read_text())
    assert [entry["name"] for entry in entries] == ["far_stars", "nebula"]
    assert {path.name for path in Path("s", entries[1]["folder"]).iterdir()} == {f"{f}.exr" for f in FACES}


@pytest.mark.parametrize("words, cause", [
    ("--projection panorama --size 100x100 -o a.png", "twice as wide"),
    ("--projection cube --size 100x50 -o a", "is square"),
    ("--projection cube -o a.png", "name a folder"),
    ("--projection cube --layout strip --size 20000 -o a.png", "at most 10922"),
    ("--projection cube --layout cross --size 5000 -o a.webp", "at most 16383"),
    ("--projection panorama --tileable -o a.png", "tileable"),
    ("--projection panaroma -o a.png", "panorama"),
    ("--layout cross -o a.png", "needs --projection cube"),
    ("--projection cube --fov 500 -o a", "from 20 to 120"),
    ("--format exr -o a.png", "for a folder"),
    ("--blending linear -o a.png", "needs --transparent")])
def test_what_cannot_be_made_is_refused_at_once(words, cause):
    assert cause in starfield("render", *words.split(), status=2).stderr
    assert not list(Path().iterdir())
