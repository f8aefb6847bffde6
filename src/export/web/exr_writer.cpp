// OpenEXR is large, so the viewer in the browser does without it.
#include "export/writers/image_writer.hpp"
#include "storage/advice.hpp"
#include "world/error.hpp"

namespace sky {

std::unique_ptr<ImageWriter> open_exr(const Path& /*path*/, const Shot& /*shot*/) {
  throw InputError(kExrNeedsDesktop);
}

}  // namespace sky
