#include "check/check_report.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <nlohmann/json.hpp>

namespace sky {

std::string CheckReport::text() const {
  std::string lines = fmt::format("Starfield {}: the graphics check {}.\n", STARFIELD_VERSION,
                                  passed() ? "passed" : "FAILED");
  const auto add = [&](std::string_view name, const std::string& value) {
    lines += fmt::format("{}: {}\n", name, value);
  };
  add("System", system);
  if (!renderer.empty()) {
    add("Driver", renderer);
    add("OpenGL", gl_version);
    if (!lacks.empty()) add("Works without", fmt::format("{}", fmt::join(lacks, ", ")));
    add("Tried", fmt::format("{} shaders and {} pictures, in {:.0f} s", shaders, pictures, seconds));
    add("Slowest compile",
        fmt::format("{}, {:.0f} ms", slowest_compile.shader, slowest_compile.milliseconds));
  }
  for (const auto& [name, match] : {std::pair("settled", worst_settled), std::pair("moving", worst_moving)}) {
    if (match.picture.empty()) continue;
    add(fmt::format("Poorest {} picture that passed", name),
        fmt::format("{}, {:.1f}% off", match.picture, 100 * match.distance));
  }
  if (flight) {
    add(fmt::format("Flight at {}x{}", kFlightSize.x, kFlightSize.y),
        fmt::format("{} frames; median {:.1f} ms, mean {:.1f}, 99th percentile {:.1f}, longest {:.1f}",
                    flight->frames, flight->median, flight->mean, flight->p99, flight->longest));
  }
  for (const Fault& fault : faults) add("Failed", fault.what + ": " + fault.cause);
  return lines;
}

std::string CheckReport::json() const {
  using Json = nlohmann::ordered_json;
  const auto json_of = [](const Match& match) {
    return Json{{"picture", match.picture}, {"distance", std::round(match.distance * 1000) / 1000}};
  };
  Json report{{"passed", passed()},
              {"version", STARFIELD_VERSION},
              {"system", system},
              {"renderer", renderer},
              {"gl_version", gl_version},
              {"lacks", lacks},
              {"shaders", shaders},
              {"pictures", pictures},
              {"seconds", std::round(seconds)},
              {"slowest_compile",
               {{"shader", slowest_compile.shader}, {"ms", std::round(slowest_compile.milliseconds)}}},
              {"worst_settled", json_of(worst_settled)},
              {"worst_moving", json_of(worst_moving)},
              {"flight", flight ? flight->json() : Json()},
              {"failures", Json::array()}};
  for (const Fault& fault : faults)
    report["failures"].push_back({{"what", fault.what}, {"cause", fault.cause}});
  // A driver's own words need not be UTF-8.
  return report.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace sky
