function love.conf(settings)
  settings.window.title = "Starfield in LÖVE"
  settings.window.width, settings.window.height = 640, 360
  settings.modules.audio = false
  settings.gammacorrect = require("layers")[1].blending == "linear"
end
