#include "release/consumer.h"
#include "support/catch.h"

namespace glyphc::test {
namespace {

const std::string bellAndHi =
    "..#.. #...# ..#.. ..... ..... ..... ..... .....\n"
    ".###. #...# ..... ..... ..... ..... ..... .....\n"
    ".###. #...# .##.. ..... ..... ..... ..... .....\n"
    ".###. ##### ..#.. ..... ..... ..... ..... .....\n"
    "##### #...# ..#.. ..... ..... ..... ..... .....\n"
    "..... #...# ..#.. ..... ..... ..... ..... .....\n"
    "..#.. #...# .###. ..... ..... ..... ..... .....\n"
    "..... ..... ..... ..... ..... ..... ..... .....\n";

std::filesystem::path fileEndingIn(const TempDir& folder, const std::string& ending) {
  for (const auto& entry : std::filesystem::directory_iterator(folder.path())) {
    if (entry.path().string().ends_with(ending)) return entry.path();
  }
  throw std::runtime_error("CPack made no " + ending);
}

void checkConsumersOf(const std::filesystem::path& prefix) {
  const std::string search = "-DCMAKE_PREFIX_PATH=" + prefix.string();
  Consumer host;
  host.configure({search});
  host.build();
  CHECK(host.hostDots() == bellAndHi);
  Consumer avr;
  avr.configureForAvr({search});
  avr.build();
  CHECK(avr.avrDots() == bellAndHi);
}

// Of the files as they are now, so that uncommitted work and a source tarball are tested too.
std::string commitSources(const TempDir& repository) {
  runChecked({"git", "init", "--quiet", "--initial-branch=main", repository.path()});
  const auto git = [&](std::vector<std::string> words) {
    words.insert(words.begin(), {"git", "--git-dir", repository / ".git", "--work-tree", "."});
    runChecked(words, {.cwd = sourcePath()});
  };
  git({"add", "CHANGELOG.md", "CMakeLists.txt", "LICENSE", "README.md", "cmake", "docs", "examples",
       "fonts", "glyphs", "lib", "tools"});
  git({"-c", "user.name=test", "-c", "user.email=", "-c", "commit.gpgsign=false", "commit", "-m",
       "Sources"});
  return "file://" + repository.path().string();
}

}  // namespace

TEST_CASE("a project builds with the .deb's contents, and shows the right dots") {
  const TempDir packages;
  runChecked({"cpack", "-B", packages.path()}, {.cwd = buildPath()});
  const auto deb = fileEndingIn(packages, ".deb");
  const std::string depends = runChecked({"dpkg-deb", "--field", deb, "Depends"});
  for (const char* library :
       {"libc6", "libfreetype6", "libfribidi0", "libgif", "libjpeg", "libyaml-cpp"}) {
    CHECK_THAT(depends, ContainsSubstring(library));
  }
  const TempDir root;
  runChecked({"dpkg-deb", "--extract", deb, root.path()});
  for (const char* file : {"man/man1/glyphc.1.gz", "bash-completion/completions/glyphc",
                           "zsh/vendor-completions/_glyphc", "glyphc/glyphc.schema.json",
                           "fish/vendor_completions.d/glyphc.fish", "doc/glyphc/copyright"}) {
    INFO(file);
    CHECK(std::filesystem::file_size(root / "usr/share" / file) > 0);
  }
  checkConsumersOf(root / "usr");

  const TempDir starter;
  const RunOptions there{.cwd = starter.path()};
  runChecked({root / "usr/bin/glyphc", "init", "--for", "cmake", "--display", "8x2"}, there);
  runChecked({"cmake", "-B", "build", "-G", "Ninja", "-DCMAKE_CXX_COMPILER=clang++",
              "-DCMAKE_PREFIX_PATH=" + (root / "usr").string()},
             there);
  runChecked({"cmake", "--build", "build"}, there);
  // The top rows of the heart and of "Hello!".
  CHECK_THAT(runChecked({starter / "build/display"}),
             StartsWith("..... ..... #...# ..... .##.. .##.. ..... ..#..\n.#.#. "));

  const TempDir unpacked;
  runChecked({"tar", "xf", fileEndingIn(packages, ".tar.gz"), "--strip-components=1"},
             {.cwd = unpacked.path()});
  CHECK_THAT(runChecked({unpacked / "bin/glyphc", "--version"}), StartsWith("glyphc "));
  CHECK(std::filesystem::exists(unpacked / "share/man/man1/glyphc.1"));
  CHECK(std::filesystem::exists(unpacked / "share/cmake/glyphc/glyphcConfig.cmake"));
}

TEST_CASE("a project builds with a clone and a command that is already there") {
  const TempDir repository;
  const std::vector<std::string> options{"-DGLYPHC_GIT_URL=" + commitSources(repository),
                                         "-DGLYPHC_EXECUTABLE=" + std::string(glyphcPath())};
  Consumer host;
  host.configure(options);
  host.build();
  CHECK(host.hostDots() == bellAndHi);
  Consumer avr;
  avr.configureForAvr(options);
  avr.build();
  CHECK(avr.avrDots() == bellAndHi);
}

// One compilation of glyphc serves both FetchContent and the installation.
TEST_CASE("a project builds with a clone alone, and with what that installs", "[clone]") {
  const TempDir repository;
  const std::string url = "-DGLYPHC_GIT_URL=" + commitSources(repository);
  const TempDir prefix;
  {
    Consumer host;
    host.configure({url, "-DGLYPHC_INSTALL=ON", "-DBUILD_TESTING=ON"});
    host.build();
    CHECK(host.hostDots() == bellAndHi);
    CHECK_THAT(readFile(host.built("CMakeCache.txt")),
               ContainsSubstring("CMAKE_BUILD_TYPE:STRING=\n"));
    runChecked({"cmake", "--install", host.built(), "--prefix", prefix.path()});
  }
  checkConsumersOf(prefix.path());
}

TEST_CASE("the installed simulator links without the readers' libraries") {
  const TempDir project;
  project.write("CMakeLists.txt",
                "cmake_minimum_required(VERSION 3.20)\nproject(p CXX)\n"
                "find_package(glyphc REQUIRED COMPONENTS testing)\nadd_executable(p p.cpp)\n"
                "target_link_libraries(p glyphc::testing)\n");
  project.write("p.cpp",
                "#include <glyphc_testing.h>\nint main() {\n"
                "  return glyphc::testing::Display(\"{size: 8x1, rom: et}\").row(0).size();\n}\n");
  const RunOptions here{.cwd = project.path()};
  runChecked({"cmake", "-GNinja", "-Bout", "-DCMAKE_PREFIX_PATH=" + installedPrefix().string()},
             here);
  const std::string commands = runChecked({"ninja", "-Cout", "-v"}, here);
  CHECK_THAT(commands, ContainsSubstring("libglyphc_sim.a") && !ContainsSubstring(".so") &&
                           !ContainsSubstring(" -l"));
  CHECK(run({project / "out/p"}).status == 8);
}

}  // namespace glyphc::test
