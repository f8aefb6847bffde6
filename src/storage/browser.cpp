#include "storage/browser.hpp"

namespace sky {

Browser* browser() { return nullptr; }

}  // namespace sky
