#include <gmock/gmock.h>

TEST(Probe, Matches) { EXPECT_THAT("embedded", testing::StartsWith("em")); }

int main(int count, char **words) {
  testing::InitGoogleMock(&count, words);
  freopen("/dev/null", "w", stdout);
  return RUN_ALL_TESTS() || testing::UnitTest::GetInstance()->successful_test_count() != 1;
}
