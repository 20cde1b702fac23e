// Makes the same seeded calls on a Screen in Python and in C++, and compares the dots.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <random>

#include "base/strings.h"
#include "emit/python_runs.h"
#include "read/project/library.h"

namespace glyphc::test {
namespace {

// Both take the values that twinCalls() names.
struct TwinCall {
  const char* cpp;
  const char* python;
};

constexpr TwinCall twinsOfAnyScreen[] = {
    {"s.clear()", "s.clear()"},
    {"s.print({text})", "s.print({text})"},
    {"s.print({text})", "s.print({text}.encode())"},
    {"s.print({real})", "s.print({real})"},
    {"s.print(s.width({text}))", "s.print(s.width({text}))"},
    {"s.print(glyphc::marquee({text}, {ms}))", "s.print(ui.marquee({text}, {ms}))"},
    {"s.fill(Field{{{area}}}, glyphc::marquee({text}, {ms}))",
     "s.fill(ui.Field({area}), ui.marquee({text}, {ms}))"},
    {"s.print(s.fill(Field{{{area}}}, {text}))", "s.print(int(s.fill(ui.Field({area}), {text})))"},
    {"s.fill(Field{{{area}}}, {real}, 1)", "s.fill(ui.Field({area}), {real}, decimals=1)"},
    {"s.print(s.wrap(Field{{{area}}}, {text}, {small} / 4))",
     "s.print(s.wrap({text}, {small} // 4, ui.Field({area})))"},
    {"s.print(glyphc::inverse({text}))", "s.print(ui.inverse({text}))"},
    {"s.fill(Field{{{area}}}, glyphc::inverse({real}))",
     "s.fill(ui.Field({area}), ui.inverse({real}))"},
    {"s.print(glyphc::inverse(glyphc::marquee({text}, {ms})))",
     "s.print(ui.inverse(ui.marquee({text}, {ms})))"},
    {"s.print(lineTo(9, {small}))", "s.print(line_to(9, {small}))"},
    {"s.print(ui::glyphs::bell)", "s.print(icon('bell'))"},
    {"s.print(ui::animations::spinner.at({ms}))", "s.print(icon('spinner'), {ms})"},
    {"s.fill(Field{{{area}}}, ui::widgets::big2(\"2.k☃\"))",
     "s.fill(ui.Field({area}), widget('big2')('2.k☃'))"},
    {"s.print(ui::widgets::vbar({value}, 40, {small})); s.print('x')",
     "s.print(widget('vbar')({value}, 40, {small})); s.print('x')"},
    {"s.print(ui::widgets::hbar({value}, {limits}, {small}))",
     "s.print(widget('hbar')({value}, {limits}, {small}))"},
    {"s.print(ui::widgets::vbar({real}, {limits}, {small}))",
     "s.print(widget('vbar')({real}, {limits}, {small}))"}};

constexpr TwinCall twinsOfHome[] = {
    {"s.print(ui::screens::home.at({ms}))", "s.print(ui.SCREENS['home'], {ms})"},
    {"s.fill(ui::fields::home::value, {text})", "s.fill(ui.SCREENS['home'], 'value', {text})"},
    {"s.fill(ui::fields::home::value, glyphc::inverse({text}))",
     "s.fill(ui.SCREENS['home'], 'value', ui.inverse({text}))"},
    {"s.clear(); s.print({text}); s.fill(ui::fields::home::value, glyphc::inverse({real}))",
     "s.clear(); s.print({text}); s.fill(ui.SCREENS['home'], 'value', ui.inverse({real}))"},
    {"s.fill(ui::fields::home::level, ui::widgets::hbar({value}, 50, 6))",
     "s.fill(ui.SCREENS['home'], 'level', widget('hbar')({value}, 50, 6))"},
    {"s.wrap(ui::fields::home::text, {text})",
     "s.wrap({text}, field=ui.SCREENS['home'].field('text'))"}};

// A literal of both languages.
std::string twinText(std::mt19937& random) {
  static const auto words = splitWords(
      "Щука ёж Привет мир Високий Łódź żęć Déjà Vu Ǻǻṩ e\\u0301 ガイド Ελλάδα μF 12 -3.5% 12:30 ab "
      "well-known \\n ☃ ™ שלום עוֹלָם (בית) [ab] 50₪ مرحبا السَّلام لا ١٢٣ پنجره ٹھیک «أ» \\u200F "
      "\\u202Dםולש\\u202C 👍🏽 🇵🇱 👨\\u200D👩\\u200D👧 🔔 ❤\\uFE0F "
      "서울특별시 "
      "नमस्ते "
      "กรุงเทพ "
      "Երևան "
      "თბილისი 重庆市");
  std::string text = random() % 8 == 0 ? "  " : "";
  // Neighbours are mostly of one script, as in real text.
  size_t index = random();
  for (unsigned count = 1 + random() % 6; count > 0; --count) {
    index += random() % 3 == 0 ? random() : 1;
    text.append(words[index % words.size()]).append(count > 1 && random() % 6 > 0 ? " " : "");
  }
  return '"' + text + '"';
}

struct TwinCalls {
  std::string cpp;
  std::vector<std::string> python;  // each is one line, and ends with a look
};

TwinCalls twinCalls(const std::vector<TwinCall>& kinds) {
  std::mt19937 random(25);
  const auto below = [&](int end) { return static_cast<int>(random() % end); };
  TwinCalls calls;
  for (int round = 0; round < 500; ++round) {
    const TwinCall& kind = kinds[random() % kinds.size()];
    const std::string text = twinText(random);
    const std::array area{below(14), below(4), below(16), 1 + below(3)};
    const std::array limits{below(70) - 55, below(70) - 15};
    const int align = below(3);
    const int small = below(9);
    const int ms = below(20'000);
    const int eighths = below(960) - 480;
    const auto filled = [&](const char* call, const std::string& alignment) {
      return fmt::format(fmt::runtime(call), fmt::arg("text", text), fmt::arg("small", small),
                         fmt::arg("area", fmt::format("{}, {}", fmt::join(area, ", "), alignment)),
                         fmt::arg("limits", fmt::format("{}", fmt::join(limits, ", "))),
                         fmt::arg("ms", ms), fmt::arg("value", eighths / 8),
                         fmt::arg("real", fmt::format("{:.3f}", eighths / 8.0)));
    };
    const int start = std::max(below(32) - 11, 0);
    const int row = below(4);
    calls.cpp += fmt::format("s.setCursor({}, {}); {}; look();\n", start, row,
                             filled(kind.cpp, fmt::format("glyphc::Align({})", align)));
    calls.python.push_back(fmt::format("s.set_cursor({}, {}); {}; s.flush(); print('look')", start,
                                       row, filled(kind.python, std::to_string(align))));
  }
  return calls;
}

std::vector<std::string> scenesInCpp(const CodeProject& project, const TwinCalls& calls) {
  project.write("cpp", "ui.h");
  project.folder.write("calls.cpp", "#include \"calls.h\"\nusing glyphc::Field;\nint main() {\n" +
                                        calls.cpp + "}\n");
  const RunOptions here{.cwd = project.folder.path()};
  runChecked({"c++", "-I.", "-I" + codePath(), "-I" + sourcePath("lib/runtime").string(),
              "calls.cpp", "-o", "calls"},
             here);
  return replayScenes(project, runChecked({project.folder / "calls"}));
}

void requireTwinScenes(const CodeProject& project, const TwinCalls& calls,
                       const std::vector<std::string>& expected, const std::string& rom = {}) {
  for (const std::string& python : pythonInterpreters()) {
    std::vector<std::string> command{python, codePath("screen.py")};
    if (!rom.empty()) command.push_back(rom);
    const auto shown =
        replayScenes(project, runWithModule(project, command, join(calls.python, "\n")));
    for (size_t i = 0; i < calls.python.size(); ++i) {
      INFO(python << ", call " << i << ": " << calls.python[i]);
      if (shown.at(i) != expected.at(i)) FAIL(shown[i] << "\nin C++:\n" << expected[i]);
    }
    CHECK(shown.size() == calls.python.size());
  }
}

}  // namespace

TEST_CASE("a generated module's Screen shows what the runtime's does") {
  const std::string everything = readFile(codePath("everything.yaml"));
  const std::string fewer =
      replaceAll(replaceAll(everything, "20x4", "{size: 20x4, rom: et}"), "languages: [all]",
                 "languages: [ru, pl, he, ja]\nruntime_glyphs: true");
  const CodeProject project(GENERATE_COPY(everything, fewer));
  std::vector<TwinCall> kinds(std::begin(twinsOfAnyScreen), std::end(twinsOfAnyScreen));
  kinds.insert(kinds.end(), std::begin(twinsOfHome), std::end(twinsOfHome));
  const TwinCalls calls = twinCalls(kinds);
  project.write("python", "ui.py");
  requireTwinScenes(project, calls, scenesInCpp(project, calls));
}

TEST_CASE("the package's Screen shows what the runtime's does with every script and icon") {
  std::string yaml =
      "display: {size: 20x4, rom: any}\nlanguages: [all, zh]\n"
      "widgets: [hbar, vbar, sparkline, big2, big4]\nlibrary:\n";
  for (const auto& entry : read::library()) yaml += "  - '" + entry.definition.name.text + "'\n";
  const CodeProject project(yaml);
  runChecked({"cmake", "-E", "tar", "xf", buildPath("glyphc-micropython.zip")},
             {.cwd = project.folder.path()});
  const TwinCalls calls = twinCalls({std::begin(twinsOfAnyScreen), std::end(twinsOfAnyScreen)});
  requireTwinScenes(project, calls, scenesInCpp(project, calls), "any");
}

}  // namespace glyphc::test
