// The command line of tools/simulate.sh.
#include <CLI/CLI.hpp>
#include <iostream>

#include "base/strings.h"
#include "preview/terminal/terminal.h"
#include "simulate/simulate.h"
#include "support/paths.h"
#include "support/process.h"

namespace glyphc::test {
namespace {

void describeOptions(CLI::App& app, Simulation& request) {
  app.option_defaults()->always_capture_default();
  app.add_option("program", request.program, "A sketch, a Python file or an ESPHome configuration")
      ->required()
      ->check(CLI::ExistingPath);
  app.add_option("--display", request.display, "The module's preset or size");
  app.add_option("--rom", request.rom, "Its ROM");
  app.add_option("--ms", request.ms, "How long the program runs");
  app.option_defaults()->group("For a sketch");
  app.add_option("--libraries", request.libraries, "A folder of Arduino libraries, besides ours")
      ->check(CLI::ExistingDirectory);
  app.add_option("--pins", request.pins, "RS, E and D4 to D7")->expected(6);
  app.add_option("--backpack", request.backpack, "A PCF8574's address, in place of pins")
      ->check(CLI::Range(0x08, 0x77));
  app.add_flag("--mega", request.isMega, "Use a Mega in place of an Uno");
}

std::string simulate(const Simulation& request) {
  const std::string ending = lowerAscii(request.program.extension().string());
  if (ending == ".py") return simulatePython(request);
  return ending == ".yaml" || ending == ".yml" ? simulateEsphome(request) : simulateSketch(request);
}

// Two rows of dots to a line, so that they are about square.
std::string inHalfBlocks(const std::string& art) {
  const std::vector<std::string_view> rows = splitLines(art);
  const auto isLit = [&](size_t x, size_t y) {
    return y < rows.size() && x < rows[y].size() && rows[y][x] == '#' ? 1 : 0;
  };
  std::string text;
  for (size_t y = 0; y < rows.size(); y += 2) {
    for (size_t x = 0; x < rows[0].size(); ++x)
      text += preview::halfBlocks.at(isLit(x, y) + 2 * isLit(x, y + 1));
    text += '\n';
  }
  return text;
}

}  // namespace

void unpackBuilt(const std::string& ending, const TempDir& into) {
  for (const auto& file : std::filesystem::directory_iterator(buildPath())) {
    if (file.path().string().ends_with(ending))
      runChecked({"cmake", "-E", "tar", "xf", file.path()}, {.cwd = into.path()});
  }
}

}  // namespace glyphc::test

int main(int count, char** arguments) try {
  CLI::App app("Run a program with a simulated display, and show its dots", "tools/simulate.sh");
  bool asArt = false;
  app.add_flag("--art", asArt, "Show each dot as # or .");
  glyphc::test::Simulation request;
  glyphc::test::describeOptions(app, request);
  CLI11_PARSE(app, count, arguments);
  const std::string art = glyphc::test::simulate(request);
  std::cout << (asArt ? art : glyphc::test::inHalfBlocks(art));
  return 0;
} catch (const std::exception& error) {
  std::cerr << "error: " << error.what() << '\n';
  return 1;
}
