#include "export/sight_table.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "catalogue/address.hpp"
#include "catalogue/eclipses.hpp"
#include "catalogue/family_tree.hpp"
#include "sights/classes.hpp"
#include "sights/sight_kind.hpp"
#include "visiting/in_view.hpp"

namespace sky {
namespace {

std::vector<Landmark> sights_in_picture(const Scene& scene, const SightQuery& query) {
  const PictureOutline picture = scene.outline(query.in_view.value());
  std::vector<SeenSight> seen = visible_sights(scene, picture.bounds());
  std::stable_sort(seen.begin(), seen.end(), [](const SeenSight& one, const SeenSight& other) {
    return one.sight.radius > other.sight.radius;
  });
  const std::string parent = query.within ? address_of(scene, *query.within) : "";
  std::vector<Landmark> found;
  for (const auto& [layer, sight] : seen) {
    const bool reaches_in = picture.distance_to(sight.centre) < sight.radius;
    if (found.size() == query.count || !reaches_in || !query.filter.allows(scene.layers[layer], sight))
      continue;
    const Landmark landmark(scene, layer, sight, scene.view);
    if (!query.within || parent_address_of(scene, landmark) == parent) found.push_back(landmark);
  }
  return found;
}

std::vector<Landmark> sights_of_camera(const Scene& scene, const Neighbourhood& around,
                                       const SightQuery& query) {
  const std::string parent = query.within ? address_of(scene, *query.within) : "";
  std::vector<Landmark> found;
  for (const BodyInView& body :
       bodies_in_view(Eye::of(scene.camera, around), around, Rect::of_picture(query.in_view.value()))) {
    const Landmark sight = sight_at(scene, body.address);
    const Layer& layer = scene.layers[sight.layer];
    if (found.size() < query.count && layer.visible && query.filter.allows(layer, sight.framed) &&
        (!query.within || parent_address_of(scene, sight) == parent))
      found.push_back(sight);
  }
  return found;
}

std::vector<Landmark> answer(const Scene& scene, const SightQuery& query) {
  if (const auto around = query.in_view ? Neighbourhood::around(scene) : std::nullopt)
    return sights_of_camera(scene, *around, query);
  if (query.in_view) return sights_in_picture(scene, query);
  return query.within ? children_of(scene, *query.within, query.count, query.filter)
                      : nearest_sights(scene, query.count, query.filter);
}

/// Its centre from the top left corner, and its radius, to a hundredth of a pixel.
glm::dvec3 place_in_picture(const Scene& scene, const Landmark& sight, glm::ivec2 size) {
  const std::optional<Neighbourhood> around = Neighbourhood::around(scene);
  const BodyInView seen =
      around ? find_in_sky(scene, *around, sight).value()
             : BodyInView{"", Roll(scene.roll).to_screen(sight.centre_in(scene)), sight.radius_in(scene)};
  return glm::round(100.0 * glm::dvec3(to_pixels(seen.centre, size), seen.radius * size.y)) / 100.0;
}

std::string csv_row(const Scene& scene, const Landmark& sight, const SightQuery& query) {
  const Layer& layer = scene.layers[sight.layer];
  std::string row = fmt::format("{},{},{},{},{},{},{},{}", sight.name, layer.type(), csv_text(layer.name),
                                sight.view.x.text(), sight.view.y.text(), sight.view.zoom,
                                sight.description.title, sight.id);
  if (!query.in_view) return row + "\n";
  const glm::dvec3 place = place_in_picture(scene, sight, *query.in_view);
  return row + fmt::format(",{},{},{}\n", place.x, place.y, place.z);
}

void add_to_row(const Figures& figures, nlohmann::ordered_json& row) {
  const auto rounded = [](double value) { return std::stod(fmt::format("{:.5g}", value)); };
  row["radius_km"] = figures.radius_km;
  row["mass"] = rounded(figures.mass);
  row["gravity"] = rounded(figures.gravity());
  row["temperature"] = rounded(figures.kelvin);
  if (figures.day_hours) row["day_hours"] = rounded(*figures.day_hours);
  if (figures.luminosity == 0) return;
  row["albedo"] = figures.albedo;
  row["distance_au"] = rounded(figures.distance_au);
  row["luminosity"] = rounded(figures.luminosity);
}

std::string json_row(const Scene& scene, const Landmark& sight, const SightQuery& query) {
  const Layer& layer = scene.layers[sight.layer];
  const bool has_address = layer.parallax >= kLeastParallax;
  nlohmann::ordered_json row{{"name", sight.name},
                             {"kind", layer.type()},
                             {"layer", layer.name},
                             {"x", sight.view.x.text()},
                             {"y", sight.view.y.text()},
                             {"zoom", sight.view.zoom},
                             {"title", sight.description.title},
                             {"id", std::to_string(sight.id)},
                             {"address", has_address ? address_of(scene, sight) : ""},
                             {"parent", has_address ? parent_address_of(scene, sight) : ""},
                             {"family", kFamilyNames[size_t(sight.family)]},
                             {"class", sight.description.class_name}};
  if (const std::optional<Figures>& figures = sight.description.figures) add_to_row(*figures, row);
  row["traits"] = sight.description.traits.names();
  if (!sight.description.rarity.empty()) row["rare"] = sight.description.rarity;
  if (sight.orbit) {
    row["orbit"] = sight.orbit->semi_major_axis;
    row["period"] = sight.orbit->period;
  }
  if (query.in_view) {
    const glm::dvec3 place = place_in_picture(scene, sight, *query.in_view);
    row["px"] = place.x;
    row["py"] = place.y;
    row["radius"] = place.z;
    if (sight.family == Family::kBlackHole)
      row["shadow"] = std::round(100 * place.z * kind_of(layer)->body_share(sight.framed)) / 100;
  }
  for (const auto& [label, fact] : sight.description.facts) row["facts"][label] = fact;
  return row.dump();
}

}  // namespace

size_t write_sights(const Scene& scene, const SightQuery& query, TableFormat format, const TextSink& sink) {
  const bool csv = format == TableFormat::kCsv;
  sink(csv ? fmt::format("name,kind,layer,x,y,zoom,title,id{}\n", query.in_view ? ",px,py,radius" : "")
           : "[");
  const char* separator = "\n";
  const std::vector<Landmark> sights = answer(scene, query);
  for (const Landmark& sight : sights)
    sink(csv ? csv_row(scene, sight, query)
             : std::exchange(separator, ",\n") + json_row(scene, sight, query));
  if (!csv) sink("\n]\n");
  return sights.size();
}

size_t write_eclipses(const Scene& scene, const Landmark& sight, size_t count, TableFormat format,
                      const TextSink& sink) {
  const bool csv = format == TableFormat::kCsv;
  sink(csv ? "time,kind,begins,ends,planet,moon\n" : "[");
  const char* separator = "\n";
  const std::vector<Eclipse> eclipses = next_eclipses(scene, sight, count);
  for (const Eclipse& one : eclipses) {
    const auto [planet, moon] = one.addresses(scene, sight);
    const nlohmann::ordered_json row{{"time", one.time}, {"kind", one.kind_name()}, {"begins", one.begins},
                                     {"ends", one.ends}, {"planet", planet},        {"moon", moon}};
    sink(csv ? fmt::format("{},{},{},{},{},{}\n", one.time, one.kind_name(), one.begins, one.ends,
                           csv_text(planet), csv_text(moon))
             : std::exchange(separator, ",\n") + row.dump());
  }
  if (!csv) sink("\n]\n");
  return eclipses.size();
}

void write_classes(TableFormat format, const TextSink& sink) {
  const bool csv = format == TableFormat::kCsv;
  sink(csv ? "family,class,title\n" : "[");
  const char* separator = "\n";
  for (const SightClass& one : all_classes()) {
    const std::string_view family = kFamilyNames[size_t(one.family)];
    const nlohmann::ordered_json row{{"family", family}, {"class", one.name}, {"title", one.title}};
    sink(csv ? fmt::format("{},{},{}\n", family, one.name, one.title)
             : std::exchange(separator, ",\n") + row.dump());
  }
  if (!csv) sink("\n]\n");
}

}  // namespace sky
