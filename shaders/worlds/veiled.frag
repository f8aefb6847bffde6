#version 330 core
// A world like Venus, as ultraviolet light shows it. The clouds race round fastest at the equator, which draws them
// into great chevrons, and they spiral into a vortex at each pole.

#include "worlds/common/world.glsl"

Surface surface_at(Spot at) {
  float north = at.aloft.y, sweep = 0.2 + 0.25 * rolls(1).x;
  vec3 point = turned_about(at.aloft, vec3(0, 1, 0),
                            sweep * safe_sqrt(north * north + 0.015) + 0.55 * square(square(north * north)));
  vec4 broad = billows_at(point * vec3(1, 1.5, 1), at.footprint, 0.85, 0.5, 0.2, 4, 10);
  point += 0.012 * broad.yzw * (1.0 + 0.3 * direction(own.cycle).x);
  vec4 streaks = billows_at(point * vec3(1, 2.2, 1), 3.0 * at.footprint, 0.3, 0.74, 0.16, 9, 20);
  // Where the sun is high the clouds boil, and are mottled.
  vec4 mottle = billows_at(at.aloft, at.footprint, 0.07, 0.72, 0.25, 8, 30);
  float tropics = bell(north / 0.45), collar = smoothstep(0.62, 0.85, abs(north) + 0.04 * streaks.y);
  float stain = (0.3 + 0.2 * tropics + 0.26 * broad.x + 0.15 * own.storms * streaks.x + 0.06 * tropics * mottle.x) *
                (1.0 - 0.75 * collar);
  vec3 color = mix(pale(), dark(), clamp(stain, -0.05, 1.1));
  color = mix(color, accent(),
              0.35 * smoothstep(0.3, 2.0, broad.y + 0.5 * streaks.z) * (1.0 - collar) +
                  0.45 * bell((abs(north) - 0.965 + 0.008 * streaks.x) / 0.018));
  Surface surface = matte(0.88 * color);
  surface.bumps.xyz = 0.012 * (mottle.yzw * tropics + streaks.yzw);
  surface.haze = 0.75;
  vec4 land = billows_at(at.point, at.footprint, 0.3, 0.7, 0.2, 6, 40);
  surface.soil = 0.55 * mix(dark(), accent(), smoothstep(-1.0, 1.0, land.y));
  surface.elevation = 1.0;
  surface.traits = vec4(smoothstep(-0.8, 1.2, land.x), 0.6 * smoothstep(0.7, 1.5, land.z), 0, 0);
  return surface;
}
