// What a nebula is like at one place. With CLIMATE, that comes from the map of ClimateMap in
// render/nebula/climate_map.hpp, whose four panes lie one above another.

struct Climate {
  vec3 color, second_color, hot_color;  // Linear.
  float more_gas, more_dust;
  float cleared;  // From 0 to 1, around a large sight.
  float masked;   // From 0 to 1.
};

#ifdef CLIMATE
uniform sampler2D climate_map;
uniform vec4 climate_mapping;

Climate climate_at(vec2 point) {
  vec2 place = point * climate_mapping.xy + climate_mapping.zw;
  vec4 first = textureLod(climate_map, place, 0.0);
  vec4 second = textureLod(climate_map, place + vec2(0, 0.25), 0.0);
  vec4 third = textureLod(climate_map, place + vec2(0, 0.5), 0.0);
  float masked = textureLod(climate_map, place + vec2(0, 0.75), 0.0).r;
  return Climate(first.rgb, second.rgb, third.rgb, first.a, second.a, third.a, masked);
}
#else
uniform vec3 stated_colors[3];

Climate climate_at(vec2 point) {
  return Climate(stated_colors[0], stated_colors[1], stated_colors[2], 0.0, 0.0, 0.0, 0.0);
}
#endif

// A mask lowers the coverage, and so frays the cloud. This fades only the last wisps, which would never quite end.
float last_wisps(Climate here) { return 1.0 - smoothstep(0.72, 1.0, here.masked); }
