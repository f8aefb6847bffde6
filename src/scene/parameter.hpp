// Each tunable is declared once, beside its field. Panels, scene files, --set, validation and the
// parameter reference all work from the list that those declarations build.
#pragma once

#include <functional>
#include <glm/vec2.hpp>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "scene/color_image.hpp"
#include "scene/grey_image.hpp"
#include "scene/pixel_palette.hpp"
#include "world/color.hpp"
#include "world/coordinate.hpp"

namespace sky {

/// Straight segments through (x, y) points in order of x. Two points with one x make a step.
using Curve = std::vector<glm::dvec2>;

/// A choice is held as its name.
using Value = std::variant<bool, int, double, std::string, Color, Coordinate, Curve, GreyImage, PixelPalette,
                           ColorImage>;

enum class Scale { kLinear, kLog };

struct Range {
  double min = 0;
  double max = 0;
  std::string_view unit{};
  Scale scale = Scale::kLinear;
};

/// How far along its slider a value is, from 0 to 1, and back. A wide range about zero is finest there.
double share_of(double value, const Range& range);
double value_at(double share, const Range& range);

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

  std::string_view label{};  ///< What the panels call it, if that is not its key.
  int prominence = 0;        ///< From 1 on, its place among the few controls that a layer opens with.
  bool varies = false;       ///< Whether variations change it.

  /// "bool", "int", "float", "text", "choice", "color", "coordinate", "curve", "image" or "palette".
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

  void add(std::string_view key, PixelPalette& field, std::string_view help) {
    add(key, field, Range{}, help);
    list_.back().choices = built_in_palette_names();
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

  // These mark keys that are already declared.
  using Labels = std::initializer_list<std::pair<std::string_view, std::string_view>>;
  void label(Labels labels);
  /// The controls that people ask for first, in plain words.
  void open_with(Labels labels);
  void vary(std::initializer_list<std::string_view> keys);

  const std::vector<Parameter>& list() const { return list_; }
  auto begin() const { return list_.begin(); }
  auto end() const { return list_.end(); }

  /// Forgives letter case. Throws InputError, with the nearest key, if there is none.
  const Parameter& find(std::string_view key) const;

 private:
  Parameter& declared(std::string_view key);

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
