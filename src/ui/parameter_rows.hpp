// Controls made from declarations. No panel knows any layer's parameters.
#pragma once

#include "ui/context.hpp"

namespace sky::ui {

/// A label, a control, a tooltip, and a button that goes back to `initial`.
void parameter_row(Context& context, const Parameter& parameter, const Value& initial);

/// The rows of those parameters that have an effect now, each under its group's heading if it has one.
/// `initial` must be the same declarations, bound to default settings.
void parameter_rows(Context& context, const Parameters& parameters, const Parameters& initial);

template <class Settings>
void settings_rows(Context& context, Settings& settings, Settings initial = {}) {
  parameter_rows(context, parameters_of(settings), parameters_of(initial));
}

/// The rows that match every word of `query`, under `title`. Says whether there were any.
bool matching_rows(Context& context, const std::string& title, std::string_view query,
                   const Parameters& parameters, const Parameters& initial);

}  // namespace sky::ui
