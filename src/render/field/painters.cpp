#include "render/nebula/nebula_painter.hpp"
#include "render/sights/cluster_painter.hpp"
#include "render/sights/galaxy_painter.hpp"
#include "render/sights/shell_painter.hpp"
#include "render/sights/system_painter.hpp"

namespace sky {

Painters make_painters() {
  Painters painters;
  painters.push_back(std::make_unique<NebulaPainter>());
  painters.push_back(std::make_unique<GalaxyPainter>());
  painters.push_back(std::make_unique<ClusterPainter>());
  painters.push_back(std::make_unique<ShellPainter>());
  painters.push_back(std::make_unique<SystemPainter>());
  painters.push_back(std::make_unique<PlanetPainter>());
  return painters;
}

}  // namespace sky
