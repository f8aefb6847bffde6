import shutil
from pathlib import Path

from harness import ROOT, command, environment, pixels


def love_screenshot(display, example, statement):
    """Runs an example, with one more statement at the end of its script."""
    shutil.copytree(ROOT / "examples" / example, ".", dirs_exist_ok=True)
    with open("main.lua", "a") as script:
        script.write(f"""
            {statement}
            local draw = love.draw
            function love.draw()
              draw()
              love.graphics.captureScreenshot(function(picture)
                io.open("screenshot.png", "wb"):write(picture:encode("png"):getString())
                love.event.quit()
              end)
            end
            function love.errorhandler(message) print(message) os.exit(1) end""")
    command("love", ".", env=environment(DISPLAY=display, HOME=Path.cwd()))
    return pixels("screenshot.png")
