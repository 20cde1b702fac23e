#include "cli/showing.h"

#include <fmt/core.h>

#include "cli/console.h"
#include "core/limits.h"
#include "core/strings.h"
#include "preview/raster.h"
#include "preview/sheet.h"
#include "preview/svg.h"
#include "read/rom_table.h"
#include "read/text_data.h"

namespace glyphc::cli {
namespace {

constexpr int moduleScale = 8;
constexpr int sheetScale = 5;

// Every character that glyphc can draw: the default ROM's, with descenders, then any other.
Font labelFont() {
  Font font;
  for (const read::RomPtr& rom : read::builtInRoms()) {
    const RomIndex index(*rom, tallCell);
    for (const auto& [character, code] : index.characters()) {
      font.try_emplace(character, rom->entries[code].pattern);
    }
    font.merge(read::fallbackFont(rom->baseline));
  }
  return font;
}

}  // namespace

std::vector<preview::Subject> subjectsOf(const compile::Compiled& compiled, const View& view,
                                         const std::optional<std::string>& onlyName,
                                         Diagnostics& diagnostics) {
  std::vector<preview::Subject> subjects;
  std::vector<std::string> names;
  size_t mostFrames = 0;
  const auto add = [&](const compile::Item& item, const std::string& group, bool loops) {
    names.push_back(item.name.text);
    if (onlyName && (*onlyName != item.name.text || !subjects.empty())) return;
    preview::Film film =
        preview::filmOf(item.result, loops, view.lag ? compiled.display().look.responseMs : 0);
    if (view.frame) film = film.still(*view.frame - 1);
    mostFrames = std::max(mostFrames, item.result.frames.size());
    subjects.push_back(
        {item.name.text, group, item.result, std::move(film), compiled.context->target.slots});
  };
  for (const compile::CompiledScreen& screen : compiled.screens) {
    add(screen.item, "Screens", screen.item.loops);
  }
  for (const compile::Item& glyph : compiled.glyphs) add(glyph, "Glyphs", false);
  for (const compile::Item& animation : compiled.animations) {
    add(animation, "Animations", animation.loops);
  }
  if (onlyName && subjects.empty()) {
    diagnostics.error(compiled.name.location, "nothing is named " + quote(*onlyName),
                      suggest(*onlyName, names));
  } else if (subjects.empty()) {
    diagnostics.error(compiled.name.location, "there is no glyph, animation or screen to show",
                      "add one, or try some text with --text");
  } else if (view.frame && static_cast<size_t>(*view.frame) > mostFrames) {
    diagnostics.error({}, fmt::format("there is no frame {}", *view.frame),
                      fmt::format("the last is {}", mostFrames));
  }
  return subjects;
}

void writeDrawing(const preview::Drawing& drawing, const View& view, Run& run) {
  if (view.medium == Medium::svg) return run.write(view.output, preview::toSvg(drawing));
  if (!preview::fitsRaster(drawing)) {
    return run.diagnostics.error(
        {},
        fmt::format("a picture of {}x{} pixels is over the limit of {} a side and {} in all",
                    drawing.width, drawing.height, limits::imageSide, limits::imagePixels),
        "use a smaller --scale, or write an .svg file");
  }
  const Font font = drawing.labels.empty() ? Font() : labelFont();
  run.write(view.output, view.medium == Medium::png ? preview::toPng(drawing, font)
                                                    : preview::toGif(drawing, font));
}

void showSubjects(const std::vector<preview::Subject>& subjects, const Display& display,
                  const std::optional<std::string>& title, const View& view, Run& run) {
  if (run.diagnostics.hasErrors()) return;
  if (!view.output) return showInConsole(subjects, display.look, run);
  if (view.medium == Medium::text) return run.write(view.output, pageText(subjects, {}));
  size_t cells = 0;
  for (const preview::Subject& each : subjects) cells += each.result.frames[0].dots.cells.size();
  if (cells > limits::previewCells) {
    return run.diagnostics.error(
        {},
        fmt::format("a picture of {} cells is over the limit of {}", cells, limits::previewCells),
        "name one glyph, animation or screen");
  }
  if (title) {
    return writeDrawing(
        preview::contactSheet(*title, subjects, display, view.scale.value_or(sheetScale),
                              view.medium == Medium::gif),
        view, run);
  }
  preview::Subject subject = subjects.front();
  if (view.medium == Medium::png && subject.moves()) {
    run.diagnostics.note(
        {}, fmt::format("this is the first of {} frames", subject.result.frames.size()),
        "choose another with --frame, or write a .gif or .svg file");
    subject.film = subject.film.still(0);
  }
  writeDrawing(preview::modulePicture(subject, display.look, view.scale.value_or(moduleScale)),
               view, run);
}

}  // namespace glyphc::cli
