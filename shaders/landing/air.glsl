// A world's air, after Sebastien Hillaire, "A Scalable and Production Ready Sky and Atmosphere Rendering Technique",
// 2020. See Atmosphere in landing/atmosphere.hpp, and AirTables in render/landing/air_tables.hpp.

uniform vec3 gas_scattering, haze_scattering, haze_extinction, ozone_absorption;
uniform vec3 haze_asymmetry;
uniform vec3 scale_heights;  // Of the gas, the haze and the mist.
uniform float mist;          // How many times denser than the haze that is, at sea level.
uniform float top_of_air;
uniform sampler2D transmittances, multiple_scatterings;

// What a stretch of air does to light, over its whole length.
struct Depths {
  vec3 of_gas, of_haze;  // These two scatter,
  vec3 whole;            // and this also absorbs.
};

// In km of its densest.
float ozone_below(float height) {
  float from_peak = clamp(height - 25.0, -15.0, 15.0);
  return 7.5 + from_peak - from_peak * abs(from_peak) / 30.0;
}

// For a stretch whose ends have these heights. Each exponential is integrated exactly, so it may be long.
Depths depths_between(float first, float last, float length_) {
  float low = max(min(first, last), 0.0), rise = max(max(first, last), 0.0) - low;
  vec3 span = rise / scale_heights + 1e-3;
  vec3 amount = length_ * exp(-low / scale_heights) * (1.0 - exp(-span)) / span;
  float haze = amount.y + mist * amount.z,
        ozone = length_ * (ozone_below(low + rise + 0.1) - ozone_below(low)) / (rise + 0.1);
  return Depths(gas_scattering * amount.x, haze_scattering * haze,
                gas_scattering * amount.x + haze_extinction * haze + ozone_absorption * ozone + 1e-7);
}

// From 0 to 1 to the middles of a table's first and last texels.
vec2 in_table(vec2 share, vec2 size) { return (0.5 + clamp(share, 0.0, 1.0) * (size - 1.0)) / size; }

// The share of a light that reaches a height, from a direction with this cosine from straight up.
vec3 sunlight_at(float height, float cosine) {
  const float kPenumbra = 0.007;
  height = max(height, 0.0);
  float horizon = horizon_at(height);
  vec2 share = vec2(safe_sqrt((cosine - horizon) / (1.0 - horizon)), safe_sqrt(height / top_of_air));
  return textureLod(transmittances, in_table(share, vec2(kTransmittanceColumns, kAirRows)), 0.0).rgb *
         smoothstep(-kPenumbra, kPenumbra, cosine - horizon);
}

// Tables by the sun's height give the most room to twilight.
float share_for_sun(float cosine) { return 0.5 + 0.5 * sign(cosine + 0.05) * safe_sqrt(abs(cosine + 0.05) / 1.05); }
float sun_for_share(float share) {
  return clamp(1.05 * (2.0 * share - 1.0) * abs(2.0 * share - 1.0) - 0.05, -1.0, 1.0);
}

// Twilight is too faint for half floats, so tables hold the fourth root of light.
vec3 from_fourth_root(vec3 root) { return root * root * root * root; }

vec3 multiple_scattering_at(float height, float cosine) {
  vec2 share = vec2(share_for_sun(cosine), safe_sqrt(height / top_of_air));
  return from_fourth_root(textureLod(multiple_scatterings, in_table(share, vec2(kSunColumns, kAirRows)), 0.0).rgb);
}

// The phase functions, times pi, since a light of 1 makes a white surface 1.
float phase_of_gas(float cosine) { return 0.1875 * (1.0 + cosine * cosine); }
vec3 phase_of_haze(float cosine) {
  vec3 g = haze_asymmetry, root = safe_inversesqrt(1.0 + g * g - 2.0 * g * cosine);
  return 0.25 * (1.0 - g * g) * root * root * root;
}
