#include "ui/export/export_form.hpp"

#include <set>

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

TEST(ExportForm, EachTableIsOfferedUnderANameOfItsOwn) {
  using Table = ExportForm::Table;
  std::set<std::string> names;
  for (const Table table : {Table::kStarsInFrame, Table::kMap, Table::kVectorWidth, Table::kWholeMap}) {
    const ExportForm form{.kind = ExportForm::Kind::kStars, .table = table};
    names.insert(form.name_ending() + form.extension());
  }
  EXPECT_EQ(names, (std::set<std::string>{"-stars.csv", "-systems.csv", "-lanes.csv", "-map.json"}));
}

}  // namespace
}  // namespace sky::ui
