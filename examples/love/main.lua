-- A parallax background that the arrow keys move. In this folder:
--   starfield render quiet --split-layers --tileable -o sky
--   love .
local layers = require("layers")
local SPEED = 300 -- Pixels a second.
camera = { x = 0, y = 0 }

function love.load()
  for _, layer in ipairs(layers) do
    layer.image = love.graphics.newImage("sky/" .. layer.file)
    layer.image:setWrap("repeat", "repeat")
    layer.quad = love.graphics.newQuad(0, 0, 1, 1, layer.image:getDimensions())
  end
  -- LÖVE multiplies by the colour alone, so that must fade to white with the alpha.
  layers.fade_to_white = love.graphics.newShader([[
    vec4 effect(vec4 tint, Image picture, vec2 place, vec2 pixel) {
      vec4 color = Texel(picture, place);
      return vec4(mix(vec3(1.0), color.rgb, color.a), 1.0);
    }]])
end

local function held(key) return love.keyboard.isDown(key) and 1 or 0 end

function love.update(seconds)
  camera.x = camera.x + (held("right") - held("left")) * SPEED * seconds
  camera.y = camera.y + (held("down") - held("up")) * SPEED * seconds
end

function love.draw()
  for _, layer in ipairs(layers) do
    love.graphics.push("all")
    if layer.blend == "multiply" then
      love.graphics.setShader(layers.fade_to_white)
      love.graphics.setBlendMode("multiply", "premultiplied")
    end
    layer.quad:setViewport(camera.x * layer.parallax, camera.y * layer.parallax, love.graphics.getDimensions())
    love.graphics.draw(layer.image, layer.quad)
    love.graphics.pop()
  end
end
