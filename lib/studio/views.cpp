// Turns compiled values into the JSON that the page draws.
#include <algorithm>
#include <map>
#include <utility>

#include "base/strings.h"
#include "base/utf8.h"
#include "read/project/project_file.h"
#include "studio/handlers.h"

namespace glyphc::studio {
namespace {

template <class Kind>
bool hasSource(const std::vector<PictureSource>& sources) {
  return std::ranges::any_of(sources,
                             [](auto& each) { return std::holds_alternative<Kind>(each); });
}

std::string originOf(const ItemDef& definition, const read::Node& root) {
  const read::Node* section = root.find(definition.motion ? "animations" : "glyphs");
  if (section == nullptr || section->find(definition.name.text) == nullptr) return "library";

  if (hasSource<ImageSource>(definition.sources)) return "image";
  const bool listsFrames = definition.motion && !definition.motion->move;
  return hasSource<LocatedText>(definition.sources) && !listsFrames ? "reference" : "drawn";
}

Json itemView(const ItemDef& definition, const read::Node& root, const compile::CompiledItem* item,
              const compile::CompiledItem* unfitted) {
  Json view{{"name", definition.name.text}, {"origin", originOf(definition, root)}};
  if (item == nullptr) view["broken"] = true;
  if (item == nullptr && unfitted == nullptr) return view;
  view.update(resultView(item != nullptr ? *item : *unfitted));
  view.update(sourceView(definition, unfitted != nullptr ? *unfitted : *item));
  return view;
}

bool wasFitted(const compile::CompiledItem* item) {
  return std::ranges::any_of(item->result.frames,
                             [](const Frame& frame) { return frame.wrongDots > 0; });
}

// The markup comes from the YAML, since the project holds only part of a faulty screen.
Json screenView(const ScreenDef& definition, const read::Node& root,
                const compile::CompiledItem* item) {
  std::vector<std::string> lines;
  for (const read::Node* line :
       read::Values::items(root.find("screens")->find(definition.name.text))) {
    lines.emplace_back(trimEnd(line->text));
  }
  Json view{{"name", definition.name.text}, {"source", join(lines, "\n")}};
  view.update(item != nullptr ? resultView(*item) : Json{{"broken", true}});
  return view;
}

}  // namespace

Json dotsView(const Picture& picture) {
  Json rows = Json::array();
  for (int y = 0; y < picture.height(); ++y) {
    std::string row;
    for (int x = 0; x < picture.width(); ++x) row += picture.dot(x, y) ? '#' : '.';
    rows.push_back(row);
  }
  return rows;
}

Picture pictureOf(const Json& dots, int cellHeight) {
  const auto rows = dots.get<std::vector<std::string>>();
  const size_t width = rows.empty() ? 0 : rows.front().size();
  const Size size{static_cast<int>(width / cellWidth),
                  static_cast<int>((rows.size() + cellHeight - 1) / cellHeight)};
  const auto isRagged = [&](const std::string& row) { return row.size() != width; };
  if (width == 0 || width % cellWidth != 0 || std::any_of(rows.begin(), rows.end(), isRagged)) {
    throw Refusal("dots must be rows of whole cells");
  }
  if (const auto problem = checkPictureSize(size)) throw Refusal(*problem);
  Picture picture = Picture::blank(size, cellHeight);
  for (size_t i = 0; i < rows.size() * width; ++i) {
    picture.setDot(static_cast<int>(i % width), static_cast<int>(i / width),
                   rows[i / width][i % width] == '#');
  }
  return picture;
}

Json sourceView(const ItemDef& definition, const compile::CompiledItem& unfitted) {
  const auto [frames, ms, play] = drawingOf(definition, unfitted);
  Json view;
  if (definition.motion) view = {{"play", toString(play)}, {"ms", ms.front()}};
  for (size_t i = 0; i < frames.size(); ++i)
    view["sourceFrames"].push_back({{"ms", ms[i]}, {"dots", dotsView(frames[i])}});
  return view;
}

Json resultView(const compile::CompiledItem& item) {
  const Rendering& result = item.result;
  const Picture& first = result.frames.front().dots;
  Json view{{"summary", summaryOf(result)},
            {"size", {{"columns", first.size.columns}, {"rows", first.size.rows}}},
            {"cellHeight", first.cellHeight},
            {"plays", item.plays},
            {"substitutions", Json::array()}};
  for (const Frame& frame : result.frames) {
    view["frames"].push_back({{"ms", frame.ms},
                              {"dots", dotsView(frame.dots)},
                              {"rows", frame.rows},
                              {"slots", frame.slotsUsed},
                              {"slotsNeeded", frame.slotsNeeded},
                              {"wrongDots", frame.wrongDots},
                              {"substituted", frame.substituted}});
  }
  for (const Substitution& each : result.substitutions)
    view["substitutions"].push_back({{"from", each.from}, {"to", each.to}});
  return view;
}

Json displayView(const Display& display, int slots) {
  const Look& look = display.look;
  const auto pair = [](Millimetres lengths) { return Json::array({lengths.x, lengths.y}); };
  return {{"name", display.name},
          {"columns", display.size.columns},
          {"rows", display.size.rows},
          {"rom", display.rom},
          {"cellHeight", display.cellHeight},
          {"slots", slots},
          {"lit", cssColour(look.lit)},
          {"background", cssColour(look.background)},
          {"dot", pair(look.dot)},
          {"dotPitch", pair(look.dotPitch)},
          {"cellPitch", pair(look.cellPitch)},
          {"glows", look.glows}};
}

Json findingsView(const Diagnostics& diagnostics) {
  Json findings = Json::array();
  for (const Diagnostic& diagnostic : diagnostics.sorted())
    findings.push_back(emit::toJson(diagnostic));
  return findings;
}

Json romView(const Rom& rom) {
  Json view{{"name", rom.name}, {"description", rom.description}};
  for (int code = firstRomCode; code < codeCount; ++code) {
    const RomEntry& entry = rom.entries[code];
    Json characters = Json::array();
    for (const char32_t character : entry.characters) characters.push_back(toUtf8(character));
    view["codes"].push_back({{"code", code},
                             {"dots", dotsView({{1, 1}, tallCell, {entry.pattern}})},
                             {"characters", characters},
                             {"note", entry.note}});
  }
  return view;
}

Json projectView(const Project& project, const read::Node& root,
                 const compile::Compiled* compiled) {
  std::map<std::string, const compile::CompiledItem*> items;
  std::map<std::string, const compile::CompiledItem*> screens;
  if (compiled != nullptr) {
    for (const compile::CompiledItem* item : compiled->items()) items[item->name.text] = item;
    for (const compile::CompiledScreen& screen : compiled->screens)
      screens[screen.item.name.text] = &screen.item;
  }
  // The editor needs the dots before fitting. They take time, so they are made only if they differ.
  const bool isAsDrawn = compiled != nullptr && items.size() == project.glyphs.size() &&
                         std::ranges::none_of(compiled->items(), wasFitted);
  const auto unfitted = isAsDrawn ? std::vector<compile::CompiledItem>() : unfittedItems(project);
  std::map<std::string, const compile::CompiledItem*> sources;
  for (const compile::CompiledItem& item : unfitted) sources[item.name.text] = &item;
  Json view{{"display", displayView(project.target.display, project.target.slots)},
            {"glyphs", Json::array()},
            {"animations", Json::array()},
            {"screens", Json::array()}};
  // Of two definitions with one name, only the first was compiled.
  for (const ItemDef& glyph : project.glyphs) {
    view[glyph.motion ? "animations" : "glyphs"].push_back(
        itemView(glyph, root, std::exchange(items[glyph.name.text], nullptr),
                 std::exchange(sources[glyph.name.text], nullptr)));
  }
  for (const ScreenDef& screen : project.screens)
    view["screens"].push_back(screenView(screen, root, screens[screen.name.text]));
  return view;
}

}  // namespace glyphc::studio
