#include "landing/land.hpp"

#include "world/shader_constants.hpp"

namespace sky {
namespace {

const char* landform_of(WorldClass world_class) {
  using enum Worlds::Class;
  switch (world_class) {
    case kTemperate:
    case kOcean:
    case kEyeball: return "landing/landforms/ranges.frag";
    case kDesert: return "landing/landforms/desert.frag";
    case kFrozen:
    case kCrackedIce: return "landing/landforms/ice.frag";
    case kLava:
    case kSulphur: return "landing/landforms/volcanic.frag";
    case kHazy:
    case kVeiled: return "landing/landforms/plains.frag";
    default: return "landing/landforms/regolith.frag";
  }
}

}  // namespace

Land Land::of(const Scene& scene, const NearBody& body) {
  using enum Worlds::Class;
  const Planet& world = body.world.value();
  const WorldClass world_class = world.world_class;
  const auto is_one_of = [&](std::initializer_list<WorldClass> classes) {
    return std::find(classes.begin(), classes.end(), world_class) != classes.end();
  };
  Land land{{body.sight.id,
             world_class,
             {world.colors.light, world.colors.dark, world.colors.accent},
             world.relief,
             world.sea,
             world.craters,
             world.ice_caps,
             world.glow,
             world.storms},
            Atmosphere::of(world)};
  const ColorImage* image = scene.layers[body.layer].parts().image;
  const bool is_pictured = image != nullptr && !image->empty() && body.sight.parent == 0;
  if (is_pictured) land.ground.picture = *image;
  land.shader = landform_of(is_pictured ? kBarren : world_class);
  land.variant = !is_pictured && is_one_of({kCrackedIce, kSulphur, kLump, kRock}) ? 1 : 0;
  land.has_sea = !is_pictured && is_one_of({kTemperate, kOcean, kEyeball, kLava, kSulphur, kHazy});
  land.highest = (land.has_sea || world_class == kVeiled ? 1.5 + 6 * std::min(world.relief, 2.0)
                                                         : 60 * (1 + world.relief));
  land.has_mirror = land.has_sea && !is_one_of({kLava, kSulphur});
  if (is_one_of({kDesert, kCrackedIce, kSulphur})) land.steepest = 1.5;
  if (!is_round(world_class)) {
    land.highest = 0.9 * glsl::kLandRadius;
    land.finest_octave = -7;
    land.base_levels = 6;
  }
  const auto clouds = float(std::min(2 * world.clouds, 1.0));
  if (is_one_of({kTemperate, kOcean, kEyeball})) land.cloud_amounts = {clouds, std::min(world.clouds, 1.0)};
  if (world_class == kDesert) land.cloud_amounts = {0.6F * clouds, 0.25F + 0.3F * clouds};
  if (world_class == kLava) land.cloud_amounts = {clouds, 0};
  if (is_one_of({kHazy, kVeiled})) land.cloud_amounts = {0, 0.7F * clouds};
  if (world_class == kDesert) land.cloud_heights = {9, 22};
  if (world.air == 0) land.cloud_amounts = {0, 0};
  if (world_class == kLava) land.underglow = to_linear(world.colors.accent) * float(0.03 + 0.05 * world.glow);
  if (is_one_of({kHazy, kVeiled})) land.airglow = 0.012F * to_linear(world.colors.air);
  return land;
}

}  // namespace sky
