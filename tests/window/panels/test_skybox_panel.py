"""Looking around inside a skybox, in the real window."""
import numpy as np
from harness import pixels, scene_of, starfield, wait_for
from PIL import Image


def test_a_drag_turns_the_gaze_and_leaves_the_scene_alone(launch):
    def shows(face):
        def small(picture):
            return np.asarray(Image.fromarray(picture.astype("uint8")).resize((24, 24)), float)

        # The square spans 52 degrees, which is the middle half of a face.
        gap = small(viewer.grab()[square]) - small(pixels(f"sky/{face}.png")[49:143, 49:143])
        return abs(gap[:16]).mean() < 4  # Messages lie over the rest.

    starfield("render", "default", "--projection", "cube", "--size", 192, "-o", "sky")
    viewer = launch("default")
    viewer.press("Export")
    viewer.press("Skybox")
    preview = viewer.panel("look_around")
    (x, y), half = preview.centre, (preview.box[2] - preview.box[0]) // 2
    square = slice(y - half, y + half), slice(x - half, x + half)
    wait_for(lambda: shows("pz"))
    for _ in range(2):  # Each is 45 degrees.
        viewer.drag((400, 200), (399, 200), (65, 200))
    wait_for(lambda: shows("px"))
    assert viewer.scene()["view"] == scene_of("default")["view"]


def test_a_frame_that_is_kept_on_does_not_take_the_skybox_to_other_panels(launch):
    viewer = launch("default")
    for label in ("Export", "Keep this frame on while I tune", "Skybox"):
        viewer.press(label)
    assert viewer.controls("look_around")
    viewer.press("Layers", beside="Gallery")
    assert not viewer.controls("look_around")
    wait_for(lambda: abs(viewer.grab() - pixels(viewer.screenshot()))[60:200, :420].mean() < 0.5)
