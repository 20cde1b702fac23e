// A thermostat's generated firmware, against what `check` says of it.
#include <fmt/core.h>

#include <optional>

#include "runtime/devices.h"
#include "support/catch.h"
#include "support/files.h"
#include "support/paths.h"
#include "support/project.h"
#include "thermostat_fields.h"

namespace glyphc::test {
namespace {

namespace thermostat = thermostat_fields;

struct Thermostat {
  explicit Thermostat(thermostat::Language language) {
    thermostat::setLanguage(language);
    screen.print(thermostat::screens::home);
    screen.fill(thermostat::fields::home::temp, "");
    screen.fill(thermostat::fields::home::state, "");
    screen.fill(thermostat::fields::home::level, "");
    screen.flush();
  }

  // Runs `change`, which must leave the dots outside `area` as they are.
  template <class Change>
  void changeOnly(Field area, Change change) {
    Picture before = bus.lcd.dots();
    change();
    screen.flush();
    const Picture after = bus.lcd.dots();
    for (int i = 0; i < area.width * area.height; ++i) {
      const int column = area.column + i % area.width;
      const int row = area.row + i / area.width;
      before.cell(column, row) = after.cell(column, row);
    }
    REQUIRE(after == before);
  }

  WatchedBus bus{{.size = {20, 4}}};
  thermostat::Screen<WatchedBus> screen{bus};
};

}  // namespace

TEST_CASE("a thermostat is steady, and degrades exactly where check says") {
  namespace fields = thermostat::fields::home;
  namespace messages = thermostat::messages;
  const auto path = sourcePath("tests/runtime/projects/thermostat_fields.yaml");
  const std::string findings = build(readFile(path), path).messages;
  std::set<bool> verdicts;
  for (const auto& [code, language] :
       {std::pair{"ru", thermostat::Language::ru}, std::pair{"en", thermostat::Language::en}}) {
    Thermostat device(language);
    auto& screen = device.screen;
    for (const auto& [name, phrase] :
         {std::pair{"idle", messages::idle}, std::pair{"heating", messages::heating},
          std::pair{"waiting", messages::waiting}, std::pair{"defrost", messages::defrost}}) {
      INFO(code << " " << name << "\n" << findings);
      const auto text = format(phrase.text(), 5);
      device.changeOnly(fields::state, [&] { screen.fill(fields::state, text); });
      bool isExact = true;
      for (int value = -9; value < 100; ++value) {
        device.changeOnly(fields::temp,
                          [&] { screen.fill(fields::temp, thermostat::widgets::big2(value)); });
        device.changeOnly(fields::level,
                          [&] { screen.fill(fields::level, format("%d%%", value)); });
        device.changeOnly({19, 2, 1, 1, Align::left},
                          [&] { screen.animate(thermostat::screens::home, 100 * (value + 10)); });
        isExact = isExact && screen.exact();
      }
      const std::string finding =
          fmt::format("in {}, screen 'home' cannot show the message '{}' in 'state'", code, name);
      CHECK(isExact == (findings.find(finding) == std::string::npos));
      verdicts.insert(isExact);
    }
  }
  CHECK(verdicts.size() == 2);
}

}  // namespace glyphc::test
