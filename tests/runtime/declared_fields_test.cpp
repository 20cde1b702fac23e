// A thermostat's generated firmware, against what `check` says of it.
#include <fmt/core.h>

#include <string>
#include <utility>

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

struct Page {
  std::string name;
  Layout<thermostat::Tables> layout;
  DeclaredField gauge;
  DeclaredField state;
  DeclaredField level;
};

// Runs the other fields and the animation through their contents. Returns whether all were exact.
bool isAlwaysExact(const Page& page, Text state, Thermostat& device) {
  auto& screen = device.screen;
  device.changeOnly(page.state, [&] { screen.fill(page.state, format(state, 5)); });
  bool isExact = true;
  for (int value = -9; value < 100; ++value) {
    device.changeOnly(page.gauge, [&] {
      if (page.name == "home") return screen.fill(page.gauge, thermostat::widgets::big2(value));
      return screen.fill(page.gauge, thermostat::widgets::hbar(value, 99, 12));
    });
    device.changeOnly(page.level, [&] { screen.fill(page.level, format("%d%%", value)); });
    device.changeOnly({19, 2, 1, 1, Align::left},
                      [&] { screen.animate(page.layout, 100 * (value + 10)); });
    isExact = isExact && screen.exact();
  }
  return isExact;
}

}  // namespace

TEST_CASE("a thermostat is steady, and degrades exactly where check says") {
  namespace home = thermostat::fields::home;
  namespace tank = thermostat::fields::tank;
  namespace messages = thermostat::messages;
  const auto path = sourcePath("tests/runtime/projects/thermostat_fields.yaml");
  const std::string findings = build(readFile(path), path).messages;
  int degraded = 0;
  for (const Page& page :
       {Page{"home", thermostat::screens::home, home::temp, home::state, home::level},
        Page{"tank", thermostat::screens::tank, tank::water, tank::state, tank::level}}) {
    for (const std::string code : {"ru", "en"}) {
      thermostat::setLanguage(code == "ru" ? thermostat::Language::ru : thermostat::Language::en);
      Thermostat device;
      device.screen.print(page.layout);
      for (const DeclaredField& field : {page.gauge, page.state, page.level})
        device.screen.fill(field, "");
      device.screen.flush();
      for (const auto& [name, phrase] :
           {std::pair{"idle", messages::idle}, std::pair{"heating", messages::heating},
            std::pair{"waiting", messages::waiting}, std::pair{"defrost", messages::defrost}}) {
        const std::string finding = fmt::format(
            "in {}, screen '{}' cannot show the message '{}' in 'state'", code, page.name, name);
        INFO(finding << "?\n" << findings);
        const bool isExact = isAlwaysExact(page, phrase, device);
        CHECK(isExact == (findings.find(finding) == std::string::npos));
        degraded += isExact ? 0 : 1;
      }
    }
  }
  // Big digits leave Russian no slot. A bar leaves three, and the two longer messages need more.
  CHECK(degraded == 4 + 2);
}

}  // namespace glyphc::test
