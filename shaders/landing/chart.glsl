// Places on the ground, near the origin of a draw. See GroundChart in landing/ground_chart.hpp.
//
// Every world is scaled to the Earth's size, and lengths are in km. A point is given as its offset from the origin,
// which lies at sea level, so floats are exact enough at any height. Directions have the axes of the ground.

uniform mat3 to_chart;
uniform vec3 origin_up;
uniform vec3 origin_on_chart;  // In xy, its stereographic projection from a unit sphere. z is the cosine of its angle.

float height_of(vec3 point) {
  float excess = 2.0 * dot(origin_up, point) + dot(point, point) / kLandRadius;
  return excess / (1.0 + safe_sqrt(1.0 + excess / kLandRadius));
}

// The offset on the chart of the place under a point, which has the chart's own axes.
vec2 on_chart(vec3 point, float height) {
  float rise = height + point.z;
  return 2.0 * (point.xy - origin_on_chart.xy * rise) / (1.0 + origin_on_chart.z + rise / kLandRadius);
}

// The point at sea level that has this offset on the chart.
vec3 from_chart(vec2 place) {
  vec2 origin = origin_on_chart.xy, shift = place / (2.0 * kLandRadius);
  float before = 1.0 + dot(origin, origin), growth = dot(2.0 * origin + shift, shift);
  return vec3(shift * before - origin * growth, -growth) * (2.0 * kLandRadius / (before * (before + growth))) *
         to_chart;
}

vec3 up_at(vec3 point) { return safe_normalize(origin_up + point / kLandRadius); }

vec3 at_sea_level(vec3 point, float height) { return (point - origin_up * height) / (1.0 + height / kLandRadius); }

// Which way the ground rises, and how steeply, where it rises by `gradient` along the chart.
vec3 slope_from(vec2 gradient, vec3 up) {
  vec3 own_up = to_chart * up;
  float scale = 1.0 / (1.0 + own_up.z);
  return 2.0 * scale * (vec3(gradient, 0) - dot(gradient, own_up.xy) * scale * (own_up + vec3(0, 0, 1))) * to_chart;
}

// The weather map gives the most room to what lies within this distance of its middle.
const float kWeatherFovea = 700.0;
vec2 on_weather_map(vec2 place) { return 0.5 + 0.5 * place / (length(place) + kWeatherFovea); }
