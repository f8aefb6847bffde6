// `starfield params`: the declarations as text, as JSON, or as the manual's reference page.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/terminal.hpp"
#include "formats/values.hpp"
#include "scene/scene.hpp"

namespace sky {
namespace {

using Json = nlohmann::ordered_json;

void for_each_section(
    const std::function<void(std::string_view, std::string_view, const Parameters&)>& visit) {
  Scene scene;
  visit("scene", "The keys at the top of a scene file", parameters_of(scene));
  visit("view", "Where the camera is", view_parameters(scene));
  visit("camera", "A perspective camera at one body, in place of the view", parameters_of(scene.camera));
  visit("image", "How the summed light becomes a picture", parameters_of(scene.image));
  for (Layer layer : layer_types()) visit(layer.type(), layer.summary(), parameters_of(layer));
}

bool is_number(const Parameter& parameter) {
  return parameter.type_name() == "int" || parameter.type_name() == "float";
}

Json as_json(std::string_view section, const Parameter& parameter) {
  const Value value = parameter.get();
  const std::string text = format_value(value);
  const bool bare =
      is_number(parameter) || parameter.type_name() == "bool" || parameter.type_name() == "curve";
  const auto limit = [&](double end) {
    return !is_number(parameter) ? Json() : (parameter.type_name() == "int" ? Json(int(end)) : Json(end));
  };
  Json entry{{"layer", section},
             {"key", parameter.key},
             {"type", parameter.type_name()},
             {"default", bare ? Json::parse(text) : Json(text)},
             {"min", limit(parameter.range.min)},
             {"max", limit(parameter.range.max)},
             {"help", parameter.help},
             {"unit", parameter.range.unit},
             {"group", parameter.group}};
  if (!parameter.choices.empty()) entry["choices"] = parameter.choices;
  return entry;
}

std::string allowed(const Parameter& parameter) {
  if (!parameter.choices.empty()) return fmt::format("{}", fmt::join(parameter.choices, ", "));
  if (!is_number(parameter)) return std::string(parameter.type_name());
  return fmt::format("{} to {}{}{}", parameter.range.min, parameter.range.max,
                     parameter.range.unit.empty() ? "" : " ", parameter.range.unit);
}

std::string shown_default(const Parameter& parameter) {
  const Value value = parameter.get();
  if (const auto* number = std::get_if<double>(&value)) return fmt::format("{:g}", *number);
  return parameter.type_name() == "image" ? "none" : format_value(value);
}

void print_markdown() {
  print(
      "# Parameters\n\n`starfield params --markdown` writes this page from the declarations in the code.\n"
      "Use a key in a [scene file](scene-files.md), or as `--set LAYER.KEY=VALUE`.\n"
      "A `px` is 1/1080 of the view's height at any resolution, and `widths` are those of a 16:9 view.\n");
  for_each_section([](std::string_view section, std::string_view summary, const Parameters& parameters) {
    print(fmt::format("\n## {}\n\n{}.\n\n| key | default | values | meaning |\n|---|---|---|---|\n", section,
                      summary));
    for (const Parameter& parameter : parameters) {
      print(fmt::format("| `{}` | `{}` | {} | {} |\n", parameter.key, shown_default(parameter),
                        allowed(parameter), parameter.help));
    }
  });
}

}  // namespace

void list_parameters(const Arguments& arguments) {
  if (arguments.markdown) return print_markdown();
  Json list = Json::array();
  for_each_section([&](std::string_view section, std::string_view /*summary*/, const Parameters& parameters) {
    for (const Parameter& parameter : parameters) {
      list.push_back(as_json(section, parameter));
      if (!arguments.json)
        print(fmt::format("{}.{} = {} ({}): {}\n", section, parameter.key, shown_default(parameter),
                          allowed(parameter), parameter.help));
    }
  });
  if (arguments.json) print(list.dump(2) + "\n");
}

}  // namespace sky
