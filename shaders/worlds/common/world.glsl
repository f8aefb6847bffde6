// What the shader of each class of round world starts with. It must then define `surface_at`.

#include "sights/sight.glsl"

#define HAZE_OVERHEAD 0.3
#include "worlds/common/globe.glsl"
#include "worlds/common/ringlets.glsl"
#include "worlds/common/surface.glsl"

Surface surface_at(Spot at);

vec3 surface(SurfacePoint seen) {
#ifdef LOCKED
  // It keeps one side to its sun, which lies along its z axis.
  vec3 east = safe_normalize(cross(own.pole + vec3(0.01, 0, 0), own.star));
  mat3 to_world = transpose(mat3(east, cross(own.star, east), own.star));
  mat3 to_clouds = mat3(own.spin.x, own.spin.y, 0, -own.spin.y, own.spin.x, 0, 0, 0, 1) * to_world;
#else
  mat3 upright = transpose(mat3(vec3(1, 0, 0), own.pole, vec3(0, -own.pole.z, own.pole.y)));
  mat3 to_world = spun_by(own.spin) * upright;
  mat3 to_clouds = spun_by(own.cloud_spin) * upright;
#endif
  Spot at = Spot(to_world * seen.normal, to_clouds * seen.normal, to_world * own.star, to_world * to_viewer(),
                 seen.footprint * 0.5 * (1.0 + abs(seen.normal.z)));
  Surface found = surface_at(at);
#ifdef PERSPECTIVE
  // From low down, the heaps of the clouds stand out.
  found.cloud_slope *= 1.0 + 2.2 * perspective * (1.0 - smoothstep(1.1, 2.2, length(eye) / own.globe));
  // The sun's glint moves with the viewer, so a map holds the water in place of it.
  map_alpha = found.water * (1.0 - found.cloud) * (1.0 - 0.7 * found.shadow);
  if (purpose == kDrawsSurfaceMap) found.water = 0.0;
#endif
  found.cloud_slope = to_world * (found.cloud_slope * to_clouds);
  own_glow = own.dimming * found.glow * (1.0 - 0.85 * found.cloud) +
             kExposure * own.starlight * lesser_light(at, found, to_world);
  // A low sun shines through much air, which takes its own colour out of the light.
  vec3 lost = vec3(own.air_color.r, mix(own.air_color.g, own.air_color.b, 0.55), own.air_color.b) -
              min(own.air_color.r, own.air_color.b);
  vec3 sunset = exp(-1.7 * (1.0 - 0.75 * found.haze) * min(own.air, 1.2) * lost *
                    square(1.0 - smoothstep(-0.08, 0.34, dot(at.point, at.star))));
  return kGain * sunset * lit_by(at.star, at, found);
}

#ifdef LANDS
#include "landing/globe_map.glsl"

Surface ground_at(Spot at) { return surface_at(at); }
#elif defined(FLAT_MAP)
#include "worlds/common/flat_map.glsl"

vec4 flat_map() {
  if (map_kind == kMapRings) {
    float span = own.ring_outer - own.ring_inner;
    Ringlet ringlet = ringlet_at(own.ring_inner + span * place_on_map().x, span / map_size.x, 8);
    return vec4(encoded(0.7 * ringlet.tint * ring_color(ringlet.dirt)), 1.0 - exp(-2.0 * ringlet.depth));
  }
  Spot at = spot_on_map();
  return map_texel(at, surface_at(at));
}
#endif
