#include "scene/random_scene.hpp"
namespace sky { Scene random_scene(const std::string&) {return {};} std::string fresh_seed() {return "a";} }
