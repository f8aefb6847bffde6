#include "formats/pictures/color_picture.hpp"
#include "fuzz.hpp"

/// What a scene stores of a picture must read back as the same pixels.
void read_input(std::string_view input) {
  sky::stored_color_image(std::string(input));  // This refuses large ones, which would only slow the fuzzer.
  const sky::ColorImage image = sky::import_color_image(input);
  if (sky::stored_color_image(image.data()->file).data()->pixels != image.data()->pixels) std::abort();
}
