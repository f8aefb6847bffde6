#version 330 core
// A world whose ground is an equirectangular picture of the user's.

#include "worlds/common/world.glsl"

#include "sights/image.glsl"
#include "worlds/common/weather.glsl"

Surface surface_at(Spot at) {
  const float kAlbedo = 0.8;  // That of white, so that a sunlit picture is about as bright as its file.
  vec2 size = vec2(textureSize(image, 0));
  vec2 place = vec2(0.5 + turns_of(at.point.zx), 0.5 - 2.0 * turns_of(vec2(length(at.point.xz), at.point.y)));
  Surface surface = matte(kAlbedo * safe_sqrt(image_at(place * size, at.footprint * size.x / kTurn, true).rgb));
  surface.dust = 0.5;
  if (own.clouds > 0.0) add_clouds(surface, at, swept_by_cyclones(at.aloft), cloudiness_of_latitude(at.point.y));
  surface.traits = vec4(0.5, 0.15, 0, 0);
  return surface;
}
