// The parts of path handling that can be checked on any system. tests/windows checks the rest under Wine.
#include "formats/paths.hpp"

#include "storage/folder_address.hpp"
#include "support.hpp"

namespace sky {
namespace {

TEST(Paths, ANetworkShareIsFoundInEachSpelling) {
  EXPECT_EQ(network_share_of(R"(\\nas\share\sky.png)"), R"(\\nas\share)");
  EXPECT_EQ(network_share_of("//nas/my share/a/b"), "//nas/my share");
  EXPECT_EQ(network_share_of(R"(\\nas\share)"), R"(\\nas\share)");
  EXPECT_EQ(network_share_of(R"(\\nas\)"), R"(\\nas)");
  EXPECT_EQ(network_share_of(R"(\\?\C:\sky.png)"), R"(\\?\C:)");
  for (const char* local : {"", R"(\\)", R"(C:\nas\share)", R"(\nas\share)", R"(nas\share)", R"(\\\nas)"})
    EXPECT_EQ(network_share_of(local), "") << local;
}

TEST(Paths, TwoSlashesMeanNothingSpecialOnThisSystem) {
  EXPECT_EQ(normal_path("//nas/share/../../sky.png"), Path("/sky.png"));
  EXPECT_FALSE(is_root_folder("//nas/share"));
  EXPECT_TRUE(is_root_folder("/"));
}

TEST(Paths, EachDesktopGetsAFolderInTheFormThatItOpens) {
  EXPECT_EQ(windows_folder_address(R"(C:\Users\José/100% #1)"), R"(C:\Users\José\100% #1\)");
  EXPECT_EQ(windows_folder_address(R"(\\nas\share\)"), R"(\\nas\share\)");
  EXPECT_EQ(folder_address(to_path("/home/José/100% #1")), "file:///home/Jos%C3%A9/100%25%20%231");
}

}  // namespace
}  // namespace sky
