// Rings laid out like Saturn's: a faint inner one, a dense one, a wide gap, and an outer one with a narrow gap.

struct Ringlet {
  float depth;  // Optical, straight through.
  float dirt;   // From 0 for clean ice to 1.
};

// 1 between `from` and `to`, as a texel `width` wide sees it.
float between(float place, float from, float to, float width) {
  return clamp((place - from) / width + 0.5, 0.0, 1.0) - clamp((place - to) / width + 0.5, 0.0, 1.0);
}

Ringlet ringlet_at(float radius, float width, int octaves) {
  float place = (radius - own.ring_inner) / (own.ring_outer - own.ring_inner);
  width /= own.ring_outer - own.ring_inner;
  if (place < -width || place > 1.0 + width) return Ringlet(0.0, 0.0);
  vec2 grooves = vec2(0);
  float size = 0.2, share = 0.5;
  for (int octave = 0; octave < octaves && resolved(size, width) > 0.0; ++octave) {
    grooves += share * resolved(size, width) * noise_at(vec2(place / size, 0), 60 + octave).xy;
    size /= 2.1;
    share *= 0.84;
  }
  vec4 roll = rolls(59);
  float dense = 0.16 + 0.16 * roll.x, gap = 0.55 + 0.17 * roll.y, outer = gap + 0.035 + 0.035 * roll.z;
  float slit = mix(outer, 1.0, 0.55 + 0.3 * roll.w);
  float faint = 0.07 * between(place, 0.0, dense, width + 0.02) * (0.5 + 3.0 * max(place, 0.0)) + 0.035 * between(place, gap, outer, width);
  float thick = between(place, dense, gap, width + 0.004) * (0.35 + 0.65 * smoothstep(dense, gap - 0.12, place)) +
                0.3 * (between(place, outer, 0.985, width + 0.002) - between(place, slit, slit + 0.009, width + 0.002));
  return Ringlet(own.ring_depth * (faint + thick) * exp(0.65 * grooves.x), smoothstep(-1.6, 2.2, grooves.y + 12.0 * faint - 0.4 * grooves.x));
}

// The share of the star's light that reaches a point of the globe through the rings.
float ring_shade(vec3 point, float width) {
  float rise = dot(own.star, own.pole);
  float steepness = max(abs(rise), 0.02);
  float distance_ = -dot(point, own.pole) * (rise < 0.0 ? -1.0 : 1.0) / steepness;
  if (own.ring_outer == 0.0 || distance_ <= 0.0) return 1.0;
  float blur = (width / (point.z + 0.2) + 0.002) / steepness;
  float depth = ringlet_at(length(point + distance_ * own.star), blur, 5).depth;
  return mix(0.04, 1.0, exp(-depth / max(steepness, 0.45)));
}

// The rings light the night side, most of all in middle latitudes.
float ringshine(vec3 normal) {
  float north = abs(dot(normal, own.pole));
  return own.ring_outer > 0.0 ? 3.0 * north * (1.0 - north) : 0.0;
}

// Their light, and in alpha how much they hide.
vec4 rings_at(vec2 point, float width) {
  if (own.ring_outer == 0.0) return vec4(0);
  float opening = max(abs(own.pole.z), width);  // Edge on, they are drawn a texel thick, and as much fainter.
  vec2 in_plane = vec2(point.x, point.y / opening);
  float radius = length(in_plane);
  float blur = width * length(in_plane / vec2(1, opening)) / max(radius, 0.5);
  Ringlet ringlet = ringlet_at(radius, blur, 8);
  float hidden = (1.0 - exp(-ringlet.depth / max(opening, 0.4))) * max(abs(own.pole.z), 0.003) / max(opening, 0.003);

  vec3 place = vec3(point, -in_plane.y * own.pole.y * (own.pole.z < 0.0 ? -1.0 : 1.0));
  float behind = min(dot(place, own.star), 0.0);
  float penumbra = 0.012 + blur;
  float lit = smoothstep(-penumbra, penumbra, safe_sqrt(dot(place, place) - behind * behind) - 1.0);
  // From the unlit side the thin rings glow, and the dense ones are dark.
  float sunny_side = smoothstep(-0.1, 0.1, dot(own.star, own.pole) * (own.pole.z < 0.0 ? -1.0 : 1.0));
  float returned = mix(0.16 + 0.5 * exp(-0.7 * ringlet.depth), 0.16 + 0.5 * (1.0 - exp(-0.5 * ringlet.depth)), sunny_side);
  vec3 ice = mix(own.light_color, vec3(0.86, 0.78, 0.66), 0.65);
  vec3 color = ice * mix(vec3(1.05), 0.3 + 0.45 * safe_sqrt(own.dark_color), ringlet.dirt);
  return hidden * vec4(color * returned * (0.006 + lit), 1);
}
