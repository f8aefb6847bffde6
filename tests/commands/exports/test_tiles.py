"""A tile, repeated, shows clouds and not stripes."""
from pathlib import Path

import numpy as np
import pytest
from harness import pixels, starfield


def stripes(*words):
    """The shares of a tile's variance that depend on x alone and on y alone."""
    starfield("render", *words, "--tileable", "-o", "tile.png")
    grey = pixels("tile.png").mean(axis=2)
    return np.array([grey.mean(axis=0).var(), grey.mean(axis=1).var()]) / grey.var()


def test_the_sky_of_sunrise_has_no_columns():
    assert stripes("sunrise", "--only", "sky", "--size", "320x180").max() < 0.2


@pytest.mark.parametrize("size", ["64x36", "128x32", "48x48", "36x64"])
@pytest.mark.parametrize("style, scale", [("classic", 0.7), ("classic", 2), ("filament", 0.7)])
def test_large_clouds_make_no_stripes_in_a_tile_of_any_shape(style, scale, size):
    Path("gas.toml").write_text(f'[[layer]]\ntype = "nebula"\nstyle = "{style}"\nscale = {scale}\n')
    assert np.mean([stripes("gas.toml", "--size", size, "--seed", seed).sum() for seed in range(8)]) < 0.6


def test_large_clusters_of_stars_make_no_more_columns_than_in_a_plain_picture():
    Path("stars.toml").write_text('[[layer]]\ntype = "point_stars"\nclustering = 1\ncluster_size = 2\n')
    shares = [stripes("stars.toml", "--size", "128x32", "--seed", seed)[0] for seed in range(8)]
    assert np.mean(shares) < 0.58  # The plain picture has about 0.5.
