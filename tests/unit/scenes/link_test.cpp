#include "formats/links/link.hpp"

#include <zlib.h>

#include "compose/kept_sight.hpp"
#include "compose/variation.hpp"
#include "formats/base64.hpp"
#include "support.hpp"

namespace sky {
namespace {

/// A link as another program might make it. The records are separated by |.
std::string link_of(std::string records) {
  std::replace(records.begin(), records.end(), '|', '\xFF');
  uLongf size = compressBound(records.size());
  std::string packed(size, '\0');
  compress(reinterpret_cast<Bytef*>(packed.data()), &size, reinterpret_cast<const Bytef*>(records.data()),
           records.size());
  std::string digits = to_base64(packed.substr(0, size));
  std::replace(digits.begin(), digits.end(), '+', '-');
  std::replace(digits.begin(), digits.end(), '/', '_');
  return "sf1-" + digits;
}

std::string refusal_of(const std::string& link) {
  return refusal([&] { read_link(link); });
}

TEST(Link, HoldsAnySceneWhole) {
  std::vector<Scene> scenes{Scene()};
  for (const std::string_view name : preset_names()) scenes.push_back(variation_of(load_preset(name), 3, {}));
  for (const std::string_view name : kComposedScenes) scenes.push_back(load_scene(name, "a:b|ü\n").scene);
  Scene every = load_preset("cosmos");
  keep_sight(every, nearest_sights(every, 1, {Family::kPlanet}).at(0), "a=b #1");
  std::reverse(every.layers.begin(), every.layers.end());
  every.view = far_flung_views().back();
  every.bookmarks = {{"+home", view_at("1e300", 7)}, {}};
  apply_setting(every, "image.palette=#000000 #123456");
  scenes.push_back(every);
  scenes.emplace_back().layers = layer_types();
  for (const Scene& scene : scenes) {
    const std::string link = write_link(scene);
    EXPECT_EQ(link.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_"),
              std::string::npos);
    EXPECT_TRUE(read_link(link) == scene) << link;
  }
}

TEST(Link, IsShortForAPlaceInAPresetAndGrowsOnlyWithTheChanges) {
  for (const std::string_view name : preset_names()) {
    Scene scene = load_preset(name);
    scene.seed = "a-fresh-seed-1234";
    scene.time = 1234.5678901234567;
    scene.view = View()
                     .panned({0.1234567, -0.7654321})
                     .zoomed_to(61.23456789012345, {0.3, 0.2})
                     .panned({0.123, 0.456});
    const size_t plain = write_link(scene).size();
    EXPECT_LE(plain, 200U) << name;
    scene.layers.back().opacity = 0.37;
    EXPECT_LE(write_link(scene).size(), plain + 45) << name;
  }
  EXPECT_LE(write_link(load_scene("wonder", "orion").scene).size(), 40U);
}

TEST(Link, IsFoundAmidOtherTextAndAcrossBrokenLines) {
  const Scene scene = variation_of(load_preset("voyage"), 1, {});
  const std::string link = write_link(scene);
  for (const std::string& text :
       {"Look (" + link + ")! Nice?", "https://example.org/index.html?embed#" + link,
        "> " + link.substr(0, 70) + "\r\n> " + link.substr(70) + "\nRegards"})
    EXPECT_TRUE(read_link(text) == scene) << text;
  EXPECT_TRUE(is_link(link) && is_link("http://a.b/c.html#" + link));
  EXPECT_FALSE(is_link("sf1-sky.toml") || is_link("cosmos") || is_link("skies/" + link));
}

TEST(Link, SaysSoWhereverItIsCutShortAndNeverOpensAsAnotherSky) {
  const Scene scene = variation_of(load_preset("default"), 1, {});
  const std::string link = write_link(scene);
  for (size_t length = 4; length < link.size(); ++length)
    EXPECT_MENTIONS(refusal_of(link.substr(0, length)), "cut short");
  EXPECT_MENTIONS(refusal_of(link.substr(0, 40) + " and so on"), "cut short");
  for (size_t place = 4; place < link.size(); ++place) {
    std::string damaged = link;
    damaged[place] = damaged[place] == 'A' ? 'g' : 'A';
    EXPECT_TRUE(refusal_of(damaged) != "accepted" || read_link(damaged) == scene) << place;
  }
  EXPECT_MENTIONS(refusal_of("sf2-" + link.substr(4)), "newer Starfield");
}

TEST(Link, NeverReadsAFile) {
  const ScratchFolder folder;
  std::ofstream(folder / "colors.hex") << "000000\nffffff\n";
  const std::string path = to_text(folder / "colors.hex");
  for (const char* records : {"default|@image|palette=", "|+picture|image=", "|+planets|ground=",
                              "|+nebula|mask_image=", "|+star_map|image="})
    EXPECT_MENTIONS(refusal_of(link_of(records + path)), "names a file");
  EXPECT_MENTIONS(refusal_of(link_of(path)), "unknown preset");
}

TEST(Link, IsRefusedPastItsLimits) {
  EXPECT_MENTIONS(refusal_of(link_of(std::string(limits::kLinkBytes + 1, 'a'))), "limit of 12 MB");
  std::string layers;
  for (size_t count = 0; count <= limits::kLayers; ++count) layers += "|+sun";
  EXPECT_MENTIONS(refusal_of(link_of(layers)), "too many layers");
  EXPECT_MENTIONS(refusal_of(link_of("|+sun|+sun")), "is taken");
  EXPECT_MENTIONS(refusal_of(link_of("default|#3")), "out of range");
  EXPECT_MENTIONS(refusal_of(link_of("default|@view|zoom=4001")), "out of range");
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
  for (size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size()))
    text.replace(at, from.size(), to);
  return text;
}

TEST(Link, OpensHoweverItHasBeenWrappedOrRespelt) {
  const std::string link =
      "sf1-eNoNxsEKgCAMANAvcqQm5GHgr0SN8CATZ2X9_Oqd3sZSWFSIduwtV--j9lwIrYOg6cp060DjIkRv9UFj_T-"
      "nL3NBM4NdZk25rAcpjcpyNs"
      "IJwgfpyyFd";
  const Scene scene = read_link(link);
  const ScratchFolder folder;
  for (const std::string& text :
       {"https://example.org/index.html%23" + link, "https://example.org/index.html?embed&fps=30#" + link,
        "https://safe.example/?url=https%3A%2F%2Fexample.org%2F%2523" + link + "&data=05",
        "https://sf1-host.example/#" + link, "<" + link + ">.", "S" + link.substr(1),
        replaced(link, "_", "\\_"), replaced(replaced(link, "_", "%5F"), "-", "%2D"),
        replaced(link, "--", "\u2014"), replaced(link, "--", "\u2013"), replaced(link, "-", "\u2013"),
        replaced(link, "-", "\u2011"), link.substr(0, 50) + "<wbr>" + link.substr(50),
        link.substr(0, 75) + "=\r\n" + link.substr(75)}) {
    EXPECT_TRUE(load_scene(text).scene == scene) << text;
    std::ofstream(folder / "mail.txt") << text << "\n";
    EXPECT_TRUE(load_scene_file(folder / "mail.txt").scene == scene) << text;
  }
  std::ofstream(folder / "sky.toml") << "# From " << link << "\nseed = \"mine\"\n";
  EXPECT_EQ(load_scene_file(folder / "sky.toml").scene.seed, "mine");
}

TEST(Link, NeverEndsInWhatMarkdownDropsAndAnOldOneOpensWithoutIt) {
  int padded = 0;
  Scene scene = load_preset("fractal");
  for (int seed = 0; seed < 400; ++seed) {
    scene.seed = std::to_string(seed * seed * 37);
    const std::string link = write_link(scene);
    ASSERT_EQ(link.find_last_not_of("_-"), link.size() - 1) << link;
    if (!link.ends_with("_A") && !link.ends_with("-A")) continue;
    if (link.size() % 4 != 1) continue;  // The A is then a digit of the stream.
    ++padded;
    EXPECT_TRUE(read_link(link) == scene);
    EXPECT_TRUE(read_link(link.substr(0, link.size() - 2) + " is it") == scene) << link;
  }
  EXPECT_GT(padded, 0);
}

}  // namespace
}  // namespace sky
