// An address names one sight of a scene for good. Addresses are stored, so their form never changes:
//
//   LAYER:LEVEL:COLUMN:ROW   the sight in that cell of the lattice; the column and the row are in base 36
//   LAYER:one                a layer's single sight, or the home galaxy
//   .../2 and .../2/1        the second planet of that sun, and that planet's first moon
//   .../8 and .../8/30       that sun's belt, and the belt's 30th largest rock; its comets are 9 and 10
//
// In the layer's name, an ASCII character other than a letter, a digit, _ or - is written as %XX.
#pragma once

#include "catalogue/catalogue.hpp"

namespace sky {

/// It has no spaces or commas, and is the same from every view.
std::string address_of(const Scene& scene, const Landmark& sight);

/// That of a layer's single sight.
std::string placed_address_of(const Layer& layer);

/// The address after a layer has been renamed. It is the same if it is in another layer.
std::string renamed_in_address(const std::string& address, std::string_view old_name,
                               std::string_view new_name);

/// Throws InputError for text that is an address in no scene.
void check_form_of_address(std::string_view address);

/// The sight that an address names, even if its layer is hidden. Throws InputError, which says what is wrong
/// with it.
Landmark sight_at(const Scene& scene, std::string_view address);

}  // namespace sky
