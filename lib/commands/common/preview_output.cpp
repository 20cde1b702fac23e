#include "commands/common/preview_output.h"

#include <fmt/core.h>

#include "base/limits.h"
#include "base/strings.h"
#include "builtin/builtin.h"
#include "builtin/rom_table.h"
#include "pipeline/pipeline.h"
#include "preview/draw/raster.h"
#include "read/project/project_file.h"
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
  const compile::CompiledItem* item;
  std::string group;
};

std::vector<Chosen> chooseItems(const compile::Compiled& compiled,
                                const std::optional<std::string>& onlyName,
                                Diagnostics& diagnostics) {
  std::vector<Chosen> all;
  for (const compile::CompiledScreen& screen : compiled.screens)
    all.push_back({&screen.item, "Screens"});
  for (const compile::CompiledItem& glyph : compiled.glyphs) all.push_back({&glyph, "Glyphs"});
  for (const compile::CompiledItem& animation : compiled.animations)
    all.push_back({&animation, "Animations"});
  if (!onlyName) {
    if (!all.empty()) return all;
    diagnostics.error(compiled.name.location, "there is no glyph, animation or screen to show",
                      "add one, or try some text with --text");
    return {};
  }
  const std::string wanted = text::composedName(*onlyName);
  std::vector<std::string> names;
  for (const Chosen& each : all) {
    names.push_back(each.item->name.text);
    if (text::composedName(names.back()) == wanted) return {each};
  }
  for (const compile::CompiledMessage& message : compiled.messages.all)
    names.push_back(message.source);
  diagnostics.error(compiled.name.location, "nothing is named " + quote(*onlyName),
                    suggest(*onlyName, names));
  return {};
}

// Without a language, these are only for a name that nothing else has, or a project of only
// catalogs.
std::vector<compile::CompiledItem> translationsToShow(const compile::Compiled& compiled,
                                                      const PreviewOptions& view,
                                                      const std::optional<std::string>& name,
                                                      Diagnostics& diagnostics) {
  const auto isMeant = [&](const compile::CompiledItem* item) {
    return !name || text::composedName(item->name.text) == text::composedName(*name);
  };
  if (!view.language && std::ranges::any_of(compiled.items(), isMeant)) return {};
  return pipeline::translatedItems(compiled, name, view.language,
                                   view.samples.value_or(compile::Samples()), diagnostics);
}

// Null stands for the ROM that it was built for.
std::vector<builtin::RomPtr> romsToShowOn(const PreviewOptions& view, Run& run) {
  if (!view.on) return {nullptr};
  if (lowerAscii(*view.on) == "all") return builtin::hd44780Roms();
  const read::TargetChoice choice = targetChoice({{"rom", {*view.on}}});
  return {read::emptyProject("", choice, run.files, run.diagnostics).target.rom};
}

}  // namespace

std::vector<preview::PreviewItem> previewItemsOf(const compile::Compiled& compiled,
                                                 const PreviewOptions& view,
                                                 const std::optional<std::string>& onlyName,
                                                 Run& run) {
  const std::vector<builtin::RomPtr> roms = romsToShowOn(view, run);
  const auto translations = translationsToShow(compiled, view, onlyName, run.diagnostics);
  if (run.diagnostics.hasErrors()) return {};
  std::vector<Chosen> meant = translations.empty()
                                  ? chooseItems(compiled, onlyName, run.diagnostics)
                                  : std::vector<Chosen>();
  for (const compile::CompiledItem& item : translations) meant.push_back({&item, "Translations"});
  const int responseMs = view.lag ? compiled.display().look.responseMs : 0;
  std::vector<preview::PreviewItem> items;
  size_t mostFrames = 0;
  Budget budget;
  for (const auto& [item, group] : meant) {
    for (const builtin::RomPtr& on : roms) {
      Rendering result = on ? shownOn(*on, item->result) : item->result;
      preview::DotTimeline timeline =
          preview::dotTimelineOf(result, item->plays, responseMs, item->name.location);
      budget.spend(limits::previewCells, timeline.steps.size() * item->size.cells(),
                   item->name.location);
      if (view.frame) timeline = timeline.still(*view.frame - 1);
      items.push_back({item->name.text, group, std::move(result), std::move(timeline),
                       compiled.encoding->target.slots, on ? on->name : ""});
    }
    mostFrames = std::max(mostFrames, item->result.frames.size());
  }
  if (view.frame && !items.empty() && static_cast<size_t>(*view.frame) > mostFrames) {
    run.diagnostics.error({}, fmt::format("there is no frame {}", *view.frame),
                          fmt::format("the last is {}", mostFrames));
  }
  return items;
}

void writeDrawing(const preview::Drawing& drawing, const PreviewOptions& view, Run& run) {
  const auto draw = [&] {
    if (view.medium == Medium::svg) return preview::toSvg(drawing);
    const Font font = drawing.labels.empty() ? Font() : labelFont();
    return view.medium == Medium::png ? preview::toPng(drawing, font)
                                      : preview::toGif(drawing, font, run.progress("Drawing"));
  };
  run.write(view.output,
            unlessRefused(run.diagnostics, draw, Location::ofFile(view.output.value_or("-"))));
}

void showItems(const std::vector<preview::PreviewItem>& items, const Display& display,
               const std::optional<std::string>& title, const PreviewOptions& view, Run& run) {
  if (run.diagnostics.hasErrors()) return;
  if (!view.output) {
    run.showing = {items, display.look};
    return;
  }
  if (view.medium == Medium::text) return run.write(view.output, preview::pageText(items, {}));
  if (title || items.size() > 1) {
    return writeDrawing(
        preview::contactSheet(title.value_or(items.front().name), items, display,
                              view.scale.value_or(sheetScale), view.medium == Medium::gif),
        view, run);
  }
  const preview::PreviewItem& item = items.front();
  preview::Drawing drawing =
      preview::modulePicture(item, display.look, view.scale.value_or(moduleScale));
  if (view.medium == Medium::png && item.moves()) {
    run.diagnostics.note({},
                         fmt::format("this is the first of {} frames", item.result.frames.size()),
                         "choose another with --frame, or write a .gif or .svg file");
    drawing.panels.front().timeline = item.timeline.still(0);
  }
  writeDrawing(drawing, view, run);
}

std::optional<Medium> mediumOf(const Arguments& arguments) {
  const std::string extension = outputExtension(arguments);
  if (extension == ".png") return Medium::png;
  if (extension == ".svg") return Medium::svg;
  if (extension == ".gif") return Medium::gif;
  if (extension == ".txt" || extension.empty()) return Medium::text;
  return std::nullopt;
}

Medium requiredMedium(const Arguments& arguments, const std::string& others) {
  if (const auto medium = mediumOf(arguments)) return *medium;
  throw UsageError(
      fmt::format("cannot tell what to write to {}; end its name in {}.png, .svg, "
                  ".gif or .txt",
                  quote(*arguments.get("output")), others));
}

Option scaleOption() {
  return {"--scale", takes::number(3, 40), "Pixels from dot to dot in a picture of the display"};
}

std::vector<Option> previewOptions() {
  Value roms = romValue("ROM");
  roms.words.emplace_back("all");
  return {
      scaleOption(),
      {"--lag", takes::nothing(), "Let dots fade as slowly as the module's liquid crystal does"},
      {"--frame", takes::number(1, limits::frames.most), "Show only this frame of an animation"},
      {"--on", roms, "Show the same build on a module with this ROM, or with 'all' on each"}};
}

PreviewOptions::PreviewOptions(const Arguments& arguments, Medium chosen)
    : medium(chosen),
      output(arguments.get("output")),
      scale(arguments.number("scale")),
      frame(arguments.number("frame")),
      lag(arguments.has("lag")),
      on(arguments.get("on")),
      language(arguments.get("language")) {
  if (language || arguments.has("value")) {
    samples = pipeline::samplesOf(arguments.all("value"));
    if (!samples)
      throw UsageError(
          "--value takes a field's name or a placeholder's number, as in time=12:30 or 1=42");
  }
  if (output == "-") output.reset();
  if (scale && medium == Medium::text) {
    throw UsageError("--scale sizes a preview picture; add -o with a .png, .svg or .gif file");
  }
}

}  // namespace glyphc::commands
