#include <regex>
#include <set>

#include "docs/manual.h"
#include "support/catch.h"

namespace glyphc::test {

TEST_CASE("the manual's links lead somewhere, and its every page and picture is linked") {
  namespace fs = std::filesystem;
  const std::regex link(R"(\]\(([^)#]*)#?([^)]*)\))");
  const std::regex punctuation("[^-a-z0-9 #\n]");
  std::vector<fs::path> pages = manualPages();
  for (const char* page : {"CHANGELOG.md", "fonts/fallback/README.md"})
    pages.push_back(sourcePath(page));
  std::set<fs::path> linked;
  for (const fs::path& page : pages) {
    const std::string text = readFile(page);
    for (std::sregex_iterator match(text.begin(), text.end(), link), end; match != end; ++match) {
      if (match->str(1).starts_with("https://")) continue;
      const fs::path target = match->length(1) == 0 ? page : page.parent_path() / match->str(1);
      INFO(page << " " << match->str());
      CHECK(fs::exists(target));
      linked.insert(target.lexically_normal());
      if (match->length(2) == 0 || !fs::exists(target)) continue;
      const std::string headings =
          replaceAll(std::regex_replace(lowerAscii(readFile(target)), punctuation, ""), " ", "-");
      CHECK(headings.find("#-" + match->str(2) + "\n") != std::string::npos);
    }
  }
  for (const auto& file : fs::recursive_directory_iterator(sourcePath("docs"))) {
    INFO(file.path());
    CHECK((file.is_directory() || linked.contains(file.path().lexically_normal())));
  }
}

}  // namespace glyphc::test
