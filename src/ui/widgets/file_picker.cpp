// How the file picker interprets a typed name: as a folder to enter, an answer or an error.
#include "ui/widgets/file_picker.hpp"

#include <utility>

#include "formats/paths.hpp"
#include "scene/names.hpp"
#include "storage/atomic_file.hpp"
#include "storage/browser.hpp"
#include "ui/widgets/keyboard_focus.hpp"

namespace sky::ui {

namespace fs = std::filesystem;

void FilePicker::make_new_folder() {
  const Path path = typed_path(folder_, trim(name_));
  focus_name();
  try {
    make_folder(path);
  } catch (const std::runtime_error& error) {
    error_ = error.what();
    return;
  }
  naming_folder_ = false;
  name_ = question_->save_as.value_or("");
  enter(path);
}

void FilePicker::enter(const Path& folder) {
  folder_ = normal_path(folder);
  if (!folder_.has_filename()) folder_ = folder_.parent_path();
  listing_ = {};
  error_.clear();
  reading_.abandon();  // A slow network folder is never waited for.
  reading_ = tasks::Task<FolderListing>([folder = folder_, extensions = question_->extensions] {
    return FolderListing::read(folder, extensions);
  });
}

void FilePicker::ask_the_browser(Question question) {
  if (question.save_as) return reply(question, browser()->new_folder() / to_path(*question.save_as));
  browser()->ask_for_upload(question.extensions);
  upload_question_ = std::move(question);
}

void FilePicker::check_upload() {
  if (!upload_question_) return;
  if (const std::optional<Path> path = browser()->take_upload())
    reply(*std::exchange(upload_question_, std::nullopt), *path);
}

void FilePicker::ask(Question question) {
  if (browser() != nullptr) return ask_the_browser(std::move(question));
  name_ = question.save_as.value_or("");
  question_ = std::move(question);
  to_replace_.reset();
  naming_folder_ = false;
  focus_name();
  enter(folder_);
}

void FilePicker::focus_name() {
  focus_name_ = true;
  ++name_version_;
  expect_keyboard();
}

std::optional<Path> FilePicker::take_answer(const std::string& purpose) {
  if (!answer_ || answer_->first != purpose) return std::nullopt;
  return std::exchange(answer_, std::nullopt)->second;
}

void FilePicker::answer(const Path& path) { reply(*std::exchange(question_, std::nullopt), path); }

void FilePicker::reply(const Question& question, const Path& path) {
  folder_ = path.parent_path();
  answer_ = {question.purpose, path};
  if (question.then) question.then(path);
}

void FilePicker::choose() {
  const std::string_view typed = trim(name_);
  focus_name();
  const bool wants_folder = question_->extensions.empty();
  if (typed.empty() && !wants_folder) return;
  Path path = typed_path(folder_, typed);
  if (!path.has_filename()) path = path.parent_path();
  std::error_code ignored;
  if (!wants_folder && fs::is_directory(path, ignored)) {
    name_ = question_->save_as.value_or("");
    return enter(path);
  }
  if (question_->save_as && !wants_folder && !has_extension_among(question_->extensions, path)) {
    // "sky.jpg" asks for another format, while "sky-1.5" only lacks its extension.
    if (const std::string other = extension_of(path);
        other.size() > 1 && other[1] >= 'a' && other[1] <= 'z') {
      error_ = "The name must end in " + question_->extensions.front();
      return;
    }
    path += question_->extensions.front();
  }
  const bool exists =
      fs::exists(path, ignored) && !(fs::is_directory(path, ignored) && fs::is_empty(path, ignored));
  if (question_->save_as && exists) {
    to_replace_ = path;
  } else if (question_->save_as || exists) {
    answer(path);
  } else {
    error_ = "There is no such file.";
  }
}

}  // namespace sky::ui
