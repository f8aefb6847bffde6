#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "formats/files.hpp"
#include "tasks/executor.hpp"
#include "ui/widgets/folder_listing.hpp"
#include "ui/widgets/fonts.hpp"

namespace sky::ui {

/// A dialog inside the window. Folders are read on another thread, so the sky keeps moving behind it. In a
/// browser, what is saved is downloaded with no question, and the browser's own dialog opens files.
class FilePicker {
 public:
  ~FilePicker() { reading_.abandon(); }

  struct Question {
    std::string title;
    /// The first is added to a name that has none. With none at all, the answer is a folder to be made.
    std::vector<std::string> extensions{};
    /// Set when saving: the name to offer. The user is then asked before anything is replaced.
    std::optional<std::string> save_as{};
    /// The answer goes to `then`, or is kept for `take_answer(purpose)`.
    std::function<void(const Path&)> then{};
    std::string purpose{};
  };

  void start_in(Path folder) { folder_ = std::move(folder); }
  void ask(Question question);
  std::optional<Path> take_answer(const std::string& purpose);
  void cancel() { question_.reset(); }
  bool is_open() const { return question_.has_value(); }
  bool is_reading() const { return reading_.pending(); }
  void draw(Fonts& fonts);

 private:
  using Entry = FolderListing::Entry;
  void enter(const Path& folder);
  void focus_name();
  void step_through_entries(int step);
  void draw_folder(Fonts& fonts);
  void draw_entries(Fonts& fonts);
  void draw_name();
  void draw_confirmation();
  void choose();
  void make_new_folder();
  void answer(const Path& path);
  void reply(const Question& question, const Path& path);
  void ask_the_browser(Question question);
  void check_upload();

  std::optional<Question> question_;
  std::optional<Question> upload_question_;  // The one that the browser has been asked.
  Path folder_;
  std::string name_;
  bool focus_name_ = false;
  int name_version_ = 0;  // An active field ignores changes to its text, so a new one takes its place.
  std::string error_;
  tasks::Task<FolderListing> reading_;
  FolderListing listing_;
  bool naming_folder_ = false;
  std::optional<Path> to_replace_;
  std::optional<std::pair<std::string, Path>> answer_;
};

}  // namespace sky::ui
