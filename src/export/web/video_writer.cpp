// A page cannot start ffmpeg.
#include "export/writers/image_writer.hpp"
#include "storage/advice.hpp"
#include "world/error.hpp"

namespace sky {

std::unique_ptr<ImageWriter> open_video(const Path& /*path*/, const Shot& /*shot*/,
                                        const ImageSettings& /*image*/, double /*frames_a_second*/) {
  throw InputError(kVideoNeedsDesktop);
}

}  // namespace sky
