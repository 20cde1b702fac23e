#include "support/catch.h"
#include "support/shell.h"

namespace glyphc::test {

TEST_CASE("init states the supply in the project, where changing it changes the start-up") {
  const auto [options, volts, other] = GENERATE(table<std::string, std::string, std::string>({
      {"--display WO1602I", "5", "3.3"},
      {"--display AQM0802", "3.3", "5"},
      {"--display DOGM163", "5", "3.3"},
      {"--display NHD-0216CW --rom us2066-b", "5", "3.3"},
      {"--rom st7032", "5", "3.3"},
  }));
  const Shell shell;
  CHECK_THAT(shell.sh("glyphc init demo " + options).out, ContainsSubstring(volts + " V"));
  CHECK_THAT(shell.read("demo/demo.ino"),
             ContainsSubstring(volts + " V") && ContainsSubstring("volts: " + other));
  const auto startUp = [](const std::string& supply) {
    return ContainsSubstring(supply == "3.3" ? ", true>>" : ", false>>");
  };
  CHECK_THAT(shell.read("demo/ui.h"), startUp(volts));
  const std::string edit = "sed 's/volts: " + volts + "/volts: " + other + "/' demo/ui.yaml";
  CHECK_THAT(shell.sh(edit + " | glyphc build -").out, startUp(other));
}

}  // namespace glyphc::test
