#include "editor/kept/visited_sights.hpp"

#include <fmt/format.h>

#include <set>
#include <sstream>
#include <utility>

#include "catalogue/address.hpp"
#include "sights/resolved_scene.hpp"
#include "storage/atomic_file.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

std::string salt_of(const Scene& scene, const Layer& layer) {
  return fmt::format("{:016x}", view_of(scene, layer).salt);
}

std::string in_small_letters(std::string text) {
  for (char& letter : text) letter = char(std::tolower(uint8_t(letter)));
  return text;
}

std::optional<Landmark> sight_if_any(const Scene& scene, const std::string& address) {
  try {
    return sight_at(scene, address);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace

VisitedSights::VisitedSights(Path file) : file_(std::move(file)), entries_(read(file_)) {}

std::vector<VisitedSights::Entry> VisitedSights::read(const Path& file) {
  constexpr size_t kMostBytes = 32 << 20;
  std::istringstream lines;
  try {
    lines.str(read_file(file, kMostBytes));
  } catch (const InputError&) {
    return {};
  }
  std::vector<Entry> entries;
  for (std::string line; entries.size() < kMostKept && std::getline(lines, line);) {
    std::istringstream fields(line);
    Entry entry;
    for (std::string* field : {&entry.salt, &entry.address, &entry.name, &entry.title})
      std::getline(fields, *field, '\t');
    if (fields) entries.push_back(std::move(entry));
  }
  return entries;
}

void VisitedSights::put_first(std::vector<Entry>& entries, const Entry& entry) {
  std::erase_if(entries, [&](const Entry& old) {
    return old.name == entry.name && old.salt == entry.salt && old.address == entry.address;
  });
  entries.insert(entries.begin(), entry);
  if (entries.size() > kMostKept) entries.pop_back();
}

void VisitedSights::add(const Scene& scene, const Landmark& sight) {
  const Layer& layer = scene.layers[sight.layer];
  if (!can_be_reached(layer)) return;
  const Entry entry{salt_of(scene, layer), address_of(scene, sight), sight.name, sight.description.title};
  put_first(entries_, entry);
  put_first(unstored_, entry);
}

void VisitedSights::arrive_at(const Scene& scene, const std::vector<Landmark>& sights) {
  const std::vector<uint64_t> before = std::exchange(visiting_, {});
  for (const Landmark& sight : sights) {
    visiting_.push_back(sight.id);
    if (std::find(before.begin(), before.end(), sight.id) == before.end()) add(scene, sight);
  }
}

std::vector<Landmark> VisitedSights::find(const Scene& scene, std::string_view query, size_t count) const {
  std::set<std::string> salts;
  for (const Layer& layer : scene.layers) {
    if (can_be_reached(layer)) salts.insert(salt_of(scene, layer));
  }
  std::vector<std::string> words;
  std::istringstream typed(in_small_letters(std::string(query)));
  for (std::string word; typed >> word;) words.push_back(word);

  std::vector<Landmark> found;
  for (const Entry& entry : entries_) {
    if (found.size() >= count) break;
    const std::string about = in_small_letters(entry.name + " " + entry.title);
    const auto is_missing = [&](const std::string& word) { return about.find(word) == std::string::npos; };
    if (!salts.contains(entry.salt) || std::any_of(words.begin(), words.end(), is_missing)) continue;
    // An edit of the scene may have removed the sight, or put another in its place.
    std::optional<Landmark> sight = sight_if_any(scene, entry.address);
    if (sight && sight->name == entry.name) found.push_back(*std::move(sight));
  }
  return found;
}

void VisitedSights::store() {
  if (unstored_.empty()) return;
  const std::vector<Entry> added = std::exchange(unstored_, {});
  std::vector<Entry> stored = read(file_);
  for (auto entry = added.rbegin(); entry != added.rend(); ++entry) put_first(stored, *entry);
  std::string text;
  for (const Entry& entry : stored)
    text += fmt::format("{}\t{}\t{}\t{}\n", entry.salt, entry.address, entry.name, entry.title);
  make_folder(file_.parent_path());
  write_file(file_, text);
}

}  // namespace sky
