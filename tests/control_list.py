"""Reads what a viewer says of its window: its controls, and the sky that it means to show behind them."""
import csv
import io
import json
import sys
import tomllib
from dataclasses import dataclass
from typing import Any

csv.field_size_limit(sys.maxsize)  # A scene with a picture in it is long.


@dataclass(frozen=True)
class Control:
    """One row of the viewer's list of controls (src/ui/widgets/control_list.hpp), in window units."""
    panel: str  # Such as toolbar, sidebar, sight, variations, menu, file picker or sky.
    kind: str
    label: str
    value: str
    box: tuple[int, ...]  # Left, top, right and bottom.
    viewport: tuple[int, ...]  # The part of its panel that shows.
    clipped: bool
    cut_short: bool
    enabled: bool
    keyboard: bool

    @staticmethod
    def parse(row: dict[str, str]) -> "Control":
        def box(prefix: str) -> tuple[int, ...]:
            return tuple(int(row[prefix + side]) for side in ("left", "top", "right", "bottom"))

        flags = (row[key] == "1" for key in ("clipped", "cut_short", "enabled", "keyboard"))
        return Control(row["panel"], row["kind"], row["label"], row["value"], box(""), box("viewport_"),
                       *flags)

    @property
    def centre(self) -> tuple[int, int]:
        return (self.box[0] + self.box[2]) // 2, (self.box[1] + self.box[3]) // 2

    @property
    def area(self) -> tuple[slice, slice]:
        """Its rows and columns in a picture of the window."""
        return slice(self.box[1], self.box[3]), slice(self.box[0], self.box[2])

    def is_beside(self, other: "Control") -> bool:
        return self.panel == other.panel and self.box[1] <= other.centre[1] < self.box[3]


@dataclass(frozen=True)
class ControlList:
    controls: list[Control]
    sky: Control  # Its label is the state of the picture; see src/app/control_report.hpp.

    @staticmethod
    def parse(table: str) -> "ControlList":
        rows = csv.DictReader(io.StringIO(table, newline=""), delimiter="\t", quoting=csv.QUOTE_NONE)
        listed = [Control.parse(row) for row in rows]
        return ControlList([one for one in listed if one.kind != "scene"],
                           next(one for one in listed if one.kind == "scene"))

    @property
    def scene_text(self) -> str:
        return str(json.loads(self.sky.value))

    @property
    def scene(self) -> dict[str, Any]:
        return tomllib.loads(self.scene_text)
