// What AtomicFile needs of the system. A call that fails leaves its cause in errno, unless it returns one.
#pragma once

#include <cstdio>

#include "formats/files.hpp"

namespace sky {

bool is_writable(const Path& path);
/// Creates a file for writing. It fails if the file exists. Child processes do not inherit the handle.
std::FILE* create_new_file(const Path& path);
bool flush_to_disk(std::FILE* file);
/// In one step, so that no reader finds `to` missing or half written.
std::error_code replace_file(const Path& from, const Path& to);

/// Removes a file as the process is about to end, while another thread may still be writing to it. `file` may
/// be null.
void remove_open_file(std::FILE* file, const Path& path);

}  // namespace sky
