#include "support/catch.h"
#include "support/files.h"
#include "support/paths.h"
#include "support/process.h"
#include "support/project.h"

namespace glyphc::test {

TEST_CASE("the third release's catalogs in code pages are unedited, and mean what they did") {
  const auto folder = sourcePath("tests/compat/v3/catalogs");
  CHECK(run({"sha256sum", "--check", "--quiet", "SHA256SUMS"}, {.cwd = folder}).status == 0);
  const Build result = build(readFile(folder / "ui.yaml"), folder / "ui.yaml");
  REQUIRE(result.messages.empty());
  CHECK(result.compiled->messages.all.at(0).texts ==
        std::vector<std::vector<std::string>>{{"Cool"}, {"Kühlen"}, {"Chłodź"}});
}

}  // namespace glyphc::test
