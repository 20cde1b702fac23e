// What the command makes of `languages: all`.
#include "support/catch.h"
#include "support/paths.h"
#include "support/process.h"
#include "support/shell.h"

namespace glyphc::test {

TEST_CASE("all spells in the general way, unless another language is listed first") {
  const auto tablesOf = [](const std::string& languages) {
    const Shell shell;
    shell.write("ui.yaml", "display: {size: 16x2, rom: jp}\nlanguages: " + languages);
    return shell.sh("glyphc build ui.yaml -o -").out;
  };
  CHECK_THAT(tablesOf("[all, uk]"), ContainsSubstring("// Г G\n"));
  CHECK_THAT(tablesOf("[uk, all]"), ContainsSubstring("// Г H\n"));
}

TEST_CASE("the ready tables stay under 400 KB") {
  const std::string header = Shell().sh("glyphc runtime --ready").out;
  CHECK_THAT(header, ContainsSubstring("struct AllScripts "));
  CHECK(header.size() < 400'000);
}

TEST_CASE("the third release's project with all languages is unedited") {
  const auto folder = sourcePath("tests/compat/v3/all_languages");
  CHECK(run({"sha256sum", "--check", "--quiet", "SHA256SUMS"}, {.cwd = folder}).status == 0);
}

}  // namespace glyphc::test
