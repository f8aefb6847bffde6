#include "scene/parameter.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>

#include "scene/names.hpp"

namespace sky {

namespace {

/// A wide range is even within about this far of zero, and logarithmic beyond.
double even_part(const Range& range) {
  const bool wide = range.max - range.min >= 100 && range.min <= 0 && range.unit != "°";
  return wide ? range.max / 300 : 0;
}

double warped(double value, const Range& range) {
  if (range.scale == Scale::kLog) return exact_log2(value);
  return even_part(range) > 0 ? std::asinh(value / even_part(range)) : value;
}

}  // namespace

double share_of(double value, const Range& range) {
  return (warped(value, range) - warped(range.min, range)) /
         (warped(range.max, range) - warped(range.min, range));
}

double value_at(double share, const Range& range) {
  const double place = std::lerp(warped(range.min, range), warped(range.max, range), share);
  const double value = range.scale == Scale::kLog ? exact_exp2(place)
                       : even_part(range) > 0     ? even_part(range) * std::sinh(place)
                                                  : place;
  // Rounded to a step that a person would type.
  const double span = range.scale == Scale::kLog ? value
                      : even_part(range) > 0     ? std::abs(value) + even_part(range)
                                                 : range.max - range.min;
  double steps_a_unit = 1;
  while (span * steps_a_unit < 100) steps_a_unit *= 10;
  return std::clamp(std::round(value * steps_a_unit) / steps_a_unit + 0.0, range.min, range.max);
}

Parameter& Parameters::declared(std::string_view key) {
  const auto found =
      std::find_if(list_.begin(), list_.end(), [&](const Parameter& one) { return one.key == key; });
  if (found == list_.end()) throw std::logic_error("no parameter is declared as " + std::string(key));
  return *found;
}

void Parameters::label(Labels labels) {
  for (const auto& [key, words] : labels) declared(key).label = words;
}

void Parameters::open_with(Labels labels) {
  label(labels);
  int place = 0;
  for (const auto& entry : labels) declared(entry.first).prominence = ++place;
}

void Parameters::vary(std::initializer_list<std::string_view> keys) {
  for (const std::string_view key : keys) declared(key).varies = true;
}

std::string_view Parameter::type_name() const {
  constexpr std::array<std::string_view, std::variant_size_v<Value>> kNames{
      "bool", "int", "float", "text", "color", "coordinate", "curve", "image", "palette", "image"};
  const Value value = get();
  return std::holds_alternative<std::string>(value) && !choices.empty() ? "choice" : kNames[value.index()];
}

const Parameter& Parameters::find(std::string_view key) const {
  for (const Parameter& parameter : list_) {
    if (parameter.key == key) return parameter;
  }
  std::vector<std::string_view> keys;
  keys.reserve(list_.size());
  for (const Parameter& parameter : list_) keys.push_back(parameter.key);
  return list_[match_name(key, keys, "key")];
}

}  // namespace sky
