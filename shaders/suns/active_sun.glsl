// A sun with a boiling surface and a magnetic field: spots in bright active regions, dark filaments, and loops of gas.
// Lengths are in its radii.

struct Weather {
  float granule;    // The size of its cells of convection.
  float spot;       // That of its largest spots.
  float latitudes;  // The sine of the highest latitude that they reach.
  float loop;       // The height of its tallest loops.
  float heat;       // In the middle of the disc.
};

const int kRegions = 10;

// Its place in xyz, and its strength from 0 to 1 in w.
vec4 active_region(int region, Weather weather) {
  vec4 roll = rolls(20 + region);
  vec3 centre = on_sphere(0.382 * float(region) + 0.2 * roll.x,
                          mix(0.12, weather.latitudes, roll.y) * (region % 2 == 0 ? 1.0 : -1.0));
  return vec4(centre, (0.3 + 0.7 * roll.z) * clamp(7.0 * own.activity - float(region), 0.0, 1.0));
}

struct Spots {
  float depth;    // 0 outside, 1 at the edge of the umbra, and more within.
  float active_;  // How near a region is.
  float combing;
  float flare;
};

// Each region has a large leading spot, and a train of smaller ones along its latitude.
Spots spots_at(vec3 point, Weather weather, float ragged) {
  Spots spots = Spots(0.0, 0.0, 0.0, 0.0);
  for (int region = 0; region < kRegions; ++region) {
    vec4 place = active_region(region, weather);
    vec2 local = seen_from(place.xyz, point) / (weather.spot * place.w + 1e-5);
    if (dot(local, local) > 150.0) continue;
    vec4 roll = rolls(40 + region);
    spots.active_ += bell(length(local * vec2(0.6, 1)) / 2.6);
    spots.flare +=
        bell(length(local - vec2(0.2, 0.9)) / 1.1) * safe_pow(0.5 + 0.5 * direction(own.cycle + roll.x).x, 8.0);
    for (int member = 0; member < 5; ++member) {
      vec2 stray = fract(roll.zw * float(7 + 12 * member)) - 0.5;
      vec2 offset = local - vec2(1.1 * float(member) - 2.0, 0) - stray * vec2(1, 1.8);
      float depth = 2.0 - 2.0 * length(offset) / (member == 0 ? 1.0 : 0.42 + 0.45 * stray.x) + 0.28 * ragged;
      if (depth > spots.depth && depth - 0.28 * ragged > -0.6) {
        spots.depth = depth;
        spots.combing = turns_of(offset);
      }
    }
  }
  return spots;
}

// The heat of granules from close by: bright domes between dark lanes. The larger ones are breaking up, and where the
// gas is `magnetic`, the lanes hold bright points.
float granules_at(Face face, float size, float magnetic) {
  vec3 place = face.point / size;
  vec4 bend = solid_at(1.1 * place, 15).value;
  vec4 grain = solid_at(5.0 * place, 16).value * resolved(0.2 * size, face.footprint);
  Cells cells = cells_at(
      place + 0.3 * face.point * direction(own.cycle + 0.1 * bend.w).x + 0.1 * bend.xyz + 0.018 * grain.xyz, 12);
  float lane = 0.3 + 0.07 * bend.w + face.footprint / size;
  float within = smoothstep(-0.2 * lane, lane, cells.border);
  float crack = bell(solid_at(1.7 * place, 17).value.x / 0.2) * smoothstep(0.2, 1.4, bend.x) *
                resolved(0.15 * size, face.footprint);
  float dome =
      (1.0 + 0.5 * cells.roll) * max(1.3 - 1.25 * square(cells.centre), 0.3) * (1.0 - 0.3 * crack + 0.05 * grain.w);
  float points = bell(cells.border / 0.06) * smoothstep(0.9, 1.9, grain.x + magnetic);
  return mix(0.11, 0.76 * dome, within) + 1.3 * points;
}

float photosphere(Face face, Weather weather) {
  vec4 mottle = billows_at(face.point, face.footprint, 0.3, 0.82, 0.3, 11, 0);
  Spots spots = spots_at(face.point, weather, mottle.y);
  float quiet = exp(0.26 * convection(face, weather.granule, 0.2 * mottle.yzw, 12) + 0.24 * mottle.x);
  // Plages are the hot walls of magnetic pits. They crowd around spots, and show best toward the limb.
  float network = smoothstep(0.0, 2.4, thread(mottle.w) + 0.4 * mottle.x);
  float plages = network * (0.2 * own.activity + 2.2 * min(spots.active_, 1.0)) * (1.6 - face.facing) +
                 0.5 * min(spots.active_, 1.0) + 7.0 * spots.flare * network;
  // Filaments are loops of cool gas, seen from above.
  vec4 field = solid_at(1.7 * face.point + 0.035 * mottle.yzw, 13).value;
  float filament = bell(field.x / (0.06 + 4.0 * face.footprint)) * smoothstep(0.5, 1.4, field.y + 0.25 * mottle.z) *
                   min(own.activity, 1.0);
  float heat = (quiet + 1.3 * plages) * (1.0 - 0.55 * filament);
  float close = closeness_to(weather.granule, face);
  if (close > 0.0) {
    float magnetic = min(1.3 * plages, 1.2) - 0.7;
    heat =
        mix(heat, granules_at(face, weather.granule, magnetic) * exp(0.08 * mottle.x + 0.25 * min(plages, 2.0)), close);
  }
  float blur = 2.0 * face.footprint / weather.spot;
  float fibres =
      noise_around(spots.combing, 46.0, 0.8 * spots.depth, 14).x * resolved(0.12 * weather.spot, face.footprint);
  heat = mix(heat, 0.33 * exp(0.3 * fibres), smoothstep(0.0, 0.25 + blur, spots.depth));
  return weather.heat * (0.13 + limb_darkening(face.facing)) *
         mix(heat, 0.035, smoothstep(0.9, 1.15 + blur, spots.depth));
}

// Arches of gas stand over the active regions, and so come round the limb with them. Gas flows along their strands.
float loops_at(vec2 point, float width, Weather weather, vec2 wisps) {
  float sum = 0.0;
  mat3 turn = to_sun();
  for (int region = 0; region < 2 * kRegions; ++region) {
    vec4 roll = rolls(60 + region);
    // Quiet prominences also stand where there are no spots.
    vec4 place = region < kRegions ? active_region(region, weather)
                                   : vec4(on_sphere(roll.x, 1.9 * roll.y - 0.95), roll.z * min(own.activity, 1.0));
    vec3 foot = place.xyz * turn;
    float size = weather.loop * place.w * (0.45 + 0.55 * roll.w) + 1e-4, upright = length(foot.xy);
    vec2 up = safe_normalize(foot.xy);
    vec2 offset = vec2(dot(point - foot.xy, vec2(up.y, -up.x)), dot(point - foot.xy, up)) / size;
    if (upright < 0.75 || dot(offset, offset) > 7.0) continue;
    offset = vec2(offset.x * (0.6 + 0.7 * roll.z) + (roll.x - 0.5) * offset.y, offset.y - 0.04);
    float loop = length(offset) * (1.0 + 0.06 * direction(own.cycle + roll.y).x) + 0.075 * wisps.x;
    float along = turns_of(offset) + own.cycle;
    float strands = noise_around(along, 3.0, 10.0 * loop, 70 + region).x * resolved(size / 10.0, width) +
                    0.6 * noise_around(along, 7.0, 32.0 * loop, 71).x * resolved(size / 32.0, width);
    sum += bell((loop - 0.62) / 0.24) * exp(0.75 * strands + 0.5 * wisps.y - 0.35) * smoothstep(-0.45, -0.2, offset.y) *
           resolved(size, width) * smoothstep(0.75, 0.95, upright);
  }
  return sum;
}

// The heat of the loops, and of the spicules, which are short jets that fringe the whole limb.
float flames_at(vec2 point, float width, Weather weather) {
  float height = length(point) - 1.0;
  if (height > 1.5 * weather.loop) return 0.0;
  vec2 wisps = streaming_out(turns_of(point), 1.0 + max(height, 0.0), width, 70.0, 14.0, 3.0, 6, 110);
  return 0.6 * loops_at(point, width, weather, wisps) +
         0.5 * exp(-max(height, 0.0) / (0.009 + 0.5 * width) * exp(-0.55 * wisps.x));
}

// Its light, and in alpha how much it hides. `width` is that of a texel.
vec4 active_sun(vec2 point, float width, Weather weather, vec3 color, vec3 deep_color) {
  Face face = face_at(point, width);
  vec3 light = vec3(0);
  if (face.cover > 0.0) light = face.cover * glowing(photosphere(face, weather) * exposure(), color, deep_color);
  if (face.cover < 1.0) {
    float gas = flames_at(point, width, weather);
    float heat = 0.12 * gas + 0.06;  // They are bright because they are thick, and keep the hue of cool gas.
    vec3 halo = glowing(corona_at(point, width, 1.0) * halo_exposure(), color, deep_color);
    light += (1.0 - face.cover) * (halo + 0.75 * gas * glowing(heat, color, deep_color) / heat);
  }
  return vec4(light, face.cover);
}
