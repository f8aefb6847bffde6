// The maps of a body that stand in for its own shader. See BodyMaps in render/visiting/body_maps.hpp. There are two
// of each, and `fade` leads from the first to the second.
uniform sampler2D image, second_image;
uniform sampler2D surroundings, second_surroundings;
uniform mat3 to_map, to_second_map;
uniform vec4 foveas;  // Of the two surface maps, and of the two of the surroundings.
uniform float fade;

vec4 mapped_surface(vec3 normal) {
  vec4 found = textureLod(image, 0.5 + 0.5 * on_surface_map(to_map * normal, foveas.x), 0.0);
  if (fade == 0.0) return found;
  return mix(found, textureLod(second_image, 0.5 + 0.5 * on_surface_map(to_second_map * normal, foveas.y), 0.0), fade);
}

vec4 mapped_surroundings(vec2 point) {
  vec4 found = textureLod(surroundings, 0.5 + 0.5 * on_surroundings_map(point, foveas.z), 0.0);
  if (fade == 0.0) return found;
  return mix(found, textureLod(second_surroundings, 0.5 + 0.5 * on_surroundings_map(point, foveas.w), 0.0), fade);
}
