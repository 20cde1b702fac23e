// Input past each of the ten limits is refused by that limit's name, within 512 MB.
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>

#include "base/limits.h"
#include "support/image_files.h"
#include "support/shell.h"

namespace glyphc::test {
namespace {

// The folder of a test, with its input files.
class Refusing : public Shell {
 public:
  // `place` starts the line that names the limit, or is quoted in it.
  void check(const std::string& command, const Ceiling& limit, const std::string& place) const {
    constexpr long mostKilobytes = 512L * 1024;
    rusage usage{};
    const int status = statusOf(command, usage);
    const std::string messages = read("err");
    INFO(command << "\n" << messages.substr(0, 1000));
    CHECK(status == 1);
    CHECK(read("out").empty());
    CHECK(usage.ru_maxrss < mostKilobytes);
    const size_t at = messages.find(limit.refusal({}, "").message);
    REQUIRE(at != std::string::npos);
    const size_t lineStart = messages.rfind('\n', at) + 1;
    CHECK_THAT(messages.substr(lineStart, at - lineStart), ContainsSubstring(place));
  }

  void checkProject(const std::string& yaml, const Ceiling& limit) const {
    write("ui.yaml", yaml);
    check("glyphc build ui.yaml", limit, "ui.yaml");
  }

  // It takes no room on disk.
  void writeZeros(const std::string& name, size_t bytes) const {
    std::filesystem::resize_file(write(name, ""), bytes);
  }

  // A file of a few bytes, whose frames each fill the whole canvas.
  void writeGif(const std::string& name, int side, size_t frames) const {
    const GifPart part{{1, 1, {{0, 0, 0, 255}}}};
    write(name, encodeGif(side, side, std::vector(frames, part)));
  }

 private:
  int statusOf(const std::string& command, rusage& usage) const {
    // AddressSanitizer would otherwise hold on to 256 MB that have been freed.
    std::string script = fmt::format(
        "cd '{}' && PATH='{}':$PATH && export ASAN_OPTIONS=$ASAN_OPTIONS:quarantine_size_mb=1 && "
        "{{ {}; }} >out 2>err",
        path().string(), glyphcPath().parent_path().string(), command);
    std::string shell = "sh";
    std::string flag = "-c";
    const std::array<char*, 4> words{shell.data(), flag.data(), script.data(), nullptr};
    pid_t child = 0;
    REQUIRE(posix_spawnp(&child, "sh", nullptr, nullptr, words.data(), environ) == 0);
    int status = 0;
    REQUIRE(wait4(child, &status, 0, &usage) == child);
    return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
  }
};

}  // namespace

TEST_CASE_METHOD(Refusing, "a picture or font file is limited in bytes") {
  writeZeros("big.png", 100 * limits::fileBytes.most);
  check("glyphc image big.png", limits::fileBytes, "big.png");
  writeZeros("big.ttf", limits::fileBytes.most + 1);
  check("echo 'fonts: big.ttf' | glyphc build -", limits::fileBytes, "big.ttf");
}

TEST_CASE_METHOD(Refusing, "every kind of text is limited in bytes") {
  const auto [name, command] = GENERATE(table<std::string, std::string>({
      {"big.yaml", "glyphc build big.yaml"},
      {"big.rom", "glyphc encode x --rom big.rom"},
      {"big.po", "echo 'catalogs: big.po' | glyphc build -"},
      {"big.json", "echo 'catalogs: big.json' | glyphc build -"},
      {"big.cpp", "echo 'sources: big.cpp' | glyphc build -"},
      {"big.cpp", "glyphc import big.cpp"},
      {"<stdin>", "yes | glyphc build -"},
      {"<stdin>", "yes | glyphc encode --each-line"},
      {"<stdin>", "yes | glyphc import"},
  }));
  writeZeros(name, limits::textBytes.most + 1);
  check(command, limits::textBytes, name);
}

TEST_CASE_METHOD(Refusing, "YAML, JSON and glyphs made from others are limited in nesting") {
  checkProject("glyphs: " + repeated("[", 40) + repeated("]", 40), limits::nesting);
  std::string chain = "glyphs:\n";
  for (int i = 0; i < 40; ++i) chain += fmt::format("  g{}: {{glyph: g{}}}\n", i, i + 1);
  checkProject(chain + "  g40: [1]", limits::nesting);
  write("pl.json", repeated("[", 1'000'000));
  check("echo 'catalogs: pl.json' | glyphc build -", limits::nesting, "pl.json:1");
}

TEST_CASE_METHOD(Refusing, "YAML and JSON are limited in values, with aliases expanded") {
  checkProject("glyphs: {a: [" + repeated("1,", 1'900'000) + "]}", limits::values);
  checkProject("a: &a [" + repeated("1,", 1000) + "]\nb: [" + repeated("*a,", 1000) + "]",
               limits::values);
  write("pl.json", "[" + repeated("0,", limits::values.most) + "0]");
  check("echo 'catalogs: pl.json' | glyphc build -", limits::values, "pl.json:1");
}

TEST_CASE_METHOD(Refusing, "a picture that is read or drawn is limited in pixels") {
  writeGif("large.gif", 5001, 1);
  check("glyphc image large.gif", limits::imagePixels, "large.gif");
  write("dot.pbm", dotPbm);
  check("glyphc image dot.pbm --cells 64x64 --scale 40 -o a.png", limits::imagePixels, "a.png");
}

TEST_CASE_METHOD(Refusing, "all frames of all pictures are limited in pixels") {
  writeGif("long.gif", 1000, 61);
  check("glyphc image long.gif", limits::projectPixels, "long.gif");
  writeGif("f1.gif", 1000, 11);
  writeGif("f2.gif", 1000, 50);
  check("glyphc image 'f*.gif'", limits::projectPixels, "f2.gif");
  write("ui.yaml", "glyphs: {a: {image: f1.gif, crop: '0,0,5x8'}, b: f2.gif}");
  check("glyphc build ui.yaml", limits::projectPixels, "f2.gif");
}

TEST_CASE_METHOD(Refusing, "an animation is limited in frames") {
  writeGif("long.gif", 1, limits::frames.most + 1);
  check("glyphc image long.gif", limits::frames, "long.gif");
  checkProject(
      "animations:\n  a: [" + repeated("[1],", 100) + "]\n  b: [" + repeated("a,", 20'000) + "]",
      limits::frames);
}

TEST_CASE_METHOD(Refusing, "a project is limited in cells") {
  checkProject("glyphs:\n" + numbered("  g{0}: {{cells: 64x64, dots: [1]}}\n", 200),
               limits::projectCells);
  checkProject(
      "glyphs: {a: {cells: 64x64, dots: [1]}}\nanimations: {b: [" + repeated("a,", 9000) + "]}",
      limits::projectCells);
  write("dot.pbm", dotPbm);
  check("glyphc image dot.pbm --cells 64x64 --move left", limits::projectCells, "dot.pbm");
}

TEST_CASE_METHOD(Refusing, "messages are limited, counting each in every language") {
  write("many.json", "[" + repeated("\"a\",", 1000) + "\"a\"]");
  write("one.json", "[\"a\"]");
  write("ui.yaml", "catalogs:\n  en: many.json\n" + numbered("  x{0}: one.json\n", 200));
  check("glyphc build ui.yaml", limits::messages, "one.json");
}

TEST_CASE_METHOD(Refusing, "a preview, and the screens that a build checks, are limited in cells") {
  // With lag, a frame of 400 ms fades in about ten steps.
  write("ui.yaml",
        "glyphs: {a: {cells: 20x4, dots: [0]}, b: {cells: 20x4, dots: [31]}}\n"
        "animations: {blink: {ms: 400, frames: [" +
            repeated("a,b,", 2000) + "]}}");
  check("glyphc preview ui.yaml blink --lag", limits::previewCells, "ui.yaml");
  // These times meet again only after more than a thousand changes.
  checkProject(
      "display: 20x4\nanimations:\n  a: {frames: [[1], [2]], ms: 101}\n"
      "  b: {frames: [[3], [4]], ms: 997}\nscreens:\n" +
          numbered("  s{0}: '{{a}}{{b}}'\n", 1000),
      limits::previewCells);
}

}  // namespace glyphc::test
