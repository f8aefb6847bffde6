#pragma once

#include "catalogue/catalogue.hpp"
#include "formats/files.hpp"

namespace sky {

/// The sights that the user has been to, in every scene. A name cannot be turned back into a place, so each
/// is kept with its address, in a file that outlasts the viewer.
class VisitedSights {
 public:
  /// Beyond this many, the one that was visited longest ago is forgotten.
  static constexpr size_t kMostKept = 2000;

  /// A file that is missing or damaged is no error.
  explicit VisitedSights(Path file);

  void add(const Scene& scene, const Landmark& sight);
  /// Adds those of the sights that the user was not at in the last call.
  void arrive_at(const Scene& scene, const std::vector<Landmark>& sights);
  /// At most `count` sights of this scene whose name or title holds every word of `query`, the latest first.
  std::vector<Landmark> find(const Scene& scene, std::string_view query, size_t count) const;

  /// Adds the new visits to those in the file, so that two running viewers keep each other's. Throws if the
  /// file cannot be written.
  void store();

 private:
  /// One line of the file, whose fields are separated by tabs.
  struct Entry {
    std::string salt;  // That of the sight's layer, which tells the scenes that may have it.
    std::string address;
    std::string name;
    std::string title;
  };

  static std::vector<Entry> read(const Path& file);
  static void put_first(std::vector<Entry>& entries, const Entry& entry);

  Path file_;
  std::vector<uint64_t> visiting_;  // The ids that `arrive_at` last saw.
  std::vector<Entry> entries_;      // The latest first.
  std::vector<Entry> unstored_;     // The same.
};

}  // namespace sky
