// What code may ask of a sight. It must not read the words of a card.
#pragma once

#include <array>
#include <bitset>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace sky {

/// What a planet or a moon can be searched by.
enum class Trait { kRings, kSeas, kAir, kCities, kLargeMoon, kTwoSuns, kMoons, kDoublePlanet, kGround };
inline constexpr std::array<std::string_view, 9> kTraitNames{
    "rings", "seas", "air", "cities", "large-moon", "two-suns", "moons", "double-planet", "ground"};

class Traits {
 public:
  Traits() = default;
  Traits(std::initializer_list<Trait> traits) {
    for (const Trait trait : traits) set(trait);
  }

  void set(Trait trait, bool has_it = true) { bits_.set(size_t(trait), has_it); }
  void add(const Traits& others) { bits_ |= others.bits_; }
  bool has(Trait trait) const { return bits_.test(size_t(trait)); }
  bool has_all(const Traits& wanted) const { return (bits_ & wanted.bits_) == wanted.bits_; }
  bool has_any(const Traits& wanted) const { return (bits_ & wanted.bits_).any(); }
  bool empty() const { return bits_.none(); }
  bool operator==(const Traits&) const = default;

  std::vector<std::string> names() const {
    std::vector<std::string> all;
    for (size_t index = 0; index < bits_.size(); ++index) {
      if (bits_.test(index)) all.emplace_back(kTraitNames[index]);
    }
    return all;
  }

 private:
  std::bitset<kTraitNames.size()> bits_;
};

/// The physical figures of a sun or a world.
struct Figures {
  static constexpr double kEarthRadiusKm = 6371;

  double radius_km = 0;
  double mass = 0;                    ///< In the Earth's.
  double kelvin = 0;                  ///< The mean, at the ground or at the tops of the clouds.
  std::optional<double> day_hours{};  ///< One turn among the stars. A classic body cannot turn.
  bool is_locked = false;             ///< It keeps one side to its sun.
  double albedo = 0;                  ///< The rest are 0 for a sun.
  double distance_au = 0;             ///< From its sun.
  double luminosity = 0;              ///< Of that sun, in ours.
  double pressure = 0;                ///< Of its air, in bars. A giant's has no bottom, and this is 0.
  const char* air = nullptr;          ///< What that is made of, if there is any.

  /// In the Earth's.
  double gravity() const { return mass * (kEarthRadiusKm / radius_km) * (kEarthRadiusKm / radius_km); }
};

}  // namespace sky
