// Each tunable is declared once, beside its field. Panels, scene files, --set, validation and the
// parameter reference all work from the list that those declarations build.
#pragma once

#include <functional>
#include <glm/vec2.hpp>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "scene/grey_image.hpp"
#include "world/color.hpp"
#include "world/coordinate.hpp"

namespace sky {

/// Straight segments through (x, y) points in order of x. Two points with one x make a step.
using Curve = std::vector<glm::dvec2>;

/// A choice is held as its name.
using Value = std::variant<bool, int, double, std::string, Color, Coordinate, Curve, GreyImage>;

enum class Scale { kLinear, kLog };

struct Range {
  double min = 0;
  double max = 0;
  std::string_view unit{};
  Scale scale = Scale::kLinear;
};

/// One tunable, bound to the field that holds it. Valid while that field stays where it is.
struct Parameter {
  std::string_view key;
  std::string_view help;
  std::string_view group;
  Range range;  ///< For numbers, and for the x of a curve.
  std::vector<std::string_view> choices;
  bool active = true;  ///< False while other settings leave it without effect.
  std::function<Value()> get;
  std::function<void(const Value&)> set;

  /// "bool", "int", "float", "text", "choice", "color", "coordinate", "curve" or "image".
  std::string_view type_name() const;
};

/// Collects declarations. `group` and `when` apply to those that follow.
class Parameters {
 public:
  void group(std::string_view name) {
    group_ = name;
    active_ = true;
  }
  void when(bool active) { active_ = active; }

  template <class Field>
  void add(std::string_view key, Field& field, Range range, std::string_view help) {
    list_.push_back({key,
                     help,
                     group_,
                     range,
                     {},
                     active_,
                     [&field] { return Value(field); },
                     [&field](const Value& value) { field = std::get<Field>(value); }});
  }

  template <class Field>
  void add(std::string_view key, Field& field, std::string_view help) {
    add(key, field, Range{}, help);
  }

  /// `names` are in the order of the enumerators.
  template <class Enum>
  void choice(std::string_view key, Enum& field, const std::vector<std::string_view>& names,
              std::string_view help) {
    const auto set = [&field, names](const Value& value) {
      for (size_t index = 0; index < names.size(); ++index) {
        if (names[index] == std::get<std::string>(value)) field = Enum(index);
      }
    };
    list_.push_back({key,
                     help,
                     group_,
                     {},
                     names,
                     active_,
                     [&field, names] { return Value(std::string(names[size_t(field)])); },
                     set});
  }

  const std::vector<Parameter>& list() const { return list_; }
  auto begin() const { return list_.begin(); }
  auto end() const { return list_.end(); }

  /// Forgives letter case. Throws InputError, with the nearest key, if there is none.
  const Parameter& find(std::string_view key) const;

 private:
  std::vector<Parameter> list_;
  std::string_view group_;
  bool active_ = true;
};

template <class Settings>
Parameters parameters_of(Settings& settings) {
  Parameters parameters;
  settings.declare(parameters);
  return parameters;
}

}  // namespace sky
