#include "scene/layers/parts/parts.hpp"

#include <cmath>

namespace sky {

void Band::declare(Parameters& parameters) {
  parameters.add("band", amount, {0, 1}, "Gathers the layer into a band like the Milky Way");
  parameters.when(amount > 0);
  parameters.add("band_angle", angle, {-90, 90, "°"}, "Slope of the band");
  parameters.add("band_width", width, {0.03, 0.6, "heights", Scale::kLog}, "Half the thickness of the band");
  parameters.label({{"band", "Milky Way band"}});
}

void Clustering::declare(Parameters& parameters) {
  parameters.group("Clustering");
  parameters.add("clustering", amount, {0, 1}, "Thins the stars into clouds, lanes and voids");
  parameters.when(amount > 0);
  parameters.add("cluster_size", size, {0.1, 2, "heights", Scale::kLog}, "Size of the clouds and voids");
  parameters.label({{"clustering", "Clumping"}, {"cluster_size", "Size of clumps"}});
  parameters.vary({"clustering"});
  parameters.when(true);
  band.declare(parameters);
}

void StarLook::declare(Parameters& parameters) {
  parameters.group("Stars");
  parameters.add("size", size, {0.5, 4, "px", Scale::kLog}, "Width of a star's core");
  parameters.add("intensity", intensity, {0.02, 20, "×", Scale::kLog}, "Multiplies the light of every star");
  parameters.add("saturation", saturation, {0, 2.5}, "0 is grey and 1 is true black-body colour");
  parameters.when(saturation > 0);
  parameters.add("temperature", temperature, {2500, 20000, "K", Scale::kLog},
                 "Temperature of the median star: low is red, high is blue");
  parameters.add("temperature_spread", temperature_spread, {0, 2, "doublings"},
                 "How far temperatures range either side of the median");
  parameters.when(true);
  parameters.add("twinkle", twinkle, {0, 1}, "How much a star's light wavers as time runs");
  parameters.when(twinkle > 0);
  parameters.add("twinkle_speed", twinkle_speed, {0.1, 10, "Hz", Scale::kLog}, "How fast stars twinkle");
  parameters.label({{"size", "Star size"},
                    {"intensity", "Star brightness"},
                    {"saturation", "Colour strength"},
                    {"temperature", "Red to blue"},
                    {"temperature_spread", "Range of colour"}});
  parameters.vary({"intensity", "temperature"});
}

double StarLook::temperature_of(uint64_t id) const {
  // A triangular distribution: most stars are near the median.
  const double share = (double(id & 255) + 0.5) / 128 - 1;
  const double offset = std::copysign(1 - std::sqrt(1 - std::abs(share)), share);
  return temperature * std::exp2(temperature_spread * offset * 1.3);
}

void Glare::declare(Parameters& parameters) {
  parameters.group("Glare");
  parameters.add("glow", glow, {0, 3, "×"}, "Soft light around bright stars");
  parameters.add("spikes", spikes, {0, 3, "×"}, "Diffraction spikes on the brightest stars");
  parameters.when(spikes > 0);
  parameters.add("spike_count", spike_count, {2, 8}, "Number of spikes on a star");
  parameters.add("spike_angle", spike_angle, {-90, 90, "°"}, "Turns the spikes");
  parameters.when(true);
  parameters.add("illumination", illumination, kIlluminationRange,
                 "How strongly bright stars light nearby nebulae");
  parameters.add("steadiness", steadiness, {0, 1},
                 "Widens the cores of bright stars, so that they do not flicker in a slow pan");
  parameters.label({{"illumination", "Stars light the gas"}});
  parameters.vary({"spikes", "spike_angle"});
}

void Placement::declare(Parameters& parameters, bool active) {
  parameters.group("Place");
  parameters.when(active);
  parameters.add("x", x, "Where its centre is, in world units to the right");
  parameters.add("y", y, "Where its centre is, in world units up");
  parameters.add("zoom", zoom, {-kMaxZoom, kMaxZoom, "doublings"},
                 "The view's zoom at which it has its stated size");
  parameters.label({{"x", "Position x"}, {"y", "Position y"}, {"zoom", "Sized for zoom"}});
}

double Placement::magnification(const View& view) const {
  return std::exp2(std::clamp(view.zoom - zoom, -60.0, 60.0));
}

}  // namespace sky
