// A globe's rings, along one ray of a camera. Lengths are in the globe's radii.

// What the flat view leaves out of a ringlet's light, over what it has. Boulders of ice send light back the way it
// came, most of all at the very spot opposite the sun, where each hides its own shadow. From the unlit side, dense
// rings are nearly black.
float ring_phase(float depth, float side) {
  float toward_sun = dot(ray, own.star), dense = 1.0 - exp(-1.3 * depth);
  float of_boulders = 0.27 + 1.2 * square(0.5 - 0.5 * toward_sun) + 0.3 * exp(-(1.0 + toward_sun) / 0.0012);
  float unlit = 1.0 - smoothstep(-0.1, 0.1, dot(own.star, own.pole) * side);
  return mix(0.85, of_boulders * mix(1.1, 0.35, unlit), dense);
}

// Their light, and in alpha how much they hide. `reached` is set to how far along the ray they are.
vec4 rings_along(vec3 from, out float reached) {
  const float kThickness = 0.003;
  float above = dot(from, own.pole), sinking = -dot(ray, own.pole);
  float side = above < 0.0 ? -1.0 : 1.0, opening = side * sinking;
  reached = max(abs(above), kThickness) / max(opening, 1e-6);
  vec3 point = from + reached * ray;
  point -= own.pole * dot(point, own.pole);
  float radius = length(point);
  if (own.ring_outer == 0.0 || radius > 2.0 * own.ring_outer) return vec4(0);
  float blur = reached * texel_angle * length(vec2(1, dot(point, ray) / (max(radius, 0.5) * opening)));
  Ringlet ringlet = ringlet_at(radius, blur, 8);
  // At a grazing angle, even thin rings hide much.
  float hidden = 1.0 - exp(-ringlet.depth / max(opening, mix(0.4, 0.22, perspective)));
  float penumbra = mix(0.012, 0.005, perspective) + min(blur, 0.1);
  vec3 light = ring_light(ringlet, side, outside_shadow(point, penumbra));
  return hidden * vec4(light * mix(1.0, ring_phase(ringlet.depth, side), perspective), 1);
}
