// The `json` format, and `hex`, which has the same slots and rows as lines of bytes.
#include "emit/json.h"

#include <fmt/core.h>

#include "emit/common/code.h"
#include "emit/formats.h"

namespace glyphc::emit {
namespace {

Abilities plainData(bool twoControllers) {
  return {.fields = true,
          .tallCells = true,
          .keptSlots = true,
          .controllers = {},
          .twoControllers = twoControllers,
          .playsScreens = false};
}

std::string hexLine(const std::vector<uint8_t>& bytes) {
  return joined(bytes, " ", [](uint8_t byte) { return toHex(byte); }) + "\n";
}

std::string slotLine(size_t slot, const Pattern& pattern, int cellHeight) {
  return fmt::format("slot {}: {}", slot, hexLine(dotRows(pattern, cellHeight)));
}

Json cgramJson(const std::vector<Pattern>& slots, int cellHeight) {
  return mapped(slots, [&](const Pattern& slot) { return dotRows(slot, cellHeight); });
}

Json setJson(const compile::CompiledSet& set, int cellHeight) {
  std::vector<Pattern> slots(set.slots.empty() ? 0 : set.slots.rbegin()->first + 1);
  for (const auto& [slot, pattern] : set.slots) slots[slot] = pattern;
  Json::object_t glyphs;
  for (const compile::SetGlyph& glyph : set.glyphs) {
    // Adding by key would search all those before it.
    glyphs.emplace_back(glyph.name.text, rowsOfCodes(glyph.codes, glyph.size));
  }
  return {{"cgram", cgramJson(slots, cellHeight)}, {"glyphs", glyphs}};
}

Json screenJson(const compile::CompiledScreen& screen) {
  Json json = toJson(screen.item.result);
  for (const auto& [name, field] : screen.fields) {
    json["fields"][name.text] = {{"column", field.column},
                                 {"row", field.row},
                                 {"width", field.width},
                                 {"height", field.height},
                                 {"align", alignName(field.align)}};
  }
  return json;
}

Json itemJson(const compile::CompiledItem& item) {
  Json json = toJson(item.result);
  if (item.plays != 0 && item.result.frames.size() > 1) json["plays"] = item.plays;
  return json;
}

// One member per line, which suits both readers and version control.
std::string memberLine(const LocatedText& name, const Json& value) {
  return "\n    " + toText(Json(name.text)) + ": " + toText(value);
}

template <class List, class Member>
std::string sectionJson(const std::string& key, const List& list, Member member) {
  return "  \"" + key + "\": {" + joined(list, ",", member) + (list.empty() ? "}" : "\n  }");
}

}  // namespace

std::string writeHex(const compile::Compiled& compiled, Diagnostics& diagnostics) {
  reportLeftOut(compiled, "hex", plainData(false), diagnostics);
  const int cellHeight = compiled.display().cellHeight;
  std::string out;
  for (const compile::CompiledItem* item : compiled.items()) {
    if (!compiled.anonymous) out += "# " + commentText(item->name.text) + "\n";
    if (item->plays != 0 && item->result.frames.size() > 1)
      out += "# " + counted(item->plays, "play") + "\n";
    for (const Frame& frame : item->result.frames) {
      if (item->result.frames.size() > 1) out += fmt::format("# {} ms\n", frame.ms);
      for (size_t slot = 0; slot < frame.cgram.size(); ++slot) {
        out += slotLine(slot, frame.cgram[slot], cellHeight);
      }
      for (const auto& row : frame.rows) out += hexLine(row);
    }
  }
  for (const compile::CompiledSet& set : compiled.sets) {
    out += "# " + commentText(set.name.text) + "\n";
    for (const auto& [slot, pattern] : set.slots) out += slotLine(slot, pattern, cellHeight);
  }
  return out;
}

Json toJson(const Rendering& result) {
  Json frames = Json::array();
  for (const Frame& frame : result.frames) {
    frames.push_back({{"ms", frame.ms},
                      {"cgram", cgramJson(frame.cgram, frame.dots.cellHeight)},
                      {"rows", frame.rows}});
    if (frame.secondCgram) frames.back()["second_cgram"] = cgramJson(*frame.secondCgram, shortCell);
    if (frame.wrongDots > 0) frames.back()["wrong_dots"] = frame.wrongDots;
  }
  const auto substitutions = mapped(result.substitutions, [](const Substitution& each) {
    return Json{{"from", each.from}, {"to", each.to}};
  });
  return {{"rom", result.rom}, {"frames", frames}, {"substitutions", substitutions}};
}

Json toJson(const Diagnostic& diagnostic) {
  const Location& at = diagnostic.location;
  return {{"file", at.source ? at.source->name() : ""},
          {"line", at.line()},
          {"column", at.column()},
          {"severity", toString(diagnostic.severity)},
          {"kind", kindOf(diagnostic.topic)},
          {"message", diagnostic.message},
          {"fix", diagnostic.fix},
          {"name", nameOf(diagnostic.topic)}};
}

std::string toText(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

std::string writeJson(const compile::Compiled& compiled, Diagnostics& diagnostics) {
  reportLeftOut(compiled, "json", plainData(true), diagnostics);
  if (compiled.anonymous) {
    return joined(compiled.items(), "", [](auto* item) { return toText(itemJson(*item)) + "\n"; });
  }
  const auto item = [](const auto& each) { return memberLine(each.name, itemJson(each)); };
  const auto screen = [](const auto& each) { return memberLine(each.item.name, screenJson(each)); };
  const auto set = [&](const compile::CompiledSet& each) {
    return memberLine(each.name, setJson(each, compiled.display().cellHeight));
  };
  std::vector<std::string> sections{sectionJson("glyphs", compiled.glyphs, item),
                                    sectionJson("animations", compiled.animations, item),
                                    sectionJson("screens", compiled.screens, screen)};
  if (!compiled.sets.empty()) sections.push_back(sectionJson("sets", compiled.sets, set));
  return "{\n" + join(sections, ",\n") + "\n}\n";
}

}  // namespace glyphc::emit
