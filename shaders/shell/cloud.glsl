// What the clouds that young stars carve have in common: glowing gas with no outline, and dust that is lit at its
// edges.

#include "shell/gas.glsl"

struct Cloud {
  vec4 broad, fine;
  float presence;  // It falls to 0 in rags, well within a radius of 1.
};

Cloud cloud_at(vec2 point) {
  vec4 broad = clouds_at(point, texel, 0.62, 0.5, 0.2, 4, 0);
  vec4 fine = clouds_at(point + 0.035 * own.turbulence * broad.zw, texel, 0.2, 0.68, 0.3, 9, 10);
  float radius = length(point);
  float rags = 1.0 - smoothstep(0.25, 1.0, radius * exp(0.24 * broad.x + 0.1 * fine.x + 0.04));
  return Cloud(broad, fine, rags * safe_sqrt(rags) * (1.0 - smoothstep(0.8, 1.0, radius)));
}

// Gas glows in the inner colour near its stars, where `ionised` is 1, and in the outer colour far from them.
vec3 gas_light(Cloud cloud, float amount, float ionised) {
  amount *= exp(0.25 * cloud.fine.y + 0.36 * cloud.broad.y +
                0.16 * own.threads * thread(cloud.fine.z) * (1.0 - 0.6 * ionised));
  float hot = smoothstep(0.0, 1.0, ionised + 0.2 * cloud.broad.z + 0.1 * cloud.fine.w + 0.15 * own.excitation);
  vec3 root = mix(safe_sqrt(own.outer_color), safe_sqrt(own.inner_color), hot);
  return glow(root * root, amount);
}

// How deep a point lies in the dust, in the nebula's radii, before its edge is frayed. Each shader defines its own.
float dust_shape(vec2 point, int layer);

// Lays one layer of dust over the light behind it. Its side toward `starward` is lit, and boils off as a glowing haze.
vec3 behind_dust(vec3 light, vec2 point, vec2 starward, float lit, int layer) {
  const float kStep = 0.011;
  if (dust_shape(point, layer) < -0.2) return light;
  vec4 noise = clouds_at(point, texel, 0.15, 0.62, 0.26, 9, 30 + 10 * layer);
  vec4 nearer = clouds_at(point + kStep * starward, texel, 0.15, 0.62, 0.26, 7, 30 + 10 * layer);
  float fraying = 0.021 * own.turbulence;
  float depth = dust_shape(point, layer) + fraying * noise.x;
  float facing = (depth - dust_shape(point + kStep * starward, layer) - fraying * nearer.x) / kStep;
  float sunny = smoothstep(-0.9, 1.3, facing);
  // The lit edge is sharp, and the shaded one dissolves.
  float cover = smoothstep(-texel, texel + mix(0.06, 0.007, sunny), depth);
  float rim = exp(-abs(depth) / (0.005 + texel)) * 0.005 / (0.005 + texel) + 0.4 * exp(-abs(depth) / 0.02);
  float billows = smoothstep(-1.2, 2.2, 0.6 * facing + 0.9 * (noise.y - nearer.y) + 0.25 * noise.z);
  vec3 body = glow(mix(own.outer_color, own.rim_color, 0.35 + 0.5 * billows),
                   lit * (0.006 + 0.2 * billows * billows * exp(-max(depth, 0.0) / 0.075)));
  float haze =
      exp(min(depth, 0.0) / 0.035) * smoothstep(-0.2, -0.1, dust_shape(point, layer)) *
      exp(0.4 * noise_at(vec2(30.0 * dot(point, vec2(starward.y, -starward.x)), 5.0 * dot(point, starward)), 29).x *
          resolved(0.03));
  light += glow(mix(own.inner_color, own.rim_color, 0.4), 0.22 * lit * haze * (0.2 + sunny));
  return mix(light, body + 0.07 * light, cover) +
         glow(own.rim_color, 0.75 * lit * rim * sunny * sunny * exp(0.4 * noise.w));
}
