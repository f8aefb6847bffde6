#include "ui/export/export_form.hpp"

#include <set>

#include "catalogue/catalogue.hpp"
#include "editor/words/file_names.hpp"
#include "support.hpp"

namespace sky::ui {
namespace {

TEST(ExportForm, AFilmHasASizeOfItsOwnAndBothAreRemembered) {
  ExportForm form;
  form.size() = {3840, 2160};
  form.kind = ExportForm::Kind::kFilm;
  form.size() = {640, 360};
  ExportForm later;
  later.recall(form.remembered());
  EXPECT_EQ(later.shot().size, glm::ivec2(640, 360));
  later.kind = ExportForm::Kind::kPicture;
  EXPECT_EQ(later.shot().size, glm::ivec2(3840, 2160));
}

TEST(ExportForm, AGifStartsAtASizeThatWorksAndKeepsItsOwn) {
  ExportForm form{.kind = ExportForm::Kind::kFilm, .fps = 60};
  form.film_format = ExportForm::FilmFormat::kGif;
  EXPECT_EQ(form.refusal_reason(load_preset("default")), "");
  EXPECT_EQ(form.size_estimate(load_preset("default")), "The file will be about 5 to 11 MB.");
  form.size() = {320, 240};
  ExportForm later;
  later.recall(form.remembered());
  EXPECT_EQ(later.shot().size, glm::ivec2(320, 240));
  EXPECT_EQ(later.film().fps, 20);
  later.film_format = ExportForm::FilmFormat::kMp4;
  EXPECT_EQ(later.shot().size, glm::ivec2(1920, 1080));
  EXPECT_EQ(later.film().fps, 60);
}

TEST(ExportForm, TenBitsAreRememberedAndApplyOnlyToAFilmThatCanHoldThem) {
  using Format = ExportForm::FilmFormat;
  ExportForm form;
  form.recall(ExportForm{.kind = ExportForm::Kind::kFilm, .ten_bits = true}.remembered());
  for (const Format format : {Format::kMp4, Format::kWebm, Format::kGif, Format::kWebp, Format::kProres}) {
    for (const int choices : {0, 1, 2, 3}) {
      form.film_format = format;
      form.transparent = (choices & 1) != 0;
      form.draft = (choices & 2) != 0;
      EXPECT_EQ(form.refusal_reason(load_preset("default")), "");
      EXPECT_EQ(form.shot().output == Output::kDisplay16,
                !form.draft && (format == Format::kMp4 || (format == Format::kWebm && !form.transparent)));
    }
  }
  EXPECT_EQ(form.extension(), ".mov");
}

TEST(ExportForm, APictureIsOfferedUnderANameThatSaysWhatItIs) {
  const auto offered = [](const Scene& scene) {
    return suggested_name(Document({scene, std::nullopt})) + ExportForm().name_ending();
  };
  Scene stars = load_preset("fractal");
  stars.seed = "3";
  EXPECT_EQ(offered(stars), "starfield-sky-3-1920x1080");
  stars.seed = "../..";
  EXPECT_EQ(offered(stars), "starfield-sky-1920x1080");
  const Scene galaxy = load_preset("grand-spiral");
  EXPECT_EQ(offered(galaxy), "starfield-" + nearest_sights(galaxy, 1).at(0).name + "-1920x1080");
}

TEST(ExportForm, EachTableIsOfferedUnderANameOfItsOwn) {
  using Table = ExportForm::Table;
  std::set<std::string> names;
  for (const Table table : {Table::kStarsInFrame, Table::kMap, Table::kLanes, Table::kWholeMap}) {
    const ExportForm form{.kind = ExportForm::Kind::kStars, .table = table};
    names.insert(form.name_ending() + form.extension());
  }
  EXPECT_EQ(names, (std::set<std::string>{"-stars.csv", "-systems.csv", "-lanes.csv", "-map.json"}));
}

}  // namespace
}  // namespace sky::ui
