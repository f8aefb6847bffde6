#pragma once

#include "ui/context.hpp"

namespace sky {

ui::LiveServices live_services();

}  // namespace sky
