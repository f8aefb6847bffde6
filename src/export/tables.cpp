#include "export/tables.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "catalogue/star_addresses.hpp"
#include "scene/names.hpp"
#include "scene/star_color.hpp"
#include "sights/resolved_scene.hpp"
#include "stars/star_source.hpp"
#include "storage/atomic_file.hpp"
#include "tasks/executor.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

class TableJob final : public Job {
 public:
  TableJob(const Path& path, TableWriter write) : format_(table_format(path)), file_(path) {
    writing_ = tasks::Task<void>([this, write = std::move(write)] {
      MapStore maps;
      write(maps, format_, [this](std::string_view text) {
        tasks::throw_if_cancelled();
        file_.write(text);
      });
      file_.commit();
    });
  }

  bool step() override {
    if (!writing_.ready(std::chrono::milliseconds(4))) return false;
    writing_.get();
    return true;
  }
  /// The number of rows is not known until the last is written.
  double progress() const override { return 0; }

 private:
  TableFormat format_;
  AtomicFile file_;
  tasks::Task<void> writing_;
};

/// Spreadsheets read "true", "Jan 5" and the like as values, and anything that starts with a sign as a
/// formula.
bool looks_like_a_value(std::string_view text) {
  const std::string folded = fold_name(text);
  if (folded.empty() || folded == "true" || folded == "false") return true;
  if (uint8_t(folded[0]) < 0x80 && (folded[0] < 'a' || folded[0] > 'z') && text[0] != '_') return true;
  constexpr std::array<std::string_view, 12> kMonths{"january",   "february", "march",    "april",
                                                     "may",       "june",     "july",     "august",
                                                     "september", "october",  "november", "december"};
  const size_t letters = folded.find_first_of("0123456789_/.");
  return letters != std::string::npos && letters >= 3 &&
         folded.find_first_not_of("0123456789_/.,", letters) == std::string::npos &&
         std::any_of(kMonths.begin(), kMonths.end(),
                     [&](std::string_view month) { return month.starts_with(folded.substr(0, letters)); });
}

void write_map_stars(const StarMap& settings, const PlacedMap& map, bool named, bool csv,
                     const TextSink& sink) {
  sink(csv ? fmt::format("x,y,id,brightness,temperature{}\n", named ? ",name" : "") : "[");
  map.for_each_star(map.star_count, [&](size_t number, glm::dvec2 place) {
    const Star star = map.star(number);
    const double kelvin = settings.look.temperature_of(star.id);
    const std::string name = !named ? ""
                             : csv  ? "," + map.names[number]
                                    : R"(, "name": ")" + map.names[number] + '"';
    sink(csv ? fmt::format("{},{},{},{:.4f},{:.0f}{}\n", place.x, place.y, star.id, star.brightness, kelvin,
                           name)
             : fmt::format(
                   R"({}{{"x": {}, "y": {}, "id": "{}", "brightness": {:.4f}, "temperature": {:.0f}{}}})",
                   number == 0 ? "\n" : ",\n", place.x, place.y, star.id, star.brightness, kelvin, name));
  });
}

void write_lanes(const StarMap& settings, const PlacedMap& map, bool csv, const TextSink& sink) {
  sink(csv ? "from,to,length\n" : "[");
  const char* separator = "\n";
  for (const Lane& lane : map.lanes.at(settings.lanes)) {
    const uint64_t from = map.star(lane.from).id;
    const uint64_t to = map.star(lane.to).id;
    sink(csv ? fmt::format("{},{},{}\n", from, to, lane.length)
             : fmt::format(R"({}{{"from": "{}", "to": "{}", "length": {}}})", std::exchange(separator, ",\n"),
                           from, to, lane.length));
  }
}

void write_whole_map(const StarMap& settings, const PlacedMap& map, const TextSink& sink) {
  sink(fmt::format(R"({{"width": {}, "height": {}, "stars": )", map.recipe.width, map.recipe.height));
  write_map_stars(settings, map, /*named=*/true, /*csv=*/false, sink);
  sink("\n], \"lanes\": ");
  write_lanes(settings, map, /*csv=*/false, sink);
  sink("\n]}\n");
}

}  // namespace

std::string csv_text(std::string_view text) {
  std::string cell = looks_like_a_value(text) ? "'" : "";
  for (const char letter : text) cell.append(letter == '"' ? 2 : 1, letter);
  return text.find_first_of(",;\"\t\r\n") == std::string_view::npos ? cell : '"' + cell + '"';
}

void write_stars(const Scene& scene, glm::ivec2 size, bool addresses, MapStore& maps, TableFormat format,
                 const TextSink& sink) {
  const bool csv = format == TableFormat::kCsv;
  sink(csv ? fmt::format("layer,id,x,y,brightness{}\n", addresses ? ",address" : "") : "[");
  StarAddresses sun_addresses(scene);
  const Layer* layer = nullptr;
  std::string name;
  for_each_star(scene, size, maps, [&](const ListedStar& star) {
    const char* separator = layer == nullptr ? "\n" : ",\n";
    if (std::exchange(layer, star.layer) != star.layer)
      name = csv ? csv_text(layer->name) : nlohmann::json(layer->name).dump();
    std::string last_column;
    if (addresses) {
      const std::string address = sun_addresses.of(*layer, star.id, scene.outline(size).point_at(star.pixel));
      last_column = csv ? "," + address : R"(, "address": ")" + address + '"';
    }
    // An id has 64 bits, which is more than a JSON number keeps.
    sink(csv ? fmt::format("{},{},{:.4f},{:.4f},{:.6g}{}\n", name, star.id, star.pixel.x, star.pixel.y,
                           star.brightness, last_column)
             : fmt::format(
                   R"({}{{"layer": {}, "id": "{}", "x": {:.4f}, "y": {:.4f}, "brightness": {:.6g}{}}})",
                   separator, name, star.id, star.pixel.x, star.pixel.y, star.brightness, last_column));
  });
  if (!csv) sink("\n]\n");
}

void write_map(const Scene& scene, const Layer& layer, MapTable table, MapStore& maps, TableFormat format,
               const TextSink& sink) {
  const bool csv = format == TableFormat::kCsv;
  const StarMap& settings = *layer.as<StarMap>();
  const MapStore::Map map = maps.wait_for(settings.recipe, view_of(scene, layer).salt);
  if (table == MapTable::kWhole) return write_whole_map(settings, *map, sink);
  table == MapTable::kLanes ? write_lanes(settings, *map, csv, sink)
                            : write_map_stars(settings, *map, table == MapTable::kNamedStars, csv, sink);
  if (!csv) sink("\n]\n");
}

TableFormat table_format(const Path& path) {
  const std::string extension = extension_of(path);
  if (extension != ".csv" && extension != ".json")
    throw InputError(to_text(path) + ": unknown extension; a table's name must end in .csv or .json");
  return extension == ".csv" ? TableFormat::kCsv : TableFormat::kJson;
}

std::unique_ptr<Job> export_table(const Path& path, TableWriter write) {
  return std::make_unique<TableJob>(path, std::move(write));
}

}  // namespace sky
