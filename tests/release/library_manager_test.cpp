// The rules for Arduino's Library Manager that can apply to our libraries, by their numbers in
// arduino-lint, and the script that pushes a library to its repository.
#include <map>
#include <nlohmann/json.hpp>
#include <regex>

#include "base/strings.h"
#include "lint/dropin_headers.h"
#include "release/consumer.h"
#include "support/catch.h"
#include "support/files.h"
#include "support/process.h"

namespace glyphc::test {
namespace {

constexpr const char* homePage = "https://example.org/glyphc";

// The manifests of a release. To be quick, `true` stands in for glyphc, so there are no tables.
void packManifests(const TempDir& work) {
  runChecked({"cmake", "-DROOT=" + sourcePath().string(), "-DWORK=" + work.path().string(),
              "-DOUT=" + work.path().string(), "-DGLYPHC=true", "-DVERSION=1.2.3",
              std::string("-DURL=") + homePage, "-P",
              sourcePath("tools/release/pack_libraries.cmake")});
}

bool fitsPattern(const std::string& text, const char* pattern) {
  return std::regex_match(text, std::regex(pattern));
}

void checkLibraryProperties(const std::string& text, const std::filesystem::path& root) {
  const std::string name = root.filename();
  std::map<std::string, std::string> fields;
  for (const std::string_view line : splitLines(trimEnd(text))) {
    const size_t equals = line.find('=');
    REQUIRE(equals != line.npos);  // LP005
    fields[std::string(line.substr(0, equals))] = line.substr(equals + 1);
  }
  CHECK(fields.size() == 10);  // LP006: no field but those below
  CHECK(fields["name"] == name);
  CHECK(fitsPattern(name, "[a-z][a-z0-9_]{0,31}"));  // LP008 to LP011, LP015, LS002, LS003
  CHECK(fields["version"] == "1.2.3");               // LP019 to LP021
  for (const char* key : {"name", "author", "maintainer", "sentence", "paragraph"}) {
    CHECK_FALSE(fields[key].empty());  // LP023 to LP026, LP031 to LP034
  }
  CHECK_FALSE(fitsPattern(name, ".*(arduino|library).*"));                     // LP012 to LP016
  CHECK_FALSE(fitsPattern(lowerAscii(fields["maintainer"]), ".*arduino.*"));   // LP027, LP057
  CHECK_FALSE(fields["paragraph"].starts_with(fields["sentence"]));            // LP036
  CHECK(fields["category"] == "Display");                                      // LP037 to LP039
  CHECK(fields["url"] == homePage);                                            // LP040, LP041
  CHECK(fields["architectures"] == "*");                                       // LP043 to LP046
  CHECK(std::filesystem::is_regular_file(root / "src" / fields["includes"]));  // LP051, LP052
}

void checkLibraryFiles(const std::filesystem::path& root) {
  const std::string name = root.filename();
  for (const std::string& file :
       std::vector<std::string>{"README.md", "LICENSE", "examples", "src/" + name + ".h"}) {
    CHECK(std::filesystem::exists(root / file));  // LD001, LD002, LD004, LS008
  }
  for (const auto& entry : std::filesystem::recursive_directory_iterator(root)) {
    const std::filesystem::path path = entry.path().lexically_relative(root);
    INFO(path);
    CHECK_FALSE(entry.is_symlink());  // LS005
    // LS004, LS006, LS007, LS010, SS002 to SS004
    CHECK(fitsPattern(path.filename(), R"(\w[\w.-]{0,62})"));
    CHECK_FALSE(fitsPattern(path, R"(utility|.*\.(exe|pde))"));
    if (path.extension() != ".ino") continue;
    CHECK(path == "examples" / path.stem() / path.filename());  // LD003, SS001
  }
}

}  // namespace

TEST_CASE("both Arduino libraries keep the Library Manager's rules") {
  const TempDir libraries;
  unpackLibrary("-arduino.zip", libraries);
  unpackLibrary("-dropin.zip", libraries);
  const TempDir release;
  packManifests(release);
  for (const std::string name : {"glyphc", "glyphc_dropin"}) {
    INFO(name);
    checkLibraryProperties(release.read("library/" + name + "/library.properties"),
                           libraries / name);
    checkLibraryFiles(libraries / name);
  }
  CHECK(nlohmann::json::parse(release.read("library/glyphc_dropin/library.json")).at("homepage") ==
        homePage);
}

TEST_CASE("the one-line library has each header that check can name") {
  const TempDir libraries;
  unpackLibrary("-dropin.zip", libraries);
  for (const lint::DropInHeader& header : lint::dropInHeaders()) {
    INFO(header.code);
    CHECK(std::filesystem::exists(libraries / "glyphc_dropin/src" / header.name()));
  }
}

TEST_CASE("a library is pushed as a tagged commit, and never over another repository") {
  const TempDir work;
  runChecked({"git", "init", "--quiet", "--bare", work / "remote"});
  runChecked({"git", "clone", "--quiet", work / "remote", work / "clone"});
  const auto push = [&](const std::string& name, const std::string& version) {
    work.write(version + "/library.properties", "name=" + name + "\nversion=" + version + "\n");
    work.write(version + "/src/" + version + ".h", "");
    return run({"env", "GIT_CONFIG_GLOBAL=/dev/null", "GIT_AUTHOR_NAME=test", "EMAIL=test@invalid",
                "GIT_COMMITTER_NAME=test", sourcePath("tools/release/push_library.sh"),
                work / version, work / "clone"})
        .status;
  };
  CHECK(push("one", "1.0.0") == 0);
  CHECK(push("one", "1.1.0") == 0);
  CHECK(push("another", "1.2.0") == 1);
  CHECK(runChecked({"git", "-C", work / "remote", "tag"}) == "1.0.0\n1.1.0\n");
  CHECK(runChecked({"git", "-C", work / "remote", "ls-tree", "-r", "--name-only", "1.1.0"}) ==
        "library.properties\nsrc/1.1.0.h\n");
}

}  // namespace glyphc::test
