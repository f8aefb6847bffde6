#include "formats/scene_text.hpp"

#include "formats/values.hpp"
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

TEST(SceneText, ANumberIsReadExactlyAndNothingElseIsTakenForOne) {
  for (const auto& [text, value] : {std::pair{"0.1", 0.1},
                                    {".5", 0.5},
                                    {"-2.", -2.0},
                                    {"+1E+3", 1000.0},
                                    {"1.7976931348623157e308", 1.7976931348623157e308},
                                    {"5e-324", 5e-324}}) {
    EXPECT_EQ(parse_number(text), value) << text;
  }
  for (const char* text : {"", "-", ".", "1e", "1e+", "1.2.3", "1-2", "0x10", "1 2", "++1", "+-1", "2px"})
    EXPECT_MENTIONS(refusal([&] { parse_number(text); }), "expected a number") << text;
  for (const char* text : {"1e999", "-1e999", "NaN", "-Infinity"})
    EXPECT_MENTIONS(refusal([&] { parse_number(text); }), "not a finite number") << text;
}

TEST(SceneText, AnAccentIsOneSeedHoweverItWasTyped) {
  EXPECT_EQ(nebula_with("seed = \"e\u0301\""), nebula_with("seed = \"\u00e9\""));
}

TEST(SceneText, ABareCoordinateKeepsEveryDigitInAnySpelling) {
  for (const auto& [number, exact] : {std::pair{"1.00000000000000000001", "1.00000000000000000001"},
                                      {"+1.000_000_000_000_000_000_01", "1.00000000000000000001"},
                                      {"-100000000000000000000001", "-100000000000000000000001"},
                                      {"3E+4_00", "3e400"},
                                      {"7e-330", "7e-330"},
                                      {"0xFF_FFFF_FFFF_FFFF", "72057594037927935"}}) {
    for (std::string text : {"[view]\nx = @\n", "[view]\n\"x\" = @ # far\n", "view.x=@", "view = {x=@}",
                             "view = { x = @, zoom = 70 }", "view\u00A0= { x = @ }"}) {
      text.replace(text.find('@'), 1, number);
      EXPECT_EQ(read_scene(text, "").view.x.text(), exact) << text;
    }
    EXPECT_EQ(
        read_scene(std::string("bookmark = [\n{ y = ") + number + " },\n]", "").bookmarks.at(0).view.y.text(),
        exact);
  }
}

TEST(SceneText, ValidTomlIsNeverMended) {
  for (const char* before : {"", "time = 1,5\n"}) {
    const Scene scene =
        read_scene(std::string(before) +
                       "bookmark = [\n{ name = \"the “Eye”\" },\n{ name = 'a\u00A0= b' }, # it’s\n]\n"
                       "seed = '''\nx = 1.00000000000000000001'''",
                   "");
    EXPECT_EQ(scene.bookmarks.at(0).name, "the “Eye”");
    EXPECT_EQ(scene.bookmarks.at(1).name, "a\u00A0= b");
    EXPECT_EQ(scene.seed, "x = 1.00000000000000000001");
  }
  EXPECT_EQ(read_scene("seed\u00A0= \"the “Eye”\"", "").seed, "the “Eye”");
}

TEST(SceneText, ASignThatMayStartACommentIsNotGuessedAt) {
  for (const char* line : {"seed = Orion#7", "seed = Orion #7", "Name = C# minor"}) {
    EXPECT_MENTIONS(refusal([&] { nebula_with(line); }), "sky.toml:4: ");
    EXPECT_MENTIONS(refusal([&] { nebula_with(line); }), "ambiguous");
  }
  EXPECT_EQ(nebula_with("seed = Orion # the hunter"), nebula_with("seed = 'Orion'"));
  EXPECT_EQ(nebula_with("seed = 12#7"), nebula_with("seed = '12'"));  // This is TOML, and has one meaning.
}

TEST(SceneText, ARefusalForWorkNamesALayerThatHadNoName) {
  std::string text;
  for (int count = 0; count < 32; ++count) text += "[[layer]]\ntype = \"nebula\"\n";
  EXPECT_MENTIONS(refusal([&] { read_scene(text, "sky.toml"); }), "sky.toml:55: ");
  EXPECT_MENTIONS(refusal([&] { read_scene(text, "sky.toml"); }), "the heaviest layer is \"nebula\"");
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
