#include <chrono>

#include "base/strings.h"
#include "release/consumer.h"
#include "support/catch.h"

namespace glyphc::test {
namespace {

// File times are coarser than the clock, so wait until a new file is newer than all before it.
void editLater(const TempDir& folder, const std::string& name, const std::string& contents) {
  const auto start = std::filesystem::file_time_type::clock::now();
  do {
    folder.write(name, contents);
  } while (std::filesystem::last_write_time(folder / name) <= start);
}

std::string pbmWithTopRow(const std::string& row) {
  return "P1 5 8 " + row + " 10001 10101 10001 11011 00000 01010 00000\n";
}

std::string poSaying(const std::string& text) {
  return "msgid \"\"\nmsgstr \"Language: pl\\n\"\n\nmsgid \"Yes\"\nmsgstr \"" + text + "\"\n";
}

std::string yaffWithRow(const std::string& row) {
  return "u+2691:\n    @....\n    " + row +
         "\n    @@@@.\n    @....\n    @....\n    @....\n"
         "    @....\n    .....\n";
}

// A project with one input of each kind, which only generates its header.
void configureGenerating(const TempDir& project, const std::string& generator,
                         const std::string& options) {
  project.write("ui.yaml",
                "glyphs: {a: {image: my art/a.pbm, cells: 1x1, ink: dark}}\n"
                "catalogs: pl.po\nfonts: flag.yaff\ncharacters: ⚑\nsources: src\n");
  project.write("my art/a.pbm", pbmWithTopRow("11111"));
  project.write("pl.po", poSaying("Tak"));
  project.write("flag.yaff", yaffWithRow("@@@.."));
  project.write("src/main.cpp", "auto text = \"ż\";\n");
  project.write("CMakeLists.txt",
                "cmake_minimum_required(VERSION 3.20)\nproject(p NONE)\n"
                "find_package(glyphc REQUIRED)\nadd_library(ui INTERFACE CMakeLists.txt)\n"
                "glyphc_generate(ui ui.yaml " +
                    options + ")\n");
  runChecked(
      {"cmake", "-Bout", "-G", generator, "-DCMAKE_PREFIX_PATH=" + installedPrefix().string()},
      {.cwd = project.path()});
}

RunResult buildIn(const TempDir& project) { return run({"cmake", "--build", project / "out"}); }

bool runsGlyphc(const TempDir& project) {
  const RunResult result = buildIn(project);
  INFO(result.out << result.err);
  REQUIRE(result.status == 0);
  return result.out.find("ing ui.h") != std::string::npos;
}

}  // namespace

TEST_CASE("glyphc_generate follows every input, and then rests") {
  const std::string generator = GENERATE("Ninja", "Unix Makefiles");
  INFO(generator);
  const TempDir project;
  configureGenerating(project, generator, "");
  const auto header = project / "out/glyphc_generated/ui/ui.h";
  CHECK(runsGlyphc(project));
  CHECK_FALSE(runsGlyphc(project));

  const std::vector<std::pair<std::string, std::string>> edits{
      {"my art/a.pbm", pbmWithTopRow("01110")},
      {"pl.po", poSaying("Owszem")},
      {"flag.yaff", yaffWithRow("@@.@@")},
      {"src/main.cpp", "auto text = \"ł\";\n"},
      {"src/new.cpp", "auto more = \"ę\";\n"},
      {"ui.yaml", project.read("ui.yaml") + "trim: true\n"}};
  for (const auto& edit : edits) {
    INFO(edit.first);
    const std::string before = readFile(header);
    editLater(project, "tick", "");
    editLater(project, edit.first, edit.second);
    CHECK(runsGlyphc(project));
    CHECK(readFile(header) != before);
    CHECK_FALSE(runsGlyphc(project));
  }

  const auto written = std::filesystem::last_write_time(header);
  editLater(project, "ui.yaml", project.read("ui.yaml") + "# a comment\n");
  CHECK(runsGlyphc(project));
  CHECK((std::filesystem::last_write_time(header) == written));
  CHECK_FALSE(runsGlyphc(project));

  for (const auto& deleted : {project / "src/new.cpp", header}) {
    std::filesystem::remove(deleted);
    CHECK(runsGlyphc(project));
    CHECK(std::filesystem::exists(header));
    CHECK_FALSE(runsGlyphc(project));
  }
}

TEST_CASE("glyphc_generate with CHECK fails the build while a committed header is stale") {
  const std::string generator = GENERATE("Ninja", "Unix Makefiles");
  INFO(generator);
  const TempDir project;
  configureGenerating(project, generator, "OUTPUT src/ui.h ROM et CHECK");
  const std::vector<std::string> update{glyphcPath(), "build", "ui.yaml", "--rom=et", "-osrc/ui.h"};
  CHECK(buildIn(project).status != 0);
  runChecked(update, {.cwd = project.path()});
  CHECK(runsGlyphc(project));
  CHECK_FALSE(runsGlyphc(project));
  editLater(project, "pl.po", poSaying("Owszem"));
  CHECK(buildIn(project).status != 0);
  CHECK(buildIn(project).status != 0);
  runChecked(update, {.cwd = project.path()});
  CHECK(runsGlyphc(project));
}

TEST_CASE("Make reads a depfile whose names have spaces, # and $") {
  const TempDir project;
  project.write("ui.yaml", "glyphs: {a: {image: 'a #1 $b.pbm', cells: 1x1}}\n");
  project.write("a #1 $b.pbm", pbmWithTopRow("11111"));
  project.write("Makefile",
                "ui.h:\n\t\"$(GLYPHC)\" build ui.yaml -o $@ --depfile ui.d\n"
                "-include ui.d\n");
  const RunOptions here{.cwd = project.path()};
  runChecked({"make", "GLYPHC=" + glyphcPath().string()}, here);
  CHECK_THAT(project.read("ui.d"), StartsWith("ui.h: \\\n  a\\ \\#1\\ $$b.pbm \\\n  ui.yaml\n"));
  CHECK(run({"make", "--question"}, here).status == 0);
  editLater(project, "a #1 $b.pbm", pbmWithTopRow("01110"));
  CHECK(run({"make", "--question"}, here).status == 1);
}

TEST_CASE("--check fails for a missing or stale output, and writes nothing") {
  const TempDir project;
  const RunOptions here{.cwd = project.path()};
  const std::vector<std::string> check{"build", "ui.yaml", "-o", "ui.h", "--check"};
  project.write("ui.yaml", "screens: {home: Hello}\n");
  const RunResult missing = runGlyphc(check, here);
  CHECK(missing.status == 1);
  CHECK_THAT(missing.err, StartsWith("ui.h: error:") && ContainsSubstring("missing"));
  CHECK_FALSE(std::filesystem::exists(project / "ui.h"));

  const std::string fromWindows =
      replaceAll(runGlyphc({"build", "ui.yaml"}, here).out, "\n", "\r\n");
  project.write("ui.h", fromWindows);
  CHECK(runGlyphc(check, here).status == 0);
  project.write("ui.yaml", "screens: {home: Howdy}\n");
  const RunResult stale = runGlyphc(check, here);
  CHECK(stale.status == 1);
  CHECK_THAT(stale.err, StartsWith("ui.h: error:") && ContainsSubstring("--check"));
  CHECK(project.read("ui.h") == fromWindows);

  CHECK(runGlyphc({"build", "ui.yaml", "--check"}, here).status == 2);
  CHECK(runGlyphc({"build", "ui.yaml", "-o", "ui.h", "--stamp", "./ui.h"}, here).status == 2);
}

TEST_CASE("a scanned folder may hold the output, but a scanned source is never overwritten") {
  const TempDir project;
  const RunOptions here{.cwd = project.path()};
  project.write("ui.yaml", "sources: .\n");
  project.write("main.cpp", "auto text = \"ż\";\n");
  for (int time = 0; time < 2; ++time) {
    CHECK(runGlyphc({"build", "ui.yaml", "-o", "ui.h", "--depfile", "ui.d"}, here).status == 0);
  }
  CHECK_THAT(project.read("ui.d"), !ContainsSubstring(" ui.h") && !ContainsSubstring("/ui.h"));
  CHECK(runGlyphc({"build", "ui.yaml", "-o", "main.cpp"}, here).status == 1);
  // Only our own opening line marks a file as an output.
  project.write("main.cpp", "/* Generated by glyphc, then edited */ auto text = \"ж\";\n");
  CHECK_THAT(runGlyphc({"build", "ui.yaml"}, here).out, ContainsSubstring("ж"));
  CHECK(runGlyphc({"build", "ui.yaml", "-o", "main.cpp"}, here).status == 1);
}

}  // namespace glyphc::test
