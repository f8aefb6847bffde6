// What a nebula is like at one place. With LOCAL_STYLE, that comes from the map of LocalStyleMap in
// render/nebula/local_style_map.hpp, whose panes lie one above another.

struct LocalStyle {
  vec3 color, second_color, hot_color;  // Linear.
  float more_gas, more_dust;
  float cleared;  // From 0 to 1, around a large sight.
  float masked;   // From 0 to 1.
  // With IN_GALAXIES, these are as in GasStyle of sights/universe/galaxy_gas.hpp.
  float glow, absorption, more_filaments;
  vec3 star_clouds;
  float mottling;
};

#ifdef LOCAL_STYLE
uniform sampler2D local_style_map;
uniform vec4 local_style_mapping;

vec4 pane_at(vec2 point, int pane) {
  vec2 place = point * local_style_mapping.xy + local_style_mapping.zw;
  return textureLod(local_style_map, place + vec2(0, float(pane) / float(kLocalStylePanes)), 0.0);
}

LocalStyle local_style_at(vec2 point) {
  vec4 first = pane_at(point, 0), second = pane_at(point, 1), third = pane_at(point, 2), fourth = pane_at(point, 3);
#ifdef IN_GALAXIES
  vec4 fifth = pane_at(point, 4);
#else
  vec4 fifth = vec4(0);
  fourth.gba = vec3(1, 1, 0);
#endif
  return LocalStyle(first.rgb, second.rgb, third.rgb, first.a, second.a, third.a, fourth.r, fourth.g, fourth.b,
                    fourth.a, fifth.rgb, fifth.a);
}
#else
uniform vec3 stated_colors[3];

LocalStyle local_style_at(vec2 point) {
  return LocalStyle(stated_colors[0], stated_colors[1], stated_colors[2], 0.0, 0.0, 0.0, 0.0, 1.0, 1.0, 0.0, vec3(0),
                    0.0);
}
#endif

// A mask lowers the coverage, and so frays the cloud. This fades only the last wisps, which would never quite end.
float last_wisps(LocalStyle here) { return 1.0 - smoothstep(0.72, 1.0, here.masked); }
