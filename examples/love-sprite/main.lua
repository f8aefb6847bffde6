-- A planet that turns. In this folder:
--   starfield sprite --class temperate --size 64 --colors 12 --frames 48 -o planet.png
--   love .
local SCALE = 4
local sheet
local frames = {}
seconds = 0

function love.load()
  sheet = love.graphics.newImage("planet.png")
  sheet:setFilter("nearest")
  -- LÖVE has no JSON reader, and this file needs none.
  local list = love.filesystem.read("planet.json")
  for x, y, w, h in list:gmatch('"frame": {%s*"x": (%d+),%s*"y": (%d+),%s*"w": (%d+),%s*"h": (%d+)') do
    frames[#frames + 1] = love.graphics.newQuad(x, y, w, h, sheet:getDimensions())
  end
  frames.duration = list:match('"duration": (%d+)') / 1000
end

function love.update(elapsed) seconds = seconds + elapsed end

function love.draw()
  local frame = frames[math.floor(seconds / frames.duration) % #frames + 1]
  local _, _, width, height = frame:getViewport()
  local window_width, window_height = love.graphics.getDimensions()
  love.graphics.draw(sheet, frame, window_width / 2, window_height / 2, 0, SCALE, SCALE, width / 2, height / 2)
end
