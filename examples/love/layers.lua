-- The entries of sky/layers.json, back to front. LÖVE has no JSON reader, and this file needs none.
local layers = {}
local manifest = assert(love.filesystem.read("sky/layers.json"))
for file, blend, parallax, blending in manifest:gmatch(
    '"file": "(.-)".-"blend": "(%a+)",%s*"parallax": (.-),%s*"blending": "(%a+)"') do
  layers[#layers + 1] = { file = file, blend = blend, parallax = tonumber(parallax), blending = blending }
end
return layers
