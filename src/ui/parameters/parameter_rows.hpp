// Controls made from declarations. No panel knows any layer's parameters.
#pragma once

#include "ui/context.hpp"

namespace sky::ui {

/// The same declarations three times: bound to what is edited, to what Reset goes back to, and to the
/// defaults.
struct RowSource {
  Parameters now;
  Parameters opened;
  Parameters defaults;
};

/// Draws a row for each parameter that has an effect now, under its group's heading if it has one. A row has
/// a label, a control, a tooltip and a reset button.
void parameter_rows(Context& context, const RowSource& rows);
/// Draws only the parameters that `wanted` accepts, with the prominent ones in their declared order.
void parameter_rows(Context& context, const RowSource& rows,
                    const std::function<bool(const Parameter&)>& wanted, bool headings);
/// Draws the row of one parameter, which must belong to `rows.now`.
void parameter_row(Context& context, const Parameter& parameter, const RowSource& rows);

template <class Settings>
void settings_rows(Context& context, Settings& settings, Settings opened = {}, Settings defaults = {}) {
  parameter_rows(context, {parameters_of(settings), parameters_of(opened), parameters_of(defaults)});
}

/// The rows that match every word of `query`, under `title`. Says whether there were any.
bool matching_rows(Context& context, const std::string& title, std::string_view query, const RowSource& rows);

}  // namespace sky::ui
