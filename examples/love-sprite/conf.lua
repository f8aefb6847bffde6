function love.conf(settings)
  settings.window.title = "A Starfield sprite in LÖVE"
  settings.window.width, settings.window.height = 640, 360
  settings.modules.audio = false
end
