// Groups of tunables that several layer types share.
#pragma once

#include "scene/parameter.hpp"
#include "world/view.hpp"

namespace sky {

/// Gathers a layer into lanes like the Milky Way. Layers with one angle and parallax share their lanes.
struct Band {
  double amount = 0;
  double angle = 20;
  double width = 0.2;

  void declare(Parameters& parameters);
  bool operator==(const Band&) const = default;
};

/// A mask that thins a star layer into clouds and voids.
struct Clustering {
  double amount = 0;
  double size = 0.4;
  Band band;

  void declare(Parameters& parameters);
  bool operator==(const Clustering&) const = default;
};

/// The size and colour of the dot at a star's heart.
struct StarLook {
  double size = 1;
  double intensity = 1;
  double saturation = 1;
  double temperature = 6500;
  double temperature_spread = 1.1;
  double twinkle = 0;
  double twinkle_speed = 3;

  void declare(Parameters& parameters);
  bool operator==(const StarLook&) const = default;
  /// In kelvins. The low 8 bits of a star's id are its shade, from the coolest to the hottest.
  double temperature_of(uint64_t id) const;
  /// The effort of drawing one such dot; 1 at the usual size.
  double work() const { return 0.6 + 0.4 * size * size; }
};

/// What surrounds a bright star.
struct Glare {
  double glow = 1;
  double spikes = 1;
  int spike_count = 4;
  double spike_angle = 0;
  double illumination = 1;
  double steadiness = 0;

  void declare(Parameters& parameters);
  bool operator==(const Glare&) const = default;
};

/// Where a finite thing is in the world, and the zoom at which it has its stated size.
struct Placement {
  Coordinate x;
  Coordinate y;
  double zoom = 0;

  void declare(Parameters& parameters, bool active = true);
  bool operator==(const Placement&) const = default;
  /// How many times its stated size it looks from `view`. Kept within the range of a float.
  double magnification(const View& view) const;
};

inline constexpr Range kIlluminationRange{0, 4, "×"};

}  // namespace sky
