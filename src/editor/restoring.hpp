// The commands that bring work back from its recovery copy.
#pragma once

#include "editor/workspace.hpp"

namespace sky {

/// Offers to restore the scene and view that were last left. With `may_return`, it restores them without
/// asking, unless that scene had unsaved edits.
void offer_recovery(Workspace& workspace, bool may_return = true);
/// Restores the copy that is offered.
void recover(Workspace& workspace);
void restore(Workspace& workspace, const RecoveryCopy& copy);
void discard(Workspace& workspace, const RecoveryCopy& copy);

/// Goes to a view of some work: the open scene if it is that, and otherwise its recovery copy, which is
/// restored. Returns false if there is neither.
bool resume(Workspace& workspace, const WorkId& id, const TimedView& at, bool only_if_unsaved);
/// The same, but always from a recovery copy.
bool resume_copy(Workspace& workspace, const WorkId& id, const TimedView& at, bool only_if_unsaved);
/// Shows a scene at its own view. If it is the open scene, or unsaved work, that is resumed.
void go_to(Workspace& workspace, Scene wanted);

}  // namespace sky
