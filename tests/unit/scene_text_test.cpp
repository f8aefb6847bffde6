#include "scene/scene_text.hpp"

#include "scene/values.hpp"
#include "support.hpp"

namespace sky {
namespace {

Scene nebula_with(const std::string& lines) {
  return read_scene("format = 1\n[[layer]]\ntype = \"nebula\"\n" + lines, "sky.toml");
}

TEST(SceneText, ForgivesHowPeopleType) {
  const Scene clean = nebula_with(
      "scale = 2.5\nbrightness = 2.0\nstyle = \"classic\"\ncolor = \"#ff0033\"\nvisible = false\n");
  for (const char* lines : {
           "Scale = 2,5\nBRIGHTNESS = 2\nstyle = Classic\ncolor = #F03\nvisible = False",
           "scale = \"2,5\"\nbrightness = +2\nstyle = “CLASSIC”\ncolor = [255, 0, 51]\nvisible = \"no\"\n",
           "scale\u00A0=\u00A025e-1 # wide\r\nbrightness = 2.\r\nstyle = 'classic'\r\ncolor = [1, 0, "
           "0.2]\r\nvisible = 0\r\n",
       }) {
    EXPECT_EQ(nebula_with(lines), clean) << lines;
  }
}

TEST(SceneText, AnAccentIsOneSeedHoweverItWasTyped) {
  EXPECT_EQ(nebula_with("seed = \"e\u0301\""), nebula_with("seed = \"\u00e9\""));
}

TEST(SceneText, ABareCoordinateKeepsEveryDigit) {
  EXPECT_EQ(read_scene("[view]\nx = 0.12345678901234567890123\n", "").view.x.text(),
            "0.12345678901234567890123");
}

TEST(SceneText, RefusalsNameTheFileTheLineAndTheCause) {
  for (const auto& [lines, cause] : {
           std::pair{"scael = 2", "did you mean \"scale\""},
           {"scale = 99", "from 0.5 to 12"},
           {"scale = nan", "not a finite number"},
           {"scale = inf", "not a finite number"},
           {"scale = 1,500", "ambiguous"},
           {"detail = 5.5", "whole number"},
           {"style = \"clasic\"", "did you mean \"classic\""},
           {"color = \"reddish\"", "not a colour"},
           {"color = [1.5, 0, 0]", "out of range"},
           {"name = \"view\"", "is taken"},
           {"seed = \"caf\xE9\"", "legacy code page"},
       }) {
    const std::string message = refusal([text = lines] { nebula_with(text); });
    EXPECT_MENTIONS(message, "sky.toml:4: ");
    EXPECT_MENTIONS(message, cause);
  }
  EXPECT_MENTIONS(refusal([] { nebula_with("scale = 2\nSCALE = 3"); }), "given twice");
  EXPECT_MENTIONS(refusal([] { read_scene("format = 2\nnew_key = 1", "sky.toml"); }), "format 2");
}

TEST(SceneText, LimitsAreRefusedByName) {
  const auto repeated = [](const std::string& piece, int count) {
    std::string text;
    while (count-- > 0) text += piece;
    return text;
  };
  for (const auto& [text, cause] : {
           std::pair{"a = " + repeated("[", 100'000), "nested deeper"},
           {repeated("a.", 100'000) + "a = 1", "nested deeper"},
           {"a = [" + repeated("1,", 200'000), "more keys and values"},
           {repeated("[[layer]]\ntype = \"sun\"\n", 33), "too many layers"},
           {repeated("[[layer]]\ntype = \"fractal_stars\"\ndepth = 8\nratio = 3.5\n", 2), "limit on work"},
           {"[view]\nx = \"" + repeated("9", 3000) + "\"", "too many digits"},
           {"seed = \"" + repeated("s", 2000) + "\"", "longer than the limit"},
           {std::string(17 << 20, '#'), "larger than the limit"},
       }) {
    EXPECT_MENTIONS(refusal([&bytes = text] { read_scene(bytes, "big.toml"); }), cause);
  }
}

TEST(Declarations, EveryKeyIsDocumentedUniqueAndStartsInRange) {
  for (Layer layer : layer_types()) {
    std::set<std::string_view> keys;
    for (const Parameter& parameter : parameters_of(layer)) {
      EXPECT_TRUE(keys.insert(parameter.key).second) << parameter.key;
      EXPECT_GT(parameter.help.size(), 10U) << parameter.key;
      EXPECT_EQ(parse_value(parameter, format_value(parameter.get())), parameter.get()) << parameter.key;
    }
  }
}

}  // namespace
}  // namespace sky
