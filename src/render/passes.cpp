#include "render/field/field_pass.hpp"
#include "render/nest/nest_pass.hpp"
#include "render/stars/star_pass.hpp"

namespace sky {

Passes make_passes(Shaders& shaders, MapStore& maps) {
  Passes passes;
  passes.push_back(std::make_unique<StarPass>(shaders, maps));
  passes.push_back(std::make_unique<FieldPass>(shaders));
  passes.push_back(std::make_unique<NestPass>(shaders));
  return passes;
}

}  // namespace sky
