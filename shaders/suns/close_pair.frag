#version 330 core
// Two suns so close that tides draw them into drops, and gas streams from the larger to the smaller.

#include "suns/star.glsl"

#include "suns/active_sun.glsl"

// One of the two, at `centre`. Its radius swells toward `other`.
vec4 member(vec2 point, vec2 centre, float radius, vec3 other, float swell, Weather weather, vec3 color,
            vec3 deep_color) {
  vec2 offset = (point - centre) / radius;
  float toward = max(dot(safe_normalize(offset), safe_normalize(other).xy), 0.0);
  offset /=
      1.0 + swell * (0.35 * toward * toward + 0.65 * safe_pow(toward, 14.0)) * smoothstep(0.0, 1.0, length(offset));
  return active_sun(offset, texel / radius, weather, color, deep_color);
}

// The stream leaves the tip of the larger sun, and curves as it falls.
float stream_at(vec2 point, vec2 from, vec2 to) {
  vec2 way = to - from;
  float along = dot(point - from, way) / max(dot(way, way), 1e-4);
  if (along < -0.2 || along > 1.1) return 0.0;
  float spread = 0.012 + 0.035 * max(along, 0.0) + 0.05 * square(max(0.3 - along, 0.0)) / 0.09;
  float across =
      (dot(point - from, safe_normalize(vec2(-way.y, way.x))) - length(way) * along * along * (1.25 - along)) /
      (spread + texel);
  float strands = noise_around(0.4 * along - 2.0 * own.cycle, 5.0, 1.8 * across, 8).x +
                  0.5 * noise_around(0.4 * along - 2.0 * own.cycle, 12.0, 5.0 * across, 9).x * resolved(0.2 * spread);
  return bell(across) * exp(0.45 * strands) * smoothstep(-0.2, 0.05, along) * (1.0 - smoothstep(0.8, 1.1, along));
}

vec4 paint(vec2 point) {
  float share = own.companion_share, small = own.disc * share;
  // They go round their centre of mass.
  float balance = share * share / (1.0 + share * share);
  vec2 first = -balance * companion().xy, second = (1.0 - balance) * companion().xy;
  vec4 members[2];
  for (int index = 0; index < 2; ++index) {
    bool larger = index == 0;
    vec3 color = larger ? own.color : own.companion_color,
         deep_color = larger ? own.deep_color : own.companion_deep_color;
    bool hot = deep_color.b > deep_color.r;
    Weather weather = Weather(0.05, 0.07, 0.7, 0.3, 1.5);
    if (hot) weather = Weather(0.03, 0.004, 0.5, 0.1, 2.8);
    members[index] = member(point, larger ? first : second, larger ? own.disc : small,
                            larger ? companion() : -companion(), larger ? 0.3 : 0.08, weather, color, deep_color);
  }
  vec4 front = members[companion().z > 0.0 ? 1 : 0], back = members[companion().z > 0.0 ? 0 : 1];
  vec2 toward = safe_normalize(companion()).xy;
  float gas = stream_at(point, first + 1.2 * own.disc * toward, second - 0.4 * small * toward);
  back.rgb += (1.0 - 0.6 * back.a) * glowing(0.55 * gas * exposure());
  vec4 seen = front + back * (1.0 - front.a);
  return vec4(seen.rgb * mix(within_glare(point), 1.0, seen.a), seen.a) * own.shown;
}
