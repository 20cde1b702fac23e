#include "support/catch.h"
#include "support/files.h"
#include "support/paths.h"
#include "support/process.h"
#include "support/project.h"

namespace glyphc::test {

TEST_CASE("the third release's pictures are unedited, and mean what they did") {
  const auto folder = sourcePath("tests/compat/v3/pictures");
  CHECK(run({"sha256sum", "--check", "--quiet", "SHA256SUMS"}, {.cwd = folder}).status == 0);
  const Build result = build(readFile(folder / "ui.yaml"), folder / "ui.yaml");
  for (const std::string name : {"badge", "cross"}) {
    REQUIRE(result.item(name).size == Size{3, 2});
    CHECK(result.frame(name).dots.dot(7, 8) == (name == "cross"));
  }
  CHECK(result.item("blink").plays == 3);
}

}  // namespace glyphc::test
