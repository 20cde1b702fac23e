#include "commands/common/preview_output.h"

#include <fmt/core.h>

#include "base/limits.h"
#include "base/strings.h"
#include "builtin/builtin.h"
#include "builtin/rom_table.h"
#include "pipeline/pipeline.h"
#include "preview/draw/raster.h"
#include "text/unicode.h"

namespace glyphc::commands {
namespace {

constexpr int moduleScale = 8;
constexpr int sheetScale = 5;

// Every character that glyphc can draw: the default ROM's, with descenders, then any other.
Font labelFont() {
  Font font;
  for (const builtin::RomPtr& rom : builtin::hd44780Roms()) {
    const RomIndex index(*rom, tallCell);
    for (const auto& [character, code] : index.characters()) {
      font.try_emplace(character, rom->entries[code].pattern);
    }
    font.merge(builtin::fallbackFont(rom->baseline));
  }
  return font;
}

struct Chosen {
  compile::CompiledItem item;
  std::string group;
};

// Translations are shown with --language, and where no glyph, animation or screen is meant.
std::vector<Chosen> chooseItems(const compile::Compiled& compiled,
                                const std::optional<std::string>& name, Run& run) {
  std::vector<Chosen> chosen;
  std::vector<std::string> names;
  const auto offer = [&](const compile::CompiledItem& item, const char* group) {
    names.push_back(item.name.text);
    if (!name || (chosen.empty() && text::composedName(names.back()) == text::composedName(*name)))
      chosen.push_back({item, group});
  };
  for (const compile::CompiledScreen& screen : compiled.screens) offer(screen.item, "Screens");
  for (const compile::CompiledItem& glyph : compiled.glyphs) offer(glyph, "Glyphs");
  for (const compile::CompiledItem& each : compiled.animations) offer(each, "Animations");
  if (const auto language = run.arguments.get("language"); language || chosen.empty()) {
    const auto samples = samplesOf(run.arguments).value_or(compile::Samples());
    auto translated = pipeline::translatedItems(compiled, name, language, samples, run.diagnostics);
    if (!translated.empty()) chosen.clear();
    for (auto& item : translated) chosen.push_back({std::move(item), "Translations"});
  }
  if (run.diagnostics.hasErrors()) return {};
  if (!chosen.empty()) return chosen;
  if (!name) {
    throw Refusal({Severity::error, compiled.name.location,
                   "there is no glyph, animation or screen to show",
                   "add one, or try some text with --text"});
  }
  for (const auto& message : compiled.messages.all) names.push_back(message.source);
  throw Refusal({Severity::error, compiled.name.location, "nothing is named " + quote(*name),
                 suggest(*name, names)});
}

// Null stands for the ROM that it was built for.
std::vector<builtin::RomPtr> romsToShowOn(Run& run) {
  const auto on = run.arguments.get("on");
  if (!on) return {nullptr};
  if (lowerAscii(*on) == "all") return builtin::hd44780Roms();
  return {run.projectForRom(*on).target.rom};
}

}  // namespace

Option scaleOption() {
  return {"--scale", takes::number(3, 40), "Pixels from dot to dot in a picture of the display"};
}

std::vector<Option> withPreviewOptions(std::vector<Option> options) {
  Value roms = romValue("ROM");
  roms.words.emplace_back("all");
  options.insert(
      options.end(),
      {scaleOption(),
       {"--lag", takes::nothing(), "Let dots fade as slowly as the module's liquid crystal does"},
       {"--frame", takes::number(1, limits::frames.most), "Show only this frame of an animation"},
       {"--on", roms, "Show the same build on a module with this ROM, or with 'all' on each"},
       forceOption()});
  return options;
}

bool writesPicture(const Arguments& arguments) {
  if (isListed(outputExtension(arguments), ".png .svg .gif")) return true;
  if (!arguments.has("scale")) return false;
  throw UsageError("--scale sizes a preview picture; add -o with a .png, .svg or .gif file");
}

void checkPreviewName(const Arguments& arguments, const std::string& others) {
  const std::string extension = outputExtension(arguments);
  if (writesPicture(arguments) || extension.empty() || extension == ".txt") return;
  throw UsageError("cannot tell what to write to " + quote(*arguments.get("output")) +
                   "; end its name in " + others + ".png, .svg, .gif or .txt");
}

std::optional<compile::Samples> samplesOf(const Arguments& arguments) {
  if (!arguments.has("language") && !arguments.has("value")) return std::nullopt;
  if (auto samples = pipeline::samplesOf(arguments.all("value"))) return samples;
  throw UsageError(
      "--value takes a field's name or a placeholder's number, as in time=12:30 or 1=42");
}

std::vector<preview::PreviewItem> previewItemsOf(const compile::Compiled& compiled,
                                                 const std::optional<std::string>& name, Run& run) {
  const std::vector<builtin::RomPtr> roms = romsToShowOn(run);
  const int responseMs = run.arguments.has("lag") ? compiled.display().look.responseMs : 0;
  const auto frame = run.arguments.number("frame");
  std::vector<preview::PreviewItem> items;
  int mostFrames = 0;
  Budget budget;
  for (const auto& [item, group] : chooseItems(compiled, name, run)) {
    for (const builtin::RomPtr& on : roms) {
      Rendering result = on ? shownOn(*on, item.result) : item.result;
      auto timeline = preview::dotTimelineOf(result, item.plays, responseMs, item.name.location);
      budget.spend(limits::previewCells, timeline.steps.size() * item.size.cells(),
                   item.name.location);
      if (frame) timeline = timeline.still(*frame - 1);
      items.push_back({item.name.text, group, std::move(result), std::move(timeline),
                       compiled.encoding->target.slots, on ? on->name : ""});
    }
    mostFrames = std::max<int>(mostFrames, item.result.frames.size());
  }
  if (items.empty() || frame.value_or(0) <= mostFrames) return items;
  throw Refusal(fmt::format("there is no frame {}", *frame),
                fmt::format("the last is {}", mostFrames));
}

void writeDrawing(const preview::Drawing& drawing, Run& run) {
  const std::string extension = outputExtension(run.arguments);
  const auto draw = [&] {
    if (extension == ".svg") return preview::toSvg(drawing);
    const Font font = drawing.labels.empty() ? Font() : labelFont();
    return extension == ".png" ? preview::toPng(drawing, font)
                               : preview::toGif(drawing, font, run.progress("Drawing"));
  };
  run.writeResult(unlessRefused(run.diagnostics, draw, Location::ofFile(*run.outputFile())));
}

void showItems(const std::vector<preview::PreviewItem>& items, const Display& display,
               const std::optional<std::string>& title, Run& run) {
  if (run.diagnostics.hasErrors()) return;
  if (!run.outputFile()) {
    run.showing = {items, display.look};
    return;
  }
  if (!writesPicture(run.arguments)) return run.writeResult(preview::pageText(items, {}));
  const std::string extension = outputExtension(run.arguments);
  const auto scale = run.arguments.number("scale");
  const preview::PreviewItem& item = items.front();
  if (title || items.size() > 1) {
    return writeDrawing(preview::contactSheet(title.value_or(item.name), items, display,
                                              scale.value_or(sheetScale), extension == ".gif"),
                        run);
  }
  auto drawing = preview::modulePicture(item, display.look, scale.value_or(moduleScale));
  if (extension == ".png" && item.moves()) {
    run.diagnostics.note({}, "this is the first of " + counted(item.result.frames.size(), "frame"),
                         "choose another with --frame, or write a .gif or .svg file");
    drawing.panels.front().timeline = item.timeline.still(0);
  }
  writeDrawing(drawing, run);
}

}  // namespace glyphc::commands
