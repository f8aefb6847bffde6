// Stars and sights as CSV or JSON.
#pragma once

#include <functional>
#include <memory>

#include "export/job.hpp"
#include "formats/files.hpp"
#include "stars/map_store.hpp"

namespace sky {

enum class TableFormat { kCsv, kJson };
using TextSink = std::function<void(std::string_view)>;

/// The stars in a picture of `size`, in pixels from its top left corner.
void write_stars(const Scene& scene, glm::ivec2 size, bool addresses, MapStore& maps, TableFormat format,
                 const TextSink& sink);

/// `kWhole` has the map's size, its named stars and its lanes, and is for JSON alone.
enum class MapTable { kStars, kNamedStars, kLanes, kWhole };
/// A whole map, in map units from its lower left corner. Stars are in the order of their placement.
void write_map(const Scene& scene, const Layer& layer, MapTable table, MapStore& maps, TableFormat format,
               const TextSink& sink);

/// By the extension, .csv or .json. Throws InputError for any other.
TableFormat table_format(const Path& path);

/// Writes a table to a file, on another thread.
using TableWriter = std::function<void(MapStore&, TableFormat, const TextSink&)>;
std::unique_ptr<Job> export_table(const Path& path, TableWriter write);

/// A CSV cell that a spreadsheet keeps as text, and never runs as a formula or turns into a number.
std::string csv_text(std::string_view text);

}  // namespace sky
