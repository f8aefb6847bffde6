#include "editor/words/wording.hpp"

#include <set>

#include "editor/words/units.hpp"
#include "support.hpp"

namespace sky {
namespace {

TEST(Wording, ThePositionIsRoundedAndNotCutShort) {
  const auto brief = [](const char* text, double zoom = 0) {
    return brief_coordinate(Coordinate::parse(text), zoom);
  };
  EXPECT_EQ(brief("0.2999999999"), "0.300");
  EXPECT_EQ(brief("-9.9996"), "-10.000");
  EXPECT_EQ(brief("0.25"), "0.25");
  EXPECT_EQ(brief("-0.0001"), "0.000");
  EXPECT_EQ(brief("1.23456e-40"), "0.000");
  EXPECT_EQ(brief("99.5", -20), "100");
  EXPECT_EQ(brief("1e300"), "1e300");
  EXPECT_EQ(brief("123456789012345678.0126"), "123456…78.013");
  EXPECT_EQ(brief_zoom(-0.001), "0.00");
}

TEST(Wording, ATitleGetsACapitalUnlessItHasItsOwn) {
  EXPECT_EQ(title_of("second_color"), "Second colour");
  EXPECT_EQ(title_of("sRGB"), "sRGB");
}

/// The parameters of each page of the Layers panel.
void for_each_page(const std::function<void(const std::vector<Parameter>&)>& visit) {
  for (Layer layer : layer_types()) visit(parameters_of(layer).list());
  Scene scene;
  std::vector<Parameter> page = parameters_of(scene).list();
  for (const Parameter& parameter : parameters_of(scene.image)) page.push_back(parameter);
  visit(page);
}

TEST(Wording, NoTwoRowsOfAPageShareALabel) {
  for_each_page([](const std::vector<Parameter>& page) {
    std::set<std::string> labels{"Name", "Palette", "Hue"};  // The panel adds these rows.
    for (const Parameter& parameter : page)
      EXPECT_TRUE(labels.insert(label_of(parameter)).second)
          << parameter.key << " is " << label_of(parameter);
  });
}

TEST(Wording, ARadiusIsNotCalledASizeAndEveryUnitIsFamiliarOrExplained) {
  const std::set<std::string_view> familiar{"",        "×",     "°",      "pixels",
                                            "seconds", "turns", "levels", "times a second"};
  for_each_page([&](const std::vector<Parameter>& page) {
    for (const Parameter& parameter : page) {
      if (parameter.key.ends_with("radius")) {
        EXPECT_MENTIONS(label_of(parameter), "adius");
      }
      const UnitWords unit = unit_words(parameter);
      EXPECT_TRUE(familiar.contains(unit.brief) || !unit.explanation.empty()) << parameter.key;
    }
  });
}

TEST(Wording, AnAgeIsInItsLargestUnit) {
  EXPECT_EQ(age_in_words(std::chrono::seconds(-500)), "Just now");
  EXPECT_EQ(age_in_words(std::chrono::seconds(119)), "1 minute ago");
  EXPECT_EQ(age_in_words(std::chrono::hours(49)), "2 days ago");
}

}  // namespace
}  // namespace sky
