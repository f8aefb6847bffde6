#version 330 core
// Gas, filaments and dust from one loop, coarse to fine, with four channels of noise from each hash.
#include "common/color.glsl"
#include "common/grid.glsl"
#include "common/lanes.glsl"
#include "field/texel.glsl"
#include "common/noise.glsl"

// An octave's share of: x, the fine sums; y, the broad sums; z, the threads; w, the warp.
uniform vec4 weights[kMaxOctaves];
uniform vec3 color;
uniform vec3 second_color;
uniform vec3 hot_color;
uniform float brightness;
uniform float color_balance;
uniform float coverage;
uniform float contrast;
uniform float filaments;
uniform float warp;
uniform float dust;
uniform float dust_opacity;
uniform float rim;

out vec4 field;

// Brings the noise to a standard deviation of 1.
const float kUnit = 4.9 / 2147483648.0;

// Each sum has a mean of 0 and a standard deviation near 1.
struct Sums {
  vec4 fine;   // x: hue; y: texture; z: gas; w: dust.
  vec4 broad;  // The same channels, from the largest octaves.
  float threads;
  float grain;  // The dust channel, from the smaller octaves.
  vec2 toward_gas;
  vec2 toward_dust;
};

// The slope of one channel, per cell.
vec2 slope(Cell cell, vec4 x, vec4 y) {
  vec4 weight = corner_weights(cell);
  vec4 value = x * reach_x(cell) + y * reach_y(cell);
  vec2 bend = cell.within * (1.0 - cell.within);
  vec2 rise = mix(value.yz - value.x, value.w - value.zy, cell.ease.yx);
  return kUnit * (vec2(dot(weight, x), dot(weight, y)) + 30.0 * bend * bend * rise);
}

Sums sum_octaves(vec2 point) {
  Sums sums = Sums(vec4(0), vec4(0), 0.0, 0.0, vec2(0), vec2(0));
  vec2 bend = vec2(0);
  for (int octave = 0; octave < octaves; ++octave) {
    Cell cell = find_cell(octave, point, bend);
    vec4 along_x = kUnit * corner_weights(cell) * reach_x(cell);
    vec4 along_y = kUnit * corner_weights(cell) * reach_y(cell);
    vec4 noise = along_x * mat4(draw(cell, 0), draw(cell, 8), draw(cell, 16), draw(cell, 24)) +
                 along_y * mat4(draw(cell, 4), draw(cell, 12), draw(cell, 20), draw(cell, 28));
    vec4 weight = weights[octave];
    bend = 1.25 * bend + weight.w * warp * 0.42 * noise.xy;
    sums.fine += weight.x * noise;
    sums.broad += weight.y * noise;
    // A thread runs where a channel crosses zero. 0.38 is its mean.
    sums.threads += weight.z * (1.0 / (1.0 + 2.2 * abs(noise.y) + 2.0 * noise.y * noise.y) - 0.38) * 3.8;
    sums.grain += weight.z * noise.w;
    sums.toward_gas += weight.y * weight.y * slope(cell, draw(cell, 16), draw(cell, 20));
    sums.toward_dust += weight.z * slope(cell, draw(cell, 24), draw(cell, 28));
  }
  return sums;
}

// Near 0 below zero and near `value` above it, with a bend `width` wide.
float ramp(float value, float width) { return 0.5 * (value + sqrt(value * value + width * width)); }

void main() {
  vec2 point = screen_point();
  Sums sums = sum_octaves(point);
  float lane = band_mask(point + 0.035 * sums.broad.xy);

  // Gas: a broad body, frayed at its edges, that leaves true black between the clouds.
  float body = mix(0.72 * sums.broad.z + 0.36 * sums.fine.z, 0.25 * sums.fine.z + 1.2, 0.8 * band.x) +
               3.4 * (coverage - 0.5) - 2.6 * (1.0 - sqrt(lane));
  float thickness = ramp(body + 0.16 * filaments * sums.threads + 0.35, 0.6);
  thickness *= 2.1 * inversesqrt(4.0 + thickness * thickness);
  // Threads stand out at the fringe, and melt into the glow of the interior.
  float threads = filaments * sums.threads * (0.14 + 0.5 / (1.0 + 3.0 * thickness * thickness));
  float gas = 0.12 * pow(thickness + 1e-5, 1.2 + 1.3 * contrast) * exp(threads + contrast * (0.2 * sums.fine.y + 0.22 * sums.fine.z)) *
              smoothstep(0.0, 0.15, coverage);

  // The first colour fills the hot interior, and the second the outskirts.
  float hue = smoothstep(-1.7, 1.7, 0.7 * sums.broad.x + 0.3 * sums.fine.x - 2.2 * (thickness - 0.8) + 3.0 * color_balance);
  vec3 tint = mix(sqrt(color), sqrt(second_color), hue);
  // Faint gas takes a deeper hue, or dim orange would read as brown.
  tint *= mix(sqrt(tint / (brightest(tint) + 1e-6)), vec3(1), gas / (gas + 0.05));
  vec3 light = tint * tint * gas * 2.1 + hot_color * gas * gas * gas * 2.5 / (1.0 + 1.5 * gas);

  // Dust: ragged clouds that keep company with the gas, lit on the side that faces it.
  float cloud = 0.7 * sums.fine.w + 0.42 * sums.grain + 0.1 * sums.threads + 4.0 * (dust - 0.58) + 0.5 * min(body, 0.3) +
                band.x * (1.8 * pow(lane, 6.0) - 1.1);
  float presence = smoothstep(0.0, 0.1, dust);
  float depth = ramp(cloud, 0.2);
  depth = presence * depth * (2.0 + 2.0 * depth);
  float clear = exp(-dust_opacity * depth);
  vec2 sunward = sums.toward_gas * inversesqrt(dot(sums.toward_gas, sums.toward_gas) + 1.5);
  float facing = ramp(0.2 - 0.28 * dot(sums.toward_dust, sunward), 0.6);
  float edge = presence / (1.0 + 10.0 * (cloud - 0.12) * (cloud - 0.12));
  float glow = 0.045 * thickness * thickness + 0.2 * gas;
  light *= clear * vec3(1.0, vec2(sqrt(sqrt(clear))));
  light += rim * glow * facing * (edge * edge * mix(second_color, hot_color, min(0.1 + 0.3 * facing, 1.0)) * 3.6 +
                                  (1.0 - clear) / (1.0 + 0.7 * depth) * mix(second_color, hot_color, 0.15) * 0.9);
  field = nebula_texel(light * brightness, clear);
}
