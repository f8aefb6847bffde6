// A scene's text, cut at every place.
#include "formats/scene_text.hpp"
#include "support.hpp"

namespace sky {
namespace {

/// The refusal of `text`, or else its warnings.
std::string complaint_about(const std::string& text) {
  Warnings warnings;
  const std::string message = refusal([&] { read_scene(text, "the clipboard", {}, &warnings); });
  return warnings.empty() ? message : warnings.front();
}

/// It has strings, numbers, words, a list, and a letter of several bytes.
std::string whole_text() {
  Scene scene = scene_of("star_map", {"name=星"});
  scene.seed = "orion";
  return write_scene(scene);
}

TEST(Truncation, ATextWithoutItsEndIsSaidToBeCutShort) {
  const std::string text = whole_text();
  for (size_t size = 1; size < text.rfind("\nseed"); ++size) {
    const std::string part = text.substr(0, size);
    const std::string complaint = complaint_about(part);
    // Before the view, between two sections, and after a layer's type or name, a person might have stopped
    // too.
    const bool could_be_whole =
        size <= text.find("[view]") ||
        (size > text.find("dither") && size <= text.find('\n', text.find("name =")) + 1);
    if (complaint != "accepted" || !could_be_whole) {
      EXPECT_MENTIONS(complaint, "the text is cut short") << part.substr(part.rfind('\n') + 1);
    }
  }
}

TEST(Truncation, ALineEndOrAFenceAfterTheCutDoesNotHideIt) {
  for (const std::string end : {"seed = \"ori", "seed =", "se", "[[lay", "[[layer]]", "a = [[0, 1], [4"}) {
    for (const char* after : {"\n", "\r\n\r\n", "\n```\n"})
      EXPECT_MENTIONS(complaint_about("format = 1\n" + end + after), "the text is cut short") << end;
  }
}

TEST(Truncation, ATextWithoutItsStartIsSaidToBeCutShort) {
  const std::string text = whole_text();
  for (size_t start = text.find("[view]") + 1; start < text.find("\nvisible"); ++start) {
    // From a heading on, what is left is a scene in its own right.
    const std::string complaint = complaint_about(text.substr(start));
    if (text.substr(start, 9).find("[image]") > 2 && text.substr(start, 11).find("[[layer]]") > 2) {
      EXPECT_MENTIONS(complaint, "the text is cut short") << text.substr(start, 20);
    }
  }
}

TEST(Truncation, AWholeTextIsNeverSaidToBeCutShort) {
  for (const std::string& text :
       {whole_text(), whole_text() + "\n[[layer]]\ntype = \"sun\"\n",
        std::string("sead = \"a\"\n[[layer]]\n"), std::string("seed = \"a\ntime = 1\n"),
        std::string("[view]\nzoom = 9999\n"), std::string("[view\nzoom = 1\nx = 2\n"),
        std::string("format = 1\nzoom = 1\n")}) {
    EXPECT_PRED_FORMAT2(testing::IsNotSubstring, "cut short", complaint_about(text)) << text;
  }
}

}  // namespace
}  // namespace sky
