// The commands that take things into a scene and hand them out: links, layers and pictures.
#pragma once

#include "editor/workspace.hpp"

namespace sky {

/// Takes a scene, a copied layer, or any text with a link in it.
void paste(Workspace& workspace, std::string_view text, std::string_view origin = "the clipboard");
/// Opens a scene or a screenshot. Any other picture is added to the sky, as a layer.
void open_dropped(Workspace& workspace, const Path& path);
/// Makes a sight a layer of its own, and selects that.
void keep_as_layer(Workspace& workspace, const Landmark& sight);
/// The selected layer, as text that `paste` adds to any scene. Throws InputError.
std::string selected_layer_as_text(const Workspace& workspace);
/// The link to the view on screen, or to the view that frames a sight. Throws InputError.
std::string link_to(const Workspace& workspace, const Landmark* sight = nullptr);

}  // namespace sky
