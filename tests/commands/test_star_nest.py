"""What a seed does to Star Nest."""
from itertools import combinations

import numpy as np
from harness import pixels, starfield


def picture(preset, seed):
    starfield("render", preset, "--seed", seed, "--size", "128x72", "-o", "nest.png")
    return pixels("nest.png")


def test_each_seed_is_another_view_of_blue_clusters():
    pictures = [picture("kali-clusters", seed) for seed in range(1, 13)]
    assert min(abs(first - second).mean() for first, second in combinations(pictures, 2)) > 3
    blue = [((one[..., 2] > 150) & (one[..., 2] > one[..., 0] + 30)).sum() for one in pictures]
    assert np.quantile(blue, 0.25) > 20
    assert max(one.mean() for one in pictures) < 150


def test_without_wander_the_seed_leaves_the_published_picture_alone():
    assert (picture("kali", 1) == picture("kali", 2)).all()
