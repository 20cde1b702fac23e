#include "sketch/sketch.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/strings.h"
#include "emit/common/code.h"
#include "emit/cpp/section.h"

namespace glyphc::sketch {
namespace {

constexpr size_t mostShownItems = 24;  // to keep the sketch short, and within an Uno's flash
constexpr uint32_t shortestPageMs = 3000;

struct SketchNames {
  std::string space;
  std::string lcd;
  std::string screen;
};

// As the header spells it, where no macro can be in the way.
std::string memberName(const LocatedText& name) {
  Diagnostics ignored;
  return emit::CppSection("", ignored).declare(name);
}

// A global variable cannot have the name of the namespace.
SketchNames sketchNames(const std::string& project) {
  const std::string space = emit::globalIdentifier(project);
  return {emit::mayBeMacro(space) ? space + "_" : space, space == "lcd" ? "myLcd" : "lcd",
          space == "screen" ? "myScreen" : "screen"};
}

std::string screenLines(const compile::CompiledScreen& screen, const SketchNames& names) {
  const std::string name = memberName(screen.item.name);
  std::string lines = fmt::format("  {}.print({}::screens::{}{});\n", names.screen, names.space,
                                  name, screen.animations.empty() ? "" : ".at(millis())");
  if (!screen.fields.empty()) lines += "  // Put numbers or text into the fields like this:\n";
  for (const compile::NamedField& field : screen.fields) {
    lines += fmt::format("  // {}.fill({}::fields::{}::{}, 7);\n", names.screen, names.space, name,
                         memberName(field.name));
  }
  return lines;
}

struct ShownItem {
  const compile::CompiledItem* item = nullptr;
  bool moves = false;
  int column = 0;
  int row = 0;
};

// Side by side, with as many on a page as the display and its slots hold.
std::vector<std::vector<ShownItem>> pagesOfItems(const compile::Compiled& compiled) {
  const Size display = compiled.display().size;
  const auto items = compiled.items();
  std::vector<std::vector<ShownItem>> pages;
  int column = 0;
  int row = 0;
  int nextRow = 0;
  int slots = 0;
  for (size_t i = 0; i < std::min(items.size(), mostShownItems); ++i) {
    const compile::CompiledItem& item = *items[i];
    if (column + item.size.columns > display.columns) {
      column = 0;
      row = nextRow;
    }
    if (pages.empty() || row + item.size.rows > display.rows ||
        slots + mostSlotsOf(item.result) > compiled.encoding->target.slots) {
      pages.emplace_back();
      column = row = nextRow = slots = 0;
    }
    pages.back().push_back({&item, i >= compiled.glyphs.size(), column, row});
    column += item.size.columns + 1;
    nextRow = std::max(nextRow, row + item.size.rows);
    slots += mostSlotsOf(item.result);
  }
  return pages;
}

std::string pageLines(const std::vector<ShownItem>& page, const SketchNames& names,
                      const std::string& indent, const std::string& time) {
  std::string lines;
  for (const auto& [item, moves, column, row] : page) {
    lines += fmt::format("{0}{1}.setCursor({2}, {3});\n{0}{1}.print({4}::{5}::{6}{7});\n", indent,
                         names.screen, column, row, names.space, moves ? "animations" : "glyphs",
                         memberName(item->name), moves ? ".at(" + time + ")" : "");
  }
  return lines;
}

std::string itemLines(const compile::Compiled& compiled, const SketchNames& names) {
  const auto pages = pagesOfItems(compiled);
  if (pages.empty())
    return fmt::format("  {0}.setCursor(0, 0);\n  {0}.print(\"Hello!\");\n", names.screen);
  if (pages.size() == 1) return pageLines(pages.front(), names, "  ", "millis()");
  uint32_t pageMs = shortestPageMs;
  for (const compile::CompiledItem& animation : compiled.animations)
    pageMs = std::max(pageMs, durationOf(animation.result));
  std::string lines = fmt::format(
      "  // They do not all fit the display and its slots at once, so they take turns.\n"
      "  const unsigned long pageMs = {};\n  const unsigned long now = millis();\n"
      "  {}.clear();\n  switch (now / pageMs % {}) {{\n",
      pageMs, names.screen, pages.size());
  for (size_t i = 0; i < pages.size(); ++i) {
    lines += fmt::format("    case {}:\n{}      break;\n", i,
                         pageLines(pages[i], names, "      ", "now % pageMs"));
  }
  const size_t count = compiled.items().size();
  return lines + "  }\n" +
         (count > mostShownItems ? fmt::format("  // ui.h has {} more.\n", count - mostShownItems)
                                 : "");
}

}  // namespace

std::string sketchFor(const compile::Compiled& compiled, const Wiring& wanted,
                      const std::string& projectFile, Diagnostics& diagnostics) {
  const Wiring wiring = wiringFor(compiled.display(), wanted);
  const SketchNames names = sketchNames(compiled.name.text);
  if (isListed(names.space, wiring.classes)) {
    diagnostics.error(compiled.name.location,
                      "the namespace is " + names.space + ", which this wiring's library also uses",
                      "choose another with 'namespace'");
  }
  const Display& display = compiled.display();
  const Size driven = display.split ? Size{display.size.columns / 2, 2} : display.size;
  const auto filled = [&](const std::string& code) {
    return fmt::format(
        fmt::runtime(code), fmt::arg("lcd", names.lcd), fmt::arg("space", names.space),
        fmt::arg("size", fmt::format("{}, {}", driven.columns, driven.rows)),
        fmt::arg("font", display.cellHeight == tallCell ? ", " + wiring.tallFont : ""));
  };
  const bool hasSpaces = projectFile.find(' ') != std::string::npos;
  return fmt::format(
      "// For a {size} display. After changing the project, make ui.h again in the studio, or "
      "with\n"
      "//   glyphc build {file} -o ui.h\n"
      "{includes}\n#include \"ui.h\"\n\n"
      "{declaration}{space}::Screen<decltype({lcd})> {screen}({devices});\n\n"
      "void setup() {{\n{split}{start}  {screen}.begin();\n}}\n\n"
      "void loop() {{\n{shown}  {screen}.flush();  // sends only what has changed\n}}\n",
      fmt::arg("size", toString(display.size)),
      fmt::arg("file", emit::commentText(hasSpaces ? '"' + projectFile + '"' : projectFile)),
      fmt::arg("includes", wiring.includes), fmt::arg("declaration", filled(wiring.declaration)),
      fmt::arg("space", names.space), fmt::arg("lcd", names.lcd), fmt::arg("screen", names.screen),
      fmt::arg("split",
               display.split ? "  // This module's one row is wired as two halves.\n" : ""),
      fmt::arg("devices", filled(wiring.devices)), fmt::arg("start", filled(wiring.start)),
      fmt::arg("shown", compiled.screens.empty() ? itemLines(compiled, names)
                                                 : screenLines(compiled.screens.front(), names)));
}

}  // namespace glyphc::sketch
