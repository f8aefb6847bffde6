#include "editor/kept/kept_work.hpp"

#include <algorithm>

#include "storage/atomic_file.hpp"

namespace sky {

KeptWork::KeptWork(const Path& folder, WorkSnapshot start) : recovery_(folder, std::move(start)) {
  const std::vector<RecoveryCopy> copies = recovery_.abandoned();
  unsaved_work_waits_ = !copies.empty() && copies.front().unsaved;
}

void KeptWork::find_earlier() {
  earlier_ = recovery_.abandoned();
  const auto is_offered = [&](const RecoveryCopy& copy) { return copy.path == offered->path; };
  if (offered && offered->unsaved && std::none_of(earlier_.begin(), earlier_.end(), is_offered))
    offered.reset();
  std::erase_if(earlier_, [](const RecoveryCopy& copy) { return !copy.unsaved; });
}

void KeptWork::offer_newest() {
  if (const std::vector<RecoveryCopy> copies = recovery_.abandoned(); !copies.empty())
    offered = copies.front();
  find_earlier();
}

std::optional<RecoveryCopy> KeptWork::copy_of(const WorkId& id, bool only_if_unsaved) const {
  for (const RecoveryCopy& copy : recovery_.abandoned()) {
    if ((copy.unsaved || !only_if_unsaved) && copy.holds(id)) return copy;
  }
  return std::nullopt;
}

void KeptWork::remove(const Path& copy) {
  Recovery::discard(copy);
  if (offered && offered->path == copy) offered.reset();
  find_earlier();
}

std::function<void()> KeptWork::discard(const RecoveryCopy& copy) {
  auto bring_back = [this, copy, text = copy.text(), was_offered = offered && offered->path == copy.path] {
    write_file(copy.path, text);
    std::filesystem::last_write_time(copy.path, copy.written);
    if (was_offered) offered = copy;
    find_earlier();
  };
  remove(copy.path);
  return bring_back;
}

void KeptWork::store_nothing_until_used(const WorkSnapshot& work) {
  waits_for_user_ = true;
  // A launch that has returned to the last place has taken over the copy that held it.
  if (has_switched_scene_) restored_at_launch_ = work;
}

void KeptWork::note_switch(const WorkSnapshot& before, const WorkSnapshot& now) {
  has_switched_scene_ = true;
  waits_for_user_ = false;
  unsaved_work_waits_ = unsaved_work_waits_ || before.unsaved;
  if (before.unsaved) recovery_.set_aside(before);
  if (now.unsaved) recovery_.take_back(now);
}

void KeptWork::note_restored(const RecoveryCopy& copy, const WorkSnapshot& work) {
  recovery_.flush(work);
  remove(copy.path);
}

std::optional<WorkSnapshot> KeptWork::worth_keeping(const WorkSnapshot& work, bool untouched) const {
  if (waits_for_user_) return restored_at_launch_;
  // An untouched scene gets no copy, because that would hide older unsaved work from the next launch.
  return unsaved_work_waits_ && untouched ? std::nullopt : std::optional(work);
}

}  // namespace sky
