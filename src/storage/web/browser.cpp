#include "storage/browser.hpp"

#include <emscripten/val.h>
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <minizip/zip.h>

#include <algorithm>
#include <ctime>

#include "storage/atomic_file.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

namespace fs = std::filesystem;

/// The object of web/files.js.
emscripten::val page_files() { return emscripten::val::module_property("files"); }

/// Files that are still being written have hidden names. See AtomicFile.
std::vector<Path> finished_files(const Path& folder) {
  std::vector<Path> files;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder)) {
    if (entry.is_regular_file() && entry.path().extension() != ".part") files.push_back(entry.path());
  }
  std::sort(files.begin(), files.end());
  return files;
}

/// Pictures are compressed already, so the files are only stored. Each is removed once it is in the zip.
void move_into_zip(const std::vector<Path>& files, const Path& folder, const Path& zip_path) {
  const std::time_t now = std::time(nullptr);
  const std::tm day = *std::localtime(&now);
  zip_fileinfo info{};
  using Part = decltype(info.tmz_date.tm_sec);  // It differs between versions of minizip.
  info.tmz_date = {Part(day.tm_sec),  Part(day.tm_min), Part(day.tm_hour),
                   Part(day.tm_mday), Part(day.tm_mon), Part(day.tm_year)};
  zipFile zip = zipOpen(zip_path.c_str(), APPEND_STATUS_CREATE);
  bool works = zip != nullptr;
  for (const Path& file : files) {
    const std::string bytes = read_file(file, size_t(fs::file_size(file)));
    works = works &&
            zipOpenNewFileInZip(zip, file.lexically_relative(folder).c_str(), &info, nullptr, 0, nullptr, 0,
                                nullptr, 0, 0) == ZIP_OK &&
            zipWriteInFileInZip(zip, bytes.data(), unsigned(bytes.size())) == ZIP_OK &&
            zipCloseFileInZip(zip) == ZIP_OK;
    fs::remove(file);
  }
  if (zipClose(zip, nullptr) != ZIP_OK || !works)
    throw Failure(to_text(zip_path.filename()) + ": the browser has no room for this download");
}

class Page final : public Browser {
 public:
  Path new_folder() override {
    Path folder = fmt::format("/downloads/{}", ++folders_);
    make_folder(folder);
    return folder;
  }

  std::string download(const Path& path) override {
    const Path folder = path.parent_path();
    const std::vector<Path> files = finished_files(folder);
    const Path whole = files.size() == 1 ? files.front() : folder / (to_text(path.stem()) + ".zip");
    if (files.size() != 1) move_into_zip(files, folder, whole);
    page_files().call<void>("download", to_text(whole));
    fs::remove(whole);
    return to_text(whole.filename());
  }

  void ask_for_upload(const std::vector<std::string>& extensions) override {
    page_files().call<void>("askForUpload", fmt::format("{}", fmt::join(extensions, ",")));
  }

  std::optional<Path> take_upload() override {
    const auto path = page_files().call<std::string>("takeUpload");
    return path.empty() ? std::nullopt : std::optional(to_path(path));
  }

  void ask_for_clipboard() override { page_files().call<void>("askForClipboard"); }

  std::string description() override {
    return emscripten::val::module_property("describeBrowser")().as<std::string>();
  }

  int refresh_rate() override { return emscripten::val::module_property("display")["rate"].as<int>(); }

  bool keeps_files() override { return emscripten::val::module_property("keptFiles")["works"].as<bool>(); }

 private:
  int folders_ = 0;
};

}  // namespace

Browser* browser() {
  static Page page;
  return &page;
}

}  // namespace sky
