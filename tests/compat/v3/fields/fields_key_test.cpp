#include "support/catch.h"
#include "support/files.h"
#include "support/paths.h"
#include "support/process.h"
#include "support/project.h"

namespace glyphc::test {

TEST_CASE("the third release's declared fields are unedited, and mean what they did") {
  const auto folder = sourcePath("tests/compat/v3/fields");
  CHECK(run({"sha256sum", "--check", "--quiet", "SHA256SUMS"}, {.cwd = folder}).status == 0);
  const Build result = build(readFile(folder / "ui.yaml"), folder / "ui.yaml");
  REQUIRE(result.errors == 0);
  const auto& shares = result.compiled->screens.at(0).shares;
  CHECK(shares.size() == 3);
  CHECK(shares.at({8, 1}).at(0).claim == 0);
  CHECK(shares.at({8, 1}).at(1).claim > 0);
}

}  // namespace glyphc::test
