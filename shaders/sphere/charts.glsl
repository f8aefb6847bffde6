// The three flat skies that are nearest to a direction. See Chart in world/sphere.hpp.

struct Chart {
  vec2 point;       // Where the direction lies in this chart's flat sky, in view heights.
  float shortfall;  // 0 for the nearest chart, and larger the farther the direction is beyond this chart's border.
  uint salt;
  vec3 right;  // The chart's x axis, carried along the sphere to the direction.
};

Chart nearest_chart, second_chart, third_chart;
vec4 chart_turns;  // The x axes of the second and the third, in the axes of the nearest.

Chart chart_toward(vec3 ray, vec3 ahead, vec3 right, int number) {
  float closeness = dot(ray, ahead);
  vec2 point = vec2(dot(ray, right), dot(ray, cross(ahead, right))) * safe_sqrt(2.0 / (1.0 + closeness));
  vec3 sizes = abs(ray);
  return Chart(point * sphere_radius, max(sizes.x, max(sizes.y, sizes.z)) - closeness, uint(number) * 0x9E3779B9u,
               right - (ahead + ray) * dot(right, ray) / (1.0 + closeness));
}

void put_in_order(inout Chart nearer, inout Chart farther) {
  if (nearer.shortfall <= farther.shortfall) return;
  Chart kept = nearer;
  nearer = farther;
  farther = kept;
}

void find_charts(vec3 ray) {
  ivec3 behind = ivec3(lessThan(ray, vec3(0)));
  vec3 side = vec3(1 - 2 * behind);
  nearest_chart = chart_toward(ray, vec3(0, 0, side.z), vec3(side.z, 0, 0), behind.z);
  second_chart = chart_toward(ray, vec3(side.x, 0, 0), vec3(0, 0, -side.x), 2 + behind.x);
  third_chart = chart_toward(ray, vec3(0, side.y, 0), vec3(1, 0, 0), 4 + behind.y);
  put_in_order(nearest_chart, second_chart);
  put_in_order(second_chart, third_chart);
  put_in_order(nearest_chart, second_chart);
  vec3 right = nearest_chart.right, up = cross(ray, right);
  chart_turns = vec4(dot(second_chart.right, right), dot(second_chart.right, up), dot(third_chart.right, right),
                     dot(third_chart.right, up));
}

// How much of each chart's noise is taken, for cells of this size in view heights. The squares add up to 1, so a
// mix is noise like any other. Small cells are mixed only near a border, which saves most of the work.
vec3 chart_weights(float cell_size) {
  const float kCellsMixed = 1.5;
  const float kWidestMix = 0.65;  // From 0.71 on, a fourth chart would be needed.
  float width = min(kCellsMixed * cell_size / sphere_radius, kWidestMix);
  vec2 others = smoothstep(0.0, 1.0, 1.0 - vec2(second_chart.shortfall, third_chart.shortfall) / width);
  return safe_normalize(vec3(1.0, others));
}

// These two describe the chart of this `rank`, where 0 is the nearest.
vec2 chart_point(int rank) {
  return rank == 0 ? nearest_chart.point : rank == 1 ? second_chart.point : third_chart.point;
}
uint chart_salt(int rank) { return rank == 0 ? nearest_chart.salt : rank == 1 ? second_chart.salt : third_chart.salt; }

// Turns a vector from the axes of the chart of this `rank` into those of the nearest chart.
vec2 in_common_axes(int rank, vec2 own) {
  vec2 turn = rank == 0 ? vec2(1, 0) : rank == 1 ? chart_turns.xy : chart_turns.zw;
  return own.x * turn + own.y * vec2(-turn.y, turn.x);
}
