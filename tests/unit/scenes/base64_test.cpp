#include "formats/base64.hpp"

#include <gtest/gtest.h>

namespace sky {
namespace {

// The vectors are those of RFC 4648.
TEST(Base64, GivesTheKnownAnswers) {
  for (const auto& [bytes, digits] :
       std::initializer_list<std::pair<std::string_view, std::string_view>>{{"", ""},
                                                                            {"f", "Zg=="},
                                                                            {"fo", "Zm8="},
                                                                            {"foo", "Zm9v"},
                                                                            {"foob", "Zm9vYg=="},
                                                                            {"foobar", "Zm9vYmFy"}}) {
    EXPECT_EQ(to_base64(bytes), digits);
    EXPECT_EQ(from_base64(digits), bytes);
  }
  EXPECT_EQ(to_base64("\xFB\xFF\xFE"), "+//+");
  EXPECT_EQ(from_base64("+//+"), "\xFB\xFF\xFE");
}

TEST(Base64, StopsAtTheFirstLetterThatIsNoDigit) {
  EXPECT_EQ(from_base64("Zm9vYg\"Zm9v"), "foob");
  EXPECT_EQ(from_base64("Zm9vY\xFF"), "foo");
}

}  // namespace
}  // namespace sky
