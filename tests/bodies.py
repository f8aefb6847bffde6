"""Scenes that hold one body of every class of sun, planet, moon, asteroid, comet and black hole."""
import json
from pathlib import Path

from harness import starfield


def layer_of(row, x, y):
    name = row["class"]
    if name == "belt":
        keys = 'type = "systems"\nplanets = 0\nbelts = 1\nradius = 0.15'
    elif row["family"] == "black-hole":
        keys = f'type = "black_holes"\nform = "{"jets" if name == "jet-hole" else "disc"}"\nradius = 0.05'
    elif row["family"] == "sun":
        keys = f'type = "systems"\nplanets = 0\nsun_class = "{name}"\nradius = 0.4'
    else:
        keys = f'type = "planets"\nclass = "{name}"\nrings = "none"\nradius = 0.11'
    return f'[[layer]]\n{keys}\nname = "{name}"\narrangement = "single"\nx = "{x}"\ny = "{y}"\n'


def write_scenes_of_every_class():
    """Gives each file with the places of its classes, in view heights. All would not fit in one scene."""
    rows = [row for row in json.loads(starfield("classes", "--json").stdout)
            if row["family"] not in ("galaxy", "cluster", "nebula") and row["class"] != "bare-hole"]
    places = [(x, y) for x in (-0.33, 0, 0.33) for y in (-0.33, 0, 0.33)]
    scenes = {}
    for first in range(0, len(rows), len(places)):
        placed = list(zip(rows[first:], places))
        path = Path(f"classes-{first}.toml")
        path.write_text("".join(layer_of(row, *place) for row, place in placed))
        scenes[path] = {row["class"]: place for row, place in placed}
    return scenes
