// What a nebula is like at one place. With LOCAL_STYLE, that comes from the map of LocalStyleMap in
// render/nebula/local_style_map.hpp, whose four panes lie one above another.

struct LocalStyle {
  vec3 color, second_color, hot_color;  // Linear.
  float more_gas, more_dust;
  float cleared;  // From 0 to 1, around a large sight.
  float masked;   // From 0 to 1.
};

#ifdef LOCAL_STYLE
uniform sampler2D local_style_map;
uniform vec4 local_style_mapping;

LocalStyle local_style_at(vec2 point) {
  vec2 place = point * local_style_mapping.xy + local_style_mapping.zw;
  vec4 first = textureLod(local_style_map, place, 0.0);
  vec4 second = textureLod(local_style_map, place + vec2(0, 0.25), 0.0);
  vec4 third = textureLod(local_style_map, place + vec2(0, 0.5), 0.0);
  float masked = textureLod(local_style_map, place + vec2(0, 0.75), 0.0).r;
  return LocalStyle(first.rgb, second.rgb, third.rgb, first.a, second.a, third.a, masked);
}
#else
uniform vec3 stated_colors[3];

LocalStyle local_style_at(vec2 point) {
  return LocalStyle(stated_colors[0], stated_colors[1], stated_colors[2], 0.0, 0.0, 0.0, 0.0);
}
#endif

// A mask lowers the coverage, and so frays the cloud. This fades only the last wisps, which would never quite end.
float last_wisps(LocalStyle here) { return 1.0 - smoothstep(0.72, 1.0, here.masked); }
