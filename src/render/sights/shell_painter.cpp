#include "render/sights/shell_painter.hpp"

#include "sights/kinds/shell.hpp"
#include "world/oklch.hpp"

namespace sky {

std::optional<FieldTraits> ShellPainter::traits(const Layer& layer) const {
  return layer.as<Shells>() != nullptr ? std::optional(glowing()) : std::nullopt;
}

SightPainter::Outline ShellPainter::describe(const Layer& layer, const Sight& sight,
                                             SightValues& values) const {
  const Shells& settings = *layer.as<Shells>();
  const Shell shell(settings, sight.id);
  const auto light = [&](const Color& color, double turns) {
    return to_linear(hue_turned(color, turns)) * float(settings.brightness);
  };
  values.add("squash", shell.squash);
  values.add("turbulence", shell.turbulence);
  values.add("threads", shell.threads);
  values.add("hollow", shell.hollow);
  values.add("excitation", shell.excitation);
  values.add("inner_color", light(settings.inner_color, 1.6 * shell.hue_turn));
  values.add("rim_color", light(settings.rim_color, -0.4 * shell.hue_turn));
  values.add("outer_color", light(settings.outer_color, -0.6 * shell.hue_turn));
  if (shell.form == Shells::Form::kRemnant) return {"shell/remnant.frag", shell.axis, {1, shell.squash}};
  if (shell.form == Shells::Form::kBipolar) return {"shell/bipolar.frag", shell.axis, {1, 0.8}};
  return {"shell/ring.frag", shell.axis};
}

glm::vec3 ShellPainter::radiance(const Layer& layer, const Sight& /*sight*/) const {
  const Shells& settings = *layer.as<Shells>();
  return to_linear(settings.inner_color) * float(settings.radiance * settings.brightness);
}

}  // namespace sky
