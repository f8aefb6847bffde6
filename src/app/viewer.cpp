#include "app/viewer.hpp"
namespace sky { void run_viewer(const Launch&) {} }
