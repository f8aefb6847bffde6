#pragma once

#include "scene/layers/parts/layer_type.hpp"

namespace sky {

/// Spiral, barred, elliptical and irregular galaxies, which resolve into stars close up.
struct Galaxies {
  static constexpr std::string_view kType = "galaxies";
  static constexpr std::string_view kSummary = "Spirals and ellipticals, from smudges to stars";
  static constexpr Content kContent = Content::kSights;
  /// kAny is one of the four that follow it. kEvery is one of all, and varies more widely in colour and age.
  enum class Form {
    kAny,
    kSpiral,
    kBarred,
    kElliptical,
    kIrregular,
    kEvery,
    kFlocculent,
    kRing,
    kLenticular,
    kStarburst,
    kPair
  };

  Scatter scatter;
  Form form = Form::kAny;
  double brightness = 1;
  double tilt = 40;
  double angle = 20;
  double turn = 0;
  int arms = 2;
  double pitch = 17;
  double raggedness = 0.4;
  double bulge = 1;
  double dust = 1;
  double knots = 1;
  Color core_color = from_hex(0xffdcb4);
  Color arm_color = from_hex(0x86b2ff);
  Color knot_color = from_hex(0xff5c8a);
  double radiance = 0.5;
  bool enterable = false;
  double grouping = 0.8;
  double depth = 38;
  bool cosmic_web = false;
  double adaptation = 0;
  double individuality = 0;
  StarLook look{.size = 0.85, .saturation = 1.3};

  bool operator==(const Galaxies&) const = default;

  void declare(Parameters& parameters) {
    const bool has_disc = form != Form::kElliptical;
    const bool has_arms = has_disc && form != Form::kIrregular && form != Form::kStarburst;
    parameters.group("Galaxies");
    scatter.declare(parameters);
    parameters.choice("form", form,
                      {"any", "spiral", "barred", "elliptical", "irregular", "every", "flocculent", "ring",
                       "lenticular", "starburst", "pair"},
                      "The kind of galaxy. With any, each is of one of the first four kinds; with every, it "
                      "may be of any kind");
    parameters.add("brightness", brightness, {0, 6, "×"}, "Multiplies the light");

    parameters.add("enterable", enterable,
                   "Close up, a galaxy turns into the layers that are set to be in galaxies. The origin of "
                   "the world then lies in the arm of a spiral");
    parameters.when(enterable && !scatter.single());
    parameters.add("grouping", grouping, {0, 1},
                   "Gathers the galaxies into groups and filaments, with voids between");
    parameters.add(
        "cosmic_web", cosmic_web,
        "Strings them along filaments and walls, which meet in clusters with a giant at the heart");
    parameters.when(enterable);
    parameters.add("adaptation", adaptation, {0, 1},
                   "Lowers the exposure on the way into a bulge, so that its stars stand out from its glow");
    parameters.add("depth", depth, {20, 40, "doublings"},
                   "How far one can zoom into a galaxy before its stars end and farther galaxies show");
    parameters.label(
        {{"enterable", "Can be entered"}, {"depth", "Depth inside"}, {"adaptation", "Dim bright bulges"}});
    parameters.group("Shape");
    parameters.when(scatter.posed());
    parameters.add("tilt", tilt, {0, 90, "°"}, "0 is seen face on, and 90 edge on");
    parameters.when(true);
    parameters.add("angle", angle, {-90, 90, "°"}, "Slope of the long axis");
    parameters.add("bulge", bulge, {0, 3, "×"}, "Size of the old, yellow heart");
    parameters.when(!enterable);
    parameters.add("turn", turn, {-180, 180, "°"}, "Turns the disc in its own plane");
    parameters.when(has_arms);
    parameters.add("arms", arms, {1, 6}, "Number of spiral arms");
    parameters.add("pitch", pitch, {8, 35, "°"}, "Low is tightly wound, and high is open");
    parameters.add("raggedness", raggedness, {0, 1}, "From two grand arms to a fleece of fragments");
    parameters.when(true);
    parameters.add("dust", dust, {0, 3, "×"}, "Dark lanes along the arms, or across an elliptical");
    parameters.when(has_disc);
    parameters.add("knots", knots, {0, 4, "×"}, "Glowing clouds where stars are born");

    parameters.group("Colour");
    parameters.add("individuality", individuality, {0, 1},
                   "How much one galaxy differs from the next in its colours, its dust and its bulge");
    parameters.add("core_color", core_color, "Colour of the old stars");
    parameters.when(has_disc);
    parameters.add("arm_color", arm_color, "Colour of the young stars");
    parameters.add("knot_color", knot_color, "Colour of the glowing clouds");
    parameters.when(true);
    parameters.add("radiance", radiance, kIlluminationRange, "How strongly a galaxy lights nearby nebulae");
    look.declare(parameters);
    scatter.declare_place(parameters);
    parameters.open_with({{"arrangement", "Placing"},
                          {"abundance", "How many"},
                          {"radius", "Radius"},
                          {"form", "Kind"},
                          {"brightness", "Brightness"},
                          {"tilt", "Tilt"}});
    parameters.label({{"pitch", "Openness of arms"},
                      {"knots", "Star nurseries"},
                      {"knot_color", "Nursery colour"},
                      {"radiance", "Lights the gas"}});
    parameters.vary({"tilt", "angle", "pitch", "raggedness", "dust"});
  }

  LayerParts parts() const {
    return {.look = &look,
            .scatter = &scatter,
            .place = scatter.placement(),
            .diffuse = true,
            .in_universe = enterable};
  }
  double work() const { return scatter.work(8e5); }
};

}  // namespace sky
