#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstring>

#include "support/image_files.h"
#include "support/shell.h"

namespace glyphc::test {
namespace {

// A project that reads one file of every kind.
void writeWholeProject(const Shell& shell) {
  shell.write("dot.png", encodePng({5, 8, std::vector<Pixel>(40, {0, 0, 0, 255})}));
  shell.write("pl.po", "msgid \"a\"\nmsgstr \"b\"\n");
  shell.write("main.cpp", "byte a[8] = {1, 2, 3, 4, 5, 6, 7, 8};\nlcd.createChar(0, a);\n");
  shell.write("my.yaff", "u+6f22:\n  @...@\n  .@.@.\n  ..@..\n");
  shell.write("ui.yaml",
              "display: {rom: my.rom}\nglyphs: {dot: dot.png}\ncatalogs: pl.po\n"
              "sources: main.cpp\nfonts: my.yaff\n");
  REQUIRE(shell.sh("glyphc rom jp -o my.rom").status == 0);
}

bool hasUnnamedFiles(const Shell& shell) {
  const int file = open(shell.path().c_str(), O_TMPFILE | O_WRONLY, 0600);
  return file >= 0 && close(file) == 0 && std::filesystem::exists("/proc/self/fd");
}

const char* const everyPrinter[] = {"build ui.yaml", "check ui.yaml",   "encode x",
                                    "image dot.png", "preview ui.yaml", "rom",
                                    "rom jp",        "import main.cpp", "runtime",
                                    "library",       "--help",          "--version"};

}  // namespace

TEST_CASE("a failed run of any command leaves the earlier output") {
  const Shell shell;
  shell.write("bad", "glyphs: [");
  const auto [command, output] = GENERATE(table<std::string, std::string>({
      {"build bad", "out.h"},
      {"encode 漢 --strict", "out.h"},
      {"image bad", "out.png"},
      {"preview bad", "out.png"},
      {"rom ./bad", "out.svg"},
  }));
  shell.write(output, "old");
  CHECK(shell.sh("glyphc " + command + " -o " + output).status == 1);
  CHECK(shell.read(output) == "old");
  CHECK(shell.names() == std::set<std::string>{"bad", output});
}

TEST_CASE("a signal during a write leaves a whole file and no draft") {
  const Shell shell;
  const TempDir tools;
  runChecked({"cc", "-shared", "-fPIC", sourcePath("tests/cli/preload/interrupt.c"), "-o",
              tools / "interrupt.so"});
  const std::string whole = shell.sh("glyphc runtime").out;
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGKILL}) {
    INFO("signal " << signal);
    shell.write("glyphc.h", "old");
    const RunResult result =
        shell.sh(fmt::format("ASAN_OPTIONS=verify_asan_link_order=0 LD_PRELOAD='{}' INTERRUPT={} "
                             "glyphc runtime -o . --force",
                             (tools / "interrupt.so").string(), signal));
    SKIP_UNLESS(hasUnnamedFiles(shell), "this file system needs a named draft");
    CHECK(result.status == 128 + signal);
    CHECK((shell.read("glyphc.h") == (signal == SIGKILL ? "old" : whole)));
    CHECK(shell.names() == std::set<std::string>{"glyphc.h"});
  }
}

TEST_CASE("a full disk is an error that leaves the earlier output") {
  const Shell shell;
  shell.write("glyphc.h", "old");
  const RunResult limited = shell.sh("ulimit -f 2; glyphc runtime -o . --force");
  CHECK(limited.status == 1);
  CHECK_THAT(limited.err, ContainsSubstring("glyphc.h") && ContainsSubstring(std::strerror(EFBIG)));
  CHECK(shell.read("glyphc.h") == "old");
  CHECK(shell.names() == std::set<std::string>{"glyphc.h"});

  const RunResult full = shell.sh("glyphc encode x -o /dev/full");
  CHECK(full.status == 1);
  CHECK_THAT(full.err, ContainsSubstring(std::strerror(ENOSPC)));
}

TEST_CASE("every command fails when standard output is full, and quietly when it is closed") {
  const Shell shell;
  writeWholeProject(shell);
  REQUIRE(shell.sh("mkfifo pipe").status == 0);
  for (const std::string command : everyPrinter) {
    INFO(command);
    const RunResult full = shell.sh("glyphc " + command + " > /dev/full");
    CHECK(full.status == 1);
    CHECK_THAT(full.err, ContainsSubstring(std::strerror(ENOSPC)));
    // The pipe's only reader is gone before glyphc starts.
    const RunResult closed = shell.sh("exec 3<>pipe 4>pipe 3<&-; glyphc " + command + " >&4");
    CHECK(closed.status == 1);
    CHECK_THAT(closed.err, !ContainsSubstring("error"));
  }
}

TEST_CASE("no output replaces an input, by any name") {
  const Shell shell;
  writeWholeProject(shell);
  const std::vector<std::pair<std::string, std::string>> attempts{
      {"ui.yaml", "glyphc build ui.yaml -o new/../ui.yaml"},
      {"ui.yaml", "ln -s ui.yaml soft.h && glyphc build ui.yaml -o soft.h"},
      {"ui.yaml", "ln ui.yaml hard.h && glyphc build ui.yaml -o hard.h"},
      {"ui.yaml", "ln -s . here && glyphc build here/ui.yaml -o ui.yaml"},
      {"ui.yaml", "glyphc build - -o ui.yaml < ui.yaml"},
      {"ui.yaml", "glyphc build ui.yaml >> ui.yaml"},
      {"ui.yaml", "glyphc encode x --project ui.yaml -o ui.yaml"},
      {"dot.png", "glyphc build ui.yaml -f hex -o dot.png"},
      {"dot.png", "glyphc preview ui.yaml -o dot.png"},
      {"dot.png", "glyphc image dot.png -o dot.png"},
      {"dot.png", "glyphc image 'd*.png' -o dot.png"},
      {"pl.po", "glyphc build ui.yaml -o pl.po"},
      {"pl.po", "glyphc check pl.po >> pl.po"},
      {"pl.po", "glyphc encode -o pl.po < pl.po"},
      {"my.yaff", "glyphc build ui.yaml -o my.yaff"},
      {"my.rom", "glyphc build ui.yaml -o my.rom"},
      {"my.rom", "glyphc rom my.rom -o my.rom"},
      {"my.rom", "glyphc encode x --rom my.rom -o my.rom"},
      {"main.cpp", "glyphc build ui.yaml -o main.cpp"},
      {"main.cpp", "glyphc import main.cpp >> main.cpp"},
  };
  for (const auto& [input, script] : attempts) {
    INFO(script);
    const std::string before = shell.read(input);
    const RunResult result = shell.sh(script);
    CHECK(result.status == 1);
    CHECK_THAT(result.err, ContainsSubstring("input") && !ContainsSubstring("--force"));
    REQUIRE((shell.read(input) == before));
  }
}

TEST_CASE("a header among the scanned sources can be built again") {
  const Shell shell;
  shell.write("main.cpp", "print(\"é\");");
  shell.write("ui.yaml", "sources: .");
  REQUIRE(shell.sh("glyphc build ui.yaml -o ui.h").status == 0);
  shell.write("main.cpp", "print(\"ż\");");
  CHECK(shell.sh("glyphc build ui.yaml -o ui.h").status == 0);
  CHECK_THAT(shell.read("ui.h"), ContainsSubstring("ż"));
}

TEST_CASE("a stamp is only touched") {
  const Shell shell;
  shell.write("ui.yaml", "glyphs: {a: [1]}");
  const auto stamp = shell.write("pins.h", "#define LED 13\n");
  const auto before = std::filesystem::last_write_time(stamp) - std::chrono::hours(1);
  std::filesystem::last_write_time(stamp, before);
  CHECK(shell.sh("glyphc build ui.yaml -o ui.h --stamp pins.h").status == 0);
  CHECK(shell.read("pins.h") == "#define LED 13\n");
  CHECK((std::filesystem::last_write_time(stamp) > before));
}

TEST_CASE("an output keeps its link, its permissions and what is appended to") {
  const Shell shell;
  CHECK(shell.sh("ln -s real link && glyphc encode a -o link && test -L link").status == 0);
  CHECK(shell.read("real") == "61\n");
  CHECK(shell.sh("chmod 640 real && glyphc encode b -o link && stat -c %a real").out == "640\n");
  CHECK(shell.sh("glyphc encode c -o real >> real").status == 0);
  CHECK(shell.read("real") == "62\n63\n");
  CHECK(shell.sh("ln -s loop loop; glyphc encode a -o loop").status == 1);
}

TEST_CASE("init and import keep a file of the user's, and init then writes nothing") {
  const Shell shell;
  shell.write("main.cpp", "byte a[8] = {1, 2, 3, 4, 5, 6, 7, 8};\nlcd.createChar(0, a);\n");
  const std::string name = GENERATE("ui.yaml", "ui.h", "glyphc.h", "demo.ino");
  shell.write("demo/" + name, "mine");
  CHECK_THAT(shell.sh("glyphc init demo").err, ContainsSubstring("--force"));
  CHECK(shell.sh("glyphc import main.cpp -o demo/" + name).status == 1);
  CHECK(shell.sh("glyphc import main.cpp -o new/../demo/" + name).status == 1);
  CHECK(shell.sh("glyphc init new/../demo").status == 1);
  CHECK(shell.read("demo/" + name) == "mine");
  CHECK(shell.sh("ls -A demo").out == name + "\n");
  CHECK(shell.sh("glyphc init demo --force && glyphc init demo").status == 0);
}

TEST_CASE("an init that runs out of room leaves nothing in the way of the next") {
  const Shell shell;
  CHECK(shell.sh("ulimit -f 8; glyphc init demo").status == 1);
  CHECK(shell.sh("glyphc init demo").status == 0);
}

}  // namespace glyphc::test
