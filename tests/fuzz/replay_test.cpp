#include "fuzz/targets.h"
#include "support/catch.h"
#include "support/files.h"
#include "support/paths.h"

namespace glyphc::test {

TEST_CASE("every seed, and every input that once found a fault, passes its fuzz target") {
  for (const fuzz::FuzzTarget& target : fuzz::targets()) {
    CHECK(std::filesystem::is_directory(sourcePath("tests/fuzz/seeds") / target.name));
    for (const char* kind : {"seeds", "regressions"}) {
      std::error_code absent;
      const auto folder = sourcePath("tests/fuzz") / kind / target.name;
      for (const auto& file : std::filesystem::directory_iterator(folder, absent)) {
        INFO(file.path().string());
        CHECK_NOTHROW(target.run(readFile(file.path())));
      }
    }
  }
}

}  // namespace glyphc::test
