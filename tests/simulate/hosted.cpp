// Runs Python and ESPHome programs on this computer, over the tests' stand-ins. Those print what
// they would send, and that is played into the display.
#include <fmt/core.h>

#include <sstream>
#include <stdexcept>

#include "base/strings.h"
#include "read/yaml/yaml.h"
#include "simulate/simulate.h"
#include "support/paths.h"
#include "support/process.h"
#include "testing/glyphc_testing.h"

namespace glyphc::test {
namespace {

constexpr int timedOut = 124;

const char* const rplcdStandIn = R"(import lcds
def CharLCD(i2c_expander, address, cols=20, rows=4, **others):
    print("size %dx%d" % (cols, rows))
    return lcds.Rplcd(cols, rows)
)";

// This does ESPHome's part: one update, and then its loop at the usual pace.
const char* const esphomeProgram = R"(#include <cstdio>
#include "components/glyphc_pcf8574/pcf8574_display.h"
using namespace esphome;
static unsigned long long now = 0;
uint32_t esphome::millis() { return now / 1000; }
uint32_t esphome::micros() { return now; }
void esphome::delayMicroseconds(uint32_t us) { now += us; }
i2c::ErrorCode i2c::I2CDevice::write(const uint8_t* bytes, size_t size) {
  for (size_t i = 0; i < size; ++i) std::printf("%02X ", bytes[i]);
  return ERROR_OK;
}
int main() {
  glyphc_pcf8574::Pcf8574Display<glyphc_base::Ready<@SIZE@, glyphc::Rom@ROM@>, 100> lcd;
  lcd.setWriter([](decltype(lcd)& it) {
#line 1 "lambda"
@LAMBDA@
  });
  lcd.setup();
  lcd.update();
  for (; now < @MS@ * 1000ULL; now += 16000) lcd.loop();
  lcd.display();
}
)";

std::string textAt(const read::Node& map, const char* key) {
  return map.find(key) == nullptr ? "" : map.find(key)->text;
}

read::NodePtr componentIn(const std::filesystem::path& file) {
  Diagnostics ignored;
  const auto source = std::make_shared<Source>(file.string(), readFile(file));
  const read::NodePtr root = read::parseYaml(source, ignored, read::YamlOwner::another);
  const read::Node* displays = root && root->isMap() ? root->find("display") : nullptr;
  for (const read::NodePtr& display : displays ? displays->items : std::vector<read::NodePtr>()) {
    if (!textAt(*display, "platform").starts_with("glyphc_")) continue;
    if (display->find("header") == nullptr && display->find("user_characters") == nullptr)
      return display;
    throw std::runtime_error("'header' and 'user_characters' cannot be simulated");
  }
  throw std::runtime_error("the file has no display whose platform is glyphc's");
}

}  // namespace

std::string simulatePython(const Simulation& request) {
  const TempDir modules;
  unpackBuilt(".whl", modules);
  modules.write("RPLCD/i2c.py", rplcdStandIn);
  std::filesystem::copy(sourcePath("tests/emit/code/lcds.py"), modules.path());
  const RunResult result = run({"env", "PYTHONPATH=" + modules.path().string(), "timeout",
                                std::to_string(static_cast<double>(request.ms) / 1000), "python3",
                                "-uB", request.program});
  if (result.status != 0 && result.status != timedOut) throw std::runtime_error(result.err);
  std::optional<testing::Display> lcd;
  for (const std::string_view line : splitLines(result.out)) {
    const auto byte = [&] { return std::stoi(std::string(line.substr(2)), nullptr, 16); };
    if (!lcd && line.starts_with("size "))
      lcd.emplace(request.display.value_or(std::string(line.substr(5))), request.rom);
    if (lcd && line.size() == 4 && line.starts_with("c ")) lcd->command(byte());
    if (lcd && line.size() == 4 && line.starts_with("d ")) lcd->data(byte());
  }
  if (!lcd) throw std::runtime_error("the program made no CharLCD of RPLCD.i2c");
  return lcd->dots();
}

std::string simulateEsphome(const Simulation& request) {
  const read::NodePtr component = componentIn(request.program);
  const std::string size = textAt(*component, "dimensions");
  std::string rom = lowerAscii(textAt(*component, "rom"));
  if (rom.empty()) rom = "any";
  rom[0] = static_cast<char>(std::toupper(rom[0]));
  std::string code = replaceAll(esphomeProgram, "@SIZE@", replaceAll(size, "x", ", "));
  code = replaceAll(replaceAll(code, "@ROM@", rom), "@MS@", std::to_string(request.ms));

  const TempDir folder;
  unpackBuilt("-esphome.zip", folder);
  std::filesystem::create_directory_symlink(".", folder / "esphome");
  folder.write("main.cpp", replaceAll(code, "@LAMBDA@", textAt(*component, "lambda")));
  runChecked({"g++", "-I.", "-I", sourcePath("tests/esphome/stand_in"), "main.cpp", "-o", "device"},
             {.cwd = folder.path()});
  std::istringstream sent(runChecked({folder / "device"}));

  testing::Display lcd(request.display.value_or(size), request.rom);
  testing::Bench bench(lcd, testing::backpacks::common);
  // The component's own tests check its timing, so each byte here gets time enough.
  constexpr uint64_t ampleNs = 50'000'000;
  for (int byte = 0; sent >> std::hex >> byte;) {
    bench.wait(ampleNs);
    bench.i2cWrite(testing::backpacks::common.address, {static_cast<uint8_t>(byte)});
  }
  return lcd.dots();
}

}  // namespace glyphc::test
