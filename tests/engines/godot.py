import shutil
from pathlib import Path

from harness import ROOT, command, environment, pixels


def godot_screenshot(display, scene, statement):
    """Runs a scene of the example, and then one statement, which knows it as `scene`."""
    shutil.copytree(ROOT / "examples/godot3", ".", dirs_exist_ok=True)
    Path("photographer.gd").write_text(f"""extends SceneTree
func _initialize():
    var scene = load("res://{scene}").instance()
    root.add_child(scene)
    yield(self, "idle_frame")
    {statement}
    for _frame in 4:
        yield(VisualServer, "frame_post_draw")
    var image = root.get_texture().get_data()
    image.flip_y()
    image.save_png("screenshot.png")
    quit()
""")
    command("timeout", 120, "godot3", "--audio-driver", "Dummy", "--script", "photographer.gd",
            env=environment(DISPLAY=display, HOME=Path.cwd()))
    return pixels("screenshot.png")
