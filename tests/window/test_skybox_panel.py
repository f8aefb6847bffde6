"""Looking around inside a skybox, in the real window."""
import numpy as np
from harness import pixels, scene_of, starfield, wait_for
from PIL import Image

EXPORT_TAB, SKYBOX_TAB = (738, 33), (752, 72)
LAYERS_TAB, KEEP_FRAME = (490, 33), (462, 387)
STAGE = (slice(98, 516), slice(10, 428))  # The square in its middle.


def test_a_drag_turns_the_gaze_and_leaves_the_scene_alone(launch):
    def shows(face):
        def small(picture):
            return np.asarray(Image.fromarray(picture.astype("uint8")).resize((24, 24)), float)

        # The square spans 52 degrees, which is the middle half of a face.
        gap = small(viewer.grab()[STAGE]) - small(pixels(f"sky/{face}.png")[49:143, 49:143])
        return abs(gap[:16]).mean() < 4  # Messages lie over the rest.

    starfield("render", "default", "--projection", "cube", "--size", 192, "-o", "sky")
    viewer = launch("default")
    for place in (EXPORT_TAB, SKYBOX_TAB):
        viewer.screenshot()
        viewer.click(*place)
    wait_for(lambda: shows("pz"))
    for _ in range(2):  # Each is 45 degrees.
        viewer.drag((400, 200), (399, 200), (65, 200))
    wait_for(lambda: shows("px"))
    assert viewer.scene()["view"] == scene_of("default")["view"]


def test_a_frame_that_is_kept_on_does_not_take_the_skybox_to_other_panels(launch):
    viewer = launch("default")
    for place in (EXPORT_TAB, KEEP_FRAME, SKYBOX_TAB, LAYERS_TAB):
        viewer.screenshot()
        viewer.click(*place)
    wait_for(lambda: abs(viewer.grab() - pixels(viewer.screenshot()))[60:200, :420].mean() < 0.5)
